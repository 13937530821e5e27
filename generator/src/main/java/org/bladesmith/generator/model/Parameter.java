package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.algebra.internal.symbol.Combination;
import org.bladesmith.algebra.internal.symbol.CombinationEngine;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or the result of an operation.
 *
 * @param size how many numbers it stores
 * @param check for a matrix, the method of {@link org.bladesmith.algebra.support.Matrices} that it must pass
 */
public record Parameter(
        String name,
        Kind kind,
        @Nullable Shape type,
        int size,
        @Nullable String check) {
    /** The name of the receiver of an instance method. */
    public static final String THIS = "this";

    /** The Java type. */
    public enum Kind {
        /** A generated class. The formula gets one element. */
        OBJECT,
        /** The formula gets one scalar. */
        DOUBLE,
        /** The formula gets one scalar. */
        INT,
        /** A {@code double[]} of a fixed length. The formula gets a scalar for each entry. */
        ARRAY
    }

    public static Parameter of(String name, Shape type) {
        return new Parameter(name, Kind.OBJECT, type, type.size(), null);
    }

    public static Parameter ofDouble(String name) {
        return new Parameter(name, Kind.DOUBLE, null, 1, null);
    }

    public static Parameter ofInt(String name) {
        return new Parameter(name, Kind.INT, null, 1, null);
    }

    public static Parameter ofArray(String name, int length) {
        return new Parameter(name, Kind.ARRAY, null, length, null);
    }

    public static Parameter ofMatrix(String name, int side, String check) {
        return new Parameter(name, Kind.ARRAY, null, side * side, check);
    }

    /** Returns the elements that a formula gets for some parameters, given all their numbers in a row. */
    public static <C, M extends Combination<C, M>> List<M> elements(
            List<Parameter> parameters, CombinationEngine<C, M> engine, List<C> numbers) {
        List<M> elements = new ArrayList<>();
        int at = 0;
        for (Parameter parameter : parameters) {
            List<C> stored = numbers.subList(at, at + parameter.size);
            at += parameter.size;
            if (parameter.kind == Kind.OBJECT) {
                elements.add(parameter.shape().symbol(engine, stored));
            } else {
                stored.forEach(number -> elements.add(engine.of(Map.of(0, number))));
            }
        }
        return elements;
    }

    /** Returns the type of an {@link Kind#OBJECT}. */
    public Shape shape() {
        return Objects.requireNonNull(type);
    }

    public Parameter named(String other) {
        return new Parameter(other, kind, type, size, check);
    }

    public boolean isThis() {
        return name.equals(THIS);
    }
}
