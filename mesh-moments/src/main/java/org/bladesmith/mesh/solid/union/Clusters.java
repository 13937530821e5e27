package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bladesmith.mesh.solid.mend.Shell;

/** Parts shells wherever a slab across an axis, wider than a gap, passes between their boxes. Each cluster is then a problem by itself. */
final class Clusters {
    /** Cutting again after each cut could take quadratic time, and shells that stay together are only slower. */
    private static final int ROUNDS = 9;

    private Clusters() {}

    static List<List<Shell>> of(List<Shell> shells, double gap) {
        List<List<Shell>> clusters = new ArrayList<>();
        if (!shells.isEmpty()) {
            cut(shells, gap, 0, clusters);
        }
        return clusters;
    }

    private static void cut(List<Shell> shells, double gap, int round, List<List<Shell>> clusters) {
        if (shells.size() == 1 || round == ROUNDS) {
            List<Shell> inOrder = new ArrayList<>(shells);
            if (inOrder.size() > 1) {
                inOrder.sort(Comparator.comparingInt(shell -> shell.member(0)));
            }
            clusters.add(inOrder);
            return;
        }
        int axis = round % shells.get(0).cells().d;
        List<Shell> sorted = new ArrayList<>(shells);
        sorted.sort(Comparator.comparingDouble(shell -> shell.cells().min[axis]));
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 0, from = 0; i < sorted.size(); i++) {
            reach = Math.max(reach, sorted.get(i).cells().max[axis]);
            if (i + 1 == sorted.size() || sorted.get(i + 1).cells().min[axis] > reach + gap) {
                cut(sorted.subList(from, i + 1), gap, round + 1, clusters);
                from = i + 1;
            }
        }
    }
}
