package org.bladesmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bladesmith.benchmarks.opponents.TankPass;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Tank;
import org.junit.jupiter.api.Test;

class TankBenchmarkTest {
    @Test
    void bothHandWrittenPassesGiveTheTanksVolume() {
        Complex torus = Meshes.torus(2000);
        Tank tank = Tank.of(torus);
        TankPass gauge = new TankPass(torus);
        for (double[] up : new double[][] {{0, 0, 1}, {0.6, -0.8, 0}, {-6.0 / 7, 2.0 / 7, 3.0 / 7}}) {
            assertThat(new double[] {gauge.volumeAt(up, 0.4), gauge.volumeFromCarriers(up, 0.4)})
                    .containsOnly(new double[] {tank.volumeAt(up, 0.4)}, within(1e-11));
        }
    }
}
