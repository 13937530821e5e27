package org.bladesmith.mesh.overlay;

import java.util.Arrays;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Proves that a patch of facets meets no other, without testing pairs. It stands a box around the patch, along its mean
 * normal, whose top and bottom no facet touches. If all facets in the box face up, every upright line through it meets
 * equally many. So where one line meets only one, they are a single sheet.
 */
final class Prism implements BoxTree.Filter {
    /** How often the direction is corrected, or the box made taller. */
    private static final int TRIES = 3;

    /** A patch with a normal further from up than this cosine is not worth a search, since its neighbours lean more. */
    private static final double UPRIGHT = 0.4;

    private final Shells shells;
    private final FacetPlanes planes;
    private final int d;

    /** The box around the normals. */
    private final double[] normals;

    /** Directions at right angles, of which the last is up; and the box along them. */
    private final double[][] frame;

    private final double[] min;
    private final double[] max;

    /** The box of one facet along the frame. */
    private final double[] own;

    private Prism(Shells shells) {
        this.shells = shells;
        this.planes = shells.planes;
        this.d = planes.d;
        this.normals = BoxTree.emptyBoxes(d, 1);
        this.frame = new double[d][];
        this.min = new double[d];
        this.max = new double[d];
        this.own = new double[2 * d];
    }

    /** Tells whether facets are proved to be part of one sheet, with nothing else near. */
    static boolean holdsOneSheet(Shells shells, int[] patch, int largest, Budget budget) {
        return new Prism(shells).prove(patch, largest, budget);
    }

    private boolean prove(int[] patch, int largest, Budget budget) {
        for (int facet : patch) {
            BoxTree.include(d, normals, 0, planes.normals, facet);
        }
        for (int tries = 1; tries <= TRIES && turnUp(patch); tries++) {
            double[] range = surround(patch, tries);
            IntList near = new IntList();
            DoubleList heights = new DoubleList();
            IntList crossed = new IntList();
            double[] weights = new double[d];
            Arrays.setAll(weights, corner -> (1 + 0.5 * Math.sin(corner)) / (2 * d));
            double[] point = planes.place(largest, weights);
            double[] low = new double[d];
            Arrays.setAll(low, axis -> Vectors.dot(frame[axis], point) - FacetPlanes.NOISE);
            double[] high = low.clone();
            Arrays.setAll(high, axis -> axis < d - 1 ? low[axis] + 2 * FacetPlanes.NOISE : max[axis]);
            low[d - 1] = min[d - 1];
            shells.search(this, -1, this, facet -> {
                if (planes.sizes[facet] > 0 && BoxTree.meets(boxOf(facet), 0, min, max)) {
                    near.add(facet);
                    heights.add(own[d - 1]);
                    heights.add(own[2 * d - 1]);
                    crossed.add(BoxTree.meets(own, 0, low, high) ? 1 : 0);
                }
            });
            budget.addSteps(near.size() / 2);
            widen(range, heights);
            boolean sound = range[0] > min[d - 1] && range[1] < max[d - 1];
            int others = 0;
            for (int i = 0; i < near.size(); i++) {
                int facet = near.get(i);
                if (heights.get(2 * i) > range[1] || heights.get(2 * i + 1) < range[0]) {
                    continue;
                }
                if (planes.facing(facet, frame[d - 1]) <= 0x1p-20) {
                    BoxTree.include(d, normals, 0, planes.normals, facet);
                    sound = false;
                } else if (sound && crossed.get(i) == 1 && facet != largest) {
                    double height = planes.height(facet, point, 0);
                    others |= planes.crossing(facet, point, frame[d - 1], height, FacetPlanes.NOISE);
                }
            }
            if (sound) {
                return others == 0 && !planes.isThin(largest);
            }
        }
        return false;
    }

    /** Points the frame at the middle of the normals, and tells whether the patch faces that way. */
    private boolean turnUp(int[] patch) {
        double[] up = new double[d];
        Arrays.setAll(up, axis -> normals[axis] + normals[d + axis]);
        Vectors.normalize(up);
        for (int facet : patch) {
            if (planes.sizes[facet] > 0 && planes.facing(facet, up) < UPRIGHT) {
                return false;
            }
        }
        // The least turn from the nearest axis leaves the box across it much as the tree's boxes are.
        int nearest = 0;
        for (int axis = 0; axis < d; axis++) {
            nearest = Math.abs(up[axis]) > Math.abs(up[nearest]) ? axis : nearest;
        }
        double[] mirror = up.clone();
        mirror[nearest] += Math.copySign(1, up[nearest]);
        for (int i = 0; i < d - 1; i++) {
            int axis = i < nearest ? i : i + 1;
            frame[i] = new double[d];
            frame[i][axis] = 1;
            Vectors.addTo(frame[i], -2 * mirror[axis] / Vectors.dot(mirror, mirror), mirror);
        }
        frame[d - 1] = up;
        return up[nearest] != 0;
    }

    /** Sets the box, with room above and below the patch, and returns the least and the greatest height of that. */
    private double[] surround(int[] patch, int room) {
        double[] box = BoxTree.emptyBoxes(d, 1);
        double span = 0;
        for (int facet : patch) {
            BoxTree.include(d, box, 0, boxOf(facet), 0);
            BoxTree.include(d, box, 0, own, 1);
            span = Math.max(span, planes.span(facet));
        }
        for (int axis = 0; axis < d; axis++) {
            double margin = axis < d - 1 ? 0 : room * (span + box[2 * d - 1] - box[d - 1]);
            min[axis] = box[axis] - margin;
            max[axis] = box[d + axis] + margin;
        }
        return new double[] {box[d - 1], box[2 * d - 1]};
    }

    /** Widens a range of heights until each of some others is within it or clear of it. */
    private static void widen(double[] range, DoubleList heights) {
        for (double before = -1; range[1] - range[0] > before; ) {
            before = range[1] - range[0];
            for (int at = 0; at < heights.size(); at += 2) {
                if (heights.get(at) <= range[1] && heights.get(at + 1) >= range[0]) {
                    range[0] = Math.min(range[0], heights.get(at));
                    range[1] = Math.max(range[1], heights.get(at + 1));
                }
            }
        }
    }

    /** The box takes in what could count as touching the facet. */
    private double[] boxOf(int facet) {
        double[] x = planes.coordinates;
        for (int i = 0; i < d; i++) {
            double[] direction = frame[i];
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int corner = d * facet; corner < d * facet + d; corner++) {
                double sum = 0;
                for (int axis = 0, at = d * planes.indices[corner]; axis < d; axis++) {
                    sum += direction[axis] * x[at + axis];
                }
                low = Math.min(low, sum);
                high = Math.max(high, sum);
            }
            own[i] = low - 2 * planes.rounding;
            own[d + i] = high + 2 * planes.rounding;
        }
        return own;
    }

    @Override
    public boolean passes(double[] boxes, int box) {
        for (int i = 0; i < d; i++) {
            double middle = 0;
            double reach = 8 * planes.rounding;
            for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
                middle += frame[i][axis] * (boxes[at + d] + boxes[at]);
                reach += Math.abs(frame[i][axis]) * (boxes[at + d] - boxes[at]);
            }
            if (middle - reach > 2 * max[i] || middle + reach < 2 * min[i]) {
                return false;
            }
        }
        return true;
    }
}
