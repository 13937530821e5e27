package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter of a {@link Kernel} or a {@link Sum} to differentiate by. Where some are marked, derivatives are by
 * those alone, in their order.
 *
 * <p>A parameter has a derivative for each number of its {@code toArray()}. A motor or rotor M must stay unit, so its
 * derivatives are by the bivector b in exp(b) M at b = 0: one for each bivector that its type stores, in that order.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Variable {}
