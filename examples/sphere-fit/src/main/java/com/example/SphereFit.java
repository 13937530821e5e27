package com.example;

import com.example.conformal.Point;
import com.example.conformal.Sphere;
import com.example.conformal.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Fits a sphere to a noisy scan of one side of a ball. */
public final class SphereFit {
    private SphereFit() {}

    /**
     * Returns the best sphere. Points in one plane give that plane, whose radius is NaN. The sums hold cubes of the
     * coordinates, so move a small cloud that is far from the origin near to it first.
     */
    public static Sphere fit(List<Point> points) {
        Vector[] sums = {new Vector(), new Vector(), new Vector(), new Vector()};
        for (Point point : points) {
            Vector[] terms = SpheresConformal.terms(point);
            for (int i = 0; i < sums.length; i++) {
                sums[i].add(terms[i], sums[i]);
            }
        }
        return SpheresConformal.sphere(sums[0], sums[1], sums[2], sums[3]);
    }

    /** Returns points on the upper half of a ball, each off by about {@code noise}. */
    public static List<Point> scan(Point center, double radius, double noise, int count) {
        Random random = new Random(1);
        List<Point> points = new ArrayList<>();
        while (points.size() < count) {
            double height = random.nextDouble();
            double angle = random.nextDouble(2 * Math.PI);
            double reach = radius + noise * random.nextGaussian();
            double across = reach * Math.sqrt(1 - height * height);
            points.add(new Point(
                    center.x() + across * Math.cos(angle),
                    center.y() + across * Math.sin(angle),
                    center.z() + reach * height));
        }
        return points;
    }

    public static void main(String[] args) {
        Sphere sphere = fit(scan(new Point(1, 2, 3), 5, 0.01, 10_000));
        System.out.println("centre " + sphere.center() + ", radius " + sphere.radius());
    }
}
