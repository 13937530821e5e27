package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.symbol.Symbol;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * A formula of a cell, as the body of a loop that keeps running sums. Results that differ only by a constant factor
 * share a sum, and the factors are applied after the loop.
 */
final class CellSum {
    /** The parameters of {@code SumKernel.add}. */
    static final List<ParameterSpec> PARAMETERS = List.of(
            ParameterSpec.builder(double[].class, "shared").build(),
            ParameterSpec.builder(double[].class, "coordinates").build(),
            ParameterSpec.builder(int[].class, "indices").build(),
            ParameterSpec.builder(int.class, "from").build(),
            ParameterSpec.builder(int.class, "to").build(),
            ParameterSpec.builder(double[].class, "totals").build());

    /** One coordinate of one vertex of the cell, and the name of its variable. */
    record Coordinate(Node node, String name, int vertex, int axis) {
        /** Reads it, after {@link #locate} with the same suffix. */
        CodeBlock read(String suffix) {
            return CodeBlock.of("coordinates[$L]", Access.plus("at" + vertex + suffix, axis));
        }
    }

    final int vertices;
    final List<Node> shared = new ArrayList<>();
    final List<Coordinate> coordinates = new ArrayList<>();

    /** The running sums before a cell, and after it. */
    final List<Node> sums = new ArrayList<>();

    final List<Node> updates = new ArrayList<>();

    private final int dimension;
    private final int firstResult;
    private final List<Value> results = new ArrayList<>();
    private final Map<Node, Integer> sumOf = new LinkedHashMap<>();

    /** Takes a trace whose last {@code vertices} parameters are the cell's points, and sums a range of its results. */
    CellSum(Trace trace, int vertices, int firstResult, int endResult) {
        this.firstResult = firstResult;
        this.dimension = trace.types().signature().p();
        this.vertices = vertices;
        int first = trace.inputs().size() - vertices;
        trace.inputs().subList(0, first).forEach(shared::addAll);
        for (int vertex = 0; vertex < vertices; vertex++) {
            Parameter point = trace.operation().parameters().get(first + vertex);
            // With the first and the last read before the others, the JIT drops the others' bounds checks.
            for (int n = 0; n < dimension; n++) {
                int axis = (dimension - n) % dimension;
                Node node = trace.inputs().get(first + vertex).get(axis);
                coordinates.add(new Coordinate(node, Access.variable(point, axis), vertex, axis));
            }
        }
        trace.results().subList(firstResult, endResult).forEach(result -> addResult(trace.graph(), result));
    }

    private void addResult(Graph graph, Symbol result) {
        if (!result.isScalar()) {
            throw new RequestException("result " + (firstResult + results.size()) + " has the blades "
                    + result.bladeNames() + ", but must be a scalar");
        }
        Value value = result.get(0);
        results.add(value);
        if (!value.isZero() && sumOf.putIfAbsent(value.node(), sums.size()) == null) {
            Value sum = graph.input(graph.unknown());
            sums.add(sum.node());
            updates.add(graph.node(graph.add(sum, new Value(1, value.node()))));
        }
    }

    /** Reads the inputs in scalar code, after {@link #locate()}. The running sums start at zero. */
    List<Input> scalarInputs() {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < shared.size(); i++) {
            inputs.add(new Input(shared.get(i), "u" + i, CodeBlock.of("shared[$L]", i), Load.BEFORE_LOOP));
        }
        for (int i = 0; i < sums.size(); i++) {
            inputs.add(new Input(sums.get(i), "sum" + i, CodeBlock.of("0"), Load.BEFORE_LOOP));
        }
        coordinates.forEach(x -> inputs.add(new Input(x.node(), x.name(), x.read(""), Load.FIRST)));
        return inputs;
    }

    /** Finds all vertices of the cell whose number is in the variable {@code cell}. */
    CodeBlock locate() {
        return IntStream.range(0, vertices)
                .mapToObj(vertex -> locate("cell", vertex, ""))
                .collect(CodeBlock.joining(""));
    }

    List<Coordinate> coordinatesOf(int vertex) {
        return coordinates.subList(vertex * dimension, (vertex + 1) * dimension);
    }

    /** Declares a variable for where the coordinates of one of a cell's vertices begin. */
    CodeBlock locate(String cell, int vertex, String suffix) {
        String index = Access.plus(Access.times(vertices, cell), vertex);
        return CodeBlock.of("int at$L$L = $L * indices[$L];\n", vertex, suffix, dimension, index);
    }

    /** Assigns the updates to the variables {@code sum0}, {@code sum1}, …. */
    static CodeBlock carry(Computation computation) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < computation.values().size(); i++) {
            code.add("sum$L = $L;\n", i, computation.values().get(i));
        }
        return code.build();
    }

    /** Adds the finished sums, with their factors, to {@code totals}. */
    CodeBlock addToTotals(IntFunction<CodeBlock> sum) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < results.size(); i++) {
            Value result = results.get(i);
            if (!result.isZero()) {
                code.add(
                        "totals[$L] += $L;\n",
                        firstResult + i,
                        scaled(sum.apply(sumOf.getOrDefault(result.node(), 0)), result.factor()));
            }
        }
        return code.build();
    }

    /** Divides where the factor is, up to its own rounding, one over an integer, so that exact sums stay exact. */
    private static CodeBlock scaled(CodeBlock sum, double factor) {
        double divisor = Math.rint(1 / factor);
        if (Math.abs(divisor * factor - 1) > 8 * Math.ulp(1.0)) {
            return CodeBlock.of("$L * $L", sum, JavaDialect.literal(factor));
        }
        return divisor == 1 ? sum : CodeBlock.of("$L / $L", sum, JavaDialect.literal(divisor));
    }
}
