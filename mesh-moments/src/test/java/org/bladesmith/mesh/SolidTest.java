package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.DUPLICATE_FACETS;
import static org.bladesmith.mesh.Finding.Kind.FLIPPED_FACETS;
import static org.bladesmith.mesh.Finding.Kind.HOLE;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.Finding.Kind.NOT_ORIENTABLE;
import static org.bladesmith.mesh.Finding.Kind.NO_VOLUME;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertRefused;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.box;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clean meshes, single faults of facets, and refusals. */
class SolidTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aCleanSoupIsWeldedAndHasItsClosedForm(int d) {
        Solid solid = Solid.strict(cube(d, 1, 3).complex());
        double volume = Math.pow(2, d);
        assertThat(solid.boundary().vertexCount()).isEqualTo(1 << d);
        assertThat(solid.moments().magnitude()).isCloseTo(volume, within(1e-13));
        assertThat(solid.moments().centerOfMass()).containsExactly(point(d, 2), within(1e-14));
        assertThat(solid.moments().inertia()[0][0]).isCloseTo(volume * (d - 1) / 3, within(1e-12));
        assertThat(solid.boundaryMagnitude()).isCloseTo(d * volume, within(1e-12));
        assertThat(solid.bodies()).containsExactly(solid.moments());
        assertThat(solid.capCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 8})
    void mendsBeyondTheGeneratedDimensions(int d) {
        Soup simplex = crossPolytope(d).only(0).starred();
        Solid solid = Soup.of(simplex, orthantWalls(d))
                .without(0)
                .flipped(1)
                .insideOut()
                .solid();
        assertThat(solid.moments().magnitude() * Formulas.factorial(d)).isCloseTo(1, within(1e-13));
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(HOLE, FLIPPED_FACETS, INSIDE_OUT);
    }

    /** The facets of the unit simplex that meet at the origin. */
    private static Soup orthantWalls(int d) {
        double[][] slanted = crossPolytope(d).facets().get(0);
        List<double[][]> walls = new ArrayList<>();
        for (int corner = 0; corner < d; corner++) {
            double[][] wall = slanted.clone();
            wall[corner] = new double[d];
            walls.add(wall);
        }
        return new Soup(walls).insideOut();
    }

    @Test
    void pointsOnALineAreTheEndsOfIntervals() {
        Solid solid = Solid.of(Complex.of(1, 0, new double[] {7, 0, 4, 1}, new int[] {0, 1, 2, 3}));
        assertThat(solid.bodies()).extracting(Moments::magnitude).containsExactly(1.0, 3.0);
        assertThat(solid.moments().centerOfMass()).containsExactly(new double[] {4.25}, within(1e-15));
        assertThatExceptionOfType(InvalidMeshException.class)
                .isThrownBy(() -> Solid.of(Complex.of(1, 0, new double[] {7, 0, 4}, new int[] {0, 1, 2})))
                .withMessageContaining("odd number");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void negativeZeroWeldsWithZero(int d) {
        Random random = new Random(d);
        Soup clean = cube(d, 0, 1);
        assertMended(
                clean.mapped(v -> Arrays.stream(v)
                        .map(x -> x == 0 && random.nextBoolean() ? -0.0 : x)
                        .toArray()),
                clean);
    }

    @Test
    void theInputIsLeftAsItWas() {
        Complex input = cube(3, 0, 1).solid().boundary();
        int[] indices = input.indices();
        Arrays.setAll(indices, i -> input.indices()[i / 3 * 3 + 2 - i % 3]);
        int[] before = indices.clone();
        assertThat(Solid.of(Complex.wrap(3, 2, input.coordinates(), indices)).findings())
                .hasSize(1);
        assertThat(indices).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void collapsedFacetsDoNotCountWhereverTheyLie(int d) {
        Soup clean = crossPolytope(d);
        double[][] collapsed = clean.facets().get(0).clone();
        collapsed[0] = collapsed[1];
        Soup nothing = new Soup(List.<double[][]>of(collapsed));
        assertMended(Soup.of(nothing.placed(1e9, 1e12), clean, nothing), clean);
        assertRefused(nothing, NO_VOLUME);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void duplicateFacetsAreLeftOut(int d) {
        Soup clean = crossPolytope(d).sheared();
        Soup copies = clean.only(0, 1);
        for (Soup extra : List.of(copies, copies.insideOut(), Soup.of(copies, copies))) {
            assertMended(Soup.of(extra, clean), clean, DUPLICATE_FACETS);
            Solid solid = assertMended(Soup.of(clean, extra), clean, DUPLICATE_FACETS);
            assertThat(solid.findings().get(0).cells()).hasSize(extra.size()).startsWith(clean.size());
            assertThat(solid.boundaryMagnitude()).isCloseTo(clean.solid().boundaryMagnitude(), within(1e-13));
        }
        assertSameBody(Soup.of(clean.starred().without(0), clean.starred().only(1)), clean);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aFlippedFacetGivenTwiceIsOneFacet(int d) {
        Soup clean = crossPolytope(d).sheared();
        Soup flipped = clean.only(0).insideOut();
        Solid solid =
                assertMended(Soup.of(clean.without(0), flipped, flipped), clean, FLIPPED_FACETS, DUPLICATE_FACETS);
        assertThat(solid.boundaryMagnitude()).isCloseTo(clean.solid().boundaryMagnitude(), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void flippedFacetsFollowTheRest(int d) {
        Soup clean = crossPolytope(d).starred();
        Finding finding = assertMended(clean.flipped(0, 5), clean, FLIPPED_FACETS)
                .findings()
                .get(0);
        assertThat(finding.cells()).containsExactly(0, 5);
        assertThat(finding.magnitude()).isCloseTo(2 * Math.sqrt(d) / Formulas.factorial(d), within(1e-14));
        assertMended(clean.flipped(0, 5).insideOut(), clean, FLIPPED_FACETS, INSIDE_OUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theLargerPartIsJudgedByMagnitudeAndNotByCount(int d) {
        Soup clean = crossPolytope(d);
        Soup many = clean.only(0).starred().starred().starred();
        Solid solid = assertMended(Soup.of(many.insideOut(), clean.without(0)), clean, FLIPPED_FACETS);
        assertThat(solid.findings().get(0).cells()).hasSize(many.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void halfTheFacetsMayBeFlipped(int d) {
        Soup clean = crossPolytope(d);
        assertSameBody(clean.flipped(IntStream.range(0, clean.size() / 2).toArray()), clean);
    }

    @Test
    void aOneSidedSurfaceIsRefused() {
        double[] coordinates = new Random(1).doubles(18).toArray();
        int[] projectivePlane = {
            0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1, 1, 2, 4, 2, 3, 5, 3, 4, 1, 4, 5, 2, 5, 1, 3
        };
        int[] moebiusStrip = Arrays.copyOfRange(projectivePlane, 15, 30);
        for (int[] indices : List.of(projectivePlane, moebiusStrip)) {
            assertThatExceptionOfType(InvalidMeshException.class)
                    .isThrownBy(() -> Solid.of(Complex.of(3, 2, coordinates, indices)))
                    .matches(refusal -> refusal.finding().kind() == NOT_ORIENTABLE)
                    .withMessageContaining("not orientable");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void whatEnclosesOnlyRoundingIsRefused(int d) {
        Soup sheet = crossPolytope(d).only(0);
        Soup bothSides = Soup.of(sheet, sheet.starred().insideOut()).sheared();
        for (double scale : new double[] {1e-9, 1, 1e9}) {
            assertRefused(bothSides.placed(scale), NO_VOLUME);
            assertRefused(bothSides.placed(scale, point(d, 1e7 * scale / 3)), NO_VOLUME);
        }

        assertThatExceptionOfType(InvalidMeshException.class)
                .isThrownBy(() -> Solid.of(Complex.of(d, d - 1, new double[0], new int[0])));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aThinPlateIsABody(int d) {
        Soup plate = box(point(d, 0), point(d, 1, 1e-12));
        assertMended(plate, plate);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void faultsAreMendedAtAnyScaleAndPlace(int d) {
        Soup clean = Soup.of(
                crossPolytope(d).starred(), crossPolytope(d).placed(0.25).insideOut());
        for (double scale : new double[] {1e-9, 1, 1e9}) {
            for (double distance : new double[] {0, 1e7}) {
                Soup placed = clean.sheared().placed(scale, point(d, distance * scale));
                assertMended(placed.flipped(2 * d).without(0).insideOut(), placed, HOLE, FLIPPED_FACETS, INSIDE_OUT);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void sizesBeyondDoublePrecisionAreRefused(int d) {
        Soup touching = Soup.of(cube(d, 0, 1), cube(d, 0, 1).placed(1, 1).without(0));
        assertRefused(touching.placed(1e-200), NO_VOLUME);
        assertThatIllegalArgumentException()
                .isThrownBy(touching.placed(1e200)::solid)
                .withMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void anyHeapOfFacetsIsClosedOrRefused(int d) {
        Random random = new Random(d);
        int closed = 0;
        int trials = Boolean.getBoolean("thorough") ? 500 : d < 4 ? 100 : 10;
        for (int trial = 0; trial < trials; trial++) {
            double[] coordinates =
                    random.ints(d * (d + 5L), 0, 4).asDoubleStream().toArray();
            int[] indices = random.ints(d * (1L + random.nextInt(40)), 0, d + 5).toArray();
            try {
                Solid solid = Solid.open(Complex.of(d, d - 1, coordinates, indices), Overlaps.UNION);
                SolidAssertions.assertClosed(solid.boundary());
                assertThat(solid.bodies()).allMatch(body -> body.magnitude() > 0);
                closed++;
            } catch (InvalidMeshException refusal) {
                assertThat(refusal.finding().kind()).isIn(NO_VOLUME, NOT_ORIENTABLE, Finding.Kind.TOO_OPEN);
            }
        }
        assertThat(closed).isGreaterThan(trials / 5);
    }

    @Test
    void strictRefusesWhatWouldBeMended() {
        Soup clean = cube(3, 0, 2);
        for (Soup spoiled : List.of(clean.without(0), clean.flipped(0), clean.insideOut())) {
            assertThatExceptionOfType(InvalidMeshException.class)
                    .isThrownBy(() -> Solid.strict(spoiled.complex()))
                    .matches(refusal ->
                            List.of(refusal.finding()).equals(spoiled.solid().findings()))
                    .withMessageNotContaining("it was");
        }
    }

    @Test
    void findingsNameThePlaceAndTheSize() {
        Soup spoiled = cube(3, 0, 3).without(v -> v[2] == 3).flipped(0).insideOut();
        assertThat(spoiled.solid().findings())
                .extracting(Finding::message)
                .containsExactly(
                        "the mesh has a hole at (1.5, 1.5, 3) with a gap of area 9; it was capped in its plane, which closes a body of volume 27",
                        "the facet at (0, 2, 1) is flipped against its neighbours; it was turned",
                        "the body at (1.5, 1.5, 1.5) is inside out; it was turned");
    }

    @Test
    void cellsOfAnotherDimensionBoundNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solid.of(Complex.of(3, 1, new double[6], new int[] {0, 1})))
                .withMessageContaining("bounded by 2-cells");
    }
}
