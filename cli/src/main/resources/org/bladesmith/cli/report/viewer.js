// The 3D view: a camera that the mouse turns around a body or a tank. It draws only when something changes.
import * as THREE from "three";
import { OrbitControls } from "orbit-controls";
import { element } from "figures";
import { arrow, axisColor, CENTER_COLOR, centerMark, pins, trail } from "markers";
import { COLORS, Shape } from "shape";

/** The corner that shows the coordinate axes, in pixels. */
const COMPASS_SIZE = 110;

function fill(group, objects) {
  group.traverse((object) => [object.geometry, object.material?.map, object.material].forEach((held) => held?.dispose()));
  group.clear();
  objects.forEach((object) => group.add(object));
}

function labelled(group) {
  return group.getObjectsByProperty("name", "label");
}

export class Viewer {
  constructor(view, context, scene, isTank) {
    Object.assign(this, { view, isTank, holes: scene.holes, axisNames: scene.axisNames, shape: new Shape(scene) });
    const d = this.shape.d;
    this.seeThrough = d > 3 || (d === 3 && (isTank || this.shape.hasTurned));
    this.axes = d > 3 && isTank ? [0, 1, d - 1] : [0, 1, 2].slice(0, d);
    this.shape.project(this.axes);

    this.vertical = d < 3 ? new THREE.Vector3(0, 1, 0) : new THREE.Vector3(0, 0, 1);
    this.clip = new THREE.Plane(this.vertical.clone().negate());
    this.camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0.1, 20);
    this.camera.up.copy(this.vertical);
    const lamp = new THREE.DirectionalLight("#fff", 2.2);
    lamp.position.set(1.5, 6, 6);
    this.camera.add(lamp, lamp.target);

    [this.walls, this.contents, this.compass] = [new THREE.Group(), new THREE.Group(), new THREE.Scene()];
    this.model = new THREE.Group().add(this.walls, this.contents);
    this.scene = new THREE.Scene().add(this.model, this.camera, new THREE.AmbientLight("#fff", 1.2));

    this.renderer = new THREE.WebGLRenderer({ canvas: context.canvas, context });
    Object.assign(this.renderer, { localClippingEnabled: true, autoClear: false });
    this.controls = new OrbitControls(this.camera, context.canvas);
    this.controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(view);
    this.drawWalls();
  }

  setSeeThrough(seeThrough) {
    this.seeThrough = seeThrough;
    this.drawWalls();
  }

  project(axes) {
    this.axes = axes;
    this.shape.project(axes);
    this.drawWalls();
    this.drawContents();
    this.resetCamera();
  }

  showBody({ center, axes }) {
    this.drawContents = () => {
      const middle = this.shape.vector(center);
      const mark = centerMark();
      mark.position.copy(middle);
      fill(this.contents, [mark, ...axes.flatMap((axis, i) => this.principalAxis(middle, axis, i))]);
    };
    this.drawContents();
    this.showLegend(axes.map((_, i) => [axisColor(i), `principal axis ${i + 1}`]));
    this.resetCamera();
  }

  /** The tank is drawn tilted, with its fluid level. A projection is left as it is. */
  showTank({ up, rows }) {
    if (this.shape.d <= 3) this.model.quaternion.setFromUnitVectors(this.shape.vector(up), this.vertical);
    if (this.shape.d === 2) this.model.rotation.set(0, 0, Math.atan2(up[0], up[1]));
    this.drawContents = () => {
      this.fluid = this.shape.fluid(up, this.clip);
      this.mark = centerMark();
      const path = rows.filter((row) => row.center).map((row) => this.shape.vector(row.center));
      fill(this.contents, [...this.fluid.parts, trail(path), this.mark]);
      if (this.row) this.showFluid(this.row);
    };
    this.drawContents();
    this.showLegend([[COLORS.fluid, "fluid"]]);
    this.resetCamera();
  }

  showFluid(row) {
    this.row = row;
    this.clip.constant = row.plane;
    this.fluid.setLevel(row.plane);
    this.fluid.parts.forEach((part) => (part.visible = row.center !== null));
    this.mark.visible = row.center !== null;
    if (row.center) this.mark.position.copy(this.shape.vector(row.center));
    this.redraw();
  }

  /** Looks at the longer side, from a little above, and fits the mesh and the labels into the view. */
  resetCamera() {
    const reach = (way) => Math.max(this.shape.reach(way), this.shape.reach(way.clone().negate()));
    const longInY = reach(new THREE.Vector3(0, 1, 0)) > 1.3 * reach(new THREE.Vector3(1, 0, 0));
    this.camera.position.fromArray(this.shape.d < 3 ? [0, 0, 1] : longInY ? [1, -0.5, 0.5] : [0.75, -1, 0.62]).setLength(8);
    this.camera.zoom = 1;
    this.controls.target.set(0, 0, 0);
    this.controls.update();
    const labels = labelled(this.contents).map((label) => label.getWorldPosition(new THREE.Vector3()));
    const span = (x, y) => {
      const way = new THREE.Vector3(x, y, 0).applyQuaternion(this.camera.quaternion);
      const mesh = reach(way.clone().applyQuaternion(this.model.quaternion.clone().invert()));
      return Math.max(mesh, ...labels.map((place) => Math.abs(place.dot(way)))) + 0.2;
    };
    this.span = { x: span(1, 0), y: span(0, 1) };
    this.redraw();
  }

  /** Returns an arrow through the centre that just clears the mesh; none where the projection hides the axis. */
  principalAxis(center, axis, index) {
    const direction = this.shape.vector(axis);
    if (direction.length() < 0.05) return [];
    const unit = direction.clone().normalize();
    const end = (sign, margin) => {
      const way = unit.clone().multiplyScalar(sign);
      const length = (this.shape.reach(way) - way.dot(center) + margin) * direction.length();
      return center.clone().addScaledVector(way, length);
    };
    return [arrow(end(-1, 0.06), end(1, 0.2), axisColor(index), String(index + 1), 0.005)];
  }

  drawWalls() {
    const holes = pins(this.holes.map((hole) => this.shape.vector(hole)), COLORS.hole);
    fill(this.walls, [...this.shape.walls(this.seeThrough, !this.isTank), holes]);
    const tip = (i) => new THREE.Vector3().setComponent(i, 0.62);
    fill(this.compass, this.axes.map((axis, i) => arrow(new THREE.Vector3(), tip(i), "#5f6c7b", this.axisNames[axis], 0.014)));
    this.redraw();
  }

  showLegend(entries) {
    const all = [[CENTER_COLOR, this.isTank ? "centre of mass, and its path" : "centre of mass"], ...entries];
    if (this.shape.hasTurned) all.push([COLORS.turned, "turned"]);
    if (this.holes.length) all.push([COLORS.hole, "hole, capped"]);
    this.view.querySelector("#legend").replaceChildren(...all.map(([color, text]) => {
      const swatch = element("i");
      swatch.style.background = color;
      return element("li", swatch, text);
    }));
  }

  redraw() {
    this.pending ??= requestAnimationFrame(() => {
      this.pending = null;
      this.draw();
    });
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.view;
    const perPixel = Math.max(this.span.x / width, this.span.y / height);
    const [right, top] = [perPixel * width, perPixel * height];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();

    const compassCamera = new THREE.OrthographicCamera(-1, 1, 1, -1, -2, 2);
    compassCamera.quaternion.copy(this.camera.quaternion);
    this.compass.quaternion.copy(this.model.quaternion);

    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.renderer.clear();
    this.view.querySelector("#labels").replaceChildren(
      ...this.render(this.scene, this.camera, width, height),
      ...this.render(this.compass, compassCamera, COMPASS_SIZE, COMPASS_SIZE),
    );
  }

  /** Draws a scene in the bottom left of the view, and returns its labels. */
  render(scene, camera, width, height) {
    this.renderer.setViewport(0, 0, width, height);
    this.renderer.render(scene, camera);
    return labelled(scene).map((object) => {
      const { x, y } = object.getWorldPosition(new THREE.Vector3()).project(camera);
      const label = element("span", object.userData.text);
      label.style.color = object.userData.color;
      label.style.left = `${((x + 1) * width) / 2}px`;
      label.style.top = `${this.view.clientHeight - ((y + 1) * height) / 2}px`;
      return label;
    });
  }
}
