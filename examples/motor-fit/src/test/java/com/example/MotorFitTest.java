package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.bladesmith.mesh.Complex;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotorFitTest {
    /** Two thousand points average the noise down to less than a fifth. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void thePoseIsFound(double noise) {
        Complex model = MotorFit.model();
        Motor pose =
                new Line().set(new double[] {0.3, -0.2, 0.1, 0.2, 0.4, -0.3}, 0).exp();
        double[] scan = MotorFit.scan(model.coordinates(), model.indices(), pose, noise);
        Motor fitted = MotorFit.fit(scan, model.coordinates(), model.indices());
        assertArrayEquals(pose.toArray(), fitted.toArray(), 1e-12 + noise / 5);
    }
}
