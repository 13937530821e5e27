package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.conformal.Point;
import com.example.conformal.Sphere;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SphereFitTest {
    @ParameterizedTest
    @CsvSource({"0, 4, 1e-10", "0, 1000, 1e-10", "0.01, 10000, 2e-3"})
    void theBallIsFound(double noise, int count, double tolerance) {
        Point center = new Point(1, 2, 3);
        Sphere sphere = SphereFit.fit(SphereFit.scan(center, 5, noise, count));
        assertArrayEquals(center.toArray(), sphere.center().toArray(), tolerance);
        assertEquals(5, sphere.radius(), tolerance);
    }

    /** By symmetry the centre is the origin, and then the best r² is the mean squared distance. */
    @Test
    void pointsOnNoSphereGetTheLeastSquares() {
        Sphere sphere = SphereFit.fit(List.of(
                new Point(1, 0, 0), new Point(-1, 0, 0),
                new Point(0, 2, 0), new Point(0, -2, 0),
                new Point(0, 0, 4), new Point(0, 0, -4)));
        assertEquals(new Point(), sphere.center());
        assertEquals(7, sphere.radiusSquared(), 1e-14);
    }

    @Test
    void pointsInAPlaneHaveNoRadius() {
        List<Point> flat = List.of(new Point(0, 0, 1), new Point(1, 0, 1), new Point(0, 1, 1), new Point(2, 3, 1));
        assertEquals(Double.NaN, SphereFit.fit(flat).radius());
    }
}
