package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.HOLE;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.SolidAssertions.assertAddedUp;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.box;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.path;
import static org.bladesmith.mesh.Soup.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies that touch, and shells within shells. */
class SolidBodiesTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void bodiesMayTouchAtAnyFaceEitherWayOut(int d) {
        Soup first = cube(d, 0, 1);
        for (int apart = 1; apart <= d; apart++) {
            Soup second = first.placed(1, point(apart, 1));
            Soup clean = Soup.of(first, second).sheared();
            assertThat(assertMended(clean, clean).bodies()).hasSize(apart == 1 ? 1 : 2);
            assertMended(Soup.of(first, second.insideOut()).sheared(), clean, INSIDE_OUT);
            assertSameBody(clean.insideOut(), clean);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void anyOneFacetOfTouchingBodiesMayBeFlippedOrMissing(int d) {
        for (int apart = 1; apart <= 2; apart++) {
            Soup clean = Soup.of(cube(d, 0, 1), cube(d, 0, 1).placed(1, point(apart, 1)));
            for (int facet = 0; facet < clean.size(); facet += d == 4 ? 5 : 1) {
                assertSameBody(clean.flipped(facet), clean);
                assertSameBody(clean.without(facet), clean);
            }
        }
    }

    @Test
    void aSharedFaceMayBeCutDifferentlyOnEachSide() {
        Soup mirrored = cube(3, 0, 1).mapped(v -> new double[] {v[0] + 1, 1 - v[1], v[2]});
        Soup clean = Soup.of(cube(3, 0, 1), mirrored.insideOut()).sheared();
        assertMended(clean, clean);
        assertMended(Soup.of(cube(3, 0, 1), mirrored).sheared(), clean, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aWallBetweenTwoRoomsAddsNothing(int d) {
        Soup left = cube(d, 0, 1);
        Soup right = left.placed(1, 1);
        assertMended(Soup.of(left, right.without(v -> v[0] == 1)), Soup.of(left, right), Finding.Kind.SHEET);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void heapsOfCubesAreRightInAnyOrderAndAnyWayOut(int d) {
        Random random = new Random(d);
        int side = d == 2 ? 5 : d == 3 ? 3 : 2;
        for (int trial = 0; trial < (d == 4 ? 4 : 30); trial++) {
            List<Soup> cubes = new ArrayList<>();
            for (int cell = 0; cell < Math.pow(side, d); cell++) {
                double[] corner = new double[d];
                for (int axis = 0, rest = cell; axis < d; axis++, rest /= side) {
                    corner[axis] = rest % side;
                }
                if (cell == 0 || random.nextDouble() < 0.4 + trial % 4 * 0.2) {
                    cubes.add(cube(d, 0, 1).placed(1, corner).sheared());
                }
            }
            Soup clean = Soup.of(cubes.toArray(Soup[]::new));
            assertMended(clean.shuffled(random), clean);
            assertSameBody(clean.insideOut().shuffled(random), clean);
            int odd = random.nextInt(Math.min(cubes.size(), side));
            cubes.set(odd, cubes.get(odd).insideOut());
            assertSameBody(Soup.of(cubes.toArray(Soup[]::new)).shuffled(random), clean);
        }
    }

    @Test
    void polygonsThatTouchTwiceStayApart() {
        Soup left = path(0, 0, -1, 2, 0, 4, -3, 2, 0, 0);
        Soup right = path(0, 0, 4, 2, 0, 4, 2, 2, 0, 0);
        Random random = new Random(4);
        for (int trial = 0; trial < 8; trial++) {
            Soup spoiled = Soup.of(left.insideOutIf(trial % 2 == 0), right).shuffled(random);
            assertThat(assertSameBody(spoiled, Soup.of(left, right)).bodies()).hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void anIslandInACavityIsABodyOfItsOwn(int d) {
        Soup outer = crossPolytope(d).sheared();
        Soup hollow = Soup.of(outer.placed(4), outer.placed(2).insideOut());
        Soup clean = Soup.of(hollow, outer);
        Solid solid = assertMended(clean, clean);
        double unit = (1 << d) / Formulas.factorial(d);
        assertThat(solid.bodies().stream()
                        .mapToDouble(body -> body.magnitude() / unit)
                        .toArray())
                .containsExactly(new double[] {Math.pow(4, d) - Math.pow(2, d), 1}, within(1e-11));
        assertMended(clean.insideOut(), clean, INSIDE_OUT);
        assertMended(Soup.of(outer.insideOut(), hollow), clean, INSIDE_OUT);
        assertMended(Soup.of(outer, hollow.insideOut()), clean, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void anOutwardShellInsideMaterialCountsTwiceInASum(int d) {
        Soup clean = Soup.of(cube(d, 0, 5), cube(d, 1, 4), cube(d, 2, 3).insideOut());
        assertThat(assertAddedUp(clean, clean).bodies().get(1).magnitude())
                .isCloseTo(Math.pow(3, d) - 1, within(1e-12));
        assertAddedUp(clean.insideOut(), clean, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCavityStaysOneWhenMostFacetsAroundItAreFlipped(int d) {
        Soup cavity = cube(d, 1, 2).insideOut();
        assertSameBody(Soup.of(cube(d, 0, 3).flipped(0).insideOut(), cavity), Soup.of(cube(d, 0, 3), cavity));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCavityMayTouchTheWall(int d) {
        Soup body = cube(d, 0, 4);
        for (Soup space : List.of(
                cube(d, 0, 1), cube(d, 1, 2).placed(1, -1), crossPolytope(d).placed(2, point(d, 2)))) {
            Soup clean = Soup.of(body, space.insideOut()).sheared();
            assertThat(assertMended(clean, clean).bodies()).hasSize(1);
            assertMended(clean.insideOut(), clean, INSIDE_OUT);
        }
        // The face that these two share has material on neither side.
        Soup flush = Soup.of(body, box(point(d, 0), point(d, 4, 1)).insideOut()).sheared();
        assertThat(assertMended(flush, flush, Finding.Kind.SHEET).bodies()).hasSize(1);
        assertMended(flush.insideOut(), flush, INSIDE_OUT, Finding.Kind.SHEET);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCavityMayHaveAHole(int d) {
        Soup cavity = cube(d, 1, 2).insideOut();
        Soup spoiled = Soup.of(cube(d, 0, 3), cavity.without(0));
        assertMended(spoiled, Soup.of(cube(d, 0, 3), cavity), HOLE);
        assertMended(spoiled.insideOut(), Soup.of(cube(d, 0, 3), cavity), HOLE, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCavityMaySpanTwoBodiesOrOverlapAnother(int d) {
        Soup spanning = Soup.of(
                cube(d, 0, 4),
                box(point(d, -1, 4), point(d, 5, 8)),
                cube(d, 1, 3).placed(1, 2).insideOut());
        assertMended(spanning, spanning);
        Soup overlapping =
                Soup.of(cube(d, 0, 9), cube(d, 1, 5).insideOut(), cube(d, 4, 6).insideOut());
        assertAddedUp(overlapping, overlapping);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void anInwardShellThatRestsOnABodyOrSticksOutOfItIsABody(int d) {
        Soup body = crossPolytope(d).placed(8);
        Soup block = cube(d, -1, 1);
        for (Soup other : List.of(block.placed(1, 7), block.placed(1, 6, 6))) {
            assertAddedUp(Soup.of(body, other.insideOut()), Soup.of(body, other), INSIDE_OUT);
        }
        Soup resting = block.placed(1, 5);
        assertMended(Soup.of(cube(d, -4, 4), resting.insideOut()), Soup.of(cube(d, -4, 4), resting), INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void bodiesFarApartKeepTheirDigits(int d) {
        Soup near = crossPolytope(d).sheared();
        Soup far = near.placed(1, point(d, 1e9));
        Solid solid = Soup.of(near, far.insideOut()).solid();
        assertThat(solid.bodies().get(1).magnitude())
                .isCloseTo(Moments.enclosedBy(far.complex()).magnitude(), within(1e-14));
        assertThat(solid.bodies().get(0).magnitude()).isCloseTo((1 << d) / Formulas.factorial(d), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void thousandsOfCavitiesBelongToTheirBody(int d) {
        Soup[] cavities = IntStream.range(0, 1600)
                .mapToObj(i -> crossPolytope(d).placed(0.25, point(d, 20, 1 + i % 40, 1 + Math.floorDiv(i, 40))))
                .toArray(Soup[]::new);
        Solid solid = Soup.of(
                        Soup.of(cavities),
                        cube(d, 0, 41).starred().starred().starred().insideOut())
                .solid();
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(INSIDE_OUT);
        assertThat(solid.bodies()).hasSize(1);
        assertThat(solid.moments().magnitude())
                .isCloseTo(Math.pow(41, d) - 1600 * Math.pow(0.5, d) / Formulas.factorial(d), within(1e-9));
    }
}
