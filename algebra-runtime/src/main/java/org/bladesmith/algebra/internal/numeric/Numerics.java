package org.bladesmith.algebra.internal.numeric;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.function.Functions;
import org.bladesmith.algebra.internal.function.Inverses;
import org.bladesmith.algebra.internal.function.Mirrors;
import org.bladesmith.algebra.internal.function.Motors;
import org.bladesmith.algebra.internal.function.Normalization;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/** The functions of a multivector: a straight-line formula where there is one, else an iteration. */
public final class Numerics {
    private Numerics() {}

    /** Elimination, not the closed forms: it keeps its digits on elements that are nearly singular. */
    public static <M extends Operand<M>> M inverse(M x) {
        return checked(x, y -> orElse(Inverses.of(y, Elimination::inverse), y, Numerics::noAnswer));
    }

    public static <M extends Operand<M>> M normalized(M x) {
        return checked(x, y -> orElse(Functions.normalized(y), y, Numerics::normalizedByIteration));
    }

    public static <M extends Operand<M>> M exp(M x) {
        return checked(x, y -> orElse(Functions.exp(y), y, Iterations::exp));
    }

    public static <M extends Operand<M>> M sqrt(M x) {
        UnaryOperator<M> sqrt = y -> orElse(Functions.sqrt(y), y, Numerics::sqrtByIteration);
        return required("square root", x, checked(x, y -> RoundedMotors.sqrt(y, sqrt)));
    }

    public static <M extends Operand<M>> M log(M x) {
        UnaryOperator<M> log = y -> orElse(Functions.log(y), y, Numerics::logByIteration);
        return required("logarithm", x, checked(x, y -> RoundedMotors.log(y, log)));
    }

    /** Returns an element without a value. */
    static <M extends Operand<M>> M noAnswer(M x) {
        return x.scale(Double.NaN);
    }

    /** Returns X moved or mirrored by A. */
    public static <M extends Operand<M>> M apply(M a, M x) {
        return Mirrors.image(a, x, y -> sandwich(a, y))
                .scale(scalar(Mirrors.sign(a, x)) * scalar(Mirrors.requireFinite(a)));
    }

    /** Returns A X ~A, less the grades that X lacks if they hold no more than rounding. */
    private static <M extends Operand<M>> M sandwich(M a, M x) {
        M product = a.mul(x).mul(a.reverse());
        if ((Parts.grades(product) & ~Parts.grades(x)) == 0) {
            return product;
        }
        M kept = Parts.inGradesOf(x, product);
        M stray = product.sub(kept);
        // In R(d,0,1), an ideal term of the product has one ideal factor, and a Euclidean term has none.
        double turn = size(a.euclidean());
        double euclidean = turn * turn * size(x.euclidean());
        double ideal = turn * (turn * size(x) + 2 * size(a) * size(x.euclidean()));
        return size(stray.euclidean()) <= Parts.ROUNDING * euclidean && size(stray.ideal()) <= Parts.ROUNDING * ideal
                ? kept
                : product;
    }

    static <M extends Operand<M>> Terms terms(M x) {
        return ((TermsEngine<M>) Engine.of(x)).terms(x);
    }

    static <M extends Operand<M>> double scalar(M x) {
        return terms(x).get(0);
    }

    static <M extends Operand<M>> double size(M x) {
        return Math.sqrt(terms(x).values().map(value -> value * value).sum());
    }

    /** Returns the sum of the products of like coefficients, whatever the metric. */
    static <M extends Operand<M>> double dot(M a, M b) {
        return Arrays.stream(terms(a).blades())
                .mapToDouble(blade -> terms(a).get(blade) * terms(b).get(blade))
                .sum();
    }

    static <M extends Operand<M>> boolean isFinite(M x) {
        return terms(x).values().allMatch(Double::isFinite);
    }

    private static <M extends Operand<M>> M normalizedByIteration(M x) {
        return orElse(Normalization.of(x, Iterations::unitFactor), x, Numerics::noAnswer);
    }

    private static <M extends Operand<M>> M sqrtByIteration(M x) {
        M motor = Motors.recognize(x);
        return motor == null ? Iterations.sqrt(x) : exp(logOfMotor(motor).scale(0.5));
    }

    private static <M extends Operand<M>> M logByIteration(M x) {
        M motor = Motors.recognize(x);
        return motor == null ? Iterations.log(x) : logOfMotor(motor);
    }

    static <M extends Operand<M>> M logOfMotor(M motor) {
        Metric metric = Engine.of(motor).metric();
        return metric.isStandard() && metric.q() == 0 && metric.r() <= 1
                ? RigidLog.of(motor)
                : orElse(RotorLog.of(motor), motor, Numerics::noAnswer);
    }

    /**
     * Throws where a finite element has no root or logarithm. A scalar gives NaN instead, as for {@link Math}: a formula
     * computes both sides of {@code ifPositive}, and so takes the root of a negative number that it then discards.
     */
    private static <M extends Operand<M>> M required(String function, M x, M result) {
        if (Parts.isScalar(x) || !isFinite(x) || (isFinite(result) && Double.isFinite(size(x.euclidean())))) {
            return result;
        }
        throw new ArithmeticException("no " + function + " of " + x + " in " + Engine.of(x) + ": " + cause(x));
    }

    private static <M extends Operand<M>> String cause(M x) {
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

    private static <M extends Operand<M>> M checked(M x, UnaryOperator<M> function) {
        return Double.isNaN(scalar(x)) ? x : function.apply(x);
    }

    private static <M> M orElse(@Nullable M result, M x, UnaryOperator<M> otherwise) {
        return result != null ? result : otherwise.apply(x);
    }
}
