package org.bladesmith.generator.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.jspecify.annotations.Nullable;

/** One operation on earlier nodes. A {@link Graph} makes each distinct node once, so identity is equality. */
public final class Node {
    /** What makes a node distinct. */
    record Key(
            Op op,
            List<Node> operands,
            double constant,
            @Nullable ScalarFunction function) {}

    final int id;
    final Fingerprint fingerprint;

    /**
     * The nodes from which the simplifier knows this one's value: its operands, its model, or the branches that agree.
     * Where there are none, it is a constant, an unknown sign, or anything at all.
     */
    final List<Node> sources;

    /** Which of the graph's unknown signs this is, or -1. */
    final int sign;

    /** False where arithmetic on an infinite or NaN constant leads here, so that x - x is not zero. */
    final boolean finite;

    /** The order of magnitude that the constants give this node, for inputs near 1. */
    final double size;

    private final Key key;

    Node(int id, Key key, Fingerprint fingerprint, List<Node> sources, int sign) {
        this.id = id;
        this.key = key;
        this.fingerprint = fingerprint;
        this.sources = sources;
        this.sign = sign;
        List<Node> operands = key.operands();
        if (operands.isEmpty()) {
            this.finite = Double.isFinite(key.constant());
            this.size = key.op() == Op.CONSTANT && finite ? Math.abs(key.constant()) : 1;
        } else {
            Node a = operands.get(key.op() == Op.SELECT ? 1 : 0);
            Node b = operands.get(operands.size() - 1);
            this.finite = key.op() == Op.SELECT || key.op() == Op.CALL || (a.finite && b.finite);
            this.size = size(key, a.size, b.size);
        }
    }

    private static double size(Key key, double a, double b) {
        return switch (key.op()) {
            case MUL -> a * b;
            case DIV -> a / b;
            default -> key.function() == ScalarFunction.SQRT ? Math.sqrt(a) : Math.max(a, b);
        };
    }

    public Op op() {
        return key.op();
    }

    public List<Node> operands() {
        return key.operands();
    }

    public Node operand(int i) {
        return key.operands().get(i);
    }

    /** Returns the value of a {@link Op#CONSTANT}. */
    public double constant() {
        return key.constant();
    }

    /** Returns the function of a {@link Op#CALL}. */
    public @Nullable ScalarFunction function() {
        return key.function();
    }

    /** Returns the nodes that the roots need, each after its operands, and none behind a leaf. The rest is dead. */
    public static List<Node> live(Collection<Node> roots, Predicate<Node> isLeaf) {
        Set<Node> seen = new HashSet<>();
        List<Node> live = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (seen.add(node)) {
                live.add(node);
                if (!isLeaf.test(node)) {
                    pending.addAll(node.operands());
                }
            }
        }
        live.sort(Comparator.comparingInt(node -> node.id));
        return live;
    }

    /** Returns the inputs, and the nodes between them and the roots. */
    public static Set<Node> dependents(Collection<Node> roots, Set<Node> inputs) {
        Set<Node> dependents = new HashSet<>(inputs);
        for (Node node : live(roots, inputs::contains)) {
            if (node.operands().stream().anyMatch(dependents::contains)) {
                dependents.add(node);
            }
        }
        return dependents;
    }

    /** Returns how many operations the roots need, signs aside. */
    public static long cost(Collection<Node> roots, Predicate<Node> isLeaf) {
        return live(roots, isLeaf).stream()
                .filter(node -> !isLeaf.test(node) && !node.operands().isEmpty())
                .filter(node -> node.op() != Op.NEG && node.op() != Op.ALIAS)
                .count();
    }
}
