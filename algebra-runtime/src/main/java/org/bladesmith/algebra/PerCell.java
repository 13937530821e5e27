package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter of a {@link Sum} that each cell has for itself, such as a density or a fibre's direction. It may have
 * any type, or be a list. The generated methods take an array with its stored numbers for each cell in turn.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface PerCell {}
