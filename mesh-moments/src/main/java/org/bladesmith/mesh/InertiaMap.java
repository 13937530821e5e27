package org.bladesmith.mesh;

import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.mesh.formula.InertiaFormulas;

/**
 * The map from a rigid body's velocity to its momentum, and back, in R(d,0,1) for any d. Immutable.
 *
 * <p>A velocity is a bivector B: in a time t it moves the body by exp(-B t / 2), so e01 is unit speed along x, and e12
 * is one radian a unit of time from x towards y. A momentum has grade d - 1, as a line has, and holds the linear and the
 * angular momentum together. The kinetic energy is (B ∨ momentum) / 2.
 *
 * <p>The instance methods work in the coordinates that the body was measured in. The static ones work in its
 * {@linkplain PrincipalFrame principal frame}, and take the {@link #bivector} as an argument, so that one kernel serves
 * every body. All of them run on {@link Multivector} and inside a user's formula.
 */
public final class InertiaMap {
    /** A second moment this small, relative to the sum of all, is the rounding of one that is zero. */
    private static final double NOISE = 0x1p-46;

    private final Multivector bivector;
    private final Multivector toPrincipal;

    InertiaMap(double mass, double[][] secondMoment, PrincipalFrame frame) {
        double[][] axes = frame.axes();
        double[] along = new double[axes.length];
        double trace = 0;
        for (int k = 0; k < axes.length; k++) {
            trace += secondMoment[k][k];
            for (int i = 0; i < axes.length; i++) {
                for (int j = 0; j < axes.length; j++) {
                    along[k] += axes[k][i] * secondMoment[i][j] * axes[k][j];
                }
            }
        }
        for (int k = 0; k < along.length; k++) {
            along[k] = Math.abs(along[k]) <= NOISE * Math.abs(trace) ? 0 : along[k];
        }
        this.toPrincipal = frame.motor();
        this.bivector = InertiaFormulas.inertialBivector(toPrincipal.algebra().scalar(mass), along);
    }

    /**
     * Returns the inertial bivector, in the principal frame. The coefficient of each e<sub>0i</sub> is the mass, and that
     * of e<sub>ij</sub> is the moment of inertia for turning in that plane.
     */
    public Multivector bivector() {
        return bivector;
    }

    /**
     * Returns the momentum of the body at a velocity.
     *
     * @throws IllegalArgumentException if the velocity is no bivector of the body's R(d,0,1)
     */
    public <M extends Element<M>> M momentum(M velocity) {
        M motor = constant(toPrincipal, velocity);
        return motor.reverse().apply(momentum(constant(bivector, velocity), motor.apply(velocity)));
    }

    /**
     * Returns the velocity at which the body has a momentum. It does not turn in a plane where it has no inertia.
     *
     * @throws IllegalArgumentException if the momentum is not of grade d - 1 in the body's R(d,0,1)
     */
    public <M extends Element<M>> M velocity(M momentum) {
        M motor = constant(toPrincipal, momentum);
        return motor.reverse().apply(velocity(constant(bivector, momentum), motor.apply(momentum)));
    }

    /** As {@link #momentum(Element)}, in the principal frame of the body whose {@link #bivector} is given. */
    public static <M extends Element<M>> M momentum(M inertia, M velocity) {
        requireGrade("an inertia", inertia, 2);
        requireGrade("a velocity", velocity, 2);
        return InertiaFormulas.momentum(inertia, velocity);
    }

    /** As {@link #velocity(Element)}, in the principal frame of the body whose {@link #bivector} is given. */
    public static <M extends Element<M>> M velocity(M inertia, M momentum) {
        requireGrade("an inertia", inertia, 2);
        requireGrade("a momentum", momentum, momentum.algebra().signature().p() - 1);
        return InertiaFormulas.velocity(inertia, momentum);
    }

    /** Parts in other grades are ignored, since rounding and a formula's wider types leave some. */
    private static <M extends Element<M>> void requireGrade(String what, M x, int grade) {
        if (!Engine.of(x).metric().isPga()) {
            throw new IllegalArgumentException("a rigid body moves in R(d,0,1), but this is " + x.algebra());
        }
        if (Parts.isZero(x.grade(grade)) && !Parts.isZero(x)) {
            throw new IllegalArgumentException(
                    what + " has grade " + grade + " in " + x.algebra() + ", but this element has no such part");
        }
    }

    private static <M extends Element<M>> M constant(Multivector value, M like) {
        Algebra<M> algebra = like.algebra();
        if (!Engine.of(like).metric().equals(Engine.of(value).metric())) {
            throw new IllegalArgumentException("the body is in " + value.algebra() + ", but this is " + algebra);
        }
        return algebra.fromArray(value.toArray());
    }

    @Override
    public String toString() {
        return "inertial bivector " + bivector;
    }
}
