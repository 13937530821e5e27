package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.BoxTree;
import org.jspecify.annotations.Nullable;

/**
 * Tells bodies from cavities, and finds the shells to turn. It goes from large shells to small ones: a shell is turned
 * with the one around it, and if it then faces inward outside all material, it is a body inside out.
 */
final class Nesting {
    private final List<Shell> bySize;
    private final @Nullable Interior[] interiors;
    private final BoxTree tree;

    private Nesting(List<Shell> shells) {
        bySize = new ArrayList<>(shells);
        bySize.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.inside().weight())));
        interiors = new Interior[shells.size()];
        int d = shells.get(0).cells().d;
        double[] boxes = BoxTree.emptyBoxes(d, shells.size());
        for (int rank = 0; rank < shells.size(); rank++) {
            BoxTree.include(d, boxes, rank, bySize.get(rank).cells().min, 0);
            BoxTree.include(d, boxes, rank, bySize.get(rank).cells().max, 0);
        }
        tree = new BoxTree(d, boxes);
    }

    /** Decides about each shell. If all face outward, there is nothing to test. */
    static void resolve(List<Shell> shells) {
        for (Shell shell : shells) {
            if (!facesOutward(shell)) {
                Nesting nesting = new Nesting(shells);
                for (int rank = 0; rank < shells.size(); rank++) {
                    nesting.place(rank);
                }
                return;
            }
        }
    }

    private static boolean facesOutward(Shell shell) {
        return (shell.inside().weight() > 0) != shell.turned;
    }

    private void place(int rank) {
        Shell shell = bySize.get(rank);
        int[] larger = IntStream.of(tree.meeting(shell.cells().min, shell.cells().max))
                .filter(other -> other < rank)
                .sorted()
                .toArray();
        if (facesOutward(shell) && IntStream.of(larger).noneMatch(other -> bySize.get(other).turned)) {
            return;
        }
        Surroundings around = new Surroundings(shell, larger);
        Shell parent = around.parent;
        // A shell that had facets both ways was not mirrored as a whole, so an inward shell in it is right as it is.
        shell.turned = parent != null && parent.turned && (facesOutward(shell) || !parent.hadFlips);
        if (facesOutward(shell)) {
            return;
        }
        Shell body = around.material();
        if (body != null) {
            shell.body = body;
        } else {
            shell.turned = !shell.turned;
            shell.insideOut = shell.turned;
        }
    }

    private int winding(int rank, double[] point) {
        Shell shell = bySize.get(rank);
        if (!shell.boxHolds(point)) {
            return 0;
        }
        Interior interior = interiors[rank];
        if (interior == null) {
            interior = new Interior(shell.facets());
            interiors[rank] = interior;
        }
        return shell.turned ? -interior.winding(point) : interior.winding(point);
    }

    /** Where a shell's probes lie among larger shells. */
    private final class Surroundings {
        /** The smallest shell around it. */
        private @Nullable Shell parent;

        /** The smallest outward shell around any probe. */
        private @Nullable Shell nearestBody;

        private final int[] layers;

        /** How many probes count as the shell. One that is mostly open is a piece of whatever it reaches into. */
        private final int quorum;

        Surroundings(Shell shell, int[] larger) {
            List<double[]> probes = larger.length == 0
                    ? List.of()
                    : Interior.probes(shell, shell.inside().weight() / shell.surface());
            layers = new int[probes.size()];
            quorum = probes.isEmpty() || Mender.isTooOpen(shell.gap, shell.surface()) ? 1 : probes.size();
            for (int rank : larger) {
                Shell other = bySize.get(rank);
                int inside = 0;
                for (int i = 0; i < layers.length; i++) {
                    int winding = winding(rank, probes.get(i));
                    layers[i] += winding;
                    inside += winding == 0 ? 0 : 1;
                }
                parent = inside >= quorum ? other : parent;
                nearestBody = inside > 0 && facesOutward(other) ? other : nearestBody;
            }
        }

        /** Returns the body whose material the shell lies in, if it does. It may span bodies that touch. */
        @Nullable
        Shell material() {
            if (parent != null && facesOutward(parent)) {
                return parent;
            }
            return IntStream.of(layers).filter(layer -> layer > 0).count() >= quorum ? nearestBody : null;
        }
    }
}
