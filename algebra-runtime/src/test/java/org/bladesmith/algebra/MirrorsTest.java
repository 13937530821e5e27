package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.algebra.Checks.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"3, 0, 0", "4, 0, 0", "1, 3, 0", "2, 2, 0", "2, 0, 2"})
    void elsewhereAVectorLosesTwiceItsPartAlongTheMirror(int p, int q, int r) {
        Algebra<Multivector> algebra = Algebra.of(p, q, r);
        Random random = new Random(p);
        Supplier<Multivector> vectors = () -> algebra.fromArray(
                        random.doubles(algebra.blades().size(), -1, 1).toArray())
                .grade(1);
        for (int trial = 0; trial < 20; trial++) {
            Multivector a = vectors.get().normalized();
            Multivector b = vectors.get().normalized();
            Multivector u = vectors.get();
            Multivector v = vectors.get();
            assertClose(a.apply(u), u.sub(a.mul(u.dot(a).div(a.dot(a))).scale(2)));
            assertClose(a.apply(u.mul(v).add(v)), a.apply(u).mul(a.apply(v)).add(a.apply(v)));
            assertClose(a.mul(b).apply(u), a.apply(b.apply(u)));
        }
    }
}
