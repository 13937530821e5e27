package org.bladesmith.generator.emit;

import java.util.List;
import java.util.Objects;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Arithmetic;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;

/** One instruction of a {@link Program}. */
final class Step {
    final Op op;
    final List<Step> operands;

    /** The node that this step came from, which has the constant, the function, or the identity of an input. */
    final Node source;

    /** Whether a constant is the negative of its source's. */
    final boolean negated;

    int uses;

    /** Where it stands in its program. */
    int place;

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

    /** Computes a step that is not an input, from the values of its operands. */
    <C> C run(Arithmetic<C> arithmetic, List<C> x) {
        return switch (op) {
            case CONSTANT -> arithmetic.constant(constant());
            case NEG -> arithmetic.scale(x.get(0), -1);
            case ADD -> arithmetic.add(x.get(0), x.get(1));
            case SUB -> arithmetic.add(x.get(0), arithmetic.scale(x.get(1), -1));
            case MUL -> arithmetic.mul(x.get(0), x.get(1));
            case DIV -> arithmetic.divide(x.get(0), x.get(1));
            case FMA -> arithmetic.add(arithmetic.mul(x.get(0), x.get(1)), x.get(2));
            case CALL ->
                x.size() == 1 ? arithmetic.call(function(), x.get(0)) : arithmetic.call(function(), x.get(0), x.get(1));
            case SELECT -> arithmetic.select(x.get(0), x.get(1), x.get(2));
            case TIE -> x.get(0);
            case INPUT, ALIAS -> throw new IllegalStateException(op + " computes nothing");
        };
    }
}
