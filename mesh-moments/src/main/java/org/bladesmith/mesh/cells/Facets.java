package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.FacetFormulasSums;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Facets on welded vertices. A <em>corner</em> is a position in the indices: {@code facet * d + i}. */
public final class Facets {
    /** Stands for no corner. */
    public static final int NONE = -1;

    public final int d;
    public final double[] coordinates;
    public final int[] indices;

    /** Keeps the arrays, and may change the indices. */
    public Facets(int d, double[] coordinates, int[] indices) {
        this.d = d;
        this.coordinates = coordinates;
        this.indices = indices;
    }

    /** Returns the facets as cells on the same arrays, with their box. */
    public Cells toCells() {
        return new Cells(d, d - 1, coordinates, indices);
    }

    public int count() {
        return indices.length / d;
    }

    public int vertexCount() {
        return coordinates.length / d;
    }

    /** Tells whether a facet has a vertex twice, so that it has no extent and its ridges cancel. */
    public boolean isCollapsed(int facet) {
        for (int i = facet * d + 1; i < (facet + 1) * d; i++) {
            for (int j = facet * d; j < i; j++) {
                if (indices[i] == indices[j]) {
                    return true;
                }
            }
        }
        return false;
    }

    public void collapse(int facet, int vertex) {
        Arrays.fill(indices, facet * d, (facet + 1) * d, vertex);
    }

    /** Makes a facet face the other way. */
    public void turn(int facet) {
        int first = indices[facet * d];
        indices[facet * d] = indices[facet * d + 1];
        indices[facet * d + 1] = first;
    }

    /**
     * Writes the vertices of a facet, ascending, but for those at up to two corners.
     *
     * @return the sign with which taking the boundary, at {@code first} and then at {@code second}, gives that face
     */
    public int face(int facet, int first, int second, int[] face) {
        int swaps = 0;
        int size = 0;
        for (int corner = facet * d; corner < (facet + 1) * d; corner++) {
            if (corner == first || corner == second) {
                swaps += size + (corner == second && first > second ? 1 : 0);
                continue;
            }
            int at = size++;
            for (; at > 0 && face[at - 1] > indices[corner]; at--, swaps++) {
                face[at] = face[at - 1];
            }
            face[at] = indices[corner];
        }
        return swaps % 2 == 0 ? 1 : -1;
    }

    /** Returns a corner of the same facet, which so lies on the ridge opposite this one. */
    public int beside(int corner) {
        return corner % d == 0 ? corner + 1 : corner - 1;
    }

    public int[] vertices(int facet) {
        return Arrays.copyOfRange(indices, facet * d, (facet + 1) * d);
    }

    /** Returns the vertices of the ridges opposite some corners: each once, ascending. */
    public int[] ridgeVertices(int... uses) {
        IntList vertices = new IntList();
        for (int use : uses) {
            int first = use - use % d;
            for (int corner = first; corner < first + d; corner++) {
                if (corner != use) {
                    vertices.add(indices[corner]);
                }
            }
        }
        return vertices.toSet();
    }

    /** Returns the start or the end of the edge opposite a corner of a triangle, as the triangle runs. */
    public int edgeEnd(int use, boolean end) {
        return indices[use - use % 3 + (use + (end ? 2 : 1)) % 3];
    }

    /** Orders vertices by their first coordinate, then their second, and so on. No order of the input changes that. */
    public int compare(int vertex, int other) {
        for (int axis = 0; axis < d; axis++) {
            double x = coordinates[vertex * d + axis];
            double y = coordinates[other * d + axis];
            if (x != y) {
                return x < y ? -1 : 1;
            }
        }
        return 0;
    }

    /** Returns vertices in the order of {@link #compare}. */
    public int[] byPosition(int[] vertices) {
        return IntStream.of(vertices)
                .boxed()
                .sorted(this::compare)
                .mapToInt(vertex -> vertex)
                .toArray();
    }

    public double[] position(int vertex) {
        return Arrays.copyOfRange(coordinates, vertex * d, (vertex + 1) * d);
    }

    public double[] edge(int from, int to) {
        double[] edge = new double[d];
        for (int axis = 0; axis < d; axis++) {
            edge[axis] = coordinates[to * d + axis] - coordinates[from * d + axis];
        }
        return edge;
    }

    public double distance(int from, int to) {
        double square = 0;
        for (int axis = 0; axis < d; axis++) {
            double step = coordinates[to * d + axis] - coordinates[from * d + axis];
            square += step * step;
        }
        return Math.sqrt(square);
    }

    /** Returns the shortest way to a point from the flat through some vertices. */
    public double[] offset(double[] point, int... flat) {
        double[][] basis = new double[flat.length][d];
        for (int i = 1; i < flat.length; i++) {
            basis[i] = Vectors.normalize(Vectors.reject(edge(flat[0], flat[i]), basis));
        }
        return Vectors.reject(Vectors.difference(point, position(flat[0])), basis);
    }

    /** Returns some of the facets, on the same coordinates. */
    public Facets only(int... facets) {
        int[] chosen = new int[d * facets.length];
        Arrays.setAll(chosen, at -> indices[d * facets[at / d] + at % d]);
        return new Facets(d, coordinates, chosen);
    }

    /** Returns about how wide a facet is where it is narrowest. */
    public double width(int facet) {
        return magnitude(facet, facet + 1) / Math.pow(diameter(vertices(facet)), d - 2);
    }

    /** Returns how far the vertices reach from the first of them. */
    public double reach(int[] vertices) {
        double reach = 0;
        for (int vertex : vertices) {
            reach = Math.max(reach, distance(vertices[0], vertex));
        }
        return reach;
    }

    /** Returns the greatest distance among a few vertices. */
    public double diameter(int[] vertices) {
        double diameter = 0;
        for (int from = 0; from + 1 < vertices.length; from++) {
            diameter = Math.max(diameter, reach(Arrays.copyOfRange(vertices, from, vertices.length)));
        }
        return diameter;
    }

    /** Returns the mean of vertices, summed as offsets from the first so that a shared coordinate stays exact. */
    public double[] mean(int[] vertices) {
        double[] mean = position(vertices[0]);
        for (int axis = 0; axis < d; axis++) {
            double offset = 0;
            for (int vertex : vertices) {
                offset += coordinates[vertex * d + axis] - mean[axis];
            }
            mean[axis] += offset / vertices.length;
        }
        return mean;
    }

    /** Returns the centre of a facet. */
    public double[] center(int facet) {
        return mean(vertices(facet));
    }

    /** Returns the least of some facets' centres, in the sense of {@link #compare}. */
    public double[] leastCenter(int... facets) {
        return IntStream.of(facets)
                .mapToObj(facet -> mean(byPosition(vertices(facet))))
                .min(Arrays::compare)
                .orElseThrow();
    }

    /** Returns the magnitude of some of the facets. */
    public double magnitude(int[] facets) {
        double sum = 0;
        for (int facet : facets) {
            sum += magnitude(facet, facet + 1);
        }
        return sum;
    }

    /** Returns the magnitude of the facets {@code from} (inclusive) to {@code to} (exclusive). */
    public double magnitude(int from, int to) {
        double[] total = new double[1];
        FormulasSums.MAGNITUDE.kernel(d).add(coordinates, coordinates, indices, from, to, total);
        return total[0];
    }

    /** Returns the signed volume of the cones from an apex over some facets. */
    public double cones(double[] apex, int from, int to) {
        double[] totals = new double[MomentRow.length(d)];
        FormulasSums.CONE_MOMENTS.kernel(d).add(apex, coordinates, indices, from, to, totals);
        return totals[0];
    }

    /** Returns the length of the summed normals over the magnitude: 1 for facets in one plane that face one way. */
    public double flatness() {
        return Vectors.norm(normal(0, count())) / magnitude(0, count());
    }

    public double[] normal(int facet) {
        return normal(facet, facet + 1);
    }

    /** Returns the sum of the facets' outward normals, each as long as its facet is large. */
    public double[] normal(int from, int to) {
        double[] normal = new double[d];
        FacetFormulasSums.FACET_NORMAL.kernel(d).add(coordinates, coordinates, indices, from, to, normal);
        return normal;
    }

    /** Returns 1 if the ray from a point along the last axis leaves through a facet, -1 if it enters, else 0. */
    public int crossing(double[] point, int facet) {
        double[] cones = new double[d + 1];
        FacetFormulasSums.FACET_SIGHTING.kernel(d).add(point, coordinates, indices, facet, facet + 1, cones);
        double sign = Math.signum(cones[0]);
        for (double cone : cones) {
            if (!(cone * sign > 0)) {
                return 0;
            }
        }
        return (int) sign;
    }
}
