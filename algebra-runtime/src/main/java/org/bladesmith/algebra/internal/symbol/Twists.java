package org.bladesmith.algebra.internal.symbol;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Tangent;
import org.bladesmith.algebra.internal.graph.Value;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates motors as mechanics does. A motor changes by dM = B M, for a bivector B, its twist. Twists add up along
 * a product, and what a motor moves changes by a commutator, which is far shorter than the chain rule on a sandwich.
 */
public final class Twists {
    /** The ways to differentiate a motor. Which is the shortest depends on the whole formula. */
    public enum Way {
        /** By the chain rule on its coefficients. */
        COEFFICIENTS,
        TWISTS,
        /** By twists, and a product moves a point or a hyperplane by one factor after another. */
        FACTORS
    }

    private final SymbolEngine engine;
    private final Graph graph;
    /** A general direction in which the variables move. While it is empty, no twist is kept. */
    private final Map<Node, Value> direction = new HashMap<>();
    /** The twist of each motor that has one, by the motor's coefficients. */
    private final Map<Map<Integer, Value>, Symbol> twists = new HashMap<>();

    private final Map<List<Object>, Symbol> images = new HashMap<>();

    /** The factors of each product that has a twist, in the order in which they act. */
    private final Map<Map<Integer, Value>, List<Symbol>> factors = new HashMap<>();

    private final Set<Way> alternatives = EnumSet.noneOf(Way.class);
    private Way way = Way.COEFFICIENTS;

    Twists(SymbolEngine engine) {
        this.engine = engine;
        this.graph = engine.graph();
    }

    /** Chooses the way, before any formula is run. Derivatives are then right by these variables alone. */
    public void follow(Way chosen, List<Node> variables) {
        way = chosen;
        if (way != Way.COEFFICIENTS) {
            variables.forEach(variable -> direction.put(variable, graph.unknown()));
        }
    }

    /** After a run by {@link Way#TWISTS}, returns the other ways that would give another graph. */
    public Set<Way> alternatives() {
        return alternatives;
    }

    /** Returns a motor M as exp(b) M at b = 0. The coefficients of b are unknowns, which only derivatives read. */
    public Symbol perturbed(Symbol motor, Symbol b) {
        Symbol twist = b.mapValues(graph::differential);
        // A second derivative reaches the M in dM = B M, so that must move too.
        return twisted(twisted(motor, twist), twist);
    }

    private boolean hasAny() {
        return !twists.isEmpty();
    }

    /** Returns the same motor, with dM = B M. */
    private Symbol twisted(Symbol motor, Symbol twist) {
        Symbol ruled = engine.withDifferential(motor, d -> twist.product(motor));
        if (!direction.isEmpty() && !ruled.isConstant()) {
            alternatives.add(Way.COEFFICIENTS);
            twists.put(ruled.coefficients(), twist);
            twists.put(ruled.negate().coefficients(), twist);
        }
        return ruled;
    }

    /** The twist of exp(B) is dB where the two commute, as they do when only an angle or a distance varies. */
    Symbol exponential(Symbol motor, Symbol bivector) {
        if (direction.isEmpty()) {
            return motor;
        }
        Symbol rate = rate(bivector);
        if (rate.blades().isEmpty()) {
            return motor;
        }
        // A rounded constant axis has a commutator of rounding errors, but stays parallel to itself.
        int pivot = bivector.blades().iterator().next();
        Symbol skew = bivector.product(engine.coefficient(rate, pivot))
                .sub(rate.product(engine.coefficient(bivector, pivot)));
        boolean commutes =
                skew.blades().isEmpty() || bivector.commutator(rate).blades().isEmpty();
        return commutes ? twisted(motor, bivector.mapValues(graph::differential)) : motor;
    }

    /** The twist of M N is B + M C ~M, where B and C are those of M and N. */
    Symbol product(Symbol m, Symbol n, Symbol product) {
        if (!hasAny() || m.isScalar() || n.isScalar()) {
            return product;
        }
        Symbol first = known(m);
        Symbol second = known(n);
        if ((first == null && second == null) || (first == null && !m.isMotor()) || (second == null && !n.isMotor())) {
            return product;
        }
        Symbol carried = carried(m, second == null ? derived(n) : second);
        Symbol ruled = twisted(product, (first == null ? derived(m) : first).add(carried.grade(2)));
        if (!ruled.isConstant()) {
            factors.putIfAbsent(
                    ruled.coefficients(),
                    Stream.concat(factors(n).stream(), factors(m).stream()).toList());
        }
        return ruled;
    }

    private List<Symbol> factors(Symbol motor) {
        return factors.getOrDefault(motor.coefficients(), List.of(motor));
    }

    /** Returns the motors by which to move x in turn. For a wider element than a point, the product is the shorter way. */
    List<Symbol> steps(Symbol motor, Symbol x) {
        if (!hasAny()
                || factors(motor).size() == 1
                || !Parts.hasOnly(x, k -> k == 1 || k == engine.metric().generators() - 1)) {
            return List.of(motor);
        }
        alternatives.add(Way.FACTORS);
        return way == Way.FACTORS ? factors(motor) : List.of(motor);
    }

    /** The image X' of X changes by 2 B × X' + M dX ~M. */
    Symbol image(Symbol motor, Symbol x, Symbol image) {
        Symbol twist = known(motor);
        return twist == null
                ? image
                : engine.withDifferential(
                        image, d -> twist.commutator(image).scale(2).add(carried(motor, d.apply(x))));
    }

    /** The twist of ~M is -~M B M. */
    private @Nullable Symbol known(Symbol motor) {
        Symbol twist = twists.get(motor.coefficients());
        if (twist != null || !hasAny()) {
            return twist;
        }
        Symbol opposite = twists.get(motor.reverse().coefficients());
        return opposite == null ? null : carried(motor, opposite).grade(2).negate();
    }

    /** Returns B = dM ~M. */
    private Symbol derived(Symbol motor) {
        return rate(motor).blades().isEmpty()
                ? engine.scalar(0)
                : motor.mapValues(graph::differential).product(motor.reverse()).grade(2);
    }

    /** Returns M dX ~M, by the columns of the motor's matrix, which all derivatives share. */
    private Symbol carried(Symbol motor, Symbol change) {
        Symbol sum = engine.scalar(0);
        for (int blade : change.blades()) {
            Symbol column = images.computeIfAbsent(
                    List.of(motor.coefficients(), blade), unused -> motor.sandwich(engine.term(blade, 1)));
            sum = sum.add(column.product(engine.coefficient(change, blade)));
        }
        return sum;
    }

    private Symbol rate(Symbol x) {
        List<Value> rates = Tangent.along(graph, List.copyOf(x.coefficients().values()), direction);
        Map<Integer, Value> byBlade = new HashMap<>();
        x.blades().forEach(blade -> byBlade.put(blade, rates.get(byBlade.size())));
        return engine.of(byBlade);
    }
}
