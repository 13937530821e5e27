package org.bladesmith.generator.check;

import java.util.Map;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.symbol.CombinationEngine;

/** The algebra of {@link Rounded} elements. */
final class RoundedEngine extends CombinationEngine<Ball, Rounded> {
    private final BallArithmetic arithmetic = new BallArithmetic();

    RoundedEngine(Algebra<Multivector> numbers) {
        super(numbers);
    }

    @Override
    public BallArithmetic arithmetic() {
        return arithmetic;
    }

    @Override
    public Rounded of(Map<Integer, Ball> coefficients) {
        return new Rounded(this, coefficients);
    }

    @Override
    public Rounded opaque(Rounded x) {
        return x;
    }

    @Override
    public Rounded assumeUnit(Rounded x) {
        return x;
    }

    @Override
    public boolean isNegligible(Rounded part, Rounded bound) {
        return part.coefficients().values().stream()
                .noneMatch(ball -> Math.abs(ball.value()) > bound.get(0).value());
    }
}
