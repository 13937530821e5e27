package org.bladesmith.mesh.solid.exact;

import java.math.BigInteger;

/** An integer times a power of two. Every double is one, and sums and products of them lose nothing. */
public final class Dyadic {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    private final BigInteger integer;
    private final int exponent;

    private Dyadic(BigInteger integer, int exponent) {
        this.integer = integer;
        this.exponent = exponent;
    }

    static Dyadic of(double x) {
        if (x == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(x) - 52;
        long integer = (long) Math.scalb(x, -exponent);
        int zeros = Long.numberOfTrailingZeros(integer);
        return new Dyadic(BigInteger.valueOf(integer >> zeros), exponent + zeros);
    }

    /** Returns a - b. Most differences of nearby coordinates are exact as doubles, which Knuth's two-sum shows. */
    static Dyadic difference(double a, double b) {
        double rounded = a - b;
        double part = a - rounded;
        return (a - (rounded + part)) + (part - b) == 0 ? of(rounded) : of(a).minus(of(b));
    }

    /** Returns ad - bc. */
    public static Dyadic determinant(Dyadic a, Dyadic b, Dyadic c, Dyadic d) {
        return a.times(d).minus(b.times(c));
    }

    static Dyadic[] cross(Dyadic[] a, Dyadic[] b) {
        return new Dyadic[] {
            determinant(a[1], a[2], b[1], b[2]),
            determinant(a[2], a[0], b[2], b[0]),
            determinant(a[0], a[1], b[0], b[1])
        };
    }

    static Dyadic dot(Dyadic[] a, Dyadic[] b) {
        return a[0].times(b[0]).plus(a[1].times(b[1])).plus(a[2].times(b[2]));
    }

    public int signum() {
        return integer.signum();
    }

    Dyadic negate() {
        return new Dyadic(integer.negate(), exponent);
    }

    Dyadic times(Dyadic other) {
        return signum() == 0 || other.signum() == 0
                ? ZERO
                : new Dyadic(integer.multiply(other.integer), exponent + other.exponent);
    }

    Dyadic plus(Dyadic other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        int least = Math.min(exponent, other.exponent);
        return new Dyadic(
                integer.shiftLeft(exponent - least).add(other.integer.shiftLeft(other.exponent - least)), least);
    }

    Dyadic minus(Dyadic other) {
        return plus(other.negate());
    }

    /** Returns the nearest double. */
    public double toDouble() {
        return over(ONE);
    }

    /** Returns the double nearest the quotient, so that equal quotients give equal doubles. */
    double over(Dyadic divisor) {
        if (signum() == 0) {
            return 0;
        }
        int shift = 61 - integer.bitLength() + divisor.integer.bitLength();
        BigInteger[] result = integer.abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(divisor.integer.abs().shiftLeft(Math.max(-shift, 0)));
        // The last bit, far below those that a double keeps, remembers a remainder and so breaks a tie.
        double quotient = (double) (result[0].longValue() | result[1].signum());
        return signum() * divisor.signum() * Math.scalb(quotient, exponent - divisor.exponent - shift);
    }
}
