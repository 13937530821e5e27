package org.bladesmith.generator.sum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.generator.graph.Node;

/**
 * Finds out what exchanging two corners of a cell does to a formula's results, by evaluating them at random inputs
 * modulo a large prime. A function or a branch counts as unknown, but for giving equal values at equal arguments. So a
 * symmetry can be missed, which costs only speed, but the chance of finding one that does not hold is near 10⁻³⁶.
 */
final class Symmetry {
    /** The prime 2¹²⁸ - 159. Unlike with a Mersenne prime, no two powers of two that a double can hold are alike. */
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.valueOf(159));

    private final CellFormula formula;
    private final Random random = new Random(0);

    /** The value of each input, and of each function at the arguments seen so far. */
    private final Map<Object, BigInteger> unknowns = new HashMap<>();

    private Symmetry(CellFormula formula) {
        this.formula = formula;
    }

    /** Returns the terms that change sign with each exchange, or nothing unless all others stay as they are. */
    static Optional<Set<Node>> oddTerms(CellFormula formula) {
        Symmetry symmetry = new Symmetry(formula);
        Map<Node, BigInteger> given = symmetry.evaluate(formula.vertices());
        Set<Node> even = new HashSet<>(formula.terms());
        Set<Node> odd = new HashSet<>(even);
        for (int corner = 1; corner < formula.corners(); corner++) {
            List<List<Node>> exchanged = new ArrayList<>(formula.vertices());
            Collections.swap(exchanged, 0, corner);
            Map<Node, BigInteger> values = symmetry.evaluate(exchanged);
            even.removeIf(term -> !at(values, term).equals(at(given, term)));
            odd.removeIf(
                    term -> !at(values, term).equals(at(given, term).negate().mod(PRIME)));
        }
        odd.removeAll(even);
        return even.size() + odd.size() == formula.terms().size() ? Optional.of(odd) : Optional.empty();
    }

    private Map<Node, BigInteger> evaluate(List<List<Node>> vertices) {
        Map<Node, BigInteger> values = new HashMap<>();
        for (int corner = 0; corner < formula.corners(); corner++) {
            for (int axis = 0; axis < formula.dimension(); axis++) {
                values.put(
                        formula.vertices().get(corner).get(axis),
                        unknown(vertices.get(corner).get(axis)));
            }
        }
        for (Node node : Node.live(formula.terms(), unused -> false)) {
            if (!values.containsKey(node)) {
                List<BigInteger> operands =
                        node.operands().stream().map(x -> at(values, x)).toList();
                values.put(node, value(node, operands).mod(PRIME));
            }
        }
        return values;
    }

    private BigInteger value(Node node, List<BigInteger> x) {
        return switch (node.op()) {
            case CONSTANT -> Double.isFinite(node.constant()) ? exact(node.constant()) : unknown(node);
            case ALIAS, TIE -> x.get(0);
            case NEG -> x.get(0).negate();
            case ADD -> x.get(0).add(x.get(1));
            case SUB -> x.get(0).subtract(x.get(1));
            case MUL -> x.get(0).multiply(x.get(1));
            case DIV ->
                x.get(1).signum() == 0 ? unknown(x) : x.get(0).multiply(x.get(1).modInverse(PRIME));
            case CALL ->
                unknown(List.of(
                        Objects.requireNonNull(node.function()),
                        node.function() == ScalarFunction.ABS ? x.get(0).modPow(BigInteger.TWO, PRIME) : x));
            case SELECT -> unknown(x);
            default -> unknown(node);
        };
    }

    private static BigInteger exact(double value) {
        int exponent = Math.getExponent(value) - 52;
        return BigInteger.valueOf((long) Math.scalb(value, -exponent))
                .multiply(BigInteger.TWO.modPow(BigInteger.valueOf(exponent), PRIME));
    }

    private BigInteger unknown(Object key) {
        return unknowns.computeIfAbsent(key, unused -> new BigInteger(PRIME.bitLength() - 1, random));
    }

    private static BigInteger at(Map<Node, BigInteger> values, Node node) {
        return Objects.requireNonNull(values.get(node));
    }
}
