package org.bladesmith.generator.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;

/**
 * A kernel's results with their derivatives.
 *
 * @param outputs the stored numbers of the results
 * @param slopes for each of those, its derivative by each variable of the trace
 */
public record Jacobian(Trace trace, List<Node> outputs, List<Node> slopes) {
    /** Differentiates a formula's motors by their twists, or by their coefficients if that takes fewer operations. */
    public static Jacobian of(TypeSystem types, Operation operation, Result result, Precision precision) {
        Jacobian twisted = of(Trace.differentiable(types, operation, precision, true), result);
        if (!twisted.trace.results().get(0).algebra().hasTwists()) {
            return twisted;
        }
        Jacobian plain = of(Trace.differentiable(types, operation, precision, false), result);
        return twisted.cost() < plain.cost() ? twisted : plain;
    }

    private static Jacobian of(Trace trace, Result result) {
        List<Node> outputs = result.outputs(trace);
        return new Jacobian(trace, outputs, trace.jacobian(outputs));
    }

    public long cost() {
        return Node.cost(Stream.concat(outputs.stream(), slopes.stream()).toList(), node -> false);
    }

    /** Says what the derivatives are by, as the end of a sentence. */
    public String layout() {
        List<Parameter> parameters = trace.operation().parameters();
        return IntStream.range(0, parameters.size())
                        .filter(i -> !trace.variables().get(i).isEmpty())
                        .mapToObj(i -> trace.variables().get(i).size()
                                + (parameters.get(i).isPerturbed() ? " for the bivector b in exp(b) " : " for ")
                                + "{@code " + parameters.get(i).name() + "}")
                        .collect(Collectors.joining(", "))
                + (outputs.size() == 1 ? "." : ", in a row for each of the result's " + outputs.size() + " numbers.");
    }
}
