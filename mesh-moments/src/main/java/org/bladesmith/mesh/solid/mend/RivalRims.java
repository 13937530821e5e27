package org.bladesmith.mesh.solid.mend;

import static org.bladesmith.mesh.solid.winding.WindingNumber.fraction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.solid.winding.Samples;
import org.bladesmith.mesh.solid.winding.WindingNumber;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Finds the openings that cannot be closed each by itself, because other rims have a say in the winding number there.
 * So it is with a panel of a skin, or with two rims that face each other. Rims in one plane add nothing to each other.
 */
final class RivalRims {
    /** How much the other rims may add to the winding number in an opening, on average. */
    private static final double MOST = 0.1;

    /** The weight of the rims of the same shell. If its openings outweigh it, as in a short tube, they have none. */
    private static final double OWN = 0.3;

    private static final int SAMPLES = 8;

    /** Rims lie in one plane up to this share of their size. */
    private static final double COPLANAR = 1e-4;

    /** A shell whose opening is this share of itself is a flat panel. Its own cap would only cancel it. */
    private static final double FLAT = 1 - 1e-9;

    private RivalRims() {}

    /** Takes a cone over each opening. A rim that can be closed by itself claims nothing, so there is a second round. */
    static boolean[] of(List<Opening> openings, List<Facets> cones, Sheets sheets) {
        int[] shells = openings.stream()
                .mapToInt(opening -> sheets.joined(opening.facets[0]))
                .toArray();
        Buckets byShell = new Buckets(shells, IntStream.of(shells).max().orElse(0) + 1);
        double[] surfaces = sheets.joinedMagnitudes();
        boolean[] claimed = new boolean[shells.length];
        Arrays.fill(claimed, shells.length > 1);
        for (int round = 0, before = -1; round < 2; round++) {
            boolean[] rivals = new boolean[shells.length];
            IntStream.range(0, shells.length)
                    .forEach(i -> rivals[i] = claimed[i] || openings.get(i).cause == Flaw.Cause.BENT_HOLE);
            int[] everyone =
                    IntStream.range(0, shells.length).filter(i -> rivals[i]).toArray();
            if (everyone.length == before || everyone.length == 0) {
                break;
            }
            before = everyone.length;
            WindingNumber all = winding(cones, everyone);
            for (int shell = 0; shell < byShell.count(); shell++) {
                int[] members =
                        IntStream.of(byShell.get(shell)).filter(i -> rivals[i]).toArray();
                if (IntStream.of(members).noneMatch(i -> claimed[i])) {
                    continue;
                }
                double gaps = 0;
                double[] net = new double[cones.get(0).d];
                for (int i : members) {
                    double[] gap = cones.get(i).normal(0, cones.get(i).count());
                    gaps += Vectors.norm(gap);
                    Vectors.addTo(net, 1, gap);
                }
                if (Vectors.norm(net) > FLAT * surfaces[shell]) {
                    continue;
                }
                WindingNumber own = winding(cones, members);
                for (int i : members) {
                    WindingNumber itself = members.length == 1 || gaps > surfaces[shell] ? own : winding(cones, i);
                    claimed[i] = claimed[i] && isClaimed(cones.get(i), all, own, itself);
                }
            }
        }
        return claimed;
    }

    private static WindingNumber winding(List<Facets> cones, int... members) {
        int[] indices = IntStream.of(members)
                .flatMap(i -> IntStream.of(cones.get(i).indices))
                .toArray();
        return new WindingNumber(new Facets(cones.get(0).d, cones.get(0).coordinates, indices));
    }

    private static boolean isClaimed(Facets cone, WindingNumber all, WindingNumber shell, WindingNumber itself) {
        Samples samples = new Samples(cone, magnitude -> magnitude);
        double step = COPLANAR * cone.reach(cone.indices);
        double sum = 0;
        for (int i = 0; i < SAMPLES && sum <= MOST * SAMPLES && samples.total() > 0; i++) {
            Samples.Sample sample = samples.next();
            double both = 0;
            for (double[] point : List.of(sample.at(step), sample.at(-step))) {
                double own = shell.at(point);
                both += fraction(all.at(point) - own) + (itself == shell ? 0 : OWN * fraction(own - itself.at(point)));
            }
            sum += Math.abs(both) / 2;
        }
        return sum > MOST * SAMPLES;
    }
}
