package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Jacobians of robotics, against their closed forms and the operations that those take; and long lists. */
class VariablesTest {
    private static final int[] AXES = {2, 1, 1, 0, 1, 0};
    private static final double[][] LINKS = {
        {0, 0, 0.4}, {0.1, 0, 0.3}, {0.45, 0, 0}, {0.4, 0, 0.03}, {0.1, 0, 0}, {0.08, 0, 0}
    };

    private static final String SOURCE =
            """
            public class Robot {
                private static final int[] AXES = %s;
                private static final double[][] LINKS = %s;

                static <M extends Element<M>> M axis(Algebra<M> g, int i) {
                    return g.origin().join(g.e(1 + AXES[i %% 6]).dual());
                }

                static <M extends Element<M>> M joint(List<M> q, int i) {
                    Algebra<M> g = q.get(i).algebra();
                    M link = Geometry.translation(g.direction(LINKS[i %% 6].clone()));
                    return Geometry.rotation(axis(g, i), q.get(i)).mul(link);
                }

                @Kernel(algebras = "pga3", parameters = {"Motor", "Point"}, gradient = true)
                static <M extends Element<M>> M move(@Variable M pose, M point) {
                    return pose.apply(point);
                }

                @Kernel(algebras = "pga3", parameters = "double[6]", gradient = true)
                static <M extends Element<M>> M tip(List<M> q) {
                    M pose = joint(q, 0);
                    for (int i = 1; i < q.size(); i++) pose = pose.mul(joint(q, i));
                    return pose.apply(pose.algebra().origin());
                }

                /** Newton and Euler, for a unit mass at the end of each link. */
                @Kernel(algebras = "pga3", parameters = {"double[12]", "double[12]", "double[12]"}, gradient = true)
                static <M extends Element<M>> List<M> torques(List<M> q, List<M> speed, List<M> acceleration) {
                    Algebra<M> g = q.get(0).algebra();
                    List<M> forces = new ArrayList<>();
                    M v = g.scalar(0), a = v, f = v, o = g.origin();
                    for (int i = 0; i < q.size(); i++) {
                        M back = joint(q, i).reverse(), turn = axis(g, i).mul(speed.get(i));
                        a = back.apply(a.add(axis(g, i).mul(acceleration.get(i))).add(turn.commutator(v)));
                        v = back.apply(v.add(turn));
                        forces.add(o.join(o.commutator(a)).add(o.join(o.commutator(v)).commutator(v)));
                    }
                    for (int i = q.size() - 1; i >= 0; i--) {
                        f = joint(q, i).apply(f.add(forces.get(i)));
                        forces.set(i, f.join(axis(g, i)));
                    }
                    return forces;
                }

                @Kernel(algebras = "pga3", parameters = {"Point[9]", "double[9]"}, shared = 1)
                static <M extends Element<M>> M blend(List<M> points, List<M> weights) {
                    M sum = points.get(0).scale(0);
                    for (int i = 0; i < 9; i++) sum = sum.add(points.get(i).mul(weights.get(i)));
                    return Geometry.coordinate(sum, 1);
                }
            }""".formatted(literal(Arrays.toString(AXES)), literal(Arrays.deepToString(LINKS)));

    @TempDir
    static Path folder;

    private static Workbench bench;
    private static URLClassLoader loader;
    private static Class<?> robot;

    private final Random random = new Random(25);

    @BeforeAll
    static void compile() throws IOException, ClassNotFoundException {
        bench = new Workbench(folder);
        assertThat(bench.compileClass("Robot", SOURCE)).isEmpty();
        loader = bench.open();
        robot = loader.loadClass("app.RobotPga3");
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    /** exp(b) turns by -2 b about the axes e23, e31 and e12, and shifts by -2 b along e01, e02 and e03. */
    @Test
    void aMovedPointsColumnsCostNoProduct() throws IOException {
        Motor pose = Motor.fromTranslation(1, 2, 3).mul(Motor.fromQuaternion(1, 2, -3, 4));
        double[] jacobian = new double[18];
        Point p = (Point) Typed.call(robot, "moveJacobian", pose, new Point(4, -5, 6), jacobian);
        double[] wanted = {0, p.z(), -p.y(), 1, 0, 0, -p.z(), 0, p.x(), 0, 1, 0, p.y(), -p.x(), 0, 0, 0, 1};
        assertThat(jacobian)
                .containsExactly(Arrays.stream(wanted).map(x -> -2 * x).toArray(), within(1e-14));
        assertThat(products("moveJacobian")).isEqualTo(18);
    }

    @Test
    void anArmsColumnsAreItsAxesCrossedWithTheirLevers() throws IOException {
        double[] q = random.doubles(6, -3, 3).toArray();
        double[] jacobian = new double[18];
        Typed.call(robot, "tipJacobian", q[0], q[1], q[2], q[3], q[4], q[5], jacobian);
        assertThat(jacobian).containsExactly(columns(q, 6), within(1e-14));
        assertThat(products("tipJacobian")).isLessThanOrEqualTo(100);
    }

    /** The derivative of the torques by the accelerations is the mass matrix: Σ Jᵀ J over the masses. */
    @Test
    void inverseDynamicsOfTwelveJointsGivesItsMassMatrix() {
        double[] q = random.doubles(12, -3, 3).toArray();
        double[] speed = random.doubles(12).toArray();
        double[] jacobian = new double[12 * 36];
        double[] torques = (double[]) Typed.call(robot, "torquesJacobian", q, speed, speed, jacobian);
        assertThat((double[]) Typed.call(robot, "torques", q, speed, speed)).containsExactly(torques, within(1e-11));
        double[] mass = new double[144];
        for (int link = 1; link <= 12; link++) {
            double[] j = columns(q, link);
            for (int i = 0; i < 3 * mass.length; i++) {
                mass[i / 3] += j[i % 3 * 12 + i / 36] * j[i % 3 * 12 + i / 3 % 12];
            }
        }
        assertThat(IntStream.range(0, 144)
                        .mapToDouble(i -> jacobian[i / 12 * 36 + 24 + i % 12])
                        .toArray())
                .containsExactly(mass, within(1e-12));
        assertThatThrownBy(() -> Typed.call(robot, "torques", q, new double[24], q))
                .hasMessageContaining("speed has 24 numbers, but needs 12");
    }

    @Test
    void aLongListIsOneArrayAlsoWhereItIsShared() {
        Point[] points = IntStream.range(0, 9).mapToObj(i -> new Point(0, i, 0)).toArray(Point[]::new);
        double[] weights = {0, 0, 1, 0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0};
        assertThat(Typed.call(robot, "blend", points, Arrays.copyOf(weights, 9)))
                .isEqualTo(5.0);
        assertThat((double[]) Typed.call(robot, "blend", points, weights, new double[2]))
                .containsExactly(5, 0);
        assertThatThrownBy(() -> Typed.call(robot, "blend", Arrays.copyOf(points, 10), weights, new double[2]))
                .hasMessageContaining("points has 10 elements, but needs 9");
    }

    /** Returns the Jacobian of the end of a link, by JOML's matrices. */
    private static double[] columns(double[] q, int links) {
        Matrix4d pose = new Matrix4d();
        Vector3d[] axes = new Vector3d[links];
        Vector3d[] pivots = new Vector3d[links];
        for (int i = 0; i < links; i++) {
            Vector3d axis = new Vector3d().setComponent(AXES[i % 6], 1);
            pivots[i] = pose.getTranslation(new Vector3d());
            axes[i] = pose.transformDirection(axis, new Vector3d());
            pose.rotate(q[i], axis).translate(new Vector3d(LINKS[i % 6]));
        }
        double[] columns = new double[3 * q.length];
        for (int i = 0; i < 3 * links; i++) {
            Vector3d lever = pose.getTranslation(new Vector3d()).sub(pivots[i / 3]);
            columns[i % 3 * q.length + i / 3] =
                    axes[i / 3].cross(lever, new Vector3d()).get(i % 3);
        }
        return columns;
    }

    private static int products(String method) throws IOException {
        Matcher cost = Pattern.compile("(\\d+)[\\s*]+mul[^/]*/\\s*public static \\w+ " + method)
                .matcher(bench.generated("RobotPga3.java"));
        assertThat(cost.find()).isTrue();
        return Integer.parseInt(cost.group(1));
    }

    private static String literal(String array) {
        return array.replace('[', '{').replace(']', '}');
    }
}
