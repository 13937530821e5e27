package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.example.cga.Quadvector;
import com.example.cga.Vector;
import com.example.sta.Electric;
import java.util.Arrays;
import org.bladesmith.pga3.Plane;
import org.bladesmith.pga3.Point;
import org.junit.jupiter.api.Test;

class ShapesTest {
    @Test
    void oneFormulaGivesAreasInThreeDimensions() {
        assertEquals(6, ShapesPga3.area(new Point(1, 1, 1), new Point(4, 1, 1), new Point(1, 1, 5)));
        double[] area = new double[1];
        ShapesPga2.area(new double[] {0, 0}, new double[] {3, 0}, new double[] {0, 4}, area);
        assertEquals(6, area[0]);
        ShapesPga4.area(new double[4], new double[] {1, 1, 1, 1}, new double[] {1, -1, 1, -1}, area);
        assertEquals(2, area[0]);
    }

    @Test
    void theBatchFormDropsManyPointsOnOnePlane() {
        Plane floor = new Plane(0, 0, 2, -6);
        assertEquals(new Point(1, 2, 3), ShapesPga3.foot(floor, new Point(1, 2, 9)));
        double[] points = new double[3 * 100];
        Arrays.setAll(points, i -> i);
        double[] feet = new double[points.length];
        Arrays.setAll(feet, i -> i % 3 == 2 ? 3 : i);
        assertArrayEquals(feet, ShapesPga3.foot(floor, points, points), 1e-13);
    }

    @Test
    void aFifthPointOfTheSphereLiesOnIt() {
        Quadvector sphere = ShapesCga.sphere(point(1, 0, 0), point(0, 1, 0), point(0, 0, 1), point(-1, 0, 0));
        assertEquals(0, sphere.meet(point(0.6, 0.8, 0)).e12345(), 1e-15);
        assertNotEquals(0, sphere.meet(point(0, 0, 0)).e12345(), 0.1);
    }

    @Test
    void aBoostMixesTimeAndSpace() {
        var moving = new Electric(0.5, 0, 0).exp().apply(new com.example.sta.Vector(1, 0, 0, 0));
        assertArrayEquals(new double[] {Math.cosh(1), Math.sinh(1), 0, 0}, moving.toArray(), 1e-14);
    }

    private static Vector point(double x, double y, double z) {
        double square = x * x + y * y + z * z;
        return new Vector(x, y, z, (square - 1) / 2, (square + 1) / 2);
    }
}
