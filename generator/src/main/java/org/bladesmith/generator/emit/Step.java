package org.bladesmith.generator.emit;

import java.util.List;
import java.util.Objects;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Op;

/** One instruction of a {@link Program}. */
final class Step {
    final Op op;
    final List<Step> operands;

    /** The node that this step came from, which has the constant, the function, or the identity of an input. */
    final Node source;

    /** Whether a constant is the negative of its source's. */
    final boolean negated;

    int uses;

    Step(Op op, Node source, boolean negated, List<Step> operands) {
        this.op = op;
        this.source = source;
        this.negated = negated;
        this.operands = operands;
    }

    double constant() {
        return negated ? -source.constant() : source.constant();
    }

    ScalarFunction function() {
        return Objects.requireNonNull(source.function());
    }
}
