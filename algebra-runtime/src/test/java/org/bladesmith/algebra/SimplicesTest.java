package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.algebra.Checks.assertNoAnswer;
import static org.bladesmith.algebra.Checks.assertWithin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplicesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void coordinatesGoIntoAPointAndComeOut(int d) {
        Samples samples = Samples.pga(d);
        Algebra<Multivector> pga = samples.algebra;
        double[] x = samples.coordinates();
        List<Multivector> scalars = Arrays.stream(x).mapToObj(pga::scalar).toList();
        assertThat(pga.point(scalars)).isEqualTo(pga.point(x));
        for (Multivector each : List.of(pga.point(scalars), pga.point(x).scale(-4), pga.direction(scalars))) {
            for (int axis = 0; axis < d; axis++) {
                assertThat(Geometry.coordinate(each, axis)).isEqualTo(scalars.get(axis));
            }
        }
        assertThat(Geometry.coordinate(pga.scalar(0), 0).scalar()).isZero();
        assertNoAnswer(Geometry.coordinate(pga.scalar(Double.NaN), 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void aReciprocalFramePicksOutItsDirections(int d) {
        Samples samples = Samples.pga(d);
        List<Multivector> frame = new ArrayList<>();
        while (frame.size() < d) {
            frame.add(samples.algebra.direction(samples.coordinates()));
            List<Multivector> reciprocal = Geometry.reciprocalFrame(frame);
            Multivector span =
                    frame.stream().map(Element::undual).reduce(Element::meet).orElseThrow();
            for (int i = 0; i < frame.size(); i++) {
                assertWithin(span.meet(reciprocal.get(i)), span.scale(0), 1e-12);
                for (int j = 0; j < frame.size(); j++) {
                    assertWithin(reciprocal.get(i).join(frame.get(j)), samples.algebra.scalar(i == j ? 1 : 0), 1e-12);
                }
            }
        }
        frame.set(0, samples.algebra.scalar(0));
        Geometry.reciprocalFrame(frame).forEach(Checks::assertNoAnswer);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theDeformationGradientIsTheLinearPartOfTheMap(int d) {
        Samples samples = Samples.pga(d);
        Multivector motor = samples.motor();
        Multivector centre = samples.points(1).get(0);
        List<Multivector> rest = samples.points(d + 1);
        List<Multivector> cell = rest.stream()
                .map(corner -> motor.apply(corner.scale(3).sub(centre.scale(2))))
                .toList();
        List<Multivector> columns = Geometry.deformationGradient(rest, cell);
        for (int axis = 0; axis < d; axis++) {
            assertWithin(
                    columns.get(axis),
                    motor.apply(samples.algebra.e(axis + 1).dual()).scale(3),
                    1e-11);
        }
    }

    /** The facet x₁ = 0 has the inside on one side, and its neighbour is bent towards that by a known angle. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aConvexHingeHasAPositiveAngleWhereverItLies(int d) {
        Samples samples = Samples.pga(d);
        Algebra<Multivector> pga = samples.algebra;
        List<Multivector> facet = new ArrayList<>(List.of(pga.origin()));
        for (int axis = 2; axis <= d; axis++) {
            facet.add(pga.origin().add(pga.e(axis).dual().scale(axis)));
        }
        Multivector across = pga.e(1).dual();
        Multivector inwards =
                across.scale(Math.signum(across.join(Geometry.join(facet)).scalar()));
        for (double angle : new double[] {0, 1e-9, 0.3, -0.3, 2, -3.1}) {
            List<Multivector> hinge = new ArrayList<>(facet);
            hinge.add(facet.get(d - 2)
                    .add(inwards.scale(Math.sin(angle)))
                    .sub(pga.e(d).dual().scale(Math.cos(angle))));
            hinge.replaceAll(samples.motor()::apply);
            assertThat(Geometry.dihedralAngle(hinge).scalar()).isCloseTo(angle, within(1e-13));
            hinge.set(d, hinge.get(0));
            assertNoAnswer(Geometry.dihedralAngle(hinge));
        }
    }

    @Test
    void wrongCountsAndGradesAreNamed() {
        Samples samples = Samples.pga(3);
        List<Multivector> three = samples.points(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.dihedralAngle(three))
                .withMessage("the number of points of a hinge must be 4 here, but is 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.coordinate(three.get(0), 3))
                .withMessageContaining("from 0 to 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.reciprocalFrame(List.of(samples.grade(1))))
                .withMessageContaining("has grade 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.deformationGradient(three, samples.points(4)))
                .withMessageContaining("corners of the cell");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> samples.algebra.point(three.subList(0, 2)))
                .withMessageContaining("2 coordinates belong to R(2,0,1)");
    }
}
