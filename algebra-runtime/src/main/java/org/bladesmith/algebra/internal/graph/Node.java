package org.bladesmith.algebra.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

    private static final Set<ScalarFunction> UNBOUNDED =
            EnumSet.of(ScalarFunction.LOG, ScalarFunction.EXP, ScalarFunction.SINH, ScalarFunction.COSH);
    private static final double LARGE = 1e200;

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

    /** A number that this is not below, as far as that is plain to see, and never negative unless it is -∞. */
    final double least;
    /** Whether the formula itself takes this sum, whose terms may cancel exactly. It is not rearranged. */
    boolean kept;

    /** Whether this counts as a constant in derivatives. */
    boolean fixed;

    /** Whether this is linear in some {@link Graph#differential}s. It then serves derivatives, and is never computed. */
    boolean differential;

    /** The differential from which this node's derivatives follow, in place of its operands. */
    @Nullable
    Value change;

    private final Key key;
    private final boolean mayBeInfinite;

    Node(int id, Key key, Fingerprint fingerprint, List<Node> sources, int sign) {
        this.id = id;
        this.key = key;
        this.fingerprint = fingerprint;
        this.sources = sources;
        this.sign = sign;
        List<Node> operands = key.operands();
        this.differential = operands.stream().anyMatch(operand -> operand.differential);
        if (operands.isEmpty()) {
            this.finite = Double.isFinite(key.constant());
            this.size = key.op() == Op.CONSTANT && finite ? Math.abs(key.constant()) : 1;
            this.least = key.op() == Op.CONSTANT && key.constant() >= 0 ? key.constant() : Double.NEGATIVE_INFINITY;
            this.mayBeInfinite = Double.isInfinite(key.constant());
        } else {
            Node a = operands.get(key.op() == Op.SELECT ? 1 : 0);
            Node b = operands.get(key.op() == Op.TIE ? 1 : operands.size() - 1);
            this.finite = key.op() == Op.SELECT || key.op() == Op.CALL || (a.finite && b.finite);
            this.size = size(key, a.size, b.size);
            this.least = least(key, a, b);
            this.mayBeInfinite = a.mayBeInfinite
                    || b.mayBeInfinite
                    || UNBOUNDED.contains(key.function())
                    || size > LARGE
                    || (key.op() == Op.DIV && b.op() == Op.CONSTANT && b.constant() == 0);
        }
    }

    private static double least(Key key, Node a, Node b) {
        if (key.op() == Op.ADD || (key.op() == Op.MUL && a.least >= 0 && b.least >= 0)) {
            return key.op() == Op.ADD ? a.least + b.least : a.least * b.least;
        }
        boolean size = key.function() == ScalarFunction.ABS || key.function() == ScalarFunction.SQRT;
        return size || (key.op() == Op.MUL && a == b) ? 0 : Double.NEGATIVE_INFINITY;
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

    /** Tells whether this is a difference of two products that must both be rounded, so that equal ones give zero. */
    public boolean isMinor() {
        return kept && op() == Op.SUB && operand(0).op() == Op.MUL && operand(1).op() == Op.MUL;
    }

    public boolean isFixed() {
        return fixed;
    }

    /** Tells whether derivatives pass through an operand. In a differential, all other factors count as constants. */
    boolean follows(Node operand) {
        return !differential || operand.differential || op() == Op.ALIAS;
    }

    private List<Node> causes() {
        if (fixed || change != null) {
            return change == null ? List.of() : List.of(change.node());
        }
        return differential ? operands().stream().filter(this::follows).toList() : operands();
    }

    /** Returns the nodes through which derivatives pass from some inputs to the roots, in order. */
    static List<Node> affected(Collection<Node> roots, Set<Node> inputs) {
        Set<Node> affected = new LinkedHashSet<>();
        for (Node node : reached(roots, node -> inputs.contains(node) ? List.of() : node.causes())) {
            if (inputs.contains(node) || node.causes().stream().anyMatch(affected::contains)) {
                affected.add(node);
            }
        }
        return List.copyOf(affected);
    }

    /** Tells whether this can be infinite for inputs of an ordinary size. */
    public boolean mayBeInfinite() {
        return mayBeInfinite;
    }

    /** Tells whether this can be NaN although no operand is. A divisor that can be zero is a choice with a NaN. */
    public boolean mayStartNaN() {
        return op() == Op.INPUT
                || mayBeInfinite
                || Double.isNaN(constant())
                || function() == ScalarFunction.ACOS
                || (function() == ScalarFunction.SQRT && operand(0).least < 0);
    }

    /** Returns the nodes from which a NaN is sure to spread to one of the roots. */
    public static Set<Node> spoiling(Collection<Node> roots) {
        Set<Node> seen = new HashSet<>();
        for (Deque<Node> pending = new ArrayDeque<>(roots); !pending.isEmpty(); ) {
            Node node = pending.pop();
            if (seen.add(node)
                    && (node.op() != Op.SELECT || Double.isNaN(node.operand(2).constant()))) {
                pending.addAll(node.op() == Op.TIE ? node.operands().subList(0, 1) : node.operands());
            }
        }
        return seen;
    }

    /** Tells whether what the simplifier knows of some nodes rests on a model. */
    public static boolean restsOnModel(Collection<Node> roots) {
        return live(roots, node -> false).stream()
                .anyMatch(node -> (node.op() == Op.INPUT || node.op() == Op.ALIAS) && !node.sources.isEmpty());
    }

    /** Returns the nodes that the roots need, each after its operands, and none behind a leaf. The rest is dead. */
    public static List<Node> live(Collection<Node> roots, Predicate<Node> isLeaf) {
        return reached(roots, node -> isLeaf.test(node) ? List.of() : node.operands());
    }

    private static List<Node> reached(Collection<Node> roots, Function<Node, List<Node>> next) {
        Set<Node> seen = new HashSet<>();
        List<Node> live = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (seen.add(node)) {
                live.add(node);
                pending.addAll(next.apply(node));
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
