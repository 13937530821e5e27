// The page for a measured body: its centre of mass and principal axes, and in 4D its sections.
import { arrow, axisColor, CENTER_COLOR, centerMark } from "markers";
import { subscript } from "figures";
import { COLORS } from "shape";
import { slices } from "slices";

/** Returns an arrow through the centre that just clears the mesh; none where the projection hides the axis. */
function principalAxis(shape, center, axis, index) {
  const direction = shape.vector(axis);
  if (direction.length() < 0.05) return [];
  const unit = direction.clone().normalize();
  const end = (sign, margin) => {
    const way = unit.clone().multiplyScalar(sign);
    const length = (shape.reach(way) - way.dot(center) + margin) * direction.length();
    return center.clone().addScaledVector(way, length);
  };
  return [arrow(end(-1, 0.06), end(1, 0.2), axisColor(index), `I${subscript(index + 1)}`, 0.005)];
}

export function show(body, { viewer, showResult }) {
  viewer?.show(
    () => {
      const middle = viewer.shape.vector(body.center);
      const mark = centerMark();
      mark.position.copy(middle);
      const section = body.stops ? slices(body, viewer) : [];
      return [...section, mark, ...body.axes.flatMap((axis, i) => principalAxis(viewer.shape, middle, axis, i))];
    },
    [
      ...(body.stops ? [[COLORS.surface, "section"]] : []),
      [CENTER_COLOR, "centre of mass"],
      ...body.axes.map((_, i) => [axisColor(i), `principal axis I${subscript(i + 1)}`]),
    ],
  );
  if (body.stops && !viewer) slices(body, null);
  viewer?.resetCamera();
  showResult(body);
}
