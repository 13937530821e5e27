package org.bladesmith.algebra.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.ring.Operand;

/**
 * The few primitives in which numbers and symbols differ. The rest of {@code Algebra} is written here, once.
 *
 * @param <M> the type of the elements
 */
public abstract class Engine<M extends Operand<M>> {
    private final Metric metric;

    protected Engine(Metric metric) {
        this.metric = metric;
    }

    /** Returns the engine behind an element. */
    @SuppressWarnings("unchecked") // An element is made by an engine for its own type.
    public static <M extends Operand<M>> Engine<M> of(M element) {
        return (Engine<M>) element.algebra();
    }

    public final Metric metric() {
        return metric;
    }

    /** Returns {@code value} times a basis blade. */
    public abstract M term(int blade, double value);

    /** Returns the blades whose coefficients may be other than zero, ascending as numbers. */
    public abstract int[] support(M x);

    /** Returns the coefficient of a blade, as a scalar element. */
    public abstract M coefficient(M x, int blade);

    /** Calls a function of one number on the scalar part. */
    public abstract M call(ScalarFunction function, M x);

    /** Calls a function of two numbers on the scalar parts. */
    public abstract M call(ScalarFunction function, M a, M b);

    /** Divides each coefficient of {@code x} by the scalar part of {@code divisor}, as IEEE 754 does. */
    public abstract M divide(M x, M divisor);

    /** Returns {@code then} if the scalar part of {@code test} is positive, else {@code otherwise}. */
    public abstract M choose(M test, M then, M otherwise);

    /**
     * As {@link #choose}, for a user's guard. The generator makes sure that a test without a value fails, even where
     * simplifying has taken its NaN away. The library's own formulas need no such care, and are spared its cost.
     */
    public M ifPositive(M test, M then, M otherwise) {
        return choose(test, then, otherwise);
    }

    /** Returns x, which must be zero in exact arithmetic where a equals b, without what rounding left of it there. */
    public M zeroWhereEqual(M x, M a, M b) {
        return a.equals(b) ? x.scale(0) : x;
    }

    /**
     * Returns {@code x}, but hides from the generator how it was computed. The generator drops what is zero in exact
     * arithmetic, which would undo a step that corrects rounding.
     */
    public abstract M opaque(M x);

    /** Returns {@code x}, which counts as a constant in derivatives. */
    public M fixed(M x) {
        return x;
    }

    /**
     * Returns {@code x}, whose derivatives follow from a rule that is shorter than the chain rule on its formula.
     *
     * @param rule returns dx, given the function that takes any element to its differential. It must be linear in those.
     */
    public M withDifferential(M x, Function<UnaryOperator<M>, M> rule) {
        return x;
    }

    /** Returns the motor, and tells the generator that it is the exponential of a bivector. */
    public M exponential(M motor, M bivector) {
        return motor;
    }

    /** Returns {@code x}, and tells the generator that it is a product of unit rotations and translations. */
    public abstract M assumeUnit(M x);

    /**
     * Adapts a threshold that was chosen for doubles to the numbers that will compute the result. Every threshold that
     * ends up in generated code must pass through this.
     */
    public double threshold(double forDoubles) {
        return forDoubles;
    }

    /** Tells whether the result will be differentiated, so that a formula's slope must be as accurate as its value. */
    public boolean isDifferentiated() {
        return false;
    }

    /**
     * Tells whether a formula may treat {@code part} as zero: on symbols, whether it is identically zero; on numbers,
     * whether no coefficient exceeds the scalar {@code bound}.
     */
    public boolean isNegligible(M part, M bound) {
        return support(part).length == 0;
    }

    public final M scalar(double value) {
        return term(0, value);
    }

    public final M e(int index) {
        int bit =
                index < 0 || index >= Character.MAX_RADIX ? -1 : metric.names().indexOf(Notation.numbered(index));
        if (bit < 0) {
            throw new IllegalArgumentException(metric + " has no generator number " + index);
        }
        return term(1 << bit, 1);
    }

    public final M parse(String text) {
        return new SumParser<>(this, text).parse();
    }

    public final M point(double... coordinates) {
        return pointAt(direction(coordinates));
    }

    public final M point(List<M> coordinates) {
        return pointAt(direction(coordinates));
    }

    private M pointAt(M direction) {
        return metric.isPga() ? direction.add(e(0).dual()) : conformalPoint(direction);
    }

    public final M direction(double... coordinates) {
        requireSpace(coordinates.length, () -> "the coordinates " + Arrays.toString(coordinates));
        return direction(Arrays.stream(coordinates).mapToObj(this::scalar).toList());
    }

    private void requireSpace(int d, Supplier<String> what) {
        if (!(metric.isPga() || metric.isConformal()) || dimension() != d) {
            throw new IllegalArgumentException(what.get() + " belong to R(" + d + ",0,1)"
                    + (metric.isStandard() ? "" : " or Algebra.conformal(" + d + ")") + ", but this is " + metric);
        }
    }

    public final M direction(List<M> coordinates) {
        requireSpace(coordinates.size(), () -> coordinates.size() + " coordinates");
        M vector = scalar(0);
        for (int i = 0; i < coordinates.size(); i++) {
            vector = vector.add(e(i + 1).mul(coordinates.get(i).grade(0)));
        }
        return metric.isPga() ? vector.dual() : vector;
    }

    /** Returns the element with a coefficient for each blade, in the order of {@link Blades#all}. */
    public final M withCoefficients(double[] coefficients) {
        int[] blades = Blades.all(metric);
        if (coefficients.length != blades.length) {
            throw new IllegalArgumentException(
                    metric + " has " + blades.length + " blades, but " + coefficients.length + " numbers are given");
        }
        return sumOfTerms(blades, coefficients, 0, blades.length);
    }

    /** Adds by halves, since each sum copies its terms. */
    private M sumOfTerms(int[] blades, double[] coefficients, int from, int to) {
        int middle = (from + to) / 2;
        return middle == from
                ? term(blades[from], coefficients[from])
                : sumOfTerms(blades, coefficients, from, middle).add(sumOfTerms(blades, coefficients, middle, to));
    }

    /** Returns the d of the space that a plane-based or conformal algebra describes. */
    public final int dimension() {
        return metric.isConformal() ? metric.p() - 1 : metric.p();
    }

    /** Returns x + no + x² ni / 2, for a Euclidean vector x of a conformal algebra. */
    public final M conformalPoint(M x) {
        return x.add(generator("no")).add(generator("ni").mul(normSquared(x).scale(0.5)));
    }

    /** Returns the generator of a name that the algebra has. */
    public final M generator(String name) {
        return term(Blades.parse(metric, name).blade(), 1);
    }

    public final M coefficient(M x, String blade) {
        Blades.Oriented oriented = Blades.parse(metric, blade);
        return coefficient(x, oriented.blade()).scale(oriented.sign());
    }

    public final M abs(M x) {
        return call(ScalarFunction.ABS, x);
    }

    public final M sin(M x) {
        return call(ScalarFunction.SIN, x);
    }

    public final M cos(M x) {
        return call(ScalarFunction.COS, x);
    }

    public final M atan2(M y, M x) {
        return call(ScalarFunction.ATAN2, y, x);
    }

    /** Returns the scalar ⟨~X X⟩₀, which is negative for some elements where q > 0. */
    public final M normSquared(M x) {
        if (!metric.isOrthonormal()) {
            return x.reverse().leftContract(x).grade(0);
        }
        M sum = scalar(0);
        for (int blade : support(x)) {
            int sign = Blades.reverseSign(blade) * Blades.productSign(metric, blade, blade);
            if (sign != 0) {
                M coefficient = coefficient(x, blade);
                sum = sum.add(coefficient.mul(coefficient).scale(sign));
            }
        }
        return sum;
    }

    /** Returns the scalar √|⟨~X X⟩₀|. */
    public final M norm(M x) {
        M square = normSquared(x);
        return call(ScalarFunction.SQRT, metric.q() == 0 && metric.isOrthonormal() ? square : abs(square));
    }
}
