package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.FLIPPED_FACETS;
import static org.bladesmith.mesh.Finding.Kind.HOLE;
import static org.bladesmith.mesh.Finding.Kind.TOO_OPEN;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.box;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Openings in 3D: with islands, in several planes, bent, and cracks. */
class SolidOpeningsTest {
    private static void assertCapsDoNotOverlap(Solid solid) {
        assertThat(Moments.of(solid.boundary()).magnitude()).isCloseTo(solid.boundaryMagnitude(), within(1e-10));
        assertThat(solid.findings()).noneMatch(Finding::isEstimate);
    }

    @Test
    void aMissingFaceMayBeConcaveAndHaveIslands() {
        Soup outer = Soup.walls(1, 0, 0, 9, 0, 9, 9, 6, 9, 6, 3, 3, 3, 3, 9, 0, 9, 0, 0);
        Soup bore = Soup.walls(1, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1);
        Soup plate = Soup.of(outer, bore, bore.placed(1, 6, 5), bore.placed(1, 3));
        for (Soup soup : List.of(plate, plate.sheared(), plate.insideOut(), plate.placed(1, 1e6, 1e6))) {
            Solid solid = Solid.of(soup.complex(), Overlaps.SUM);
            assertThat(solid.moments().magnitude()).isCloseTo(60, within(1e-12));
            assertThat(solid.findings())
                    .filteredOn(finding -> finding.kind() == HOLE)
                    .hasSize(2);
            assertThat(solid.bodies()).hasSize(1);
            assertCapsDoNotOverlap(solid);
            SolidAssertions.assertClosed(solid.boundary());
        }
    }

    @Test
    void aBossStandsOnItsMissingRing() {
        Soup base = box(point(3, 0), point(3, 1, 8, 8));
        Soup boss = box(point(3, 1, 2, 3), point(3, 2, 4, 5));
        Solid solid = assertMended(Soup.of(base, boss).without(v -> v[2] == 1), Soup.of(base, boss), HOLE);
        assertThat(solid.findings().get(0).magnitude()).isCloseTo(60, within(1e-13));
        assertCapsDoNotOverlap(solid);
    }

    @Test
    void aBoxMayLackAnyTwoOrThreeFaces() {
        for (int faces = 0; faces < 64; faces++) {
            int missing = faces;
            if (Integer.bitCount(faces) == 2 || Integer.bitCount(faces) == 3) {
                Soup whole = box(point(3, 0), point(3, 2, 5, 3)).sheared();
                Soup open = whole.only(IntStream.range(0, 12)
                        .filter(facet -> (missing >> (facet / 2) & 1) == 0)
                        .toArray());
                assertCapsDoNotOverlap(assertSameBody(open, whole));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSliceOfABallIsClosedInThePlanesThatCutIt(int planes) {
        Soup ball = ball(planes);
        Solid solid = ball.sheared().solid();
        // Each plane passes through the origin, and so adds nothing to the cones from there.
        double cones = ball.facets().stream()
                .mapToDouble(f -> Vectors.dot(f[0], Vectors.cross(f[1], f[2])) / 6)
                .sum();
        assertThat(solid.moments().magnitude()).isCloseTo(cones, within(1e-13));
        assertThat(solid.findings())
                .singleElement()
                .matches(hole -> hole.message().contains("plane by plane"));
        assertCapsDoNotOverlap(solid);
        Solid rounded = ball.sheared()
                .mapped(v -> new double[] {(float) v[0], (float) v[1], (float) v[2]})
                .solid();
        assertThat(rounded.moments().magnitude()).isCloseTo(cones, within(1e-6));
    }

    /** The part of a sphere where z ≥ 0 and y ≥ 0, and with three planes also x ≥ 0. */
    private static Soup ball(int planes) {
        int n = 12;
        double[][][] grid = new double[n + 1][n + 1][];
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                double around = Math.PI * i / n / (planes - 1);
                double radius = j == n ? 0 : Math.cos(Math.PI / 2 * j / n);
                grid[i][j] = new double[] {
                    radius * Math.cos(around), radius * Math.sin(around), Math.sin(Math.PI / 2 * j / n)
                };
            }
        }
        return Soup.polygons(IntStream.range(0, n * n)
                .mapToObj(at -> {
                    int i = at / n;
                    int j = at % n;
                    return new double[][] {grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]};
                })
                .toList());
    }

    @Test
    void onlyEstimatedCapsCountAsTooOpen() {
        Random random = new Random(5);
        double[][] rim = new double[21][];
        Arrays.setAll(
                rim, i -> new double[] {
                    Math.cos(i % 20 * Math.PI / 10), Math.sin(i % 20 * Math.PI / 10), random.nextDouble() / 10
                });
        rim[20] = rim[0];
        Soup funnel = new Soup(IntStream.range(0, 20)
                .mapToObj(i -> new double[][] {rim[i + 1], rim[i], {0, 0, -1}})
                .toList());
        Finding hole = funnel.mapped(v -> new double[] {v[0], v[1], 5 * v[2]})
                .solid()
                .findings()
                .get(0);
        assertThat(hole.isEstimate()).isTrue();
        assertThat(hole.message()).endsWith("which is an estimate");
        InvalidMeshException refusal = catchThrowableOfType(InvalidMeshException.class, funnel.flipped(3)::solid);
        assertThat(refusal.findings()).extracting(Finding::kind).containsExactly(TOO_OPEN, HOLE, FLIPPED_FACETS);
        assertThat(Tank.of(funnel.complex()).capacity()).isBetween(1.0, 1.2);
    }

    @Test
    void holesThatTouchAllRoundAFacetAreEachFlat() {
        Soup clean = crossPolytope(3).sheared();
        assertMended(clean.without(1, 2, 4), clean, HOLE);
        assertMended(clean.without(1, 2, 4, 7), clean, HOLE);
    }

    @Test
    void aHoleOverAnEdgeContinuesTheFacesBesideIt() {
        Soup clean = cube(3, 0, 1).starred().sheared();
        for (int first = 0; first < 12; first++) {
            for (int second = 12; second < clean.size(); second++) {
                assertSameBody(clean.without(first, second), clean);
            }
        }
    }

    @Test
    void cracksCloseWhereverThePartLies() {
        Random random = new Random(7);
        Soup shaken = crossPolytope(3)
                .starred()
                .mapped(v -> Arrays.stream(v)
                        .map(x -> x + 1e-4 * random.nextDouble())
                        .toArray());
        double volume = shaken.solid().moments().magnitude();
        assertThat(volume).isCloseTo(4.0 / 3, within(1e-3));
        for (double distance : new double[] {0, 30, 1e6}) {
            Solid solid = shaken.placed(1, distance).flipped(4).shuffled(random).solid();
            assertThat(solid.moments().magnitude()).isCloseTo(volume, within(1e-8));
            assertThat(solid.findings().get(0).message()).contains("crack");
        }
    }

    @Test
    void flatHolesThatCracksConnectAreEachExact() {
        Soup clean = crossPolytope(3).sheared();
        Soup cracked = Soup.of(clean.only(3, 5, 6).halved().halved(), clean.only(1, 2, 4));
        assertThat(assertSameBody(cracked, clean).findings()).noneMatch(Finding::isEstimate);
    }

    @Test
    void openBodiesThatAreFlushAreNotSewnTogether() {
        Soup bars = Soup.of(box(point(3, 0), point(3, 1, 3)), box(point(3, 0, 2), point(3, 1, 6)));
        Solid solid = bars.without(v -> v[2] == 0).solid();
        assertThat(solid.moments().magnitude()).isCloseTo(6, within(1e-13));
    }
}
