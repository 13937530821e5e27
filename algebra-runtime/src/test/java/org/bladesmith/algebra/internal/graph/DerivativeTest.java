package org.bladesmith.algebra.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivativeTest {
    private final Graph graph = new Graph();
    private final Value x = graph.input(graph.unknown());
    private final Value y = graph.input(graph.unknown());
    private final Value zero = graph.constant(0);

    @ParameterizedTest
    @EnumSource(ScalarFunction.class)
    void everyFunctionHasTheSlopeThatDifferencesShow(ScalarFunction function) {
        Value inner = graph.divide(graph.add(x, graph.scale(y, -3)), graph.scale(graph.mul(y, y), -7));
        Value f = Set.of(ScalarFunction.ATAN2, ScalarFunction.MAX, ScalarFunction.MIN)
                        .contains(function)
                ? graph.call(function, inner, x)
                : graph.call(function, inner);
        Value output = graph.scale(graph.mul(f, x), 2.5);
        double h = 1e-6;
        for (double a : new double[] {-0.4, 0.9}) {
            double byX = (at(output, a + h, 1.1) - at(output, a - h, 1.1)) / (2 * h);
            double byY = (at(output, a, 1.1 + h) - at(output, a, 1.1 - h)) / (2 * h);
            assertThat(gradient(output, a, 1.1)).containsExactly(new double[] {byX, byY}, within(1e-8));
        }
    }

    @Test
    void aBranchThatIsNotTakenLeaksNoNaN() {
        Value root = graph.call(ScalarFunction.SQRT, graph.mul(x, y));
        Value once = graph.select(x, graph.mul(root, y), y);
        assertThat(gradient(once, -1, 4)).containsExactly(0, 1);
        assertThat(gradient(once, 1, 4)).containsExactly(4, 3);
        Value underTwoTests = graph.add(once, graph.select(graph.add(x, graph.constant(-2)), root, zero));
        assertThat(gradient(underTwoTests, -1, 4)).containsExactly(0, 1);
        assertThat(gradient(underTwoTests, 4, 4)).containsExactly(2.5, 6.5);
    }

    @Test
    void aLongChainOfBranchesCostsInProportion() {
        Value least = graph.mul(x, y);
        for (int i = 1; i <= 200; i++) {
            Value gap = graph.add(x, graph.constant(-i));
            Value candidate = graph.mul(graph.mul(gap, gap), y);
            least = graph.select(graph.add(least, graph.scale(candidate, -1)), candidate, least);
        }
        assertThat(gradient(least, 70.25, 4)).containsExactly(2, 0.0625);
        List<Node> slopes = Derivative.gradient(graph, least, List.of(x.node(), y.node())).stream()
                .map(graph::node)
                .toList();
        assertThat(Node.cost(slopes, node -> false)).isLessThan(4 * Node.cost(List.of(least.node()), node -> false));
    }

    @Test
    void anOperationWithoutADerivativeAddsNothing() {
        Value norm = graph.call(ScalarFunction.SQRT, graph.add(graph.mul(x, x), graph.mul(y, y)));
        for (Value kink : List.of(norm, graph.call(ScalarFunction.ABS, x), graph.call(ScalarFunction.ATAN2, x, y))) {
            assertThat(gradient(graph.add(kink, y), 0, 0)).containsExactly(0, 1);
        }
        assertThat(gradient(graph.call(ScalarFunction.MAX, x, y), 2, 2)).containsExactly(1, 0);
        assertThat(gradient(graph.call(ScalarFunction.MIN, x, y), 2, 2)).containsExactly(1, 0);
    }

    @Test
    void seedsWeighTheOutputs() {
        List<Value> slopes =
                Derivative.of(graph, List.of(graph.mul(x, y), x), List.of(graph.constant(2), y), List.of(x.node()));
        assertThat(slopes).containsExactly(graph.scale(y, 3));
    }

    private double[] gradient(Value output, double a, double b) {
        double[] backwards = Derivative.gradient(graph, output, List.of(x.node(), y.node())).stream()
                .mapToDouble(slope -> at(slope, a, b) + 0.0)
                .toArray();
        double[] forwards = Stream.of(x, y)
                .map(input -> Tangent.along(graph, List.of(output), Map.of(input.node(), graph.constant(1))))
                .mapToDouble(rates -> at(rates.get(0), a, b))
                .toArray();
        assertThat(forwards).containsExactly(backwards, within(1e-14));
        return backwards;
    }

    private double at(Value value, double a, double b) {
        return at(value, Map.of(x.node(), a, y.node(), b));
    }

    static double at(Value value, Map<Node, Double> inputs) {
        Map<Node, Double> values = new HashMap<>();
        for (Node node : Node.live(List.of(value.node()), unused -> false)) {
            double[] in = node.operands().stream().mapToDouble(values::get).toArray();
            values.put(
                    node,
                    switch (node.op()) {
                        case INPUT -> Objects.requireNonNull(inputs.get(node));
                        case CONSTANT -> node.constant();
                        case ALIAS, TIE -> in[0];
                        case NEG -> -in[0];
                        case ADD -> in[0] + in[1];
                        case SUB -> in[0] - in[1];
                        case MUL -> in[0] * in[1];
                        case DIV -> in[0] / in[1];
                        case CALL -> Objects.requireNonNull(node.function()).evaluate(in[0], in[in.length - 1]);
                        case SELECT -> in[0] > 0 ? in[1] : in[2];
                        case FMA -> throw new AssertionError("only programs fuse");
                    });
        }
        return value.factor() * Objects.requireNonNull(values.get(value.node()));
    }
}
