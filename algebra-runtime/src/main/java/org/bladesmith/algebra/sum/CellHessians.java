package org.bladesmith.algebra.sum;

import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;

/** One thread's work space for the Hessians of a term's cells. It computes so few at a time that they stay in the cache. */
final class CellHessians {
    private static final int BATCH = 32;
    private static final double[] NO_TOTALS = {};

    /** What becomes of each cell's Hessian, which is laid out as {@link Job#BLOCKS} says. */
    interface Sink {
        /** Takes the rows of the nodes {@code first} (inclusive) to {@code last} (exclusive) from the block at a place. */
        void take(int cell, double[] blocks, int at, int first, int last);
    }

    private final Term term;
    private final int corners;
    private final int size;
    private final double[] shared;
    private final double[][] arrays;
    private final double[] blocks;
    private final Projection projection;

    CellHessians(Term term) {
        Fields fields = term.kernel.fields;
        this.term = term;
        this.corners = fields.nodes();
        this.size = fields.outputs(Job.BLOCKS).get(0).size();
        this.shared = new double[fields.sharedSize];
        this.blocks = new double[BATCH * size];
        this.arrays = SumKernel.joined(new double[fields.data.size()][], blocks);
        this.projection =
                new Projection(corners, term.variable.slopes(), fields.curvature == Fields.Curvature.BALANCED);
    }

    /** Returns a sink that adds each Hessian times a direction to a product. */
    static Sink product(Term term, double[] direction, double[] product) {
        int corners = term.kernel.fields.nodes();
        int side = term.variable.slopes();
        return (cell, blocks, at, first, last) -> {
            for (int a = 0; a < corners; a++) {
                for (int b = a; b < corners; b++) {
                    int u = term.nodes[cell * corners + a];
                    int v = term.nodes[cell * corners + b];
                    for (int i = 0; i < side; i++) {
                        for (int j = 0; j < side; j++, at++) {
                            if (u >= first && u < last) {
                                product[u * side + i] += blocks[at] * direction[v * side + j];
                            }
                            if (a != b && v >= first && v < last) {
                                product[v * side + j] += blocks[at] * direction[u * side + i];
                            }
                        }
                    }
                }
            }
        };
    }

    /** Hands on the Hessian of each cell that has one of the nodes {@code first} (inclusive) to {@code last} (exclusive). */
    void run(double[] x, boolean projected, int first, int last, Sink sink) {
        double[] coordinates = term.arrange(x, shared, arrays);
        int[] indices = term.indices.array();
        int cells = term.indices.count();
        for (int from = 0, to; from < cells; from = to) {
            to = from + Math.min(BATCH, cells - from);
            if (reaches(from, to, first, last)) {
                int done = term.kernel.many(Job.BLOCKS, shared, coordinates, indices, from, to, NO_TOTALS, arrays);
                handOn(from, done, projected, first, last, sink);
                term.kernel.each(Job.BLOCKS, shared, coordinates, indices, done, to, NO_TOTALS, arrays);
                handOn(done, to, projected, first, last, sink);
            }
        }
    }

    private void handOn(int from, int to, boolean projected, int first, int last, Sink sink) {
        for (int cell = from, at = 0; cell < to; cell++, at += size) {
            if (projected && reaches(cell, cell + 1, first, last)) {
                projection.apply(blocks, at);
            }
            sink.take(cell, blocks, at, first, last);
        }
    }

    private boolean reaches(int from, int to, int first, int last) {
        for (int i = from * corners; i < to * corners; i++) {
            if (term.nodes[i] >= first && term.nodes[i] < last) {
                return true;
            }
        }
        return false;
    }
}
