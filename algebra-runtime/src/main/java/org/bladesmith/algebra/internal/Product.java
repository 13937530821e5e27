package org.bladesmith.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bilinear products, each a rule for which pairs of basis blades count, and with what sign. */
public enum Product {
    GEOMETRIC,
    MEET,
    JOIN,
    DOT,
    LEFT_CONTRACTION,
    COMMUTATOR;

    /** A multiple of a basis blade. */
    public record Term(int blade, double factor) {}

    /** Returns the product of two basis blades. With orthonormal generators, it has one term at most. */
    public List<Term> terms(Metric metric, int a, int b) {
        if (hasOneTerm(metric)) {
            int sign = sign(metric, a, b);
            return sign == 0 ? List.of() : List.of(new Term(blade(metric, a, b), sign));
        }
        return geometric(metric, a, b).stream()
                .filter(term -> keeps(a, b, term.blade))
                .toList();
    }

    /** Tells whether {@link #blade} and {@link #sign} describe this product. Meet and join need no metric. */
    public boolean hasOneTerm(Metric metric) {
        return metric.isOrthonormal() || this == MEET || this == JOIN;
    }

    /** Returns the blade that a pair contributes to. */
    public int blade(Metric metric, int a, int b) {
        return this == JOIN ? a ^ b ^ Blades.pseudoscalar(metric) : a ^ b;
    }

    /** Returns the sign of a pair's contribution, or 0 where the pair does not count. */
    public int sign(Metric metric, int a, int b) {
        int shared = a & b;
        return switch (this) {
            case GEOMETRIC -> Blades.productSign(metric, a, b);
            case MEET -> shared == 0 ? Blades.orderSign(a, b) : 0;
            case JOIN -> joinSign(metric, a, b);
            case DOT -> shared == a || shared == b ? Blades.productSign(metric, a, b) : 0;
            case LEFT_CONTRACTION -> shared == a ? Blades.productSign(metric, a, b) : 0;
            case COMMUTATOR -> (Blades.productSign(metric, a, b) - Blades.productSign(metric, b, a)) / 2;
        };
    }

    /** Tells whether a term of the geometric product a b belongs to this product. */
    private boolean keeps(int a, int b, int term) {
        int gap = Blades.grade(b) - Blades.grade(a);
        return switch (this) {
            case DOT -> Blades.grade(term) == Math.abs(gap);
            case LEFT_CONTRACTION -> Blades.grade(term) == gap;
            // b a is the reverse of ~a ~b.
            case COMMUTATOR -> Blades.reverseSign(a) * Blades.reverseSign(b) * Blades.reverseSign(term) < 0;
            default -> true;
        };
    }

    /** Takes the first generator v off a = v ∧ r: then a b = v (r b) - (v ⌋ r) b, and v x = v ∧ x + v ⌋ x. */
    private static List<Term> geometric(Metric metric, int a, int b) {
        long pair = (long) a << Integer.SIZE | b;
        List<Term> known = a == 0 ? List.of(new Term(b, 1)) : metric.expansions.get(pair);
        if (known != null) {
            return known;
        }
        int v = Integer.lowestOneBit(a);
        Map<Integer, Double> sum = new TreeMap<>();
        for (Term x : geometric(metric, a ^ v, b)) {
            add(sum, MEET.terms(metric, v, x.blade), x.factor);
            add(sum, contraction(metric, v, x.blade), x.factor);
        }
        for (Term x : contraction(metric, v, a ^ v)) {
            add(sum, geometric(metric, x.blade, b), -x.factor);
        }
        List<Term> terms = sum.entrySet().stream()
                .filter(term -> term.getValue() != 0)
                .map(term -> new Term(term.getKey(), term.getValue()))
                .toList();
        metric.expansions.put(pair, terms);
        return terms;
    }

    /** Returns v ⌋ x for a generator v. */
    private static List<Term> contraction(Metric metric, int v, int x) {
        List<Term> terms = new ArrayList<>();
        for (int rest = x; rest != 0; rest &= rest - 1) {
            int w = Integer.lowestOneBit(rest);
            double product = metric.product(Integer.numberOfTrailingZeros(v), Integer.numberOfTrailingZeros(w));
            if (product != 0) {
                terms.add(new Term(x ^ w, Blades.orderSign(w, x ^ w) * product));
            }
        }
        return terms;
    }

    private static void add(Map<Integer, Double> sum, List<Term> terms, double factor) {
        terms.forEach(term -> sum.merge(term.blade, factor * term.factor, Double::sum));
    }

    /** (A ∨ B)* = A* ∧ B*. */
    private static int joinSign(Metric metric, int a, int b) {
        int all = Blades.pseudoscalar(metric);
        if ((a | b) != all) {
            return 0;
        }
        return Blades.dualSign(metric, a)
                * Blades.dualSign(metric, b)
                * Blades.orderSign(a ^ all, b ^ all)
                * Blades.dualSign(metric, a & b);
    }
}
