package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.TankShapes.axis;
import static org.bladesmith.mesh.TankShapes.cubes;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a walled vessel holds. */
class VesselTest {
    private static Soup box(double... corners) {
        return Soup.box(Arrays.copyOf(corners, 3), Arrays.copyOfRange(corners, 3, 6));
    }

    /** A cube of 8 inside, with walls of 1. */
    private static Soup cup() {
        return Soup.of(box(0, 0, 0, 10, 10, 9), box(1, 1, 1, 9, 9, 9).insideOut());
    }

    private static double holds(Soup vessel, double... up) {
        return Solid.of(vessel.complex())
                .inside(up)
                .map(held -> held.moments().magnitude())
                .orElse(0.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCupIsFilledToItsBrim(int d) {
        int[] counts = new int[d];
        Arrays.fill(counts, 4);
        Complex walls =
                cubes(counts, c -> c[d - 1] == 0 || Arrays.stream(c, 0, d - 1).anyMatch(x -> x % 3 == 0));
        Tank tank = Tank.of(Solid.of(walls.boundary()).inside(axis(d, d - 1)).orElseThrow());
        double floor = Math.pow(2, d - 1);
        assertThat(tank.capacity()).isCloseTo(3 * floor, within(1e-12));
        Fluid full = tank.atFill(axis(d, d - 1), 1);
        assertThat(full.level()).isEqualTo(4);
        assertThat(full.freeSurfaceArea()).isCloseTo(floor, within(1e-12));
        assertThat(full.wettedArea()).isCloseTo(floor + 3 * (d - 1) * floor, within(1e-12));
        assertThat(full.findings()).isEmpty();
        assertThat(tank.volumeAt(axis(d, d - 1), 2.5)).isCloseTo(1.5 * floor, within(1e-12));
    }

    @Test
    void aTiltedCupSpillsAndAnUpturnedOneHoldsNothing() {
        assertThat(holds(cup(), 0, 1, 2)).isCloseTo(512 - 8 * 8 * 4 / 2.0, within(1e-11));
        assertThat(holds(cup(), 0, 1, 1)).isCloseTo(256, within(1e-11));
        assertThat(holds(cup(), 0, 1, 0)).isZero();
        assertThat(holds(cup(), 0, 0, -1)).isZero();
    }

    @Test
    void whatStandsOrHangsInTheFluidTakesItsRoom() {
        assertThat(holds(Soup.of(cup(), box(4, 4, 2, 5, 5, 20)), 0, 0, 1)).isCloseTo(512 - 7, within(1e-11));
        for (double rim : new double[] {7, 12}) {
            Soup inner =
                    Soup.of(box(3, 3, 2, 7, 7, rim), box(4, 4, 3, 6, 6, rim).insideOut());
            double walls = 16 + 12 * (Math.min(rim, 9) - 3);
            assertThat(holds(Soup.of(cup(), inner), 0, 0, 1))
                    .isCloseTo(512 - walls + 4 * Math.max(0, rim - 9), within(1e-11));
        }
    }

    @Test
    void aCavityHoldsAsMuchAtAnyAttitude() {
        Soup can = Soup.of(box(0, 0, 0, 10, 10, 10), box(1, 1, 1, 9, 9, 9).insideOut(), box(3, 3, 3, 5, 5, 5));
        assertThat(holds(can, 0, 0, 1)).isCloseTo(504, within(1e-11));
        assertThat(holds(can, 3, -1, -2)).isCloseTo(504, within(1e-11));
    }

    @Test
    void aRandomLandscapeHoldsWhatAFloodLeavesBehind() {
        Random random = new Random(3);
        int n = 7;
        for (int trial = 0; trial < 20; trial++) {
            // Each column overlaps the next, so that no two basins touch only along an edge.
            int[] heights = random.ints((long) n * n, 1, 6).toArray();
            int[][] ground = new int[2 * n + 1][2 * n + 1];
            for (int at = 0; at < n * n * 9; at++) {
                int x = at / 9 / n * 2 + at % 3;
                int y = at / 9 % n * 2 + at % 9 / 3;
                ground[x][y] = Math.max(ground[x][y], heights[at / 9]);
            }
            Complex land = cubes(new int[] {ground.length, ground.length, 5}, c -> c[2] < ground[c[0]][c[1]])
                    .boundary();
            Multivector motor = trial % 2 == 0
                    ? Samples.motor(random, 3)
                    : Algebra.of(3, 0, 1).scalar(1);
            double[] up = Formulas.coordinates(motor.apply(motor.algebra().direction(0, 0, 1)), 1);
            assertThat(holds(Soup.of(land.moved(motor)), up)).isCloseTo(trapped(ground), within(1e-9));
        }
    }

    /** Counts, layer by layer, the empty cells from which water cannot run off the edge. */
    private static int trapped(int[][] ground) {
        int size = ground.length;
        int trapped = 0;
        for (int layer = 0; layer < 5; layer++) {
            Set<List<Integer>> drained = new HashSet<>();
            Deque<List<Integer>> next = new ArrayDeque<>(List.of(List.of(-1, -1)));
            while (!next.isEmpty()) {
                int x = next.peek().get(0);
                int y = next.remove().get(1);
                boolean outside = x < 0 || y < 0 || x >= size || y >= size;
                if (Math.min(x, y) >= -1
                        && Math.max(x, y) <= size
                        && (outside || ground[x][y] <= layer)
                        && drained.add(List.of(x, y))) {
                    next.addAll(List.of(List.of(x + 1, y), List.of(x - 1, y), List.of(x, y + 1), List.of(x, y - 1)));
                }
            }
            for (int at = 0; at < size * size; at++) {
                trapped += ground[at / size][at % size] <= layer && !drained.contains(List.of(at / size, at % size))
                        ? 1
                        : 0;
            }
        }
        return trapped;
    }
}
