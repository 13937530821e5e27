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
    private final Key key;

    Node(int id, Key key, Fingerprint fingerprint) {
        this.id = id;
        this.key = key;
        this.fingerprint = fingerprint;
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
