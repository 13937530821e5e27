package org.bladesmith.algebra.internal.numeric;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.ring.Operand;

/**
 * The primitives on numbers, for elements that are stored as {@link Terms}.
 *
 * @param <M> the type of the elements
 */
public abstract class TermsEngine<M extends Operand<M>> extends Engine<M> {
    protected TermsEngine(Metric metric) {
        super(metric);
    }

    protected abstract Terms terms(M x);

    protected abstract M element(Terms terms);

    @Override
    public final M term(int blade, double value) {
        return element(Terms.of(blade, value));
    }

    @Override
    public final int[] support(M x) {
        return terms(x).blades();
    }

    @Override
    public final M coefficient(M x, int blade) {
        return element(terms(x).coefficient(blade));
    }

    @Override
    public final M call(ScalarFunction function, M x) {
        return scalar(function.evaluate(terms(x).get(0), 0));
    }

    @Override
    public final M call(ScalarFunction function, M a, M b) {
        return scalar(function.evaluate(terms(a).get(0), terms(b).get(0)));
    }

    @Override
    public final M divide(M x, M divisor) {
        return element(terms(x).divide(terms(divisor).get(0)));
    }

    @Override
    public final M choose(M test, M then, M otherwise) {
        return terms(test).get(0) > 0 ? then : otherwise;
    }

    @Override
    public final M opaque(M x) {
        return x;
    }

    @Override
    public final M assumeUnit(M x) {
        return x;
    }

    @Override
    public final boolean isNegligible(M part, M bound) {
        return terms(part)
                .values()
                .noneMatch(value -> Math.abs(value) > terms(bound).get(0));
    }
}
