package org.bladesmith.io.urdf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.tools.Vectors;
import org.bladesmith.pga3.Motor;

/** A box or a mesh. */
final class Polyhedron implements LinkShape {
    private static final Complex UNIT_BOX = Complex.box(new double[] {-0.5, -0.5, -0.5}, new double[] {0.5, 0.5, 0.5});

    private final Complex boundary;
    private final Moments moments;

    /** The cells as they were given. A fin that mending leaves out has no volume, but it is part of the link. */
    private final Complex given;

    /** The vertices that those cells use. */
    private final int[] corners;

    /** Takes cells, the closed boundary that they were mended to, and its moments, all before they are moved. */
    Polyhedron(Complex given, Complex boundary, Moments moments, Motor origin) {
        this.given = given.moved(origin);
        this.boundary = boundary.moved(origin);
        this.moments = moments.moved(origin);
        BitSet used = new BitSet();
        Arrays.stream(given.indices()).forEach(used::set);
        this.corners = used.stream().toArray();
    }

    static Polyhedron box(double[] size, Motor origin) {
        Complex box = Stretch.of(UNIT_BOX, size);
        return new Polyhedron(box, box, Moments.enclosedBy(box), origin);
    }

    @Override
    public Moments moments() {
        return moments;
    }

    @Override
    public boolean isCurved() {
        return false;
    }

    @Override
    public Complex boundary(boolean fine) {
        return boundary;
    }

    @Override
    public double[] support(double[] direction) {
        return cornerWithMost(corner -> Vectors.dot(corner, direction));
    }

    @Override
    public double reach(double[] point) {
        ToDoubleFunction<double[]> distance = corner -> Vectors.norm(Vectors.difference(corner, point));
        return distance.applyAsDouble(cornerWithMost(distance));
    }

    private double[] cornerWithMost(ToDoubleFunction<double[]> measure) {
        double[] best = new double[3];
        double[] corner = new double[3];
        double most = Double.NEGATIVE_INFINITY;
        for (int vertex : corners) {
            for (int axis = 0; axis < 3; axis++) {
                corner[axis] = given.coordinate(vertex, axis);
            }
            double value = measure.applyAsDouble(corner);
            if (value > most) {
                most = value;
                best = corner.clone();
            }
        }
        return best;
    }
}
