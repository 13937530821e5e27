package org.bladesmith.algebra.internal.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.internal.BladeMap;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Product;
import org.bladesmith.algebra.internal.graph.Arithmetic;

/**
 * A sum of blades whose coefficients come from any {@link Arithmetic}, with its sums and products. It has no blade whose
 * coefficient is zero for certain.
 *
 * @param <C> the type of a coefficient
 * @param <M> the implementing type
 */
public abstract class Combination<C, M extends Combination<C, M>> implements Element<M> {
    private final CombinationEngine<C, M> engine;
    private final Arithmetic<C> arithmetic;
    private final SortedMap<Integer, C> coefficients;

    protected Combination(CombinationEngine<C, M> engine, Map<Integer, C> coefficients) {
        this.engine = engine;
        this.arithmetic = engine.arithmetic();
        this.coefficients = new TreeMap<>(coefficients);
        this.coefficients.values().removeIf(arithmetic::isZero);
    }

    @Override
    public abstract CombinationEngine<C, M> algebra();

    public final Set<Integer> blades() {
        return Collections.unmodifiableSet(coefficients.keySet());
    }

    /** Returns the coefficient of each of the {@link #blades}. */
    public final Map<Integer, C> coefficients() {
        return Collections.unmodifiableMap(coefficients);
    }

    public final C get(int blade) {
        C coefficient = coefficients.get(blade);
        return coefficient == null ? arithmetic.constant(0) : coefficient;
    }

    /** Tells whether no blade but the scalar can be other than zero. */
    public final boolean isScalar() {
        return coefficients.tailMap(1).isEmpty();
    }

    /** Names the blades, as in {@code {1, e12}}. */
    public final String bladeNames() {
        return coefficients.keySet().stream()
                .sorted(Blades::compare)
                .map(blade -> Blades.name(engine.metric(), blade))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Returns the result of an operation on this and perhaps another element, which has no value where they have none. */
    protected abstract M derived(Map<Integer, C> result, List<M> others);

    /** Changes each coefficient alike. */
    public final M mapValues(UnaryOperator<C> change) {
        SortedMap<Integer, C> changed = new TreeMap<>(coefficients);
        changed.replaceAll((blade, value) -> change.apply(value));
        return derived(changed, List.of());
    }

    @Override
    public final M add(M other) {
        return add(other, arithmetic::kept);
    }

    /** Adds, and passes each sum of two coefficients through a function. */
    protected final M add(M other, UnaryOperator<C> finish) {
        SortedMap<Integer, C> sum = new TreeMap<>(coefficients);
        engine.own(other)
                .coefficients()
                .forEach((blade, value) -> sum.merge(blade, value, (a, b) -> finish.apply(arithmetic.add(a, b))));
        return derived(sum, List.of(other));
    }

    @Override
    public M scale(double factor) {
        return Double.isFinite(factor)
                ? mapValues(value -> arithmetic.scale(value, factor))
                : multiply(Product.GEOMETRIC, engine.scalar(factor));
    }

    @Override
    public M mul(M other) {
        return multiply(Product.GEOMETRIC, other);
    }

    @Override
    public final M meet(M other) {
        return multiply(Product.MEET, other);
    }

    @Override
    public M join(M other) {
        return multiply(Product.JOIN, other);
    }

    @Override
    public final M dot(M other) {
        return multiply(Product.DOT, other);
    }

    @Override
    public final M leftContract(M other) {
        return multiply(Product.LEFT_CONTRACTION, other);
    }

    @Override
    public final M commutator(M other) {
        return multiply(Product.COMMUTATOR, other);
    }

    @Override
    public M reverse() {
        return map(BladeMap.REVERSE);
    }

    @Override
    public final M involute() {
        return map(BladeMap.INVOLUTE);
    }

    @Override
    public final M dual() {
        return map(BladeMap.DUAL);
    }

    @Override
    public final M undual() {
        return map(BladeMap.UNDUAL);
    }

    @Override
    public final M euclidean() {
        return map(BladeMap.EUCLIDEAN);
    }

    @Override
    public final M ideal() {
        return map(BladeMap.IDEAL);
    }

    @Override
    public final M grade(int k) {
        SortedMap<Integer, C> part = new TreeMap<>(coefficients);
        part.keySet().removeIf(blade -> Blades.grade(blade) != k);
        return derived(part, List.of());
    }

    /** In a meet or a join, two terms that cancel where the operands are equal are subtracted first. */
    protected final M multiply(Product product, M other) {
        Metric metric = engine.metric();
        Map<Integer, C> others = engine.own(other).coefficients();
        SortedMap<Integer, List<C>> terms = new TreeMap<>();
        coefficients.forEach((a, left) -> others.forEach((b, right) -> {
            boolean minor = (product == Product.MEET || product == Product.JOIN)
                    && coefficients.containsKey(b)
                    && others.containsKey(a)
                    && product.sign(metric, a, b) == -product.sign(metric, b, a);
            for (Product.Term term : minor && a > b ? List.<Product.Term>of() : product.terms(metric, a, b)) {
                C value = arithmetic.scale(arithmetic.mul(left, right), term.factor());
                if (minor) {
                    C twin = arithmetic.scale(arithmetic.mul(get(b), other.get(a)), -term.factor());
                    value = arithmetic.minor(value, twin);
                }
                terms.computeIfAbsent(term.blade(), blade -> new ArrayList<>()).add(value);
            }
        }));
        SortedMap<Integer, C> sums = new TreeMap<>();
        terms.forEach((blade, list) -> sums.put(blade, arithmetic.sum(list)));
        return derived(sums, List.of(other));
    }

    private M map(BladeMap map) {
        Metric metric = engine.metric();
        SortedMap<Integer, C> image = new TreeMap<>();
        coefficients.forEach((blade, value) ->
                image.put(map.blade(metric, blade), arithmetic.scale(value, map.sign(metric, blade))));
        return derived(image, List.of());
    }
}
