package org.bladesmith.generator.loop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.generator.emit.Program;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a computation into stages, each of which HotSpot can vectorise as a loop over rows, with few values passing from
 * one to another.
 *
 * <p>The graph first falls into trees, whose roots are the results and the values that are used twice. Then each stage
 * takes, one by one, the tree that shares most with it.
 */
public final class Stages {
    /**
     * HotSpot unrolls, and so vectorises, only a loop of at most 60 nodes. A load or a store is two, an operation is one,
     * and counting takes the rest. With 49, JDK 25 gives up on a stage once it is inlined.
     */
    private static final int MOST_NODES = 47;

    private static final int STORE_TIME = 5;

    /**
     * One loop.
     *
     * @param reads the values that it loads from rows
     * @param writes the values that it stores
     * @param isScalar whether it has an operation that HotSpot does not vectorise
     */
    public record Stage(List<Node> reads, List<Node> writes, int operations, boolean isScalar) {
        int accesses() {
            return reads.size() + writes.size();
        }

        /** Returns about how long a pass takes, in instructions. Stores run beside the rest, but slowly. */
        int time() {
            return Math.max(STORE_TIME * writes.size(), accesses() + operations);
        }
    }

    private final Set<Node> results;
    private final Set<Node> invariants;
    private final List<Node> nodes;
    private final Set<Node> roots = new HashSet<>();
    private final Set<Node> scalar = new HashSet<>();

    /** For each root: the roots and inputs that its tree reads, and the roots whose trees read it. */
    private final Map<Node, List<Node>> needs = new HashMap<>();

    private final Map<Node, List<Node>> readers = new HashMap<>();

    /**
     * A difference of inputs is done again in each stage that needs it if it reads at least this many rows: 2 for edges,
     * and 1 for offsets from a shared point too. With 0, all are stored.
     */
    private final int repeats;

    private Stages(Collection<Node> results, Collection<Node> invariants, int repeats) {
        this.repeats = repeats;
        this.results = Set.copyOf(results);
        this.invariants = Set.copyOf(invariants);
        this.nodes = Node.live(results, this.invariants::contains).stream()
                .filter(this::isOperation)
                .toList();
    }

    /** Returns the stages in order. All inputs but the invariants are in rows. */
    static List<Stage> of(Collection<Node> results, Collection<Node> invariants) {
        return IntStream.of(0, 2, 1)
                .mapToObj(fewestRows -> new Stages(results, invariants, fewestRows).cut())
                .min(Comparator.comparingInt(
                        stages -> stages.stream().mapToInt(Stage::time).sum()))
                .orElseThrow();
    }

    private List<Stage> cut() {
        findRoots();
        return gather();
    }

    private void findRoots() {
        roots.addAll(results);
        Set<Node> used = new HashSet<>();
        for (Node node : nodes) {
            boolean isScalar = node.op() == Op.SELECT
                    || node.op() == Op.TIE
                    || !new Program(List.of(node), Set.copyOf(node.operands()), false).suitsVectors();
            if (isScalar) {
                scalar.add(node);
                roots.add(node);
            }
            for (Node operand : operands(node)) {
                if (isOperation(operand) && (isScalar || (!used.add(operand) && !isRepeated(operand)))) {
                    roots.add(operand);
                }
            }
        }
        for (Node node : nodes) {
            while (!new Body(Set.of(node)).suitsHotSpot()) {
                roots.add(largestBranch(node));
            }
        }
        for (Node root : nodes.stream().filter(roots::contains).toList()) {
            List<Node> reads = List.copyOf(new Body(Set.of(root)).reads);
            needs.put(root, reads);
            reads.forEach(read ->
                    readers.computeIfAbsent(read, unused -> new ArrayList<>()).add(root));
        }
    }

    private boolean isRepeated(Node node) {
        List<Node> operands = operands(node);
        long rows = operands.stream()
                .filter(operand -> operand.op() == Op.INPUT && !invariants.contains(operand))
                .count();
        return repeats > 0
                && rows >= repeats
                && node.op() == Op.SUB
                && operands.stream().noneMatch(this::isOperation);
    }

    private Node largestBranch(Node node) {
        return operands(node).stream()
                .filter(operand -> isOperation(operand) && !roots.contains(operand))
                .max(Comparator.comparingInt(operand -> new Body(Set.of(operand)).operations.size()))
                .orElseThrow();
    }

    private List<Stage> gather() {
        List<Stage> stages = new ArrayList<>();
        Set<Node> waiting =
                new LinkedHashSet<>(nodes.stream().filter(roots::contains).toList());
        while (!waiting.isEmpty()) {
            Set<Node> members = new LinkedHashSet<>();
            for (Node next = waiting.iterator().next(); next != null; next = bestAddition(members, waiting)) {
                members.add(next);
                waiting.remove(next);
            }
            stages.add(new Body(members).stage());
        }
        return stages;
    }

    private @Nullable Node bestAddition(Set<Node> members, Set<Node> waiting) {
        Stage present = new Body(members).stage();
        Node best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Node root : waiting) {
            List<Node> reads = needs.getOrDefault(root, List.of());
            if (scalar.contains(root) != present.isScalar() || reads.stream().anyMatch(waiting::contains)) {
                continue;
            }
            Set<Node> more = new LinkedHashSet<>(members);
            more.add(root);
            Body body = new Body(more);
            int added = body.stage().accesses() - present.accesses();
            int saved = reads.size() + 1 - added;
            double score = saved - added / 2.0;
            if (score > bestScore && body.suitsHotSpot()) {
                best = root;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean isOperation(Node node) {
        return !invariants.contains(node) && !node.operands().isEmpty() && !isFree(node);
    }

    /** A sign is applied where it is used, and never stored. */
    private boolean isFree(Node node) {
        return (node.op() == Op.NEG || node.op() == Op.ALIAS) && !invariants.contains(node) && !results.contains(node);
    }

    private List<Node> operands(Node node) {
        Set<Node> operands = new LinkedHashSet<>();
        for (Node operand : node.operands()) {
            while (isFree(operand)) {
                operand = operand.operand(0);
            }
            operands.add(operand);
        }
        return List.copyOf(operands);
    }

    /** The trees of some roots, as the body of one loop. */
    private final class Body {
        private final Set<Node> members;
        private final Set<Node> reads = new LinkedHashSet<>();
        private final Set<Node> operations = new LinkedHashSet<>();
        private final Map<Node, List<Node>> users = new HashMap<>();

        Body(Set<Node> members) {
            this.members = members;
            members.forEach(this::visit);
        }

        private void visit(Node node) {
            if (!operations.add(node)) {
                return;
            }
            for (Node operand : operands(node)) {
                if (invariants.contains(operand) || operand.op() == Op.CONSTANT) {
                    continue;
                }
                users.computeIfAbsent(operand, unused -> new ArrayList<>()).add(node);
                if (operand.op() == Op.INPUT || (roots.contains(operand) && !members.contains(operand))) {
                    reads.add(operand);
                } else {
                    visit(operand);
                }
            }
        }

        Stage stage() {
            List<Node> writes = members.stream()
                    .filter(root -> !readers.containsKey(root)
                            || results.contains(root)
                            || !members.containsAll(readers.get(root)))
                    .toList();
            int fused = (int) operations.stream().filter(this::takesAProduct).count();
            int signs = (int) operations.stream()
                    .flatMap(node -> node.operands().stream())
                    .filter(operand -> operand.op() == Op.NEG && isFree(operand))
                    .count();
            boolean isScalar = members.stream().anyMatch(scalar::contains);
            return new Stage(List.copyOf(reads), writes, operations.size() - fused + signs, isScalar);
        }

        private boolean takesAProduct(Node node) {
            return node.op() == Op.ADD && node.operands().stream().anyMatch(this::isPrivateProduct);
        }

        private boolean isPrivateProduct(Node node) {
            return node.op() == Op.MUL && operations.contains(node) && !members.contains(node);
        }

        boolean suitsHotSpot() {
            Stage stage = stage();
            return 2 * stage.accesses() + stage.operations() <= MOST_NODES
                    && users.keySet().stream().noneMatch(this::isConfusing);
        }

        /**
         * JDK 17 pairs the operations of unrolled iterations by following values to their uses. Where it cannot tell two
         * uses of one kind apart by their other operands, it may pair them crosswise, and then vectorises nothing.
         */
        private boolean isConfusing(Node value) {
            Set<Op> unclear = new HashSet<>();
            return usersOf(value).stream().anyMatch(user -> !isClear(user, value) && !unclear.add(user.op()));
        }

        private boolean isClear(Node user, Node value) {
            List<Node> others = new ArrayList<>(operands(user));
            others.remove(value);
            if (others.isEmpty() || others.stream().anyMatch(other -> isPairedBefore(other, value))) {
                return true;
            }
            return isPrivateProduct(user)
                    && usersOf(user).stream()
                            .anyMatch(sum ->
                                    sum.op() == Op.ADD && operands(sum).stream().anyMatch(reads::contains));
        }

        /** Loads are paired first, and next the operations that are alone in using one. */
        private boolean isPairedBefore(Node other, Node value) {
            return !operations.contains(other)
                    || (!reads.contains(value)
                            && operands(other).stream()
                                    .anyMatch(
                                            x -> reads.contains(x) && usersOf(x).size() == 1));
        }

        private List<Node> usersOf(Node node) {
            return users.getOrDefault(node, List.of());
        }
    }
}
