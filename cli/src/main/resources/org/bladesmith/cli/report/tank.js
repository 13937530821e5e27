// The page for a tank: a slider over its levels at each attitude, the fluid, and the curve of volume against level.
import { drawChart, titleOf } from "chart";
import { element, find, inWords, slide } from "figures";
import { CENTER_COLOR, centerMark, trail } from "markers";
import { COLORS, Shape } from "shape";

export const hasFluid = true;

const LEGEND = [[CENTER_COLOR, "centre of mass, and its path"], [COLORS.fluid, "fluid"]];

/** Draws the tank tilted, and returns a function that shows one of its rows. */
function drawTank(viewer, { up, rows, held }) {
  const space = held ? new Shape(held) : viewer.shape;
  let fluid, mark, current;
  function showRow(row) {
    current = row;
    viewer.setLevel(row.plane);
    fluid.setLevel(row.plane);
    [...fluid.parts, mark].forEach((part) => (part.visible = row.center !== null));
    if (row.center) mark.position.copy(viewer.shape.vector(row.center));
  }
  viewer.tilt(up);
  viewer.show(() => {
    if (held) space.project(viewer.axes);
    [fluid, mark] = [space.fluid(up, viewer.clip), centerMark()];
    if (current) showRow(current);
    const path = rows.filter((row) => row.center).map((row) => viewer.shape.vector(row.center));
    return [...fluid.parts, trail(path), mark];
  }, LEGEND);
  viewer.resetCamera();
  return showRow;
}

export function show({ soundings }, { viewer, showResult }) {
  const attitudes = find("#attitude select");

  function showAttitude() {
    const { rows, start } = soundings[attitudes.selectedIndex];
    const showFluid = viewer && drawTank(viewer, soundings[attitudes.selectedIndex]);
    const points = rows.map((row) => [row.level, row.volume]);
    const titles = { xTitle: titleOf(rows[0], "level"), yTitle: titleOf(rows[0], "volume") };
    slide("Level", rows.length, start, (index) => {
      showResult(rows[index]);
      showFluid?.(rows[index]);
      drawChart(find("#curve"), { ...titles, points, current: points[index], shaded: points.slice(0, index + 1) });
      return inWords(rows[index], { level: "", volume: "" });
    });
  }

  attitudes.append(...soundings.map(({ attitude }) => element("option", attitude)));
  attitudes.addEventListener("change", showAttitude);
  find("#attitude").hidden = soundings.length === 1;
  showAttitude();
}
