package org.bladesmith.mesh.solid.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.cells.Facets;
import org.junit.jupiter.api.Test;

class TriangulationTest {
    /** The outlines of random squares of a grid have islands, touch at corners, and have many corners in line. */
    @Test
    void theTrianglesTileRandomSquaresOfAGrid() {
        Random random = new Random(3);
        int side = 9;
        for (int trial = 0; trial < 200; trial++) {
            double shear = trial % 2 * 0.37;
            double[] xy = new double[2 * side * side];
            Arrays.setAll(
                    xy,
                    at -> at % 2 == 0
                            ? at / 2 % side + shear * Math.floorDiv(at, 2 * side)
                            : Math.floorDiv(at, 2 * side));
            int[] squares = IntStream.range(0, side * (side - 1))
                    .filter(v -> v % side < side - 1 && random.nextDouble() < 0.7)
                    .flatMap(v -> IntStream.of(v, v + 1, v + side + 1, v, v + side + 1, v + side))
                    .toArray();
            Complex outline = Complex.of(2, 2, xy, squares).boundary();
            int[] triangles = Objects.requireNonNull(Triangulation.of(new Facets(2, xy, outline.indices())));
            Complex tiles = Complex.of(2, 2, xy, triangles);
            assertThat(Moments.of(tiles).magnitude()).isCloseTo(squares.length / 6.0, within(1e-12));
            assertThat(tiles.boundary().cellCount()).isEqualTo(outline.cellCount());
        }
    }

    @Test
    void edgesThatCrossAreRefused() {
        Complex bowTie = Complex.polygon(0, 0, 4, 3, 4, 0, 0, 2);
        assertThat(Triangulation.of(new Facets(2, bowTie.coordinates(), bowTie.indices())))
                .isNull();
    }
}
