package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Even;
import org.bladesmith.pga3.HomogeneousPoint;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Plane;
import org.bladesmith.pga3.Point;
import org.bladesmith.pga3.Translator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary formulas at exact zeros, repeated points and drift, and the value that kernel and formula must both give. */
class EdgesTest {
    /** The name, the types of a, b and c, how many are shared, and the result. */
    private static final String FORMULAS = """
            follow   | Motor Motor       | 0 | a.mul(a.inverse().mul(b).sqrt()).normalized()
            foot     | Point Point Point | 0 | g.e(1).join(g.ifPositive(a.project(b.join(c)).norm(), a.project(b.join(c)), b))
            area     | Point Point Point | 0 | Geometry.join(List.of(a, b, c)).norm()
            volume   | Point Point Point | 0 | Geometry.join(List.of(g.point(0.3, 0.7, 0.1), a, b, c))
            chained  | Point Point Point | 0 | a.join(b).join(c).idealNorm()
            solid    | Point Point Point | 0 | a.join(b).join(g.point(0.3, 0.7, 0.1).join(c))
            chord    | Line Point double | 0 | g.ifPositive(c.mul(c).sub(a.join(b).normSquared()).sqrt(), c, g.scalar(-1))
            distance | Point Point Point | 0 | a.join(b.join(c).normalized()).norm()
            drag     | Direction         | 0 | a.normalized().mul(a.idealNorm().pow(2)).idealNorm()
            finite   | double            | 0 | g.ifPositive(a.log().sub(a.log()).plus(1), g.scalar(1), g.scalar(-1))
            bearing  | double double     | 0 | g.atan2(a.negate(), b.negate())
            whole    | double            | 0 | g.floor(a.div(49))
            between  | Plane Plane       | 0 | b.mul(a).plus(1).normalized().norm()
            carried  | Plane Plane Point | 0 | g.e(1).join(b.mul(a).plus(1).normalized().apply(c))
            angle    | HomogeneousPoint HomogeneousPoint | 0 | Geometry.angle(a, b)
            root     | Motor             | 0 | g.ifPositive(a.sqrt().norm(), g.scalar(1), g.scalar(-1))
            shadow   | Even Even         | 0 | a.project(b).grade(0)
            local    | Motor Point Point | 2 | a.apply(c.sub(b))
            shifted  | Motor Translator Point | 2 | a.apply(b.apply(c))
            """;

    private static final Algebra<Multivector> PGA = Algebra.of(3, 0, 1);
    private static final Point A = new Point(1, 1, 1);
    private static final Point B = new Point(3, 4, 12);

    private static Workbench bench;
    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder("public class Edges {\n");
        for (String[] row : FORMULAS.lines().map(line -> line.split(" +\\| +")).toList()) {
            List<String> types = List.of(row[1].split(" "));
            source.append("@Kernel(algebras = \"pga3\", parameters = {\"%s\"}, shared = %s,"
                            .formatted(String.join("\", \"", types), row[2]))
                    .append(" floats = true, languages = \"c\") public static <M extends Element<M>> M %s(%s) {"
                            .formatted(
                                    row[0],
                                    String.join(
                                            ", ", List.of("M a", "M b", "M c").subList(0, types.size()))))
                    .append(" Algebra<M> g = a.algebra(); return %s; }\n".formatted(row[3]));
        }
        bench = new Workbench(folder);
        assertThat(bench.compileClass("Edges", source + "}")).isEmpty();
        loader = bench.open();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void aMotorThatIsNormalisedInEachFrameStaysUnit() {
        Motor pose = new Motor();
        for (int frame = 1; frame <= 300; frame++) {
            pose = (Motor) kernel("follow", pose, Motor.fromAxisAngle(A.join(B), 0.01 * frame));
        }
        assertThat(pose.norm()).isCloseTo(1, within(1e-14));
    }

    @Test
    void aGuardSeesWhatSimplifyingHides() {
        assertBoth(1, "foot", B, A, A);
        assertBoth(1, "foot", new Point(3, Double.NaN, 0), A, B);
        assertBoth(-1, "finite", 0.0);
        assertBoth(1, "finite", 2.0);
    }

    @Test
    void aScalarIsANumber() {
        assertBoth(-1, "chord", new Point().join(new Point(0, 0, 1)), new Point(1, 1, 0), 1.0);
        assertBoth(-1, "root", new Motor().negate());
        assertBoth(1, "whole", 49.0);
        assertThat(new Motor().negate().sqrt()).isEqualTo(new Motor());
        assertThat(new org.bladesmith.pga2.Even().sqrt()).isEqualTo(new org.bladesmith.pga2.Even());
    }

    @Test
    void zeroTimesNanIsNan() {
        assertBoth(Double.NaN, "distance", B, A, A);
        assertBoth(Double.NaN, "drag", new Direction());
        assertThat(Geometry.motorBetween(PGA.scalar(0).normalized(), PGA.e(1)).scalar())
                .isNaN();
    }

    @Test
    void theSignOfZeroDoesNotShow() {
        assertBoth(Math.PI, "bearing", 0.0, 1.0);
        assertBoth(0, "bearing", 0.0, 0.0);
    }

    @Test
    void oppositePlanesGiveNoMotor() {
        assertBoth(0, "between", new Plane(1, 0, 0, 2), new Plane(-1, 0, 0, 3));
        assertBoth(Double.NaN, "carried", new Plane(1, 0, 0, 2), new Plane(-1, 0, 0, 3), A);
        assertBoth(3, "carried", new Plane(1, 0, 0, 5), new Plane(1, 0, 0, 3), A);
    }

    @Test
    void aPointOfWeightZeroIsADirection() {
        HomogeneousPoint x = new HomogeneousPoint().set(new Direction(1, 0, 0));
        HomogeneousPoint y = new HomogeneousPoint().set(new Direction(0, 2, 0));
        assertBoth(Math.PI / 2, "angle", x, y);
        assertThat(Motor.between(x, y).apply(new Direction(1, 0, 0)).y()).isCloseTo(1, within(1e-15));
        assertThat(Translator.between(x, y).e01()).isNaN();
    }

    /** The second operand is no blade, so its grades would mix. */
    @Test
    void eachGradeIsProjectedApart() {
        assertBoth(0, "shadow", new Even().set(Line.from(PGA.parse("e12"))), Even.from(PGA.parse("1 + e12")));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aJoinWithARepeatedPointIsZero(int d) throws ClassNotFoundException {
        Random random = new Random(d);
        Class<?> type = Class.forName("org.bladesmith.pga" + d + ".Point");
        for (int trial = 0; trial < 200; trial++) {
            List<Object> points = new ArrayList<>(
                    Stream.generate(() -> Typed.of(type, random.doubles(d).toArray(), 0))
                            .limit(random.nextInt(1, d + 1))
                            .toList());
            points.add(random.nextInt(points.size()), points.get(random.nextInt(points.size())));
            Object join = Typed.call(
                    points.get(0), "join", points.subList(1, points.size()).toArray());
            Algebra<Multivector> pga = Algebra.of(d, 0, 1);
            assertThat(Typed.multivectors(join, pga)).containsExactly(pga.scalar(0));
            assertThat(Geometry.join(Typed.multivectors(points, pga))).isEqualTo(pga.scalar(0));
            assertThat(Typed.multivectors(points, pga).stream().reduce(Multivector::join))
                    .contains(pga.scalar(0));
        }
    }

    @Test
    void aJoinWithARepeatedPointIsZeroInBatches() {
        double[] p = new Random(1).doubles(3 * 19).toArray();
        double[] q = new Random(2).doubles(3 * 19).toArray();
        for (String name : List.of("area", "volume", "chained", "solid")) {
            assertThat((double[]) kernel(name, p, q, q, new double[19])).containsOnly(new double[] {0}, within(0.0));
            assertThat((double[]) kernel(name, q, p, q, new double[19])).containsOnly(new double[] {0}, within(0.0));
        }
    }

    @Test
    @EnabledIfSystemProperty(named = CProgram.SWITCH, matches = "true")
    void aJoinWithARepeatedPointIsZeroInC(@TempDir Path folder) throws IOException, InterruptedException {
        try (CProgram program = new CProgram(bench.generated("EdgesPga3.h"), CProgram.Compiler.FUSING, folder)) {
            Random random = new Random(3);
            for (int trial = 0; trial < 50; trial++) {
                double[] points = random.doubles(9).toArray();
                System.arraycopy(points, 3, points, 6, 3);
                assertThat(program.call("EdgesPga3_area", points)[0] + 0.0).isZero();
                assertThat(program.call("EdgesPga3_volume", points)[0] + 0.0).isZero();
            }
        }
    }

    /** The origin is no float, and the nearest is as far from it as the point is. */
    @Test
    void aDifferenceIsTakenFirstInABatch() {
        Motor turn = Motor.fromAxisAngle(new Direction(1, 2, 3), 0.7);
        Point origin = new Point(4194304.1, 524288.01, 128);
        float[] near = {4194304.5f, 524288.25f, 128.125f};
        double wanted =
                turn.apply(new Point(near[0], near[1], near[2]).sub(origin)).y();
        Translator shift = Translator.between(origin, new Point());
        assertThat((double) ((float[]) kernel("local", turn, origin, near, new float[3]))[1])
                .isCloseTo(wanted, within(1e-6));
        assertThat((double) ((float[]) kernel("shifted", turn, shift, near, new float[3]))[1])
                .isCloseTo(wanted, within(1e-6));
    }

    private static void assertBoth(double wanted, String name, Object... arguments) {
        Multivector formula = (Multivector) Typed.call(
                type("Edges"), name, Typed.multivectors(List.of(arguments), PGA).toArray());
        assertThat(new double[] {formula.scalar() + 0.0, (double) kernel(name, arguments) + 0.0})
                .as(name)
                .containsExactly(wanted, wanted);
    }

    private static Object kernel(String name, Object... arguments) {
        return Typed.call(type("EdgesPga3"), name, arguments);
    }

    private static Class<?> type(String name) {
        try {
            return loader.loadClass("app." + name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("it was compiled", e);
        }
    }
}
