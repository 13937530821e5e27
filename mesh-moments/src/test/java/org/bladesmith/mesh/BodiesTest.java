package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BodiesTest {
    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void eachPieceIsMeasuredOnItsOwn(int d, int k) {
        Complex separate = Samples.cells(new Random(11), d, k, 2);
        List<Complex> bodies = soup(Samples.subdivided(separate)).bodies();
        assertThat(bodies).hasSize(2);
        for (int i = 0; i < 2; i++) {
            Reference.ofCells(Samples.slice(separate, i, i + 1)).check(Moments.of(bodies.get(i)), 1e-13);
        }
    }

    @Test
    void aLaterCellJoinsEarlierOnesAndUnusedVerticesAreDropped() {
        Complex edges = Complex.of(1, 1, new double[] {9, 0, 1, 2, 3, 7, 8}, new int[] {1, 2, 5, 6, 3, 4, 2, 3});
        List<Complex> bodies = edges.bodies();
        assertThat(bodies)
                .extracting(Complex::coordinates)
                .containsExactly(new double[] {0, 1, 2, 3}, new double[] {7, 8});
        assertThat(bodies.get(0).indices()).containsExactly(0, 1, 2, 3, 1, 2);
    }

    @Test
    void aSoupIsConnectedByPosition() {
        Complex soup = soup(Samples.crossPolytope(3));
        assertThat(soup.bodies()).hasSize(1);
        assertThat(soup.boundary().cellCount()).isZero();
    }

    @Test
    void nothingHasNoBodiesAndNoBoundary() {
        Complex nothing = Complex.of(3, 3, new double[0], new int[0]);
        assertThat(nothing.bodies()).isEmpty();
        assertThat(nothing.boundary().cellCount()).isZero();
    }

    private static Complex soup(Complex complex) {
        int d = complex.dimension();
        int[] indices = complex.indices();
        double[] coordinates = new double[indices.length * d];
        Arrays.setAll(coordinates, i -> complex.coordinate(indices[i / d], i % d));
        return Complex.of(
                d,
                complex.cellDimension(),
                coordinates,
                IntStream.range(0, indices.length).toArray());
    }
}
