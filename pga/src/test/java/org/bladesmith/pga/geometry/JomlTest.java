package org.bladesmith.pga.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;
import org.bladesmith.pga3.Rotor;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Matrices and quaternions in 3D, against JOML. */
class JomlTest {
    private final Random random = new Random(5);

    @Test
    void rotationsAgree() {
        for (int i = 0; i < 100; i++) {
            Vector3d axis = vector();
            Vector3d shift = vector();
            double angle = random.nextDouble(-3, 3);
            Quaterniond q = new Quaterniond().fromAxisAngleRad(axis, angle);
            Rotor rotor = Rotor.fromAxisAngle(new Direction(axis.x, axis.y, axis.z), angle);
            assertClose(rotor.toQuaternion(), q.w, q.x, q.y, q.z);
            assertClose(Rotor.fromQuaternion(2 * q.w, 2 * q.x, 2 * q.y, 2 * q.z).toArray(), rotor.toArray());

            Motor motor = Motor.fromTranslation(shift.x, shift.y, shift.z).mul(rotor);
            double[] matrix = rows(new Matrix4d().translation(shift).rotate(q));
            assertClose(motor.toMatrix(), matrix);
            assertClose(Motor.fromMatrix(matrix).toArray(), motor.toArray());
        }
    }

    @Test
    void interpolatingRotorsIsSlerp() {
        for (int i = 0; i < 100; i++) {
            Quaterniond a = new Quaterniond().fromAxisAngleRad(vector(), random.nextDouble(6));
            Quaterniond b = new Quaterniond().fromAxisAngleRad(vector(), random.nextDouble(6));
            Rotor between =
                    Rotor.fromQuaternion(a.w, a.x, a.y, a.z).interpolate(Rotor.fromQuaternion(b.w, b.x, b.y, b.z), 0.3);
            a.slerp(b, 0.3);
            assertClose(between.toQuaternion(), a.w, a.x, a.y, a.z);
        }
    }

    @Test
    void theMomentIsACrossProduct() {
        Vector3d p = vector();
        Vector3d q = vector();
        Direction moment =
                new Point(p.x, p.y, p.z).join(new Point(q.x, q.y, q.z)).moment();
        p.cross(q);
        assertClose(moment.toArray(), p.x, p.y, p.z);
    }

    @Test
    void singlePrecisionGivesAUnitMotor() {
        double[] matrix = rows(new Matrix4d(new Matrix4f().translation(1, 2, 3).rotateXYZ(1, 2, 3)));
        Motor motor = Motor.fromMatrix(matrix);
        assertThat(motor.norm()).isCloseTo(1, within(1e-15));
        assertThat(motor.toMatrix()).containsExactly(matrix, within(1e-6));
    }

    @Test
    void refusesWhatIsNotRigid() {
        Matrix4d turned = new Matrix4d().rotateXYZ(1, 2, 3);
        assertRefused(rows(new Matrix4d(turned).scale(1, 2, 1)), "column 1 has length");
        assertRefused(rows(new Matrix4d(turned).scale(1, -1, 1)), "reflection");
        assertRefused(rows(new Matrix4d().scale(-1, 1, 1)), "reflection");
        assertRefused(rows(new Matrix4d().m10(0.6).m11(0.8)), "shear");
        assertRefused(new Matrix4d().translation(1, 2, 3).get(new double[16]), "transpose");
        assertRefused(rows(new Matrix4d().m30(Double.NaN)), "NaN in row 0, column 3");
        assertRefused(new double[9], "needs 16");
        assertThatIllegalArgumentException().isThrownBy(() -> Rotor.fromMatrix(new double[9]));
    }

    private static void assertRefused(double[] matrix, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Motor.fromMatrix(matrix))
                .withMessageContaining(cause);
    }

    private Vector3d vector() {
        return new Vector3d(random.doubles(3, -1, 1).toArray());
    }

    private static double[] rows(Matrix4d matrix) {
        return matrix.transpose(new Matrix4d()).get(new double[16]);
    }

    private static void assertClose(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(Space.TOLERANCE));
    }
}
