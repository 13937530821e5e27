// Turns cells of any dimension into things to draw in 3D.
import * as THREE from "three";

const [PLAIN, TURNED, CAP, AT_FAULT, LEFT_OUT, GUESSED] = [0, 1, 2, 3, 4, 5];

export const COLORS = { plain: "#a9b6c6", edge: "#3c4a5c", turned: "#f0a020", hole: "#dc3545", guessed: "#f783ac", fault: "#8f4fd1", leftOut: "#12a594", fluid: "#1f7fd1", surface: "#7cc0f4" };

/** What is drawn first. All materials count as transparent, so that this alone decides. */
export const ORDER = { fluid: 0, surface: 2, walls: 4, lines: 6, markers: 7 };

/** Finding creases takes seconds beyond this many triangles. */
const MOST_FOR_CREASES = 150_000;

function decode(base64, Type) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

/** Returns every way to pick `size` of the numbers below `count`, each ascending. */
function subsets(count, size) {
  if (size === 0) return [[]];
  if (count < size) return [];
  return [...subsets(count - 1, size), ...subsets(count - 1, size - 1).map((rest) => [...rest, count - 1])];
}

function ordered(object, order) {
  object.renderOrder = order;
  object.material.transparent = true;
  return object;
}

function skin(geometry, color, opacity, options = {}) {
  const material = new THREE.MeshStandardMaterial({
    color, opacity, flatShading: true, roughness: 0.6, side: THREE.DoubleSide, depthWrite: opacity === 1,
    polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1, ...options,
  });
  return ordered(new THREE.Mesh(geometry, material), ORDER.walls + (opacity === 1 ? 0 : 1));
}

function wires(geometry, color, opacity = 1) {
  return ordered(new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ color, opacity })), ORDER.lines);
}

/**
 * Paints a square in the xy plane wherever the triangles wind around a pixel, which the stencil buffer counts. That
 * fills a polygon from a fan over its edges, and a solid's section from its walls, and neither is ever triangulated.
 */
function windingFill(geometry, color, order, { triangleClips = [], squareClips = [] } = {}) {
  const counter = (side, change) => ordered(new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({
    side, clippingPlanes: triangleClips, colorWrite: false, depthWrite: false, depthTest: false,
    stencilWrite: true, stencilZPass: change,
  })), order);
  const square = ordered(new THREE.Mesh(new THREE.PlaneGeometry(4, 4), new THREE.MeshBasicMaterial({
    color, side: THREE.DoubleSide, clippingPlanes: squareClips, depthWrite: false,
    stencilWrite: true, stencilFunc: THREE.NotEqualStencilFunc, stencilRef: 0,
  })), order + 1);
  square.onAfterRender = (renderer) => renderer.clearStencil();
  const counters = [counter(THREE.FrontSide, THREE.IncrementWrapStencilOp), counter(THREE.BackSide, THREE.DecrementWrapStencilOp)];
  return { square, parts: [...counters, square] };
}

export class Shape {
  constructor(scene) {
    this.d = scene.axisNames.length;
    this.k = scene.cellDimension;
    this.closed = scene.bounds && scene.stride === 1;
    this.coordinates = decode(scene.coordinates, Float32Array);
    this.indices = decode(scene.indices, Uint32Array);
    this.marks = decode(scene.marks, Uint8Array);
    this.openings = decode(scene.openings ?? "", Uint32Array);
  }

  /** Returns the colour and meaning of each mark that some cell has. */
  legend() {
    const marks = [[TURNED, COLORS.turned, "turned"], [CAP, COLORS.hole, "hole, capped"], [GUESSED, COLORS.guessed, "gap, closed by a guess"], [AT_FAULT, COLORS.fault, "named in a warning"], [LEFT_OUT, COLORS.leftOut, "left out"]];
    const present = marks.filter(([mark]) => this.marks.includes(mark)).map((entry) => entry.slice(1));
    return this.openings.length ? [...present, [COLORS.hole, "where it does not close"]] : present;
  }

  /** Returns the edges at which a surface does not close, or the loose ends of an outline. Nothing hides them. */
  rims() {
    const geometry = new THREE.BufferGeometry().setAttribute("position", this.positions).setIndex([...this.openings]);
    const style = { color: COLORS.hole, depthTest: false };
    const ends = () => new THREE.Points(geometry, new THREE.PointsMaterial({ ...style, size: 8, sizeAttenuation: false }));
    return ordered(this.k === 1 ? ends() : new THREE.LineSegments(geometry, new THREE.LineBasicMaterial(style)), ORDER.markers);
  }

  /** Chooses the coordinates that are drawn. One more vertex, at the origin, is the apex of fans. */
  project(axes) {
    const count = this.coordinates.length / this.d;
    const positions = new Float32Array(3 * (count + 1));
    for (let vertex = 0; vertex < count; vertex++) {
      axes.forEach((axis, i) => (positions[3 * vertex + i] = this.coordinates[vertex * this.d + axis]));
    }
    this.axes = axes;
    this.positions = new THREE.BufferAttribute(positions, 3);
    this.creases = null;
  }

  /** Returns where a place or direction in d dimensions is drawn. */
  vector(components) {
    return new THREE.Vector3(...this.axes.map((axis) => components[axis]));
  }

  /** Returns how far the drawn cells reach along a unit vector. */
  reach({ x, y, z }) {
    const at = this.positions.array;
    return this.indices.reduce((most, i) => Math.max(most, x * at[3 * i] + y * at[3 * i + 1] + z * at[3 * i + 2]), -Infinity);
  }

  /** Returns the faces with `size` corners of the cells with this mark, or of all that count; as cones from an apex, if given. */
  faces(size, mark, apex) {
    const picks = subsets(this.k + 1, size);
    const corners = [];
    this.marks.forEach((has, cell) => {
      if (mark === undefined ? has === LEFT_OUT : has !== mark) return;
      for (const pick of picks) {
        if (apex !== undefined) corners.push(apex);
        for (const corner of pick) corners.push(this.indices[cell * (this.k + 1) + corner]);
      }
    });
    return new THREE.BufferGeometry().setAttribute("position", this.positions).setIndex(corners);
  }

  fan() {
    return this.faces(2, undefined, this.positions.count - 1);
  }

  /** Returns the objects that show the cells, with what was mended in its own colours. */
  walls(seeThrough, filled) {
    const colors = [[PLAIN, this.k < 2 ? COLORS.edge : COLORS.plain], [TURNED, COLORS.turned], [CAP, COLORS.hole], [GUESSED, COLORS.guessed], [AT_FAULT, COLORS.fault], [LEFT_OUT, COLORS.leftOut]];
    if (this.k === 0) {
      const material = new THREE.PointsMaterial({ color: COLORS.edge, size: 7, sizeAttenuation: false });
      return [ordered(new THREE.Points(this.faces(1), material), ORDER.lines)];
    }
    if (this.k === 1) {
      const inside = this.closed && filled ? windingFill(this.fan(), "#c3cdd9", ORDER.walls).parts : [];
      return [...inside, ...colors.map(([mark, color]) => wires(this.faces(2, mark), color))];
    }
    const faint = this.k > 2 ? 0.04 : 0.2;
    const opacity = (mark) => (!seeThrough ? 1 : mark === PLAIN ? faint : 2.5 * faint);
    return [...colors.map(([mark, color]) => skin(this.faces(3, mark), color, opacity(mark))), ...this.outline()];
  }

  /** A surface in 3D shows its creases; anything else, every edge. */
  outline() {
    if (this.marks.length > MOST_FOR_CREASES) return [];
    if (this.k > 2 || this.d !== 3) return [wires(this.faces(2), COLORS.edge, 0.35)];
    this.creases ??= new THREE.EdgesGeometry(this.faces(3), 25);
    return [wires(this.creases, COLORS.edge, 0.7)];
  }

  /**
   * Returns the objects that show the fluid, and a function that sets its level. The clipping plane is in the world,
   * and keeps what is below the surface.
   */
  fluid(up, clip) {
    if (this.d > 3 || this.k === 0) return this.wetEdges(up);
    if (this.d === 2) {
      const { parts } = windingFill(this.fan(), COLORS.surface, ORDER.fluid, { squareClips: [clip] });
      return { parts: this.closed ? parts : [], setLevel() {} };
    }
    const triangles = this.faces(3);
    const body = ordered(skin(triangles, COLORS.fluid, 1, { clippingPlanes: [clip] }), ORDER.fluid);
    const { square, parts } = windingFill(triangles, COLORS.surface, ORDER.surface, { triangleClips: [clip] });
    const normal = this.vector(up);
    square.quaternion.setFromUnitVectors(new THREE.Vector3(0, 0, 1), normal);
    return { parts: this.closed ? [body, ...parts] : [body], setLevel: (level) => square.position.copy(normal).multiplyScalar(level) };
  }

  /** Returns the objects that show where tetrahedra in 4D cross a level of one axis, and a function that sets that. */
  section(axis) {
    const { coordinates, indices, marks, positions } = this;
    const height = (vertex) => coordinates[4 * vertex + axis];
    const place = (vertex) => new THREE.Vector3().fromBufferAttribute(positions, vertex);
    const [body, creases] = [ordered(skin(new THREE.BufferGeometry(), COLORS.surface, 1), ORDER.fluid), wires(new THREE.BufferGeometry(), COLORS.fluid)];
    function setLevel(plane) {
      const level = Math.fround(plane);
      const corners = [];
      marks.forEach((mark, cell) => {
        const [below, above] = [[], []];
        for (let at = 4 * cell; at < 4 * cell + 4; at++) (height(indices[at]) < level ? below : above).push(indices[at]);
        if (mark === LEFT_OUT || below.length % 4 === 0) return;
        const cuts = below.flatMap((low) => above.map((high) => place(low).lerp(place(high), (level - height(low)) / (height(high) - height(low)))));
        corners.push(...cuts.slice(0, 3), ...(cuts.length === 4 ? [cuts[1], cuts[3], cuts[2]] : []));
      });
      [body, creases].forEach((part) => part.geometry.dispose());
      body.geometry = new THREE.BufferGeometry().setFromPoints(corners);
      creases.geometry = new THREE.WireframeGeometry(body.geometry);
    }
    return { parts: [body, creases], setLevel };
  }

  /** No plane in a projection stands for the surface, so each edge is cut in all d dimensions. */
  wetEdges(up) {
    const edges = this.faces(2).index.array;
    const height = (vertex) => up.reduce((sum, x, axis) => sum + x * this.coordinates[vertex * this.d + axis], 0);
    const place = (vertex) => new THREE.Vector3().fromBufferAttribute(this.positions, vertex);
    const lines = ordered(wires(new THREE.BufferGeometry(), COLORS.fluid), ORDER.markers);
    function setLevel(level) {
      const ends = [];
      for (let i = 0; i < edges.length; i += 2) {
        const [low, high] = [edges[i], edges[i + 1]].sort((a, b) => height(a) - height(b));
        if (height(low) >= level) continue;
        const wet = Math.min(1, (level - height(low)) / (height(high) - height(low)));
        ends.push(place(low), place(low).lerp(place(high), wet));
      }
      lines.geometry.dispose();
      lines.geometry = new THREE.BufferGeometry().setFromPoints(ends);
    }
    return { parts: [lines], setLevel };
  }
}
