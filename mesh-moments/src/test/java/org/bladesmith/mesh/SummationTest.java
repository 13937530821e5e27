package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.mesh.sum.CellSums;
import org.junit.jupiter.api.Test;

class SummationTest {
    /** Edges of a polygon: several chunks, and a last block that is not full. */
    private static final Complex POLYGON = Samples.star(new Random(5), 50_001, 1e-4);

    @Test
    void anyPoolGivesTheSameBits() {
        Moments inside = Moments.enclosedBy(POLYGON);
        Moments outline = Moments.of(POLYGON);
        assertThat(Moments.enclosedBy(POLYGON, ForkJoinPool.commonPool())).isEqualTo(inside);
        for (int threads : new int[] {1, 2, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                assertThat(Moments.enclosedBy(POLYGON, pool)).isEqualTo(inside);
                assertThat(Moments.of(POLYGON, pool)).isEqualTo(outline);
                assertThat(pool.submit(() -> Moments.of(POLYGON, pool)).join()).isEqualTo(outline);
            } finally {
                pool.shutdown();
            }
        }
    }

    @Test
    void manyCellsAgreeWithExactArithmetic() {
        Reference.inside(POLYGON).check(Moments.enclosedBy(POLYGON), 1e-14);
    }

    @Test
    void equalTermsDoNotDrift() {
        int cells = 10_000_000;
        SumKernel tenth = new SumKernel(1, 1, 0, 1) {
            @Override
            protected void each(
                    Job job,
                    double[] shared,
                    double[] x,
                    int[] indices,
                    int from,
                    int to,
                    double[] totals,
                    double[][] none) {
                for (int cell = from; cell < to; cell++) {
                    totals[0] += 0.1;
                }
            }
        };
        Complex points = Complex.wrap(1, 0, new double[1], new int[cells]);
        assertThat(CellSums.sum(tenth, new double[0], points.cells, null)[0]).isCloseTo(1e6, withinPercentage(3e-12));
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        SumKernel failing = new SumKernel(2, 2, 0, 1) {
            @Override
            protected void each(
                    Job job,
                    double[] shared,
                    double[] x,
                    int[] indices,
                    int from,
                    int to,
                    double[] totals,
                    double[][] none) {
                if (to == POLYGON.cellCount()) {
                    throw new ArithmeticException("the last block");
                }
            }
        };
        assertThatThrownBy(() -> CellSums.sum(failing, new double[0], POLYGON.cells, ForkJoinPool.commonPool()))
                .hasMessage("the last block");
    }
}
