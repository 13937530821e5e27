package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Tangent;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.bladesmith.algebra.internal.symbol.Twists;

/**
 * An operation's formula, run on symbols.
 *
 * @param inputs for each parameter, the node of each number that it stores
 * @param variables for each parameter, the nodes to differentiate by, which are none if only others are marked. Those
 *     of a marked motor M are not its inputs, but the coefficients of b in exp(b) M. Other derivatives mean nothing.
 * @param results what the formula returned
 */
public record Trace(
        TypeSystem types,
        Operation operation,
        Graph graph,
        List<List<Node>> inputs,
        List<List<Node>> variables,
        List<Symbol> results) {
    /** A way of differentiating is not tried if it takes this many times as many passes as the other. */
    private static final int LOPSIDED = 4;

    /** Runs the formula. What it throws is passed on. */
    public static Trace of(TypeSystem types, Operation operation) {
        return of(types, operation, Precision.DOUBLE);
    }

    /** Runs the formula with the thresholds that suit a precision. */
    public static Trace of(TypeSystem types, Operation operation, Precision precision) {
        return on(types.symbols().in(precision), types, operation, Twists.Way.COEFFICIENTS);
    }

    /** As {@link #of}, but exp and log take forms that are as accurate in their slopes near the identity. */
    public static Trace differentiable(TypeSystem types, Operation operation) {
        return differentiable(types, operation, Precision.DOUBLE);
    }

    public static Trace differentiable(TypeSystem types, Operation operation, Precision precision) {
        boolean perturbs = operation.parameters().stream().anyMatch(Parameter::isPerturbed);
        return differentiable(types, operation, precision, perturbs ? Twists.Way.TWISTS : Twists.Way.COEFFICIENTS);
    }

    public static Trace differentiable(TypeSystem types, Operation operation, Precision precision, Twists.Way way) {
        return on(types.symbols().in(precision).forDerivatives(), types, operation, way);
    }

    private static Trace on(SymbolEngine engine, TypeSystem types, Operation operation, Twists.Way way) {
        Graph graph = engine.graph();
        List<List<Node>> inputs = new ArrayList<>();
        List<List<Node>> variables = new ArrayList<>();
        List<Supplier<Symbol>> elements = new ArrayList<>();
        for (Parameter parameter : operation.parameters()) {
            List<Value> numbers = new ArrayList<>();
            List<Value> varied = new ArrayList<>();
            for (Parameter item : Parameter.spread(List.of(parameter))) {
                List<Value> stored = item.type() == null
                        ? List.of(graph.unknown())
                        : item.shape().inputs(engine);
                List<Value> by = item.isPerturbed() ? item.shape().bivectors().inputs(engine) : stored;
                numbers.addAll(stored);
                varied.addAll(parameter.variesAmong(operation.parameters()) ? by : List.of());
                elements.add(() -> {
                    Symbol element =
                            Parameter.elements(List.of(item), engine, stored).get(0);
                    return item.isPerturbed()
                            ? engine.twists()
                                    .perturbed(element, item.shape().bivectors().symbol(engine, by))
                            : element;
                });
            }
            inputs.add(numbers.stream().map(Value::node).toList());
            variables.add(varied.stream().map(Value::node).toList());
        }
        engine.twists().follow(way, variables.stream().flatMap(List::stream).toList());
        List<Symbol> arguments = elements.stream().map(Supplier::get).toList();
        return new Trace(
                types,
                operation,
                graph,
                inputs,
                variables,
                engine.run(() -> operation.formula().apply(arguments)));
    }

    /** Tells whether the result is zero for all arguments. */
    public boolean vanishes() {
        return results.stream().allMatch(result -> result.blades().isEmpty());
    }

    /** Returns the result's type, or nothing where no type of the package holds it. */
    public Optional<Parameter> result() {
        if (operation.result() != null) {
            return Optional.of(operation.result());
        }
        return types.holding(results.subList(0, 1));
    }

    /** Returns the node of each number that the {@link #result} stores. */
    public List<Node> outputs(Parameter result) {
        return Result.of(result).outputs(this);
    }

    /**
     * Returns the derivative of each output by each of the variables, row by row. A pass forwards gives a column, and one
     * backwards a row. Since passes skip what is zero, both ways are tried unless one takes far more of them.
     */
    public List<Node> jacobian(List<Node> outputs) {
        List<Node> all = variables.stream().flatMap(List::stream).toList();
        List<Value> values = outputs.stream().map(graph::value).toList();
        List<List<Node>> ways = new ArrayList<>();
        if (outputs.size() <= LOPSIDED * all.size()) {
            ways.add(values.stream()
                    .flatMap(value -> Derivative.gradient(graph, value, all).stream())
                    .map(graph::node)
                    .toList());
        }
        if (all.size() <= LOPSIDED * outputs.size()) {
            List<List<Value>> columns = all.stream()
                    .map(variable -> Tangent.along(graph, values, Map.of(variable, graph.constant(1))))
                    .toList();
            ways.add(IntStream.range(0, values.size() * all.size())
                    .mapToObj(i -> graph.node(columns.get(i % all.size()).get(i / all.size())))
                    .toList());
        }
        return Collections.min(ways, Comparator.comparingLong(slopes -> new Jacobian(this, outputs, slopes).cost()));
    }

    /** Returns the same computation under another name, with a scalar result for each of some of its nodes. */
    public Trace flattened(String name, List<Node> outputs) {
        SymbolEngine engine = results.get(0).algebra();
        return new Trace(
                types,
                new Operation(name, operation.doc(), operation.parameters(), null, operation.formula()),
                graph,
                inputs,
                variables,
                outputs.stream()
                        .map(node -> engine.of(Map.of(0, graph.value(node))))
                        .toList());
    }
}
