package org.bladesmith.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConvexTest {
    @Test
    void aBoxIsClosedAndFacesOutward() {
        double volume = 1;
        for (int d = 1; d <= 6; d++) {
            double[] low = new double[d];
            double[] high = new double[d];
            Arrays.fill(low, -1);
            Arrays.setAll(high, axis -> axis);
            volume *= d;
            Solid box = Solid.of(Complex.box(low, high));
            assertEquals(List.of(), box.findings());
            assertEquals(volume, box.moments().magnitude(), 1e-13 * volume);
        }
        assertThrows(IllegalArgumentException.class, () -> Complex.box(new double[] {0, 1}, new double[] {1, 1}));
        assertThrows(IllegalArgumentException.class, () -> Complex.box(new double[] {0, 0}, new double[] {1}));
    }
}
