package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.symbol.Twists.Way;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random chains of motors, differentiated by their twists even where that is not the shorter way, against differences. */
class TwistsTest {
    private static final int CHAINS = Integer.getInteger("chains", 12);

    private record Chain(int seed) implements Formula {
        @Override
        public <M extends Element<M>> List<M> apply(List<M> x) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Algebra<M> g = x.get(0).algebra();
            M axis = g.e(1).meet(g.e(2));
            M motor = x.get(0);
            M moved = x.get(3);
            for (int step = 0; step < 3; step++) {
                M other = switch (random.nextInt(5)) {
                    case 0 -> x.get(1);
                    case 1 -> axis.mul(x.get(2)).exp();
                    case 2 -> axis.scale(0.3).exp();
                    case 3 -> motor.reverse().mul(x.get(1));
                    default -> g.scalar(-1);
                };
                motor = random.nextBoolean() ? motor.mul(other) : other.mul(motor);
                motor = random.nextBoolean() ? motor : random.nextBoolean() ? motor.reverse() : motor.inverse();
                moved = random.nextBoolean() ? motor.apply(moved) : moved;
            }
            return List.of(motor.apply(moved).grade(1));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 1, Motor", "3, 0, 1, Motor", "3, 0, 1, Translator", "3, 0, 0, Rotor", "1, 2, 0, Rotor"})
    void slopesMatchTheChangeOfTheFormula(int p, int q, int r, String type) {
        TypeSystem types = new Request(new Signature(p, q, r), "any").resolve();
        Parameter motor = Parameter.of("m", types.require(type));
        List<Parameter> vector = List.of(Parameter.of("v", types.require("Vector")));
        int noticed = 0;
        for (int seed = 0; seed < CHAINS; seed++) {
            List<Parameter> parameters = List.of(
                    motor.marked(true),
                    motor.marked(seed % 2 == 0),
                    Parameter.ofDouble("angle").marked(true),
                    vector.get(0).marked(seed % 3 == 0));
            Way way = seed % 4 < 2 ? Way.TWISTS : Way.FACTORS;
            Chain chain = new Chain(seed);
            Trace trace = Trace.differentiable(
                    types, new Operation("f", "", parameters, null, chain::apply), Precision.DOUBLE, way);
            List<Node> outputs = trace.outputs(vector.get(0));
            List<Node> slopes = trace.jacobian(outputs);
            SelfCheck check = new SelfCheck(trace, chain);
            check.values(vector, outputs);
            assertThatCode(() -> check.derivatives(vector, outputs, slopes)).doesNotThrowAnyException();
            List<Node> wrong = slopes.stream()
                    .map(slope ->
                            trace.graph().node(trace.graph().scale(trace.graph().value(slope), 1.1)))
                    .toList();
            noticed +=
                    catchThrowable(() -> check.derivatives(vector, outputs, wrong)) instanceof RequestException ? 1 : 0;
        }
        // The check is sharp, though it has nothing to notice where the motors cancel.
        assertThat(noticed).isGreaterThan(CHAINS / 4);
    }
}
