package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derivatives of exp and log at the identity, near it, and wherever else their closed forms divide by zero. */
class ExponentialSlopesTest {
    private static final double[] SCALES = {
        0, 1e-300, 1e-100, 1e-17, 1e-12, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.0316, 0.032, 0.1, 0.2, 0.4, 0.7, 1
    };

    /** For each row of the Jacobian times a direction, relative to the sizes of its terms, if they add up to over 1. */
    private static final double TOLERANCE = 1e-12;

    private static final Map<String, Jacobian> TRACED = new HashMap<>();

    /**
     * The bivector is the turn, times each of the scales, plus the rest. An algebra is p, q and r, or the dimension of a
     * conformal one.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 0 1 | 0.7 e12                         | 0
            2 0 1 | 0.7 e12                         | 2 e01 - e02
            3 0 1 | 0.3 e12 - 0.5 e23 + e01         | 0
            3 0 1 | 0.3 e12 - 0.5 e23               | e01 - 2 e02 + 3 e03
            3 0 1 | 0.3 e12 - 0.5 e23               | 1e6 e01 - 2e6 e02 + 3e6 e03
            4 0 1 | 0.3 e12 + 0.2 e23 - 0.6 e34     | 0
            4 0 1 | 0.3 e12 + 0.2 e23 - 0.6 e34     | e01 - 2 e04
            4 0 1 | 0.1 e34                         | 0.6 e12 + e01 - e03
            4 0 1 | 0.1 e34 + 0.1 e13               | 0.5 e12 + 0.5 e34 + e01 - e03
            4 0 1 | 0.1 e34 + 0.1 e13               | 1.3 e12 - 1.3 e34 + 1e6 e01 - 1e6 e03
            4 0 0 | 0.3 e34 + 0.1 e13               | 12 e12 + 12 e34
            5 0 1 | 0.9 e12 + 0.9 e45               | e01 - e03 + e05
            5 0 1 | 0.2 e13 + 0.1 e45               | 0.8 e12 + 0.8 e45 + 1e3 e01 - 1e3 e03
            3 1 0 | 0.3 e12 + 0.4 e34 + 0.2 e14     | 0
            3 1 0 | 0.3 e12 + 3 e34                 | 0.5 e13 + 0.5 e14
            2 1 0 | 0.3 e13                         | 0.5 e12 + 0.5 e23
            4 1 0 | 0.3 e12 + 0.2 e45               | 2 e14 + 2 e15 - e34 - e35
            4 1 0 | 0.3 e15 + 0.2 e34               | 0.7 e12 + 0.7 e34
            4 1 0 | 0.3 e12 - 0.2 e23               | 30 e14 + 30 e15 - 21 e34 - 21 e35
            4 1 0 | 0.7 e12 + 21 e14 + 21 e15       | 0
            4 0 1 | 0.02 e34 + 0.02 e13             | 1.52 e12 + 1.52 e34 + e01 - e03
            5 0 1 | 0.7 e12 + 7e2 e01               | 0
            2     | 0.7 e12 + 0.3 no^ni             | e1^ni - 2 e2^ni
            3     | 0.7 e12 - 0.2 e23               | e1^ni - 2 e2^ni + 3 e3^ni
            3     | 0.7 e12 - 0.2 e23               | 1e3 e1^ni - 2e3 e2^ni + 3e3 e3^ni
            3     | 0.7 e12 + 0.5 no^ni             | 1e6 e1^ni - 2e6 e2^ni + 3e6 e3^ni
            3     | 0.7 e12 + 7e3 e1^ni             | 0
            3     | 0.2 e1^no + 0.1 e23             | e1^ni + e2^ni
            """)
    void matchTheSeries(String metric, String turn, String rest) {
        int[] counts =
                Arrays.stream(metric.split(" ")).mapToInt(Integer::parseInt).toArray();
        Algebra<Multivector> algebra =
                counts.length == 1 ? Algebra.conformal(counts[0]) : Algebra.of(counts[0], counts[1], counts[2]);
        TypeSystem types = new Request(algebra, "any", List.of(), List.of(), List.of()).resolve();
        Shape bivector = types.grade(2).orElseThrow();
        Shape motor = types.require(types.isGeometric() ? "Motor" : "Rotor");
        Jacobian exp =
                TRACED.computeIfAbsent("exp " + metric, key -> new Jacobian(types, bivector, motor, Symbol::exp));
        Jacobian log =
                TRACED.computeIfAbsent("log " + metric, key -> new Jacobian(types, motor, bivector, Symbol::log));
        Random random = new Random(1);
        for (double scale : SCALES) {
            Multivector b = algebra.parse(turn).scale(scale).add(algebra.parse(rest));
            Multivector along = bivector.slots().stream()
                    .map(slot -> algebra.parse(slot.name()).scale(random.nextDouble(-1, 1)))
                    .reduce(Multivector::add)
                    .orElseThrow();
            ExactSeries.Point exact = ExactSeries.exp(b, along);
            assertThat(exp.error(b, along, exact.slope())).as("exp at %s", b).isLessThan(TOLERANCE);
            if (b.norm().scalar() < 4) {
                assertThat(log.error(exact.value(), exact.slope(), along))
                        .as("log of exp at %s", b)
                        .isLessThan(TOLERANCE);
            }
        }
    }

    private static final class Jacobian {
        private final Shape from;
        private final Shape to;
        private final List<Node> inputs;
        private final Program program;

        Jacobian(TypeSystem types, Shape from, Shape to, UnaryOperator<Symbol> function) {
            Trace trace = Trace.differentiable(
                    types, Operation.named("f", "").with("x", from).unary(function));
            this.from = from;
            this.to = to;
            this.inputs = trace.inputs().get(0);
            this.program = new Program(trace.jacobian(trace.outputs(Parameter.of("y", to))), Set.copyOf(inputs), false);
        }

        /** Compares the derivative at x along a direction with the wanted one. */
        double error(Multivector x, Multivector along, Multivector wanted) {
            Map<Node, Ball> numbers = new HashMap<>();
            for (int j = 0; j < inputs.size(); j++) {
                numbers.put(
                        inputs.get(j),
                        Ball.exact(x.coefficient(from.slots().get(j).name())));
            }
            List<Ball> entries = program.run(new BallArithmetic(), numbers);
            double error = 0;
            for (int i = 0; i < to.size(); i++) {
                double sum = 0;
                double gross = 0;
                for (int j = 0; j < inputs.size(); j++) {
                    double term = entries.get(i * inputs.size() + j).value()
                            * along.coefficient(from.slots().get(j).name());
                    sum += term;
                    gross += Math.abs(term);
                }
                error = Math.max(
                        error,
                        Math.abs(sum - wanted.coefficient(to.slots().get(i).name())) / Math.max(1, gross));
            }
            return error;
        }
    }
}
