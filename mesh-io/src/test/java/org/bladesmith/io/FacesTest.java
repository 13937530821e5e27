package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.Test;

/** Polygon faces, against the shoelace formula. */
class FacesTest {
    /** Reads a polygon of the plane z = x, where areas are √2 times those in plan. */
    private static Model face(List<double[]> corners) throws IOException {
        StringBuilder file = new StringBuilder();
        corners.forEach(p -> file.append("v " + p[0] + " " + p[1] + " " + p[0] + "\n"));
        file.append("f");
        for (int i = 1; i <= corners.size(); i++) {
            file.append(" ").append(i);
        }
        return read("a.obj", file.toString());
    }

    private static void assertTiled(List<double[]> corners) throws IOException {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            double[] next = corners.get((i + 1) % corners.size());
            twice += corners.get(i)[0] * next[1] - corners.get(i)[1] * next[0];
        }
        double area = Math.abs(twice) / Math.sqrt(2);
        Model model = face(corners);
        assertThat(Moments.of(model.complex()).magnitude()).isCloseTo(area, within(1e-11 * area));
        assertThat(sidesKept(model.complex())).isEqualTo(corners.size());
        assertThat(model.warnings()).isEmpty();
    }

    /** Counts the triangles' edges that run from a corner of the polygon to the next. */
    private static int sidesKept(Complex tiles) {
        int sides = 0;
        for (int i = 0; i < 3 * tiles.cellCount(); i++) {
            int next = (tiles.index(i / 3, i % 3) + 1) % tiles.vertexCount();
            sides += tiles.index(i / 3, (i + 1) % 3) == next ? 1 : 0;
        }
        return sides;
    }

    private static List<double[]> corners(double... xy) {
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            corners.add(new double[] {xy[i], xy[i + 1]});
        }
        return corners;
    }

    private static void assertTiledFromEveryCorner(List<double[]> corners) throws IOException {
        for (int turn = 0; turn < 2 * corners.size(); turn++) {
            Collections.rotate(corners, 1);
            if (turn == corners.size()) {
                Collections.reverse(corners);
            }
            assertTiled(corners);
        }
    }

    @Test
    void aConvexFaceIsAFanFromItsFirstVertex() throws IOException {
        Model warped = read("a.obj", "v 0 0 0\nv 2 0 0.5\nv 2 2 0\nv 1 3 0.5\nv 0 2 0\nf 2 3 4 5 1");
        assertThat(warped.complex().indices()).containsExactly(1, 2, 3, 1, 3, 4, 1, 4, 0);
    }

    @Test
    void slitsToHolesRepeatedCornersAndSpikes() throws IOException {
        assertTiledFromEveryCorner(corners(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1));
        assertTiledFromEveryCorner(corners(
                0, 0, 9, 0, 9, 2, 8, 2, 7, 1, 6, 2, 4, 2, 3, 1, 2, 2, 3, 3, 4, 2, 6, 2, 7, 3, 8, 2, 9, 2, 9, 4, 0, 4));
        assertTiledFromEveryCorner(corners(0, 0, 3, 0, 3, 0, 3, 3, 2, 1, 2, 1, 1, 1, 0, 3, 0, 5, 0, 3, 0, 1));
        assertTiledFromEveryCorner(corners(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 1));
    }

    @Test
    void randomStarsAndSkylines() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            assertTiled(star(4 + random.nextInt(40), random));
            assertTiled(skyline(2 + random.nextInt(20), random));
        }
    }

    @Test
    void largeFacesStayWithinTheBudget() throws IOException {
        assertTiled(star(20_000, new Random(3)));
        assertTiled(skyline(20_000, new Random(4)));
        List<double[]> spiral = new ArrayList<>();
        for (int i = -20_000; i < 20_000; i++) {
            double angle = 0.01 * Math.abs(i + 0.5);
            double radius = angle + (i < 0 ? 1 : 4);
            spiral.add(new double[] {radius * Math.cos(angle), radius * Math.sin(angle)});
        }
        assertTiled(spiral);
    }

    @Test
    void aFaceThatCrossesItselfIsReported() throws IOException {
        assertThat(face(corners(0, 0, 4, 3, 4, 0, 0, 1)).warnings())
                .singleElement()
                .asString()
                .contains("crosses");
    }

    private static List<double[]> star(int count, Random random) {
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double radius = 0.1 + random.nextDouble();
            double angle = 2 * Math.PI * i / count;
            corners.add(new double[] {radius * Math.cos(angle), radius * Math.sin(angle)});
        }
        return corners;
    }

    /** Columns of a few whole heights, so that many corners are collinear or repeated. */
    private static List<double[]> skyline(int columns, Random random) {
        List<double[]> corners = corners(columns, 0, 0, 0);
        for (int x = 0; x < columns; x++) {
            int height = 1 + random.nextInt(4);
            corners.addAll(corners(x, height, x + 1, height));
        }
        return corners;
    }
}
