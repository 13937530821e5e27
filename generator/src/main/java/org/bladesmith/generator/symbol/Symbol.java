package org.bladesmith.generator.symbol;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.Product;
import org.bladesmith.algebra.internal.function.Functions;
import org.bladesmith.algebra.internal.function.Mirrors;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.jspecify.annotations.Nullable;

/**
 * An element whose coefficients are expressions.
 *
 * <p>That an element is a motor mostly follows from its coefficients in exact arithmetic. For a <em>hidden motor</em> it
 * does not: a constant rotation, whose coefficients are rounded, or a turn by an unknown angle about a fixed axis, whose
 * sine and cosine the graph cannot relate. Products and sandwiches pass the fact on for these.
 */
public final class Symbol extends Combination<Value, Symbol> {
    /** A constant this close to a motor, relative to its size, is that motor rounded. */
    private static final double ROUNDED = 0x1p-46;

    private final SymbolEngine engine;
    private final boolean declaredMotor;

    Symbol(SymbolEngine engine, Map<Integer, Value> coefficients, boolean declaredMotor) {
        super(engine, coefficients);
        this.engine = engine;
        this.declaredMotor = declaredMotor;
    }

    @Override
    public SymbolEngine algebra() {
        return engine;
    }

    /** Tells whether this is a product of unit vectors, with X ~X = 1, for every input. */
    public boolean isUnit() {
        return isHiddenMotor()
                || (engine.normSquared(this).get(0).is(1) && product(reverse()).isScalar() && keepsVectors());
    }

    boolean isConstant() {
        return coefficients().values().stream().allMatch(Value::isConstant);
    }

    /** From 6 generators on, X ~X = 1 is not enough: 1 + e012345 has it, and is no motion. */
    private boolean keepsVectors() {
        Symbol vector = UnitSample.vector(engine, Blades.pseudoscalar(engine.metric()));
        return product(vector).product(reverse()).blades().stream().allMatch(blade -> Blades.grade(blade) == 1);
    }

    private boolean isEven() {
        return blades().stream().allMatch(blade -> Blades.grade(blade) % 2 == 0);
    }

    private boolean isHiddenMotor() {
        return declaredMotor || (!isScalar() && isConstant() && isEven() && isRoundedMotor());
    }

    /** Whole numbers, such as those of a half turn about an axis, are not rounded, and need no help. */
    private boolean isRoundedMotor() {
        if (euclidean().coefficients().values().stream().allMatch(value -> value.factor() % 1 == 0)) {
            return false;
        }
        Multivector x = value();
        boolean motor = isRounding(x.mul(x.reverse()).sub(x.algebra().scalar(1)), x);
        for (int bit = 0; motor && bit < engine.metric().generators(); bit++) {
            Multivector image = x.mul(engine.term(1 << bit, 1).value()).mul(x.reverse());
            motor = isRounding(image.sub(image.grade(1)), x);
        }
        return motor;
    }

    /** Judges a part of a product of x and ~x. Large ideal terms never reach the Euclidean ones. */
    private static boolean isRounding(Multivector part, Multivector x) {
        double turn = Parts.size(x.euclidean()).scalar();
        double bound = ROUNDED * turn * Parts.size(x).scalar();
        return Parts.size(part.euclidean()).scalar() <= Math.min(ROUNDED * turn * turn, Parts.DRIFT)
                && Parts.size(part.ideal()).scalar() <= bound
                && Double.isFinite(bound);
    }

    /** Tells whether both are motors, although that of one or both does not show in its coefficients. */
    static boolean oneIsHiddenMotor(Symbol a, Symbol b) {
        return (a.isHiddenMotor() || b.isHiddenMotor()) && a.isEven() && b.isEven() && a.isUnit() && b.isUnit();
    }

    @Override
    public Symbol mul(Symbol other) {
        Symbol product = product(other);
        return !product.isConstant() && oneIsHiddenMotor(this, other) ? engine.assumeUnit(product) : product;
    }

    private Symbol product(Symbol other) {
        return multiply(Product.GEOMETRIC, other);
    }

    @Override
    public Symbol reverse() {
        return asMuchAMotor(super.reverse());
    }

    @Override
    public Symbol negate() {
        return asMuchAMotor(scale(-1));
    }

    private Symbol asMuchAMotor(Symbol image) {
        return declaredMotor ? new Symbol(engine, image.coefficients(), true) : image;
    }

    @Override
    public Symbol normalized() {
        return function("normalized", Functions::normalized, Multivector::normalized);
    }

    @Override
    public Symbol inverse() {
        return declaredMotor ? reverse() : function("inverse", Functions::inverse, Multivector::inverse);
    }

    @Override
    public Symbol sqrt() {
        return function("sqrt", Functions::sqrt, Multivector::sqrt);
    }

    @Override
    public Symbol exp() {
        return function("exp", Functions::exp, Multivector::exp);
    }

    @Override
    public Symbol log() {
        return function("log", Functions::log, Multivector::log);
    }

    /** A constant needs no straight-line formula: it is worked out as on numbers. */
    private Symbol function(
            String name, Function<Symbol, @Nullable Symbol> formula, UnaryOperator<Multivector> onNumbers) {
        Symbol result = isConstant() ? engine.constant(onNumbers.apply(value())) : formula.apply(this);
        if (result == null) {
            throw new NoFormulaException(name, this);
        }
        return result;
    }

    @Override
    public Symbol norm() {
        return engine.norm(this);
    }

    /** A motor keeps its sign in a mirror. That differs from numbers only for a half turn, where ±M are one motion. */
    @Override
    public Symbol apply(Symbol x) {
        Symbol sandwich = sandwich(x);
        Symbol sign = Mirrors.sign(this, x);
        return sign.get(0).is(1) || (Integer.bitCount(Parts.grades(x)) > 1 && x.isUnit())
                ? sandwich
                : sandwich.product(sign);
    }

    /**
     * Traces three forms of M X ~M, and keeps the cheapest. The last two swap M past X for a commutator, which has fewer
     * terms than a product, and leave X times M ~M, which is X itself for a unit motor.
     */
    private Symbol sandwich(Symbol x) {
        boolean hidden = isHiddenMotor();
        Symbol back = reverse();
        Symbol plain = product(x).product(back);
        Symbol swapped = (hidden ? x : x.product(product(back)))
                .add(commutator(x).product(back).scale(2));
        Symbol swappedLast = (hidden ? x : x.product(back.product(this)))
                .add(commutator(x.product(back)).scale(2));
        List<Symbol> forms = List.of(plain, swapped, swappedLast);
        if (hidden) {
            forms = forms.stream().map(form -> form.asImageOf(x, swapped)).toList();
        }
        Symbol cheapest = Collections.min(forms, Comparator.comparingLong(Symbol::cost));
        return oneIsHiddenMotor(this, x) && isUnit() ? engine.assumeUnit(cheapest) : cheapest;
    }

    /** A motor keeps the grades of x, and each coefficient that one form of the sandwich leaves as it is. */
    private Symbol asImageOf(Symbol x, Symbol form) {
        Map<Integer, Value> image = new TreeMap<>(Parts.inGradesOf(x, this).coefficients());
        image.replaceAll((blade, value) -> form.get(blade).equals(x.get(blade)) ? x.get(blade) : value);
        return engine.of(image);
    }

    private long cost() {
        return Node.cost(
                coefficients().values().stream().map(engine.graph()::node).toList(), node -> false);
    }

    /** Returns the value of a constant. */
    private Multivector value() {
        return engine.toMultivector(this, Value::factor);
    }

    /** Answers as {@link Multivector} would, where that does not depend on the inputs. A formula may ask no more. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other || !(other instanceof Element<?>)) {
            return this == other;
        }
        if (other instanceof Symbol that && isConstant() && that.isConstant()) {
            return value().equals(that.value());
        }
        engine.refuseInFormula("equals");
        return false;
    }

    @Override
    public int hashCode() {
        if (isConstant()) {
            return value().hashCode();
        }
        engine.refuseInFormula("hashCode");
        return blades().hashCode();
    }

    @Override
    public String toString() {
        if (isConstant()) {
            return value().toString();
        }
        engine.refuseInFormula("toString");
        return bladeNames();
    }
}
