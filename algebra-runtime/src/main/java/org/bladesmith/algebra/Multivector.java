package org.bladesmith.algebra;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.internal.BladeMap;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Joins;
import org.bladesmith.algebra.internal.Notation;
import org.bladesmith.algebra.internal.Product;
import org.bladesmith.algebra.internal.numeric.Numerics;
import org.bladesmith.algebra.internal.numeric.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An immutable element of any R(p,q,r), with {@code double} coefficients. {@link Algebra#of} and
 * {@link Algebra#conformal} give the algebras that make them.
 *
 * <p>It is the reference that generated code is tested against. It allocates on every operation, so inner loops belong
 * to the generated types.
 */
public final class Multivector implements Element<Multivector> {
    private final NumericEngine engine;
    private final Terms terms;

    /** The points of which this is the join, if it was made so. */
    private final List<Multivector> joined;

    Multivector(NumericEngine engine, Terms terms) {
        this(engine, terms, List.of());
    }

    private Multivector(NumericEngine engine, Terms terms, List<Multivector> joined) {
        this.joined = joined;
        this.engine = engine;
        this.terms = terms;
    }

    Terms stored() {
        return terms;
    }

    /** Returns the coefficient of a blade, whose generators may stand in any order. {@code "1"} names the scalar. */
    public double coefficient(String blade) {
        return engine.coefficient(this, blade).scalar();
    }

    /** Returns the coefficient of 1: the value of a scalar result such as {@link #norm()}. */
    public double scalar() {
        return terms.get(0);
    }

    /** Returns the coefficients that are not zero, by the names of their blades, in the order of {@link Algebra#blades}. */
    public Map<String, Double> terms() {
        Map<String, Double> named = new LinkedHashMap<>();
        Arrays.stream(terms.blades())
                .boxed()
                .sorted(Blades::compare)
                .forEach(blade -> named.put(Blades.name(engine.metric(), blade), terms.get(blade)));
        return Collections.unmodifiableMap(named);
    }

    /** Returns a coefficient for each of the {@link Algebra#blades}. {@link Algebra#fromArray} goes back. */
    public double[] toArray() {
        return Arrays.stream(Blades.all(engine.metric()))
                .mapToDouble(terms::get)
                .toArray();
    }

    /**
     * Tells whether no coefficient differs from the other element's by more than a tolerance. NaN is close to nothing.
     *
     * @throws IllegalArgumentException if the algebras differ, or the tolerance is negative or NaN
     */
    public boolean isCloseTo(Multivector other, double tolerance) {
        if (!(tolerance >= 0)) {
            throw new IllegalArgumentException("a tolerance must be 0 or more, but this is " + tolerance);
        }
        return sub(other).terms.values().allMatch(difference -> Math.abs(difference) <= tolerance);
    }

    @Override
    public Algebra<Multivector> algebra() {
        return engine;
    }

    @Override
    public Multivector add(Multivector other) {
        return with(terms.add(termsOf(other)));
    }

    @Override
    public Multivector scale(double factor) {
        return with(terms.scale(factor));
    }

    @Override
    public Multivector mul(Multivector other) {
        return multiply(Product.GEOMETRIC, other);
    }

    @Override
    public Multivector meet(Multivector other) {
        return multiply(Product.MEET, other);
    }

    @Override
    public Multivector join(Multivector other) {
        List<Multivector> points = Joins.points(this, other, x -> x.joined);
        Multivector join = points.size() > 2 ? Joins.of(points) : multiply(Product.JOIN, other);
        return points.isEmpty() ? join : new Multivector(engine, join.terms, points);
    }

    @Override
    public Multivector dot(Multivector other) {
        return multiply(Product.DOT, other);
    }

    @Override
    public Multivector leftContract(Multivector other) {
        return multiply(Product.LEFT_CONTRACTION, other);
    }

    @Override
    public Multivector commutator(Multivector other) {
        return multiply(Product.COMMUTATOR, other);
    }

    @Override
    public Multivector reverse() {
        return with(terms.map(engine.metric(), BladeMap.REVERSE));
    }

    @Override
    public Multivector involute() {
        return with(terms.map(engine.metric(), BladeMap.INVOLUTE));
    }

    @Override
    public Multivector dual() {
        return with(terms.map(engine.metric(), BladeMap.DUAL));
    }

    @Override
    public Multivector undual() {
        return with(terms.map(engine.metric(), BladeMap.UNDUAL));
    }

    @Override
    public Multivector euclidean() {
        return with(terms.map(engine.metric(), BladeMap.EUCLIDEAN));
    }

    @Override
    public Multivector ideal() {
        return with(terms.map(engine.metric(), BladeMap.IDEAL));
    }

    @Override
    public Multivector normalized() {
        return Numerics.normalized(this);
    }

    @Override
    public Multivector inverse() {
        return Numerics.inverse(this);
    }

    @Override
    public Multivector sqrt() {
        return Numerics.sqrt(this);
    }

    @Override
    public Multivector exp() {
        return Numerics.exp(this);
    }

    @Override
    public Multivector log() {
        return Numerics.log(this);
    }

    @Override
    public Multivector grade(int k) {
        return with(terms.grade(k));
    }

    @Override
    public Multivector norm() {
        return engine.norm(this);
    }

    @Override
    public Multivector apply(Multivector x) {
        return Numerics.apply(this, x);
    }

    private Multivector multiply(Product product, Multivector other) {
        return with(terms.multiply(engine.metric(), product, termsOf(other)));
    }

    private Multivector with(Terms result) {
        return new Multivector(engine, result);
    }

    private Terms termsOf(Multivector other) {
        if (!engine.equals(other.engine)) {
            throw new IllegalArgumentException(
                    "an element of " + engine + " cannot be combined with one of " + other.engine);
        }
        return other.terms;
    }

    /** Tells whether the algebra and every coefficient are exactly the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multivector that && engine.equals(that.engine) && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return 31 * engine.hashCode() + terms.hashCode();
    }

    /** Returns a sum such as {@code 2 - 4*e0 + 0.5*e13}, which {@link Algebra#parse} reads back exactly. */
    @Override
    public String toString() {
        return Notation.plain(terms());
    }

    /** Returns the same sum for LaTeX's math mode, such as <code>2 - 4\,\mathbf{e}_{0}</code>. */
    public String toLatex() {
        return Notation.latex(terms());
    }
}
