package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.DUPLICATE_FACETS;
import static org.bladesmith.mesh.Finding.Kind.HOLE;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.Finding.Kind.TWO_SIDED;
import static org.bladesmith.mesh.SolidAssertions.assertMended;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.crossPolytope;
import static org.bladesmith.mesh.Soup.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies that come twice, in the same direction or in both. */
class SolidCopiesTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aRepeatedBodyIsOneBody(int d) {
        Soup clean = crossPolytope(d).starred().sheared();
        Finding finding = assertMended(Soup.of(clean, clean, clean), clean, DUPLICATE_FACETS)
                .findings()
                .get(0);
        assertThat(finding.cells()).hasSize(2 * clean.size()).startsWith(clean.size());
        assertThat(finding.message()).endsWith("is repeated; it was counted once");
        assertMended(Soup.of(clean.without(0), clean.without(0)), clean, HOLE, DUPLICATE_FACETS);
        assertMended(Soup.of(clean.without(0), clean.without(5)), clean, DUPLICATE_FACETS);
        assertMended(Soup.of(clean, clean.flipped(3)), clean, Finding.Kind.FLIPPED_FACETS, DUPLICATE_FACETS);
        assertMended(Soup.of(clean, clean).insideOut(), clean, INSIDE_OUT, DUPLICATE_FACETS);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aTwoSidedShellIsOneBody(int d) {
        Soup clean = crossPolytope(d).starred().sheared();
        Soup both = Soup.of(clean.insideOut(), clean);
        Solid solid = assertMended(both.shuffled(new Random(d)), clean, TWO_SIDED);
        assertThat(solid.boundaryMagnitude()).isCloseTo(clean.solid().boundaryMagnitude(), within(1e-13));
        assertMended(both.without(2), clean, TWO_SIDED);
        assertMended(both.without(0, clean.size()), clean, HOLE, TWO_SIDED);
        Soup plain = cube(d, 5, 6);
        assertMended(Soup.of(both, plain), Soup.of(clean, plain), TWO_SIDED);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void twoSidedSkinsAlternate(int d) {
        Soup hollow = Soup.of(cube(d, 0, 5), cube(d, 1, 4).insideOut(), cube(d, 2, 3));
        assertMended(
                Soup.of(hollow, hollow.insideOut()).shuffled(new Random(d)), hollow, TWO_SIDED, TWO_SIDED, TWO_SIDED);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aTwoSidedBodyMayShareAFaceWithAPlainOne(int d) {
        Soup clean = Soup.of(cube(d, 0, 1), cube(d, 0, 1).placed(1, 1));
        assertSameBody(Soup.of(clean, cube(d, 0, 1).insideOut()), clean);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aCoreThatFillsItsCavityIsNoFault(int d) {
        assertMended(Soup.of(cube(d, 0, 3), cube(d, 1, 2).insideOut(), cube(d, 1, 2)), cube(d, 0, 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void twoBodiesMayHaveTheSameCavity(int d) {
        Soup cavity = cube(d, 1, 2).insideOut();
        Soup hollow = Soup.of(cube(d, 0, 4), cavity);
        Soup other = Soup.of(cube(d, 0, 4).placed(1, 0.5), cavity);
        double face = Math.pow(4, d - 1);
        Solid solid = Soup.of(hollow, other).shuffled(new Random(d)).solid();
        assertThat(solid.moments().magnitude()).isCloseTo(4.5 * face - 1, within(1e-12));
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.OVERLAP);
        assertThat(solid.bodies()).hasSize(2).allMatch(body -> Math.abs(body.magnitude() - 4 * face + 1) < 1e-12);
        Soup plug = cube(d, 0, 4).placed(1, 0.5);
        assertThat(Soup.of(hollow, hollow, plug).solid().moments().magnitude()).isCloseTo(4.5 * face, within(1e-12));
    }

    @Test
    void thinPlatesThatShareAnEdgeAreNotTwoSided() {
        Random random = new Random(1);
        Soup plates = Soup.of(
                Soup.box(new double[] {0, 0, 0}, new double[] {0.01, 3, 2}),
                Soup.box(new double[] {0, 0, 0}, new double[] {4, 0.01, 2}));
        for (int trial = 0; trial < 200; trial++) {
            double a = random.nextDouble(-0.01, 0.01);
            double b = random.nextDouble(-0.01, 0.01);
            Soup turned = plates.mapped(v -> new double[] {v[0], v[1] + a * v[0], v[2] + b * v[1]});
            Solid solid = Solid.strict(turned.shuffled(random).complex());
            assertThat(solid.moments().magnitude()).isCloseTo(2 * (0.07 - 0.0001), within(1e-13));
        }
    }

    @Test
    void aSlimTetrahedronIsABodyWhetherItTouchesAnotherOrNot() {
        double[][] p = {{0, 0, 0}, {1, 0, 0}, {1, -1, -0.1}, {0, -1, 0}};
        Soup slim = Soup.polygons(List.of(p, new double[][] {p[3], p[2], p[1], p[0]}));
        Soup cubes = Soup.of(cube(3, 0, 1), cube(3, 0, 1).placed(1, 1, 1));
        for (double shift : new double[] {0, -5}) {
            Solid solid = Solid.strict(Soup.of(cubes, slim.placed(1, shift)).complex());
            assertThat(solid.moments().magnitude()).isCloseTo(2 + 0.1 / 6, within(1e-14));
        }
    }

    @Test
    void aRepeatedBodyIsMendedBeforeBodiesAreAddedUp() {
        SolidAssertions.assertAddedUp(Soup.of(cube(3, 0, 1), cube(3, 0, 1)), cube(3, 0, 1), DUPLICATE_FACETS);
    }

    @Test
    void aTwoSidedShellMayHaveCracks() {
        Soup clean = crossPolytope(3).sheared();
        Soup cracked = Soup.of(clean.only(0, 3, 5).halved().halved(), clean.without(0, 3, 5));
        Soup loose = Soup.of(
                clean.only(1, 2, 4).mapped(v -> new double[] {v[0] + 1e-7, v[1], v[2]}), clean.without(1, 2, 4));
        assertSameBody(Soup.of(cracked.insideOut(), cracked), clean);
        Solid solid = Soup.of(loose, loose.insideOut()).solid();
        assertThat(solid.moments().magnitude()).isCloseTo(4.0 / 3, within(1e-6));
        assertThat(solid.findings())
                .extracting(Finding::kind)
                .contains(TWO_SIDED)
                .doesNotContain(Finding.Kind.SHEET);
    }

    @Test
    void theBackOfAQuadrilateralMayHaveTheOtherDiagonal() {
        double[][] low = {{0, 0, 0}, {4, 0, 0}, {4, 3, 0}, {0, 3, 0}};
        double[][] high = {{0.1, 0, 2}, {4, 0.2, 2}, {3.9, 3, 2}, {0, 2.7, 2}};
        List<double[][]> quads = new ArrayList<>();
        quads.add(high);
        quads.add(new double[][] {low[3], low[2], low[1], low[0]});
        for (int i = 0; i < 4; i++) {
            quads.add(new double[][] {low[i], low[(i + 1) % 4], high[(i + 1) % 4], high[i]});
        }
        List<double[][]> backs =
                quads.stream().map(q -> new double[][] {q[3], q[2], q[1], q[0]}).toList();
        Soup clean = Soup.polygons(quads);
        Soup both = Soup.of(Soup.polygons(backs), clean);
        for (int seed = 0; seed < 4; seed++) {
            assertMended(both.shuffled(new Random(seed)), clean, TWO_SIDED);
            assertMended(both.without(v -> v[2] == 2).shuffled(new Random(seed)), clean, HOLE, TWO_SIDED);
        }
    }
}
