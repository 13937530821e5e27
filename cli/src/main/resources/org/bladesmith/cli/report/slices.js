// The 3D section of a 4D body, across the axis that the projection leaves out, and the slider that moves it.
import { drawChart, titleOf } from "chart";
import { find, inWords, slide } from "figures";

/** Shows the slider for the axes that are drawn, and returns the section's objects. */
export function slices({ stops }, viewer) {
  const axis = [0, 1, 2, 3].find((each) => !(viewer?.axes ?? [0, 1, 2]).includes(each));
  const section = viewer?.shape.section(axis);
  const rows = stops[axis];
  const chart = { xTitle: titleOf(rows[0], "level"), yTitle: titleOf(rows[0], "volume"), points: rows.map(({ point }) => point) };
  slide("Section", rows.length, rows.length >> 1, (index) => {
    section?.setLevel(rows[index].plane);
    viewer?.redraw();
    drawChart(find("#curve"), { ...chart, current: rows[index].point });
    return inWords(rows[index], { level: "", volume: "" });
  });
  return section?.parts;
}
