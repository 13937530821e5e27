package org.bladesmith.generator.emit;

import java.util.List;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Op;

/**
 * How one language spells the steps of a program. {@link Listing} does the rest.
 *
 * @param <C> a piece of code: a {@code String}, or what a library for the language has instead
 */
public interface Dialect<C> {
    C constant(double value);

    C call(ScalarFunction function, List<C> operands);

    /** Spells a sign, one of the four operators, a fused multiply-add, a choice or a tie. */
    C operation(Op op, List<Expression<C>> operands);

    /** Spells a difference of two products, neither of which the language's compiler may fuse with it. */
    default C minor(List<Expression<C>> operands) {
        return operation(Op.SUB, operands);
    }

    /** Returns the size of a step without its operands. For Java, this bounds its bytes of bytecode. */
    int size(Op op);
}
