package org.bladesmith.algebra.internal;

/** Signs and names of basis blades. A blade is an {@code int} whose bit i stands for the i-th generator. */
public final class Blades {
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

    /** Tells whether a blade has a null generator. */
    public static boolean isIdeal(Metric metric, int blade) {
        return (blade & ((1 << metric.r()) - 1)) != 0;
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

    /** Returns s in a b = s (a xor b): -1, 0 or 1. */
    public static int productSign(Metric metric, int a, int b) {
        int shared = a & b;
        if (isIdeal(metric, shared)) {
            return 0;
        }
        return orderSign(a, b) * paritySign(grade(shared >>> (metric.r() + metric.p())));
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

    /** Returns the number in the first generator's name. */
    public static int firstIndex(Metric metric) {
        return metric.r() > 0 ? 0 : 1;
    }

    /** Returns the ascending name of a blade, such as {@code e013}, or {@code 1}. */
    public static String name(Metric metric, int blade) {
        if (blade == 0) {
            return "1";
        }
        StringBuilder name = new StringBuilder("e");
        for (int rest = blade; rest != 0; rest &= rest - 1) {
            int index = Integer.numberOfTrailingZeros(rest) + firstIndex(metric);
            name.append(Character.toUpperCase(Character.forDigit(index, Character.MAX_RADIX)));
        }
        return name.toString();
    }

    /** Reads a name whose generators stand in any order, or throws {@link IllegalArgumentException}. */
    public static Oriented parse(Metric metric, String name) {
        if (name.equals("1")) {
            return new Oriented(0, 1);
        }
        if (name.length() < 2 || name.charAt(0) != 'e') {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not a blade: write 1, or e and the generators, as in e12");
        }
        int blade = 0;
        int sign = 1;
        for (int i = 1; i < name.length(); i++) {
            int bit = Character.digit(name.charAt(i), Character.MAX_RADIX) - firstIndex(metric);
            if (bit < 0 || bit >= metric.generators()) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is not a blade: " + metric + " has no e" + name.charAt(i));
            }
            if ((blade & (1 << bit)) != 0) {
                throw new IllegalArgumentException("\"" + name + "\" is not a blade: it repeats e" + name.charAt(i));
            }
            sign *= orderSign(blade, 1 << bit);
            blade |= 1 << bit;
        }
        return new Oriented(blade, sign);
    }

    /** Orders blades by grade, then by name. */
    public static int compare(int a, int b) {
        int byGrade = Integer.compare(grade(a), grade(b));
        return byGrade != 0 ? byGrade : Integer.compareUnsigned(Integer.reverse(b), Integer.reverse(a));
    }
}
