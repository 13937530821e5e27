package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.mesh.solid.mend.Flaw;
import org.bladesmith.mesh.solid.mend.Flaw.Cause;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.Blocks;

/** What is kept of one cluster, or of several, once their arrangements are thrown away. */
final class ClusterResult {
    /** An overlap of less than this share of the volume is not worth a word. */
    private static final double NOTABLE = 1e-6;

    final List<Envelope> envelopes = new ArrayList<>();
    final List<Flaw> flaws = new ArrayList<>();

    /** What each ring encloses whose lobes were turned. */
    final Map<Shell, Distribution> lobes = new HashMap<>();

    List<ClusterResult> clusters = List.of();
    double overlap;
    boolean clean = true;

    /** A clean cluster keeps its shells. Any other is replaced by the surface of its material. */
    static ClusterResult of(Cluster cluster, FillRule rule) {
        if (cluster.isClean()) {
            return asTheyAre(cluster.shells);
        }
        ClusterResult result = new ClusterResult();
        result.clean = false;
        // The two jobs only read the cluster, and write different fields.
        Blocks.runAll(2, 1, cluster.count() >= Blocks.LARGE, (job, end) -> {
            if (job == 0) {
                result.envelopes.add(cluster.surface().measured());
            } else {
                result.overlap = ClusterFlaws.addFlaws(cluster, rule, result.flaws);
            }
        });
        for (int i = 0; i < cluster.lobes.length; i++) {
            Envelope turned = cluster.lobes[i];
            if (turned != null) {
                result.lobes.put(cluster.shells.get(i), turned.inside());
            }
        }
        result.dropTrifles();
        return result;
    }

    static ClusterResult asTheyAre(List<Shell> shells) {
        ClusterResult result = new ClusterResult();
        shells.forEach(shell -> result.envelopes.add(Envelope.of(shell)));
        return result;
    }

    static ClusterResult of(ClusterResult... parts) {
        ClusterResult whole = new ClusterResult();
        whole.clusters = List.of(parts);
        for (ClusterResult part : parts) {
            whole.envelopes.addAll(part.envelopes);
            whole.flaws.addAll(part.flaws);
            whole.lobes.putAll(part.lobes);
            whole.overlap += part.overlap;
            whole.clean &= part.clean;
        }
        whole.dropTrifles();
        return whole;
    }

    /** Leaves out overlaps that, all together, are too small to mention. */
    private void dropTrifles() {
        if (flaws.isEmpty()) {
            return;
        }
        double volume = 0;
        for (Envelope envelope : envelopes) {
            volume += envelope.inside().weight();
        }
        Map<Cause, Double> totals = new EnumMap<>(Cause.class);
        for (Flaw flaw : flaws) {
            totals.merge(flaw.cause(), flaw.magnitude(), Double::sum);
        }
        totals.remove(Cause.NESTED);
        totals.remove(Cause.LOBES);
        double least = NOTABLE * volume;
        flaws.removeIf(flaw -> totals.getOrDefault(flaw.cause(), Double.POSITIVE_INFINITY) <= least);
    }
}
