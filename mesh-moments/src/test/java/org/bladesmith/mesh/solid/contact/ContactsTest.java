package org.bladesmith.mesh.solid.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.BoxTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Charts, the sieve and the hulls must hide no pair that a plain search by boxes finds. */
class ContactsTest {
    private interface Envelope {
        double[] at(double u, double v);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 2));
    }

    /** The tube winds round three times, so its charts lie over themselves, and its turns run into each other. */
    @ParameterizedTest
    @MethodSource("seeds")
    void inACoil(int seed) {
        Random random = new Random(seed);
        double pitch = 0.35 + 0.15 * random.nextDouble();
        assertComplete(torus(240, 10, (u, v) -> {
            double radius = 5 + Math.cos(v) + pitch * Math.cos(u);
            return new double[] {
                radius * Math.cos(3 * u),
                radius * Math.sin(3 * u),
                Math.sin(v) + pitch * Math.sin(u) + 0.02 * random.nextGaussian()
            };
        }));
    }

    /** Every facet is long and thin, and the section crosses itself. */
    @ParameterizedTest
    @MethodSource("seeds")
    void amongNeedlesThatLieAskew(int seed) {
        Random random = new Random(seed);
        double[][] section = {{1, 0}, {3, 4}, {3, 0}, {1, 5}};
        assertComplete(torus(80, 4, (u, v) -> {
            double[] point = section[(int) Math.round(v / (Math.PI / 2))];
            double x = point[0] * Math.cos(u + 0.01 * random.nextGaussian());
            double y = point[0] * Math.sin(u);
            return new double[] {
                2 * x + 3 * y + 6 * point[1], 3 * x - 6 * y + 2 * point[1], 6 * x + 2 * y - 3 * point[1]
            };
        }));
    }

    /** Two fans on a rim that loops, so that facets with a common hub pass through each other. */
    @ParameterizedTest
    @MethodSource("seeds")
    void inFansThatCrossThemselves(int seed) {
        Random random = new Random(seed);
        int sides = 200;
        double[] coordinates = new double[3 * sides + 6];
        int[] indices = new int[6 * sides];
        for (int i = 0; i < sides; i++) {
            double u = 2 * Math.PI * i / sides;
            coordinates[3 * i] = Math.cos(u) + 0.4 * Math.cos(7 * u) + 0.003 * random.nextGaussian();
            coordinates[3 * i + 1] = Math.sin(u) + 0.4 * Math.sin(7 * u);
            int next = (i + 1) % sides;
            System.arraycopy(new int[] {sides, i, next, sides + 1, next, i}, 0, indices, 6 * i, 6);
        }
        coordinates[3 * sides + 2] = 2;
        coordinates[3 * sides + 5] = -1;
        assertComplete(new Cells(3, 2, coordinates, indices));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inARingThatWanders(int seed) {
        Random random = new Random(seed);
        int count = 5000;
        double[] coordinates = new double[2 * count];
        for (int i = 2; i < coordinates.length; i++) {
            coordinates[i] = coordinates[i - 2] + (i % 2 == 0 ? 0.4 : 0) + random.nextGaussian();
        }
        assertComplete(new Cells(
                2,
                1,
                coordinates,
                IntStream.range(1, 2 * count + 1).map(i -> i / 2 % count).toArray()));
    }

    private static Cells torus(int around, int across, Envelope surface) {
        double[] coordinates = new double[3 * around * across];
        int[] indices = new int[6 * around * across];
        for (int a = 0; a < around * across; a++) {
            int i = a / across;
            int j = a % across;
            System.arraycopy(surface.at(2 * Math.PI * i / around, 2 * Math.PI * j / across), 0, coordinates, 3 * a, 3);
            int b = (i + 1) % around * across + j;
            int c = b - j + (j + 1) % across;
            System.arraycopy(new int[] {a, b, c, a, c, a - j + (j + 1) % across}, 0, indices, 6 * a, 6);
        }
        return new Cells(3, 2, coordinates, indices);
    }

    private static void assertComplete(Cells cells) {
        ExactFacets mesh = ExactFacets.of(cells);
        Budget budget = new Budget(cells.count);
        Contacts contacts = Contacts.find(
                new Charts(mesh, new int[] {0, cells.count}, shell -> false, budget), 0, mesh::meet, budget);
        List<String> found = new ArrayList<>();
        for (int facet : contacts.touched()) {
            IntStream.of(contacts.partners(facet)).forEach(other -> found.add(facet + "-" + other));
        }

        int d = cells.d;
        double[] boxes = BoxTree.boxesOf(d, cells.coordinates, cells.indices, d);
        BoxTree tree = new BoxTree(d, boxes);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < cells.count; i++) {
            int facet = i;
            double[] min = Arrays.copyOfRange(boxes, 2 * d * i, 2 * d * i + d);
            double[] max = Arrays.copyOfRange(boxes, 2 * d * i + d, 2 * d * i + 2 * d);
            IntStream.of(tree.meeting(min, max))
                    .sorted()
                    .filter(other -> other != facet && mesh.meet(facet, other))
                    .forEach(other -> expected.add(facet + "-" + other));
        }
        assertThat(found).isNotEmpty().isEqualTo(expected);
    }
}
