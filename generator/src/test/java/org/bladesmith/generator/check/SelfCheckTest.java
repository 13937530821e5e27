package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bladesmith.generator.check.Traces.PGA3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.junit.jupiter.api.Test;

class SelfCheckTest {
    static <M extends Element<M>> List<M> moved(List<M> x) {
        return List.of(x.get(0).apply(x.get(1)));
    }

    static <M extends Element<M>> List<M> screwed(List<M> x) {
        return List.of(Geometry.interpolate(x.get(0), x.get(1).exp(), 0.3));
    }

    static <M extends Element<M>> List<M> doubled(List<M> x) {
        return List.of(x.get(0).scale(2));
    }

    @Test
    void catchesAnErrorOfOneInABillionInAnyCoefficient() {
        Trace trace = Traces.of(PGA3, SelfCheckTest::moved, "Motor", "Point");
        Parameter point = trace.result().orElseThrow();
        SelfCheck check = new SelfCheck(trace, SelfCheckTest::moved);
        check.values(List.of(point), trace.outputs(point));
        refusesEachSpoiled(trace, trace.outputs(point), 1e-9, outputs -> check.values(List.of(point), outputs));
    }

    @Test
    void catchesAnErrorBehindFunctionsAndInAnyDerivative() {
        Trace trace = Traces.of(PGA3, SelfCheckTest::screwed, "Motor", "Line");
        Parameter motor = trace.result().orElseThrow();
        SelfCheck check = new SelfCheck(trace, SelfCheckTest::screwed);
        check.derivatives(List.of(motor), trace.outputs(motor), trace.jacobian(trace.outputs(motor)));
        refusesEachSpoiled(trace, trace.outputs(motor), 1e-3, outputs -> check.values(List.of(motor), outputs));

        Trace simple = Traces.of(PGA3, SelfCheckTest::moved, "Motor", "Point");
        List<Parameter> point = List.of(simple.result().orElseThrow());
        List<Node> outputs = simple.outputs(point.get(0));
        SelfCheck slopes = new SelfCheck(simple, SelfCheckTest::moved);
        refusesEachSpoiled(
                simple, simple.jacobian(outputs), 0.1, jacobian -> slopes.derivatives(point, outputs, jacobian));
    }

    private static void refusesEachSpoiled(Trace trace, List<Node> right, double error, Consumer<List<Node>> check) {
        Graph graph = trace.graph();
        for (int i = 0; i < right.size(); i++) {
            List<Node> wrong = new ArrayList<>(right);
            wrong.set(i, graph.node(graph.add(graph.value(right.get(i)), graph.constant(error))));
            assertThatThrownBy(() -> check.accept(wrong), "number %d", i)
                    .isInstanceOf(RequestException.class)
                    .hasMessageContaining("but the formula on Multivector gives");
        }
    }

    @Test
    void catchesATypeThatClaimsTooMuch() {
        for (String type : List.of("Point", "Motor")) {
            Trace trace = Traces.of(PGA3, SelfCheckTest::doubled, type);
            Parameter claimed = trace.operation().parameters().get(0);
            SelfCheck check = new SelfCheck(trace, SelfCheckTest::doubled);
            assertThatThrownBy(() -> check.values(List.of(claimed), trace.outputs(claimed)))
                    .isInstanceOf(RequestException.class);
        }
    }

    /** In each of these, rounding leaves Multivector no digit, and the generator folds what it can exactly. */
    static <M extends Element<M>> List<M> illConditioned(List<M> in) {
        M x = in.get(0);
        M motor = in.get(1);
        Algebra<M> pga = x.algebra();
        M one = pga.scalar(1);
        M huge = pga.scalar(1e300);
        M noise = motor.mul(motor.reverse()).sub(one).grade(0);
        M tiny = x.scale(1e-200);
        return List.of(
                x.add(huge).sub(huge).sub(x),
                x.scale(1e20).add(one).sub(x.scale(1e20)),
                x.add(x.scale(1e-17)).add(x.mul(x)).sub(x.mul(x.add(one))).scale(1e20),
                noise.scale(1e16),
                pga.ifPositive(pga.abs(noise), one, x),
                pga.sin(x.scale(0.1).scale(3).scale(1e17)),
                pga.atan2(noise, one.negate()),
                tiny.norm().scale(1e200),
                x.scale(1e200).norm().inverse().scale(1e200),
                motor.apply(pga.direction(1, 2, 3)).add(pga.origin().mul(noise)).normalized(),
                one.add(noise.scale(1e15)).inverse(),
                pga.ifPositive(x, pga.scalar(0), motor).normalized().grade(2));
    }

    @Test
    void neverRefusesARightProgramForItsConditioning() {
        Trace trace = Traces.of(PGA3, SelfCheckTest::illConditioned, "double", "Motor");
        assertThatCode(new SelfCheck(trace, SelfCheckTest::illConditioned)::results)
                .doesNotThrowAnyException();

        Algebra<Multivector> pga = Algebra.of(PGA3);
        List<Multivector> onNumbers = illConditioned(List.of(pga.scalar(0.5), pga.scalar(1)));
        assertThat(onNumbers.get(0).scalar()).isEqualTo(-0.5);
        assertThat(trace.results().get(0).blades()).isEmpty();
        assertThat(onNumbers.get(1).scalar()).isZero();
        assertThat(trace.results().get(1).get(0).is(1)).isTrue();
    }

    /** Exact fractions for these are too long to keep. */
    static <M extends Element<M>> List<M> longChains(List<M> x) {
        M power = x.get(0);
        M point = x.get(1);
        for (int i = 0; i < 150; i++) {
            power = i < 25 ? power.mul(power) : power;
            point = x.get(0).mul(point).mul(x.get(0).reverse());
        }
        return List.of(power, point);
    }

    @Test
    void aLongChainKeepsItsTypesAndPasses() {
        Trace trace = Traces.of(PGA3, SelfCheckTest::longChains, "Motor", "Point");
        List<Parameter> types = trace.results().stream()
                .map(result -> trace.types().requireHolding(List.of(result)))
                .toList();
        assertThat(types).extracting(type -> type.shape().name()).containsExactly("Motor", "Point");
        Result both = new Result.Composite(
                "Both",
                types.stream()
                        .map(type -> new Result.Component("", Result.of(type)))
                        .toList());
        new SelfCheck(trace, SelfCheckTest::longChains).values(types, both.outputs(trace));
    }

    static <M extends Element<M>> List<M> rough(List<M> in) {
        M x = in.get(0);
        Algebra<M> pga = x.algebra();
        M fast = pga.sin(x.scale(1e9));
        return List.of(fast.scale(1e-9).add(x), pga.ifPositive(fast, pga.scalar(1), pga.scalar(2)));
    }

    @Test
    void neverRefusesADerivativeThatDifferencesCannotShow() {
        Trace trace = Traces.of(PGA3, SelfCheckTest::rough, "double");
        List<Parameter> scalars = List.of(Parameter.ofDouble("a"), Parameter.ofDouble("b"));
        List<Node> outputs = trace.outputs(Parameter.ofArray("out", 2));
        assertThatCode(() -> new SelfCheck(trace, SelfCheckTest::rough)
                        .derivatives(scalars, outputs, trace.jacobian(outputs)))
                .doesNotThrowAnyException();
    }
}
