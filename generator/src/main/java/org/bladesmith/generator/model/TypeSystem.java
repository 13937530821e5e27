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

    /** Finds a type by name. In R(d,0,1), {@code Hyperplane} is grade 1 for every d. */
    public Optional<Shape> find(String name) {
        return isGeometric() && name.equals("Hyperplane")
                ? grade(1)
                : shapes.stream().filter(shape -> shape.name().equals(name)).findFirst();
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

    /** Finds the type that stores the fewest numbers and holds an element; of equals, the one that knows most. */
    public Optional<Shape> smallest(Symbol x) {
        return shapes.stream()
                .sorted(Comparator.comparingInt(Shape::size).thenComparing(shape -> !shape.unit()))
                .filter(shape -> shape.holds(x))
                .findFirst();
    }
}
