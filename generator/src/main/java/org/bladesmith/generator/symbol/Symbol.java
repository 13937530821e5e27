package org.bladesmith.generator.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
import org.bladesmith.algebra.internal.function.Functions;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.jspecify.annotations.Nullable;

/** An element whose coefficients are expressions. It has no blade whose coefficient is always zero. */
public final class Symbol implements Element<Symbol> {
    private final SymbolEngine engine;
    private final Graph graph;
    private final SortedMap<Integer, Value> coefficients;

    Symbol(SymbolEngine engine, Map<Integer, Value> coefficients) {
        this.engine = engine;
        this.graph = engine.graph();
        this.coefficients = new TreeMap<>(coefficients);
        this.coefficients.values().removeIf(Value::isZero);
    }

    public Set<Integer> blades() {
        return Collections.unmodifiableSet(coefficients.keySet());
    }

    public Value get(int blade) {
        return coefficients.getOrDefault(blade, graph.constant(0));
    }

    /** Tells whether no blade but the scalar can be other than zero. */
    public boolean isScalar() {
        return coefficients.tailMap(1).isEmpty();
    }

    /** Tells whether this is a product of unit vectors, with X ~X = 1, for every input. */
    public boolean isUnit() {
        return engine.normSquared(this).get(0).is(1) && mul(reverse()).isScalar() && keepsVectors();
    }

    /** From 6 generators on, X ~X = 1 is not enough: 1 + e012345 has it, and is no motion. */
    private boolean keepsVectors() {
        SortedMap<Integer, Value> vector = new TreeMap<>();
        for (int bit = 0; bit < engine.metric().generators(); bit++) {
            vector.put(1 << bit, graph.input(graph.unknown()));
        }
        return mul(engine.of(vector)).mul(reverse()).blades().stream().allMatch(blade -> Blades.grade(blade) == 1);
    }

    @Override
    public SymbolEngine algebra() {
        return engine;
    }

    @Override
    public Symbol add(Symbol other) {
        SortedMap<Integer, Value> sum = new TreeMap<>(coefficients);
        other.coefficients.forEach((blade, value) -> sum.merge(blade, value, graph::add));
        return engine.of(sum);
    }

    @Override
    public Symbol scale(double factor) {
        return mapValues(value -> graph.scale(value, factor));
    }

    @Override
    public Symbol mul(Symbol other) {
        return multiply(Product.GEOMETRIC, other);
    }

    @Override
    public Symbol meet(Symbol other) {
        return multiply(Product.MEET, other);
    }

    @Override
    public Symbol join(Symbol other) {
        return multiply(Product.JOIN, other);
    }

    @Override
    public Symbol dot(Symbol other) {
        return multiply(Product.DOT, other);
    }

    @Override
    public Symbol leftContract(Symbol other) {
        return multiply(Product.LEFT_CONTRACTION, other);
    }

    @Override
    public Symbol commutator(Symbol other) {
        return multiply(Product.COMMUTATOR, other);
    }

    @Override
    public Symbol reverse() {
        return map(BladeMap.REVERSE);
    }

    @Override
    public Symbol involute() {
        return map(BladeMap.INVOLUTE);
    }

    @Override
    public Symbol dual() {
        return map(BladeMap.DUAL);
    }

    @Override
    public Symbol undual() {
        return map(BladeMap.UNDUAL);
    }

    @Override
    public Symbol euclidean() {
        return map(BladeMap.EUCLIDEAN);
    }

    @Override
    public Symbol ideal() {
        return map(BladeMap.IDEAL);
    }

    @Override
    public Symbol normalized() {
        return require("normalized", Functions.normalized(this));
    }

    @Override
    public Symbol inverse() {
        return require("inverse", Functions.inverse(this));
    }

    @Override
    public Symbol sqrt() {
        return require("sqrt", Functions.sqrt(this));
    }

    @Override
    public Symbol exp() {
        return require("exp", Functions.exp(this));
    }

    @Override
    public Symbol log() {
        return require("log", Functions.log(this));
    }

    @Override
    public Symbol grade(int k) {
        SortedMap<Integer, Value> part = new TreeMap<>(coefficients);
        part.keySet().removeIf(blade -> Blades.grade(blade) != k);
        return engine.of(part);
    }

    @Override
    public Symbol norm() {
        return engine.norm(this);
    }

    /**
     * Traces three forms of M X ~M, and keeps the cheapest. The last two swap M past X for a commutator, which has fewer
     * terms than a product, and leave X times M ~M, which is X itself for a unit motor.
     */
    @Override
    public Symbol apply(Symbol x) {
        Symbol back = reverse();
        List<Symbol> forms = List.of(
                mul(x).mul(back),
                x.mul(mul(back)).add(commutator(x).mul(back).scale(2)),
                x.mul(back.mul(this)).add(commutator(x.mul(back)).scale(2)));
        return Collections.min(forms, Comparator.comparingLong(Symbol::cost));
    }

    Symbol mapValues(UnaryOperator<Value> change) {
        SortedMap<Integer, Value> changed = new TreeMap<>(coefficients);
        changed.replaceAll((blade, value) -> change.apply(value));
        return engine.of(changed);
    }

    private long cost() {
        return Node.cost(coefficients.values().stream().map(graph::node).toList(), node -> false);
    }

    private Symbol multiply(Product product, Symbol other) {
        Metric metric = engine.metric();
        SortedMap<Integer, List<Value>> terms = new TreeMap<>();
        coefficients.forEach((a, left) -> other.coefficients.forEach((b, right) -> {
            int sign = product.sign(metric, a, b);
            if (sign != 0) {
                terms.computeIfAbsent(product.blade(metric, a, b), blade -> new ArrayList<>())
                        .add(graph.scale(graph.mul(left, right), sign));
            }
        }));
        SortedMap<Integer, Value> sums = new TreeMap<>();
        terms.forEach((blade, list) -> sums.put(blade, graph.sum(list)));
        return engine.of(sums);
    }

    private Symbol map(BladeMap map) {
        Metric metric = engine.metric();
        SortedMap<Integer, Value> image = new TreeMap<>();
        coefficients.forEach(
                (blade, value) -> image.put(map.blade(metric, blade), graph.scale(value, map.sign(metric, blade))));
        return engine.of(image);
    }

    private Symbol require(String operation, @Nullable Symbol result) {
        if (result == null) {
            throw new NoFormulaException(operation, this);
        }
        return result;
    }

    /** Lists the blades. */
    @Override
    public String toString() {
        return coefficients.keySet().stream()
                .sorted(Blades::compare)
                .map(blade -> Blades.name(engine.metric(), blade))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
