package org.bladesmith.generator.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.symbol.Twists.Way;

/**
 * A kernel's results with their derivatives.
 *
 * @param outputs the stored numbers of the results
 * @param slopes for each of those, its derivative by each variable of the trace
 */
public record Jacobian(Trace trace, List<Node> outputs, List<Node> slopes) {
    /** Differentiates a formula's motors in the way that takes the fewest operations. */
    public static Jacobian of(TypeSystem types, Operation operation, Result result, Precision precision) {
        Jacobian best = of(Trace.differentiable(types, operation, precision, Way.TWISTS), result);
        for (Way way : best.trace.results().get(0).algebra().twists().alternatives()) {
            Jacobian other = of(Trace.differentiable(types, operation, precision, way), result);
            best = other.cost() <= best.cost() ? other : best;
        }
        return best;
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
