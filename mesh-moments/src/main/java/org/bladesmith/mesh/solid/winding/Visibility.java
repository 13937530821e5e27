package org.bladesmith.mesh.solid.winding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.RayCaster;
import org.bladesmith.mesh.solid.winding.Samples.Sample;
import org.bladesmith.mesh.tools.Vectors;

/** Finds the panels whose backs, and not their fronts, can be seen from outside. */
public final class Visibility {
    private static final int MOST_RAYS = 96;

    /** A side wins once its lead is this many times what chance would give it. */
    private static final double CLEAR = 2.5;

    /** Where over this share of what can be seen faces each way, the file's directions say nothing. */
    private static final double MIXED = 0.15;

    private final Facets facets;
    private final int d;
    private final RayCaster rays;

    /** One facet at a time, sheared so that a ray runs along the last axis. */
    private final Facets sheared;

    private int hits;

    public Visibility(Facets facets) {
        this.facets = facets;
        this.d = facets.d;
        this.rays = new RayCaster(facets);
        this.sheared = new Facets(d, new double[d * d], IntStream.range(0, d).toArray());
    }

    /**
     * Tells which panels to turn. One that shows neither side more is turned if most others are. If those face both
     * ways, its front is the side from which the outside lies behind an even number of facets.
     */
    public boolean[] backward(List<int[]> panels) {
        List<Samples> samples = panels.stream()
                .map(panel -> new Samples(facets, panel, magnitude -> magnitude))
                .toList();
        int[] sides = samples.stream().mapToInt(panel -> side(panel, 1)).toArray();
        double[] seen = new double[3];
        for (int i = 0; i < sides.length; i++) {
            seen[1 + sides[i]] += samples.get(i).total();
        }
        boolean mixed = Math.min(seen[0], seen[2]) > MIXED * (seen[0] + seen[2]);
        boolean[] backward = new boolean[sides.length];
        for (int i = 0; i < sides.length; i++) {
            int side = sides[i] == 0 && mixed ? side(samples.get(i), Integer.MAX_VALUE) : sides[i];
            backward[i] = side == 0 ? seen[0] > seen[2] : side < 0;
        }
        return backward;
    }

    /** Returns 1 or -1 as more rays from the front or from the back meet an even number of facets, up to a limit. */
    private int side(Samples panel, int limit) {
        for (int ray = 0, lead = 0, decisive = 0; ray < MOST_RAYS && panel.total() > 0; ray++) {
            Sample sample = panel.next();
            double[] way = new double[d];
            Arrays.setAll(way, axis -> panel.random.nextGaussian());
            Vectors.addTo(Vectors.normalize(way), 1, sample.normal());
            int vote = hits(sample, way, -1, limit) % 2 - hits(sample, way, 1, limit) % 2;
            lead += vote;
            decisive += Math.abs(vote);
            if (Math.abs(lead) > CLEAR * Math.sqrt(decisive)) {
                return Integer.signum(lead);
            }
        }
        return 0;
    }

    private int hits(Sample from, double[] line, int sense, int limit) {
        double[] way = new double[d];
        Vectors.addTo(way, sense / Vectors.norm(line), line);
        double[] start = from.point();
        double[] origin = new double[d];
        hits = 0;
        rays.cast(start, way, Long.MAX_VALUE, facet -> {
            for (int corner = 0; corner < d; corner++) {
                int at = d * facets.indices[d * facet + corner];
                double along = (facets.coordinates[at + d - 1] - start[d - 1]) / way[d - 1];
                for (int axis = 0; axis < d - 1; axis++) {
                    sheared.coordinates[d * corner + axis] =
                            facets.coordinates[at + axis] - start[axis] - along * way[axis];
                }
                sheared.coordinates[d * corner + d - 1] = along;
            }
            hits += facet == from.facet() ? 0 : Math.abs(sheared.crossing(origin, 0));
            return hits < limit ? Double.POSITIVE_INFINITY : -1;
        });
        return Math.min(hits, limit);
    }
}
