package com.example;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Sum;

/** A soap film between two rings of radius 1, one apart. It begins as a cylinder, and shrinks to a catenoid. */
public final class SoapFilm {
    private static final double RATE = 0.1;
    private static final double MOMENTUM = 0.9;
    private static final double AT_REST = 1e-10;

    @Sum(algebras = "pga3", parameters = "Point[3]", gradient = true)
    public static <M extends Element<M>> M area(List<M> triangle) {
        return Geometry.join(triangle).norm().scale(0.5);
    }

    private final int around;
    private final int bands;
    private final double[] coordinates;
    private final int[] triangles;

    /** Makes a cylinder of an even number of bands, with three times as many vertices round each. */
    SoapFilm(int bands) {
        this.bands = bands;
        this.around = 3 * bands;
        this.coordinates = new double[3 * around * (bands + 1)];
        this.triangles = new int[6 * around * bands];
        for (int v = 0; v < around * (bands + 1); v++) {
            int ring = v / around;
            coordinates[3 * v] = Math.cos(2 * Math.PI * v / around);
            coordinates[3 * v + 1] = Math.sin(2 * Math.PI * v / around);
            coordinates[3 * v + 2] = (double) ring / bands - 0.5;
            if (ring < bands) {
                int next = ring * around + (v + 1) % around;
                int[] pair = {v, next, next + around, v, next + around, v + around};
                System.arraycopy(pair, 0, triangles, 6 * v, 6);
            }
        }
    }

    /** Descends the gradient until no force is left, and returns the area. Vertices move towards the axis or from it. */
    double relax() {
        double[] gradient = new double[coordinates.length];
        double[] velocity = new double[coordinates.length / 3];
        while (true) {
            double area = SoapFilmPga3.areaGradient(coordinates, triangles, gradient);
            double force = 0;
            for (int v = around; v < around * bands; v++) {
                double x = coordinates[3 * v];
                double y = coordinates[3 * v + 1];
                double radius = Math.hypot(x, y);
                double outward = (gradient[3 * v] * x + gradient[3 * v + 1] * y) / radius;
                velocity[v] = MOMENTUM * velocity[v] - RATE * outward;
                coordinates[3 * v] += velocity[v] * x / radius;
                coordinates[3 * v + 1] += velocity[v] * y / radius;
                force = Math.max(force, Math.abs(outward));
            }
            if (!(force > AT_REST)) {
                return area;
            }
        }
    }

    /** Returns the radius of a ring of vertices. They count from 0 to the number of bands. */
    double radius(int ring) {
        return Math.hypot(coordinates[3 * ring * around], coordinates[3 * ring * around + 1]);
    }

    /** Returns the a for which the catenoid r = a cosh(z / a) passes through both rings. */
    static double catenoidWaist() {
        double a = 1;
        for (int i = 0; i < 100; i++) {
            a = 1 / Math.cosh(0.5 / a);
        }
        return a;
    }

    static double catenoidArea() {
        double a = catenoidWaist();
        return Math.PI * a * (1 + a * Math.sinh(1 / a));
    }

    public static void main(String[] arguments) {
        for (int bands = 8; bands <= 32; bands *= 2) {
            SoapFilm film = new SoapFilm(bands);
            System.out.printf("%2d bands: area %.5f, waist %.5f%n", bands, film.relax(), film.radius(bands / 2));
        }
        System.out.printf("catenoid: area %.5f, waist %.5f%n", catenoidArea(), catenoidWaist());
    }
}
