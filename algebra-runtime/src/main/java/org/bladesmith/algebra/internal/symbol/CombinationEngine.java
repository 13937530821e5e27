package org.bladesmith.algebra.internal.symbol;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Arithmetic;

/**
 * The algebra of one kind of {@link Combination}, which stands in for an algebra on numbers.
 *
 * @param <C> the type of a coefficient
 * @param <M> the type of the elements
 */
public abstract class CombinationEngine<C, M extends Combination<C, M>> extends Engine<M> implements Algebra<M> {
    private final Algebra<Multivector> numbers;

    protected CombinationEngine(Algebra<Multivector> numbers) {
        super(Engine.of(numbers.scalar(0)).metric());
        this.numbers = numbers;
    }

    public abstract Arithmetic<C> arithmetic();

    /** Returns the element with these coefficients. */
    public abstract M of(Map<Integer, C> coefficients);

    /** Returns the constant that a multivector is. */
    public final M constant(Multivector x) {
        Engine<Multivector> source = Engine.of(x);
        SortedMap<Integer, C> coefficients = new TreeMap<>();
        for (int blade : source.support(x)) {
            coefficients.put(
                    blade, arithmetic().constant(source.coefficient(x, blade).scalar()));
        }
        return of(coefficients);
    }

    /** Returns the multivector that has a number for each coefficient of x. */
    public final Multivector toMultivector(M x, ToDoubleFunction<C> number) {
        Multivector sum = numbers.scalar(0);
        for (int blade : x.blades()) {
            sum = sum.add(Engine.of(sum).term(blade, number.applyAsDouble(x.get(blade))));
        }
        return sum;
    }

    /** Returns x, or throws {@link IllegalArgumentException} if another run of a formula made it. */
    final M own(M x) {
        if (x.algebra() != this) {
            throw new IllegalArgumentException("an element was kept from an earlier run of a formula, as in a static"
                    + " field; make it anew from algebra() each time");
        }
        return x;
    }

    @Override
    public final Signature signature() {
        return numbers.signature();
    }

    @Override
    public final M term(int blade, double value) {
        return of(Map.of(blade, arithmetic().constant(value)));
    }

    @Override
    public final int[] support(M x) {
        return x.blades().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public final M coefficient(M x, int blade) {
        return x.derived(Map.of(0, own(x).get(blade)), List.of());
    }

    @Override
    public final M call(ScalarFunction function, M x) {
        return x.derived(Map.of(0, arithmetic().call(function, own(x).get(0))), List.of());
    }

    @Override
    public final M call(ScalarFunction function, M a, M b) {
        return a.derived(Map.of(0, arithmetic().call(function, own(a).get(0), own(b).get(0))), List.of(b));
    }

    @Override
    public final M divide(M x, M divisor) {
        C by = own(divisor).get(0);
        if (arithmetic().isZero(by)) {
            return own(x).scale(Double.POSITIVE_INFINITY).add(divisor);
        }
        M quotient = own(x).mapValues(value -> arithmetic().divide(value, by));
        return quotient.derived(quotient.coefficients(), List.of(divisor));
    }

    @Override
    public M choose(M test, M then, M otherwise) {
        C sign = own(test).get(0);
        TreeSet<Integer> blades = new TreeSet<>(own(then).blades());
        blades.addAll(own(otherwise).blades());
        SortedMap<Integer, C> chosen = new TreeMap<>();
        blades.forEach(blade -> chosen.put(blade, arithmetic().select(sign, then.get(blade), otherwise.get(blade))));
        return of(chosen);
    }

    /** Reads as the algebra on numbers does. */
    @Override
    public final String toString() {
        return numbers.toString();
    }
}
