package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.FLIPPED_FACETS;
import static org.bladesmith.mesh.Finding.Kind.HOLE;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.Finding.Kind.TOO_OPEN;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertRefused;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.box;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.face;
import static org.bladesmith.mesh.Soup.path;
import static org.bladesmith.mesh.Soup.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holes, cracks and open sheets. */
class SolidHolesTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aFlatHoleIsCappedExactly(int d) {
        Soup clean = cube(d, 0, 2);
        Soup open = clean.without(v -> v[0] == 2);
        Solid solid = assertMended(open, clean, HOLE);
        Finding hole = solid.findings().get(0);
        assertThat(hole.place()).containsExactly(point(d, 1, 2));
        assertThat(hole.magnitude()).isCloseTo(Math.pow(2, d - 1), within(1e-13));
        assertThat(hole.caps())
                .isEqualTo(IntStream.range(open.size(), open.size() + solid.capCount())
                        .toArray());
        assertThat(solid.boundaryMagnitude()).isCloseTo(d * Math.pow(2, d), within(1e-12));
        assertMended(open.insideOut(), clean, HOLE, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theEndsOfATubeDoNotCancel(int d) {
        Soup clean = box(point(d, 0), point(d, 1, 5));
        assertMended(clean.without(v -> v[0] == 0).without(v -> v[0] == 5), clean, HOLE, HOLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aPipeWithoutItsEndRingsKeepsItsBore(int d) {
        Soup clean = Soup.of(
                box(point(d, 0), point(d, 3, 30)),
                box(point(d, 1, 0), point(d, 2, 30)).insideOut());
        assertMended(
                clean.without(v -> v[0] == 0).without(v -> v[0] == 30),
                clean,
                d == 3 ? new Finding.Kind[] {HOLE, HOLE} : new Finding.Kind[] {HOLE, HOLE, HOLE, HOLE});
    }

    @Test
    void aBentHoleIsClosedWhereTheWindingNumberIsAHalf() {
        Solid solid = crossPolytope(3).without(0, 1).solid();
        assertThat(solid.findings().get(0).place()).containsExactly(new double[] {0, 0.25, 0.25}, within(1e-16));
        // The sum of the six facets' solid angles, on a grid of 200³ points, is over a half in this volume.
        assertThat(solid.moments().magnitude()).isCloseTo(1.206, within(0.01));
        assertThat(solid.moments().magnitude() * (1 + solid.uncertainty())).isBetween(4.0 / 3, 1.6);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void holesThatTouchAreOneFindingButEachIsCappedFlat(int d) {
        Soup clean = crossPolytope(d).sheared();
        assertMended(clean.without(0, 3), clean, HOLE);
        assertMended(clean.without(0, (1 << d) - 2), clean, HOLE);
    }

    @Test
    void aRowOfTouchingHolesIsCappedFlat() {
        Soup ring = cube(3, 0, 1).without(0, 1, 2, 3);
        Soup tube =
                Soup.of(IntStream.range(0, 12).mapToObj(i -> ring.placed(1, i)).toArray(Soup[]::new));
        Soup bar = Soup.of(tube, box(point(3, 0), point(3, 1, 12)).only(0, 1, 2, 3));
        Soup clean = bar.mapped(v -> new double[] {v[0], v[1], v[2] + v[0] * v[0] / 16});
        Soup open =
                clean.without(IntStream.range(2, 9).map(i -> i * ring.size()).toArray());
        assertMended(open, clean, HOLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aFlippedFacetMayBorderAHole(int d) {
        Soup clean = crossPolytope(d).starred();
        assertMended(clean.flipped(1).without(0), clean, HOLE, FLIPPED_FACETS);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void cracksAddNothing(int d) {
        Soup clean = crossPolytope(d).sheared();
        Soup cracked = Soup.of(clean.only(0, 3, 5).halved().halved(), clean.without(0, 3, 5));
        Solid solid = assertSameBody(cracked, clean);
        assertThat(solid.bodies()).hasSize(1);
        assertThat(solid.findings()).isNotEmpty().allMatch(hole -> hole.kind() == HOLE && hole.magnitude() < 1e-15);
        assertThat(solid.boundaryMagnitude()).isCloseTo(clean.solid().boundaryMagnitude(), within(1e-13));
        assertThat(solid.findings().get(0).message()).contains("crack");
        assertSameBody(cracked.insideOut(), clean);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void verticesThatOnlyRoundingKeepsApartAreWelded(int d) {
        Soup clean = crossPolytope(d);
        for (double scale : new double[] {1e-9, 1, 1e9}) {
            assertMended(shaken(clean, 1e-15).placed(scale), clean.placed(scale));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void lipsThatShareNoVertexAreOneCrack(int d) {
        Soup clean = crossPolytope(d);
        for (Soup spoiled :
                List.of(shaken(clean, 1e-7), Soup.of(shaken(clean.only(0, 1, 2), 1e-7), clean.without(0, 1, 2)))) {
            Solid solid = spoiled.solid();
            assertThat(solid.moments().magnitude()).isCloseTo((1 << d) / Formulas.factorial(d), within(1e-6));
            assertThat(solid.findings()).singleElement().matches(crack -> crack.magnitude() < 1e-6);
        }
    }

    private static Soup shaken(Soup soup, double by) {
        Random random = new Random(6);
        return soup.mapped(
                v -> Arrays.stream(v).map(x -> x + by * random.nextDouble()).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aHoleThatTouchesACrackIsStillCappedFlat(int d) {
        Soup clean = crossPolytope(d);
        assertSameBody(Soup.of(clean.only(0).halved(), clean.without(0, (1 << d) - 2)), clean);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aFlatHoleInANetworkOfCracksIsCappedInItsPlane(int d) {
        Soup clean = crossPolytope(d).sheared();
        Soup cracked = Soup.of(clean.only(0, 3, 5).halved().halved(), clean.without(0, 3, 5));
        for (int facet = 0; facet < cracked.size(); facet++) {
            assertSameBody(cracked.without(facet), clean);
        }
    }

    @Test
    void aPieceWithCracksAllRoundFollowsItsNeighbours() {
        Soup clean = crossPolytope(3).sheared();
        Soup upper = clean.only(0, 1, 2, 3).halved();
        Soup lower = clean.only(4, 5, 6, 7);
        assertMended(Soup.of(upper, lower), clean, HOLE);
        assertThat(assertSameBody(Soup.of(upper.insideOut(), lower), clean).findings())
                .extracting(Finding::kind)
                .contains(FLIPPED_FACETS);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aDentThatSharesNoVertexWithItsBodyStaysADent(int d) {
        Soup dent = cube(d, 1, 2).placed(1, 1).insideOut();
        Soup clean = Soup.of(cube(d, 0, 3), dent);
        assertMended(Soup.of(cube(d, 0, 3), dent.without(v -> v[0] == 3)), clean, HOLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aFlatOpeningMayHaveAnySize(int d) {
        Soup tray = box(point(d, 0), point(d, 1, 0.001));
        Finding hole = assertMended(tray.without(v -> v[0] == 0.001), tray, HOLE)
                .findings()
                .get(0);
        assertThat(hole.isEstimate()).isFalse();
        assertThat(hole.message()).endsWith("closes a body of " + Moments.quantity(d) + " 0.001");
        assertThat(assertRefused(face(point(d, 0), point(d, 1), 0, true), TOO_OPEN)
                        .magnitude())
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void aPolygonGetsEachMissingEdgeBack() {
        int corners = 40;
        double[] xy = new double[2 * corners + 2];
        Random random = new Random(2);
        for (int i = 0; i <= corners; i++) {
            double angle = 2 * Math.PI * (i % corners + (i % corners == 0 ? 0 : 0.8 * random.nextDouble())) / corners;
            xy[2 * i] = 2 * Math.cos(angle);
            xy[2 * i + 1] = Math.sin(angle);
        }
        Soup clean = path(xy);
        for (int trial = 0; trial < 50; trial++) {
            int[] missing =
                    random.ints(6, 0, corners / 2).map(i -> 2 * i).distinct().toArray();
            assertThat(assertSameBody(clean.without(missing).shuffled(random), clean)
                            .findings())
                    .hasSize(missing.length);
        }
    }

    @Test
    void aShortEdgeBetweenLongGapsStaysInItsPolygon() {
        Soup clean = path(0, 0, 20, 0, 20, 20, 13, 20, 10.5, 21, 9.5, 21, 7, 20, 0, 20, 0, 0);
        assertMended(clean.without(3, 5), clean, HOLE, HOLE);
    }

    @Test
    void aReversedPathBetweenCracksIsTurned() {
        Soup right = path(4, 1e-3, 4, 3 - 1e-3);
        Soup rest = path(4, 3, 0, 3, 0, 0, 4, 0);
        assertMended(Soup.of(right.insideOut(), rest), box(point(2, 0), point(2, 3, 4)), HOLE, HOLE, FLIPPED_FACETS);
    }

    @Test
    void aPolygonWhoseEdgesAllMissEachOtherIsClosed() {
        Random random = new Random(3);
        Solid solid = cube(2, 0, 1)
                .halved()
                .halved()
                .mapped(v -> new double[] {v[0] + 1e-9 * random.nextDouble(), v[1] + 1e-9 * random.nextDouble()})
                .shuffled(random)
                .solid();
        assertThat(solid.moments().magnitude()).isCloseTo(1, within(4e-9));
        assertThat(solid.bodies()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void thousandsOfOpenBodiesEachGetTheirCap(int d) {
        Soup open = crossPolytope(d).starred().without(0);
        Solid solid = Soup.of(IntStream.range(0, 2000)
                        .mapToObj(i -> open.placed(1, 4 * i).insideOutIf(i % 2 == 0))
                        .toArray(Soup[]::new))
                .solid();
        assertThat(solid.bodies()).hasSize(2000);
        assertThat(solid.findings()).hasSize(3000);
        assertThat(solid.moments().magnitude()).isCloseTo(2000 * (1 << d) / Formulas.factorial(d), within(1e-8));
    }
}
