package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.sum.CellSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentAccumulatorTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void cellsOneByOne(int d, int k) {
        Complex cells = Samples.placed(Samples.cells(random, d, k, 3), 1, 1e9);
        Reference.ofCells(cells).check(dealt(cells, 2).moments(), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aBoundaryDealtOutAtRandomMergesIntoItsBody(int d) {
        Complex lump = Samples.placed(Samples.lump(random, d), 1e-3, 5e6);
        MomentAccumulator merged = dealt(lump, 5);
        Reference.inside(lump).check(merged.enclosed(), 1e-13);
        assertThat(merged.gapMagnitude()).isLessThan(1e-14 * merged.moments().magnitude());
    }

    @Test
    void aLongStreamStaysAccurateAndCanBeReadOnTheWay() {
        Complex polygon = Samples.placed(Samples.star(random, 7 * CellSums.BLOCK + 5, 1e-3), 1, 4e6);
        MomentAccumulator stream = dealt(Samples.slice(polygon, 0, 5000), 1);
        assertThat(stream.gapMagnitude())
                .isCloseTo(Carriers.gapMagnitude(Samples.slice(polygon, 0, 5000)), within(1e-13));
        stream.add(Samples.slice(polygon, 5000, polygon.cellCount()));
        Reference.inside(polygon).check(stream.enclosed(), 1e-13);
        Reference.of(Moments.of(polygon)).check(stream.moments(), 1e-13);
    }

    @Test
    void twoBodiesFarApart() {
        Complex polygon = Samples.star(random, CellSums.BLOCK + 300, 1e-3);
        Complex both = Samples.union(polygon, Samples.placed(polygon, 1, 1.5e5));
        Reference exact = Reference.inside(both);
        exact.check(dealt(both, 1).enclosed(), 1e-10);
        exact.check(dealt(both, 3).enclosed(), 1e-10);
    }

    @Test
    void nothingIsEmpty() {
        MomentAccumulator nothing = new MomentAccumulator(3, 2).merge(new MomentAccumulator(3, 2));
        assertThat(nothing.moments().isEmpty()).isTrue();
        assertThat(nothing.enclosed().isEmpty()).isTrue();
    }

    @Test
    void aRefusedCellLeavesTheSumsAlone() {
        MomentAccumulator edges = new MomentAccumulator(3, 1).add(0, 0, 0, 3, 4, 0);
        assertThatIllegalArgumentException().isThrownBy(() -> edges.add(0, 0, 0, 1, 1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> edges.add(1, 2, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> edges.add(Samples.crossPolytope(3)));
        assertThatIllegalArgumentException().isThrownBy(() -> edges.merge(new MomentAccumulator(2, 1)));
        assertThatIllegalStateException().isThrownBy(edges::enclosed);
        assertThat(edges.moments().magnitude()).isEqualTo(5);
    }

    /** Deals the cells out to workers, whose results travel as bytes. */
    private MomentAccumulator dealt(Complex complex, int count) {
        int d = complex.dimension();
        int k = complex.cellDimension();
        List<MomentAccumulator> workers =
                Stream.generate(() -> new MomentAccumulator(d, k)).limit(count).toList();
        double[] coordinates = new double[d * (k + 1)];
        IntStream.range(0, complex.cellCount()).forEach(cell -> {
            Arrays.setAll(coordinates, i -> complex.coordinate(complex.index(cell, i / d), i % d));
            workers.get(random.nextInt(count)).add(coordinates);
        });
        return workers.stream()
                .map(worker -> MomentAccumulator.fromBytes(worker.toBytes()))
                .reduce(MomentAccumulator::merge)
                .orElseThrow();
    }
}
