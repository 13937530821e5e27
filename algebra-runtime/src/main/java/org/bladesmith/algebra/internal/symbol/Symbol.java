package org.bladesmith.algebra.internal.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Joins;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.Product;
import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.internal.function.Functions;
import org.bladesmith.algebra.internal.function.Mirrors;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/**
 * An element whose coefficients are expressions.
 *
 * <p>That an element is a motor mostly follows from its coefficients in exact arithmetic. Where it does not, the element
 * has a {@link Claim}, which products and sandwiches pass on.
 */
public final class Symbol extends Combination<Value, Symbol> {
    /** A constant this close to a motor, relative to its size, is that motor rounded. */
    private static final double ROUNDED = 0x1p-46;

    /** What is known of an element although its coefficients do not show it. */
    enum Claim {
        NONE,
        /** A constant turn, which is rounded, or a turn whose sine and cosine the graph cannot relate. */
        MOTOR,
        /** An even element, normalised. At infinity it is no motor, but there it moves nothing and has no inverse. */
        MOTOR_OR_IDEAL
    }

    final Doubt doubt;
    private final SymbolEngine engine;
    private final Claim claim;

    /** The points of which this is the join, if it was made so. */
    private List<Symbol> joined = List.of();

    Symbol(
            SymbolEngine engine,
            Map<Integer, Value> coefficients,
            Claim claim,
            List<Doubt> sources,
            @Nullable Value test) {
        super(engine, coefficients);
        this.engine = engine;
        this.claim = claim;
        this.doubt = new Doubt(coefficients().values(), sources, test, test == null && !isScalar());
    }

    /** An infinity that the result has lost, as in x - x or 0 x, leaves no value. */
    @Override
    protected Symbol derived(Map<Integer, Value> result, List<Symbol> others) {
        boolean lost = result.values().stream().noneMatch(value -> value.node().mayBeInfinite());
        List<Doubt> sources = new ArrayList<>();
        for (Symbol x : Stream.concat(Stream.of(this), others.stream()).toList()) {
            boolean finite = lost && x.get(0).node().mayBeInfinite();
            sources.add(finite ? new Doubt(List.of(x.get(0)), List.of(x.doubt), null, true) : x.doubt);
        }
        return new Symbol(engine, result, Claim.NONE, sources, null);
    }

    /** Tells whether this is seen to have a value for no input. */
    public boolean neverHasValue() {
        return doubt.certain || engine.tookImpossibleRoot;
    }

    Symbol claiming(Claim known) {
        return new Symbol(engine, coefficients(), known, List.of(doubt), null);
    }

    Symbol claimingAs(Symbol other) {
        return claiming(other.claim);
    }

    /** Returns this, without a value wherever another element has none. */
    private Symbol needing(Symbol other) {
        return new Symbol(engine, coefficients(), claim, List.of(doubt, other.doubt), null);
    }

    @Override
    public SymbolEngine algebra() {
        return engine;
    }

    /** Tells whether this is a product of unit vectors, with X ~X = 1, or is claimed to be. */
    public boolean isUnit() {
        return claim() != Claim.NONE
                || (engine.normSquared(this).get(0).is(1) && product(reverse()).isScalar() && keepsVectors());
    }

    boolean isMotor() {
        return claim != Claim.MOTOR_OR_IDEAL && !isScalar() && isEven() && isUnit();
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

    private Claim claim() {
        return claim == Claim.NONE && !isScalar() && isConstant() && isEven() && isRoundedMotor() ? Claim.MOTOR : claim;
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

    /** Returns this, which is a motor if a and b are, with that fact passed on where one of them only claims it. */
    Symbol withClaimOf(Symbol a, Symbol b) {
        Claim weaker = Collections.max(List.of(a.claim(), b.claim()));
        if (weaker == Claim.NONE || !a.isEven() || !b.isEven() || !a.isUnit() || !b.isUnit()) {
            return this;
        }
        return weaker == Claim.MOTOR ? engine.assumeUnit(this) : claiming(weaker);
    }

    /** Returns this as a motor, with NaN at infinity, if it is claimed to be one everywhere else. */
    private Symbol asMotor() {
        if (claim != Claim.MOTOR_OR_IDEAL) {
            return this;
        }
        return engine.assumeUnit(
                Scalars.provided(engine.normSquared(this), grade(0)).add(Parts.nonScalar(this)));
    }

    @Override
    public Symbol mul(Symbol other) {
        return engine.twists.product(this, other, product(other).withClaimOf(this, other));
    }

    @Override
    public Symbol join(Symbol other) {
        List<Symbol> points = Joins.points(this, other, x -> x.joined);
        Symbol join = points.size() > 2 ? Joins.of(points) : super.join(other);
        join.joined = points;
        return join;
    }

    Symbol product(Symbol other) {
        return multiply(Product.GEOMETRIC, other);
    }

    @Override
    public Symbol reverse() {
        return super.reverse().claiming(claim);
    }

    @Override
    public Symbol scale(double factor) {
        return Math.abs(factor) == 1 ? super.scale(factor).claiming(claim) : super.scale(factor);
    }

    /** What is declared unit has drifted, so its norm is worked out as if nothing were known of it. */
    @Override
    public Symbol normalized() {
        boolean drifts = (Integer.bitCount(Parts.grades(this)) > 1
                        || engine.normSquared(this).isConstant())
                && Node.restsOnModel(nodes());
        Symbol unit = (drifts ? engine.opaque(this) : this)
                .function("normalized", Functions::normalized, Multivector::normalized);
        if (unit.isConstant() || !Functions.normalizesToMotor(this)) {
            return unit;
        }
        boolean finite = ideal().blades().isEmpty()
                || euclidean().coefficients().values().stream().anyMatch(Value::isConstant)
                || (claim != Claim.MOTOR_OR_IDEAL && isUnit());
        return finite ? engine.assumeUnit(unit) : unit.claiming(Claim.MOTOR_OR_IDEAL);
    }

    @Override
    public Symbol inverse() {
        return claim != Claim.NONE
                ? asMotor().reverse()
                : function("inverse", Functions::inverse, Multivector::inverse);
    }

    @Override
    public Symbol sqrt() {
        return partial("sqrt", Functions::sqrt, Multivector::sqrt);
    }

    @Override
    public Symbol exp() {
        if (Parts.grades(this) != 1 << 2) {
            return function("exp", Functions::exp, Multivector::exp);
        }
        return engine.exponential(function("exp", Symbol::turn, Multivector::exp), this);
    }

    /** Of an angle times a constant axis, the exponential needs no root and no quotient. */
    private @Nullable Symbol turn() {
        Node shared = coefficients().values().iterator().next().node();
        Symbol axis = mapValues(value -> engine.graph().constant(value.factor()));
        Symbol square = axis.product(axis);
        if (coefficients().values().stream().anyMatch(value -> value.node() != shared)
                || !square.isScalar()
                || square.get(0).factor() >= 0
                || !engine.metric().isOrthonormal()) {
            return Functions.exp(this);
        }
        double length = Math.sqrt(-square.get(0).factor());
        Symbol angle = derived(Map.of(0, new Value(length, shared)), List.of());
        return engine.assumeUnit(engine.cos(angle).add(axis.div(length).product(engine.sin(angle))));
    }

    @Override
    public Symbol log() {
        return partial("log", Functions::log, Multivector::log);
    }

    /** The formula for a motor takes -1 for the identity. On numbers that is a scalar, with no root or logarithm. */
    private Symbol partial(
            String name, Function<Symbol, @Nullable Symbol> formula, UnaryOperator<Multivector> onNumbers) {
        if (!isScalar() && get(0).isZero() && grade(4).euclidean().blades().isEmpty()) {
            Symbol square = product(this);
            engine.tookImpossibleRoot |= square.isScalar()
                    && engine.choose(square.negate(), this, engine.scalar(0))
                            .blades()
                            .isEmpty();
        }
        Symbol turning = Parts.any(Parts.nonScalar(this));
        return asMotor()
                .function(name, formula, onNumbers)
                .needing(engine.choose(turning, engine.scalar(0), Scalars.root(this)));
    }

    /** A constant needs no straight-line formula: it is worked out as on numbers. */
    private Symbol function(
            String name, Function<Symbol, @Nullable Symbol> formula, UnaryOperator<Multivector> onNumbers) {
        Symbol result = isConstant() ? engine.constant(onNumbers.apply(value())) : formula.apply(this);
        if (result == null) {
            throw new NoFormulaException(name, this);
        }
        return result.needing(this);
    }

    @Override
    public Symbol norm() {
        return engine.norm(this).needing(this);
    }

    @Override
    public Symbol normSquared() {
        return engine.normSquared(this).needing(this);
    }

    @Override
    public Symbol apply(Symbol x) {
        if (claim == Claim.MOTOR_OR_IDEAL) {
            return asMotor().apply(x);
        }
        List<Symbol> steps = engine.twists.steps(this, x);
        if (steps.size() > 1) {
            return steps.stream().reduce(x, (moved, step) -> step.apply(moved)).needing(this);
        }
        Symbol image = Mirrors.image(this, x, this::sandwich);
        Symbol sign = claim() == Claim.MOTOR ? engine.scalar(1) : Mirrors.sign(this, x);
        Symbol signed = sign.get(0).is(1) ? image : image.product(sign);
        if (!sign.isConstant() && x.isEven() && x.claim == Claim.NONE && image.isUnit()) {
            signed = engine.assumeUnit(signed);
        }
        if (!ideal().blades().isEmpty()) {
            // A shift may bring a far point near the origin.
            signed.coefficients().values().forEach(engine.graph()::kept);
        }
        return engine.twists
                .image(this, x, signed)
                .needing(Mirrors.requireFinite(engine.normSquared(this).get(0).is(1) ? engine.scalar(1) : this));
    }

    /** As {@link #apply}, but a motor keeps its sign in a mirror. That differs only for a half turn, as -M does from M. */
    public Symbol move(Symbol x) {
        boolean isMotor = engine.metric().isPga() && Integer.bitCount(Parts.grades(x)) > 1 && x.isUnit();
        return isMotor ? sandwich(x) : apply(x);
    }

    /**
     * Traces three forms of M X ~M, and keeps the cheapest. The last two swap M past X for a commutator, which has fewer
     * terms than a product, and leave X times M ~M, which is X itself for a unit motor.
     */
    Symbol sandwich(Symbol x) {
        boolean claimed = claim() == Claim.MOTOR;
        Symbol back = reverse();
        Symbol plain = product(x).product(back);
        Symbol swapped = (claimed ? x : x.product(product(back)))
                .add(commutator(x).product(back).scale(2), sum -> sum);
        Symbol swappedLast = (claimed ? x : x.product(back.product(this)))
                .add(commutator(x.product(back)).scale(2), sum -> sum);
        List<Symbol> forms = List.of(swapped, plain, swappedLast);
        if (claimed) {
            forms = forms.stream().map(form -> form.asImageOf(x, swapped)).toList();
        }
        return Collections.min(forms, Comparator.comparingLong(form -> Node.cost(form.nodes(), node -> false)))
                .withClaimOf(this, x);
    }

    /** A motor keeps the grades of x, and each coefficient that one form of the sandwich leaves as it is. */
    private Symbol asImageOf(Symbol x, Symbol form) {
        Map<Integer, Value> image = new TreeMap<>(Parts.inGradesOf(x, this).coefficients());
        image.replaceAll((blade, value) -> form.get(blade).equals(x.get(blade)) ? x.get(blade) : value);
        return derived(image, List.of());
    }

    private List<Node> nodes() {
        return coefficients().values().stream().map(engine.graph()::node).toList();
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
