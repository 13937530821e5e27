package org.bladesmith.generator.sum;

import java.util.List;
import java.util.Optional;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.jspecify.annotations.Nullable;

/** A formula for one algebra and one kind of cell, traced and checked. */
public final class TracedSum {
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

    List<Parameter> shared() {
        return trace.operation().parameters().subList(0, trace.inputs().size() - corners);
    }

    boolean hasDerivatives() {
        return differentiable != null;
    }

    CellFormula values() {
        return CellFormula.of(trace, corners, result.values(trace));
    }

    Optional<CellFormula> derivatives() {
        return Optional.ofNullable(differentiable)
                .map(other ->
                        CellFormula.of(other, corners, result.values(other)).differentiated());
    }
}
