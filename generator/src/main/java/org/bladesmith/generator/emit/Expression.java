package org.bladesmith.generator.emit;

import org.bladesmith.algebra.internal.graph.Op;

/** Code of the type {@code C}, its outermost operation, and its size as its {@link Dialect} counts. */
public record Expression<C>(C code, Op op, int size) {
    public static <C> Expression<C> variable(C name) {
        return new Expression<>(name, Op.INPUT, 4);
    }

    /** A read or write of a field, an accessor or an array element. */
    public static <C> Expression<C> access(C code) {
        return new Expression<>(code, Op.INPUT, 8);
    }
}
