package org.bladesmith.mesh.solid.overlay;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Hyperplane;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Facets, moved near the origin and scaled to about 1, neither of which rounds; each with its hyperplane, and its
 * <em>fences</em>, which stand upright on its ridges. Safe to share between threads.
 */
final class FacetPlanes {
    /** A distance that the arithmetic here may be off by. */
    static final double NOISE = 0x1p-47;

    /** A ray passes too near a ridge to say on which side. */
    static final int DOUBT = Integer.MIN_VALUE;

    /** A normal, or the heights over a facet, are computed exactly if the bound on their error is over this share. */
    private static final double ROUGH = 0x1p-40;

    final int d;
    final int count;
    final double[] coordinates;
    final int[] indices;
    final double[] boxes;

    /** A position in the file's numbers is {@code origin + unit * coordinates}. */
    final double[] origin;

    final double unit;

    /** How far rounding the file's numbers can part facets that are meant to lie in one plane. */
    final double rounding;

    /** Each facet's outward unit normal, a bound on its error, and its magnitude times (d - 1)!. */
    final double[] normals;

    final double[] errors;
    final double[] sizes;

    private final AtomicReferenceArray<double[]> fences;

    /** Takes a box that holds the facets, and how far rounding to less than doubles may have parted them. */
    FacetPlanes(Cells cells, double[] min, double[] max, double gap) {
        d = cells.d;
        count = cells.count;
        indices = cells.indices;
        origin = ExactFacets.originFor(min, max);
        unit = unit(min, max);
        rounding = 4 * NOISE + Math.max(gap, 16 * Math.ulp(Vectors.largest(origin))) / unit;
        coordinates = new double[cells.coordinates.length];
        Arrays.setAll(coordinates, at -> (cells.coordinates[at] - origin[at % d]) / unit);
        boxes = BoxTree.boxesOf(d, coordinates, indices, d);
        normals = new double[d * count];
        errors = new double[count];
        sizes = new double[count];
        fences = new AtomicReferenceArray<>(count);
        Blocks.runAll(count, Blocks.SIZE, count >= Blocks.LARGE, (from, to) -> {
            Hyperplane plane = new Hyperplane(d, coordinates);
            double[] normal = new double[d];
            for (int facet = from; facet < to; facet++) {
                findNormal(facet, plane.through(indices, d * facet), normal);
            }
        });
    }

    static double unit(double[] min, double[] max) {
        return Math.scalb(2.0, ExactFacets.scaleOf(min, max));
    }

    private void findNormal(int facet, Hyperplane plane, double[] normal) {
        double error = 0;
        for (int axis = 0; axis < d; axis++) {
            normal[axis] = plane.normal(axis);
            error += plane.error(axis);
        }
        if (error > ROUGH * Vectors.norm(normal)) {
            Arrays.setAll(normal, axis -> plane.exactNormal(axis).toDouble());
            error = 0;
        }
        sizes[facet] = Vectors.norm(normal);
        errors[facet] = (sizes[facet] > 0 ? error / sizes[facet] : 0) + d * 0x1p-52;
        System.arraycopy(Vectors.normalize(normal), 0, normals, d * facet, d);
    }

    double[] position(int vertex) {
        return Arrays.copyOfRange(coordinates, d * vertex, d * vertex + d);
    }

    double[] normal(int facet) {
        return Arrays.copyOfRange(normals, d * facet, d * facet + d);
    }

    /** Returns the component of a facet's normal along a direction. */
    double facing(int facet, double[] direction) {
        double sum = 0;
        for (int axis = 0; axis < d; axis++) {
            sum += normals[d * facet + axis] * direction[axis];
        }
        return sum;
    }

    /** Returns the point of a facet that has these barycentric coordinates. */
    double[] place(int facet, double[] weights) {
        double[] place = new double[d];
        for (int axis = 0; axis < d; axis++) {
            double first = coordinates[d * indices[d * facet] + axis];
            for (int corner = 1; corner < d; corner++) {
                place[axis] += weights[corner] * (coordinates[d * indices[d * facet + corner] + axis] - first);
            }
            place[axis] += first;
        }
        return place;
    }

    /** Returns the sum of the sides of a facet's box, which no two of its points are further apart than. */
    double span(int facet) {
        double span = 0;
        for (int at = 2 * d * facet; at < 2 * d * facet + d; at++) {
            span += boxes[at + d] - boxes[at];
        }
        return span;
    }

    /** Returns how far one of some points is in front of a facet's plane. */
    double height(int facet, double[] points, int point) {
        return along(normals, d * facet, points, point, indices[d * facet]);
    }

    /** Returns the heights of one facet's corners over another's plane, which are exactly 0 at those that they share. */
    double[] heights(int facet, int over) {
        double[] heights = new double[d];
        for (int corner = 0; corner < d; corner++) {
            int vertex = indices[d * facet + corner];
            heights[corner] = hasCorner(over, vertex) ? 0 : height(over, coordinates, vertex);
        }
        return heights;
    }

    boolean hasCorner(int facet, int vertex) {
        for (int at = d * facet; at < d * facet + d; at++) {
            if (indices[at] == vertex) {
                return true;
            }
        }
        return false;
    }

    /** Bounds the error of those heights, for facets whose boxes meet. */
    double error(int facet, int over) {
        return errors[over] * (span(facet) + span(over));
    }

    /** As {@link #heights}, but with all digits of the greatest, so that planes at any angle cross in the right place. */
    double[] accurateHeights(int facet, int over) {
        double[] heights = heights(facet, over);
        if (error(facet, over) > ROUGH * Vectors.largest(heights)) {
            Hyperplane plane = new Hyperplane(d, coordinates).through(indices, d * over);
            Arrays.setAll(
                    heights, i -> plane.exactHeight(indices[d * facet + i]).toDouble() / sizes[over]);
        }
        return heights;
    }

    /** Tells whether a facet is no wider than noise, so that nothing is lost without it. */
    boolean isThin(int facet) {
        return fences(facet).length == 0;
    }

    /** Returns how far one of some points is inside the fence opposite a corner of a facet that is not thin. */
    double inside(int facet, int corner, double[] points, int point) {
        return along(fences(facet), d * corner, points, point, indices[d * facet + (corner == 0 ? 1 : 0)]);
    }

    /** Returns the same for each corner of another facet. */
    double[] inside(int fenced, int corner, int tested) {
        double[] depths = new double[d];
        for (int i = 0; i < d; i++) {
            depths[i] = inside(fenced, corner, coordinates, indices[d * tested + i]);
        }
        return depths;
    }

    /**
     * Returns 1 if a line leaves through a facet, -1 if it enters, 0 if it misses, or {@link #DOUBT}.
     *
     * @param height that of the point over the facet
     * @param tolerance how far the point or the facet may be off
     */
    int crossing(int facet, double[] point, double[] direction, double height, double tolerance) {
        double rate = facing(facet, direction);
        if (rate == 0 || isThin(facet)) {
            return 0;
        }
        double[] hit = point.clone();
        Vectors.addTo(hit, -height / rate, direction);
        double margin =
                (tolerance + errors[facet] * (span(facet) + Math.min(Math.abs(height / rate), d))) / Math.abs(rate);
        int crossing = rate > 0 ? 1 : -1;
        for (int corner = 0; corner < d; corner++) {
            double depth = inside(facet, corner, hit, 0);
            if (!(depth >= -margin)) {
                return 0;
            }
            crossing = depth > margin ? crossing : DOUBT;
        }
        return crossing;
    }

    private double along(double[] directions, int at, double[] points, int point, int from) {
        double sum = 0;
        for (int axis = 0; axis < d; axis++) {
            sum += directions[at + axis] * (points[d * point + axis] - coordinates[d * from + axis]);
        }
        return sum;
    }

    private double[] fences(int facet) {
        double[] own = fences.get(facet);
        if (own == null) {
            own = sizes[facet] > 0 ? findFences(facet) : new double[0];
            fences.set(facet, own);
        }
        return own;
    }

    /**
     * Returns the unit gradients of the barycentric coordinates, from a QR factoring of the edges. Each is exact for a facet
     * within noise of this one, however thin that is.
     */
    private double[] findFences(int facet) {
        double[][] frame = new double[d - 1][d];
        double[][] edges = new double[d - 1][d];
        for (int i = 0; i < d - 1; i++) {
            for (int axis = 0; axis < d; axis++) {
                edges[i][axis] =
                        coordinates[d * indices[d * facet + i + 1] + axis] - coordinates[d * indices[d * facet] + axis];
            }
            frame[i] = Vectors.normalize(Vectors.reject(Vectors.reject(edges[i].clone(), frame), frame));
        }
        double[] all = new double[d * d];
        for (int corner = 0; corner < d; corner++) {
            double[] gradient = new double[d];
            for (int i = Math.max(corner - 1, 0); i < d - 1; i++) {
                double rise = (corner == 0 ? -1 : corner == i + 1 ? 1 : 0) - Vectors.dot(gradient, edges[i]);
                Vectors.addTo(gradient, rise / Vectors.dot(frame[i], edges[i]), frame[i]);
            }
            if (!(Vectors.norm(gradient) * span(facet) < 4 / NOISE)) {
                return new double[0];
            }
            System.arraycopy(Vectors.normalize(gradient), 0, all, d * corner, d);
        }
        return all;
    }
}
