package org.bladesmith.algebra.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.junit.jupiter.api.Test;

class GraphTest {
    private static final BigInteger PRIME = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);

    private final Graph graph = new Graph();
    private final Value a = graph.input(graph.unknown());
    private final Value b = graph.input(graph.unknown());
    private final Value c = graph.input(graph.unknown());

    @Property(seed = "1", tries = 300)
    void fingerprintsAreExactArithmetic(@ForAll double x, @ForAll double y) {
        Fingerprint result = Fingerprint.of(x)
                .times(Fingerprint.of(y))
                .plus(Fingerprint.of(y).negated());
        BigDecimal exact = new BigDecimal(x).multiply(new BigDecimal(y)).subtract(new BigDecimal(y));
        BigInteger residue = exact.unscaledValue()
                .multiply(BigInteger.TEN.modPow(BigInteger.valueOf(-exact.scale()), PRIME))
                .mod(PRIME);
        assertThat(result.first()).isEqualTo(residue.longValueExact());
    }

    @Test
    void aDifferenceAndItsNegativeShareANode() {
        assertThat(minus(a, b)).isEqualTo(graph.scale(minus(b, a), -1));
        assertThat(graph.mul(a, b)).isEqualTo(graph.mul(b, a));
    }

    @Test
    void findsAZeroWithoutExpandingTheOthers() {
        Value factored = graph.mul(graph.add(a, b), minus(a, b));
        assertThat(minus(factored, minus(graph.mul(a, a), graph.mul(b, b))).isZero())
                .isTrue();
        assertThat(cost(factored)).isEqualTo(3);
    }

    @Test
    void aPowerOfTwoIsNeverTakenForAnother() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            Value rest = minus(graph.add(a, graph.constant(power)), a);
            assertThat(!rest.isConstant() || rest.is(power))
                    .as("2^%d", exponent)
                    .isTrue();
        }
    }

    @Test
    void aMultipleOfThePrimeIsNotZero() {
        Value multiple = minus(graph.scale(graph.add(a, b), 0x1p61), graph.add(graph.add(a, c), minus(b, c)));
        assertThat(multiple.node().fingerprint.proposal()).hasValue(0);
        assertThat(multiple.isConstant()).isFalse();
        assertThat(graph.divide(c, multiple).isConstant()).isFalse();
        assertThat(minus(graph.add(c, multiple), c).isConstant()).isFalse();
        assertThat(minus(graph.select(a, c, graph.add(c, multiple)), c).isConstant())
                .isFalse();
    }

    @Test
    void aPowerThatFermatMakesEqualIsNot() {
        Value power = a;
        for (int i = 0; i < 61; i++) {
            power = graph.mul(power, power);
        }
        Value difference = minus(power, graph.mul(a, a));
        assertThat(difference.node().fingerprint.proposal()).hasValue(0);
        assertThat(difference.isConstant()).isFalse();
    }

    @Test
    void twoUnknownSignsAreIndependent() {
        Value first = graph.input(graph.unknownSign());
        Value second = graph.input(graph.unknownSign());
        assertThat(graph.mul(second, second).is(1)).isTrue();
        assertThat(graph.mul(first, second).isConstant()).isFalse();
    }

    @Test
    void whatIsNotFiniteDoesNotCancel() {
        for (double wild : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            Value x = graph.add(graph.scale(a, wild), b);
            assertThat(minus(x, x).isConstant()).isFalse();
            assertThat(graph.sum(List.of(x, graph.scale(x, -1))).isConstant()).isFalse();
            assertThat(graph.divide(x, x).isConstant()).isFalse();
        }
        Value largest = graph.constant(Double.MAX_VALUE);
        assertThat(graph.node(graph.sum(List.of(largest, largest))).constant()).isInfinite();
    }

    @Test
    void aFactorThatPreventsAnOverflowIsAppliedFirst() {
        Value large = graph.scale(graph.scale(a, 1e160), 1e-14);
        assertThat(graph.mul(large, large).node().operand(0)).isEqualTo(graph.node(large));
        assertThat(graph.divide(a, graph.constant(1e-310)).node().op()).isEqualTo(Op.DIV);
    }

    @Test
    void anAliasKeepsACorrectionThatIsZeroOnlyInExactArithmetic() {
        Value reciprocal = graph.divide(graph.constant(1), a);
        assertThat(graph.mul(a, reciprocal).is(1)).isTrue();
        assertThat(graph.mul(a, graph.alias(reciprocal, graph.unknown())).isConstant())
                .isFalse();
    }

    @Test
    void aCommonFactorIsAppliedOnce() {
        Value sum = graph.sum(List.of(graph.scale(a, 3), graph.scale(b, -3), graph.scale(c, 3)));
        assertThat(cost(sum)).isEqualTo(3);
    }

    @Test
    void extremeFactorsAreNotMultipliedTogether() {
        Value product = graph.mul(graph.scale(a, 1e200), graph.scale(b, 1e200));
        assertThat(Node.live(List.of(graph.node(product)), node -> false))
                .allMatch(node -> Double.isFinite(node.constant()));
    }

    @Test
    void foldsFunctionsAndBranchesOfConstants() {
        assertThat(graph.call(ScalarFunction.SQRT, graph.constant(9)).is(3)).isTrue();
        assertThat(graph.select(graph.constant(0), a, b)).isEqualTo(b);
        assertThat(graph.call(ScalarFunction.SQRT, graph.mul(a, a))).isEqualTo(graph.call(ScalarFunction.ABS, a));
    }

    private Value minus(Value x, Value y) {
        return graph.add(x, graph.scale(y, -1));
    }

    private long cost(Value value) {
        return Node.cost(List.of(graph.node(value)), node -> false);
    }
}
