package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;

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

    /** As {@link #of}, but a direction stands for the line along it through the origin. */
    static <M extends Element<M>> Flat<M> orLineAlong(M x) {
        Flat<M> flat = of(x);
        Engine<M> engine = Engine.of(x);
        // The difference of two points may keep a trace of their weights, but a point is never too far to be one.
        M size = Parts.size(x);
        M trace = ifPositive(plus(size, -1), engine.scalar(1), size).scale(Parts.ROUNDING);
        return flat.grade == flat.dimension() && engine.isNegligible(flat.blade.euclidean(), trace)
                ? new Flat<>(x.algebra().origin().join(flat.blade), flat.grade - 1)
                : flat;
    }

    int dimension() {
        return blade.algebra().signature().p();
    }

    M unit() {
        return over(blade, positive(blade.norm()));
    }
}
