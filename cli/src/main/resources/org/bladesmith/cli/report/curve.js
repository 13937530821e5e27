// The chart of volume against level.
import { withPowers } from "figures";

const PLOT = { left: 53, right: 431, top: 22, bottom: 148 };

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

export function drawCurve(svg, rows, current) {
  function add(tag, attributes, text = "") {
    const node = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
  }
  function title(key) {
    const { label, unit } = rows[0].readings.find((reading) => reading.key === key);
    return unit ? `${label} (${withPowers(unit)})` : label;
  }
  const [first, last] = [rows[0], rows.at(-1)];
  const x = (level) => PLOT.left + ((PLOT.right - PLOT.left) * (level - first.level)) / (last.level - first.level);
  const y = (volume) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * volume) / last.volume;
  const points = (some) => some.map((row) => `${x(row.level)},${y(row.volume)}`).join(" ");
  const row = rows[current];

  svg.replaceChildren();
  for (const volume of ticks(0, last.volume, 5)) {
    add("line", { class: "grid", x1: PLOT.left, x2: PLOT.right, y1: y(volume), y2: y(volume) });
    add("text", { x: PLOT.left - 6, y: y(volume) + 4, "text-anchor": "end" }, short(volume));
  }
  for (const level of ticks(first.level, last.level, 6)) {
    const anchor = x(level) > PLOT.right - 20 ? "end" : "middle";
    add("line", { class: "grid", x1: x(level), x2: x(level), y1: PLOT.top, y2: PLOT.bottom + 4 });
    add("text", { x: x(level), y: PLOT.bottom + 17, "text-anchor": anchor }, short(level));
  }
  add("text", { x: PLOT.left, y: 12 }, `${title("volume")} against ${title("level")}`);
  add("polygon", { class: "area", points: `${points(rows.slice(0, current + 1))} ${x(row.level)},${PLOT.bottom}` });
  add("polyline", { class: "line", points: points(rows) });
  add("circle", { cx: x(row.level), cy: y(row.volume), r: 5 });
}
