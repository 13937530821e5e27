package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;

import java.util.function.Function;
import java.util.function.Supplier;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;

/** An argument of {@link Geometry}: an element of R(d,0,1) with one grade, less any noise that it had in others. */
record Flat<M extends Element<M>>(M blade, int grade) {
    static <M extends Element<M>> Flat<M> of(M x) {
        Engine<M> engine = Engine.of(x);
        if (!engine.metric().isPga()) {
            throw new IllegalArgumentException("Geometry works in R(d,0,1), but this is " + engine.metric());
        }
        M noise = Parts.size(x).scale(Parts.DRIFT);
        int grades = Parts.grades(x);
        for (int k = 0; k <= engine.metric().generators(); k++) {
            if ((grades == 0 || (grades >> k & 1) != 0) && engine.isNegligible(x.sub(x.grade(k)), noise)) {
                return new Flat<>(x.grade(k), k);
            }
        }
        throw new IllegalArgumentException(
                "a flat has one grade, but this element has several: pick one with grade(k)");
    }

    /** Returns a point or a direction. */
    static <M extends Element<M>> Flat<M> ofPoint(M x) {
        Flat<M> flat = of(x);
        if (flat.grade != flat.dimension() && !flat.isVoid()) {
            throw new IllegalArgumentException("a point or a direction has grade " + flat.dimension()
                    + " here, but this element has grade " + flat.grade);
        }
        return flat;
    }

    /** Returns the Euclidean vector x e1 + y e2 + … of a direction, or of a point of weight 1. */
    M vector() {
        return blade.undual().euclidean();
    }

    /**
     * Applies a formula to this, or for a direction to the line along it through the origin. Whether the weight of a
     * symbol is 0 may show only at run time, and then both are traced.
     */
    M orLineAlong(Function<Flat<M>, M> formula) {
        return grade != dimension()
                ? formula.apply(this)
                : pointOrDirection(
                        () -> formula.apply(this),
                        () -> formula.apply(new Flat<>(blade.algebra().origin().join(blade), grade - 1)));
    }

    /** Chooses by whether an element of grade d has a weight. */
    M pointOrDirection(Supplier<M> ifPoint, Supplier<M> ifDirection) {
        // The difference of two points may keep a trace of their weights, but a point is never too far to be one.
        M size = Parts.size(blade);
        M trace = ifPositive(plus(size, -1), constant(size, 1), size).scale(Parts.ROUNDING);
        if (Engine.of(blade).isNegligible(blade.euclidean(), trace)) {
            return ifDirection.get();
        }
        M ofPoint = ifPoint.get();
        return Parts.isZero(plus(Parts.any(blade.euclidean()), -1))
                ? ofPoint
                : ifPositive(blade.norm().sub(trace), ofPoint, ifDirection.get());
    }

    /** Tells whether this is zero or NaN, and so could be of any grade. */
    boolean isVoid() {
        return Parts.isZero(Parts.any(blade));
    }

    int dimension() {
        return blade.algebra().signature().p();
    }

    M unit() {
        return over(blade, positive(blade.norm()));
    }
}
