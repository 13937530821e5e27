// The page for a floating body: the hull in the water, and a slider along its curve of righting arms.
import * as THREE from "three";
import { drawChart, titleOf } from "chart";
import { find, inWords, slide } from "figures";
import { CENTER_COLOR, centerMark, ringMark } from "markers";
import { COLORS } from "shape";

export const hasFluid = true;

const BUOYANCY_COLOR = "#b5239c";
const LEGEND = [[CENTER_COLOR, "centre of mass"], [BUOYANCY_COLOR, "centre of buoyancy"], [COLORS.fluid, "under water"]];

/** Returns the water around the hull, which stays level while the hull tilts: a sheet, or in 2D a band below a line. */
function addSea(viewer) {
  const [x, y] = viewer.box.map(([, reach]) => reach);
  const across = 1.25 * Math.hypot(y, viewer.box[2]?.[1] ?? x);
  const geometry = viewer.shape.d === 2
    ? new THREE.PlaneGeometry(2 * across, across).translate(0, -across / 2, 0)
    : new THREE.PlaneGeometry(2 * Math.max(1.15 * x, across), 2 * across);
  const look = { color: COLORS.fluid, opacity: 0.13, transparent: true, depthWrite: false, side: THREE.DoubleSide };
  const sea = new THREE.Mesh(geometry, new THREE.MeshBasicMaterial(look));
  viewer.scene.add(sea);
  return sea;
}

function drawHull(viewer, sea, center, { up, plane, buoyancy }) {
  viewer.tilt(up);
  viewer.setLevel(plane);
  sea.position.copy(viewer.vertical).multiplyScalar(plane);
  viewer.show(() => {
    const [wet, weight, lift] = [viewer.shape.fluid(up, viewer.clip), centerMark(), ringMark(BUOYANCY_COLOR)];
    wet.setLevel(plane);
    weight.position.copy(viewer.shape.vector(center));
    lift.position.copy(viewer.shape.vector(buoyancy));
    return [...wet.parts, weight, lift];
  }, LEGEND);
}

function armAt(points, roll) {
  const next = Math.max(1, points.findIndex(([x]) => x >= roll));
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (roll - x0)) / (x1 - x0);
}

export function show(content, { viewer, showResult }) {
  const { rows, start, center, rest, step, largestArm, largestArmRoll, vanishingAngle, floodingAngle } = content;
  const points = rows.map((row) => [row.roll, row.arm]);
  const [from, to] = [Math.min(rest, vanishingAngle), Math.max(rest, vanishingAngle)];
  const hasCurve = largestArm !== undefined;
  const notes = !hasCurve ? [] : [
    { at: [largestArmRoll, largestArm], text: `largest, ${Number(largestArm.toPrecision(3))}` },
    { at: [vanishingAngle, 0], text: `vanishes, ${vanishingAngle.toFixed(1)}°` },
  ];
  if (floodingAngle >= points[0][0] && floodingAngle <= points.at(-1)[0]) {
    notes.push({ at: [floodingAngle, armAt(points, floodingAngle)], text: `floods, ${floodingAngle.toFixed(1)}°` });
  }
  const shaded = !hasCurve ? [] : [[from, 0], ...points.filter(([roll]) => roll > from && roll < to), [to, 0]];
  const chart = { points, shaded, notes, step, isDoubtful: (i) => rows[i].flooded, xTitle: "roll (degrees)", yTitle: titleOf(rows[0], "rightingArm") };
  const sea = viewer && addSea(viewer);
  slide("Roll", rows.length, start, (index) => {
    showResult(rows[index]);
    if (viewer) drawHull(viewer, sea, center, rows[index]);
    drawChart(find("#curve"), { ...chart, current: points[index] });
    return inWords(rows[index], { roll: "", rightingArm: "GZ" });
  });
  viewer?.resetCamera();
}
