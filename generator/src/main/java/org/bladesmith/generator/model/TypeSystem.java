package org.bladesmith.generator.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;

/**
 * The types of one generated package.
 *
 * @param numbers the same algebra on numbers
 */
public record TypeSystem(Algebra<Multivector> numbers, String packageName, List<Shape> shapes) {
    public Signature signature() {
        return numbers.signature();
    }

    /** Returns how the generators multiply. */
    public Metric metric() {
        return Engine.of(numbers.scalar(0)).metric();
    }

    /** Returns the same algebra on symbols, over a new graph. */
    public SymbolEngine symbols() {
        return new SymbolEngine(numbers());
    }

    /** Returns the types that also hold any sum of their elements, as a point of weight 1 or a motor does not. */
    public TypeSystem linear() {
        return new TypeSystem(
                numbers,
                packageName,
                shapes.stream()
                        .filter(shape -> !shape.unit() && shape.fixed() == null)
                        .toList());
    }

    /** Tells whether this is R(d,0,1) with d at least 2. */
    public boolean isGeometric() {
        return Catalog.isGeometric(metric());
    }

    /** Tells whether this is the conformal algebra of 2 or more dimensions. */
    public boolean isConformal() {
        return Catalog.isConformal(metric());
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
                .orElseThrow(() -> new RequestException(numbers + " has no type \"" + name + "\"; it has "
                        + shapes.stream().map(Shape::name).collect(Collectors.joining(", "))));
    }

    /** Tells whether a type is the standard one that holds a whole grade. */
    public boolean isGrade(Shape type, int k) {
        return grade(k).filter(type::equals).isPresent();
    }

    /** Finds the standard type that holds a whole grade. */
    public Optional<Shape> grade(int k) {
        if (k < 1 || k > signature().generators()) {
            return Optional.empty();
        }
        return Optional.of(new Catalog(metric()).grade(k)).filter(shapes::contains);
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
