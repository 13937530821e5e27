package org.bladesmith.algebra;

import java.util.function.UnaryOperator;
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
        return checked(x, y -> orElse(Functions.sqrt(y), y, Numerics::sqrtByIteration));
    }

    static Multivector log(Multivector x) {
        return checked(x, y -> orElse(Functions.log(y), y, Numerics::logByIteration));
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
        return Math.sqrt(x.terms().values().map(value -> value * value).sum());
    }

    static boolean isFinite(Multivector x) {
        return x.terms().values().allMatch(Double::isFinite);
    }

    private static Multivector normalizedByIteration(Multivector x) {
        return orElse(Normalization.of(x, Iterations::unitFactor), x, Numerics::noAnswer);
    }

    private static Multivector sqrtByIteration(Multivector x) {
        Multivector motor = Motors.recognize(x);
        if (motor != null && isRigid(x)) {
            return RigidLog.of(motor).scale(0.5).exp();
        }
        return Iterations.sqrt(motor == null ? x : motor);
    }

    private static Multivector logByIteration(Multivector x) {
        Multivector motor = Motors.recognize(x);
        if (motor != null && isRigid(x)) {
            return RigidLog.of(motor);
        }
        return Iterations.log(motor == null ? x : motor);
    }

    private static boolean isRigid(Multivector x) {
        Signature signature = x.algebra().signature();
        return signature.q() == 0 && signature.r() <= 1;
    }

    /** Gives every failure the same form. A scalar may be infinite, as for {@link Math}. */
    private static Multivector checked(Multivector x, UnaryOperator<Multivector> function) {
        if (!isFinite(x) && (Parts.grades(x) > 1 || Double.isNaN(x.scalar()))) {
            return noAnswer(x);
        }
        Multivector result = function.apply(x);
        boolean failed = result.terms().values().anyMatch(Double::isNaN);
        return failed ? noAnswer(x).add(noAnswer(result)) : result;
    }

    private static Multivector orElse(
            @Nullable Multivector result, Multivector x, UnaryOperator<Multivector> otherwise) {
        return result != null ? result : otherwise.apply(x);
    }
}
