package org.bladesmith.algebra;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles a formula, in the same build, to typed methods that allocate nothing, and to a batch form over
 * {@code double[]}.
 *
 * <pre>{@code
 * @Kernel(algebras = {"pga2", "pga3"}, parameters = {"Point", "Point", "Point"})
 * static <M extends Element<M>> M carrier(M a, M b, M c) { return a.join(b).join(c); }
 * }</pre>
 *
 * <p>In a class {@code Shapes}, this gives {@code ShapesPga2.carrier} and {@code ShapesPga3.carrier}. The formula runs
 * for each algebra while the project compiles. It may loop, call the JDK, the project's code and its libraries,
 * and read static fields that never change. It branches on values with {@link Algebra#ifPositive}.
 *
 * <p>For several results that share their work, return a {@code List<M>}, which becomes an array, or a record such as
 * {@code Contact<M>(M point, M depth)}, which becomes a mutable class of the same name with typed accessors. Repeat the
 * annotation to compile one formula for several lists of types.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@Repeatable(Kernel.Repeated.class)
public @interface Kernel {
    /** The packages that carry {@link GenerateAlgebra}. {@code "pga2"} to {@code "pga5"} name Bladesmith's own. */
    String[] algebras();

    /**
     * The type of each parameter: a generated class's simple name, or {@code "double"}. {@code "Vector"},
     * {@code "Bivector"} and {@code "Trivector"} are grades 1, 2 and 3 in every algebra. In R(d,0,1),
     * {@code "Hyperplane"} is grade 1 too. A {@code List<M>} parameter has a length, as in {@code "Point[3]"},
     * {@code "Point[d]"} or {@code "Point[d+1]"}, and becomes that many parameters, or one array if it is over 8.
     */
    String[] parameters();

    /** How many leading parameters the batch form takes once, as objects. The others become arrays of items. */
    int shared() default 0;

    /**
     * Whether to write the derivatives too: {@code nameGradient} for a scalar result, else {@code nameJacobian}.
     *
     * <p>It takes one more parameter, a {@code double[]}, and returns what the kernel does. The array is overwritten with
     * the derivative by each stored coefficient of each parameter, in the order of the parameters and of
     * {@code toArray()}, or by the {@link Variable}s if there are any. A Jacobian has such a row for each stored number of
     * the result. For an unmarked {@code Motor} or {@code Rotor}, only the derivative along the unit ones has a meaning.
     */
    boolean gradient() default false;

    /**
     * Whether to write batch forms on {@code float[]} too, which compute in single precision. With {@code "c"} among the
     * {@link #languages}, there is then a second header, on {@code float}.
     */
    boolean floats() default false;

    /**
     * The languages to write the formula in besides Java, with its derivatives if {@link #gradient} is set: {@code "c"}
     * and {@code "glsl"}. The files lie beside the generated Java, as {@code ShapesPga3.h} and {@code ShapesPga3.glsl}.
     */
    String[] languages() default {};

    /** Holds the annotations of a method that has several. The compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target(ElementType.METHOD)
    @interface Repeated {
        /** The annotations, in order. */
        Kernel[] value();
    }
}
