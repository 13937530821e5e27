package org.bladesmith.algebra.internal.graph;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values of nodes at one random input, as exact fractions. Nothing is rounded or reduced, so different numbers never
 * look alike. That is slow, so only what a {@link Fingerprint} proposes is worked out.
 *
 * <p>A node that is not a rational function of its operands gets a random value, as an input does. That can hide a
 * constant but not make one: what holds for any value holds for the true one.
 *
 * <p>Repeated squaring outgrows any memory. So a fraction of very many digits is replaced by its residue modulo a long
 * prime, which is drawn from those digits themselves, so that no formula is written to suit it.
 */
final class Witness {
    private static final int MOST_BITS = 1 << 15;
    private static final int PRIME_BITS = 256;
    private static final int[] WHOLE = {};

    /** The number {@code top} 2<sup>shift</sup>, over a power of each of the {@link #divisors}. */
    private static final class Fraction {
        final BigInteger top;
        final int shift;
        final int[] powers;

        /** Whether this is known only modulo the prime. */
        final boolean reduced;

        Fraction(BigInteger top, int shift, int[] powers, boolean reduced) {
            this.reduced = reduced;
            this.top = top;
            this.shift = shift;
            this.powers = powers;
        }

        int power(int divisor) {
            return divisor < powers.length ? powers[divisor] : 0;
        }

        Fraction negated() {
            return new Fraction(top.negate(), shift, powers, reduced);
        }
    }

    private final int negativeSigns;
    private final Random random = new Random(1);
    private final Map<Node, Fraction> values = new HashMap<>();

    /** All that was divided by. Kept as factors, denominators have a common multiple without any search for one. */
    private final List<BigInteger> divisors = new ArrayList<>();

    private @Nullable BigInteger prime;

    /** Chooses the input. Bit i of {@code negativeSigns} is set where the graph's i-th unknown sign is -1. */
    Witness(int negativeSigns) {
        this.negativeSigns = negativeSigns;
    }

    /** Tells whether a node's exact value is this number. */
    boolean confirms(Node node, double value) {
        Deque<Node> pending = new ArrayDeque<>(List.of(node));
        while (!pending.isEmpty()) {
            Node next = pending.peek();
            int waiting = pending.size();
            for (Node source : next.sources) {
                if (!values.containsKey(source)) {
                    pending.push(source);
                }
            }
            if (pending.size() == waiting) {
                values.computeIfAbsent(pending.pop(), this::evaluate);
            }
        }
        return same(valueOf(node), of(value));
    }

    private Fraction evaluate(Node node) {
        if (node.sign >= 0) {
            return of((negativeSigns >> node.sign & 1) == 0 ? 1 : -1);
        }
        if (node.sources.isEmpty()) {
            return node.op() == Op.CONSTANT && node.finite ? of(node.constant()) : anything();
        }
        Fraction a = valueOf(node.sources.get(0));
        Fraction b = valueOf(node.sources.get(node.sources.size() - 1));
        Fraction value = switch (node.op()) {
            case NEG -> a.negated();
            case ADD -> sum(a, b);
            case SUB -> sum(a, b.negated());
            case MUL -> product(a, b);
            case DIV -> b.top.signum() == 0 ? anything() : product(a, reciprocal(b));
            case SELECT -> same(a, b) ? a : anything();
            default -> a;
        };
        return value.reduced || bits(value) > MOST_BITS ? residue(value) : value;
    }

    private Fraction valueOf(Node node) {
        return Objects.requireNonNull(values.get(node));
    }

    private Fraction anything() {
        return new Fraction(BigInteger.valueOf(random.nextInt()), 0, WHOLE, false);
    }

    private static Fraction of(double value) {
        int exponent = Math.getExponent(value) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        return new Fraction(BigInteger.valueOf(mantissa >> zeros), mantissa == 0 ? 0 : exponent + zeros, WHOLE, false);
    }

    private boolean same(Fraction a, Fraction b) {
        Fraction difference = sum(a, b.negated());
        return (difference.reduced ? residue(difference) : difference).top.signum() == 0;
    }

    private Fraction sum(Fraction a, Fraction b) {
        int shift = Math.min(a.shift, b.shift);
        int[] powers = combined(a, b, Math::max);
        return new Fraction(
                topOver(a, shift, powers).add(topOver(b, shift, powers)), shift, powers, a.reduced || b.reduced);
    }

    private static Fraction product(Fraction a, Fraction b) {
        return new Fraction(
                a.top.multiply(b.top), a.shift + b.shift, combined(a, b, Integer::sum), a.reduced || b.reduced);
    }

    private Fraction reciprocal(Fraction x) {
        if (!divisors.contains(x.top)) {
            divisors.add(x.top);
        }
        int[] powers = new int[divisors.indexOf(x.top) + 1];
        powers[powers.length - 1] = 1;
        return new Fraction(topOver(of(1), 0, x.powers), -x.shift, powers, x.reduced);
    }

    private Fraction residue(Fraction x) {
        if (prime == null) {
            prime = BigInteger.probablePrime(PRIME_BITS, new Random(x.top.hashCode()));
        }
        BigInteger below = topOver(of(1), Math.min(x.shift, 0), x.powers);
        BigInteger above = x.top.shiftLeft(Math.max(x.shift, 0));
        return new Fraction(above.multiply(below.modInverse(prime)).mod(prime), 0, WHOLE, true);
    }

    /** Returns the numerator of x over a denominator that is a multiple of its own. */
    private BigInteger topOver(Fraction x, int shift, int[] powers) {
        BigInteger top = x.top.shiftLeft(x.shift - shift);
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > x.power(i)) {
                top = top.multiply(divisors.get(i).pow(powers[i] - x.power(i)));
            }
        }
        return top;
    }

    private static int[] combined(Fraction a, Fraction b, IntBinaryOperator rule) {
        int[] powers = new int[Math.max(a.powers.length, b.powers.length)];
        Arrays.setAll(powers, i -> rule.applyAsInt(a.power(i), b.power(i)));
        return powers;
    }

    private long bits(Fraction x) {
        long below = Math.abs(x.shift);
        for (int i = 0; i < x.powers.length; i++) {
            below += (long) x.powers[i] * (divisors.get(i).bitLength() + 1);
        }
        return Math.max(x.top.bitLength(), below);
    }
}
