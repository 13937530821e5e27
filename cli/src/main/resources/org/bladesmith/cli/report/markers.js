// What is drawn over the mesh, and never hidden by it: centres, paths and axes.
import * as THREE from "three";
import { ORDER } from "shape";

const AXIS_COLORS = ["#b5239c", "#2b8a3e", "#5f3dc4", "#0b7285", "#a8590c", "#495057"];

export const CENTER_COLOR = "#14181f";

export function axisColor(index) {
  return AXIS_COLORS[index % AXIS_COLORS.length];
}

function overlay(Kind, geometry, material, layer = 0) {
  Object.assign(material, { depthTest: false, transparent: true });
  const object = new Kind(geometry, material);
  object.renderOrder = ORDER.markers + layer;
  return object;
}

/** Returns dots of a fixed size on the screen, each painted on a canvas whose unit circle is the dot. */
function dots(places, size, paint) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 64 });
  const pen = canvas.getContext("2d");
  pen.setTransform(26, 0, 0, 26, 32, 32);
  paint(pen);
  const map = new THREE.CanvasTexture(canvas);
  map.colorSpace = THREE.SRGBColorSpace;
  const material = new THREE.PointsMaterial({ map, size, sizeAttenuation: false });
  return overlay(THREE.Points, new THREE.BufferGeometry().setFromPoints(places), material, 1);
}

function ring(pen, color, width) {
  pen.beginPath();
  pen.arc(0, 0, 1, 0, 2 * Math.PI);
  Object.assign(pen, { strokeStyle: color, lineWidth: width });
  pen.stroke();
}

/** Returns the quartered disc that marks a centre of mass. */
export function centerMark() {
  return dots([new THREE.Vector3()], 24, (pen) => {
    for (let quarter = 0; quarter < 4; quarter++) {
      pen.beginPath();
      pen.moveTo(0, 0);
      pen.arc(0, 0, 1, (quarter * Math.PI) / 2, ((quarter + 1) * Math.PI) / 2);
      pen.fillStyle = quarter % 2 ? "#fff" : CENTER_COLOR;
      pen.fill();
    }
    ring(pen, CENTER_COLOR, 0.16);
  });
}

/** Returns a ring that marks a place, such as a centre of buoyancy. */
export function ringMark(color) {
  return dots([new THREE.Vector3()], 18, (pen) => ring(pen, color, 0.4));
}

export function trail(places) {
  const material = new THREE.LineBasicMaterial({ color: CENTER_COLOR, opacity: 0.7 });
  return overlay(THREE.Line, new THREE.BufferGeometry().setFromPoints(places), material);
}

/** Returns an arrow between two places, with a label that the viewer sets beyond its tip. */
export function arrow(from, to, color, text, width) {
  const length = from.distanceTo(to);
  const head = Math.min(length, 14 * width);
  const solid = (geometry, middle) =>
    overlay(THREE.Mesh, geometry.translate(0, middle, 0), new THREE.MeshBasicMaterial({ color }));
  const label = Object.assign(new THREE.Object3D(), { name: "label", userData: { text, color } });
  label.position.y = length + 12 * width;
  const group = new THREE.Group().add(
    solid(new THREE.CylinderGeometry(width, width, length - head), (length - head) / 2),
    solid(new THREE.ConeGeometry(4 * width, head), length - head / 2),
    label,
  );
  group.position.copy(from);
  group.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), to.clone().sub(from).normalize());
  return group;
}
