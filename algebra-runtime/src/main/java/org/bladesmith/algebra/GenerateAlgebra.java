package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fills a package with the typed classes of R(p,q,r). It stands in {@code package-info.java}, and needs
 * {@code bladesmith-generator} on the annotation processor path.
 *
 * <p>Up to 6 generators, all types are generated unless {@link #grades} or {@link #types} chooses some. From 7 to 10,
 * a choice is needed. An operation whose result fits none of the chosen types is left out.
 *
 * <p>A type of over 32 coefficients has no constructor that lists them; fill it with {@code set(array, offset)}. From 5
 * generators on, every pair of types has {@code mul}, but the other products and sums need two operands of one type, or
 * of one grade each, or of at most 8 coefficients each. Widen others first: {@code new General().set(x)}. A type whose
 * elements are all at infinity has no root or logarithm, and is no divisor.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface GenerateAlgebra {
    /** The number of generators that square to +1. */
    int p() default 0;

    /** The number of generators that square to -1. */
    int q() default 0;

    /** The number of generators that square to 0. */
    int r() default 0;

    /**
     * Names the generators, in place of {@link #p}, {@link #q} and {@link #r}. With e1 to ed, no and ni, and the metric
     * {@code "no.ni=-1"}, the package gets the conformal types, such as {@code Point}, {@code Circle} and {@code
     * Sphere}. The accessor for the blade {@code e1^ni} is {@code e1_ni()}.
     */
    String[] generators() default {};

    /**
     * The inner products of the named {@link #generators}, such as {@code "no.ni=-1"} or {@code "t.t=-1"}. A generator
     * that no entry mentions squares to 1, and any other product that is not given is 0.
     */
    String[] metric() default {};

    /** Chooses the type of each of these grades. */
    int[] grades() default {};

    /**
     * Chooses types by name, such as {@code "Vector"} or {@code "Rotor"}. With {@link #grades}, both sets are
     * generated.
     */
    String[] types() default {};

    /** Adds types of your own. */
    Sparse[] sparse() default {};

    /** A type that stores only the given blades. Operations return it wherever it is the smallest that fits. */
    @Retention(RetentionPolicy.CLASS)
    @Target({})
    @interface Sparse {
        /** The class's simple name. */
        String name();

        /** The blades in the order of storage, such as {@code {"1", "e31"}} or {@code {"e1^ni"}}. */
        String[] blades();
    }
}
