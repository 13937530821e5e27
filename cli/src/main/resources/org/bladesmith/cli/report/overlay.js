// What is written over the view, flat on the screen: labels, numbered pins, and a ruler along each coordinate axis.
import * as THREE from "three";
import { element, svgElement } from "figures";

/** In pixels. */
const [PIN_WIDTH, RULER_GAP, SHORTEST_RULER] = [22, 14, 24];

/** Pins beyond so many may cover each other. */
const MOST_SPREAD = 40;

function placed(node, { x, y }) {
  Object.assign(node.style, { left: `${x}px`, top: `${y}px` });
  return node;
}

export function label({ text, color }, at) {
  const node = placed(element("span", text), at);
  node.style.color = color;
  return node;
}

/** Returns a numbered pin for each place of each warning. Pins at one place fan out around it. */
export function pins(warnings, toScreen, chosen) {
  const all = warnings.flatMap(({ places }, index) => places.map((place) => ({ number: index + 1, at: toScreen(place) })));
  return all.map(({ number, at }, index) => {
    const earlier = index < MOST_SPREAD ? all.slice(0, index).filter((pin) => pin.at.distanceTo(at) < PIN_WIDTH) : [];
    const node = placed(element("b", element("span", String(number))), at);
    node.style.setProperty("--turn", `${-45 + 90 * earlier.length}deg`);
    node.classList.toggle("chosen", number === chosen);
    return node;
  }).reverse();
}

/** Of the box's edges along an axis, returns the one that lies farthest out on the screen, below or to the left. */
function outerEdge(corners, axis) {
  const edges = corners.flatMap((from, i) => (i & (1 << axis) ? [] : [[from, corners[i | (1 << axis)]]]));
  const along = edges[0][1].clone().sub(edges[0][0]);
  const outward = new THREE.Vector2(-along.y, along.x).normalize();
  if (outward.y - 0.05 * outward.x < 0) outward.negate();
  const edge = edges.reduce((best, next) => (next[0].dot(outward) > best[0].dot(outward) ? next : best));
  return { edge, outward, length: along.length() };
}

/** Returns a ruler for each axis that is seen from the side. Corner i is at the high end of axis a if it has bit a. */
export function rulers(corners, texts) {
  return texts.flatMap((text, axis) => {
    const { edge, outward, length } = outerEdge(corners, axis);
    if (length < SHORTEST_RULER) return [];
    const off = (end, pixels) => end.clone().addScaledVector(outward, pixels);
    const line = (from, to) => `M${from.x},${from.y}L${to.x},${to.y}`;
    const ticks = edge.map((end) => line(off(end, RULER_GAP - 4), off(end, RULER_GAP + 4)));
    const middle = off(edge[0].clone().lerp(edge[1], 0.5), RULER_GAP + 11);
    const degrees = (Math.atan(-outward.x / (outward.y || 1e-9)) * 180) / Math.PI;
    return [
      svgElement("path", { d: line(off(edge[0], RULER_GAP), off(edge[1], RULER_GAP)) + ticks.join("") }),
      svgElement("text", { transform: `translate(${middle.x},${middle.y}) rotate(${degrees})` }, text),
    ];
  });
}
