package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;
import static org.bladesmith.algebra.internal.Scalars.provided;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.List;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Joins;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.function.Motors;

/**
 * Euclidean geometry in R(d,0,1), as formulas that run on {@link Multivector} and inside a user's own kernels.
 *
 * <p>A flat is a point, line, plane or hyperplane: a blade of one grade, and of any weight. A flat at infinity gives
 * NaN, except where a method takes a direction. An element of several grades where a flat is wanted, or of another
 * signature, gives an {@link IllegalArgumentException}. Angles are in radians. For {@link #distance} and {@link
 * #angle}, coefficients may run from 1e-75 to 1e75.
 */
public final class Geometry {
    /** Flats count as parallel where the sine of their angle is below this. */
    private static final double PARALLEL = 1e-10;

    /** How many times as far from the origin as two flats their axis may be. A turn about it loses as many digits. */
    private static final double FARTHEST_AXIS = 100;

    /** Below this cosine of half their angle, rounding decides where the axis of two flats lies. */
    private static final double OPPOSITE = 1e-10;

    private Geometry() {}

    /**
     * Returns v₀ ∨ … ∨ vₖ, the flat through points of weight 1. It is built from the edges vᵢ - v₀, which lose no
     * digits far from the origin. Its norm is k! times the magnitude of the simplex, and exactly 0 where a point is repeated.
     */
    public static <M extends Element<M>> M join(List<M> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a join needs at least one point");
        }
        return Joins.of(points);
    }

    /**
     * Returns a coordinate of a point of any weight, or of a direction. The axis 0 is x. {@link Algebra#point(List)} goes
     * the other way.
     */
    public static <M extends Element<M>> M coordinate(M point, int axis) {
        Flat<M> flat = Flat.ofPoint(point);
        requireCount(axis, 0, flat.dimension() - 1, "the number of an axis");
        M weighted = point.algebra().e(axis + 1).dot(flat.vector());
        return flat.pointOrDirection(() -> weighted.div(point.algebra().e(0).join(flat.blade())), () -> weighted);
    }

    /**
     * Returns the reciprocal frame of 1 to d directions vⱼ: the hyperplanes rᵢ through the origin for which
     * {@code rᵢ.join(vⱼ)} is 1 if i = j, and else 0. Their normals lie in the span of the directions. For the edges of a
     * simplex, they are the gradients of its barycentric coordinates. All are NaN where the directions span no volume.
     */
    public static <M extends Element<M>> List<M> reciprocalFrame(List<M> directions) {
        requireCount(directions.size(), 1, dimension(directions), "the number of directions in a frame");
        return Frames.reciprocal(
                directions.stream().map(each -> Flat.ofPoint(each).vector()).toList());
    }

    /**
     * Returns the d columns of the linear map that takes the edges of a simplex at rest to those of a cell: the directions
     * to which it takes the axes. Both have 2 to d + 1 points of weight 1. What is at right angles to the simplex at rest
     * goes to zero, and all is NaN where that simplex is collapsed.
     */
    public static <M extends Element<M>> List<M> deformationGradient(List<M> rest, List<M> cell) {
        requireCount(rest.size(), 2, dimension(rest) + 1, "the number of corners of a simplex");
        requireCount(cell.size(), rest.size(), rest.size(), "as at rest, the number of corners of the cell");
        return Simplices.deformationGradient(rest, cell);
    }

    /**
     * Returns the angle from -π to π by which a boundary bends between two facets: 0 where it is flat, and positive where
     * it is convex. It is NaN where a facet is collapsed.
     *
     * @param hinge d + 1 points of weight 1. The first d are a facet, in their outward order. The neighbouring facet has
     *     the last point in place of the d-th. In 3D, they are a, b, p, q for the triangles a b p and b a q.
     */
    public static <M extends Element<M>> M dihedralAngle(List<M> hinge) {
        int d = Math.max(2, dimension(hinge));
        requireCount(hinge.size(), d + 1, d + 1, "the number of points of a hinge");
        return Simplices.dihedralAngle(hinge);
    }

    private static <M extends Element<M>> int dimension(List<M> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("the list of points or directions is empty");
        }
        return Flat.of(points.get(0)).dimension();
    }

    private static void requireCount(int count, int least, int most, String what) {
        if (count < least || count > most) {
            throw new IllegalArgumentException(what + " must be "
                    + (least == most ? least : "from " + least + " to " + most) + " here, but is " + count);
        }
    }

    /**
     * Returns the shortest distance between two flats of any grades, which is zero where they meet. Flats within 1e-10
     * radians of parallel count as parallel.
     */
    public static <M extends Element<M>> M distance(M a, M b) {
        Flat<M> first = inRange(Flat.of(a));
        Flat<M> second = inRange(Flat.of(b));
        M product = first.blade().mul(second.blade());
        M weight = Parts.sizeSquared(first.blade().euclidean())
                .mul(Parts.sizeSquared(second.blade().euclidean()));
        // Each angle between the flats raises the top grade of the product's Euclidean part by 2. Two grades above
        // that, the ideal part holds the same blade times the gap.
        int lowest = Math.abs(first.grade() - second.grade());
        int highest = Math.min(first.grade() + second.grade(), 2 * first.dimension() - first.grade() - second.grade());
        M gap = Parts.sizeSquared(product.ideal().grade(lowest + 2));
        M blade = Parts.sizeSquared(product.euclidean().grade(lowest));
        for (int k = lowest + 2; k <= highest; k += 2) {
            M sines = Parts.sizeSquared(product.euclidean().grade(k));
            M crossing = sines.sub(weight.scale(threshold(weight, PARALLEL * PARALLEL)));
            gap = ifPositive(crossing, Parts.sizeSquared(product.ideal().grade(k + 2)), gap);
            blade = ifPositive(crossing, sines, blade);
        }
        return root(over(gap, positive(blade)));
    }

    /**
     * Returns the angle between two flats or directions. For the same grade it heeds orientation, and runs from 0 to π;
     * for different grades, from 0 to π/2. Where flats differ by several angles, as planes can in 4D, its cosine is the
     * product of theirs.
     */
    public static <M extends Element<M>> M angle(M a, M b) {
        return Flat.of(a)
                .orLineAlong(first -> Flat.of(b).orLineAlong(second -> angle(inRange(first), inRange(second))));
    }

    private static <M extends Element<M>> M angle(Flat<M> first, Flat<M> second) {
        M product = first.blade().euclidean().mul(second.blade().euclidean().reverse());
        int lowest = Math.abs(first.grade() - second.grade());
        M cosine = lowest == 0 ? product.grade(0) : product.grade(lowest).norm();
        M sine = Parts.keep(product, k -> k > lowest).norm();
        return provided(sine.add(abs(cosine)), sine.algebra().atan2(sine, cosine));
    }

    /**
     * Returns the motor √(B A⁻¹) that takes a flat to another of the same grade, with its orientation: the least turn,
     * about their intersection or common perpendicular, and the least shift. For two directions it is a rotation about
     * the origin, and for a point and a direction it is NaN.
     *
     * <p>Opposite flats have many such motors, and nearly opposite ones may meet too far away to turn about. For
     * opposite flats, and where that axis is over 100 times as far from the origin as the flats are, the result is the
     * same turn about the origin, then the least shift.
     *
     * @throws IllegalArgumentException if the grades differ
     */
    public static <M extends Element<M>> M motorBetween(M from, M to) {
        Flat<M> start = Flat.of(from);
        Flat<M> end = Flat.of(to);
        return Engine.of(from)
                .assumeUnit(start.orLineAlong(first -> end.orLineAlong(second -> {
                    if (first.grade() == second.grade()) {
                        return motorBetween(inRange(first), inRange(second));
                    }
                    if (start.grade() == end.grade() || start.isVoid() || end.isVoid()) {
                        return constant(from, Double.NaN);
                    }
                    throw new IllegalArgumentException(
                            "no motor takes a flat of grade " + first.grade() + " to one of grade " + second.grade()
                                    + ": give two points, two lines, two planes or two directions");
                })));
    }

    private static <M extends Element<M>> M motorBetween(Flat<M> first, Flat<M> second) {
        M a = first.unit();
        M b = second.unit();
        if (Parts.isZero(a.euclidean()) || Parts.isZero(b.euclidean())) {
            return constant(a, Double.NaN);
        }
        if (first.grade() == first.dimension()) {
            // No motor changes the sign of a point's weight, and both signs mean the same point.
            M twice = b.mul(a.reverse());
            return plus(over(twice.ideal(), twice.grade(0).scale(2)), 1);
        }
        M rotor = Alignment.leastTurn(a.euclidean(), b.euclidean(), first.grade());
        // The root is (1 + t) R, and the ideal bivector of (1 + b ~a) ~R is 2 ⟨R⟩₀ t.
        M cosine = rotor.grade(0);
        M shift = b.mul(a.reverse()).ideal().mul(rotor.reverse()).grade(2).scale(0.5);
        M reach = a.idealNorm().add(b.idealNorm()).mul(cosine).scale(FARTHEST_AXIS);
        M zero = constant(a, 0);
        M factor = ifPositive(shift.idealNorm().sub(reach), zero, over(constant(a, 1), cosine));
        M slide = shift.mul(ifPositive(plus(cosine, -threshold(a, OPPOSITE)), factor, zero));
        // That leaves a parallel to b. The least shift closes the gap, which is rounding alone unless t was dropped.
        M turned = Engine.of(a).assumeUnit(rotor).apply(a.ideal()).grade(first.grade());
        M gap = b.ideal().sub(turned).sub(slide.commutator(b.euclidean()).scale(2));
        M closing = gap.mul(b.euclidean().reverse()).grade(2).scale(0.5);
        return plus(slide.add(closing), 1).mul(rotor);
    }

    /**
     * Returns the motor a fraction {@code t} of the way from one motor to another, along the screw that joins them the
     * short way round. It is {@code from} at 0 and ±{@code to} at 1, and carries on beyond both. Where the two have
     * drifted from unit, the motion between them is normalised first.
     */
    public static <M extends Element<M>> M interpolate(M from, M to, M t) {
        M ratio = to.mul(from.reverse());
        M motor = Motors.recognize(ratio);
        M step = Engine.of(from)
                .assumeUnit(
                        motor != null
                                ? motor
                                : Motors.shortWay(
                                        Parts.keep(ratio, k -> k % 2 == 0).normalized()));
        M screw = step.log().grade(2);
        return screw.mul(t.grade(0)).exp().mul(from);
    }

    /** As {@link #interpolate(Element, Element, Element)}, for a number. */
    public static <M extends Element<M>> M interpolate(M from, M to, double t) {
        return interpolate(from, to, constant(from, t));
    }

    /**
     * Returns exp(-angle axis / 2), the motor that turns about a flat of grade 2: counter-clockwise about a point in
     * 2D, and by the right-hand rule about a line in 3D. About e12 it turns e1 towards e2.
     */
    public static <M extends Element<M>> M rotation(M axis, M angle) {
        Flat<M> flat = inRange(Flat.of(axis));
        if (flat.grade() != 2 && !flat.isVoid()) {
            throw new IllegalArgumentException(
                    "an axis has grade 2, as a point has in 2D and a line in 3D, but this one" + " has grade "
                            + flat.grade());
        }
        Engine<M> engine = Engine.of(axis);
        M half = provided(flat.blade().norm(), angle.grade(0).scale(0.5));
        M unit = flat.blade().normalized();
        M motor = engine.assumeUnit(engine.cos(half).sub(unit.mul(engine.sin(half))));
        return engine.exponential(motor, unit.mul(half).negate());
    }

    /** As {@link #rotation(Element, Element)}, for a number. */
    public static <M extends Element<M>> M rotation(M axis, double angle) {
        return rotation(axis, constant(axis, angle));
    }

    /** Returns 1 - e0 t / 2, the motor that adds a direction t* to every point. */
    public static <M extends Element<M>> M translation(M direction) {
        Flat<M> flat = Flat.of(direction);
        if (flat.grade() != flat.dimension() && !flat.isVoid()) {
            throw new IllegalArgumentException("a translation is given by a direction, which has grade "
                    + flat.dimension() + ", but this has grade " + flat.grade());
        }
        Engine<M> engine = Engine.of(direction);
        M half = engine.e(0).meet(flat.blade().undual()).scale(-0.5);
        return engine.exponential(engine.assumeUnit(plus(half, 1)), half);
    }

    /**
     * Returns the motor that takes the origin to a point of weight 1, and the d coordinate directions to the given
     * ones: the columns of a rigid matrix. They must be orthonormal and right-handed, which is not checked. Of ±M, it
     * is the one whose scalar part is not negative.
     *
     * <p>The generated {@code fromMatrix} does check. It allows an error of 1e-5, enough for floats, and throws {@link
     * IllegalArgumentException} for a scale, a shear, a reflection or a perspective.
     */
    public static <M extends Element<M>> M motorToFrame(M origin, List<M> axes) {
        return placed(origin, frame(origin, axes));
    }

    /**
     * As {@link #motorToFrame}, for directions that are rounded, scaled or sheared. The rotation is the one whose
     * matrix has the least sum of squared differences from theirs. It is NaN unless they are right-handed. The
     * generated {@code nearest} throws instead, for a reflection, a perspective, or a matrix that flattens space.
     */
    public static <M extends Element<M>> M nearestMotor(M origin, List<M> axes) {
        return placed(origin, Frames.nearestOrthonormal(frame(origin, axes)));
    }

    private static <M extends Element<M>> List<M> frame(M origin, List<M> axes) {
        int dimension = Flat.of(origin).dimension();
        if (axes.size() != dimension) {
            throw new IllegalArgumentException(
                    "a frame in " + dimension + " dimensions has as many axes, but this has " + axes.size());
        }
        return axes.stream().map(axis -> axis.undual().euclidean().grade(1)).toList();
    }

    private static <M extends Element<M>> M placed(M origin, List<M> frame) {
        return translation(origin).mul(Engine.of(origin).assumeUnit(Motors.shortWay(Frames.rotor(frame))));
    }

    /**
     * In single precision, scales a flat by the power of two that brings its weight near 1, which rounds nothing. A
     * plane through points 1e6 apart has the weight 1e12, and the squared product of two would overflow.
     */
    private static <M extends Element<M>> Flat<M> inRange(Flat<M> flat) {
        Engine<M> engine = Engine.of(flat.blade());
        if (engine.threshold(Double.MIN_NORMAL) < Float.MIN_NORMAL) {
            return flat;
        }
        M weight = engine.scalar(0);
        for (int blade : engine.support(flat.blade().euclidean())) {
            weight = weight.add(abs(engine.coefficient(flat.blade(), blade)));
        }
        M factor = engine.scalar(1);
        for (double limit : new double[] {0x1p30, 0x1p10}) {
            M scaled = weight.mul(factor);
            M ifSmall = ifPositive(plus(scaled, -1 / limit), engine.scalar(1), engine.scalar(limit * limit));
            factor = factor.mul(ifPositive(plus(scaled, -limit), engine.scalar(1 / (limit * limit)), ifSmall));
        }
        return new Flat<>(flat.blade().mul(factor), flat.grade());
    }
}
