package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.algebra.Checks.assertClose;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hyperplane does to each kind of element, against coordinates mirrored by hand. */
class MirrorsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void pointsKeepTheirWeightAndDirectionsTheirSense(int d) {
        Samples pga = Samples.pga(d);
        Multivector wall = pga.parse("e1 - 2 e0");
        double[] x = pga.coordinates();
        double[] image = x.clone();
        image[0] = -x[0];
        assertThat(wall.apply(pga.algebra.direction(x))).isEqualTo(pga.algebra.direction(image));
        image[0] = 4 - x[0];
        assertClose(wall.apply(pga.algebra.point(x)), pga.algebra.point(image));
        assertClose(wall.apply(pga.algebra.point(x).add(pga.general().scale(1e-16))), pga.algebra.point(image));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void theImageOfAJoinIsTheJoinOfTheImagesReversedInEvenGrades(int d) {
        Samples pga = Samples.pga(d);
        for (Multivector mirror : List.of(pga.flat(1), pga.flat(1).mul(pga.motor()))) {
            for (int count = 1; count <= d; count++) {
                List<Multivector> points = pga.points(count);
                int grade = d + 1 - count;
                assertClose(
                        mirror.apply(Geometry.join(points)).scale(count > 1 && grade % 2 == 0 ? -1 : 1),
                        Geometry.join(points.stream().map(mirror::apply).toList()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aMirroredMotorMovesMirroredPoints(int d) {
        Samples pga = Samples.pga(d);
        Multivector mirror = pga.flat(1);
        Multivector point = pga.points(1).get(0);
        for (Multivector motor : List.of(pga.motor(), pga.parse("1 + 5 e01"), pga.parse("e12"))) {
            assertClose(mirror.apply(motor).apply(mirror.apply(point)), mirror.apply(motor.apply(point)));
        }
    }
}
