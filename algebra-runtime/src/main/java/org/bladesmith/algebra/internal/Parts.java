package org.bladesmith.algebra.internal;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.root;

import java.util.function.IntPredicate;
import org.bladesmith.algebra.ring.Operand;

/** Which grades an element has, and how large its parts are: what a formula is chosen by. */
public final class Parts {
    /** What a few products leave, relative to their factors, in a part that should be zero. */
    public static final double ROUNDING = 1e-13;

    /** What a long chain of products leaves: how far a motor or a flat may stray and still count as one. */
    public static final double DRIFT = 1e-10;

    private Parts() {}

    /** Returns the grades of an element: bit k stands for grade k. */
    public static <M extends Operand<M>> int grades(M x) {
        int grades = 0;
        for (int blade : Engine.of(x).support(x)) {
            grades |= 1 << Blades.grade(blade);
        }
        return grades;
    }

    public static <M extends Operand<M>> boolean isZero(M x) {
        return grades(x) == 0;
    }

    public static <M extends Operand<M>> boolean isScalar(M x) {
        return grades(x) <= 1;
    }

    public static <M extends Operand<M>> boolean isEven(M x) {
        return hasOnly(x, k -> k % 2 == 0);
    }

    public static <M extends Operand<M>> boolean isEvenOrOdd(M x) {
        return isEven(x) || hasOnly(x, k -> k % 2 == 1);
    }

    public static <M extends Operand<M>> boolean hasOnly(M x, IntPredicate grade) {
        return isZero(keep(x, grade.negate()));
    }

    /** Returns the part in the grades that pass a test. */
    public static <M extends Operand<M>> M keep(M x, IntPredicate grade) {
        M kept = constant(x, 0);
        for (int rest = grades(x); rest != 0; rest &= rest - 1) {
            int k = Integer.numberOfTrailingZeros(rest);
            kept = grade.test(k) ? kept.add(x.grade(k)) : kept;
        }
        return kept;
    }

    /** Returns the part of {@code result} in the grades that x has. */
    public static <M extends Operand<M>> M inGradesOf(M x, M result) {
        int grades = grades(x);
        return keep(result, k -> (grades >> k & 1) != 0);
    }

    public static <M extends Operand<M>> M nonScalar(M x) {
        return keep(x, k -> k > 0);
    }

    /**
     * Drops from a function of x the grades that only rounding can have put there. Reversal, involution and conjugation
     * each tell two grades modulo 4 from the other two, and the function keeps whichever of these symmetries x has.
     */
    public static <M extends Operand<M>> M withSymmetryOf(M x, M result) {
        int classes = gradesModuloFour(x);
        return Integer.bitCount(classes) > 2 ? result : keep(result, k -> (classes >> (k % 4) & 1) != 0);
    }

    private static <M extends Operand<M>> int gradesModuloFour(M x) {
        int classes = 0;
        for (int rest = grades(x); rest != 0; rest >>>= 4) {
            classes |= rest & 0xF;
        }
        return classes;
    }

    /** Returns 1 where some coefficient is not zero, else 0. */
    public static <M extends Operand<M>> M any(M x) {
        Engine<M> engine = Engine.of(x);
        M any = engine.scalar(0);
        for (int blade : engine.support(x)) {
            any = engine.choose(engine.abs(engine.coefficient(x, blade)), engine.scalar(1), any);
        }
        return any;
    }

    /** Returns the sum of the squares of all coefficients, whatever the metric. */
    public static <M extends Operand<M>> M sizeSquared(M x) {
        Engine<M> engine = Engine.of(x);
        M sum = engine.scalar(0);
        for (int blade : engine.support(x)) {
            M coefficient = engine.coefficient(x, blade);
            sum = sum.add(coefficient.mul(coefficient));
        }
        return sum;
    }

    /** Returns the sum of the sizes of the terms in ⟨x ~x⟩₀, which says how much of it may be rounding. */
    public static <M extends Operand<M>> M grossSquare(M x) {
        Engine<M> engine = Engine.of(x);
        if (engine.metric().isOrthonormal()) {
            return sizeSquared(x.euclidean());
        }
        M sum = engine.scalar(0);
        for (int a : engine.support(x)) {
            M term = engine.term(a, 1).mul(engine.coefficient(x, a));
            sum = sum.add(Scalars.abs(term.leftContract(x).grade(0)));
        }
        return sum;
    }

    /** Returns the root of {@link #sizeSquared}. */
    public static <M extends Operand<M>> M size(M x) {
        return root(sizeSquared(x));
    }

    /**
     * Tells whether a part of x ~x is negligible. Its Euclidean terms are judged apart, since a motor far from the
     * origin has large ideal terms, which never reach them.
     */
    public static <M extends Operand<M>> boolean vanishesInSquare(M part, M x, double tolerance) {
        Engine<M> engine = Engine.of(x);
        M euclidean = size(x.euclidean());
        boolean scalarVanishes = engine.metric().isOrthonormal()
                || engine.isNegligible(part.grade(0), grossSquare(x).scale(tolerance));
        return scalarVanishes
                && engine.isNegligible(
                        part.euclidean(), euclidean.mul(euclidean).scale(tolerance))
                && engine.isNegligible(part.ideal(), euclidean.mul(size(x)).scale(tolerance));
    }

    /** Chooses by whether x differs from one of its parts by no more than rounding. */
    public static <M extends Operand<M>> M ifAllIn(M x, M part, M then, M otherwise) {
        if (isZero(part) || grades(part) == grades(x)) {
            return isZero(part) ? otherwise : then;
        }
        M noise = sizeSquared(part).scale(Scalars.threshold(part, ROUNDING * ROUNDING));
        return Scalars.ifPositive(noise.sub(sizeSquared(x.sub(part))), then, otherwise);
    }
}
