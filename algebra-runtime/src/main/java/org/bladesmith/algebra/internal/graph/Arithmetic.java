package org.bladesmith.algebra.internal.graph;

import java.util.List;
import org.bladesmith.algebra.internal.ScalarFunction;

/**
 * The operations on single numbers that every formula comes down to. A {@link Graph} records them.
 *
 * @param <C> what stands for a number
 */
public interface Arithmetic<C> {
    C constant(double value);

    /** Tells whether a number is zero for certain. */
    boolean isZero(C x);

    C add(C a, C b);

    /** Adds terms whose order is free, as those of a product are. */
    C sum(List<C> terms);

    /** Returns a sum as it is, and notes that the formula takes it, so that it is not rearranged. */
    default C kept(C sum) {
        return sum;
    }

    /** Adds two products so that they cancel exactly where they are opposite, also if a compiler would fuse one. */
    default C minor(C a, C b) {
        return sum(List.of(a, b));
    }

    C mul(C a, C b);

    default C scale(C x, double factor) {
        return mul(x, constant(factor));
    }

    C divide(C a, C b);

    C call(ScalarFunction function, C x);

    C call(ScalarFunction function, C a, C b);

    /** Returns {@code test > 0 ? then : otherwise}. */
    C select(C test, C then, C otherwise);
}
