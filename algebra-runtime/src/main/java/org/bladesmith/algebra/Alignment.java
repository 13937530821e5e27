package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.sign;

import java.util.List;
import org.bladesmith.algebra.internal.Parts;

/** Rotors built one vector at a time, each step by at most a quarter turn, so that none is ever ill-conditioned. */
final class Alignment {
    /** 1 - cos 0.01: nearer to opposite than this, normalising 1 + b ~a loses more than two digits. */
    private static final double NEARLY_OPPOSITE = 5e-5;

    private Alignment() {}

    /** Returns the rotor that takes each eᵢ to the i-th of d orthonormal, right-handed vectors. */
    static <M extends Element<M>> M toFrame(List<M> vectors) {
        Algebra<M> algebra = vectors.get(0).algebra();
        M rotor = algebra.scalar(1);
        for (int i = 1; i < vectors.size(); i++) {
            M target = vectors.get(i - 1);
            M image = rotor.apply(algebra.e(i)).grade(1);
            M cosine = image.dot(target);
            M halfTurned = rotor.mul(algebra.e(i)).mul(algebra.e(i + 1));
            rotor = acuteTurn(image.mul(sign(cosine)), target).mul(ifPositive(cosine.negate(), halfTurned, rotor));
        }
        return rotor;
    }

    /**
     * Returns 1 where 1 + b ~a can be normalised to a rotor, else a rotor that takes a to b. Both are Euclidean unit
     * blades of one grade.
     */
    static <M extends Element<M>> M headStart(M a, M b, int grade) {
        int angles = Math.min(grade, a.algebra().signature().p() - grade);
        M ratio = b.mul(a.reverse());
        // With two angles, ⟨ratio⟩₀ - ‖⟨ratio⟩₄‖ is the cosine of their sum. With more, ⟨ratio⟩₀ > 1/2 keeps it under
        // π.
        M margin = angles <= 2
                ? plus(ratio.grade(0).sub(ratio.grade(4).norm()), 1 - NEARLY_OPPOSITE)
                : plus(ratio.grade(0), -0.5);
        M aligned = angles == grade ? between(a, b, angles) : between(complement(a), complement(b), angles);
        return ifPositive(margin, constant(a, 1), aligned);
    }

    private static <M extends Element<M>> M between(M a, M b, int grade) {
        M rotor = constant(a, 1);
        M restOfA = a;
        M restOfB = b;
        for (int i = 0; i < grade; i++) {
            M from = vectorIn(restOfA);
            M to = vectorIn(restOfB);
            restOfA = from.leftContract(restOfA);
            restOfB = to.leftContract(restOfB);
            M image = rotor.apply(from).grade(1);
            M side = sign(image.dot(to));
            restOfA = restOfA.mul(side);
            rotor = acuteTurn(image.mul(side), to).mul(rotor);
        }
        // What is left of the blades is ±1 each. If the signs differ, the rotor takes a to -b.
        M halfTurn = vectorIn(b).meet(vectorIn(complement(b)));
        return ifPositive(restOfA.mul(restOfB), rotor, halfTurn.mul(rotor));
    }

    /** The rotor between unit vectors that are at most a quarter turn apart. */
    private static <M extends Element<M>> M acuteTurn(M from, M to) {
        M sum = plus(to.mul(from), 1);
        return over(sum, sum.norm());
    }

    /** A unit vector in a unit blade: the projection of the first axis that lies nearest to it. */
    private static <M extends Element<M>> M vectorIn(M blade) {
        Algebra<M> algebra = blade.algebra();
        M axis = algebra.e(1);
        M best = Parts.sizeSquared(axis.leftContract(blade));
        for (int i = 2; i <= algebra.signature().p(); i++) {
            M size = Parts.sizeSquared(algebra.e(i).leftContract(blade));
            axis = ifPositive(size.sub(best), algebra.e(i), axis);
            best = ifPositive(size.sub(best), size, best);
        }
        M projection = axis.leftContract(blade).leftContract(blade.reverse());
        return over(projection, projection.norm());
    }

    private static <M extends Element<M>> M complement(M blade) {
        return blade.mul(blade.algebra().origin());
    }
}
