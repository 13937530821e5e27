package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Derivative;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.symbol.Symbol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derivatives of exp and log at the identity, near it, and wherever else their closed forms divide by zero. */
class ExponentialSlopesTest {
    private static final double[] SCALES = {0, 1e-300, 1e-100, 1e-17, 1e-12, 1e-8, 1e-5, 1e-3, 0.0316, 0.032, 0.1, 1};

    static <M extends Element<M>> List<M> exp(List<M> x) {
        return List.of(x.get(0).exp());
    }

    static <M extends Element<M>> List<M> logOfExp(List<M> x) {
        return List.of(x.get(0).exp().log());
    }

    /** The bivector is the turn, times each of the scales, plus the rest. Equal angles leave half the digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 0 | 1 | 0.7 e12                   | 0                    | 1e-12
            2 | 0 | 1 | 0.7 e12                   | 2 e01 - e02          | 1e-12
            3 | 0 | 1 | 0.3 e12 - 0.5 e23 + e01   | 0                    | 1e-12
            3 | 0 | 1 | 0.3 e12 - 0.5 e23         | e01 - 2 e02 + 3 e03  | 1e-12
            4 | 0 | 1 | 0.3 e12 + 0.2 e23 - 0.6 e34 | 0                  | 1e-11
            4 | 0 | 1 | 0.3 e12 + 0.2 e23 - 0.6 e34 | e01 - 2 e04        | 1e-11
            4 | 0 | 1 | 0.1 e34                   | 0.6 e12 + e01 - e03  | 1e-11
            4 | 0 | 1 | 0.1 e34 + 0.1 e13         | 0.5 e12 + 0.5 e34 + e01 - e03 | 1e-7
            5 | 0 | 1 | 0.3 e12 + 0.3 e45         | e01 - e03 + e05      | 1e-7
            3 | 1 | 0 | 0.3 e12 + 0.4 e34 + 0.2 e14 | 0                  | 1e-11
            2 | 1 | 0 | 0.3 e13                   | 0.5 e12 + 0.5 e23    | 1e-11
            """)
    void matchTheSeries(int p, int q, int r, String turn, String rest, double tolerance) {
        Signature signature = new Signature(p, q, r);
        Algebra<Multivector> algebra = Algebra.of(signature);
        Trace exp = Traces.of(signature, ExponentialSlopesTest::exp, "Bivector");
        Trace logOfExp = Traces.of(signature, ExponentialSlopesTest::logOfExp, "Bivector");
        Program ofExp = weightedGradient(exp);
        Program ofLog = weightedGradient(logOfExp);
        for (double scale : SCALES) {
            Multivector b = algebra.parse(turn).scale(scale).add(algebra.parse(rest));
            List<Ball> expSlopes = run(ofExp, exp, b);
            List<Ball> logSlopes = run(ofLog, logOfExp, b);
            for (int i = 0; i < slots(exp).size(); i++) {
                Multivector along = algebra.parse(slots(exp).get(i).name());
                assertThat(Math.abs(expSlopes.get(i).value() - weighted(series(b, along))))
                        .as("exp at %s along %s", b, along)
                        .isLessThan(tolerance);
                assertThat(Math.abs(logSlopes.get(i).value() - weighted(along)))
                        .as("log of exp at %s along %s", b, along)
                        .isLessThan(tolerance);
            }
        }
    }

    /** Returns the slope of the exponential's series at b along a direction. */
    private static Multivector series(Multivector b, Multivector along) {
        Multivector term = b.algebra().scalar(1);
        Multivector slope = b.algebra().scalar(0);
        Multivector sum = slope;
        for (int n = 1; n < 30; n++) {
            slope = slope.mul(b).add(term.mul(along)).scale(1.0 / n);
            term = term.mul(b).scale(1.0 / n);
            sum = sum.add(slope);
        }
        return sum;
    }

    /** Differentiates one sum of all the result's coefficients, each with a weight of its own. */
    private static Program weightedGradient(Trace trace) {
        Symbol result = trace.results().get(0);
        List<Value> outputs = result.blades().stream().map(result::get).toList();
        List<Value> seeds = result.blades().stream()
                .map(blade -> trace.graph().constant(weight(blade)))
                .toList();
        List<Node> inputs = trace.inputs().get(0);
        List<Value> slopes = Derivative.of(trace.graph(), outputs, seeds, inputs);
        return new Program(slopes.stream().map(trace.graph()::node).toList(), Set.copyOf(inputs), false);
    }

    private static double weighted(Multivector x) {
        return new RoundedEngine(x.algebra())
                .constant(x).coefficients().entrySet().stream()
                        .mapToDouble(
                                term -> weight(term.getKey()) * term.getValue().value())
                        .sum();
    }

    private static double weight(int blade) {
        return Math.cos(blade);
    }

    private static List<Ball> run(Program program, Trace trace, Multivector b) {
        Map<Node, Ball> inputs = new HashMap<>();
        for (int i = 0; i < slots(trace).size(); i++) {
            inputs.put(
                    trace.inputs().get(0).get(i),
                    Ball.exact(b.coefficient(slots(trace).get(i).name())));
        }
        return program.run(new BallArithmetic(), inputs);
    }

    private static List<Slot> slots(Trace trace) {
        return trace.operation().parameters().get(0).shape().slots();
    }
}
