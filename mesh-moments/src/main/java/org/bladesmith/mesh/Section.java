package org.bladesmith.mesh;

import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.cut.Vessel;
import org.bladesmith.mesh.solid.overlay.Stitcher;
import org.bladesmith.mesh.tools.Vectors;

/**
 * What a hyperplane has in common with a solid, as a body in one dimension less. Immutable.
 *
 * <p>Its coordinates are the first d - 1 after the least turn that takes {@code up} to the last axis. Where {@code up} is
 * opposite to that axis, the turn is half a turn of the last two.
 */
public final class Section {
    private final Complex boundary;
    private final double[] up;
    private final double level;

    private Section(Cells boundary, double[] up, double level) {
        this.boundary = new Complex(boundary);
        this.up = Vectors.unit(up);
        this.level = level;
    }

    static Section of(Solid solid, double[] up, double level) {
        int d = solid.boundary().dimension();
        Require.direction("up", up, d);
        if (d == 1) {
            throw new IllegalStateException("a section needs at least 2 dimensions, but this solid has 1");
        }
        Cells line = Tank.vessel(solid).waterline(up, level);
        if (d > 2 && !line.showClosed()) {
            // Beyond 3D a cut facet falls into many simplices. Caps may be the surface's own, and not the boundary's.
            Cells uncut = d > 3 && solid.surface().capCount == 0
                    ? Vessel.of(solid.boundary().cells, new double[d], 0, 0).waterline(up, level)
                    : line;
            line = Stitcher.closed(line, uncut.count > 0 ? uncut : line);
        }
        return new Section(line, up, level);
    }

    /**
     * Returns the closed, outward boundary in d - 1 dimensions, with that of every hole. {@link Solid#of} measures it, and
     * can cut it again. The section of a polygon is the ends of intervals, ascending.
     *
     * <p>Where bodies overlap, it is that of their union, unless they are added up. If joining its cells side to side would
     * pass the limit on crossings, they leave no gap, but a corner of one may lie on a side of another.
     */
    public Complex boundary() {
        return boundary;
    }

    /** Tells whether the plane misses the solid or only grazes it, so that the boundary has no cells. */
    public boolean isEmpty() {
        return boundary.cellCount() == 0;
    }

    /** Returns the motor of R(d,0,1) that puts a point of the section, given 0 as its last coordinate, back in the solid. */
    public Multivector motor() {
        int d = up.length;
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        Multivector mirror =
                pga.direction(Vectors.normalize(Vectors.halfway(up))).undual();
        return mirror.mul(pga.e(d)).mul(Geometry.translation(pga.e(d).dual().scale(level)));
    }

    @Override
    public String toString() {
        return "section at level " + level + ", bounded by " + boundary;
    }
}
