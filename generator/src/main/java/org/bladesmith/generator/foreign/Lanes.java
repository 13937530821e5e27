package org.bladesmith.generator.foreign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Value;

/**
 * Puts the terms of a product's coefficients in one order, so that the n-th terms of neighbours share a factor. The
 * result reads as a table, and a C compiler can then compute several coefficients in one vector.
 */
final class Lanes {
    /** So many terms are added in one chain. The processor works on several chains at once. */
    private static final int RUN = 4;

    private Lanes() {}

    /** Returns the outputs reordered, if each is a sum of products of two inputs and that costs nothing more. */
    static List<Node> aligned(Graph graph, List<Node> outputs, List<Node> inputs) {
        List<List<Value>> sums = new ArrayList<>();
        Map<Node, Integer> uses = new HashMap<>();
        for (Node output : outputs) {
            List<Value> terms = new ArrayList<>();
            if (!collect(output, 1, terms)) {
                return outputs;
            }
            terms.forEach(term -> term.node().operands().forEach(input -> uses.merge(input, 1, Integer::sum)));
            sums.add(terms);
        }
        Comparator<Node> commonestFirst = Comparator.comparing((Node input) -> -uses.getOrDefault(input, 0))
                .thenComparing(inputs::indexOf);
        Comparator<Value> byCommonerFactor =
                Comparator.comparing(term -> Collections.min(term.node().operands(), commonestFirst), commonestFirst);
        List<Node> aligned = sums.stream()
                .map(terms ->
                        inRuns(graph, terms.stream().sorted(byCommonerFactor).toList()))
                .map(graph::node)
                .toList();
        return Node.cost(aligned, node -> false) <= Node.cost(outputs, node -> false) ? aligned : outputs;
    }

    private static Value inRuns(Graph graph, List<Value> terms) {
        Value sum = graph.constant(0);
        for (int first = 0; first < terms.size(); first += RUN) {
            List<Value> run = terms.subList(first, Math.min(first + RUN, terms.size()));
            sum = graph.add(sum, run.stream().reduce(graph.constant(0), graph::add));
        }
        return sum;
    }

    private static boolean collect(Node node, int sign, List<Value> terms) {
        return switch (node.op()) {
            case NEG -> collect(node.operand(0), -sign, terms);
            case ADD, SUB ->
                !node.isMinor()
                        && collect(node.operand(0), sign, terms)
                        && collect(node.operand(1), node.op() == Op.SUB ? -sign : sign, terms);
            case MUL ->
                node.operands().stream().allMatch(factor -> factor.op() == Op.INPUT)
                        && terms.add(new Value(sign, node));
            default -> false;
        };
    }
}
