package org.bladesmith.generator.symbol;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.generator.graph.Fingerprint;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Value;

/** The algebra of {@link Symbol}s over one graph. */
public final class SymbolEngine extends Engine<Symbol> implements Algebra<Symbol> {
    private final Signature signature;
    private final Graph graph = new Graph();
    private boolean differentiated;

    public SymbolEngine(Signature signature) {
        super(new Metric(signature.p(), signature.q(), signature.r()));
        this.signature = signature;
    }

    public Graph graph() {
        return graph;
    }

    /** Makes formulas take the forms whose slopes are accurate. Call it before any is run. */
    public SymbolEngine forDerivatives() {
        differentiated = true;
        return this;
    }

    @Override
    public boolean isDifferentiated() {
        return differentiated;
    }

    @Override
    public Signature signature() {
        return signature;
    }

    /** Returns the element with these coefficients. */
    public Symbol of(Map<Integer, Value> coefficients) {
        return new Symbol(this, coefficients);
    }

    /** Draws the fingerprints of a unit motor's coefficients. Where the scalar is not among the blades, it is 1. */
    public Map<Integer, Fingerprint> unitSample(List<Integer> blades) {
        return UnitSample.draw(metric(), graph, blades);
    }

    @Override
    public Symbol term(int blade, double value) {
        return of(Map.of(blade, graph.constant(value)));
    }

    @Override
    public int[] support(Symbol x) {
        return x.blades().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public Symbol coefficient(Symbol x, int blade) {
        return of(Map.of(0, x.get(blade)));
    }

    @Override
    public Symbol call(ScalarFunction function, Symbol x) {
        return of(Map.of(0, graph.call(function, x.get(0))));
    }

    @Override
    public Symbol call(ScalarFunction function, Symbol a, Symbol b) {
        return of(Map.of(0, graph.call(function, a.get(0), b.get(0))));
    }

    @Override
    public Symbol divide(Symbol x, Symbol divisor) {
        return x.mapValues(value -> graph.divide(value, divisor.get(0)));
    }

    @Override
    public Symbol ifPositive(Symbol test, Symbol then, Symbol otherwise) {
        TreeSet<Integer> blades = new TreeSet<>(then.blades());
        blades.addAll(otherwise.blades());
        SortedMap<Integer, Value> chosen = new TreeMap<>();
        blades.forEach(blade -> chosen.put(blade, graph.select(test.get(0), then.get(blade), otherwise.get(blade))));
        return of(chosen);
    }

    @Override
    public Symbol opaque(Symbol x) {
        return x.mapValues(value -> value.isConstant() ? value : graph.alias(value, graph.unknown()));
    }

    @Override
    public Symbol assumeUnit(Symbol x) {
        List<Integer> free =
                x.blades().stream().filter(blade -> !x.get(blade).isConstant()).toList();
        Map<Integer, Fingerprint> sample = unitSample(free);
        if (!sample.keySet().equals(x.blades())) {
            sample = UnitSample.drawSimple(metric(), graph, free);
        }
        if (!sample.keySet().equals(x.blades())) {
            return x;
        }
        SortedMap<Integer, Value> unit = new TreeMap<>();
        sample.forEach((blade, fingerprint) ->
                unit.put(blade, free.contains(blade) ? graph.alias(x.get(blade), fingerprint) : x.get(blade)));
        return of(unit);
    }
}
