// The 3D view: a camera that the mouse turns around the mesh. It draws only when something changes.
import * as THREE from "three";
import { OrbitControls } from "orbit-controls";
import { element, find } from "figures";
import { arrow } from "markers";
import { label, pins, rulers } from "overlay";
import { Shape } from "shape";

/** The corner that shows the coordinate axes, in pixels. */
const COMPASS_SIZE = 84;

/** The room for rulers around the mesh, in pixels. */
const MARGIN = 36;

function fill(group, objects) {
  group.traverse((object) => [object.geometry, object.material?.map, object.material].forEach((held) => held?.dispose()));
  group.clear();
  objects.forEach((object) => group.add(object));
}

function labelled(group) {
  return group.getObjectsByProperty("name", "label");
}

export class Viewer {
  constructor(view, context, scene, { hasFluid, looksInside }) {
    const { axisNames, box, rulers } = scene;
    Object.assign(this, { view, hasFluid, axisNames, box, rulers, shape: new Shape(scene), warnings: [] });
    const d = this.shape.d;
    this.seeThrough = d > 3 || (d === 3 && (hasFluid || looksInside));
    this.axes = d > 3 && hasFluid ? [0, 1, d - 1] : [0, 1, 2].slice(0, d);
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
    fill(this.contents, this.makeContents());
    this.resetCamera();
  }

  /**
   * Sets what is drawn with the mesh, in its coordinates. `makeContents` returns the objects, and is called again when
   * the projection changes. `legend` has a colour and a meaning for each entry.
   */
  show(makeContents, legend) {
    this.makeContents = makeContents;
    fill(this.contents, makeContents());
    find("#legend").replaceChildren(...[...legend, ...this.shape.legend()].map(([color, text]) => {
      const swatch = element("i");
      swatch.style.background = color;
      return element("li", swatch, text);
    }));
    this.redraw();
  }

  /** Turns the mesh so that this direction of its own points up. A projection is left as it is. */
  tilt(up) {
    const [x, y, z] = up;
    if (this.shape.d === 2) this.model.rotation.set(0, 0, Math.atan2(x, y));
    if (this.shape.d === 3) this.model.rotation.set(Math.atan2(y, z), Math.atan2(-x, Math.hypot(y, z)), 0, "ZYX");
    this.redraw();
  }

  /** Moves `this.clip`, the plane that keeps what is under the fluid's surface. */
  setLevel(level) {
    this.clip.constant = level;
    this.redraw();
  }

  showPins(warnings) {
    this.warnings = warnings;
    this.redraw();
  }

  choosePin(number) {
    this.chosen = number;
    this.redraw();
  }

  /** Returns the corners of the box around the mesh as it is tilted, in the order that `rulers` takes. */
  corners() {
    return Array.from({ length: 1 << this.axes.length }, (_, i) => {
      const corner = new THREE.Vector3(...this.axes.map((axis, bit) => this.box[axis][(i >> bit) & 1]));
      return corner.applyQuaternion(this.model.quaternion);
    });
  }

  /** Looks at the longer side, from a little above, and fits the mesh's box and the labels into the view. */
  resetCamera() {
    const reach = (axis) => this.box[this.axes[axis]]?.[1] ?? 0;
    const longInY = reach(1) > 1.3 * reach(0);
    this.camera.position.fromArray(this.shape.d < 3 ? [0, 0, 1] : longInY ? [1, -0.5, 0.5] : [0.75, -1, 0.62]).setLength(8);
    this.camera.zoom = 1;
    this.controls.target.set(0, 0, 0);
    this.controls.update();
    const labels = labelled(this.contents).map((object) => object.getWorldPosition(new THREE.Vector3()));
    const span = (x, y) => {
      const way = new THREE.Vector3(x, y, 0).applyQuaternion(this.camera.quaternion);
      return Math.max(0.1, ...[...this.corners(), ...labels].map((place) => Math.abs(place.dot(way))));
    };
    this.span = { x: span(1, 0), y: span(0, 1) };
    this.redraw();
  }

  drawWalls() {
    fill(this.walls, [...this.shape.walls(this.seeThrough, !this.hasFluid), this.shape.rims()]);
    const tip = (i) => new THREE.Vector3().setComponent(i, 0.62);
    fill(this.compass, this.axes.map((axis, i) => arrow(new THREE.Vector3(), tip(i), "#5f6c7b", this.axisNames[axis], 0.014)));
    this.redraw();
  }

  redraw() {
    this.pending ??= requestAnimationFrame(() => {
      this.pending = null;
      this.draw();
    });
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.view;
    const perPixel = Math.max(this.span.x / (width - 2 * MARGIN), this.span.y / (height - 2 * MARGIN));
    const [right, top] = [perPixel * width, perPixel * height];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();

    const compassCamera = new THREE.OrthographicCamera(-1, 1, 1, -1, -2, 2);
    compassCamera.quaternion.copy(this.camera.quaternion);
    this.compass.quaternion.copy(this.model.quaternion);

    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.renderer.clear();
    find("#labels").replaceChildren(
      ...this.render(this.scene, this.camera, width, height),
      ...this.render(this.compass, compassCamera, COMPASS_SIZE, COMPASS_SIZE),
    );
    const toScreen = (place) => this.toScreen(place, this.camera, width, height);
    const onModel = (place) => toScreen(this.model.localToWorld(this.shape.vector(place)));
    find("#pins").replaceChildren(...pins(this.warnings, onModel, this.chosen));
    find("#rulers").replaceChildren(...rulers(this.corners().map(toScreen), this.axes.map((axis) => this.rulers[axis])));
  }

  /** Draws a scene in the bottom left of the view, and returns its labels. */
  render(scene, camera, width, height) {
    this.renderer.setViewport(0, 0, width, height);
    this.renderer.render(scene, camera);
    const place = (object) => this.toScreen(object.getWorldPosition(new THREE.Vector3()), camera, width, height);
    return labelled(scene).map((object) => label(object.userData, place(object)));
  }

  toScreen(place, camera, width, height) {
    const { x, y } = place.clone().project(camera);
    return new THREE.Vector2(((x + 1) * width) / 2, this.view.clientHeight - ((y + 1) * height) / 2);
  }
}
