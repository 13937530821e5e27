package org.bladesmith.mesh.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Finds where fluid can stand in a closed, outward boundary.
 *
 * <p>Let the level rise over the mesh. Wet patches appear at its low points, grow, and meet. A patch whose wet facets
 * enclose a negative volume holds a pool, and the level at which it meets an older patch is its brim.
 */
public final class Pools {
    /** A facet that shows less than this share of its size from above does not tell whether it faces up or down. */
    private static final double SLIVER = 1e-7;

    /** A patch up to its brim. The volume includes whatever stands in the pool without touching it under the brim. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Pool(int lowestVertex, double brim, int[] facets, double volume) {}

    /** The basins, by the height of their brims. One that is part of a larger one, or of a cavity, is left out. */
    public final List<Pool> open = new ArrayList<>();

    /** The cavities. Their brims are above the mesh. */
    public final List<Pool> sealed = new ArrayList<>();

    /** A vertex of each point or level patch from which no facet falls, and those of them that face down. */
    final BitSet lowPoints = new BitSet();

    public final BitSet keels = new BitSet();

    final Facets mesh;
    private final int d;
    private final double[] up;
    private final double[] coordinates;
    private final int[] indices;
    private final double[] heights;
    private final SumKernel wetCone;

    /** The corners at each vertex; none where there is no pool. */
    public final Buckets corners;

    /** Takes a mesh on welded vertices, and a unit vector. */
    public Pools(Facets mesh, double[] up) {
        this.mesh = mesh;
        this.up = up;
        d = mesh.d;
        coordinates = mesh.coordinates;
        indices = mesh.indices;
        heights = new double[mesh.vertexCount()];
        Arrays.setAll(heights, vertex -> Vectors.dot(up, mesh.position(vertex)) + 0.0);
        wetCone = TankFormulasSums.WET_CONE_AND_GAP.kernel(d);
        boolean hasFloor = findLowPoints();
        corners = new Buckets(hasFloor ? indices : new int[0], heights.length);
        if (hasFloor) {
            sweep();
        }
    }

    public double height(int vertex) {
        return heights[vertex];
    }

    /** Returns what some facets add to the volume under a level. The anchor is a vertex nearby. */
    public double wet(int anchor, int[] facets, double level) {
        double[] shared = Arrays.copyOf(mesh.position(anchor), 3 * d);
        for (int axis = 0; axis < d; axis++) {
            shared[d + axis] = up[axis] * (level - height(anchor));
            shared[2 * d + axis] = up[axis];
        }
        double[] totals = new double[2];
        for (int facet : facets) {
            wetCone.add(shared, coordinates, indices, facet, facet + 1, totals);
        }
        return totals[0];
    }

    /** Finds the {@link #keels}, and tells whether any low point or level patch may be a floor instead. */
    private boolean findLowPoints() {
        Partition flats = new Partition(mesh.vertexCount());
        boolean[] falls = new boolean[mesh.vertexCount()];
        for (int at = 0; at < indices.length; at += d) {
            int lowest = indices[lowestCorner(at)];
            for (int i = at; i < at + d; i++) {
                if (height(indices[i]) > height(lowest)) {
                    falls[indices[i]] = true;
                } else {
                    flats.unite(lowest, indices[i]);
                }
            }
        }
        for (int vertex = 0; vertex < falls.length; vertex++) {
            falls[flats.root(vertex)] |= falls[vertex];
        }
        BitSet floors = new BitSet();
        BitSet unproven = new BitSet();
        for (int at = 0; at < indices.length; at += d) {
            int low = flats.root(indices[lowestCorner(at)]);
            if (!falls[low] && indices[at] != indices[at + 1]) {
                lowPoints.set(low);
                double upward = Vectors.dot(mesh.normal(at / d), up);
                double least = SLIVER * Math.pow(mesh.diameter(mesh.vertices(at / d)), d - 1);
                (upward < -least ? keels : upward > least ? floors : unproven).set(low);
            }
        }
        unproven.andNot(keels);
        return !floors.isEmpty() || !unproven.isEmpty();
    }

    /** Works on the vertices' ranks by height, so that a patch's root in the partition is its lowest vertex. */
    private void sweep() {
        int count = coordinates.length / d;
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(this::height))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] ranks = new int[count];
        IntStream.range(0, count).forEach(rank -> ranks[order[rank]] = rank);
        Partition patches = new Partition(count);
        int[] ring = IntStream.range(0, count).toArray();
        for (int rank = 0; rank < count; rank++) {
            double brim = height(order[rank]);
            for (int corner : corners.get(order[rank])) {
                for (int i = corner / d * d; i < (corner / d + 1) * d; i++) {
                    int a = patches.root(Math.min(rank, ranks[indices[i]]));
                    int b = patches.root(rank);
                    int younger = Math.max(a, b);
                    if (a != b && height(order[younger]) < brim) {
                        int[] facets = facetsUnder(brim, order[younger], ring);
                        double volume = -wet(order[younger], facets, brim);
                        if (volume > 0) {
                            open.removeIf(inner -> patches.root(ranks[inner.lowestVertex]) == younger);
                            open.add(new Pool(order[younger], brim, facets, volume));
                        }
                    }
                    join(patches, a, b, ring, order);
                }
            }
        }
        double top = Math.nextUp(height(order[count - 1]));
        BitSet cavities = new BitSet();
        for (int rank = 0; rank < count; rank++) {
            if (patches.root(rank) == rank) {
                int[] facets = facetsUnder(top, order[rank], ring);
                double volume = -wet(order[rank], facets, top);
                if (volume > 0) {
                    cavities.set(rank);
                    sealed.add(new Pool(order[rank], top, facets, volume));
                }
            }
        }
        open.removeIf(pool -> cavities.get(patches.root(ranks[pool.lowestVertex])));
    }

    /** Each patch's vertices are linked in a ring, and exchanging two links makes two rings one. */
    private static void join(Partition patches, int a, int b, int[] ring, int[] order) {
        if (a != b) {
            patches.unite(a, b);
            int next = ring[order[a]];
            ring[order[a]] = ring[order[b]];
            ring[order[b]] = next;
        }
    }

    private int[] facetsUnder(double level, int firstVertex, int[] ring) {
        IntList facets = new IntList();
        int vertex = firstVertex;
        do {
            for (int corner : corners.get(vertex)) {
                if (height(vertex) < level && lowestCorner(corner / d * d) == corner) {
                    facets.add(corner / d);
                }
            }
            vertex = ring[vertex];
        } while (vertex != firstVertex);
        return facets.toArray();
    }

    /** Returns where in the indices the lowest corner is, of the facet that starts at {@code at}. */
    int lowestCorner(int at) {
        int lowest = at;
        for (int i = at + 1; i < at + d; i++) {
            lowest = height(indices[i]) < height(indices[lowest]) ? i : lowest;
        }
        return lowest;
    }
}
