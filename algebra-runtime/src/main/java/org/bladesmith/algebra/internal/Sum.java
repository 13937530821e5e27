package org.bladesmith.algebra.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles a formula to fused loops that sum it over the cells of an indexed complex, in R(d,0,1) for d = 2..5.
 *
 * <p>The method is {@code static <M extends Element<M>> List<M> name(M shared…, List<M> cell)}, and returns scalars. For
 * a class {@code C}, the generated {@code CSums.name(d, vertices)} returns the {@link SumKernel}, or null for a
 * dimension or a cell that it was not compiled for. {@link SumKernel#interpreted} serves those.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Sum {
    /** The number of vertices in a cell: a number, {@code d}, {@code d+1}, or a range such as {@code 1..d+1}. */
    String vertices();

    /** The types of the parameters before the cell, which are the same for all cells. */
    String[] shared() default {"Point"};

    /** Whether to emit Vector API loops beside the scalar ones. */
    boolean vector() default true;
}
