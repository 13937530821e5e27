package org.bladesmith.mesh.solid.union;

import java.util.List;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.mend.Flaw;
import org.bladesmith.mesh.solid.mend.Flaw.Cause;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.split.Layered;
import org.bladesmith.mesh.solid.split.Layers;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Says what was wrong with a cluster: where, and by how much. */
final class ClusterFlaws {

    private final Cluster cluster;
    private final Layered arrangement;

    /** The input's facets that have material in front of them, and those that have less than none. */
    private final IntList buried = new IntList();

    private final IntList backward = new IntList();

    /** The least and the greatest winding number in front of the shell that was scanned last. */
    private int least;

    private int greatest;

    /** Whether shells cross or coincide. To lie wholly inside another is what a cavity does under even-odd. */
    private boolean crossing;

    private ClusterFlaws(Cluster cluster, Layered arrangement) {
        this.cluster = cluster;
        this.arrangement = arrangement;
    }

    /** Adds the flaws of a cluster, however small. Returns what adding up its shells would count too often. */
    static double addFlaws(Cluster cluster, FillRule rule, List<Flaw> flaws) {
        return cluster.arrangement == null ? 0 : new ClusterFlaws(cluster, cluster.arrangement).add(rule, flaws);
    }

    private double add(FillRule rule, List<Flaw> flaws) {
        double nested = 0;
        for (int i = 0; i < cluster.shells.size(); i++) {
            Shell shell = cluster.shells.get(i);
            int before = buried.size();
            scan(i);
            crossing |= least < greatest;
            if (least > 0 && rule == FillRule.UNION) {
                buried.truncate(before);
                nested += cluster.own(i).inside().weight();
                if (shell.body() == shell && !cluster.isSliver(shell)) {
                    flaws.add(flaw(
                            Cause.NESTED,
                            cluster.own(i),
                            cluster.own(i).inside().weight(),
                            shell.given()));
                }
            }
            Envelope lobes = cluster.lobes[i];
            if (lobes != null) {
                addCrossedRing(shell, lobes, flaws);
            }
        }
        if (arrangement.least < 0 && rule == FillRule.UNION) {
            Envelope region = cluster.region(FillRule.BACKWARD);
            double size = region.inside().weight();
            if (size > cluster.gap * region.magnitude()) {
                flaws.add(flaw(Cause.BACKWARD, region, size, backward.toSet()));
            }
        }
        if (arrangement.greatest < 2) {
            return 0;
        }
        Envelope region = cluster.region(rule.surplus());
        double overlap = region.inside().weight();
        if ((crossing || rule == FillRule.UNION) && overlap > Math.max(nested, 0) + cluster.gap * region.magnitude()) {
            Cause cause = rule == FillRule.UNION ? Cause.OVERLAP : Cause.EVEN_OVERLAP;
            flaws.add(flaw(cause, region, overlap - nested, buried.toSet()));
        }
        return overlap > cluster.gap * region.magnitude() ? overlap : 0;
    }

    private void scan(int number) {
        Shell shell = cluster.shells.get(number);
        least = Integer.MAX_VALUE;
        greatest = Integer.MIN_VALUE;
        int first = cluster.starts[number];
        int given = cluster.lobes[number] == null ? shell.givenCount() : 0;
        for (int facet = first; facet < cluster.starts[number + 1]; facet++) {
            scan(facet, facet - first < given ? shell.member(facet - first) : -1);
        }
    }

    private void scan(int facet, int input) {
        for (int part = arrangement.partCount(facet) - 1; part >= 0; part--) {
            long layers = arrangement.layers(facet, part);
            int front = Layers.front(layers);
            crossing |= Layers.back(layers) > front + 1;
            least = Math.min(least, front);
            greatest = Math.max(greatest, front);
            if (front != 0 && input >= 0) {
                (front > 0 ? buried : backward).add(input);
            }
        }
    }

    /** The magnitude is that of the lobes that were turned. Rounding alone can leave one as thin as a hair. */
    private void addCrossedRing(Shell ring, Envelope lobes, List<Flaw> flaws) {
        double turned =
                (Math.abs(lobes.inside().weight()) - Math.abs(ring.inside().weight())) / 2;
        if (turned > 4 * ring.rounding() + cluster.gap * ring.surface()) {
            flaws.add(new Flaw(Cause.LOBES, lobes.busiestCorner(), turned, ring.given()));
        }
    }

    /** The place is the region's centre if that lies in it, and else the centre of the facet nearest to that. */
    private static Flaw flaw(Cause cause, Envelope region, double magnitude, int[] facets) {
        double[] center = region.inside().center();
        double[] local = Vectors.difference(center, region.origin);
        if (!region.holds(local)) {
            Facets all = new Facets(region.cells.d, region.cells.coordinates, region.cells.indices);
            double nearest = Double.POSITIVE_INFINITY;
            for (int facet = 0; facet < all.count(); facet += 1 + all.count() / 10_000) {
                double distance = Vectors.norm(Vectors.difference(all.center(facet), local));
                center = distance < nearest ? region.placed(all.center(facet)) : center;
                nearest = Math.min(nearest, distance);
            }
        }
        for (int axis = 0; axis < center.length; axis++) {
            // What rounding leaves of a zero would only make the message harder to read.
            double width = region.cells.max[axis] - region.cells.min[axis];
            center[axis] = Math.abs(center[axis]) < 1e-9 * width ? 0 : center[axis];
        }
        return new Flaw(cause, center, magnitude, facets);
    }
}
