package org.bladesmith.generator.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Tangent;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.generator.model.Trace;

/**
 * The ways in which a cell's variables can move, and the derivatives along them. Second derivatives are taken forwards, of
 * a gradient that was taken backwards.
 */
final class Unknowns {
    private final Graph graph;
    private final List<Node> inputs = new ArrayList<>();

    /** For each unknown, the rate at which it moves each input. */
    private final List<Map<Node, Value>> directions = new ArrayList<>();

    Unknowns(Trace trace, List<Argument> variables) {
        graph = trace.graph();
        for (Argument variable : variables) {
            for (int parameter = variable.from(); parameter < variable.to(); parameter++) {
                inputs.addAll(trace.inputs().get(parameter));
                trace.inputs().get(parameter).forEach(input -> directions.add(Map.of(input, graph.constant(1))));
            }
        }
    }

    int count() {
        return directions.size();
    }

    /** Returns the derivatives of a weighted sum of values. The weights are new inputs, which are added to a list. */
    List<Value> gradient(List<Value> values, List<Node> weights) {
        return along(Derivative.weighted(graph, values, weights, inputs));
    }

    List<Value> gradient(Value value) {
        return along(Derivative.gradient(graph, value, inputs));
    }

    /** Returns the Hessian times a direction. */
    List<Value> product(List<Value> gradient, List<Value> direction) {
        Map<Node, Value> rates = new HashMap<>();
        for (int i = 0; i < count(); i++) {
            Value speed = direction.get(i);
            for (Node input : inputs) {
                rates.merge(input, graph.mul(speed, rate(i, input)), graph::add);
            }
        }
        List<Value> forwards = Tangent.along(graph, gradient, rates);
        if (commute()) {
            return forwards;
        }
        List<Value> backwards = along(Derivative.of(graph, gradient, direction, inputs));
        return IntStream.range(0, count())
                .mapToObj(i -> mean(forwards.get(i), backwards.get(i)))
                .toList();
    }

    /** Tells whether the gradient adds up to zero over the corners, so that moving them all alike changes nothing. */
    boolean isBalanced(List<Value> gradient, int side) {
        return commute()
                && count() > side
                && IntStream.range(0, side)
                        .allMatch(axis -> total(gradient, axis, side).isZero());
    }

    /**
     * Returns the Hessian as {@code Job.BLOCKS} lays it out. One triangle is computed. Where it is balanced, the first
     * corner's rows follow from the others.
     */
    List<Value> blocks(List<Value> gradient, int side) {
        int first = isBalanced(gradient, side) ? side : 0;
        Value zero = graph.constant(0);
        List<List<Value>> hessian = new ArrayList<>();
        for (int j = 0; j < count(); j++) {
            List<Value> column = new ArrayList<>(Collections.nCopies(count(), zero));
            int end = commute() ? j + 1 : count();
            List<Value> rates =
                    j < first ? List.of() : Tangent.along(graph, gradient.subList(first, end), directions.get(j));
            for (int i = 0; i < rates.size(); i++) {
                column.set(first + i, rates.get(i));
            }
            hessian.add(column);
            for (int i = first; i < j; i++) {
                set(
                        hessian,
                        i,
                        j,
                        commute()
                                ? column.get(i)
                                : mean(column.get(i), hessian.get(i).get(j)));
            }
        }
        for (int j = count() - 1; j >= 0; j--) {
            for (int i = 0; i < first && i <= j; i++) {
                set(hessian, i, j, graph.scale(total(hessian.get(j), i, side), -1));
            }
        }
        List<Value> blocks = new ArrayList<>();
        for (int a = 0; a < count(); a += side) {
            for (int b = a; b < count(); b += side) {
                for (int i = 0; i < side; i++) {
                    blocks.addAll(hessian.get(a + i).subList(b, b + side));
                }
            }
        }
        return blocks;
    }

    /** Two turns of a motor depend on their order. The second derivative of exp(b) M is the mean of both orders. */
    private boolean commute() {
        return directions.stream().flatMap(rates -> rates.values().stream()).allMatch(Value::isConstant);
    }

    private static void set(List<List<Value>> symmetric, int i, int j, Value value) {
        symmetric.get(i).set(j, value);
        symmetric.get(j).set(i, value);
    }

    private Value mean(Value a, Value b) {
        return graph.scale(graph.add(a, b), 0.5);
    }

    private Value total(List<Value> values, int axis, int side) {
        return graph.sum(IntStream.range(0, count() / side)
                .mapToObj(corner -> values.get(corner * side + axis))
                .toList());
    }

    private Value rate(int unknown, Node input) {
        return directions.get(unknown).getOrDefault(input, graph.constant(0));
    }

    /** Turns derivatives by the inputs into those by the unknowns. */
    private List<Value> along(List<Value> slopes) {
        return IntStream.range(0, count())
                .mapToObj(unknown -> IntStream.range(0, inputs.size())
                        .mapToObj(i -> graph.mul(slopes.get(i), rate(unknown, inputs.get(i))))
                        .reduce(graph.constant(0), graph::add))
                .toList();
    }
}
