package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Cuts the elements of one dimension into simplices, and halves the curved ones until the moments have settled. */
final class Cutting {
    /** The share of a figure that it may be off by. */
    private static final double TOLERANCE = 1e-4;

    /** Halving stops before it passes both this many cells and {@link #GROWTH} times the first cut's. */
    private static final int FREE_CELLS = 1_000_000;

    private static final int GROWTH = 256;
    private static final int MOST_CELLS = 40_000_000;

    /** Elements that are tangled, and still far off after so many halvings, will not settle. */
    private static final int TANGLED_DEPTH = 3;

    /** Past this, moments could overflow. */
    private static final double HUGE = 1e30;

    private final Assembler mesh;
    private final int k;
    private final AddedNodes added;
    private final Splitter splitter;
    private final Subdivider subdivider;

    private Cutting(Assembler mesh, int k) {
        this.mesh = mesh;
        this.k = k;
        added = new AddedNodes(mesh);
        splitter = new Splitter(mesh, added);
        subdivider = new Subdivider(mesh, added);
    }

    /** Takes what {@linkplain #add adds} the elements, which is called once for each try. */
    static void run(Source source, Assembler mesh, int k, Consumer<Cutting> elements) {
        Runnable undo = mesh.mark(k);
        Cutting cutting = new Cutting(mesh, k).cut(elements, 0);
        if (cutting.subdivider.bends > 0) {
            Moments moments = cutting.moments();
            double error = cutting.guess(moments);
            long most = Math.min(MOST_CELLS, Math.max(FREE_CELLS, (long) GROWTH * cutting.cellCount()));
            long gained = 0;
            for (int depth = 1; error > TOLERANCE && cutting.cellCount() + (gained << k) <= most; depth++) {
                gained = -cutting.cellCount();
                undo.run();
                cutting = new Cutting(mesh, k).cut(elements, depth);
                gained += cutting.cellCount();
                Moments finer = cutting.moments();
                // Halving divides the error of a length or a curved area by 4, and that of a volume by 8 to 16.
                error = change(moments, finer) / (k < 3 ? 2.5 : 6);
                moments = finer;
                most = depth >= TANGLED_DEPTH && cutting.splitter.isTangled() && error > 10 * TOLERANCE ? 0 : most;
            }
            if (error > TOLERANCE) {
                source.warn(
                        "curved",
                        "The figures did not settle as the curved elements were cut finer, and may be off by "
                                + (float) Math.ceil(error * 1e4) / 100 + "%. Elements may be tangled.");
            }
        }
        cutting.splitter.report(source);
    }

    /** Adds the element whose nodes start at {@code nodes[from]}. */
    void add(ElementType type, int[] nodes, int from) {
        if (!type.isFirstOrder()) {
            subdivider.add(type, nodes, from);
        } else if (type.topology == Topology.TETRAHEDRON) {
            mesh.cells(3).add(nodes[from]);
            mesh.cells(3).add(nodes[from + 1], nodes[from + 2], nodes[from + 3]);
        } else {
            splitter.split(type.topology, Arrays.copyOfRange(nodes, from, from + type.size()));
        }
    }

    private Cutting cut(Consumer<Cutting> elements, int depth) {
        elements.accept(this);
        for (int i = 0; i < depth; i++) {
            subdivider.halve();
        }
        subdivider.cut(splitter, depth > 0);
        return this;
    }

    /** Overestimates the error of the first cut, so that a fine mesh is cut only once. The factors are from trials. */
    private double guess(Moments moments) {
        if (moments.isEmpty()) {
            return 0;
        }
        double least = moments.principalFrame().moments()[0];
        return Math.min(
                1,
                (k < 3 ? 1 : 0.02) * subdivider.bends / moments.magnitude()
                        + 0.005 * subdivider.spreads / Math.abs(least));
    }

    private int cellCount() {
        return mesh.cells(k).size() / (k + 1);
    }

    /** A coordinate that is huge or not finite is reported later, if a cell uses it. */
    private Moments moments() {
        double[] coordinates = new double[3 * mesh.vertexCount()];
        Arrays.setAll(
                coordinates,
                i -> Math.abs(mesh.coordinates().get(i)) < HUGE
                        ? mesh.coordinates().get(i)
                        : 0);
        IntList cells = mesh.cells(k);
        return Moments.of(Complex.wrap(3, k, coordinates, cells.toArray()));
    }

    /** Returns the largest relative change of the magnitude, the centre and the principal moments. */
    private static double change(Moments before, Moments after) {
        if (before.isEmpty() || after.isEmpty()) {
            return 0;
        }
        double[] old = before.principalFrame().moments();
        double[] moments = after.principalFrame().moments();
        double shift = Vectors.norm(Vectors.difference(before.centerOfMass(), after.centerOfMass()));
        double change = Math.max(
                Math.abs(before.magnitude() / after.magnitude() - 1),
                shift / Math.sqrt(moments[2] / after.magnitude()));
        for (int axis = 0; axis < 3; axis++) {
            change = Math.max(change, Math.abs(old[axis] - moments[axis]) / Math.max(moments[axis], 1e-9 * moments[2]));
        }
        return change;
    }
}
