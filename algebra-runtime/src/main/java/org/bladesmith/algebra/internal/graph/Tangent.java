package org.bladesmith.algebra.internal.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.algebra.internal.ScalarFunction;

/**
 * Differentiates a graph forwards: each node gets its rate of change from those of its operands. It agrees with
 * {@link Derivative} on branches, and where an operation has no derivative.
 */
public final class Tangent {
    private final Graph graph;
    private final Slopes slopes;
    private final Map<Node, Value> rates;

    private Tangent(Graph graph, Map<Node, Value> direction) {
        this.graph = graph;
        this.slopes = new Slopes(graph);
        this.rates = new HashMap<>(direction);
    }

    /**
     * Returns the derivative of each output along a direction. Where the outputs are a gradient, that is the product of
     * the Hessian with the direction.
     *
     * @param direction the rate of each input that moves
     */
    public static List<Value> along(Graph graph, List<Value> outputs, Map<Node, Value> direction) {
        Tangent tangent = new Tangent(graph, direction);
        for (Node node : Node.affected(outputs.stream().map(Value::node).toList(), direction.keySet())) {
            if (!direction.containsKey(node)) {
                tangent.rates.put(node, tangent.derive(node));
            }
        }
        return outputs.stream().map(tangent::rate).toList();
    }

    private Value rate(Node node) {
        return rates.getOrDefault(node, graph.constant(0));
    }

    private Value rate(Value value) {
        return graph.scale(rate(value.node()), value.factor());
    }

    private Value derive(Node node) {
        if (node.change != null) {
            return rate(node.change);
        }
        Node first = node.operand(0);
        Node last = node.operand(node.operands().size() - 1);
        Value a = node.follows(first) ? rate(first) : graph.constant(0);
        Value b = node.follows(last) ? rate(last) : graph.constant(0);
        return switch (node.op()) {
            case ALIAS, TIE -> a;
            case NEG -> graph.scale(a, -1);
            case ADD -> graph.add(a, b);
            case SUB -> graph.add(a, graph.scale(b, -1));
            case MUL -> graph.sum(List.of(graph.mul(a, graph.value(last)), graph.mul(b, graph.value(first))));
            case DIV ->
                graph.mul(
                        graph.add(a, graph.scale(graph.mul(b, graph.value(node)), -1)),
                        graph.divide(graph.constant(1), graph.value(last)));
            case SELECT -> branch(graph.value(first), node.operand(1), last);
            case CALL -> call(node, first, last);
            default -> throw new IllegalStateException("a " + node.op() + " node has no operands");
        };
    }

    /** A side that is NaN marks a result that does not exist, so the other needs no test. */
    private Value branch(Value test, Node yes, Node no) {
        if (Double.isNaN(yes.constant()) || Double.isNaN(no.constant())) {
            return rate(Double.isNaN(yes.constant()) ? no : yes);
        }
        return graph.select(test, rate(yes), rate(no));
    }

    private Value call(Node node, Node first, Node last) {
        ScalarFunction function = Objects.requireNonNull(node.function());
        Value one = graph.constant(1);
        Value x = graph.value(first);
        Value y = graph.value(last);
        if (node.operands().size() == 1) {
            return graph.mul(rate(first), slopes.times(one, function, x, graph.value(node)));
        }
        if (function != ScalarFunction.ATAN2) {
            return branch(slopes.leadOfSecond(function, x, y), last, first);
        }
        Value turn = graph.add(graph.mul(rate(first), y), graph.scale(graph.mul(rate(last), x), -1));
        return graph.mul(turn, slopes.overSquares(one, x, y));
    }
}
