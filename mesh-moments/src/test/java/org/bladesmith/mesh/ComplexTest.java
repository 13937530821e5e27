package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexTest {
    @Test
    void aPolygonClosesOnItsFirstCorner() {
        assertThat(Complex.polygon(0, 0, 4, 0, 0, 3).indices()).containsExactly(0, 1, 1, 2, 2, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Complex.polygon(0, 0, 4, 0, 0))
                .withMessage("5 coordinates do not make vertices of 2 each");
    }

    @Test
    void theBoxHoldsJustTheVerticesThatCellsUse() {
        Random random = new Random(13);
        double[] coordinates = random.doubles(3 * 1000, -5, 7).toArray();
        int[] indices = random.ints(600, 0, 1000).toArray();
        Complex complex = Complex.of(3, 2, coordinates, indices);
        for (int axis = 0; axis < 3; axis++) {
            int offset = axis;
            double[] used = IntStream.of(indices)
                    .mapToDouble(vertex -> coordinates[3 * vertex + offset])
                    .sorted()
                    .toArray();
            assertThat(complex.cells.min[axis]).isEqualTo(used[0]);
            assertThat(complex.cells.max[axis]).isEqualTo(used[used.length - 1]);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aCoordinateThatIsNotFiniteIsRefusedEvenIfUnused(double bad) {
        for (int vertex : new int[] {0, 1, 999}) {
            double[] coordinates = new double[2 * 1000];
            coordinates[2 * vertex + 1] = bad;
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Complex.of(2, 1, coordinates, new int[] {1, 2}))
                    .withMessage("vertex " + vertex + " has a coordinate that is not finite: " + bad);
        }
    }

    @Test
    void aWrongShapeOrIndexIsNamed() {
        double[] x = new double[6];
        assertThatThrownBy(() -> Complex.of(2, 1, x, new int[] {0, 1, 1, 3}))
                .hasMessageContaining("cell 1 uses vertex 3");
        assertThatThrownBy(() -> Complex.of(2, 1, x, new int[] {-1, 1})).hasMessageContaining("cell 0 uses vertex -1");
        assertThatThrownBy(() -> Complex.of(2, 1, x, new int[3])).hasMessageContaining("3 indices");
        assertThatThrownBy(() -> Complex.of(4, 1, x, new int[2])).hasMessageContaining("6 coordinates");
        assertThatThrownBy(() -> Complex.of(2, 3, x, new int[4])).hasMessageContaining("from 0 to 2");
        assertThatThrownBy(() -> Complex.of(0, 0, x, new int[1])).hasMessageContaining("from 1 to 12");
    }

    @Test
    void arraysGoInAndOutAsCopies() {
        double[] coordinates = {1, 2};
        int[] indices = {0, 1};
        Complex edge = Complex.of(1, 1, coordinates, indices);
        coordinates[0] = 9;
        indices[0] = 1;
        edge.coordinates()[1] = 9;
        edge.indices()[1] = 0;
        assertThat(edge.coordinates()).containsExactly(1, 2);
        assertThat(edge.indices()).containsExactly(0, 1);
    }
}
