package org.bladesmith.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cut.Pools;
import org.bladesmith.mesh.cut.Pools.Pool;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Keeps the water out of a boat whose skin has a thickness. Its mesh is closed, and a cut would put water inside it, at
 * the level of the water outside. So the facets of its inside are taken out, which leaves a hull with an opening.
 * Pools in a sealed cavity are left alone, since that is filled as a whole.
 */
final class Basins {
    /** A hull that gains less than this share by closing its basins had them closed already, by another of its bodies. */
    private static final double GAIN = 1e-9;

    /** A recess above the waterline that holds less than this share of the displacement is a well, and no opening. */
    private static final double WELL = 0.1;

    private final Tank outside;
    private final Solid skin;
    private final Facets mesh;
    private final int d;
    private final double[] up;
    private final Pools pools;

    /** By the height of their brims. */
    private final List<Pool> dry;

    /** Each stays dry while its rim is above the water, and then fills without sinking the hull. */
    private final List<Pool> wells = new ArrayList<>();

    private double largestVolume;

    /**
     * Finds the basins that matter, and that stay dry when the upright hull displaces a volume.
     *
     * @param skin the hull, {@linkplain Solid#united united}
     */
    Basins(Tank outside, Solid skin, double[] up, double volume) {
        this.outside = outside;
        this.skin = skin;
        this.up = up;
        d = outside.dimension();
        mesh = new Facets(d, skin.boundary().coordinates(), skin.boundary().indices());
        pools = new Pools(mesh, up);
        dry = new ArrayList<>(pools.open);
        largestVolume = outside.capacity();
        if (!dry.isEmpty()) {
            double flooded =
                    outside.atVolume(up, Math.min(volume, largestVolume)).level();
            Predicate<Pool> isWell =
                    basin -> pools.height(basin.lowestVertex()) >= flooded && basin.volume() < WELL * volume;
            dry.stream()
                    .filter(isWell)
                    .filter(well -> well.volume() > GAIN * volume)
                    .forEach(wells::add);
            dry.removeIf(isWell);
            dropSwamped(volume);
        }
    }

    /** Returns the wells that a position has water in, but whose rims may be above it once that water is gone. */
    List<Pool> doubtfulWells(Position at) {
        double level = at.displaced.level();
        return wells.stream()
                .filter(well -> lowest(well, at, false) < level
                        && lowest(well, at, true) > level - 4 * well.volume() / at.displaced.freeSurfaceArea())
                .toList();
    }

    /** Returns the lowest level, at some attitude, of a pool's rim or else of its floor. */
    double lowest(Pool pool, Position at, boolean rim) {
        return IntStream.of(pool.facets())
                .flatMap(facet -> IntStream.of(mesh.vertices(facet)))
                .filter(vertex -> (pools.height(vertex) >= pool.brim()) == rim)
                .mapToDouble(vertex -> Vectors.dot(at.up, mesh.position(vertex)))
                .min()
                .orElseThrow();
    }

    /** Returns the hull with its dry basins and some wells as openings. The facets of the skin keep their numbers. */
    Tank hull(List<Pool> dryWells) {
        List<Pool> closed = Stream.concat(dry.stream(), dryWells.stream())
                .sorted(Comparator.comparingDouble(Pool::brim))
                .toList();
        if (closed.isEmpty()) {
            return outside;
        }
        BitSet floors = new BitSet();
        int[] indices = mesh.indices;
        BitSet wetted = new BitSet();
        for (Pool basin : closed) {
            for (int facet : basin.facets()) {
                wetted.set(facet);
                IntStream.of(mesh.vertices(facet))
                        .filter(vertex -> pools.height(vertex) < basin.brim())
                        .forEach(floors::set);
            }
        }
        BitSet beyond = (BitSet) pools.keels.clone();
        IntStream.of(indices)
                .filter(vertex -> pools.height(vertex) < closed.get(0).brim())
                .forEach(beyond::set);
        BitSet inside = Catchment.of(mesh, pools, up, floors, beyond);
        // The caps of a hull that was closed only fill the seams of its skin.
        int lids = outside.solid().capCount() == 0 ? 0 : skin.capCount();
        int[] kept = Arrays.copyOf(indices, indices.length - lids * d);
        for (int facet = 0; facet < kept.length / d; facet++) {
            if (wetted.get(facet) || IntStream.of(mesh.vertices(facet)).allMatch(inside::get)) {
                Arrays.fill(kept, facet * d, (facet + 1) * d, kept[facet * d]);
            }
        }
        Tank hull = Tank.of(Tank.direct(Complex.wrap(d, d - 1, mesh.coordinates, kept))
                .solid()
                .filled());
        return hull.capacity() > outside.capacity() * (1 + GAIN) ? hull : outside;
    }

    /** Returns the most that a hull could displace for which no basin stays dry: under water, or down to a brim. */
    double largestVolume() {
        return largestVolume;
    }

    /** Gives up the lowest brim for as long as the hull, sunk to there, would still not carry its load. */
    private void dropSwamped(double volume) {
        int swamped = 0;
        double held = dry.stream().mapToDouble(Pool::volume).sum();
        for (Pool lowest : dry) {
            double displaced = outside.volumeAt(up, lowest.brim());
            if (displaced + held > largestVolume || displaced + held >= volume) {
                for (Pool basin : dry.subList(swamped, dry.size())) {
                    displaced -= pools.wet(basin.lowestVertex(), basin.facets(), lowest.brim());
                }
                largestVolume = Math.max(largestVolume, displaced);
                if (displaced >= volume) {
                    break;
                }
            }
            held -= lowest.volume();
            swamped++;
        }
        dry.subList(0, swamped).clear();
    }
}
