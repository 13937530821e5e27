package org.bladesmith.algebra.internal.graph;

import java.util.OptionalDouble;
import java.util.Random;

/**
 * The value of an expression at two random inputs, modulo the prime 2⁶¹ - 1.
 *
 * <p>A constant has the same value at both, so this finds candidates for zeros and constants in a few instructions,
 * without expanding anything. It proves nothing, since different numbers can have one residue, as 2⁻⁵² and 512 do. A
 * {@link Witness} has the last word.
 */
record Fingerprint(long first, long second) {
    private static final int BITS = 61;
    private static final long PRIME = (1L << BITS) - 1;
    private static final long LARGEST_CONSTANT = 1 << 20;

    private static final Fingerprint ONE = new Fingerprint(1, 1);

    /** The fingerprint of a sign that is not known. */
    static final Fingerprint EITHER_SIGN = new Fingerprint(1, PRIME - 1);

    /** Returns the fingerprint of a value about which nothing is known. */
    static Fingerprint random(Random random) {
        return new Fingerprint(Math.floorMod(random.nextLong(), PRIME), Math.floorMod(random.nextLong(), PRIME));
    }

    /** Returns the fingerprint of a finite number, which is an integer times a power of two. */
    static Fingerprint of(double value) {
        int exponent = Math.getExponent(value) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        long residue = multiply(Math.floorMod(mantissa, PRIME), 1L << Math.floorMod(exponent, BITS));
        return new Fingerprint(residue, residue);
    }

    Fingerprint plus(Fingerprint other) {
        return new Fingerprint((first + other.first) % PRIME, (second + other.second) % PRIME);
    }

    Fingerprint negated() {
        return new Fingerprint((PRIME - first) % PRIME, (PRIME - second) % PRIME);
    }

    Fingerprint times(Fingerprint other) {
        return new Fingerprint(multiply(first, other.first), multiply(second, other.second));
    }

    /** Returns the reciprocal, by Fermat's little theorem. */
    Fingerprint inverse() {
        Fingerprint result = ONE;
        Fingerprint power = this;
        for (long exponent = PRIME - 2; exponent > 0; exponent >>= 1) {
            result = (exponent & 1) == 0 ? result : result.times(power);
            power = power.times(power);
        }
        return result;
    }

    /** Returns the small integer that the expression may be for all inputs, if there is one. */
    OptionalDouble proposal() {
        long signed = first > PRIME / 2 ? first - PRIME : first;
        return first == second && Math.abs(signed) <= LARGEST_CONSTANT
                ? OptionalDouble.of((double) signed)
                : OptionalDouble.empty();
    }

    private static long multiply(long a, long b) {
        long low = a * b;
        long high = Math.multiplyHigh(a, b) << (Long.SIZE - BITS) | low >>> BITS;
        return (high + (low & PRIME)) % PRIME;
    }
}
