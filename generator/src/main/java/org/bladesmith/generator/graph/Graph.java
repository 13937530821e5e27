package org.bladesmith.generator.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds expressions. It folds constants, drops zeros, carries signs and shares equal subexpressions, but never
 * distributes a product over a sum: the formula's structure is what keeps it short and accurate.
 */
public final class Graph {
    /** A factor outside this range is applied at once, since a product of such factors could overflow. */
    private static final double LARGEST_CARRIED = 0x1p100;

    private final Map<Node.Key, Node> nodes = new HashMap<>();
    private final Random random = new Random(0);
    private int count;
    private final Node one = number(1);

    /** Returns a fingerprint that is unrelated to all others, and the same on every run. */
    public Fingerprint unknown() {
        return Fingerprint.random(random);
    }

    public Value input(Fingerprint fingerprint) {
        return new Value(1, new Node(count++, new Node.Key(Op.INPUT, List.of(), 0, null), fingerprint));
    }

    public Value constant(double value) {
        return Double.isFinite(value) ? new Value(value + 0.0, one) : new Value(1, number(value));
    }

    /** Returns the same value under another fingerprint, which is all that the simplifier knows of it. */
    public Value alias(Value value, Fingerprint fingerprint) {
        Node.Key key = new Node.Key(Op.ALIAS, List.of(node(value)), 0, null); // a node's number follows its operands'
        return new Value(1, new Node(count++, key, fingerprint));
    }

    /** Applies a value's factor. */
    public Node node(Value value) {
        if (value.isConstant()) {
            return number(value.factor());
        }
        Node size =
                Math.abs(value.factor()) == 1 ? value.node() : product(number(Math.abs(value.factor())), value.node());
        return value.factor() > 0 ? size : intern(Op.NEG, null, size.fingerprint::negated, size);
    }

    /** Returns a node as a value, with a constant or a sign as its factor. */
    public Value value(Node node) {
        return switch (node.op()) {
            case CONSTANT -> constant(node.constant());
            case NEG -> new Value(-1, node.operand(0));
            default -> new Value(1, node);
        };
    }

    public Value scale(Value value, double factor) {
        return mul(value, constant(factor));
    }

    public Value mul(Value a, Value b) {
        double factor = a.factor() * b.factor();
        if (a.isZero() || b.isZero() || (a.isConstant() && b.isConstant())) {
            return constant(factor);
        }
        if (!isCarried(factor)) {
            return simplest(1, product(node(a), node(b)));
        }
        if (a.isConstant() || b.isConstant()) {
            return new Value(factor, a.isConstant() ? b.node() : a.node());
        }
        return simplest(factor, product(a.node(), b.node()));
    }

    public Value divide(Value a, Value b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.factor() / b.factor());
        }
        if (b.isConstant()) {
            return scale(a, 1 / b.factor());
        }
        if (a.isZero()) {
            return a;
        }
        double factor = a.factor() / b.factor();
        Node top = isCarried(factor) ? a.node() : node(a);
        Node bottom = isCarried(factor) ? b.node() : node(b);
        return simplest(
                isCarried(factor) ? factor : 1,
                intern(Op.DIV, null, () -> top.fingerprint.times(bottom.fingerprint.inverse()), top, bottom));
    }

    public Value add(Value a, Value b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        if (a.node() == b.node()) {
            return scale(new Value(1, a.node()), a.factor() + b.factor());
        }
        boolean common = Math.abs(a.factor()) == Math.abs(b.factor());
        double factor = common ? a.factor() : Math.signum(a.factor());
        Node left = common ? a.node() : node(new Value(Math.abs(a.factor()), a.node()));
        Node right = common ? b.node() : node(new Value(Math.abs(b.factor()), b.node()));
        return (a.factor() > 0) == (b.factor() > 0)
                ? simplest(factor, plus(left, right))
                : difference(factor, left, right);
    }

    private Node plus(Node a, Node b) {
        return a.id > b.id ? plus(b, a) : intern(Op.ADD, null, () -> a.fingerprint.plus(b.fingerprint), a, b);
    }

    /** Returns factor (a - b). Of a - b and b - a, the one asked for first gets the node. */
    private Value difference(double factor, Node a, Node b) {
        Node opposite = nodes.get(new Node.Key(Op.SUB, List.of(b, a), 0, null));
        return opposite != null
                ? simplest(-factor, opposite)
                : simplest(factor, intern(Op.SUB, null, () -> a.fingerprint.plus(b.fingerprint.negated()), a, b));
    }

    /**
     * Adds terms whose order is free, as those of a product are. Like terms merge, terms with the same factor share it,
     * and products come last, so that each can fuse with the sum before it. The negative terms are summed apart
     * and subtracted once, because a fused multiply-add cannot subtract.
     */
    public Value sum(List<Value> terms) {
        Map<Node, Double> merged = new LinkedHashMap<>();
        terms.forEach(term -> merged.merge(term.node(), term.factor(), Double::sum));
        List<Value> ordered = new ArrayList<>();
        merged.forEach((node, factor) -> ordered.add(new Value(factor, node)));
        ordered.removeIf(Value::isZero);
        ordered.sort(Comparator.comparing((Value term) -> term.factor() < 0)
                .thenComparing(term -> term.node().op() == Op.MUL));
        Map<Double, Value> byFactor = new LinkedHashMap<>();
        ordered.forEach(term -> byFactor.merge(term.factor(), term, this::add));
        Map<Double, Value> bySize = new LinkedHashMap<>();
        byFactor.forEach((factor, part) -> bySize.merge(Math.abs(factor), part, this::add));
        return bySize.values().stream().reduce(constant(0), this::add);
    }

    public Value call(ScalarFunction function, Value x) {
        if (x.isConstant()) {
            return constant(function.evaluate(x.factor(), 0));
        }
        Node node = x.node();
        if (function == ScalarFunction.ABS) {
            return new Value(Math.abs(x.factor()), intern(Op.CALL, function, this::unknown, node));
        }
        if (function == ScalarFunction.SQRT
                && x.factor() > 0
                && node.op() == Op.MUL
                && node.operand(0) == node.operand(1)) {
            return call(ScalarFunction.ABS, new Value(Math.sqrt(x.factor()), node.operand(0)));
        }
        return new Value(1, intern(Op.CALL, function, this::unknown, node(x)));
    }

    public Value call(ScalarFunction function, Value a, Value b) {
        return a.isConstant() && b.isConstant()
                ? constant(function.evaluate(a.factor(), b.factor()))
                : new Value(1, intern(Op.CALL, function, this::unknown, node(a), node(b)));
    }

    /** Returns {@code test > 0 ? then : otherwise}. */
    public Value select(Value test, Value then, Value otherwise) {
        if (test.isConstant() || then.equals(otherwise)) {
            return test.factor() > 0 ? then : otherwise;
        }
        Node sign = node(new Value(Math.signum(test.factor()), test.node()));
        Node yes = node(then);
        Node no = node(otherwise);
        return new Value(1, intern(Op.SELECT, null, () -> either(yes, no), sign, yes, no));
    }

    /** What holds for the one branch that has an answer, or for both, holds for the choice. */
    private Fingerprint either(Node yes, Node no) {
        if (Double.isNaN(yes.constant())) {
            return no.fingerprint;
        }
        return Double.isNaN(no.constant()) || yes.fingerprint.equals(no.fingerprint) ? yes.fingerprint : unknown();
    }

    private static boolean isCarried(double factor) {
        return Math.abs(factor) < LARGEST_CARRIED && Math.abs(factor) > 1 / LARGEST_CARRIED;
    }

    private Value simplest(double factor, Node node) {
        OptionalDouble constant = node.fingerprint.constant();
        return constant.isPresent() ? constant(factor * constant.getAsDouble()) : new Value(factor, node);
    }

    private Node product(Node a, Node b) {
        return a.id > b.id ? product(b, a) : intern(Op.MUL, null, () -> a.fingerprint.times(b.fingerprint), a, b);
    }

    private Node number(double value) {
        return intern(
                new Node.Key(Op.CONSTANT, List.of(), value, null),
                () -> Double.isFinite(value) ? Fingerprint.of(value) : unknown());
    }

    private Node intern(Op op, @Nullable ScalarFunction function, Supplier<Fingerprint> fingerprint, Node... operands) {
        return intern(new Node.Key(op, List.of(operands), 0, function), fingerprint);
    }

    private Node intern(Node.Key key, Supplier<Fingerprint> fingerprint) {
        return nodes.computeIfAbsent(key, unused -> new Node(count++, key, fingerprint.get()));
    }
}
