package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells bodies from cavities, and finds the shells to turn. It goes from large shells to small ones: a shell is turned
 * with the one around it, and if it then faces inward outside all material, it is a body inside out.
 */
public final class Nesting {
    /** A shell that encloses something, and what is decided about it. */
    public static final class Node {
        private final Shell shell;
        private final double volume;
        private final double surface;
        private final double[] min;
        private final double[] max;
        private int rank;
        private boolean turned;
        private boolean insideOut;
        private Node body = this;
        private @Nullable Interior interior;

        /** Takes a shell's signed volume, the magnitude of its facets without the caps, and its box. */
        public Node(Shell shell, double volume, double surface, double[] min, double[] max) {
            this.shell = shell;
            this.volume = volume;
            this.surface = surface;
            this.min = min;
            this.max = max;
        }

        /** Tells whether the shell must be turned. */
        public boolean isTurned() {
            return turned;
        }

        /** Tells whether it must be turned on its own account, and not with a shell around it. */
        public boolean isInsideOut() {
            return insideOut;
        }

        /** Returns the outer shell of its body: itself, unless it is a cavity. */
        public Node body() {
            return body;
        }

        private boolean facesOutward() {
            return (volume > 0) != turned;
        }

        private int winding(double[] point) {
            for (int axis = 0; axis < point.length; axis++) {
                if (point[axis] < min[axis] || point[axis] > max[axis]) {
                    return 0;
                }
            }
            if (interior == null) {
                interior = new Interior(shell.facets());
            }
            return turned ? -interior.winding(point) : interior.winding(point);
        }
    }

    private final List<Node> bySize;
    private final BoxTree tree;

    private Nesting(List<Node> nodes) {
        bySize = new ArrayList<>(nodes);
        bySize.sort((a, b) -> Double.compare(Math.abs(b.volume), Math.abs(a.volume)));
        int d = nodes.get(0).min.length;
        double[] boxes = new double[2 * d * nodes.size()];
        for (int rank = 0; rank < nodes.size(); rank++) {
            Node node = bySize.get(rank);
            node.rank = rank;
            System.arraycopy(node.min, 0, boxes, 2 * d * rank, d);
            System.arraycopy(node.max, 0, boxes, 2 * d * rank + d, d);
        }
        tree = new BoxTree(d, boxes);
    }

    /** Decides about each node. If all face outward, there is nothing to test. */
    public static void resolve(List<Node> nodes) {
        for (Node node : nodes) {
            if (!node.facesOutward()) {
                Nesting nesting = new Nesting(nodes);
                for (Node each : nesting.bySize) {
                    nesting.place(each);
                }
                return;
            }
        }
    }

    /** Tells whether gaps are too large for a surface to have an inside of its own. */
    public static boolean isTooOpen(double gap, double surface) {
        return 3 * gap > surface * (1 + 1e-12);
    }

    private void place(Node node) {
        List<Node> larger = largerNeighbors(node);
        boolean inDoubt = !node.facesOutward();
        for (Node other : larger) {
            inDoubt |= other.turned;
        }
        if (!inDoubt) {
            return;
        }
        Surroundings around = new Surroundings(node, larger);
        Node parent = around.parent;
        // A shell that had facets both ways was not mirrored as a whole, so an inward shell in it is right as it is.
        node.turned = parent != null && parent.turned && (node.facesOutward() || parent.shell.flipped().length == 0);
        if (node.facesOutward()) {
            return;
        }
        Node body = around.material();
        if (body != null) {
            node.body = body;
        } else {
            node.turned = !node.turned;
            node.insideOut = node.turned;
        }
    }

    /** Returns the shells already placed whose boxes meet this one's, from large to small. */
    private List<Node> largerNeighbors(Node node) {
        int[] ranks = tree.meeting(node.min, node.max);
        Arrays.sort(ranks);
        List<Node> larger = new ArrayList<>();
        for (int i = 0; ranks[i] < node.rank; i++) {
            larger.add(bySize.get(ranks[i]));
        }
        return larger;
    }

    /** Where a shell's probes lie among larger shells. */
    private static final class Surroundings {
        /** The smallest shell around it. */
        private @Nullable Node parent;

        /** The smallest outward shell around any probe. */
        private @Nullable Node nearestBody;

        private final int[] layers;

        /** How many probes count as the shell. One that is mostly open is a piece of whatever it reaches into. */
        private final int quorum;

        Surroundings(Node node, List<Node> larger) {
            List<double[]> probes =
                    larger.isEmpty() ? List.of() : Interior.probes(node.shell, node.volume / node.surface);
            layers = new int[probes.size()];
            quorum = probes.isEmpty() || isTooOpen(node.shell.gap(), node.surface) ? 1 : probes.size();
            for (Node other : larger) {
                int inside = 0;
                for (int i = 0; i < layers.length; i++) {
                    int winding = other.winding(probes.get(i));
                    layers[i] += winding;
                    inside += winding == 0 ? 0 : 1;
                }
                parent = inside >= quorum ? other : parent;
                nearestBody = inside > 0 && other.facesOutward() ? other : nearestBody;
            }
        }

        /** Returns the body whose material the shell lies in, if it does. It may span bodies that touch. */
        @Nullable
        Node material() {
            if (parent != null && parent.facesOutward()) {
                return parent;
            }
            int inMaterial = 0;
            for (int layer : layers) {
                inMaterial += layer > 0 ? 1 : 0;
            }
            return inMaterial >= quorum ? nearestBody : null;
        }
    }
}
