package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.symbol.Symbol;
import org.bladesmith.generator.symbol.SymbolEngine;

/**
 * An operation's formula, run on symbols.
 *
 * @param inputs for each parameter, the node of each number that it stores
 * @param results what the formula returned
 */
public record Trace(TypeSystem types, Operation operation, Graph graph, List<List<Node>> inputs, List<Symbol> results) {
    /** Runs the formula. What it throws is passed on. */
    public static Trace of(TypeSystem types, Operation operation) {
        return on(types.symbols(), types, operation);
    }

    /** As {@link #of}, but exp and log take forms that are as accurate in their slopes near the identity. */
    public static Trace differentiable(TypeSystem types, Operation operation) {
        return on(types.symbols().forDerivatives(), types, operation);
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
        return results.get(0).isScalar()
                ? Optional.of(Parameter.ofDouble(Operation.OUT))
                : types.smallest(results.get(0)).map(shape -> Parameter.of(Operation.OUT, shape));
    }

    /** Returns the node of each number that the {@link #result} stores. */
    public List<Node> outputs(Parameter result) {
        List<Value> values = result.kind() == Parameter.Kind.OBJECT
                ? result.shape().stored(results.get(0))
                : results.stream().map(scalar -> scalar.get(0)).toList();
        return values.stream().map(graph::node).toList();
    }
}
