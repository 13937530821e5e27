package org.bladesmith.algebra.internal.numeric;

import static org.bladesmith.algebra.internal.numeric.Numerics.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.ring.Operand;

/**
 * The logarithm of a motor of R(d,0,1), or a rotor of R(d,0,0), in any dimension.
 *
 * <p>With three planes or more, the principal logarithm of a motor need not be a bivector. So this finds the planes of
 * the rotation Q from its symmetric part, whose eigenvalues are the cosines of the angles. Near a half turn the cosines
 * are too alike to tell planes apart, and the skew part, which has the sines, takes over.
 */
final class RigidLog<M extends Operand<M>> {
    private final M rotor;
    private final List<M> axes;

    /** The bivector Σ sin φ u, over the unit planes u: x · skew is the skew part of Q on x. */
    private final M skew;

    private RigidLog(M rotor) {
        Engine<M> engine = Engine.of(rotor);
        this.rotor = rotor;
        this.axes = IntStream.rangeClosed(1, engine.metric().p())
                .mapToObj(engine::e)
                .toList();
        this.skew =
                axes.stream().map(axis -> axis.meet(turned(axis)).scale(0.5)).reduce(engine.scalar(0), M::add);
    }

    static <M extends Operand<M>> M of(M motor) {
        RigidLog<M> log = new RigidLog<>(motor.euclidean());
        M turn = log.turn();
        M translation = motor.ideal().mul(log.rotor.reverse()).grade(2);
        return turn.add(log.slide(turn, translation));
    }

    private M turn() {
        List<Eigenvector<M>> cosines = Eigenvector.of(axes, this::turned);
        double cut = widestGap(cosines);
        List<M> wide = new ArrayList<>();
        M angles = Engine.of(rotor).scalar(0);
        for (Eigenvector<M> cosine : cosines) {
            M x = cosine.vector();
            if (cosine.value() < cut) {
                wide.add(x);
            } else {
                M y = x.dot(skew);
                double sine = Numerics.size(y);
                double arc = sine == 0 ? 1 : Math.atan2(sine, cosine.value()) / sine;
                angles = angles.add(x.meet(y).scale(arc / 2)); // a plane has two of these vectors
            }
        }
        return angles.add(wideAngles(wide)).scale(-0.5);
    }

    /** Returns a cosine between -0.9 and -0.1 that is as far as can be from all of Q's, so that it splits no plane. */
    private static <M extends Operand<M>> double widestGap(List<Eigenvector<M>> cosines) {
        double widest = 0;
        double cut = 0;
        double below = -0.9;
        for (int i = 0; i <= cosines.size(); i++) {
            double above = i < cosines.size() ? Math.min(cosines.get(i).value(), -0.1) : -0.1;
            if (above - below > widest) {
                widest = above - below;
                cut = (above + below) / 2;
            }
            below = Math.max(below, above);
        }
        return cut;
    }

    /** Returns Σ φ u over the planes of a subspace in which every angle is obtuse, taking the largest sine first. */
    private M wideAngles(List<M> basis) {
        if (basis.size() < 2) {
            return Engine.of(rotor).scalar(0);
        }
        // Rebuilt from its coefficients in this basis, the bivector's rounding errors stay inside the subspace.
        M within = Engine.of(rotor).scalar(0);
        for (int i = 0; i < basis.size(); i++) {
            for (M other : basis.subList(0, i)) {
                within = within.add(
                        basis.get(i).meet(other).scale(dot(basis.get(i).dot(skew), other)));
            }
        }
        M sines = within;
        List<Eigenvector<M>> byNegatedSquare =
                Eigenvector.of(basis, v -> v.dot(sines).dot(sines));
        M x = byNegatedSquare.get(0).vector();
        double sine = Numerics.size(x.dot(sines));
        M y = sine > Math.ulp(1.0)
                ? Numerics.normalized(x.dot(sines))
                : byNegatedSquare.get(1).vector();
        M plane = x.meet(y);
        List<M> rest = Eigenvector.of(basis, v -> v.dot(plane).dot(plane)).stream()
                .skip(2)
                .map(Eigenvector::vector)
                .toList();
        return plane.scale(Math.atan2(sine, dot(x, turned(x)))).add(wideAngles(rest));
    }

    /** Returns the ideal part of the logarithm: θ cot θ - A× on the translation, in each plane of the turn A. */
    private M slide(M turn, M translation) {
        M slide = turn.commutator(translation).negate();
        for (Eigenvector<M> axis : Eigenvector.of(axes, v -> v.dot(turn).dot(turn))) {
            double angle = Math.sqrt(Math.abs(axis.value()));
            M along = axis.vector().dot(translation).negate().meet(axis.vector());
            slide = slide.add(along.scale(angle == 0 ? 1 : angle / Math.tan(angle)));
        }
        return slide;
    }

    private M turned(M vector) {
        return Numerics.apply(rotor, vector).grade(1);
    }
}
