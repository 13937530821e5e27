package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.internal.Parts;

/** The least turn from one Euclidean blade to another, built one vector at a time where √(b ~a) is ill-conditioned. */
final class Alignment {
    /** 1 - cos 0.01: nearer to opposite than this, normalising 1 + b ~a loses more than two digits. */
    private static final double NEARLY_OPPOSITE = 5e-5;

    /** What rounding may leave in a product of unit vectors that should be zero. It has no direction. */
    private static final double NOISE = 2e-15;

    /** One sweep pairs two vectors with two. With more, each sweep soon doubles the digits. */
    private static final int SWEEPS = 10;

    private Alignment() {}

    /** Returns the least rotor that takes a to b. Both are Euclidean unit blades of one grade. */
    static <M extends Element<M>> M leastTurn(M a, M b, int grade) {
        int angles = Math.min(grade, a.algebra().signature().p() - grade);
        M stepwise = angles == grade ? stepwise(a, b, angles) : stepwise(complement(a), complement(b), angles);
        if (angles == 1) {
            return stepwise;
        }
        // The root has a derivative also where two angles are equal, which their principal vectors lack.
        M ratio = b.mul(a.reverse());
        // With two angles, ⟨ratio⟩₀ - ‖⟨ratio⟩₄‖ is the cosine of their sum. With more, ⟨ratio⟩₀ > 1/2 keeps it under
        // π.
        M margin = angles <= 2
                ? plus(ratio.grade(0).sub(ratio.grade(4).norm()), 1 - threshold(a, NEARLY_OPPOSITE))
                : plus(ratio.grade(0), -0.5);
        return ifPositive(margin, plus(ratio, 1).normalized(), stepwise);
    }

    /** Turns each principal vector of a to its partner in b. Only the last pair can be over a quarter turn apart. */
    private static <M extends Element<M>> M stepwise(M a, M b, int grade) {
        List<M> from = basis(a, grade);
        List<M> to = basis(b, grade);
        for (int sweep = 0; sweep < (grade > 2 ? SWEEPS : 1); sweep++) {
            for (int i = 0; i < grade; i++) {
                for (int j = i + 1; j < grade; j++) {
                    pair(from, to, i, j);
                }
            }
        }
        M rotor = constant(a, 1);
        for (int i = 0; i < grade; i++) {
            M image = rotor.apply(from.get(i)).grade(1);
            M turn = acuteTurn(image, to.get(i));
            rotor = (i < grade - 1
                            ? turn
                            : ifPositive(image.dot(to.get(i)).negate(), obtuseTurn(image, to.get(i), b), turn))
                    .mul(rotor);
        }
        return rotor;
    }

    /** Orthonormal vectors whose product is a unit blade. */
    private static <M extends Element<M>> List<M> basis(M blade, int grade) {
        List<M> basis = new ArrayList<>();
        M rest = blade;
        for (int i = 0; i < grade; i++) {
            basis.add(i < grade - 1 ? vectorIn(rest) : rest);
            rest = basis.get(i).leftContract(rest);
        }
        return basis;
    }

    /**
     * A step of the singular value decomposition by Kogbetliantz's method. It turns two vectors of each basis in their
     * plane, until uᵢ · vⱼ = uⱼ · vᵢ = 0 and uᵢ · vᵢ ≥ |uⱼ · vⱼ|.
     */
    private static <M extends Element<M>> void pair(List<M> u, List<M> v, int i, int j) {
        M trace = u.get(i).dot(v.get(i)).add(u.get(j).dot(v.get(j)));
        turn(v, i, j, trace, u.get(i).dot(v.get(j)).sub(u.get(j).dot(v.get(i))));
        // The inner products are symmetric, and both bases turn by half the angle of (x, y).
        M x = u.get(i).dot(v.get(i)).sub(u.get(j).dot(v.get(j)));
        M y = u.get(i).dot(v.get(j)).add(u.get(j).dot(v.get(i)));
        M length = root(x.mul(x).add(y.mul(y)));
        for (List<M> basis : List.of(u, v)) {
            turn(basis, i, j, ifPositive(x, length.add(x), y), ifPositive(x, y, length.sub(x)));
        }
    }

    /** Turns two vectors of a basis by the angle of (x, y), unless that is noise. */
    private static <M extends Element<M>> void turn(List<M> basis, int i, int j, M x, M y) {
        M length = root(x.mul(x).add(y.mul(y)));
        M clear = plus(length, -threshold(x, NOISE));
        M cos = ifPositive(clear, over(x, length), constant(x, 1));
        M sin = ifPositive(clear, over(y, length), constant(x, 0));
        M first = basis.get(i);
        basis.set(i, first.mul(cos).add(basis.get(j).mul(sin)));
        basis.set(j, basis.get(j).mul(cos).sub(first.mul(sin)));
    }

    /**
     * The rotor between unit vectors that are at least a quarter turn apart, which leaves the rest of a blade around
     * {@code to} in place. It is 1 + to from, over the sine. Both its parts come from the small sum of the vectors, so
     * neither cancels.
     */
    private static <M extends Element<M>> M obtuseTurn(M from, M to, M blade) {
        M side = from.add(to).meet(blade).dot(blade.reverse());
        M sine = side.norm();
        M plane =
                to.meet(ifPositive(plus(sine, -threshold(sine, NOISE)), over(side, sine), vectorIn(complement(blade))));
        M sum = plane.add(over(sine, plus(from.dot(to).negate(), 1)));
        return over(sum, sum.norm());
    }

    /** The rotor between unit vectors that are at most a quarter turn apart. */
    static <M extends Element<M>> M acuteTurn(M from, M to) {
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
