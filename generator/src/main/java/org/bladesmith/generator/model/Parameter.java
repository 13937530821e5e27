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
 * @param variable whether it is marked {@link org.bladesmith.algebra.Variable}
 */
public record Parameter(
        String name,
        Kind kind,
        @Nullable Shape type,
        int size,
        @Nullable String check,
        boolean variable) {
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
        /** An array of a fixed length, of a generated class or else of doubles. The formula gets each entry. */
        ARRAY
    }

    public static Parameter of(String name, Shape type) {
        return new Parameter(name, Kind.OBJECT, type, type.size(), null, false);
    }

    public static Parameter ofDouble(String name) {
        return new Parameter(name, Kind.DOUBLE, null, 1, null, false);
    }

    public static Parameter ofInt(String name) {
        return new Parameter(name, Kind.INT, null, 1, null, false);
    }

    public static Parameter ofArray(String name, int length) {
        return new Parameter(name, Kind.ARRAY, null, length, null, false);
    }

    public static Parameter ofMatrix(String name, int side, String check) {
        return new Parameter(name, Kind.ARRAY, null, side * side, check, false);
    }

    /** Returns the elements that a formula gets for some parameters, given all their numbers in a row. */
    public static <C, M extends Combination<C, M>> List<M> elements(
            List<Parameter> parameters, CombinationEngine<C, M> engine, List<C> numbers) {
        List<M> elements = new ArrayList<>();
        int at = 0;
        for (Parameter parameter : spread(parameters)) {
            List<C> stored = numbers.subList(at, at + parameter.size);
            at += parameter.size;
            elements.add(
                    parameter.type == null
                            ? engine.of(Map.of(0, stored.get(0)))
                            : parameter.type.symbol(engine, stored));
        }
        return elements;
    }

    /** Returns a parameter for each element that a formula gets. The entries of an array are named as in {@code a[0]}. */
    public static List<Parameter> spread(List<Parameter> parameters) {
        List<Parameter> spread = new ArrayList<>();
        for (Parameter parameter : parameters) {
            for (int i = 0; i < parameter.length(); i++) {
                spread.add(parameter.kind == Kind.ARRAY ? parameter.entry(i) : parameter);
            }
        }
        return spread;
    }

    /** Returns how many entries an array has, or else 1. */
    public int length() {
        return kind == Kind.ARRAY ? size / entry(0).size : 1;
    }

    /** Returns an entry of an array. */
    public Parameter entry(int i) {
        String entry = name + "[" + i + "]";
        return (type == null ? ofDouble(entry) : of(entry, type)).marked(variable);
    }

    /** Returns an array of such parameters, under the same name. */
    public Parameter array(int length) {
        return new Parameter(name, Kind.ARRAY, type, size * length, null, variable);
    }

    public Parameter marked(boolean isVariable) {
        return new Parameter(name, kind, type, size, check, isVariable);
    }

    /** Tells whether derivatives are by the bivector b in exp(b) M, and not by the stored numbers of M. */
    public boolean isPerturbed() {
        return variable && type != null && type.unit();
    }

    /** Tells whether derivatives are by this one of some parameters: it is marked, or none is. */
    public boolean variesAmong(List<Parameter> parameters) {
        return variable || parameters.stream().noneMatch(Parameter::variable);
    }

    /** Returns the type of an {@link Kind#OBJECT}. */
    public Shape shape() {
        return Objects.requireNonNull(type);
    }

    public Parameter named(String other) {
        return new Parameter(other, kind, type, size, check, variable);
    }

    public boolean isThis() {
        return name.equals(THIS);
    }
}
