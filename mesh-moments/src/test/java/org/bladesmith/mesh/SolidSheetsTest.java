package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.Finding.Kind.SHEET;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.face;
import static org.bladesmith.mesh.Soup.path;
import static org.bladesmith.mesh.Soup.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fins, loose sheets and inner walls. */
class SolidSheetsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aLooseSheetOrAFinIsLeftOut(int d) {
        Soup clean = cube(d, 0, 2);
        Soup sheet = face(point(d, 5), point(d, 60), 0, true).sheared();
        Soup fin = face(point(d, 0, 2, 2), point(d, 2, 2, 3), 0, true);
        for (Soup extra : List.of(
                sheet, fin, fin.insideOut(), Soup.of(fin, fin.insideOut()), Soup.of(sheet, sheet.insideOut()))) {
            Solid solid = assertMended(Soup.of(extra, clean), clean, SHEET);
            assertThat(solid.capCount()).isZero();
            assertThat(solid.boundaryMagnitude()).isCloseTo(d * Math.pow(2, d), within(1e-12));
            assertThat(solid.findings().get(0).message()).contains("sheet").doesNotContain("hole");
        }
        assertMended(Soup.of(fin, clean.insideOut()), clean, INSIDE_OUT, SHEET);
    }

    @Test
    void aBentSheetIsOneToo() {
        Soup clean = cube(3, 0, 2);
        Random random = new Random(1);
        for (int length = 2; length < 9; length++) {
            double[][] strip = new double[length + 2][];
            Arrays.setAll(strip, i -> new double[] {
                i < 2 ? 2 : 1 + i + random.nextDouble(), 2 * (i % 2), i < 2 ? 2 : 2 + random.nextDouble()
            });
            Soup fin = new Soup(IntStream.range(0, length)
                    .mapToObj(i -> new double[][] {strip[i + i % 2], strip[i + 1 - i % 2], strip[i + 2]})
                    .toList());
            assertMended(Soup.of(clean, fin), clean, SHEET);
            assertMended(Soup.of(clean, fin.placed(1, 1)), clean, SHEET);
        }
        assertMended(Soup.of(cube(2, 0, 2), path(2, 2, 3, 3, 4, 2.5, 5, 4)), cube(2, 0, 2), SHEET);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void innerWallsMayCrossAndFaceAnyWay(int d) {
        Soup clean = Soup.heap(d, d == 4 ? 2 : 3, corner -> true).sheared();
        Solid solid = assertSameBody(clean.shuffled(new Random(d)).thinned(), clean);
        assertThat(solid.findings()).extracting(Finding::kind).containsOnly(SHEET);
        assertThat(solid.bodies()).hasSize(1);
    }

    /** A double hull, whose frame reaches from the outer skin to the inner one all round. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRibDoesNotTakeTheCavityThatItHolds(int d) {
        Soup clean =
                Soup.of(crossPolytope(d).placed(3), crossPolytope(d).placed(2).insideOut());
        double[][] waist = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {1, 0, 0}};
        Soup rib = d == 2
                ? Soup.of(path(2, 0, 3, 0), path(-2, 0, -3, 0))
                : Soup.polygons(IntStream.range(0, 4)
                        .mapToObj(i -> IntStream.range(0, 4)
                                .mapToObj(j -> Arrays.stream(waist[i + j / 2])
                                        .map(x -> x * (2 + (j + 1) / 2 % 2))
                                        .toArray())
                                .toArray(double[][]::new))
                        .toList());
        for (Soup wall : List.of(rib, rib.insideOut())) {
            assertSameBody(Soup.of(wall, clean), clean);
            assertSameBody(Soup.of(wall, clean.insideOut()), clean);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aMirroredHalfMayShareItsWall(int d) {
        Soup half = cube(d, 0, 1).without(v -> v[0] == 1);
        Soup wall = face(point(d, 0), point(d, 1), 0, true);
        Soup other = cube(d, 0, 1).placed(1, 1).without(v -> v[0] == 1);
        assertSameBody(Soup.of(half, wall, other.insideOut()), Soup.of(half, other));
    }

    @Test
    void anInnerWallMayBeCurved() {
        Soup clean = crossPolytope(3).placed(2);
        Soup tent = clean.only(0, 1, 2, 3).mapped(v -> new double[] {v[0], v[1], v[2] / 2});
        for (Soup wall : List.of(tent, tent.insideOut())) {
            assertMended(Soup.of(wall, clean), clean, SHEET);
            assertMended(Soup.of(wall, clean.insideOut()), clean, INSIDE_OUT, SHEET);
        }
    }

    @Test
    void aFlangeAllRoundIsAFin() {
        Soup clean = crossPolytope(3);
        double[][] waist = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {1, 0, 0}};
        Soup flange = Soup.polygons(IntStream.range(0, 4)
                .mapToObj(i -> new double[][] {
                    waist[i],
                    {3 * waist[i][0], 3 * waist[i][1], 0},
                    {3 * waist[i + 1][0], 3 * waist[i + 1][1], 0},
                    waist[i + 1]
                })
                .toList());
        assertMended(Soup.of(flange, clean), clean, SHEET);
        assertMended(Soup.of(flange.insideOut(), clean), clean, SHEET);
    }

    @Test
    void aWallBesideAVoidDoesNotTakeTheVoidWithIt() {
        Soup clean = Soup.heap(2, 4, c -> c[0] != c[1] || c[0] == 0 || c[0] == 3);
        Soup spoiled = clean.without(IntStream.range(0, clean.size())
                .filter(i -> Arrays.deepEquals(clean.facets().get(i), new double[][] {{1, 0}, {1, 1}}))
                .toArray());
        assertMended(spoiled, clean, SHEET);
    }
}
