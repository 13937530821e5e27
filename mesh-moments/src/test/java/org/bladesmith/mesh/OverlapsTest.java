package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.CROSSED_RING;
import static org.bladesmith.mesh.Finding.Kind.NEGATIVE_REGION;
import static org.bladesmith.mesh.Finding.Kind.NESTED_SHELL;
import static org.bladesmith.mesh.Finding.Kind.OVERLAP;
import static org.bladesmith.mesh.Soup.box;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solid says about overlaps, and the cases that random tests seldom meet. */
class OverlapsTest {
    private static void assertSolid(Solid solid, double magnitude, Finding.Kind... kinds) {
        assertThat(solid.moments().magnitude()).isCloseTo(magnitude, within(1e-13 * magnitude));
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(kinds);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anOverlapHasAPlaceAndAVolumeAndEachBodyStaysWhole(int d) {
        Complex mesh = Soup.of(cube(d, 0, 2), cube(d, 1, 4)).complex();
        Solid solid = Solid.strict(mesh);
        assertSolid(solid, Math.pow(2, d) + Math.pow(3, d) - 1, OVERLAP);
        assertThat(solid.overlap().orElseThrow()).isCloseTo(1, within(1e-14));
        assertThat(solid.findings().get(0).place()).containsExactly(point(d, 1.5), within(1e-14));
        assertThat(solid.findings().get(0).message()).contains("overlap", " 1 at (1.5, 1.5", "counted once");
        assertThat(solid.bodies().get(1).magnitude()).isCloseTo(Math.pow(3, d), within(1e-13));
        assertThat(solid.boundary().cellCount()).isEqualTo(mesh.cellCount());
        assertThat(Solid.of(mesh, Overlaps.SUM).overlap()).isEmpty();
        assertThat(Solid.of(mesh, Overlaps.SUM).findings()).isEmpty();
    }

    @Test
    void thePlaceOfTwoOverlapsIsOnOneOfThem() {
        Soup bar = box(point(3, 0), point(3, 1, 10));
        Solid solid = Soup.of(
                        bar, cube(3, 0.5, 2).placed(1, -1), cube(3, 0.5, 2).placed(1, 8.5))
                .solid();
        assertThat(Math.abs(solid.findings().get(0).place()[0] - 5)).isBetween(4.0, 5.0);
    }

    @Test
    void bodiesThatFillTheSamePlaceOverlapThoughNothingIsBuried() {
        Complex finer = TankShapes.box(2, 2, 2).boundary();
        assertSolid(Solid.of(Samples.union(cube(3, 0, 2).complex(), finer)), 8, OVERLAP);
    }

    @Test
    void bodiesThatAlsoShareTheirEdgesAreOneBodyRepeated() {
        assertSolid(Soup.of(cube(3, 0, 2), cube(3, 0, 2).starred()).solid(), 8, Finding.Kind.DUPLICATE_FACETS);
    }

    @Test
    void aTriflingOverlapIsCountedOnceWithoutAWord() {
        double depth = 0x1p-24;
        Solid solid = Soup.of(cube(3, 0, 1), cube(3, 0, 1).placed(1, 1 - depth)).solid();
        assertSolid(solid, 2 - depth);
        assertThat(solid.overlap().orElseThrow()).isCloseTo(depth, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anOutwardShellInMaterialAddsNothingUnlessItIsReadAsACavity(int d) {
        Complex mesh = Soup.of(cube(d, 0, 5), cube(d, 1, 3)).complex();
        assertSolid(Solid.of(mesh), Math.pow(5, d), NESTED_SHELL);
        assertThat(Solid.of(mesh).findings().get(0).message()).contains("even-odd");
        assertSolid(Solid.of(mesh, Overlaps.EVEN_ODD), Math.pow(5, d) - Math.pow(2, d));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void cavitiesThatOverlapAreOneVoid(int d) {
        Solid solid = Soup.of(
                        cube(d, 0, 9), cube(d, 1, 5).insideOut(), cube(d, 4, 6).insideOut())
                .solid();
        assertSolid(solid, Math.pow(9, d) - Math.pow(4, d) - Math.pow(2, d) + 1, NEGATIVE_REGION);
        assertThat(solid.overlap()).hasValue(0);
        assertSolid(solid.filled(), Math.pow(9, d), NEGATIVE_REGION);
    }

    @Test
    void allLobesOfARingCountEvenIfTheyCancel() {
        Soup eight = Soup.path(0, 0, 2, 2, 2, 0, 0, 2, 0, 0);
        assertSolid(eight.solid(), 2, CROSSED_RING);
        assertThat(eight.solid().findings().get(0).place()).containsExactly(1, 1);
        assertThatExceptionOfType(InvalidMeshException.class).isThrownBy(() -> Solid.of(eight.complex(), Overlaps.SUM));

        // The lobes cross at (6/7, 6/7), which no double holds, least of all at map coordinates.
        Soup tie = Soup.path(0, 0, 3, 3, 3, -2, 0, 2, 0, 0).insideOut().placed(1, 6e8, -4e8);
        assertSolid(tie.solid(), 6.0 / 7 + 2.5 * 15 / 7, CROSSED_RING);
    }

    @Test
    void aBackwardLobeTakesNothingFromAnotherPolygon() {
        Soup tie = Soup.path(0, 0, 0, 2, 3, -1, 3, 3, 0, 0);
        assertSolid(Soup.of(tie, box(point(2, -1), point(2, 3, 1))).solid(), 12, OVERLAP, CROSSED_RING);
        assertSolid(Soup.of(cube(2, -2, 4), tie.insideOut()).solid(), 36 - 5, CROSSED_RING);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aVoidBetweenPlatesIsFilledWithWhatStandsInIt(int d) {
        List<Soup> parts = new ArrayList<>(List.of(cube(d, 2, 3)));
        for (int plate = 0; plate < 2 * d; plate++) {
            double[] min = point(d, 0);
            double[] max = point(d, 5);
            (plate % 2 == 0 ? max : min)[plate / 2] = plate % 2 == 0 ? 1 : 4;
            parts.add(box(min, max));
        }
        Solid sealed = Soup.of(parts.toArray(Soup[]::new)).solid();
        assertSolid(sealed, Math.pow(5, d) - Math.pow(3, d) + 1, OVERLAP);
        assertSolid(sealed.filled(), Math.pow(5, d), OVERLAP);
        assertThat(sealed.filled().boundaryMagnitude()).isCloseTo(2 * d * Math.pow(5, d - 1), within(1e-12));
        assertThat(Tank.of(sealed.filled()).volumeAt(point(d, 0, 1), 2.5)).isCloseTo(Math.pow(5, d) / 2, within(1e-12));

        Solid open = Soup.of(parts.subList(0, 2 * d).toArray(Soup[]::new)).solid();
        assertThat(open.filled()).isSameAs(open);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aPlainCavityIsFilledWhicheverWayBodiesAreCounted(int d) {
        Complex hollow = Soup.of(cube(d, 0, 5), cube(d, 1, 4).insideOut(), cube(d, 2, 3), cube(d, 7, 8))
                .complex();
        for (Overlaps overlaps : Overlaps.values()) {
            assertSolid(Solid.of(hollow, overlaps).filled(), Math.pow(5, d) + 1);
        }
    }

    @Test
    void aTankWetsOnlyTheSurfaceOfTheUnion() {
        Tank tank = Tank.of(Soup.of(cube(3, 0, 2), cube(3, 0, 2).placed(1, 1)).complex());
        Fluid fluid = tank.atLevel(new double[] {0, 0, 1}, 1);
        assertThat(fluid.volume()).isCloseTo(6, within(1e-14));
        assertThat(fluid.freeSurfaceArea()).isCloseTo(6, within(1e-14));
        assertThat(fluid.wettedArea()).isCloseTo(16, within(1e-14));
    }

    /** Slabs through one box, in two directions: each facet of one set crosses all of the other. */
    @Test
    void crossingsThatGrowQuadraticallyAreRefusedWithTheWayOut() {
        Complex lattice = Soup.of(IntStream.range(0, 1200)
                        .mapToObj(i -> i % 2 == 0
                                ? box(new double[] {i, -1, 0}, new double[] {i + 1, 1201, 2})
                                : box(new double[] {-1, i, 1}, new double[] {1201, i + 1, 3}))
                        .toArray(Soup[]::new))
                .complex();
        assertThatExceptionOfType(InvalidMeshException.class)
                .isThrownBy(() -> Solid.of(lattice))
                .withMessageContainingAll("--overlaps sum", "2230400")
                .satisfies(e -> assertThat(e.finding().kind()).isEqualTo(Finding.Kind.TOO_MANY_CROSSINGS));
        assertThat(Solid.of(lattice, Overlaps.SUM).bodies()).hasSize(1200);
    }

    /** Nearly all boxes of these facets meet, though no two facets do. */
    @Test
    void stacksAndFansThatLieAskewAreWithinTheLimit() {
        int shells = 2001;
        Solid onion = Soup.of(IntStream.range(0, shells)
                        .mapToObj(i -> cube(3, -1 - i, 1 + i))
                        .toArray(Soup[]::new))
                .sheared()
                .solid();
        assertThat(onion.moments().magnitude() / Math.pow(2.0 * shells, 3)).isCloseTo(1, within(1e-13));
        assertThat(onion.findings()).hasSize(shells - 1);

        int sides = 10_000;
        Solid cones = Soup.of(cone(sides, 2, 3), cone(sides, 1, 2).insideOut())
                .sheared()
                .solid();
        assertSolid(cones, sides / 2.0 * Math.sin(2 * Math.PI / sides) * (4 * 4.5 - 3) / 3);
    }

    /** No facet at a block's end stays whole, so a ray along the row would have to pass them all. */
    /** The box of each rod holds those of many shorter ones, which lie beside it. */
    @Test
    void inwardRodsAreCavitiesOnlyInMaterial() {
        List<Soup> parts = new ArrayList<>(List.of(Soup.box(new double[] {-1, -1, -1}, new double[] {9.75, 20, 500})));
        double volume = 10.75 * 21 * 501;
        for (int rod = 0; rod < 400; rod++) {
            int x = rod % 20;
            int y = rod / 20;
            parts.add(Soup.box(new double[] {x, y, rod / 4.0}, new double[] {x + 0.5, y + 0.5, 400 - rod / 4.0})
                    .insideOut());
            volume += (x < 10 ? -0.25 : 0.25) * (400 - rod / 2.0);
        }
        Complex turned = Soup.of(parts.toArray(Soup[]::new)).complex().moved(Samples.motor(new Random(3), 3));
        assertThat(Solid.of(turned).moments().magnitude()).isCloseTo(volume, within(1e-7));
    }

    @Test
    void aLongRowOfBlocksIsWithinTheLimit() {
        int blocks = 3000;
        Soup block = box(point(3, 0), point(3, 1, 1.5));
        Solid row = Soup.of(IntStream.range(0, blocks)
                        .mapToObj(i -> block.placed(1, i, 0.25 * (i % 2), 0.5 * (i % 2)))
                        .toArray(Soup[]::new))
                .solid();
        assertSolid(row, 1.5 * blocks - 0.5 * 0.75 * 0.5 * (blocks - 1), OVERLAP);
    }

    /** Two cones on one base: the upper tip is at the origin. */
    private static Soup cone(int sides, double radius, double depth) {
        List<double[][]> facets = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            double[] p = {radius * Math.cos(2 * Math.PI * i / sides), radius * Math.sin(2 * Math.PI * i / sides), -depth
            };
            int j = (i + 1) % sides;
            double[] q = {radius * Math.cos(2 * Math.PI * j / sides), radius * Math.sin(2 * Math.PI * j / sides), -depth
            };
            facets.add(new double[][] {{0, 0, 0}, p, q});
            facets.add(new double[][] {{0, 0, -1.5 * depth}, q, p});
        }
        return new Soup(facets);
    }
}
