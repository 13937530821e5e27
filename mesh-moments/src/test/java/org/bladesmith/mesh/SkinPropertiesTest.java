package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.mesh.Soup.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.tools.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known bodies, spoiled at random. {@code -Dskins.trials=1000} makes the runs longer, and {@code skins.first} picks others. */
class SkinPropertiesTest {
    private static final int TRIALS = Integer.getInteger("skins.trials", 12);
    private static final int FIRST = Integer.getInteger("skins.first", 0);

    /** Counts the results that miss the true volume by more than they say. */
    private static final class Tally {
        final List<String> wrong = new ArrayList<>();
        final List<String> outside = new ArrayList<>();
        int vague;
        int exact;

        Solid add(String name, Soup soup, double truth) {
            try {
                Solid solid = Solid.open(soup.complex(), Overlaps.UNION);
                vague += solid.uncertainty() > 1.0 / 3 ? 1 : 0;
                SolidAssertions.assertClosed(solid.boundary());
                double error = Math.abs(truth / solid.moments().magnitude() - 1);
                exact += solid.uncertainty() == 0 ? 1 : 0;
                if (error > solid.uncertainty() + 1e-11) {
                    (solid.uncertainty() == 0 ? wrong : outside)
                            .add(name + ": off by " + (float) error + ", said " + (float) solid.uncertainty()
                                    + solid.findings().stream()
                                            .map(f -> f.kind().name().substring(0, 4))
                                            .toList());
                }
                return solid;
            } catch (InvalidMeshException refusal) {
                vague++;
                return null;
            }
        }

        void check(int trials, int mostVague) {
            if (TRIALS > 100) {
                System.out.printf(
                        "%d trials: %d exact, %d refused or over a third, wrong %s, outside %s%n",
                        trials, exact, vague, wrong, outside);
            }
            assertThat(wrong).isEmpty();
            assertThat(outside).hasSizeLessThanOrEqualTo(trials / 100);
            assertThat(vague).isLessThanOrEqualTo(mostVague);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void panelsThatAreShrunkStretchedAndFlippedStillGiveTheirBody(int d) {
        Tally tally = new Tally();
        for (int trial = FIRST; trial < FIRST + TRIALS; trial++) {
            Random random = new Random(1000L * d + 7919L * trial);
            Soup body = body(d, trial % 6, random);
            double change = Math.pow(10, random.nextDouble(-3.5, -1.2)) * (random.nextInt(3) == 0 ? 1 : -1);
            double flipped = random.nextInt(3) / 3.0;
            List<Soup> panels = panels(body, random);
            Soup skin = Soup.of(panels.stream()
                    .map(panel -> scaled(panel, 1 + change).insideOutIf(random.nextDouble() < flipped))
                    .toArray(Soup[]::new));
            String name = "trial " + trial + " shape " + trial % 6 + " in " + panels.size() + " by " + (float) change;
            double truth = Moments.enclosedBy(body.complex()).magnitude();
            Solid solid = tally.add(name, skin, truth);
            if (solid != null && trial % 5 == 0) {
                Solid turned =
                        Solid.open(skin.mapped(turn(d, random)).shuffled(random).complex(), Overlaps.UNION);
                if (Math.abs(turned.moments().magnitude() / solid.moments().magnitude() - 1)
                        > solid.uncertainty() + 1e-11) {
                    tally.outside.add(name + ": turning changed it");
                }
            }
        }
        tally.check(TRIALS, TRIALS / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void defectsMayPileUpWhereBodiesOverlap(int d) {
        Tally tally = new Tally();
        int trials = (d == 2 ? 40 : 8) * TRIALS;
        IntStream.range(FIRST, FIRST + trials).forEach(trial -> pileUp(d, trial, tally));
        // In 2D, one edge is a large part of such small bodies.
        tally.check(trials, d == 2 ? trials / 8 : 0);
    }

    /** In these, the rims of holes look like flipped seams, or what is left of a body like a stray sheet. */
    @Test
    void aTangleIsReadRightOrSaidToBeUncertain() {
        Tally tally = new Tally();
        IntStream.of(7655, 23054, 24323, 34241, 40892).forEach(trial -> pileUp(2, trial, tally));
        IntStream.of(596, 1430, 1813, 2475, 3076, 3659, 3782, 4861).forEach(trial -> pileUp(3, trial, tally));
        assertThat(tally.wrong).isEmpty();
    }

    private static void pileUp(int d, int trial, Tally tally) {
        Random random = new Random(2000L * d + 7919L * trial);
        Set<String> cubes = new HashSet<>();
        List<Soup> boxes = new ArrayList<>();
        for (int box = 2 + random.nextInt(2); box > 0; box--) {
            double[] min = random.ints(d, 0, 2).asDoubleStream().toArray();
            double[] max =
                    Arrays.stream(min).map(x -> x + 1 + random.nextInt(2)).toArray();
            boxes.add(voxels(d, 3, corner -> {
                boolean in = IntStream.range(0, d).allMatch(i -> corner[i] >= min[i] && corner[i] < max[i]);
                return in && (cubes.add(Arrays.toString(corner)) || in);
            }));
        }
        Soup soup = Soup.of(boxes.toArray(Soup[]::new));
        StringBuilder name = new StringBuilder("trial " + trial + " ");
        for (int defect = 1 + trial % 3; defect > 0; defect--) {
            int facet = random.nextInt(soup.size());
            int kind = random.nextInt(4);
            // Two missing edges can take a corner with them, of which the rest says nothing.
            kind = d == 2 && kind == 1 && name.indexOf("M") >= 0 ? 0 : kind;
            name.append("FMRB".charAt(kind));
            soup = kind == 0
                    ? soup.flipped(facet)
                    : kind == 1
                            ? soup.without(facet)
                            : Soup.of(soup, soup.only(facet).insideOutIf(kind == 3));
        }
        soup = (trial % 4 == 0 ? soup.mapped(turn(d, random)) : soup).shuffled(random);
        tally.add(name.toString(), soup, cubes.size());
    }

    /** Each face of a chamfered ring is a short tube with flat rims, which must not be capped across the bore. */
    @ParameterizedTest
    @ValueSource(doubles = {0.995, 0.999, 1.005})
    void theFacesOfARingKeepItsBoreOpen(double factor) {
        double[][] profile = {{4, 0.2}, {4.2, 0}, {6, 0}, {6.2, 0.2}, {6.2, 2}, {6, 2.2}, {4.2, 2.2}, {4, 2}};
        Soup ring = turned(8, (i, axis) -> profile[(int) i][(int) axis]);
        Soup faces = Soup.of(IntStream.range(0, 8)
                .mapToObj(face -> scaled(
                        ring.only(IntStream.range(32 * face, 32 * face + 32).toArray()), factor))
                .toArray(Soup[]::new));
        Solid solid = faces.solid();
        // All faces shrink toward one axis, so across it they are those of a smaller ring.
        double truth = factor * factor * Moments.enclosedBy(ring.complex()).magnitude();
        assertThat(solid.uncertainty())
                .isBetween(Math.abs(truth / solid.moments().magnitude() - 1), 0.1);
    }

    /** The wall of a notch in a thin plate has a rim in three planes, but caps in those would fill the notch. */
    @ParameterizedTest
    @ValueSource(doubles = {0.995, 0.999, 1.001, 1.005})
    void theNotchInAPlateStaysOpen(double factor) {
        double[] outline = {0, 0, 10, 0, 10, 8, 8, 8, 8, 3, 7, 2, 3, 2, 2, 3, 2, 8, 0, 8};
        Soup plate = Soup.of(Soup.walls(0.2, outline).solid().boundary());
        Function<double[][], String> panelOf = facet ->
                normal(facet)[2] == 0 && Stream.of(facet).allMatch(v -> v[0] % 10 != 0) ? "notch" : plane(facet);
        Solid solid = Soup.of(plate.facets().stream().collect(Collectors.groupingBy(panelOf)).values().stream()
                        .map(panel -> scaled(new Soup(panel), factor))
                        .toArray(Soup[]::new))
                .solid();
        assertThat(solid.uncertainty())
                .isBetween(Math.abs(0.2 * 45 / solid.moments().magnitude() - 1), 0.1);
    }

    @Test
    void aSoupOfNeedlesIsNoLessSureThanItsCornersAre() {
        Random random = new Random(5);
        Soup rod = Soup.box(point(3, 0), point(3, 1, 300));
        Solid solid = rod.mapped(v -> Arrays.stream(v)
                        .map(x -> x + random.nextDouble(-1e-3, 1e-3))
                        .toArray())
                .solid();
        assertThat(solid.uncertainty()).isBetween(Math.abs(300 / solid.moments().magnitude() - 1), 0.02);
    }

    static DoubleStream factors() {
        return DoubleStream.of(1.02, 0.98).limit(TRIALS / 12);
    }

    @ParameterizedTest
    @MethodSource("factors")
    void panelsBoundABodyBeyond3DToo(double factor) {
        Soup box = Soup.of(IntStream.range(0, 8)
                .mapToObj(face -> scaled(Soup.face(point(4, 0), point(4, 2), face / 2, face % 2 == 1), factor)
                        .insideOutIf(face % 3 == 0))
                .toArray(Soup[]::new));
        Solid solid = Soup.of(box, Soup.cube(4, 5, 5.1)).solid();
        SolidAssertions.assertClosed(solid.boundary());
        assertThat(solid.uncertainty())
                .isBetween(Math.abs(16.0001 / solid.moments().magnitude() - 1), 0.1);
    }

    /** The outside of some unit cubes of a grid, in unit faces. */
    private static Soup voxels(int d, int side, Predicate<double[]> corners) {
        return withoutPairs(Soup.heap(d, side, corners));
    }

    private static Soup withoutPairs(Soup soup) {
        return new Soup(soup.facets().stream()
                .collect(Collectors.groupingBy(
                        facet -> Arrays.toString(center(new Soup(List.<double[][]>of(facet)))),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(copies -> copies.size() == 1)
                .map(copies -> copies.get(0))
                .toList());
    }

    /** A box, a ball, a cylinder or an ellipse, a ring, a hollow box, or an L. */
    private static Soup body(int d, int shape, Random random) {
        double[] sides = random.doubles(d, 1, 2).toArray();
        Soup soup = switch (shape) {
            case 0 -> voxels(d, 3, corner -> true);
            case 1 -> voxels(d, 4, corner -> true).placed(1, point(d, -2)).mapped(v -> Vectors.normalize(v.clone()));
            case 2 ->
                d == 2
                        ? Soup.crossPolytope(2).halved().halved()
                        : turned(4, (i, axis) -> i == 0 || i == 3 ? (axis == 0 ? 0 : i / 3) : axis == 0 ? 1 : i - 1);
            case 3 ->
                d == 2
                        ? voxels(2, 6, c -> Math.abs(c[0] - 2.5) > 1 || c[1] < 3)
                        : turned(8, (i, axis) -> axis == 0 ? 2 + Math.cos(i * Math.PI / 4) : Math.sin(i * Math.PI / 4));
            case 4 -> voxels(d, 3, corner -> Arrays.stream(corner).anyMatch(x -> x != 1));
            default -> voxels(d, 3, corner -> corner[0] == 0 || corner[1] == 0);
        };
        return soup.mapped(
                v -> IntStream.range(0, d).mapToDouble(i -> v[i] * sides[i]).toArray());
    }

    /** Turns a polygon about the z axis. It is given as the radius (0) and the height (1) of each corner. */
    private static Soup turned(int corners, DoubleBinaryOperator ring) {
        List<double[][]> quads = new ArrayList<>();
        for (int at = 0; at < 16 * corners; at++) {
            double[][] quad = new double[4][];
            for (int i = 0; i < 4; i++) {
                int corner = (at / 16 + i / 2) % corners;
                double angle = (at + (i + 1) / 2 % 2) % 16 * Math.PI / 8;
                double radius = ring.applyAsDouble(corner, 0);
                quad[i] = new double[] {
                    radius * Math.cos(angle),
                    radius * Math.sin(angle),
                    Math.floor(1e9 * ring.applyAsDouble(corner, 1)) / 1e9
                };
            }
            quads.add(quad);
        }
        return new Soup(Soup.polygons(quads).facets().stream()
                .filter(f -> Vectors.norm(normal(f)) > 0)
                .toList());
    }

    /** Cuts a body into the facets that face one way, or into those nearest each of a few. */
    private static List<Soup> panels(Soup body, Random random) {
        List<double[][]> seeds =
                body.shuffled(random).facets().subList(0, Math.min(body.size(), 2 + random.nextInt(12)));
        boolean byFace = random.nextInt(3) == 0;
        return body.facets().stream()
                .collect(Collectors.groupingBy(
                        facet -> byFace
                                ? plane(facet)
                                : ""
                                        + seeds.indexOf(seeds.stream()
                                                .min(Comparator.comparingDouble(seed -> distance(seed, facet)))
                                                .orElseThrow()),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(Soup::new)
                .toList();
    }

    private static String plane(double[][] facet) {
        double[] normal = Vectors.normalize(normal(facet));
        return Arrays.stream(normal).mapToObj(x -> Math.round(1e4 * x) + " ").collect(Collectors.joining())
                + Math.round(1e4 * Vectors.dot(normal, facet[0]));
    }

    private static double[] normal(double[][] facet) {
        double[] edge = Vectors.difference(facet[1], facet[0]);
        return edge.length == 2
                ? new double[] {edge[1], -edge[0]}
                : Vectors.cross(edge, Vectors.difference(facet[2], facet[0]));
    }

    private static double distance(double[][] a, double[][] b) {
        return Vectors.norm(
                Vectors.difference(center(new Soup(List.<double[][]>of(a))), center(new Soup(List.<double[][]>of(b)))));
    }

    private static double[] center(Soup soup) {
        double[] sum = new double[soup.facets().get(0).length];
        soup.facets().stream().flatMap(Stream::of).forEach(v -> Vectors.addTo(sum, 1, v));
        return Arrays.stream(sum).map(x -> x / (sum.length * soup.size())).toArray();
    }

    private static Soup scaled(Soup panel, double factor) {
        return panel.placed(
                factor, Arrays.stream(center(panel)).map(x -> x * (1 - factor)).toArray());
    }

    /** Two reflections. */
    private static UnaryOperator<double[]> turn(int d, Random random) {
        double[][] mirrors = {
            random.doubles(d, -1, 1).toArray(), random.doubles(d, -1, 1).toArray()
        };
        return v -> {
            double[] image = v.clone();
            for (double[] mirror : mirrors) {
                Vectors.addTo(image, -2 * Vectors.dot(image, mirror) / Vectors.dot(mirror, mirror), mirror);
            }
            return image;
        };
    }
}
