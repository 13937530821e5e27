package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;

/**
 * An operation's formula, run on symbols.
 *
 * @param inputs for each parameter, the node of each number that it stores
 * @param results what the formula returned
 */
public record Trace(TypeSystem types, Operation operation, Graph graph, List<List<Node>> inputs, List<Symbol> results) {
    /** Runs the formula. What it throws is passed on. */
    public static Trace of(TypeSystem types, Operation operation) {
        return of(types, operation, Precision.DOUBLE);
    }

    /** Runs the formula with the thresholds that suit a precision. */
    public static Trace of(TypeSystem types, Operation operation, Precision precision) {
        return on(types.symbols().in(precision), types, operation);
    }

    /** As {@link #of}, but exp and log take forms that are as accurate in their slopes near the identity. */
    public static Trace differentiable(TypeSystem types, Operation operation) {
        return differentiable(types, operation, Precision.DOUBLE);
    }

    public static Trace differentiable(TypeSystem types, Operation operation, Precision precision) {
        return on(types.symbols().in(precision).forDerivatives(), types, operation);
    }

    private static Trace on(SymbolEngine engine, TypeSystem types, Operation operation) {
        Graph graph = engine.graph();
        List<List<Node>> inputs = new ArrayList<>();
        List<Value> numbers = new ArrayList<>();
        for (Parameter parameter : operation.parameters()) {
            List<Value> stored = parameter.kind() == Parameter.Kind.OBJECT
                    ? parameter.shape().inputs(engine)
                    : Stream.generate(graph::unknown).limit(parameter.size()).toList();
            numbers.addAll(stored);
            inputs.add(stored.stream().map(Value::node).toList());
        }
        List<Symbol> arguments = Parameter.elements(operation.parameters(), engine, numbers);
        return new Trace(
                types,
                operation,
                graph,
                inputs,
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

    /** Returns the derivative of each output by each input, row by row. */
    public List<Node> jacobian(List<Node> outputs) {
        List<Node> all = inputs.stream().flatMap(List::stream).toList();
        return outputs.stream()
                .flatMap(output -> Derivative.gradient(graph, graph.value(output), all).stream())
                .map(graph::node)
                .toList();
    }

    /** Returns the same computation under another name, with a scalar result for each of some of its nodes. */
    public Trace flattened(String name, List<Node> outputs) {
        SymbolEngine engine = results.get(0).algebra();
        return new Trace(
                types,
                new Operation(name, operation.doc(), operation.parameters(), null, operation.formula()),
                graph,
                inputs,
                outputs.stream()
                        .map(node -> engine.of(Map.of(0, graph.value(node))))
                        .toList());
    }
}
