package org.bladesmith.generator.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A loop's body, and the values that are computed once before it.
 *
 * <p>Where the results are affine in the inputs that vary, their coefficients are hoisted too, if that is cheaper. That
 * is how a sandwich by one motor over many points becomes a matrix.
 *
 * @param outputs the results of one pass
 * @param invariants the nodes that the body reads and that do not vary
 */
public record Hoisting(List<Node> outputs, List<Node> invariants) {
    /** Collecting multiplies constants that the formula keeps apart, and two beyond this range could overflow or vanish. */
    private static final double LARGEST_COLLECTED = 0x1p300;

    /** Returns the cheaper of the body as written and its affine form. */
    public static Hoisting of(Graph graph, List<Node> outputs, Set<Node> varyingInputs) {
        Hoisting asWritten = split(outputs, varyingInputs);
        List<Node> affine = affine(graph, outputs, Node.dependents(outputs, varyingInputs));
        if (affine == null) {
            return asWritten;
        }
        Hoisting collected = split(affine, varyingInputs);
        return collected.cost() < asWritten.cost() ? collected : asWritten;
    }

    private long cost() {
        return Node.cost(outputs, Set.copyOf(invariants)::contains);
    }

    private static Hoisting split(List<Node> outputs, Set<Node> varyingInputs) {
        Set<Node> varying = Node.dependents(outputs, varyingInputs);
        return new Hoisting(
                outputs,
                Node.live(outputs, node -> !varying.contains(node)).stream()
                        .filter(node -> !varying.contains(node) && node.op() != Op.CONSTANT)
                        .toList());
    }

    /** Rewrites each output as a sum of invariant coefficients times inputs, or returns null where one is not. */
    private static @Nullable List<Node> affine(Graph graph, List<Node> outputs, Set<Node> varying) {
        Node one = graph.constant(1).node();
        Map<Node, Map<Node, Value>> forms = new HashMap<>();
        for (Node node : Node.live(outputs, node -> !varying.contains(node))) {
            Map<Node, Value> form = varying.contains(node)
                    ? form(
                            graph,
                            node,
                            varying,
                            node.operands().stream().map(forms::get).toList())
                    : Map.of(one, invariant(graph, node));
            if (form == null || !form.values().stream().allMatch(Hoisting::isModerate)) {
                return null;
            }
            forms.put(node, form);
        }
        List<Node> rewritten = new ArrayList<>();
        for (Node output : outputs) {
            Map<Node, Value> form = forms.getOrDefault(output, Map.of());
            Value sum = whole(graph, form.getOrDefault(one, graph.constant(0)));
            for (Map.Entry<Node, Value> term : form.entrySet()) {
                if (term.getKey() != one) {
                    sum = graph.add(sum, graph.mul(whole(graph, term.getValue()), new Value(1, term.getKey())));
                }
            }
            rewritten.add(graph.node(sum));
        }
        return rewritten;
    }

    private static boolean isModerate(Value coefficient) {
        return coefficient.isZero()
                || Graph.isWithin(coefficient.factor() * coefficient.node().size, LARGEST_COLLECTED);
    }

    private static @Nullable Map<Node, Value> form(
            Graph graph, Node node, Set<Node> varying, List<Map<Node, Value>> operands) {
        return switch (node.op()) {
            case INPUT -> Map.of(node, graph.constant(1));
            case ALIAS -> operands.get(0);
            case NEG -> combine(graph, Map.of(), operands.get(0), value -> graph.scale(value, -1));
            case ADD -> combine(graph, operands.get(0), operands.get(1), value -> value);
            case SUB -> combine(graph, operands.get(0), operands.get(1), value -> graph.scale(value, -1));
            case MUL -> {
                int fixed = varying.contains(node.operand(0)) ? 1 : 0;
                Value factor = invariant(graph, node.operand(fixed));
                yield varying.contains(node.operand(fixed))
                        ? null
                        : combine(graph, Map.of(), operands.get(1 - fixed), value -> graph.mul(value, factor));
            }
            default -> null;
        };
    }

    private static Map<Node, Value> combine(
            Graph graph, Map<Node, Value> base, Map<Node, Value> added, UnaryOperator<Value> change) {
        Map<Node, Value> sum = new LinkedHashMap<>(base);
        added.forEach((input, value) -> sum.merge(input, change.apply(value), graph::add));
        return sum;
    }

    private static Value invariant(Graph graph, Node node) {
        return node.op() == Op.CONSTANT ? graph.constant(node.constant()) : new Value(1, node);
    }

    /** Applies a coefficient's factor before the loop. */
    private static Value whole(Graph graph, Value value) {
        return invariant(graph, graph.node(value));
    }
}
