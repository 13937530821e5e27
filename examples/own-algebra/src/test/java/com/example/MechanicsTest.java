package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Plane;
import org.bladesmith.pga3.Point;
import org.junit.jupiter.api.Test;

class MechanicsTest {
    @Test
    void aPointBelowTheFloorHasADepth() {
        MechanicsPga3.Contact contact = MechanicsPga3.contact(new Plane(0, 0, 1, -3), new Point(1, 2, 1));
        assertEquals(new Point(1, 2, 3), contact.point());
        assertEquals(2, contact.depth());
    }

    @Test
    void aSpringPullsItsAnchorTowardsTheHook() {
        double[] gradient = new double[8 + 3 + 3];
        Motor pose = Motor.fromTranslation(0, 0, 4);
        double energy = MechanicsPga3.springGradient(pose, new Point(3, 0, 0), new Point(0, 0, 0), gradient);
        assertEquals(12.5, energy, 1e-14);
        assertArrayEquals(new double[] {-3, 0, -4}, Arrays.copyOfRange(gradient, 11, 14), 1e-14);
    }
}
