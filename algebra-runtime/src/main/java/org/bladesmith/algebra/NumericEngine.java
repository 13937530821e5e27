package org.bladesmith.algebra;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.jspecify.annotations.Nullable;

/** The algebra of {@link Multivector}s of one signature. */
final class NumericEngine extends Engine<Multivector> implements Algebra<Multivector> {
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
    public Multivector term(int blade, double value) {
        return new Multivector(this, Terms.of(blade, value));
    }

    @Override
    public int[] support(Multivector x) {
        return x.stored().blades();
    }

    @Override
    public Multivector coefficient(Multivector x, int blade) {
        return scalar(x.stored().get(blade));
    }

    @Override
    public Multivector call(ScalarFunction function, Multivector x) {
        return scalar(function.evaluate(x.scalar(), 0));
    }

    @Override
    public Multivector call(ScalarFunction function, Multivector a, Multivector b) {
        return scalar(function.evaluate(a.scalar(), b.scalar()));
    }

    @Override
    public Multivector divide(Multivector x, Multivector divisor) {
        double by = divisor.scalar();
        return x.stored().size() == 0
                ? scalar(0 / by)
                : new Multivector(this, x.stored().divide(by));
    }

    @Override
    public Multivector ifPositive(Multivector test, Multivector then, Multivector otherwise) {
        return test.scalar() > 0 ? then : otherwise;
    }

    @Override
    public Multivector opaque(Multivector x) {
        return x;
    }

    @Override
    public Multivector assumeUnit(Multivector x) {
        return x;
    }

    @Override
    public boolean isNegligible(Multivector part, Multivector bound) {
        return part.stored().values().noneMatch(value -> Math.abs(value) > bound.scalar());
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
