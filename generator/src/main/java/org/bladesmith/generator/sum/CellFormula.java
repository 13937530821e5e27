package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bladesmith.generator.graph.Derivative;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.model.Trace;

/**
 * What one cell adds to a sum, as plain numbers. Results that differ only by a constant factor share a running sum, and
 * the factors are applied after the loop.
 *
 * @param shared the inputs that are the same for all cells
 * @param vertices the inputs of each corner
 * @param results the numbers to add up
 * @param weights the inputs by which the results count in the derivatives; none if no derivatives are wanted
 */
record CellFormula(Graph graph, List<Node> shared, List<List<Node>> vertices, List<Value> results, List<Node> weights) {
    /** Takes a trace whose last parameters are the cell's corners. */
    static CellFormula of(Trace trace, int corners, List<Value> results) {
        int first = trace.inputs().size() - corners;
        List<Node> shared =
                trace.inputs().subList(0, first).stream().flatMap(List::stream).toList();
        return new CellFormula(
                trace.graph(), shared, trace.inputs().subList(first, first + corners), results, List.of());
    }

    /** Returns the same formula with derivatives. Its weights follow the shared inputs. */
    CellFormula differentiated() {
        List<Node> inputs = results.stream().map(unused -> newInput()).toList();
        List<Node> both = new ArrayList<>(shared);
        both.addAll(inputs);
        return new CellFormula(graph, both, vertices, results, inputs);
    }

    Node newInput() {
        return graph.unknown().node();
    }

    int corners() {
        return vertices.size();
    }

    int dimension() {
        return vertices.get(0).size();
    }

    boolean hasDerivatives() {
        return !weights.isEmpty();
    }

    /** Returns the inputs of all corners, one corner after another. */
    List<Node> coordinates() {
        return vertices.stream().flatMap(List::stream).toList();
    }

    /** Returns what each running sum gains from a cell. */
    List<Node> terms() {
        return results.stream()
                .filter(result -> !result.isZero())
                .map(Value::node)
                .distinct()
                .toList();
    }

    /**
     * Returns the derivative of the weighted results by each of the {@link #coordinates}, if any are wanted.
     *
     * @param factorOf gives a further factor for each term
     */
    List<Value> derivatives(UnaryOperator<Value> factorOf) {
        if (!hasDerivatives()) {
            return List.of();
        }
        List<Value> terms = new ArrayList<>();
        List<Value> seeds = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            Value term = graph.value(results.get(i).node());
            Value seed = graph.mul(
                    graph.scale(graph.value(weights.get(i)), results.get(i).factor()), factorOf.apply(term));
            terms.add(term);
            // A constant factor is applied here, before the loop, and not to each derivative of each cell.
            seeds.add(seed.isZero() ? seed : new Value(1, graph.node(seed)));
        }
        return Derivative.of(graph, terms, seeds, coordinates());
    }

    /** Adds the sums of the {@link #terms}, with their factors, to {@code totals}. */
    CodeBlock addToTotals(IntFunction<CodeBlock> sum) {
        List<Node> terms = terms();
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < results.size(); i++) {
            Value result = results.get(i);
            if (!result.isZero()) {
                code.addStatement(
                        "totals[$L] += $L", i, scaled(sum.apply(terms.indexOf(result.node())), result.factor()));
            }
        }
        return code.build();
    }

    /** Divides where the factor is, up to its own rounding, one over an integer, so that exact sums stay exact. */
    private static CodeBlock scaled(CodeBlock sum, double factor) {
        double divisor = Math.rint(1 / factor);
        if (!(Math.abs(divisor * factor - 1) <= 8 * Math.ulp(1.0))) {
            return CodeBlock.of("$L * $L", sum, JavaDialect.literal(factor));
        }
        return divisor == 1 ? sum : CodeBlock.of("$L / $L", sum, JavaDialect.literal(divisor));
    }

    /** Returns the axes in the order in which to read them: after the first and the last, the JIT checks no more. */
    static List<Integer> readingOrder(int dimension) {
        List<Integer> axes = new ArrayList<>();
        for (int n = 0; n < dimension; n++) {
            axes.add((dimension - n) % dimension);
        }
        return axes;
    }
}
