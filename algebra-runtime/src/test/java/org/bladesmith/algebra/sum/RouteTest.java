package org.bladesmith.algebra.sum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bladesmith.algebra.support.RowLoop.CELLS;
import static org.bladesmith.algebra.support.RowLoop.ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
    /** Few vertices make neighbours, repeated cells and faces that many cells share; many make a soup. */
    @ParameterizedTest
    @CsvSource({"2, 512, 40", "3, 9000, 12", "3, 8200, 2000000000", "4, 1000, 9", "5, 700, 3", "9, 640, 11"})
    void anyCellsAreVisitedOnceAndKeepTheirOrientation(int corners, int cells, int vertices) {
        int[] indices =
                new Random(cells).ints((long) corners * cells, 0, vertices).toArray();
        assertVisitsAll(corners, indices);
    }

    @Test
    void aGridCostsLittleMoreThanOneVertexForEachTriangle() {
        int n = 100;
        int[] indices = IntStream.range(0, n * n)
                .map(i -> i / n * (n + 1) + i % n)
                .flatMap(a -> IntStream.of(a, a + n + 1, a + n + 2, a, a + n + 2, a + 1))
                .toArray();
        assertThat(fetches(assertVisitsAll(3, indices))).isLessThan(1.15);
    }

    @Test
    void soDoesAPolygonInEitherDirection() {
        for (int turn = 0; turn < 2; turn++) {
            int shift = turn;
            int[] indices = IntStream.range(0, 2 * 20_000)
                    .map(i -> (i / 2 + (i + shift) % 2) % 20_000)
                    .toArray();
            assertThat(fetches(assertVisitsAll(2, indices))).isLessThan(1.05);
        }
    }

    @Test
    void aNegativeIndexIsNamed() {
        int[] indices = new int[3000];
        indices[301] = -4;
        assertThatThrownBy(() -> Indices.of(3, indices).laidOut())
                .hasMessage("cell 100 uses vertex -4, but vertices are numbered from 0");
    }

    private static double fetches(Route route) {
        double dense = route.steps() * CELLS;
        return (dense + (route.moves().length - dense) / 2) / dense;
    }

    private static Route assertVisitsAll(int corners, int[] indices) {
        Route route = new RouteBuilder(corners, indices).build();
        List<String> visited = cells(corners, route.rest());
        int[] rows = new int[corners * ROW];
        for (int step = 0; step < route.steps(); step++) {
            if (step % Route.STEPS == 0) {
                Arrays.fill(rows, -1);
            }
            int from = route.starts()[step];
            System.arraycopy(route.moves(), from, rows, Route.corner(step % Route.STEPS, corners) * ROW, CELLS);
            for (int i = from + CELLS; i < route.starts()[step + 1]; i += 2) {
                rows[route.moves()[i + 1]] = route.moves()[i];
            }
            for (int column = 0; column < CELLS; column++) {
                int at = column;
                visited.add(oriented(
                        IntStream.range(0, corners).map(c -> rows[c * ROW + at]).toArray(), step % 2));
            }
        }
        assertThat(visited.stream().sorted().toList())
                .isEqualTo(cells(corners, indices).stream().sorted().toList());
        return route;
    }

    private static List<String> cells(int corners, int[] indices) {
        List<String> cells = new ArrayList<>();
        for (int at = 0; at < indices.length; at += corners) {
            cells.add(oriented(Arrays.copyOfRange(indices, at, at + corners), 0));
        }
        return cells;
    }

    /** Returns a cell's sorted vertices and its sign. One with a repeated vertex has no sign. */
    private static String oriented(int[] cell, int exchanges) {
        boolean repeats = false;
        for (int i = 0; i < cell.length; i++) {
            for (int j = 0; j < i; j++) {
                exchanges += cell[j] > cell[i] ? 1 : 0;
                repeats |= cell[j] == cell[i];
            }
        }
        return Arrays.toString(Arrays.stream(cell).sorted().toArray()) + (repeats ? 0 : exchanges % 2);
    }
}
