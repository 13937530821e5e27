package org.bladesmith.algebra.support;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;

/** How a generated type stores an element. It has what the types share: conversion, comparison and printing. */
public final class Layout {
    /** The relative error that counts as rounding: some thousands of ulps, to allow for a chain of operations. */
    private static final double ROUNDING = 1e-12;

    private final String type;
    private final Algebra<Multivector> algebra;
    private final List<String> fields;
    private final List<String> blades;
    private final String fixed;
    private final boolean unit;
    private final boolean conformalPoint;

    /**
     * Describes a type.
     *
     * @param fields the names of the stored numbers, with spaces between
     * @param blades their blades, likewise
     * @param fixed the blade whose coefficient is always 1, or nothing
     * @param unit whether X ~X = 1
     */
    public Layout(String type, Algebra<Multivector> algebra, String fields, String blades, String fixed, boolean unit) {
        this(type, algebra, fields, blades, fixed, unit, false);
    }

    private Layout(
            String type,
            Algebra<Multivector> algebra,
            String fields,
            String blades,
            String fixed,
            boolean unit,
            boolean conformalPoint) {
        this.type = type;
        this.algebra = algebra;
        this.fields = List.of(fields.split(" "));
        this.blades = List.of(blades.split(" "));
        this.fixed = fixed;
        this.unit = unit;
        this.conformalPoint = conformalPoint;
    }

    /** Describes the point of a conformal algebra, which stores only its coordinates. */
    public static Layout ofConformalPoint(String type, Algebra<Multivector> algebra, String fields, String blades) {
        return new Layout(type, algebra, fields, blades, "no", false, true);
    }

    /** Returns the element that the stored numbers stand for. */
    public Multivector toMultivector(double[] values) {
        if (conformalPoint) {
            return algebra.point(values);
        }
        Multivector sum = fixed.isEmpty() ? algebra.scalar(0) : term(fixed, 1);
        for (int i = 0; i < values.length; i++) {
            sum = sum.add(term(blades.get(i), values[i]));
        }
        return sum;
    }

    /** Returns the numbers to store for an element that is known to fit. If it has no answer, they are all NaN. */
    public double[] take(Multivector x) {
        boolean undefined = Double.isNaN(largest(x));
        return blades.stream()
                .mapToDouble(blade -> undefined ? Double.NaN : x.coefficient(blade))
                .toArray();
    }

    /** Returns the numbers to store, or throws {@link IllegalArgumentException} if the element does not fit. */
    public double[] read(Multivector x) {
        if (!x.algebra().equals(algebra)) {
            throw misfit(x, "it belongs to " + x.algebra() + ", not " + algebra);
        }
        double size = largest(x);
        if (!Double.isFinite(size)) {
            throw misfit(x, "a coefficient is not finite");
        }
        if (!fixed.isEmpty() && Math.abs(x.coefficient(fixed) - 1) > ROUNDING) {
            throw misfit(x, "the coefficient of " + fixed + " must be 1");
        }
        double[] values = take(x);
        Multivector stored = toMultivector(values);
        Multivector rest = x.sub(stored);
        // Distance from the origin scales only the ideal terms, and must not excuse an error in the others.
        double euclideanSize = unit || !fixed.isEmpty() ? largest(x.euclidean()) : size;
        if (exceedsRounding(rest, euclideanSize, size)) {
            throw misfit(x, "the type has no place for " + rest);
        }
        if (unit) {
            Multivector square = stored.mul(stored.reverse());
            if (exceedsRounding(square.sub(algebra.scalar(1)), euclideanSize * euclideanSize, euclideanSize * size)) {
                throw misfit(x, "X ~X is " + square + " and not 1; call normalized() first");
            }
        }
        return values;
    }

    /** Returns text such as {@code Point(x=1.0, y=2.0)}. */
    public String describe(double[] values) {
        StringJoiner text = new StringJoiner(", ", type + "(", ")");
        for (int i = 0; i < values.length; i++) {
            text.add(fields.get(i) + "=" + (values[i] + 0.0));
        }
        return text.toString();
    }

    /** Tells whether the numbers are the same, but for the sign of zero. */
    public static boolean equal(double[] a, double[] b) {
        return Arrays.equals(withUnsignedZeros(a), withUnsignedZeros(b));
    }

    /** Returns a hash code that agrees with {@link #equal}. */
    public static int hash(double[] values) {
        return Arrays.hashCode(withUnsignedZeros(values));
    }

    private static double[] withUnsignedZeros(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).toArray();
    }

    private Multivector term(String name, double value) {
        Engine<Multivector> engine = Engine.of(algebra.scalar(0));
        Blades.Oriented blade = Blades.parse(engine.metric(), name);
        return engine.term(blade.blade(), blade.sign() * value);
    }

    private static boolean exceedsRounding(Multivector error, double euclideanSize, double idealSize) {
        return largest(error.euclidean()) > ROUNDING * euclideanSize || largest(error.ideal()) > ROUNDING * idealSize;
    }

    private static double largest(Multivector x) {
        Engine<Multivector> engine = Engine.of(x);
        double largest = 0;
        for (int blade : engine.support(x)) {
            largest = Math.max(largest, Math.abs(engine.coefficient(x, blade).scalar()));
        }
        return largest;
    }

    private IllegalArgumentException misfit(Multivector x, String cause) {
        return new IllegalArgumentException(x + " does not fit the type " + type + ": " + cause);
    }
}
