// A chart of one curve, with labelled axes.
import { svgElement, withPowers } from "figures";

const PLOT = { left: 53, right: 431, top: 24, bottom: 152 };

/** Returns round numbers from low to high, about as many as wanted. */
function ticks(low, high, wanted) {
  const rough = (high - low) / wanted;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= rough);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

function short(number) {
  const [plain, scientific] = [String(number), number.toExponential()];
  return plain.length > 6 && scientific.length < plain.length ? scientific : plain;
}

/** Returns the label and unit of one of a result's figures, as the title of an axis. */
export function titleOf({ readings }, key) {
  const { label, unit } = readings.find((reading) => reading.key === key);
  return unit ? `${label} (${withPowers(unit)})` : label;
}

function range(values) {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return low < high ? [low, high] : [low, low + (Math.abs(low) || 1)];
}

/**
 * Draws `points`, each [x, y], by rising x. `current` gets a dot, the area between the `shaded` points and y = 0 is
 * filled, and each of `notes`, { at: [x, y], text }, is written at its place. Points more than `step` apart are not
 * joined, and the line is dashed next to those whose index `isDoubtful` takes.
 */
export function drawChart(svg, { points, xTitle, yTitle, current, shaded = [], notes = [], step = Infinity, isDoubtful = () => false }) {
  const [left, right] = range(points.map(([x]) => x));
  const [bottom, top] = range([0, ...points.map(([, y]) => y)]);
  const x = (value) => PLOT.left + ((PLOT.right - PLOT.left) * (value - left)) / (right - left);
  const y = (value) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - bottom)) / (top - bottom);
  const path = (some) => some.map((point) => `${x(point[0])},${y(point[1])}`).join(" ");
  const add = (...parts) => svg.append(svgElement(...parts));
  const anchor = (at, margin) => (x(at) > PLOT.right - margin ? "end" : "middle");

  svg.replaceChildren();
  svg.setAttribute("aria-label", `${yTitle} against ${xTitle}`);
  for (const tick of ticks(bottom, top, 5)) {
    add("line", { class: tick === 0 ? "zero" : "grid", x1: PLOT.left, x2: PLOT.right, y1: y(tick), y2: y(tick) });
    add("text", { x: PLOT.left - 6, y: y(tick) + 4, "text-anchor": "end" }, short(tick));
  }
  for (const tick of ticks(left, right, 7)) {
    add("line", { class: "grid", x1: x(tick), x2: x(tick), y1: PLOT.top, y2: PLOT.bottom + 4 });
    add("text", { x: x(tick), y: PLOT.bottom + 17, "text-anchor": anchor(tick, 20) }, short(tick));
  }
  add("text", { class: "title", x: 0, y: 11 }, yTitle);
  add("text", { class: "title", x: (PLOT.left + PLOT.right) / 2, y: PLOT.bottom + 33, "text-anchor": "middle" }, xTitle);
  if (shaded.length) add("polygon", { class: "area", points: path([[shaded[0][0], 0], ...shaded, [shaded.at(-1)[0], 0]]) });
  const runs = [];
  points.forEach((point, i) => {
    if (i === 0 || point[0] - points[i - 1][0] > step) return;
    const doubtful = isDoubtful(i - 1) || isDoubtful(i);
    if (runs.at(-1)?.end !== i - 1 || runs.at(-1).doubtful !== doubtful) runs.push({ start: i - 1, doubtful });
    runs.at(-1).end = i;
  });
  for (const { start, end, doubtful } of runs) {
    add("polyline", { class: doubtful ? "line doubtful" : "line", points: path(points.slice(start, end + 1)) });
  }
  for (const { at, text } of notes) {
    add("rect", { class: "note", x: x(at[0]) - 2.5, y: y(at[1]) - 2.5, width: 5, height: 5 });
    add("text", { class: "note", x: x(at[0]), y: y(at[1]) - 8, "text-anchor": anchor(at[0], 3 * text.length) }, text);
  }
  if (current) add("circle", { cx: x(current[0]), cy: y(current[1]), r: 5 });
}
