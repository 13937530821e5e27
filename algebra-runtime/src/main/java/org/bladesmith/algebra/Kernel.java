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
 *
 * <p>The generated classes are public if the formula's class is. Repeated kernels are overloads, but each batch form
 * and each function in another language has the types in its name, as in {@code moveMotorPoint}. A destination may be
 * an input. One that is an array must be full of distinct objects. If an earlier kernel of the class gave a record
 * other types, the kernel's name comes first: {@code TouchContact}.
 *
 * <p><b>Batches.</b> An item is the numbers of {@code toArray()}, or those of a whole long list, or of all results in
 * turn. What depends only on shared parameters is computed once, and where the rest is affine, it becomes a matrix. The
 * planar form is the faster, since it needs no shuffles. There is no vector loop for a formula with trigonometric or
 * exponential functions, or with over 300 operations, since the JIT would box its vectors.
 *
 * <p><b>Rounding</b> is that of the simplified formula. Sums and products keep their order, constant factors up to 10⁶
 * are applied last, and whatever is constant in exact arithmetic becomes that constant. So compensated summation gains
 * nothing. A difference such as p - origin is taken first in a batch too, and on floats it uses all digits of a shared
 * origin. With and without fused multiply-adds, the last bit may differ.
 *
 * <p><b>Static fields.</b> A number, a string, a {@code Multivector}, a {@code List.of}, {@code Set.of} or {@code
 * Map.of} of such values, or an object with only such final fields must be in a field that is final, or else private
 * and set only while its class is initialised. An array or any other collection must be private, filled by its own
 * class's static initialiser, and otherwise only read: indexed, looped over, copied, streamed, or passed to a static or
 * private method that only reads it. To share one, return a clone. A method that uses generated classes may only index
 * it, loop over it, or clone a row. The check trusts {@code private} and {@code final}, so do not override them by
 * reflection. Only the initialisers that fill such fields run during the build.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@Repeatable(Kernel.Repeated.class)
public @interface Kernel {
    /** The packages that carry {@link GenerateAlgebra}. {@code "pga2"} to {@code "pga5"} name Bladesmith's own. */
    String[] algebras();

    /**
     * The type of each parameter: a generated class's simple name, or {@code "double"}. {@code "Vector"}, {@code
     * "Bivector"} and {@code "Trivector"} are grades 1, 2 and 3 in every algebra. In R(d,0,1), {@code "Hyperplane"} is
     * grade 1 too. A {@code List<M>} parameter has a length, as in {@code "Point[3]"}, {@code "Point[d]"} or {@code
     * "Point[d+1]"}, and becomes that many parameters, or one array if it is over 8. The d is p + q, and a list has at
     * most 99 items.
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
     *
     * <p>A branch has the derivative of the side that is taken, even if the other is NaN, and the minimum or maximum of
     * equal numbers has that of the first. The derivative is 0 for {@code floor}, and where there is none: at the norm,
     * root or {@code abs} of zero, at acos(±1) and at atan2(0, 0). Where the value is not finite, derivatives mean
     * nothing. A Jacobian may take 100,000 operations.
     */
    boolean gradient() default false;

    /**
     * Whether to write batch forms on {@code float[]} too, which compute in single precision. With {@code "c"} among
     * the {@link #languages}, there is then a second header, on {@code float}. Constants are worked out in doubles and
     * then rounded: one beyond 3e38 is a compiler error, and one below 1e-45 becomes zero.
     */
    boolean floats() default false;

    /**
     * The languages to write the formula in besides Java, with its derivatives if {@link #gradient} is set: {@code "c"}
     * and {@code "glsl"}. The files lie beside the generated Java, as {@code ShapesPga3.h} and {@code ShapesPga3.glsl}.
     * A list of over 8 items is an array there too.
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
