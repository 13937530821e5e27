package org.bladesmith.algebra.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.jspecify.annotations.Nullable;

/**
 * A loop's body, and the values that are computed once before it.
 *
 * <p>Where the results are affine in the inputs that vary, their coefficients are hoisted too, if that is cheaper. That
 * is how a sandwich by one motor over many points becomes a matrix. A sum that the formula takes, such as p - origin,
 * is not multiplied out, since it may be there to keep digits: it counts as an input of what follows.
 *
 * @param outputs the results of one pass
 * @param invariants the nodes that the body reads and that do not vary
 */
public record Hoisting(List<Node> outputs, List<Node> invariants) {
    /** Collecting multiplies constants that the formula keeps apart, and two beyond this range could overflow or vanish. */
    private static final double LARGEST_COLLECTED = 0x1p300;

    /** Returns the cheaper of the body as written and its affine form. */
    public static Hoisting of(Graph graph, List<Node> results, Set<Node> varyingInputs, Precision precision) {
        List<Node> outputs = precision == Precision.SINGLE ? withRemainders(graph, results, varyingInputs) : results;
        Hoisting asWritten = split(outputs, varyingInputs);
        List<Node> affine = affine(graph, outputs, Node.dependents(outputs, varyingInputs));
        if (affine == null) {
            return asWritten;
        }
        Hoisting collected = split(affine, varyingInputs);
        return collected.cost() < asWritten.cost() ? collected : asWritten;
    }

    /**
     * A shared origin, rounded to a float, may be further off than the points are from it. So an input that goes on to be
     * used loses first that float, and then the rest.
     */
    private static List<Node> withRemainders(Graph graph, List<Node> outputs, Set<Node> inputs) {
        Set<Node> varying = Node.dependents(outputs, inputs);
        Map<Node, Node> copies = new HashMap<>();
        for (Node node : Node.live(outputs, node -> !varying.contains(node))) {
            List<Node> x = node.operands();
            if (!varying.contains(node) || x.isEmpty()) {
                continue;
            }
            int fixed = inputs.contains(x.get(0)) ? x.size() - 1 : 0;
            if (isSum(node)
                    && !varying.contains(x.get(fixed))
                    && inputs.contains(x.get(1 - fixed))
                    && !outputs.contains(node)) {
                Value shared = graph.scale(graph.value(x.get(fixed)), node.op() == Op.SUB && fixed == 1 ? -1 : 1);
                Value input = new Value(node.op() == Op.SUB && fixed == 0 ? -1 : 1, x.get(1 - fixed));
                Value high = asFloat(graph, shared);
                Value near = graph.kept(graph.add(input, high));
                Value rest = graph.add(shared, graph.scale(high, -1));
                copies.put(node, graph.node(graph.kept(graph.add(near, rest))));
            } else {
                copies.put(
                        node,
                        graph.copy(
                                node,
                                x.stream().map(y -> copies.getOrDefault(y, y)).toList()));
            }
        }
        return outputs.stream().map(node -> copies.getOrDefault(node, node)).toList();
    }

    /** Rounds to 24 bits, by Veltkamp's splitting. Beyond the range of floats it gives 0. */
    private static Value asFloat(Graph graph, Value x) {
        if (x.isConstant()) {
            return graph.constant((float) Precision.SINGLE.round(x.factor()));
        }
        Value large = graph.alias(graph.scale(x, 0x1p29 + 1), graph.unknown());
        Value excess = graph.alias(graph.add(x, graph.scale(large, -1)), graph.unknown());
        Value room = graph.add(graph.constant(Float.MAX_VALUE), graph.scale(graph.call(ScalarFunction.ABS, x), -1));
        return graph.select(room, graph.add(large, excess), graph.constant(0));
    }

    private static boolean isSum(Node node) {
        return node.op() == Op.ADD || node.op() == Op.SUB;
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
            List<Map<Node, Value>> operands =
                    node.operands().stream().map(forms::get).toList();
            Map<Node, Value> form =
                    varying.contains(node) ? form(graph, node, varying, operands) : Map.of(one, invariant(graph, node));
            if (form == null || !form.values().stream().allMatch(Hoisting::isModerate)) {
                return null;
            }
            if (varying.contains(node) && isSum(node) && (node.kept || isBare(form, one))) {
                Value last = graph.scale(total(graph, operands.get(1)), node.op() == Op.ADD ? 1 : -1);
                Value sum = graph.kept(
                        isCorrection(operands, one)
                                ? total(graph, form)
                                : graph.add(total(graph, operands.get(0)), last));
                form = Map.of(sum.node(), graph.constant(sum.factor()));
            }
            forms.put(node, form);
        }
        return outputs.stream()
                .map(output -> graph.node(total(graph, forms.getOrDefault(output, Map.of()))))
                .toList();
    }

    /** Tells whether no input has a factor. Such a sum can come from a product, as p - o does from o ∨ p. */
    private static boolean isBare(Map<Node, Value> form, Node one) {
        return form.entrySet().stream()
                .allMatch(term -> term.getKey() == one
                        || term.getValue().is(1)
                        || term.getValue().is(-1));
    }

    /** Tells whether a sum is x + f(x, …), as a sandwich is. Nothing is lost if x's coefficient takes the 1. */
    private static boolean isCorrection(List<Map<Node, Value>> terms, Node one) {
        return IntStream.range(0, 2)
                .anyMatch(i -> terms.get(i).size() == 1
                        && !terms.get(i).containsKey(one)
                        && isBare(terms.get(i), one)
                        && terms.get(1 - i).keySet().containsAll(terms.get(i).keySet()));
    }

    private static Value total(Graph graph, Map<Node, Value> form) {
        Node one = graph.constant(1).node();
        Value sum = whole(graph, form.getOrDefault(one, graph.constant(0)));
        for (Map.Entry<Node, Value> term : form.entrySet()) {
            if (term.getKey() != one) {
                sum = graph.add(sum, graph.mul(whole(graph, term.getValue()), new Value(1, term.getKey())));
            }
        }
        return sum;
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
