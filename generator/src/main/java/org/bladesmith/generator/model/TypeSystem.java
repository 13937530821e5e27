package org.bladesmith.generator.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.generator.symbol.Symbol;
import org.bladesmith.generator.symbol.SymbolEngine;

/** The types of one generated package. */
public record TypeSystem(Signature signature, String packageName, List<Shape> shapes) {
    /** Returns how the generators multiply. */
    public Metric metric() {
        return Catalog.metricOf(signature);
    }

    /** Returns the same algebra on numbers. */
    public Algebra<Multivector> numbers() {
        return Algebra.of(signature);
    }

    /** Returns the same algebra on symbols, over a new graph. */
    public SymbolEngine symbols() {
        return new SymbolEngine(numbers());
    }

    /** Tells whether this is R(d,0,1) with d at least 2. */
    public boolean isGeometric() {
        return Catalog.isGeometric(signature);
    }

    /**
     * Finds a type by name. {@code Vector}, {@code Bivector} and so on name their grades in every algebra, unless a
     * sparse type has the name. In R(d,0,1), {@code Hyperplane} is grade 1 for every d.
     */
    public Optional<Shape> find(String name) {
        return isGeometric() && name.equals("Hyperplane")
                ? grade(1)
                : shapes.stream()
                        .filter(shape -> shape.name().equals(name))
                        .findFirst()
                        .or(() -> grade(Catalog.GRADE_NAMES.indexOf(name) + 1));
    }

    /** As {@link #find}, but throws a {@link RequestException} that lists the types. */
    public Shape require(String name) {
        return find(name)
                .orElseThrow(() -> new RequestException(signature + " has no type \"" + name + "\"; it has "
                        + shapes.stream().map(Shape::name).collect(Collectors.joining(", "))));
    }

    /** Finds the standard type that holds a whole grade. */
    public Optional<Shape> grade(int k) {
        if (k < 1 || k > signature.generators()) {
            return Optional.empty();
        }
        return Optional.of(new Catalog(signature).grade(k)).filter(shapes::contains);
    }

    /**
     * Finds the type that stores the fewest numbers and holds each of some results; of equals, the one that knows most.
     * Scalars are {@code double}.
     */
    public Optional<Parameter> holding(List<Symbol> results) {
        if (results.stream().allMatch(Symbol::isScalar)) {
            return Optional.of(Parameter.ofDouble(Operation.OUT));
        }
        return shapes.stream()
                .sorted(Comparator.comparingInt(Shape::size).thenComparing(shape -> !shape.unit()))
                .filter(shape -> results.stream().allMatch(shape::holds))
                .findFirst()
                .map(shape -> Parameter.of(Operation.OUT, shape));
    }

    /** As {@link #holding}, but throws a {@link RequestException} that lists the blades. */
    public Parameter requireHolding(List<Symbol> results) {
        return holding(results)
                .orElseThrow(() -> new RequestException("the result has the blades "
                        + results.stream().map(Symbol::bladeNames).distinct().collect(Collectors.joining(" and "))
                        + ", which no type of " + packageName + " holds; generate a type for them, or take grade(k)"));
    }
}
