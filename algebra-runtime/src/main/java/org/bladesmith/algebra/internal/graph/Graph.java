package org.bladesmith.algebra.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds expressions. It folds constants, drops zeros, carries signs and shares equal subexpressions, but never
 * distributes a product over a sum: the formula's structure is what keeps it short and accurate.
 *
 * <p>Two nodes are shared only if they are the same operation on the same operands. A node is replaced by a constant
 * only if its {@link Fingerprint} proposes one and a {@link Witness} confirms it.
 *
 * <p>So a folded value is one that the expression really takes. To be folded wrongly, a rational function of degree n
 * must pass the first test and also take that value at the witness's random 32-bit input, which has a chance of at most
 * n / 2³². The seeds are fixed, so builds repeat. A branch counts as a new unknown, unless both sides pass as equal or
 * one is NaN. Nothing cancels that is computed from an infinite or NaN constant.
 */
public final class Graph implements Arithmetic<Value> {
    /** A factor outside this range is applied at once, since it may be what keeps a product in range. */
    private static final double LARGEST_CARRIED = 0x1p20;

    /** Where nodes multiply to a size outside this range, it may be their factors that keep it from overflowing. */
    private static final double LARGEST_BARE = 0x1p600;

    /** Each choice of the unknown signs has a witness, so of any more, nothing is assumed. */
    private static final int MOST_SIGNS = 6;

    private static final Node.Key INPUT = new Node.Key(Op.INPUT, List.of(), 0, null);

    private final Map<Node.Key, Node> nodes = new HashMap<>();
    private final Map<Node, Node> differentials = new HashMap<>();
    private final Map<List<Value>, Node> ruled = new HashMap<>();
    private final Random random = new Random(0);
    private final List<Witness> witnesses = new ArrayList<>(List.of(new Witness(0)));
    private int count;
    private int signs;
    private final Node one = number(1);

    /** Whether derivatives are taken in order to be differentiated again. */
    boolean isCurved;

    /**
     * Makes all further derivatives suit a Hessian. A length has no derivative at zero, but its square has a second one, which
     * would be lost if the length handed back nothing.
     */
    public void forCurvature() {
        isCurved = true;
    }

    /** Returns a number that is unrelated to all others. */
    public Value unknown() {
        return new Value(1, new Node(count++, INPUT, Fingerprint.random(random), List.of(), -1));
    }

    /** Returns a number that is 1 or -1, for use in a model. */
    public Value unknownSign() {
        if (signs == MOST_SIGNS) {
            return unknown();
        }
        while (witnesses.size() < 2 << signs) {
            witnesses.add(new Witness(witnesses.size()));
        }
        return new Value(1, new Node(count++, INPUT, Fingerprint.EITHER_SIGN, List.of(), signs++));
    }

    /** Returns an input. All that the simplifier knows of it is its model: an expression in {@link #unknown}s. */
    public Value input(Value model) {
        return modelled(INPUT, node(model));
    }

    /** Returns the same value under a model, which takes the place of what the simplifier knew of it. */
    public Value alias(Value value, Value model) {
        return modelled(new Node.Key(Op.ALIAS, List.of(node(value)), 0, null), node(model));
    }

    /** Returns the same value, which hands nothing back to its operand in derivatives. */
    public Value fixed(Value value) {
        Node node = alias(new Value(1, value.node()), unknown()).node();
        node.fixed = true;
        return new Value(value.factor(), node);
    }

    /** Returns dx, from which to build the argument of {@link #withDifferential}. */
    public Value differential(Value x) {
        if (x.isConstant()) {
            return constant(0);
        }
        Node node = differentials.computeIfAbsent(
                x.node(), of -> alias(new Value(1, of), unknown()).node());
        node.differential = true;
        return new Value(x.factor(), node);
    }

    /**
     * Returns the same value, with a shorter way to its derivatives than through its operands.
     *
     * @param change its differential: a sum of {@link #differential}s times any values. Those are differentiated in their
     *     turn for a second derivative.
     */
    public Value withDifferential(Value value, Value change) {
        if (value.isConstant()) {
            return value;
        }
        Value bare = new Value(1, value.node());
        Value rate = new Value(change.factor() / value.factor(), change.node());
        Node node = ruled.computeIfAbsent(
                List.of(bare, rate), unused -> alias(bare, bare).node());
        node.change = rate;
        return new Value(value.factor(), node);
    }

    private Value modelled(Node.Key key, Node model) {
        return new Value(1, new Node(count++, key, model.fingerprint, List.of(model), -1));
    }

    @Override
    public Value constant(double value) {
        return Double.isFinite(value) ? new Value(value + 0.0, one) : new Value(1, number(value));
    }

    @Override
    public boolean isZero(Value x) {
        return x.isZero();
    }

    /** Applies a value's factor. */
    public Node node(Value value) {
        if (value.isConstant()) {
            return number(value.factor());
        }
        Node size =
                Math.abs(value.factor()) == 1 ? value.node() : product(number(Math.abs(value.factor())), value.node());
        return value.factor() > 0 ? size : intern(Op.NEG, null, size);
    }

    /** Returns a node as a value, with a constant or a sign as its factor. */
    public Value value(Node node) {
        return switch (node.op()) {
            case CONSTANT -> constant(node.constant());
            case NEG -> new Value(-1, node.operand(0));
            default -> new Value(1, node);
        };
    }

    @Override
    public Value mul(Value a, Value b) {
        double factor = a.factor() * b.factor();
        if (a.isZero() || b.isZero() || (a.isConstant() && b.isConstant())) {
            return constant(factor);
        }
        if ((a.isConstant() || b.isConstant()) && isCarried(factor, 1)) {
            return new Value(factor, a.isConstant() ? b.node() : a.node());
        }
        Node root = a.node();
        if (root == b.node() && root.function() == ScalarFunction.SQRT && root.operand(0).least >= 0) {
            return scale(value(root.operand(0)), factor);
        }
        return isCarried(factor, a.node().size * b.node().size)
                ? simplest(factor, product(a.node(), b.node()))
                : simplest(1, product(node(a), node(b)));
    }

    @Override
    public Value divide(Value a, Value b) {
        if (a.isConstant() && b.isConstant()) {
            return constant(a.factor() / b.factor());
        }
        // 49 / 49 is 1, but 49 times the rounded 1 / 49 is not.
        double factor = a.factor() / b.factor();
        boolean exact = Math.fma(factor, b.factor(), -a.factor()) == 0;
        if (b.isConstant() && exact && isCarried(factor, 1)) {
            return new Value(factor, a.node());
        }
        if (a.isZero()) {
            return a;
        }
        return !b.isConstant() && exact && isCarried(factor, a.node().size / b.node().size)
                ? simplest(factor, intern(Op.DIV, null, a.node(), b.node()))
                : simplest(1, intern(Op.DIV, null, node(a), node(b)));
    }

    @Override
    public Value add(Value a, Value b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        if (a.node() == b.node() && a.node().finite) {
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

    @Override
    public Value kept(Value sum) {
        sum.node().kept = sum.node().op() == Op.ADD || sum.node().op() == Op.SUB;
        return sum;
    }

    /** Where a factor shares the node of its opposite, as b - a may that of a - b, the sum is made a difference again. */
    @Override
    public Value minor(Value a, Value b) {
        Value sum = sum(List.of(a, b));
        List<Node> terms = sum.node().operands();
        if (sum.node().op() != Op.ADD || terms.stream().anyMatch(term -> term.op() != Op.MUL)) {
            return kept(sum);
        }
        Node last = terms.get(1);
        Node opposite = product(node(scale(value(last.operand(0)), -1)), last.operand(1));
        return kept(new Value(sum.factor(), intern(Op.SUB, null, terms.get(0), opposite)));
    }

    /** Returns |x|, which no sum can cancel. */
    public Value size(Node x) {
        return x.least >= 0 ? new Value(1, x) : new Value(1, intern(Op.CALL, ScalarFunction.ABS, x));
    }

    /** Returns 0 x, which is NaN for an infinite x. */
    public Node timesZero(Node x) {
        return product(number(0), x);
    }

    /** Returns x as an {@link Op#TIE}, for numbers that are to be compared two by two. */
    public Value tie(Value x, List<Value> pairs) {
        List<Node> operands = new ArrayList<>(List.of(x.node(), x.node()));
        pairs.forEach(value -> operands.add(node(value)));
        Node.Key key = new Node.Key(Op.TIE, operands, 0, null);
        return new Value(x.factor(), nodes.computeIfAbsent(key, unused -> known(key, List.of(x.node()))));
    }

    /** Returns the same operation on other operands. Nothing is known of its value, so nothing about it is folded. */
    Node copy(Node node, List<Node> operands) {
        Node.Key key = new Node.Key(node.op(), operands, 0, node.function());
        Node copy = nodes.computeIfAbsent(key, unused -> known(key, List.of()));
        copy.kept |= node.kept;
        return copy;
    }

    private Node plus(Node a, Node b) {
        return a.id > b.id ? plus(b, a) : intern(Op.ADD, null, a, b);
    }

    /** Returns factor (a - b). Of a - b and b - a, the one asked for first gets the node. */
    private Value difference(double factor, Node a, Node b) {
        Node opposite = nodes.get(new Node.Key(Op.SUB, List.of(b, a), 0, null));
        return opposite != null ? simplest(-factor, opposite) : simplest(factor, intern(Op.SUB, null, a, b));
    }

    /**
     * Like terms merge, terms with the same factor share it, and products come last, so that each can fuse with the sum
     * before it. The negative terms are summed apart and subtracted once, because a fused multiply-add cannot subtract.
     */
    @Override
    public Value sum(List<Value> terms) {
        if (!terms.stream().allMatch(term -> term.node().finite)) {
            return terms.stream().reduce(constant(0), this::add);
        }
        Map<Node, Double> merged = new LinkedHashMap<>();
        terms.forEach(term -> merged.merge(term.node(), term.factor(), Double::sum));
        List<Value> ordered = new ArrayList<>();
        merged.forEach((node, factor) -> ordered.add(scale(new Value(1, node), factor)));
        ordered.removeIf(Value::isZero);
        ordered.sort(Comparator.comparing((Value term) -> term.factor() < 0)
                .thenComparing(term -> term.node().op() == Op.MUL));
        Map<Double, Value> byFactor = new LinkedHashMap<>();
        ordered.forEach(term -> byFactor.merge(term.factor(), term, this::add));
        Map<Double, Value> bySize = new LinkedHashMap<>();
        byFactor.forEach((factor, part) -> bySize.merge(Math.abs(factor), part, this::add));
        return bySize.values().stream().reduce(constant(0), this::add);
    }

    @Override
    public Value call(ScalarFunction function, Value x) {
        if (x.isConstant()) {
            return constant(function.evaluate(x.factor(), 0));
        }
        Node node = x.node();
        if (node.least > 0 && Double.isNaN(function.evaluate(x.factor() * node.least, 0))) {
            return constant(Double.NaN);
        }
        if (function == ScalarFunction.ABS) {
            return new Value(Math.abs(x.factor()), intern(Op.CALL, function, node));
        }
        if (function == ScalarFunction.SQRT
                && x.factor() > 0
                && node.op() == Op.MUL
                && node.operand(0) == node.operand(1)) {
            return call(ScalarFunction.ABS, new Value(Math.sqrt(x.factor()), node.operand(0)));
        }
        return new Value(1, intern(Op.CALL, function, node(x)));
    }

    @Override
    public Value call(ScalarFunction function, Value a, Value b) {
        return a.isConstant() && b.isConstant()
                ? constant(function.evaluate(a.factor(), b.factor()))
                : new Value(1, intern(Op.CALL, function, node(a), node(b)));
    }

    @Override
    public Value select(Value test, Value then, Value otherwise) {
        if (test.isConstant() || then.equals(otherwise) || (test.factor() < 0 && test.node().least >= 0)) {
            return test.factor() > 0 ? then : otherwise;
        }
        Node sign = node(new Value(Math.signum(test.factor()), test.node()));
        Node yes = node(then);
        Node no = node(otherwise);
        Node.Key key = new Node.Key(Op.SELECT, List.of(sign, yes, no), 0, null);
        return new Value(1, nodes.computeIfAbsent(key, unused -> known(key, agreeing(yes, no))));
    }

    /** What holds for the one branch that has an answer, or for both, holds for the choice. */
    private static List<Node> agreeing(Node yes, Node no) {
        if (Double.isNaN(yes.constant()) || Double.isNaN(no.constant())) {
            return List.of(Double.isNaN(yes.constant()) ? no : yes);
        }
        return yes.fingerprint.equals(no.fingerprint) ? List.of(yes, no) : List.of();
    }

    /** Tells whether a factor may be left off a product or quotient of nodes, whose size is given. */
    private static boolean isCarried(double factor, double bareSize) {
        return isWithin(factor, LARGEST_CARRIED) && isWithin(bareSize, LARGEST_BARE);
    }

    /** Tells whether a number's size lies between a limit and its reciprocal. */
    static boolean isWithin(double x, double limit) {
        return Math.abs(x) < limit && Math.abs(x) > 1 / limit;
    }

    private Value simplest(double factor, Node node) {
        OptionalDouble proposal = node.fingerprint.proposal();
        boolean confirmed = proposal.isPresent()
                && node.finite
                && witnesses.stream().allMatch(witness -> witness.confirms(node, proposal.getAsDouble()));
        return confirmed ? constant(factor * proposal.getAsDouble()) : new Value(factor, node);
    }

    private Node product(Node a, Node b) {
        return a.id > b.id ? product(b, a) : intern(Op.MUL, null, a, b);
    }

    private Node number(double value) {
        return nodes.computeIfAbsent(new Node.Key(Op.CONSTANT, List.of(), value, null), key -> known(key, List.of()));
    }

    private Node intern(Op op, @Nullable ScalarFunction function, Node... operands) {
        return nodes.computeIfAbsent(
                new Node.Key(op, List.of(operands), 0, function),
                key -> known(key, op == Op.CALL ? List.of() : key.operands()));
    }

    /** Makes a node whose value follows from its sources. */
    private Node known(Node.Key key, List<Node> sources) {
        return new Node(count++, key, fingerprint(key, sources), sources, -1);
    }

    private Fingerprint fingerprint(Node.Key key, List<Node> sources) {
        if (sources.isEmpty()) {
            boolean number = key.op() == Op.CONSTANT && Double.isFinite(key.constant());
            return number ? Fingerprint.of(key.constant()) : Fingerprint.random(random);
        }
        Fingerprint a = sources.get(0).fingerprint;
        Fingerprint b = sources.get(sources.size() - 1).fingerprint;
        return switch (key.op()) {
            case NEG -> a.negated();
            case ADD -> a.plus(b);
            case SUB -> a.plus(b.negated());
            case MUL -> a.times(b);
            case DIV -> a.times(b.inverse());
            default -> a;
        };
    }
}
