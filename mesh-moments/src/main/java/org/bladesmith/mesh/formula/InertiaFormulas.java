package org.bladesmith.mesh.formula;

import static org.bladesmith.algebra.internal.Scalars.ifPositive;

import java.util.function.BinaryOperator;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;

/**
 * The momentum of a rigid body, I[B] = ∫ X ∨ (X × B) dm over its points X. In the principal frame the integral is a
 * duality: each blade of the velocity B goes to its dual, times that blade's coefficient in the inertial bivector.
 */
public final class InertiaFormulas {
    private InertiaFormulas() {}

    /** The inertial bivector m Σ e₀ᵢ + Σ (Cᵢ + Cⱼ) eᵢⱼ, from the principal second moments Cᵢ = ∫ xᵢ² dm. */
    public static <M extends Element<M>> M inertialBivector(M mass, double[] secondMoments) {
        Engine<M> pga = Engine.of(mass);
        M inertia = pga.scalar(0);
        for (int j = 1; j <= secondMoments.length; j++) {
            inertia = inertia.add(pga.e(0).meet(pga.e(j)).mul(mass));
            for (int i = 1; i < j; i++) {
                inertia = inertia.add(pga.e(i).meet(pga.e(j)).scale(secondMoments[i - 1] + secondMoments[j - 1]));
            }
        }
        return inertia;
    }

    /** I[B] = (Σ Iᵢⱼ Bᵢⱼ eᵢⱼ)*. */
    public static <M extends Element<M>> M momentum(M inertia, M velocity) {
        return bladeByBlade(velocity, inertia, M::mul).dual();
    }

    /** The inverse of I. In a plane that has no inertia, as about the axis of a thin rod, the velocity is 0. */
    public static <M extends Element<M>> M velocity(M inertia, M momentum) {
        M zero = inertia.algebra().scalar(0);
        return bladeByBlade(
                momentum.undual(),
                inertia,
                (p, moment) -> ifPositive(inertia.algebra().abs(moment), p.div(moment), zero));
    }

    private static <M extends Element<M>> M bladeByBlade(M a, M b, BinaryOperator<M> combine) {
        Engine<M> pga = Engine.of(a.add(b)); // The sum refuses elements of different algebras.
        M sum = pga.scalar(0);
        for (int plane : Blades.planes(pga.metric())) {
            sum = sum.add(pga.term(plane, 1).mul(combine.apply(pga.coefficient(a, plane), pga.coefficient(b, plane))));
        }
        return sum;
    }
}
