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
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Trace;

/**
 * The numbers of a cell that a sum is differentiated by. Second derivatives are taken forwards, of a gradient that was taken
 * backwards.
 */
final class Unknowns {
    final List<Node> nodes;
    private final Graph graph;

    /** Two turns of a motor depend on their order. The second derivative of exp(b) M is the mean of both orders. */
    private final boolean commute;

    Unknowns(Trace trace, List<Argument> arguments) {
        graph = trace.graph();
        commute = trace.operation().parameters().stream().noneMatch(Parameter::isPerturbed);
        nodes = arguments.stream()
                .filter(Argument::isVariable)
                .flatMap(each -> each.flat(trace.variables()).stream())
                .toList();
    }

    /** Returns the Hessian times a direction. */
    List<Value> product(List<Value> gradient, List<Value> direction) {
        Map<Node, Value> rates = new HashMap<>();
        nodes.forEach(node -> rates.put(node, direction.get(rates.size())));
        List<Value> forwards = Tangent.along(graph, gradient, rates);
        if (commute) {
            return forwards;
        }
        List<Value> backwards = Derivative.of(graph, gradient, direction, nodes);
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> mean(forwards.get(i), backwards.get(i)))
                .toList();
    }

    /** Tells whether the gradient adds up to zero over the corners, so that moving them all alike changes nothing. */
    boolean isBalanced(List<Value> gradient, int side) {
        return commute
                && nodes.size() > side
                && IntStream.range(0, side)
                        .allMatch(axis -> total(gradient, axis, side).isZero());
    }

    /** Returns the Hessian as {@code Job.BLOCKS} lays it out. Where it is balanced, the first corner follows from the others. */
    List<Value> blocks(List<Value> gradient, int side) {
        int count = nodes.size();
        int first = isBalanced(gradient, side) ? side : 0;
        List<List<Value>> hessian = IntStream.range(0, count)
                .<List<Value>>mapToObj(row -> new ArrayList<>(Collections.nCopies(count, graph.constant(0))))
                .toList();
        List<List<Value>> columns = new ArrayList<>();
        for (int j = first; j < count; j++) {
            List<Value> rows = gradient.subList(first, commute ? j + 1 : count);
            columns.add(Tangent.along(graph, rows, Map.of(nodes.get(j), graph.constant(1))));
            for (int i = first; i <= j; i++) {
                Value entry = columns.get(j - first).get(i - first);
                set(hessian, i, j, commute ? entry : mean(entry, columns.get(i).get(j)));
            }
        }
        for (int j = count - 1; j >= 0; j--) {
            for (int i = 0; i < first && i <= j; i++) {
                set(hessian, i, j, graph.scale(total(hessian.get(j), i, side), -1));
            }
        }
        List<Value> blocks = new ArrayList<>();
        for (int a = 0; a < count; a += side) {
            for (int b = a; b < count; b += side) {
                for (int i = 0; i < side; i++) {
                    blocks.addAll(hessian.get(a + i).subList(b, b + side));
                }
            }
        }
        return blocks;
    }

    private static void set(List<List<Value>> symmetric, int i, int j, Value value) {
        symmetric.get(i).set(j, value);
        symmetric.get(j).set(i, value);
    }

    private Value mean(Value a, Value b) {
        return graph.scale(graph.add(a, b), 0.5);
    }

    /** Adds up one axis over all corners. */
    private Value total(List<Value> values, int axis, int side) {
        return graph.sum(IntStream.range(0, nodes.size() / side)
                .mapToObj(corner -> values.get(corner * side + axis))
                .toList());
    }
}
