package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest shell around each of many closed shells. They are placed from large to small, and a search tries
 * the latest first, so that each skin of an onion is compared with just the one before it. Where many boxes hold
 * a shell in vain, as in a bundle of rods that lie askew, a ray through all shells tells which are around it.
 */
final class Enclosures {
    /** A shell's box may stick out of that around it by this part of its size, as where they touch. */
    private static final double SLACK = 1e-5;

    /** So many boxes are tried before a ray is cast. */
    private static final int TRIES = 16;

    /** The shells' numbers, from large to small. A shell's position here is its <em>rank</em>. */
    final int[] bySize;

    private final int d;
    private final List<Cells> shells;
    private final @Nullable Interior[] interiors;

    /** A tree whose points are the shells' boxes, by rank, so that boxes of one centre are still sorted by size. */
    private final BoxTree tree;

    private final double[] points;
    private final int[] leafOf;

    /** The greatest rank placed so far under each node, or -1. */
    private final int[] latest;

    private int placed;
    private int tries;

    /** All shells as one, by rank, and the rank of each facet. */
    private @Nullable Interior all;

    private final IntList rankOf = new IntList();

    Enclosures(List<Cells> shells, double[] volumes) {
        this.d = shells.get(0).d;
        this.shells = shells;
        this.interiors = new Interior[volumes.length];
        this.bySize = IntStream.range(0, volumes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(volumes[shell])))
                .mapToInt(shell -> shell)
                .toArray();
        double[] boxes = new double[2 * d * volumes.length];
        for (int rank = 0; rank < bySize.length; rank++) {
            System.arraycopy(shells.get(bySize[rank]).min, 0, boxes, 2 * d * rank, d);
            System.arraycopy(shells.get(bySize[rank]).max, 0, boxes, 2 * d * rank + d, d);
        }
        points = BoxTree.boxesOf(2 * d, boxes, IntStream.range(0, bySize.length).toArray(), 1);
        tree = new BoxTree(2 * d, points);
        latest = new int[tree.nodeCount()];
        Arrays.fill(latest, -1);
        leafOf = new int[bySize.length];
        for (int leaf = tree.nodeCount() / 2; leaf < tree.nodeCount(); leaf++) {
            for (int at = tree.from(leaf); at < tree.to(leaf); at++) {
                leafOf[tree.item(at)] = leaf;
            }
        }
    }

    /** Places the next shell of {@link #bySize}, given points inside it. Returns the smallest around them all, or -1. */
    int place(List<double[]> probes) {
        Cells shell = shells.get(bySize[placed]);
        double slack = SLACK * Vectors.largest(Vectors.difference(shell.max, shell.min));
        double[] box = new double[2 * d];
        Arrays.setAll(box, at -> at < d ? shell.min[at] + slack : shell.max[at - d] - slack);
        tries = 0;
        int rank = search(1, box, probes, -1);
        int[] around = tries > TRIES ? around(probes.get(0), placed) : new int[0];
        for (int i = around.length - 1; i >= 0 && around[i] > rank; i--) {
            rank = holds(around[i], box, probes) ? around[i] : rank;
        }
        for (int node = leafOf[placed]; node > 0; node /= 2) {
            latest[node] = placed;
        }
        placed++;
        return rank < 0 ? -1 : bySize[rank];
    }

    /** Returns the shells before the one placed last that may wrap round a point, from large to small. */
    int[] larger(double[] point) {
        double[] box = BoxTree.emptyBoxes(d, 1);
        BoxTree.include(d, box, 0, point, 0);
        IntList ranks = new IntList();
        tree.search((boxes, node) -> ranks.size() <= TRIES && mayHold(boxes, node, box), ranks::add);
        return IntStream.of(ranks.size() > TRIES ? around(point, placed - 1) : ranks.toSet())
                .filter(rank -> rank < placed - 1)
                .map(rank -> bySize[rank])
                .toArray();
    }

    /** Returns how often a shell wraps round a point. */
    int winding(int shell, double[] point) {
        Cells cells = shells.get(shell);
        if (!cells.boxHolds(point)) {
            return 0;
        }
        Interior interior = interiors[shell];
        if (interior == null) {
            interior = new Interior(new Facets(d, cells.coordinates, cells.indices));
            interiors[shell] = interior;
        }
        return interior.winding(point);
    }

    /** Returns the greatest rank under a node that is around the probes, if it is greater than the best so far. */
    private int search(int node, double[] box, List<double[]> probes, int best) {
        if (latest[node] <= best || tries > TRIES || !mayHold(tree.nodes(), node, box)) {
            return best;
        }
        if (!tree.isLeaf(node)) {
            int later = latest[2 * node] > latest[2 * node + 1] ? 2 * node : 2 * node + 1;
            return search(later ^ 1, box, probes, search(later, box, probes, best));
        }
        int[] ranks = IntStream.range(tree.from(node), tree.to(node))
                .map(tree::item)
                .sorted()
                .toArray();
        for (int i = ranks.length - 1; i >= 0 && ranks[i] > best; i--) {
            if (holds(ranks[i], box, probes)) {
                return ranks[i];
            }
        }
        return best;
    }

    private boolean holds(int rank, double[] box, List<double[]> probes) {
        if (rank >= placed || !mayHold(points, rank, box)) {
            return false;
        }
        tries++;
        return probes.stream().allMatch(probe -> winding(bySize[rank], probe) != 0);
    }

    /** Returns, ascending, the ranks under a limit whose shells wrap round a point. */
    private int[] around(double[] point, int limit) {
        if (all == null) {
            DoubleList coordinates = new DoubleList();
            IntList indices = new IntList();
            for (int rank = 0; rank < bySize.length; rank++) {
                Cells shell = shells.get(bySize[rank]);
                for (int vertex : shell.indices) {
                    indices.add(coordinates.size() / d + vertex);
                }
                Arrays.stream(shell.coordinates).forEach(coordinates::add);
                while (rankOf.size() < indices.size() / d) {
                    rankOf.add(rank);
                }
            }
            all = new Interior(new Facets(d, coordinates.trimmed(), indices.trimmed()));
        }
        Map<Integer, Integer> windings = new TreeMap<>();
        for (int facet : all.crossings(point)) {
            windings.merge(rankOf.get(Math.max(facet, ~facet)), facet < 0 ? -1 : 1, Integer::sum);
        }
        windings.entrySet().removeIf(entry -> entry.getKey() >= limit || entry.getValue() == 0);
        return windings.keySet().stream().mapToInt(rank -> rank).toArray();
    }

    /** Compares a box with the least of a node's least corners, and the greatest of its greatest. */
    private boolean mayHold(double[] nodes, int node, double[] box) {
        for (int axis = 0; axis < d; axis++) {
            if (nodes[4 * d * node + axis] > box[axis] || nodes[4 * d * node + 3 * d + axis] < box[d + axis]) {
                return false;
            }
        }
        return true;
    }
}
