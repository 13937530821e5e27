package org.bladesmith.io.robot;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.robot.Urdf.flat;
import static org.bladesmith.io.robot.Urdf.inertial;
import static org.bladesmith.io.robot.Urdf.shape;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links against closed forms. */
class LinkTest {
    private static final String ZERO = "0 0 0";

    @TempDir
    Path folder;

    private List<Link> links(String... contents) throws IOException {
        Path file = Urdf.write(folder.resolve("r.urdf"), Urdf.robot(contents));
        List<Link> links = new RobotReader().withDensity(1).read(file).links();
        assertThat(links).allSatisfy(link -> assertThat(link.error()).isEmpty());
        return links;
    }

    private Link link(String content) throws IOException {
        return links(content).get(0);
    }

    /** Returns Rz(yaw) Ry(pitch) Rx(roll), as URDF defines it. */
    private static double[][] rotation(double roll, double pitch, double yaw) {
        double[] c = {Math.cos(roll), Math.cos(pitch), Math.cos(yaw)};
        double[] s = {Math.sin(roll), Math.sin(pitch), Math.sin(yaw)};
        return new double[][] {
            {c[2] * c[1], c[2] * s[1] * s[0] - s[2] * c[0], c[2] * s[1] * c[0] + s[2] * s[0]},
            {s[2] * c[1], s[2] * s[1] * s[0] + c[2] * c[0], s[2] * s[1] * c[0] - c[2] * s[0]},
            {-s[1], c[1] * s[0], c[1] * c[0]}
        };
    }

    private static double[] turned(double[][] r, double... diagonal) {
        return IntStream.range(0, 9)
                .mapToDouble(at -> IntStream.range(0, 3)
                        .mapToDouble(k -> r[at / 3][k] * diagonal[k] * r[at % 3][k])
                        .sum())
                .toArray();
    }

    /** Compares with a body of revolution about z, by Simpson's rule on its squared radius between some heights. */
    private static void assertRevolved(
            Link link, double[][] rotation, double tolerance, DoubleUnaryOperator squaredRadius, double... heights) {
        double[] sums = new double[4];
        int steps = 4000;
        for (int piece = 1; piece < heights.length; piece++) {
            double h = (heights[piece] - heights[piece - 1]) / steps;
            for (int i = 0; i <= steps; i++) {
                double z = heights[piece - 1] + i * h;
                double r2 = squaredRadius.applyAsDouble(z + (i == 0 ? 1e-13 : i == steps ? -1e-13 : 0));
                double slice = PI * r2 * h / 3 * (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2));
                sums[0] += slice;
                sums[1] += slice * z;
                sums[2] += slice * z * z;
                sums[3] += slice * r2 / 4;
            }
        }
        double across = sums[3] + sums[2] - sums[1] * sums[1] / sums[0];
        assertThat(link.volume().orElseThrow()).isCloseTo(sums[0], within(tolerance * sums[0]));
        assertThat(flat(link.measured().orElseThrow().inertia()))
                .containsExactly(turned(rotation, across, across, 2 * sums[3]), within(tolerance * across));
    }

    @Test
    void aBoxAndAStatedTensorAreTurnedAsUrdfDefines() throws IOException {
        Link link = link(shape("1 2 3", "0.3 -0.7 1.1", "box size='1 2 3'")
                + inertial("1 2 3' rpy='0.3 -0.7 1.1", 6, 6.5, 5, 2.5));
        double[] tensor = turned(rotation(0.3, -0.7, 1.1), 6.5, 5, 2.5);
        for (Inertial each :
                List.of(link.measured().orElseThrow(), link.stated().orElseThrow())) {
            assertThat(each.mass()).isCloseTo(6, within(1e-14));
            assertThat(each.centerOfMass()).containsExactly(new double[] {1, 2, 3}, within(1e-14));
            assertThat(flat(each.inertia())).containsExactly(tensor, within(1e-13));
        }
        assertThat(link.inertiaRatio().orElseThrow()).isCloseTo(1, within(1e-13));
    }

    @Test
    void roundShapesAreExact() throws IOException {
        double[][] rotation = rotation(0.3, -0.7, 1.1);
        assertRevolved(
                link(shape("1 2 3", "0.3 -0.7 1.1", "cylinder radius='0.5' length='3'")),
                rotation,
                1e-12,
                z -> 0.25,
                0,
                3);
        assertRevolved(
                link(shape("1 2 3", "0.3 -0.7 1.1", "sphere radius='2'")), rotation, 1e-12, z -> 4 - z * z, -2, 2);
        assertRevolved(
                link(shape("1 2 3", "0.3 -0.7 1.1", "capsule radius='1' length='2'")),
                rotation,
                1e-12,
                LinkTest::capsule,
                -2,
                -1,
                1,
                2);
    }

    private static double capsule(double z) {
        return 1 - Math.pow(Math.max(0, Math.abs(z) - 1), 2);
    }

    @Test
    void roundShapesThatOnlyTouchStayExact() throws IOException {
        Link link = link(shape("0 0 1", ZERO, "cylinder radius='1' length='1'")
                + shape("0 0 2.5", ZERO, "sphere radius='1'")
                + shape("1.5 0 1", ZERO, "box size='1 1 1'"));
        assertThat(link.volume().orElseThrow()).isCloseTo(1 + 7 * PI / 3, within(1e-12));
        assertThat(link.warnings()).isEmpty();
    }

    @Test
    void overlappingBoxesAreExactAndNoCauseForAWarning() throws IOException {
        Link link = link(shape(ZERO, ZERO, "box size='3 1 1'")
                + shape("0.5 0 0", ZERO, "box size='1 3 1'")
                + Urdf.CUBE
                + Urdf.CUBE);
        assertThat(link.volume().orElseThrow()).isCloseTo(5, within(1e-13));
        assertThat(link.centroid().orElseThrow()).containsExactly(new double[] {0.2, 0, 0}, within(1e-13));
        assertThat(link.warnings()).isEmpty();
    }

    @Test
    void boxesOnAGridHaveTheVolumeOfTheCubesThatTheyCover() throws IOException {
        Random random = new Random(2);
        String[] contents = new String[150];
        List<Set<Integer>> covered = new ArrayList<>();
        for (int link = 0; link < contents.length; link++) {
            StringBuilder shapes = new StringBuilder();
            Set<Integer> cubes = new HashSet<>();
            for (int boxes = 2 + random.nextInt(6); boxes > 0; boxes--) {
                int[] low = random.ints(3, 0, 2).toArray();
                int[] size = random.ints(3, 1, 3).toArray();
                String center =
                        (low[0] + size[0] / 2.0) + " " + (low[1] + size[1] / 2.0) + " " + (low[2] + size[2] / 2.0);
                // A half turn leaves a box where it is, but for rounding and the diagonals of its faces.
                String rpy = random.nextInt(3) == 0 ? PI + " 0 0" : ZERO;
                shapes.append(shape(center, rpy, "box size='" + size[0] + " " + size[1] + " " + size[2] + "'"));
                for (int i = 0; i < 8; i++) {
                    cubes.add(low[0]
                            + i % 2 % size[0]
                            + 3 * (low[1] + i / 2 % 2 % size[1])
                            + 9 * (low[2] + i / 4 % size[2]));
                }
            }
            contents[link] = shapes.toString();
            covered.add(cubes);
        }
        for (Link link : links(contents)) {
            int number = Integer.parseInt(link.name());
            assertThat(link.volume().orElseThrow())
                    .as(contents[number])
                    .isCloseTo(covered.get(number).size(), within(1e-12));
            assertThat(link.warnings()).as(contents[number]).isEmpty();
        }
    }

    @Test
    void capsulesOnOneAxisMayBeTurnedAboutIt() throws IOException {
        String capsule = "capsule radius='1' length='2'";
        StringBuilder shapes = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            shapes.append(shape(ZERO, i * PI + " 0 " + i * PI / 96, capsule));
        }
        assertRevolved(link(shapes.toString()), rotation(0, 0, 0), 1e-5, LinkTest::capsule, -2, -1, 1, 2);
    }

    @Test
    void overlappingRoundShapesAreWithinOnePartInTenThousand() throws IOException {
        double[][] upright = rotation(0, 0, 0);
        String tube = shape(ZERO, "0 0 0.01", "cylinder radius='1' length='2'");
        String ball = shape("0 0 1", "1 2 3", "sphere radius='1'");
        assertRevolved(
                link(tube + ball + shape("0 0 -1", ZERO, "sphere radius='1'")),
                upright,
                1e-4,
                LinkTest::capsule,
                -2,
                -1,
                1,
                2);
        assertRevolved(
                link(tube + shape("0 0 0.2", "0 0 0.3", "cylinder radius='1' length='2'")),
                upright,
                1e-4,
                z -> 1,
                -1,
                1.2);
        Link lens = link(shape(ZERO, ZERO, "sphere radius='1'") + shape("0.7 0 0", ZERO, "sphere radius='0.8'"));
        DoubleUnaryOperator both = z -> Math.max(1 - z * z, 0.64 - (z - 0.7) * (z - 0.7));
        assertRevolved(lens, rotation(0, PI / 2, 0), 1e-4, both, -1, 0.85 / 1.4, 1.5);
        Link cross = link(shape(ZERO, ZERO, "cylinder radius='1' length='2'")
                + shape(ZERO, PI / 2 + " 0 0.4", "cylinder radius='1' length='2'"));
        assertThat(cross.volume().orElseThrow()).isCloseTo(4 * PI - 16.0 / 3, within(7e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0 0       | 1  | 0.1  | 0.1  | 0.1    | []
            0.5 0.5 0.5 | 1  | 0.1  | 0.2  | 0.3    | []
            0 0 0       | 1  | 0.5  | 0.5  | 0.5    | []
            0 0 0       | 1  | 0.5  | 0.5  | 0.501  | [too-large]
            0 0 0       | 1  | 0.1  | 0.2  | 0.3001 | [triangle]
            0 0 0       | 1  | 0    | 0.1  | 0.3    | [not-positive]
            0 0 0       | 1  | 5e-14 | 0.1 | 0.1    | [not-positive]
            0 0 0       | -1 | 9    | 9    | 9      | [mass]
            0 0 0       | 0  | 0    | 0    | 0      | [mass, not-positive]
            0 0 0.501   | 1  | 0.1  | 0.1  | 0.1    | [center-outside]
            """)
    void faultsBeginAtTheirBounds(String center, double mass, double ixx, double iyy, double izz, String faults)
            throws IOException {
        assertThat(link(Urdf.CUBE + inertial(center, mass, ixx, iyy, izz)).faults())
                .hasToString(faults);
    }

    @Test
    void theRatioFindsAnInertiaAboutTheWrongAxis() throws IOException {
        String rod = shape(ZERO, ZERO, "box size='1 1 4'");
        assertThat(link(rod + inertial(ZERO, 4, 2 / 3.0, 17 / 3.0, 2))
                        .inertiaRatio()
                        .orElseThrow())
                .isCloseTo(2 / 17.0, within(1e-13));
        assertThat(link(rod + inertial(ZERO, 4, 2, 17 / 3.0, 17 / 3.0))
                        .inertiaRatio()
                        .orElseThrow())
                .isCloseTo(8.5, within(1e-12));
    }

    @Test
    void aMomentThatIsZeroUpToRoundingHasNoFactor() throws IOException {
        for (double zero : new double[] {0, 1e-17, 5e-14}) {
            assertThat(link(Urdf.CUBE + inertial("0 0 0' rpy='0.3 -0.7 1.1", 1, zero, 0.1, 0.1))
                            .inertiaRatio()
                            .orElseThrow())
                    .isNotPositive();
        }
    }

    @Test
    void productsOfInertiaWithTheSignOfCadProgramsAreNoticed() throws IOException {
        String box = shape(ZERO, "0 0 0.5", "box size='1 2 3'");
        assertThat(link(box + inertial("0 0 0' rpy='0 0 0.5", 12, 13, 10, 5)).warnings())
                .isEmpty();
        assertThat(link(box + inertial("0 0 0' rpy='0 0 -0.5", 12, 13, 10, 5)).warnings())
                .singleElement()
                .asString()
                .contains("opposite sign");
    }

    @Test
    void theCentreMayLieBetweenShapesButNotBeyondTheirHull() throws IOException {
        Random random = new Random(5);
        double[][] r = rotation(0.3, -0.7, 1.1);
        List<String> contents = new ArrayList<>();
        List<Boolean> outside = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            // Two shapes along a slanted z, whose hull is a longer box, a longer cylinder or a capsule.
            String kind = List.of("box size='2 2 2'", "cylinder radius='1' length='2'", "sphere radius='1'")
                    .get(i % 3);
            double[] p = {random.nextGaussian(), random.nextGaussian(), i % 10 == 0 ? 0 : 2 * random.nextGaussian()};
            double beyond = Math.max(0, Math.abs(p[2]) - 3);
            double across = i % 3 == 0 ? Math.max(Math.abs(p[0]), Math.abs(p[1])) : Math.hypot(p[0], p[1]);
            double gauge = i % 3 == 2 ? Math.hypot(across, beyond) : Math.max(across, beyond);
            double wanted = 1 + (random.nextBoolean() ? 1 : -1) * Math.pow(10, -4 * random.nextDouble());
            double z = Math.copySign(Math.abs(p[2]) - beyond + beyond * wanted / gauge, p[2]);
            String center = place(r, p[0] * wanted / gauge, p[1] * wanted / gauge, z);
            contents.add(shape(place(r, 0, 0, 3), "0.3 -0.7 1.1", kind)
                    + shape(place(r, 0, 0, -3), "0.3 -0.7 1.1", kind)
                    + inertial(center, 1, 1, 1, 1));
            outside.add(wanted > 1);
        }
        assertThat(links(contents.toArray(new String[0])))
                .extracting(link -> link.faults().contains(Fault.CENTER_OUTSIDE))
                .isEqualTo(outside);
    }

    private static String place(double[][] r, double x, double y, double z) {
        return Arrays.stream(r)
                .map(row -> String.valueOf(row[0] * x + row[1] * y + row[2] * z))
                .collect(Collectors.joining(" "));
    }
}
