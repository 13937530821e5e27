package org.bladesmith.mesh;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.TankShapes.cubes;
import static org.bladesmith.mesh.TankShapes.mapped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.FloatingBody;
import org.bladesmith.floating.Stability;
import org.bladesmith.floating.TooHeavyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Floating bodies that have closed forms. The water has density 1. */
class FloatingTest {
    /** The barge is 20 × 8 × 6 and draws 2.5, so its metacentre is this high. */
    private static final double BM = 8 * 8 / (12 * 2.5);

    private static final double KM = 1.25 + BM;

    private static Soup barge() {
        return Soup.box(new double[] {-10, -4, 0}, new double[] {10, 4, 6});
    }

    private static FloatingBody afloat(Soup hull, double mass, double... center) {
        return FloatingBody.of(hull.complex(), mass, center, 1);
    }

    @Test
    void aWallSidedHullHasItsClosedFormOnBothSides() {
        FloatingBody barge = afloat(barge(), 400, 0, 0, 2.5);
        for (double roll = -0.5; roll <= 0.5; roll += 0.125) {
            double arm = Math.sin(roll) * (KM - 2.5 + BM / 2 * Math.pow(Math.tan(roll), 2));
            assertThat(barge.atRoll(roll).rightingArm()).isCloseTo(arm, within(1e-13));
        }
        Equilibrium rest = barge.settle();
        assertThat(rest.up()).containsExactly(0, 0, 1);
        assertThat(rest.metacentricHeight()).isCloseTo(KM - 2.5, within(1e-13));
        assertThat(rest.longitudinalMetacentricHeight()).isCloseTo(400 / 30.0 - 1.25, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1e-2, 1e-4, 1e-6})
    void aTopHeavyHullLollsToThePositiveSide(double lack) {
        Equilibrium rest = afloat(barge(), 400, 0, 0, KM + lack).settle();
        assertThat(rest.roll()).isCloseTo(Math.atan(Math.sqrt(2 * lack / BM)), within(1e-13 / lack));
        assertThat(rest.pitch()).isZero();
    }

    @Test
    void aHullWithNoMetacentricHeightButHighSidesStaysUpright() {
        assertThat(afloat(barge(), 400, 0, 0, KM).settle().roll()).isZero();
    }

    @Test
    void aHullThatIsTooTopHeavyCapsizes() {
        Equilibrium rest = afloat(barge(), 400, 0, 0, 7).settle();
        assertThat(rest.roll()).isEqualTo(PI);
        assertThat(rest.metacentricHeight()).isCloseTo(KM + 1, within(1e-12));
    }

    @Test
    void aSquareLogFloatsOnItsEdgeIn2DAnd3D() {
        Soup log = Soup.box(new double[] {-5, -0.5, -0.5}, new double[] {5, 0.5, 0.5});
        assertThat(afloat(log, 5, 0, 0, 0).settle().roll()).isCloseTo(PI / 4, within(1e-12));
        Equilibrium section = afloat(Soup.cube(2, -0.5, 0.5), 0.5, 0, 0).settle();
        assertThat(section.roll()).isCloseTo(PI / 4, within(1e-12));
        assertThat(section.metacentricHeight()).isCloseTo(Math.sqrt(2) / 6, within(1e-12));
    }

    @Test
    void aPostFallsOverOntoItsBroadSide() {
        Soup post = Soup.box(new double[] {-0.5, -2, -8}, new double[] {0.5, 2, 8});
        Equilibrium rest = afloat(post, 20, 0, 0, 0).settle();
        assertThat(rest.up()).containsExactly(-1, 0, 0);
        assertThat(rest.roll()).isZero();
    }

    @Test
    void aBodyThatIsJustAwashHangsUnderItsCentreOfBuoyancy() {
        Equilibrium rest = afloat(barge(), 960, 1, -1, 2).settle();
        double third = Math.sqrt(1 / 3.0);
        assertThat(rest.up()).containsExactly(new double[] {-third, third, third}, within(1e-12));
    }

    @Test
    void aSquareBargeAtHalfItsDepthHasItsCurveInClosedForm() {
        // Up to 45 degrees it is wall-sided, and the second eighth of a turn mirrors the first.
        Stability stability = afloat(Soup.cube(2, -1, 1), 2, 0, -0.5).stability();
        assertThat(stability.rest().roll()).isZero();
        assertThat(stability.vanishingAngle()).isCloseTo(PI, within(1e-9));
        assertThat(stability.area()).isCloseTo(1, within(1e-12));
        double roll = stability.largestArm().roll();
        double past = PI / 2 - roll;
        double arm = 0.5 * Math.sin(roll) + Math.sin(past) * (1 - Math.pow(Math.tan(past), 2)) / 6;
        assertThat(stability.largestArm().rightingArm()).isCloseTo(arm, within(1e-12));
        assertThat(stability.largestArm().metacentricHeight()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aListToTheNegativeSideIsFollowedThere() {
        Stability stability = afloat(barge(), 400, 0, 0.2, 3.2).stability();
        Stability image = afloat(barge(), 400, 0, -0.2, 3.2).stability();
        assertThat(stability.vanishingAngle()).isNegative().isCloseTo(-image.vanishingAngle(), within(1e-9));
        assertThat(stability.largestArm().roll()).isCloseTo(-image.largestArm().roll(), within(1e-9));
        assertThat(stability.area()).isPositive().isCloseTo(image.area(), within(1e-12));
    }

    @Test
    void anOpenHullFloodsWhenItsRimGoesUnder() {
        FloatingBody open = afloat(barge().without(p -> p[2] == 6), 640, 0, 0, 2.5);
        double limit = Math.atan(2 / 4.0);
        assertThat(open.flooding(1).orElseThrow().roll()).isCloseTo(limit, within(1e-9));
        assertThat(open.flooding(-1).orElseThrow().roll()).isCloseTo(-limit, within(1e-9));
        assertThat(open.flooding(0.4)).isEmpty();
        assertThat(open.atRoll(0.4).findings()).isEmpty();
        assertThat(open.atRoll(0.5).isFlooded()).isTrue();
        assertThat(afloat(barge(), 640, 0, 0, 2.5).flooding(PI)).isEmpty();
    }

    /** A light drum is wet over 0.8° of its wall, so a slit in it passes through the water in less than a degree. */
    @Test
    void anOpeningThatOnlyDipsIsFound() {
        int sides = 3600;
        double[] wall = new double[2 * sides];
        for (int i = 0; i < sides; i++) {
            wall[2 * i] = -Math.sin(2 * PI * i / sides);
            wall[2 * i + 1] = -Math.cos(2 * PI * i / sides);
        }
        double half = Math.toRadians(0.4);
        for (int slit : new int[] {9, 250, 409, 591}) {
            int[] edges = IntStream.range(1, sides)
                    .flatMap(i -> IntStream.of((slit + i + 1) % sides, (slit + i) % sides))
                    .toArray();
            FloatingBody drum = FloatingBody.of(
                    Complex.of(2, 1, wall, edges), half - Math.sin(2 * half) / 2, new double[] {0, 0}, 1);
            assertThat(Math.toDegrees(
                            drum.flooding(Math.toRadians(60)).orElseThrow().roll()))
                    .isCloseTo(slit / 10.0 - 0.4, within(0.01));
        }
    }

    @Test
    void aSealedCavityDisplacesWaterToo() {
        Soup cavity = Soup.box(new double[] {-9, -3, 1}, new double[] {9, 3, 5}).insideOut();
        Equilibrium rest = afloat(Soup.of(barge(), cavity), 800, 0, 0, 2.5).settle();
        assertThat(rest.displaced().level()).isCloseTo(5, within(1e-13));
        assertThat(rest.displaced().wettedArea()).isCloseTo(160 + 56 * 5, within(1e-11));
    }

    @Test
    void aBoatWithThickWallsKeepsTheWaterOutUntilItsBrim() {
        Complex tub = cubes(new int[] {8, 6, 4}, c -> c[2] == 0 || c[0] % 7 == 0 || c[1] % 5 == 0);
        for (double draft : new double[] {0.5, 2, 3.5}) {
            Equilibrium rest =
                    FloatingBody.of(tub, 48 * draft, new double[] {4, 3, 1}, 1).settle();
            assertThat(rest.displaced().level()).isCloseTo(draft, within(1e-13));
            assertThat(rest.metacentricHeight()).isCloseTo(draft / 2 + 3 / draft - 1, within(1e-12));
            assertThat(rest.findings()).isEmpty();
        }
        FloatingBody boat = FloatingBody.of(tub, 96, new double[] {4, 3, 1}, 1);
        assertThat(boat.flooding(PI).orElseThrow().roll()).isCloseTo(PI / 4, within(1e-9));
        assertThatExceptionOfType(TooHeavyException.class)
                .isThrownBy(() -> boat.withLoad(200, 4, 3, 1))
                .satisfies(sinks -> assertThat(sinks.largestMass()).isCloseTo(192, within(1e-11)));
    }

    private static Soup box(double... corners) {
        return Soup.box(Arrays.copyOf(corners, 3), Arrays.copyOfRange(corners, 3, 6));
    }

    /** The barge's bottom and ends, and sides of some height, as five planks that overlap. */
    private static Soup planks(double sides) {
        return Soup.of(
                box(-10, -4, 0, 10, 4, 1),
                box(-10, -4, 0, -9.7, 4, 6),
                box(9.7, -4, 0, 10, 4, 6),
                box(-10, -4, 0, 10, -3.7, sides),
                box(-10, 3.7, 0, 10, 4, sides));
    }

    private static void assertFloatsLikeTheBarge(Soup boat, double draft, double roll) {
        Equilibrium held = afloat(boat, 160 * draft, 0, 0, 1).atRoll(roll);
        double bm = 8 * 8 / (12 * draft);
        assertThat(held.rightingArm())
                .isCloseTo(Math.sin(roll) * (draft / 2 + bm - 1 + bm / 2 * Math.pow(Math.tan(roll), 2)), within(1e-12));
        assertThat(held.findings()).extracting(Finding::kind).doesNotContain(Finding.Kind.HOLE);
    }

    @Test
    void aBoatOfSeveralBodiesIsDryInside() {
        Soup thwart = box(0, -3.9, 4, 1, 3.9, 4.5);
        Soup mast = box(3, -0.1, 0.5, 3.2, 0.1, 20);
        Soup pocket = Soup.of(barge(), box(-9, -3, 1, 9, 3, 6).insideOut());
        for (Soup boat : List.of(planks(6), Soup.of(planks(6), thwart, mast), pocket)) {
            assertFloatsLikeTheBarge(boat, 2.5, 0.4);
        }
    }

    @Test
    void aFloorAboveTheWaterlineStaysDryInAHeel() {
        assertFloatsLikeTheBarge(planks(6), 0.9, 0.2);
    }

    /** The wells lie near the low side, one forward and one aft, and their floors are just above the waterline. */
    @Test
    void aWellIsDryUntilItsRimGoesUnder() {
        for (double length : new double[] {2, 0.01}) {
            Soup wells = Soup.of(
                    barge(),
                    box(-5 - length, -3.8, 2.6, -5, -3.5, 6).insideOut(),
                    box(5, -3.8, 2.6, 5 + length, -3.5, 6).insideOut());
            assertFloatsLikeTheBarge(wells, 2.5, 0.4);
            Equilibrium swamped = afloat(wells, 400, 0, 0, 1).atRoll(Math.PI / 2);
            assertThat(swamped.displaced().level()).isCloseTo(-4 + (400 + 2 * length * 0.3 * 3.4) / 120, within(1e-12));
            assertThat(swamped.isFlooded()).isFalse();
        }
    }

    @Test
    void aBoatWithALowTransomFloodsOverItsHighSideOnlyWhenThatGoesUnder() {
        Complex tub = cubes(
                new int[] {8, 8, 8},
                c -> c[2] == 0 || ((c[0] == 0 && c[1] / 2 == 2) ? c[2] < 6 : (c[0] % 7 == 0 || c[1] % 7 == 0)));
        FloatingBody boat = FloatingBody.of(tub, 64 * 5, new double[] {4, 4, 1}, 1);
        // The notch spans y = 4..6, so a positive roll lifts it. The gunwale's inner edge is 3 up and 3 across.
        assertThat(boat.atRoll(0.6).isFlooded()).isFalse();
        assertThat(boat.atRoll(0.6).displaced().level())
                .isCloseTo(4 * Math.sin(0.6) + 5 * Math.cos(0.6), within(1e-12));
        assertThat(boat.flooding(-1).orElseThrow().roll()).isCloseTo(-Math.atan(0.5), within(1e-9));
    }

    @Test
    void aDentUnderTheWaterIsNoBasinAndNeitherIsASecondHull() {
        // In section: a dented foot at x = 0..3, a tower at 3..4, a bridge at the top, and a second hull at 6..7.
        Complex section = cubes(
                new int[] {7, 6},
                c -> (c[0] < 3 && (c[1] == 0 || (c[1] == 1 && c[0] != 1)))
                        || c[0] == 3
                        || (c[0] == 6 && c[1] > 0)
                        || (c[0] > 3 && c[1] == 5));
        Equilibrium upright =
                FloatingBody.of(section, 12, new double[] {3, 1}, 1).atRoll(0);
        assertThat(upright.displaced().level()).isCloseTo(4, within(1e-13));
        assertThat(upright.findings()).isEmpty();
    }

    @Test
    void mapCoordinatesCostOnlyTheirOwnRounding() {
        Complex far = mapped(barge().complex(), p -> new double[] {p[0] + 5e5, p[1] + 5e6, p[2]});
        Equilibrium rest =
                FloatingBody.of(far, 400, new double[] {5e5, 5e6, KM + 0.1}, 1).settle();
        assertThat(rest.roll()).isCloseTo(Math.atan(Math.sqrt(0.2 / BM)), within(1e-8));
    }

    @Test
    void badLoadsAreRefusedByName() {
        assertThatExceptionOfType(TooHeavyException.class)
                .isThrownBy(() -> afloat(barge(), 961, 0, 0, 2))
                .withMessageContaining("960");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> afloat(barge(), 0, 0, 0, 2))
                .withMessageContaining("mass");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> afloat(barge(), 1, 0, 0))
                .withMessageContaining("centre");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> afloat(Soup.cube(4, 0, 1), 0.5, 0, 0, 0, 0))
                .withMessageContaining("4D");
    }

    @Test
    void aSubmergedBodyHasNoWaterplane() {
        Equilibrium rest = afloat(barge(), 960, 0, 0, 2.95).settle();
        assertThat(rest.up()).containsExactly(0, 0, 1);
        assertThat(rest.metacentricHeight()).isCloseTo(0.05, within(1e-13));
        assertThat(rest.longitudinalMetacentricHeight()).isCloseTo(0.05, within(1e-13));
        assertThat(rest.displaced().freeSurfaceArea()).isZero();
        assertThat(rest.displaced().wettedArea()).isCloseTo(656, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 399.9, 400.1})
    void anOpeningThatLiesInTheSurfaceIsTheWaterplane(double mass) {
        Soup bottom = box(-10, -4, 0, 10, 4, 2.5).without(p -> p[2] == 2.5);
        Soup section = Soup.path(-4, 2.5, -4, 0, 4, 0, 4, 2.5);
        double draft = mass / 160;
        for (FloatingBody hull : List.of(afloat(bottom, mass, 0, 0, 2.5), afloat(section, mass / 20, 0, 2.5))) {
            Equilibrium rest = hull.settle();
            assertThat(hull.endsAtWaterline()).isTrue();
            assertThat(rest.roll()).isZero();
            assertThat(rest.metacentricHeight()).isCloseTo(draft / 2 + 64 / (12 * draft) - 2.5, within(1e-12));
            assertThat(rest.findings()).isEmpty();
            assertThat(hull.atRoll(0.1).isFlooded()).isTrue();
        }
        assertThat(afloat(bottom, mass, 0.1, 0, 2.5).settle().pitch())
                .isCloseTo(afloat(barge(), mass, 0.1, 0, 2.5).settle().pitch(), within(1e-12));
    }

    @Test
    void aBoatThatIsDrawnWithAnotherAxisUpFloatsAlike() {
        Equilibrium upright = afloat(planks(6), 400, 0.5, 0.2, 2.5).settle();
        Solid lying =
                Solid.of(planks(6).mapped(p -> new double[] {p[0], p[2], -p[1]}).complex());
        Equilibrium rest = FloatingBody.of(lying, new double[] {0, 3, 0}, 400, new double[] {0.5, 2.5, -0.2}, 1)
                .settle();
        double[] up = upright.up();
        assertThat(rest.roll()).isCloseTo(upright.roll(), within(1e-12));
        assertThat(rest.pitch()).isCloseTo(upright.pitch(), within(1e-12));
        assertThat(rest.up()).containsExactly(new double[] {up[0], up[2], -up[1]}, within(1e-12));
        assertThat(rest.metacentricHeight()).isCloseTo(upright.metacentricHeight(), within(1e-12));
    }
}
