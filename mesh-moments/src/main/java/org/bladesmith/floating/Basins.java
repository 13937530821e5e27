package org.bladesmith.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.formula.Summand;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

/**
 * Keeps the water out of a boat whose skin has a thickness. Its mesh is closed, and a cut would put water inside it, at
 * the level of the water outside. So the facets of its inside are taken out, which leaves a hull with an opening.
 *
 * <p>Let the level rise over the upright mesh. Wet patches appear at its low points, grow, and meet. A patch whose wet
 * facets enclose a negative volume holds a pool, and the level at which it meets an older patch is its brim.
 * Pools in a sealed cavity are left alone, since that is filled as a whole.
 */
final class Basins {
    /** A hull that gains less than this share by closing its basins had them closed already, by another of its bodies. */
    private static final double GAIN = 1e-9;

    private record Basin(int lowestVertex, double brim, IntList facets, double volume) {}

    private final Tank outside;
    private final Complex mesh;
    private final int d;
    private final double[] up;
    private final double[] coordinates;
    private final int[] indices;
    private final SumKernel wetCone;

    /** By the height of their brims. */
    private final List<Basin> dry = new ArrayList<>();

    private double largestVolume;

    /** Finds the basins that reach under the water, and that stay dry when the upright hull displaces a volume. */
    Basins(Tank outside, double volume) {
        this.outside = outside;
        mesh = outside.solid().boundary();
        d = mesh.dimension();
        up = new double[d];
        up[d - 1] = 1;
        coordinates = mesh.coordinates();
        indices = mesh.indices();
        wetCone = Summand.WET_CONE_AND_GAP.kernel(d);
        largestVolume = outside.capacity();
        double flooded = outside.atVolume(up, Math.min(volume, largestVolume)).level();
        if (hasFloorUnder(flooded)) {
            findBasins(flooded);
            dropSwamped(volume);
        }
    }

    /** Returns the hull with its dry basins as openings. Its facets keep their numbers. */
    Tank hull() {
        if (dry.isEmpty()) {
            return outside;
        }
        Solid solid = outside.solid();
        int[] kept = Arrays.copyOf(indices, indices.length - solid.capCount() * d);
        for (Basin basin : dry) {
            for (int facet : basin.facets.toArray()) {
                if (facet * d < kept.length) {
                    Arrays.fill(kept, facet * d, (facet + 1) * d, kept[facet * d]);
                }
            }
        }
        Tank hull = Tank.of(
                Tank.direct(Complex.wrap(d, d - 1, coordinates, kept)).solid().filled());
        return hull.capacity() > outside.capacity() * (1 + GAIN) ? hull : outside;
    }

    /** Returns the most that a hull could displace for which no basin stays dry: under water, or down to a brim. */
    double largestVolume() {
        return largestVolume;
    }

    /** Tells quickly whether a facet that faces up has a corner under a level, and no neighbour of that is lower. */
    private boolean hasFloorUnder(double level) {
        boolean[] drains = new boolean[coordinates.length / d];
        for (int at = 0; at < indices.length; at += d) {
            double lowest = height(indices[lowestCorner(at)]);
            for (int i = at; i < at + d; i++) {
                drains[indices[i]] |= height(indices[i]) > lowest;
            }
        }
        for (int at = 0; at < indices.length; at += d) {
            int vertex = indices[lowestCorner(at)];
            if (!drains[vertex] && height(vertex) < level && wet(vertex, new int[] {at / d}, level)[1] < 0) {
                return true;
            }
        }
        return false;
    }

    /** Works on the vertices' ranks by height, so that a patch's root in the partition is its lowest vertex. */
    private void findBasins(double level) {
        int count = coordinates.length / d;
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(this::height))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] ranks = new int[count];
        IntStream.range(0, count).forEach(rank -> ranks[order[rank]] = rank);
        Buckets corners = new Buckets(indices, count);
        Partition patches = new Partition(count);
        int[] ring = IntStream.range(0, count).toArray();
        for (int rank = 0; rank < count; rank++) {
            double brim = height(order[rank]);
            for (int corner : corners.get(order[rank])) {
                for (int i = corner / d * d; i < (corner / d + 1) * d; i++) {
                    int a = patches.root(Math.min(rank, ranks[indices[i]]));
                    int b = patches.root(rank);
                    int younger = Math.max(a, b);
                    if (a != b && height(order[younger]) < Math.min(level, brim)) {
                        IntList facets = facetsUnder(brim, order[younger], ring, corners);
                        double volume = -wet(order[younger], facets.toArray(), brim)[0];
                        if (volume > 0) {
                            dry.removeIf(inner -> patches.root(ranks[inner.lowestVertex]) == younger);
                            dry.add(new Basin(order[younger], brim, facets, volume));
                        }
                    }
                    join(patches, a, b, ring, order);
                }
            }
        }
        double top = height(order[count - 1]);
        Map<Integer, Boolean> cavities = new HashMap<>();
        dry.removeIf(basin -> cavities.computeIfAbsent(
                order[patches.root(ranks[basin.lowestVertex])],
                shell -> wet(shell, facetsUnder(top, shell, ring, corners).toArray(), top)[0] < 0));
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

    private IntList facetsUnder(double level, int firstVertex, int[] ring, Buckets corners) {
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
        return facets;
    }

    /** Gives up the lowest brim for as long as the hull, sunk to there, would still not carry its load. */
    private void dropSwamped(double volume) {
        int swamped = 0;
        double held = dry.stream().mapToDouble(Basin::volume).sum();
        for (Basin lowest : dry) {
            double displaced = outside.volumeAt(up, lowest.brim);
            if (displaced + held > largestVolume || displaced + held >= volume) {
                for (Basin basin : dry.subList(swamped, dry.size())) {
                    displaced -= wet(basin.lowestVertex, basin.facets.toArray(), lowest.brim)[0];
                }
                largestVolume = Math.max(largestVolume, displaced);
                if (displaced >= volume) {
                    break;
                }
            }
            held -= lowest.volume;
            swamped++;
        }
        dry.subList(0, swamped).clear();
    }

    /** Returns what some facets add to the volume under a level and to the waterplane. The anchor is a vertex nearby. */
    private double[] wet(int anchor, int[] facets, double level) {
        double[] shared = Arrays.copyOf(Arrays.copyOfRange(coordinates, anchor * d, (anchor + 1) * d), 3 * d);
        shared[2 * d - 1] = level - height(anchor);
        shared[3 * d - 1] = 1;
        double[] totals = new double[2];
        for (int facet : facets) {
            wetCone.add(shared, coordinates, indices, facet, facet + 1, totals);
        }
        return totals;
    }

    /** Returns where in the indices the lowest corner is, of the facet that starts at {@code at}. */
    private int lowestCorner(int at) {
        int lowest = at;
        for (int i = at + 1; i < at + d; i++) {
            lowest = height(indices[i]) < height(indices[lowest]) ? i : lowest;
        }
        return lowest;
    }

    private double height(int vertex) {
        return coordinates[vertex * d + d - 1] + 0.0;
    }
}
