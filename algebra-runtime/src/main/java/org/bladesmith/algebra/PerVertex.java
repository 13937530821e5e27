package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter of a {@link Sum} that each vertex has, such as a rest position or a temperature. It is a list as long
 * as the cell, of any type. The generated methods take an array with the stored numbers for each vertex in turn.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface PerVertex {}
