package org.bladesmith.algebra.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bladesmith.algebra.internal.ScalarFunction;

/**
 * Differentiates a graph in reverse: each node hands the derivative by itself, its adjoint, back to its operands.
 *
 * <p>A branch has the derivative of the side that is taken. The other side may well be NaN, and zero times NaN is NaN,
 * so each share of an adjoint carries the {@link Guard} under which it counts, and is cut off where it leaves it.
 * An operation that has no derivative at its argument, such as the root or the size of zero, hands back nothing.
 */
public final class Derivative {
    private final Graph graph;
    private final Slopes slopes;
    private final Set<Node> dependent;
    private final Map<Node, Map<Guard, List<Value>>> shares = new HashMap<>();

    private Derivative(Graph graph, Set<Node> dependent) {
        this.graph = graph;
        this.slopes = new Slopes(graph);
        this.dependent = dependent;
    }

    /**
     * Returns Σ seedᵢ ∂outputᵢ/∂x for each input x. The seeds count as fixed numbers. A constant factor that the derivatives
     * have in common is applied to the seeds instead, where that is cheaper.
     */
    public static List<Value> of(Graph graph, List<Value> outputs, List<Value> seeds, List<Node> inputs) {
        List<Value> plain = sweep(graph, outputs, seeds, inputs);
        double common = plain.stream()
                .filter(slope -> !slope.isZero() && !slope.isConstant())
                .map(slope -> Math.abs(slope.factor()))
                .collect(Collectors.groupingBy(factor -> factor, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1.0);
        if (common == 1) {
            return plain;
        }
        List<Value> scaled = seeds.stream()
                .map(seed -> seed.isZero()
                        ? seed
                        : new Value(seed.factor() / common, graph.node(new Value(common, seed.node()))))
                .toList();
        List<Value> early = sweep(graph, outputs, scaled, inputs);
        return cost(graph, early) < cost(graph, plain) ? early : plain;
    }

    /** Returns the derivatives of a weighted sum of outputs. The weights are new inputs, which are added to a list. */
    public static List<Value> weighted(Graph graph, List<Value> outputs, List<Node> weights, List<Node> inputs) {
        List<Value> terms = new ArrayList<>();
        List<Value> seeds = new ArrayList<>();
        for (Value output : outputs) {
            Value weight = graph.unknown();
            weights.add(weight.node());
            terms.add(graph.value(output.node()));
            // The factor goes onto the weight, which a loop has before it starts.
            seeds.add(output.isZero() ? output : new Value(1, graph.node(graph.scale(weight, output.factor()))));
        }
        return of(graph, terms, seeds, inputs);
    }

    private static long cost(Graph graph, List<Value> values) {
        return Node.cost(values.stream().map(graph::node).toList(), node -> false);
    }

    private static List<Value> sweep(Graph graph, List<Value> outputs, List<Value> seeds, List<Node> inputs) {
        List<Node> roots = outputs.stream().map(Value::node).toList();
        Set<Node> leaves = Set.copyOf(inputs);
        List<Node> live = Node.affected(roots, leaves);
        Derivative derivative = new Derivative(graph, Set.copyOf(live));
        for (int i = 0; i < outputs.size(); i++) {
            derivative.give(
                    roots.get(i),
                    Guard.ALWAYS,
                    graph.scale(seeds.get(i), outputs.get(i).factor()));
        }
        for (int i = live.size() - 1; i >= 0; i--) {
            Node node = live.get(i);
            if (!leaves.contains(node) && derivative.shares.containsKey(node)) {
                derivative.handBack(node);
            }
        }
        return inputs.stream()
                .map(input -> derivative.adjoint(input, Guard.ALWAYS))
                .toList();
    }

    /** Returns the derivative of one value by each input. */
    public static List<Value> gradient(Graph graph, Value output, List<Node> inputs) {
        return of(graph, List.of(output), List.of(graph.constant(1)), inputs);
    }

    private void give(Node node, Guard guard, Value share) {
        if (dependent.contains(node) && !share.isZero()) {
            shares.computeIfAbsent(node, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(guard, unused -> new ArrayList<>())
                    .add(share);
        }
    }

    /** Adds up a node's shares, for use where {@code within} holds. */
    private Value adjoint(Node node, Guard within) {
        List<Value> parts = new ArrayList<>();
        shares.getOrDefault(node, Map.of())
                .forEach((guard, terms) -> parts.add(guard.beyond(within).cutOff(graph, graph.sum(terms))));
        return graph.sum(parts);
    }

    private void handBack(Node node) {
        Set<Guard> uses = Objects.requireNonNull(shares.get(node)).keySet();
        Value adjoint = adjoint(node, Guard.common(uses));
        Guard guard = Guard.any(graph, uses);
        if (node.change != null) {
            give(node.change.node(), guard, graph.scale(adjoint, node.change.factor()));
            return;
        }
        Node first = node.operand(0);
        Node last = node.operand(node.operands().size() - 1);
        switch (node.op()) {
            case ALIAS, TIE -> give(first, guard, adjoint);
            case NEG -> give(first, guard, graph.scale(adjoint, -1));
            case ADD, SUB -> {
                give(first, guard, adjoint);
                give(last, guard, graph.scale(adjoint, node.op() == Op.ADD ? 1 : -1));
            }
            case MUL -> {
                if (node.follows(first)) {
                    give(first, guard, graph.mul(adjoint, graph.value(last)));
                }
                if (node.follows(last)) {
                    give(last, guard, graph.mul(adjoint, graph.value(first)));
                }
            }
            case DIV -> {
                Value share = graph.mul(adjoint, graph.divide(graph.constant(1), graph.value(last)));
                give(first, guard, share);
                if (node.follows(last)) {
                    give(last, guard, graph.scale(graph.mul(share, graph.value(node)), -1));
                }
            }
            case SELECT -> branch(graph.value(first), node.operand(1), last, guard, adjoint);
            case CALL -> call(node, guard, adjoint);
            default -> throw new IllegalStateException("a " + node.op() + " node has no operands");
        }
    }

    /** A side that is NaN marks a result that does not exist, so the other needs no guard. */
    private void branch(Value test, Node yes, Node no, Guard guard, Value adjoint) {
        give(yes, Double.isNaN(no.constant()) ? guard : guard.and(test, true), adjoint);
        give(no, Double.isNaN(yes.constant()) ? guard : guard.and(test, false), adjoint);
    }

    private void call(Node node, Guard guard, Value adjoint) {
        ScalarFunction function = Objects.requireNonNull(node.function());
        Node first = node.operand(0);
        Value x = graph.value(first);
        if (node.operands().size() == 1) {
            give(first, guard, slopes.times(adjoint, function, x, graph.value(node)));
            return;
        }
        Node second = node.operand(1);
        Value y = graph.value(second);
        if (function == ScalarFunction.ATAN2) {
            Value share = slopes.overSquares(adjoint, x, y);
            give(first, guard, graph.mul(share, y));
            give(second, guard, graph.scale(graph.mul(share, x), -1));
        } else {
            branch(slopes.leadOfSecond(function, x, y), second, first, guard, adjoint);
        }
    }
}
