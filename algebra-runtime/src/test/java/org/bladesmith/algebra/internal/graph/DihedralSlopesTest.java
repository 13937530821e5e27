package org.bladesmith.algebra.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.algebra.internal.graph.DerivativeTest.at;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dihedral angle has its own differential, which must serve first and second derivatives in both directions. */
class DihedralSlopesTest {
    private final List<Node> inputs = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void derivativesMatchDifferences(int d) {
        Symbol angle = angle(d);
        Graph graph = angle.algebra().graph();
        Value energy = angle.mul(angle).get(0);
        List<Value> values = new ArrayList<>(List.of(energy));
        values.addAll(Derivative.gradient(graph, energy, inputs));
        Random random = new Random(d);
        Map<Node, Double> here = new HashMap<>();
        Map<Node, Double> before = new HashMap<>();
        Map<Node, Double> after = new HashMap<>();
        Map<Node, Value> direction = new HashMap<>();
        for (Node input : inputs) {
            double x = random.nextGaussian();
            double rate = random.nextGaussian();
            here.put(input, x);
            before.put(input, x - 1e-6 * rate);
            after.put(input, x + 1e-6 * rate);
            direction.put(input, graph.constant(rate));
        }
        List<Value> rates = Tangent.along(graph, values, direction);
        for (int i = 0; i < values.size(); i++) {
            double change = (at(values.get(i), after) - at(values.get(i), before)) / 2e-6;
            assertThat(at(rates.get(i), here)).isCloseTo(change, within(1e-6));
            List<Value> row = Derivative.gradient(graph, values.get(i), inputs);
            Value product = graph.sum(inputs.stream()
                    .map(input -> graph.mul(row.get(inputs.indexOf(input)), direction.getOrDefault(input, energy)))
                    .toList());
            assertThat(at(product, here)).isCloseTo(change, within(1e-6));
        }
    }

    @Test
    void theGradientIsAsShortAsByHand() {
        Symbol angle = angle(3);
        Graph graph = angle.algebra().graph();
        List<Node> outputs = Stream.concat(
                        Stream.of(angle.get(0)), Derivative.gradient(graph, angle.get(0), inputs).stream())
                .map(graph::node)
                .toList();
        assertThat(Node.live(outputs, node -> false).stream()
                        .filter(node -> node.op() == Op.MUL)
                        .count())
                .isLessThanOrEqualTo(50);
    }

    private Symbol angle(int d) {
        SymbolEngine engine = new SymbolEngine(Algebra.of(d, 0, 1)).forDerivatives();
        List<Symbol> hinge = new ArrayList<>();
        while (hinge.size() <= d) {
            List<Value> x = Stream.generate(engine.graph()::unknown).limit(d).toList();
            x.forEach(value -> inputs.add(value.node()));
            hinge.add(engine.point(
                    x.stream().map(value -> engine.of(Map.of(0, value))).toList()));
        }
        return Geometry.dihedralAngle(hinge);
    }
}
