package org.bladesmith.algebra;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.function.Functions;
import org.bladesmith.algebra.internal.function.Inverses;
import org.bladesmith.algebra.internal.function.Motors;
import org.bladesmith.algebra.internal.function.Normalization;
import org.jspecify.annotations.Nullable;

/** The functions of a {@link Multivector}: a straight-line formula where there is one, else an iteration. */
final class Numerics {
    private Numerics() {}

    /** Elimination, not the closed forms: it keeps its digits on elements that are nearly singular. */
    static Multivector inverse(Multivector x) {
        return checked(x, y -> orElse(Inverses.of(y, Elimination::inverse), y, Numerics::noAnswer));
    }

    static Multivector normalized(Multivector x) {
        return checked(x, y -> orElse(Functions.normalized(y), y, Numerics::normalizedByIteration));
    }

    static Multivector exp(Multivector x) {
        return checked(x, y -> orElse(Functions.exp(y), y, Iterations::exp));
    }

    static Multivector sqrt(Multivector x) {
        return required("square root", x, checked(x, y -> orElse(Functions.sqrt(y), y, Numerics::sqrtByIteration)));
    }

    static Multivector log(Multivector x) {
        return required("logarithm", x, checked(x, y -> orElse(Functions.log(y), y, Numerics::logByIteration)));
    }

    /** Returns NaN in the scalar and in each blade of x. */
    static Multivector noAnswer(Multivector x) {
        return x.scale(Double.NaN).add(x.algebra().scalar(Double.NaN));
    }

    /** Returns A X ~A, less the grades that X lacks if they hold no more than rounding. */
    static Multivector sandwich(Multivector a, Multivector x) {
        Multivector product = a.mul(x).mul(a.reverse());
        if ((Parts.grades(product) & ~Parts.grades(x)) == 0) {
            return product;
        }
        Multivector kept = Parts.inGradesOf(x, product);
        Multivector stray = product.sub(kept);
        // In R(d,0,1), an ideal term of the product has one ideal factor, and a Euclidean term has none.
        double turn = size(a.euclidean());
        double euclidean = turn * turn * size(x.euclidean());
        double ideal = turn * (turn * size(x) + 2 * size(a) * size(x.euclidean()));
        return size(stray.euclidean()) <= Parts.ROUNDING * euclidean && size(stray.ideal()) <= Parts.ROUNDING * ideal
                ? kept
                : product;
    }

    static double size(Multivector x) {
        return Math.sqrt(x.stored().values().map(value -> value * value).sum());
    }

    /** Returns the sum of the products of like coefficients, whatever the metric. */
    static double dot(Multivector a, Multivector b) {
        return Arrays.stream(a.stored().blades())
                .mapToDouble(blade -> a.stored().get(blade) * b.stored().get(blade))
                .sum();
    }

    static boolean isFinite(Multivector x) {
        return x.stored().values().allMatch(Double::isFinite);
    }

    private static Multivector normalizedByIteration(Multivector x) {
        return orElse(Normalization.of(x, Iterations::unitFactor), x, Numerics::noAnswer);
    }

    private static Multivector sqrtByIteration(Multivector x) {
        Multivector motor = Motors.recognize(x);
        return motor == null ? Iterations.sqrt(x) : logOfMotor(motor).scale(0.5).exp();
    }

    private static Multivector logByIteration(Multivector x) {
        Multivector motor = Motors.recognize(x);
        return motor == null ? Iterations.log(x) : logOfMotor(motor);
    }

    private static Multivector logOfMotor(Multivector motor) {
        Metric metric = Engine.of(motor).metric();
        return metric.isStandard() && metric.q() == 0 && metric.r() <= 1
                ? RigidLog.of(motor)
                : orElse(RotorLog.of(motor), motor, Numerics::noAnswer);
    }

    /**
     * Throws where a finite element has no root or logarithm. A scalar gives NaN instead, as for {@link Math}: a formula
     * computes both sides of {@code ifPositive}, and so takes the root of a negative number that it then discards.
     */
    private static Multivector required(String function, Multivector x, Multivector result) {
        if (Parts.isScalar(x) || !isFinite(x) || (isFinite(result) && Double.isFinite(size(x.euclidean())))) {
            return result;
        }
        throw new ArithmeticException("no " + function + " of " + x + " in " + x.algebra() + ": " + cause(x));
    }

    private static String cause(Multivector x) {
        double square = size(x) * size(x);
        if (!(square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE)) {
            return "the squares of its coefficients do not fit in a double; scale it first";
        }
        if (Motors.recognize(x) != null) {
            return "it is a rotor, but neither it nor its negative is the exponential of a bivector,"
                    + " since it both reverses and stretches some vector; split it into two rotors";
        }
        return isFinite(inverse(x))
                ? "it is no rotor, and multiplying by it has a negative eigenvalue, as -1 has, so no value is the"
                        + " principal one"
                : "it has no inverse";
    }

    /** Gives every failure the same form. A scalar may be infinite, as for {@link Math}. */
    private static Multivector checked(Multivector x, UnaryOperator<Multivector> function) {
        if (!isFinite(x) && (Parts.grades(x) > 1 || Double.isNaN(x.scalar()))) {
            return noAnswer(x);
        }
        Multivector result = function.apply(x);
        boolean failed = result.stored().values().anyMatch(Double::isNaN);
        return failed ? noAnswer(x).add(noAnswer(result)) : result;
    }

    private static Multivector orElse(
            @Nullable Multivector result, Multivector x, UnaryOperator<Multivector> otherwise) {
        return result != null ? result : otherwise.apply(x);
    }
}
