package org.bladesmith.generator.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.jspecify.annotations.Nullable;

/** A formula for one algebra and one kind of cell, traced and checked. */
public final class TracedSum {
    /** Storing more numbers than this for a cell takes a method that HotSpot would not compile. */
    private static final int MOST_OUTPUTS = 280;

    private final Trace trace;
    private final int corners;
    private final Result result;
    private final @Nullable Trace differentiable;

    /**
     * Checks a trace whose last parameters are the cell's corners, or throws a {@code RequestException}.
     *
     * @param outline how the formula arranges its results
     * @param gradient whether derivatives are wanted
     */
    public TracedSum(Trace trace, int corners, Result outline, Formula formula, boolean gradient) {
        this.trace = trace;
        this.corners = corners;
        this.result = outline.typed(trace.results(), trace.types().linear()::requireHolding);
        new SelfCheck(trace, formula).values(result.elements(), result.outputs(trace));
        this.differentiable = gradient ? Trace.differentiable(trace.types(), trace.operation()) : null;
        if (differentiable != null) {
            List<Node> outputs = result.outputs(differentiable);
            SelfCheck check = new SelfCheck(differentiable, formula);
            check.values(result.elements(), outputs);
            check.derivatives(result.elements(), outputs, differentiable.jacobian(outputs));
        }
    }

    Trace trace() {
        return trace;
    }

    String name() {
        return trace.operation().name();
    }

    int corners() {
        return corners;
    }

    /** Returns how many numbers a vertex stores. */
    int dimension() {
        return trace.inputs().get(trace.inputs().size() - 1).size();
    }

    Result result() {
        return result;
    }

    /** Returns the kind of each shared parameter as {@code SumFamily} names it, if this sum can belong to one. */
    Optional<List<String>> kinds() {
        List<String> kinds = trace.operation().parameters().stream()
                .map(each -> each.kind() == Parameter.Kind.DOUBLE
                        ? "NUMBER"
                        : each.shape().name().toUpperCase(Locale.ROOT))
                .toList();
        boolean fits = List.of("NUMBER", "POINT", "DIRECTION").containsAll(kinds)
                && kinds.get(kinds.size() - 1).equals("POINT")
                && (result.isScalar()
                        || (result instanceof Result.Several list && list.type().kind() == Parameter.Kind.DOUBLE));
        return fits ? Optional.of(kinds.subList(0, kinds.size() - corners)) : Optional.empty();
    }

    List<Parameter> shared() {
        return trace.operation().parameters().subList(0, trace.inputs().size() - corners);
    }

    boolean hasDerivatives() {
        return differentiable != null;
    }

    /** Plans the loop that adds up the results. */
    Plan values() {
        return plan(trace, false);
    }

    /** Plans the loop that also adds up derivatives. Its shared numbers end in a weight for each result. */
    Optional<Plan> derivatives() {
        return Optional.ofNullable(differentiable).map(other -> plan(other, true));
    }

    private Plan plan(Trace of, boolean differentiated) {
        Graph graph = of.graph();
        List<Node> inputs = of.inputs().stream().flatMap(List::stream).toList();
        int first = inputs.size() - corners * dimension();
        List<Node> shared = new ArrayList<>(inputs.subList(0, first));
        List<Node> coordinates = inputs.subList(first, inputs.size());
        List<Value> values = result.values(of);
        List<Port> outputs = new ArrayList<>(List.of(new Port(Port.Kind.WHOLE, "totals", values.size(), values)));
        if (differentiated) {
            List<Value> slopes = Derivative.weighted(graph, values, shared, coordinates);
            outputs.add(new Port(Port.Kind.CORNER, "gradient", dimension(), slopes));
        }
        int count = values.size() + (differentiated ? coordinates.size() : 0);
        if (count > MOST_OUTPUTS) {
            throw new RequestException("a cell gives " + count
                    + " numbers, its derivatives included, but a sum can take " + MOST_OUTPUTS + "; split the formula");
        }
        return new Plan(
                graph,
                Precision.DOUBLE,
                Port.of(Port.Kind.WHOLE, "shared", shared.size(), shared),
                List.of(Port.of(Port.Kind.CORNER, "coordinates", dimension(), coordinates)),
                outputs);
    }
}
