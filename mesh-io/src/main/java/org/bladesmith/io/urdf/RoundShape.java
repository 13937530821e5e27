package org.bladesmith.io.urdf;

import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;

/** A cylinder along its z axis, with flat ends or with domes. With domes it is a capsule, or at length 0 a sphere. */
final class RoundShape implements LinkShape {
    /** How many sides the coarse boundary has. Powers of two, so that a flat end can be tiled by halving. */
    private static final int CYLINDER_SIDES = 256;

    private static final int DOME_SIDES = 64;

    private final double radius;
    private final double length;
    private final boolean domed;
    private final Motor origin;
    private final double[] center;
    private final double[] axis;

    RoundShape(double radius, double length, boolean domed, Motor origin) {
        this.radius = radius;
        this.length = length;
        this.domed = domed;
        this.center = origin.apply(new Point(0, 0, 0)).toArray();
        Direction z = new Direction(0, 0, 1);
        this.axis = length == 0 ? z.toArray() : origin.apply(z).toArray();
        // Only the axis places the facets, so shapes that share a surface share them too, however they were turned.
        double sign = axis[2] < 0 ? -1 : 1;
        this.origin = Motor.fromTranslation(center[0], center[1], center[2])
                .mul(Motor.between(z, new Direction(sign * axis[0], sign * axis[1], sign * axis[2])));
    }

    /** They are those of a box with the same mass and the same spread along each axis. */
    @Override
    public Moments moments() {
        double r2 = radius * radius;
        double tube = Math.PI * r2 * length;
        double ball = domed ? 4 * Math.PI * r2 * radius / 3 : 0;
        double across = tube * r2 / 4 + ball * r2 / 5;
        double along = tube * length * length / 12 + ball * (r2 / 5 + 3 * radius * length / 8 + length * length / 4);
        double volume = tube + ball;
        double width = Math.sqrt(12 * across / volume);
        Moments box = Polyhedron.box(new double[] {width, width, Math.sqrt(12 * along / volume)}, origin)
                .moments();
        return box.isEmpty() ? box : box.withMass(volume);
    }

    @Override
    public boolean isCurved() {
        return true;
    }

    @Override
    public Complex boundary(boolean fine) {
        int sides = (domed ? DOME_SIDES : CYLINDER_SIDES) * (fine ? 2 : 1);
        int domeRings = domed ? sides / 4 : 1;
        DoubleList coordinates = new DoubleList();
        for (int ring = domeRings - 1; ring >= (length == 0 ? 1 : 0); ring--) {
            addRing(coordinates, sides, -1, ring);
        }
        for (int ring = 0; ring < domeRings; ring++) {
            addRing(coordinates, sides, 1, ring);
        }
        int top = coordinates.size() / 3 - sides;
        IntList cells = new IntList();
        for (int vertex = 0; vertex < top; vertex++) {
            int next = vertex - vertex % sides + (vertex + 1) % sides;
            cells.add(vertex, next, next + sides);
            cells.add(vertex, next + sides, vertex + sides);
        }
        if (domed) {
            addPoles(coordinates, cells, sides, top);
        } else {
            addFlatEnds(cells, sides, top);
        }
        return Complex.wrap(3, 2, coordinates.trimmed(), cells.toArray()).moved(origin);
    }

    @Override
    public int facetCount() {
        int sides = 2 * (domed ? DOME_SIDES : CYLINDER_SIDES);
        return domed ? sides * (sides - (length == 0 ? 2 : 0)) : 4 * sides - 4;
    }

    /** Adds a circle of latitude on the lower or the upper end. Ring 0 is the rim of the tube. */
    private void addRing(DoubleList coordinates, int sides, int end, int ring) {
        double step = 2 * Math.PI / sides;
        double width = radius * Math.cos(ring * step);
        double z = end * (length / 2 + radius * Math.sin(ring * step));
        for (int side = 0; side < sides; side++) {
            coordinates.add(width * Math.cos(side * step), width * Math.sin(side * step), z);
        }
    }

    private void addPoles(DoubleList coordinates, IntList cells, int sides, int top) {
        int south = top + sides;
        coordinates.add(0, 0, -length / 2 - radius);
        coordinates.add(0, 0, length / 2 + radius);
        for (int side = 0; side < sides; side++) {
            cells.add(south, (side + 1) % sides, side);
            cells.add(south + 1, top + side, top + (side + 1) % sides);
        }
    }

    /** Cuts off every other corner, again and again. In a fan, every triangle would lie close to every other. */
    private static void addFlatEnds(IntList cells, int sides, int top) {
        for (int step = 1; 2 * step < sides; step *= 2) {
            for (int side = 0; side < sides; side += 2 * step) {
                int last = (side + 2 * step) % sides;
                cells.add(side, last, side + step);
                cells.add(top + side, top + side + step, top + last);
            }
        }
    }

    @Override
    public double[] support(double[] direction) {
        double[] point = center.clone();
        Vectors.addTo(point, Math.copySign(length / 2, Vectors.dot(direction, axis)), axis);
        // Twice, since the first pass leaves only rounding of a direction along the axis.
        double[] outward = domed ? direction : Vectors.reject(direction.clone(), new double[][] {axis, axis});
        double norm = Vectors.norm(outward);
        Vectors.addTo(point, norm > 1e-14 * Vectors.norm(direction) ? radius / norm : 0, outward);
        return point;
    }

    @Override
    public double reach(double[] point) {
        double[] offset = Vectors.difference(point, center);
        double along = Math.abs(Vectors.dot(offset, axis)) + length / 2;
        double across = Vectors.norm(Vectors.reject(offset, new double[][] {axis}));
        return domed ? Math.hypot(along, across) + radius : Math.hypot(along, across + radius);
    }
}
