package org.bladesmith.algebra.internal.symbol;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/** The algebra of {@link Symbol}s over one graph. */
public final class SymbolEngine extends CombinationEngine<Value, Symbol> {
    private final Graph graph = new Graph();
    final Twists twists = new Twists(this);
    private Precision precision = Precision.DOUBLE;
    private boolean differentiated;
    private boolean running;
    private @Nullable IllegalArgumentException refusal;

    /** Whether the formula takes the root or logarithm of something like a plane, which throws unless that is zero. */
    boolean tookImpossibleRoot;

    public SymbolEngine(Algebra<Multivector> numbers) {
        super(numbers);
    }

    public Graph graph() {
        return graph;
    }

    @Override
    public Graph arithmetic() {
        return graph;
    }

    /** Makes formulas take the forms whose slopes are accurate. Call it before any is run. */
    public SymbolEngine forDerivatives() {
        differentiated = true;
        return this;
    }

    public Twists twists() {
        return twists;
    }

    @Override
    public Symbol exponential(Symbol motor, Symbol bivector) {
        return twists.exponential(motor, bivector);
    }

    /** Makes formulas take the thresholds for a precision. Call it before any is run. */
    public SymbolEngine in(Precision wanted) {
        precision = wanted;
        return this;
    }

    @Override
    public double threshold(double forDoubles) {
        return precision.threshold(forDoubles);
    }

    @Override
    public boolean isDifferentiated() {
        return differentiated;
    }

    /** Runs a formula. It fails if it asks for a symbol's value, even if it catches the exception that this throws. */
    public <T> T run(Supplier<T> formula) {
        running = true;
        try {
            T result = formula.get();
            if (refusal != null) {
                throw refusal;
            }
            return result;
        } finally {
            running = false;
        }
    }

    /** Throws if a formula is running, since it has called a method whose answer depends on the inputs. */
    void refuseInFormula(String method) {
        if (running) {
            refusal = new IllegalArgumentException(method + "() needs an element's value, which is not known while the"
                    + " kernel is generated; to branch on a value, use algebra().ifPositive(test, then, otherwise)");
            throw refusal;
        }
    }

    @Override
    public Symbol of(Map<Integer, Value> coefficients) {
        return new Symbol(this, coefficients, Symbol.Claim.NONE, List.of(), null);
    }

    /** Returns a general motor with these blades. Where the scalar is not among them, it is 1. */
    public Symbol unitSample(Collection<Integer> blades) {
        return UnitSample.draw(this, blades, blades.contains(0));
    }

    @Override
    public Symbol ifPositive(Symbol test, Symbol then, Symbol otherwise) {
        Value sign = own(test).get(0);
        Value sound = test.doubt.certain ? graph.constant(0) : test.doubt.hiddenFrom(graph, List.of(sign));
        return choose(of(Map.of(0, graph.select(sound, sign, graph.constant(0)))), then, otherwise);
    }

    @Override
    public Symbol choose(Symbol test, Symbol then, Symbol otherwise) {
        Value side = graph.select(own(test).get(0), graph.constant(1), graph.constant(0));
        if (side.isConstant()) {
            return own(side.isZero() ? otherwise : then);
        }
        // Each coefficient is chosen apart, which hides that the whole is one of two motors.
        Map<Integer, Value> chosen = super.choose(test, then, otherwise).coefficients();
        return new Symbol(this, chosen, Symbol.Claim.NONE, List.of(then.doubt, otherwise.doubt), test.get(0))
                .withClaimOf(then, otherwise);
    }

    @Override
    public Symbol zeroWhereEqual(Symbol x, Symbol a, Symbol b) {
        List<Value> pairs = a.sub(b).blades().stream()
                .flatMap(blade -> Stream.of(a.get(blade), b.get(blade)))
                .toList();
        return pairs.isEmpty() ? x : x.mapValues(value -> value.isConstant() ? value : graph.tie(value, pairs));
    }

    /** Of constants, this is decided as on numbers. */
    @Override
    public boolean isNegligible(Symbol part, Symbol bound) {
        if (part.blades().isEmpty() || !part.isConstant() || !bound.isConstant()) {
            return part.blades().isEmpty();
        }
        return part.coefficients().values().stream()
                .noneMatch(value -> Math.abs(value.factor()) > bound.get(0).factor());
    }

    @Override
    public Symbol opaque(Symbol x) {
        return x.mapValues(value -> value.isConstant() ? value : graph.alias(value, graph.unknown()));
    }

    @Override
    public Symbol fixed(Symbol x) {
        Symbol held = x.mapValues(value -> value.isConstant() ? value : graph.fixed(value));
        return x.isMotor() ? assumeUnit(held) : held.claimingAs(x);
    }

    @Override
    public Symbol withDifferential(Symbol x, Function<UnaryOperator<Symbol>, Symbol> rule) {
        if (!differentiated) {
            return x;
        }
        Symbol change = rule.apply(y -> y.mapValues(graph::differential));
        Map<Integer, Value> ruled = new HashMap<>(x.coefficients());
        ruled.replaceAll((blade, value) -> graph.withDifferential(value, change.get(blade)));
        return x.derived(ruled, List.of()).claimingAs(x);
    }

    /** Gives the coefficients those of a general motor as their models, or else marks the element as a whole. */
    @Override
    public Symbol assumeUnit(Symbol x) {
        if (x.isConstant()) {
            return x;
        }
        Symbol sample = UnitSample.draw(this, x.blades(), !x.get(0).is(1));
        if (!sample.blades().equals(x.blades())) {
            sample = UnitSample.drawSimple(this, x.blades());
        }
        if (!sample.blades().equals(x.blades())) {
            return x.claiming(Symbol.Claim.MOTOR);
        }
        Map<Integer, Value> unit = new HashMap<>();
        sample.coefficients()
                .forEach((blade, model) ->
                        unit.put(blade, model.equals(x.get(blade)) ? model : graph.alias(x.get(blade), model)));
        return x.derived(unit, List.of());
    }
}
