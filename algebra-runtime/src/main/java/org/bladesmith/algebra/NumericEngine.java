package org.bladesmith.algebra;

import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.numeric.Terms;
import org.bladesmith.algebra.internal.numeric.TermsEngine;
import org.jspecify.annotations.Nullable;

/** The algebra of {@link Multivector}s of one metric. */
final class NumericEngine extends TermsEngine<Multivector> implements Algebra<Multivector> {
    private final Signature signature;

    NumericEngine(Metric metric) {
        super(metric);
        this.signature = new Signature(metric.p(), metric.q(), metric.r());
    }

    @Override
    public Signature signature() {
        return signature;
    }

    @Override
    protected Terms terms(Multivector x) {
        return x.stored();
    }

    @Override
    protected Multivector element(Terms terms) {
        return new Multivector(this, terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumericEngine engine && metric().equals(engine.metric());
    }

    @Override
    public int hashCode() {
        return metric().hashCode();
    }

    @Override
    public String toString() {
        return metric().toString();
    }
}
