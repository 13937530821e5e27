package org.bladesmith.mesh.cut;

import java.util.Arrays;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.CompensatedSum;

/** Sums the fluid's moments, the wetted area and the free surface. It serves one query. */
final class MomentSweep extends Sweep {
    private final Tables tables;
    private final Clipper clipper;

    /** The moments about the apex, then the wetted area: of single facets, and of whole nodes. */
    private final CompensatedSum ofFacets;

    private final CompensatedSum ofNodes;

    private final int area;
    private final double[] apex;
    private final double[] elevations;
    private final int[] wet;

    MomentSweep(int d, Waterplane plane) {
        super(d);
        area = MomentRow.length(d);
        tables = new Tables(d);
        ofFacets = new CompensatedSum(area + 1);
        ofNodes = new CompensatedSum(area + 1);
        clipper = new Clipper(this, ofFacets);
        apex = new double[d];
        elevations = new double[Walk.FACET_BATCH * d];
        wet = new int[Walk.FACET_BATCH * d];
        start(plane);
    }

    /** Returns the wet area of the facets so far. */
    double wettedArea() {
        clipper.flush();
        return ofFacets.sums[area] + ofNodes.sums[area];
    }

    /** Returns the sums of all that was added, with the wetted area given. */
    Cut result(double wettedArea) {
        clipper.flush();
        double[] fluid = Arrays.copyOf(ofNodes.sums, area);
        Arrays.setAll(fluid, i -> fluid[i] * MomentRow.coneFactor(d, i) + ofFacets.sums[i]);
        Arrays.setAll(apex, axis -> shared[axis] + shared[d + axis]);
        return new Cut(new Distribution(apex, fluid), clipper.surface(), wettedArea);
    }

    @Override
    int deepestNode(FacetTree tree) {
        return tree.depth - 1;
    }

    @Override
    void addNodes(FacetTree tree, int[] nodes, int count) {
        int size = Tables.size(d);
        for (int i = 0; i < count; i++) {
            ofNodes.batch[area] += tree.tables[(nodes[i] + 1) * size - 1];
        }
        for (int i = 0; i < count; i++) {
            int corner = nodes[i] * FacetTree.nodeSize(d);
            for (int axis = 0; axis < d; axis++) {
                apex[axis] = tree.nodes[corner + axis] - shared[axis] - shared[d + axis];
            }
            tables.addCones(tree.tables, nodes[i] * size, apex, ofNodes.batch);
        }
        ofNodes.closeBatch();
    }

    @Override
    void addFacets(double[] coordinates, int[] indices, int count) {
        elevate(coordinates, indices, count * d);
        double limit = plane.wetLimit();
        int allWet = (1 << d) - 1;
        int wetEnd = 0;
        for (int at = 0; at < count * d; at += d) {
            int pattern = 0;
            for (int corner = 0; corner < d; corner++) {
                pattern |= (elevations[at + corner] < limit ? 1 : 0) << corner;
                wet[wetEnd + corner] = indices[at + corner];
            }
            if (pattern == allWet) {
                wetEnd += d;
            } else if (pattern != 0) {
                clipper.add(coordinates, indices, at, pattern);
            }
        }
        TankFormulasSums.FLUID_MOMENTS.kernel(d).add(shared, coordinates, wet, 0, wetEnd / d, ofFacets.batch);
        ofFacets.closeBatch();
    }

    /** {@link Waterplane#elevation} for many vertices, an axis at a time. */
    private void elevate(double[] coordinates, int[] vertices, int count) {
        Arrays.fill(elevations, 0, count, 0);
        for (int axis = 0; axis < d; axis++) {
            double up = plane.up[axis];
            double base = plane.base[axis];
            for (int i = 0; i < count; i++) {
                elevations[i] += up * (coordinates[vertices[i] * d + axis] - base);
            }
        }
    }
}
