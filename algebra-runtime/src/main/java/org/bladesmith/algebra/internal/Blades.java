package org.bladesmith.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Signs and names of basis blades. A blade is an {@code int} whose bit i stands for the i-th generator. */
public final class Blades {
    private static final int MOST_GENERATORS_IN_ARRAY = 20;

    private Blades() {}

    /** A basis blade with its generators in some order: {@code sign} times the ascending blade. */
    public record Oriented(int blade, int sign) {}

    /** Returns the number of generators in a blade. */
    public static int grade(int blade) {
        return Integer.bitCount(blade);
    }

    /** Returns the blade of all generators. */
    public static int pseudoscalar(Metric metric) {
        return (1 << metric.generators()) - 1;
    }

    /** Tells whether a blade has a generator that is orthogonal to everything, as e0 is. */
    public static boolean isIdeal(Metric metric, int blade) {
        return (blade & metric.idealGenerators()) != 0;
    }

    /** Returns the sign that sorting the generators of a, then b, gives. */
    static int orderSign(int a, int b) {
        // Bit i of "above" becomes the parity of a's generators above i: the swaps that b's generator i needs.
        int above = a >>> 1;
        for (int shift = 1; shift < Integer.SIZE; shift <<= 1) {
            above ^= above >>> shift;
        }
        return paritySign(grade(above & b));
    }

    /** Returns s in a b = s (a xor b): -1, 0 or 1. The generators must be orthonormal; {@link Product} takes any. */
    public static int productSign(Metric metric, int a, int b) {
        int shared = a & b;
        if (isIdeal(metric, shared)) {
            return 0;
        }
        return orderSign(a, b) * paritySign(grade(shared & metric.negativeGenerators()));
    }

    /** Returns the sign that reversing gives a blade. */
    public static int reverseSign(int blade) {
        return paritySign(grade(blade) / 2);
    }

    /** Returns s in blade* = s complement. */
    public static int dualSign(Metric metric, int blade) {
        return orderSign(blade, blade ^ pseudoscalar(metric));
    }

    static int paritySign(int count) {
        return 1 - 2 * (count & 1);
    }

    /** Returns the ascending name of a blade, such as {@code e013}, {@code e12^ni} or {@code 1}. */
    public static String name(Metric metric, int blade) {
        StringBuilder name = new StringBuilder();
        boolean afterNumbered = false;
        for (int rest = blade; rest != 0; rest &= rest - 1) {
            String generator = metric.names().get(Integer.numberOfTrailingZeros(rest));
            boolean numbered = metric.isStandard() || Notation.isNumbered(generator);
            if (numbered && afterNumbered) {
                name.append(generator.charAt(1));
            } else {
                name.append(name.isEmpty() ? "" : "^").append(generator);
            }
            afterNumbered = numbered;
        }
        return blade == 0 ? "1" : name.toString();
    }

    /** Reads a name whose generators stand in any order, or throws {@link IllegalArgumentException}. */
    public static Oriented parse(Metric metric, String name) {
        int blade = 0;
        int sign = 1;
        for (String generator : name.equals("1") ? List.<String>of() : factors(metric, name)) {
            int bit = metric.names().indexOf(generator);
            if (bit < 0) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is not a blade: " + metric + " has no " + generator);
            }
            if ((blade & (1 << bit)) != 0) {
                throw new IllegalArgumentException("\"" + name + "\" is not a blade: it repeats " + generator);
            }
            sign *= orderSign(blade, 1 << bit);
            blade |= 1 << bit;
        }
        return new Oriented(blade, sign);
    }

    private static List<String> factors(Metric metric, String name) {
        List<String> factors = new ArrayList<>();
        for (String part : name.split("\\^", -1)) {
            boolean numbered =
                    metric.isStandard() ? part.length() > 1 && part.charAt(0) == 'e' : Notation.isNumbered(part);
            if (numbered) {
                for (int i = 1; i < part.length(); i++) {
                    factors.add("e" + Character.toUpperCase(part.charAt(i)));
                }
            } else if (metric.isStandard() || part.isEmpty()) {
                throw new IllegalArgumentException("\"" + name + "\" is not a blade: write 1, or "
                        + (metric.isStandard() ? "e and the generators, as in e12" : "generators with ^ between them"));
            } else {
                factors.add(part);
            }
        }
        return factors;
    }

    /** Returns the blades of grade 2. */
    public static int[] planes(Metric metric) {
        return IntStream.range(0, metric.generators())
                .flatMap(j -> IntStream.range(0, j).map(i -> 1 << i | 1 << j))
                .toArray();
    }

    /** Returns every blade in the order of {@link #compare}, or throws where there are too many for an array. */
    public static int[] all(Metric metric) {
        if (metric.generators() > MOST_GENERATORS_IN_ARRAY) {
            throw new IllegalArgumentException(metric + " has 2^" + metric.generators()
                    + " blades, which is too many to list; use terms() and parse() instead");
        }
        return IntStream.rangeClosed(0, pseudoscalar(metric))
                .boxed()
                .sorted(Blades::compare)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Orders blades by grade, then by name. */
    public static int compare(int a, int b) {
        int byGrade = Integer.compare(grade(a), grade(b));
        return byGrade != 0 ? byGrade : Integer.compareUnsigned(Integer.reverse(b), Integer.reverse(a));
    }
}
