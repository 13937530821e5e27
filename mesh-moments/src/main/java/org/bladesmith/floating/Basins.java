package org.bladesmith.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.cells.Facets;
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

    /** A recess above the waterline that holds less than this share of the displacement is a dent, and no opening. */
    private static final double DENT = 0.1;

    /** A skin's new corners are rounded, which far from the origin changes its volume by up to this share. */
    private static final double SAME = 1e-7;

    /** A facet that shows less than this share of its size from above does not tell whether it faces up or down. */
    private static final double SLIVER = 1e-7;

    private record Basin(int lowestVertex, double brim, IntList facets, double volume) {}

    private final Tank outside;
    private final Solid skin;
    private final Facets mesh;
    private final int d;
    private final double[] up;
    private final double[] coordinates;
    private final int[] indices;
    private final SumKernel wetCone;

    /** By the height of their brims. */
    private final List<Basin> dry = new ArrayList<>();

    /** The low points that face down. */
    private final BitSet keels = new BitSet();

    private double largestVolume;

    /**
     * Finds the basins that matter, and that stay dry when the upright hull displaces a volume.
     *
     * @param skin what {@link #skin} gives for the hull
     */
    Basins(Tank outside, Solid skin, double volume) {
        this.outside = outside;
        this.skin = skin;
        d = outside.dimension();
        up = new double[d];
        up[d - 1] = 1;
        coordinates = skin.boundary().coordinates();
        indices = skin.boundary().indices();
        mesh = new Facets(d, coordinates, indices);
        wetCone = Summand.WET_CONE_AND_GAP.kernel(d);
        largestVolume = outside.capacity();
        if (findLowPoints()) {
            findBasins();
            double flooded =
                    outside.atVolume(up, Math.min(volume, largestVolume)).level();
            dry.removeIf(basin -> height(basin.lowestVertex) >= flooded && basin.volume < DENT * volume);
            dropSwamped(volume);
        }
    }

    /** Returns a hull with nothing buried in its boundary, so that planks which overlap have one inside. */
    static Solid skin(Solid hull) {
        if (hull.overlap().isEmpty()
                || hull.boundaryMagnitude()
                        >= (1 - GAIN) * Moments.of(hull.boundary()).magnitude()) {
            return hull;
        }
        try {
            Solid skin = Tank.direct(hull.exposed(), Overlaps.SUM).solid();
            return Math.abs(skin.moments().magnitude() / hull.moments().magnitude() - 1) <= SAME ? skin : hull;
        } catch (InvalidMeshException tangled) {
            return hull;
        }
    }

    /** Returns the hull with its dry basins as openings. The facets of the skin keep their numbers. */
    Tank hull() {
        if (dry.isEmpty()) {
            return outside;
        }
        BitSet pools = new BitSet();
        BitSet wetted = new BitSet();
        for (Basin basin : dry) {
            for (int facet : basin.facets.toArray()) {
                wetted.set(facet);
                IntStream.of(mesh.vertices(facet))
                        .filter(vertex -> height(vertex) < basin.brim)
                        .forEach(pools::set);
            }
        }
        BitSet beyond = (BitSet) keels.clone();
        IntStream.of(indices).filter(vertex -> height(vertex) < dry.get(0).brim).forEach(beyond::set);
        BitSet inside = Catchment.of(mesh, new Buckets(indices, mesh.vertexCount()), pools, beyond);
        // The caps of a hull that was closed only fill the seams of its skin.
        int lids = outside.solid().capCount() == 0 ? 0 : skin.capCount();
        int[] kept = Arrays.copyOf(indices, indices.length - lids * d);
        for (int facet = 0; facet < kept.length / d; facet++) {
            if (wetted.get(facet) || IntStream.of(mesh.vertices(facet)).allMatch(inside::get)) {
                Arrays.fill(kept, facet * d, (facet + 1) * d, kept[facet * d]);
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
                double upward = mesh.normal(at / d)[d - 1];
                double least = SLIVER * Math.pow(mesh.diameter(mesh.vertices(at / d)), d - 1);
                (upward < -least ? keels : upward > least ? floors : unproven).set(low);
            }
        }
        unproven.andNot(keels);
        return !floors.isEmpty() || !unproven.isEmpty();
    }

    /** Works on the vertices' ranks by height, so that a patch's root in the partition is its lowest vertex. */
    private void findBasins() {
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
                    if (a != b && height(order[younger]) < brim) {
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
