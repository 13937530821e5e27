package org.bladesmith.mesh.cut;

import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.tools.CompensatedSum;

/** Sums the wet carriers F into the volume, apex ∨ F / d!, and the gap, up ∨ F / (d-1)!. Allocates nothing. */
final class VolumeSweep extends Sweep {
    private final SumKernel wetCone;
    private final CompensatedSum totals = new CompensatedSum(2);

    /** Takes the kernel of {@code wetConeAndGap}, or of {@code wetCone} if {@link #gap} is not wanted. */
    VolumeSweep(int d, SumKernel wetCone) {
        super(d);
        this.wetCone = wetCone;
    }

    double volume() {
        return totals.sums[0];
    }

    /** Returns the free surface's area, which is the volume's derivative. Its error is relative to the wetted area. */
    double gap() {
        return totals.sums[1];
    }

    @Override
    void start(Waterplane next) {
        super.start(next);
        totals.clear();
    }

    @Override
    int deepestNode(FacetTree tree) {
        return tree.depth;
    }

    @Override
    void addNodes(FacetTree tree, int[] nodes, int count) {
        int size = FacetTree.nodeSize(d);
        double[] data = tree.nodes;
        double volume = 0;
        for (int i = 0; i < count; i++) {
            volume += data[nodes[i] * size + d];
        }
        for (int axis = 0; axis < d; axis++) {
            double anchor = shared[axis];
            double rise = shared[d + axis];
            double normal = 0;
            for (int i = 0; i < count; i++) {
                int at = nodes[i] * size + axis;
                double coefficient = data[at + d + 1];
                volume += coefficient * (anchor - data[at] + rise);
                normal += coefficient;
            }
            totals.batch[1] += d * plane.up[axis] * normal;
        }
        totals.batch[0] += volume;
        totals.closeBatch();
    }

    @Override
    void addFacets(double[] coordinates, int[] indices, int count) {
        wetCone.add(shared, coordinates, indices, 0, count, totals.batch);
        totals.closeBatch();
    }
}
