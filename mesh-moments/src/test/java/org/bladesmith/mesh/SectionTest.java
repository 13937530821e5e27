package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.bladesmith.mesh.tools.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    /** Asserts a closed, outward section that its motor lays on the free surface, and returns it. */
    static Section assertFreeSurface(Solid solid, double[] up, double level) {
        int d = up.length;
        Section section = solid.section(up, level);
        Moments surface = Tank.direct(solid).atLevel(up, level).freeSurface();
        if (section.isEmpty()) {
            assertThat(surface.magnitude()).isCloseTo(0, within(1e-12));
            return section;
        }
        Moments own = d == 2 ? Solid.of(section.boundary()).moments() : Moments.enclosedBy(section.boundary());
        assertThat(own.magnitude()).isCloseTo(surface.magnitude(), within(1e-12 * (1 + surface.magnitude())));
        if (d > 2) {
            SolidAssertions.assertClosed(section.boundary());
        }
        if (own.magnitude() > 1e-3) {
            Complex center = Complex.of(d, 0, Arrays.copyOf(own.centerOfMass(), d), new int[1]);
            assertThat(center.moved(section.motor()).coordinates())
                    .containsExactly(surface.centerOfMass(), within(1e-10));
        }
        return section;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void isTheFreeSurfaceAlsoThroughVerticesAndInFacets(int d) {
        Random random = new Random(d);
        for (int trial = 0; trial < (d < 5 ? 6 : 2); trial++) {
            Complex cells = trial % 2 == 0 ? TankShapes.blocks(d, random) : TankShapes.lump(d, random);
            Solid solid = Solid.of(cells.boundary());
            double[] lattice = random.ints(d, -1, 2).asDoubleStream().toArray();
            lattice[random.nextInt(d)] = -1;
            for (double[] up :
                    new double[][] {TankShapes.direction(d, random), TankShapes.axis(d, trial % d), lattice}) {
                double[] vertex = TankShapes.vertex(cells, cells.index(random.nextInt(cells.cellCount()), d / 2));
                assertFreeSurface(solid, up, Vectors.dot(Vectors.unit(up), vertex));
                assertFreeSurface(
                        solid, up, Vectors.dot(Vectors.unit(up), solid.moments().centerOfMass()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void keepsItsHoleAndCanBeCutAgain(int d) {
        Solid solid = Solid.of(Samples.union(
                Soup.cube(d, 0, 3).complex(),
                Samples.reversed(Soup.cube(d, 1, 2).complex())));
        for (int k = d; k > 1; k--) {
            solid = Solid.strict(solid.section(TankShapes.axis(k, k - 1), 1.25).boundary());
            assertThat(solid.findings()).isEmpty();
            assertThat(solid.moments().magnitude()).isCloseTo(Math.pow(3, k - 1) - 1, within(1e-12));
        }
        assertThat(solid.boundary().coordinates()).containsExactly(0, 1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aBoxHasItsTopButNotItsBottomNorAnEdge(int d) {
        Solid box = Solid.of(Soup.cube(d, 0, 2).complex());
        double[] up = TankShapes.axis(d, 0);
        assertThat(Solid.strict(box.section(up, 2).boundary()).moments().magnitude())
                .isCloseTo(1 << (d - 1), within(1e-13));
        assertThat(box.section(up, 0).isEmpty()).isTrue();
        assertThat(box.section(up, 1e300).isEmpty()).isTrue();
        up[1] = 1;
        assertThat(box.section(up, Math.sqrt(8)).isEmpty()).isTrue();
    }

    @Test
    void upMayPointDownOrNearlySo() {
        Solid solid = Solid.of(TankShapes.lump(3, new Random(1)).boundary());
        for (double tilt : new double[] {0, 1e-17, 1e-12, 1e-8, 1e-5}) {
            assertThat(assertFreeSurface(solid, new double[] {tilt, -tilt, -1}, -1.5)
                            .isEmpty())
                    .isFalse();
        }
    }

    @Test
    void refusesWhatIsNoPlane() {
        Solid box = Solid.of(Soup.cube(3, 0, 1).complex());
        assertThatIllegalArgumentException().isThrownBy(() -> box.section(new double[] {0, 1}, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> box.section(new double[3], 0));
        assertThatIllegalArgumentException().isThrownBy(() -> box.section(new double[] {0, 0, 1}, Double.NaN));
    }
}
