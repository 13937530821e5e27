package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Planes;
import org.apache.commons.geometry.euclidean.threed.RegionBSPTree3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.numbers.core.Precision;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Textbook results, and two other libraries. */
class ClosedFormsTest {
    private static final double TOLERANCE = 1e-13;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void box(int d) {
        double[] sides = IntStream.range(0, d).mapToDouble(i -> 1 + i / 2.0).toArray();
        double volume = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
        double[][] second = new double[d][d];
        IntStream.range(0, d).forEach(i -> second[i][i] = volume * sides[i] * sides[i] / 12);
        double[] center = Arrays.stream(sides).map(side -> side / 2).toArray();
        Complex box = Samples.filledBox(sides);
        check(Moments.of(box), volume, center, second);
        check(Moments.enclosedBy(box.boundary()), volume, center, second);
        assertThat(Moments.of(box.boundary()).magnitude())
                .isCloseTo(Arrays.stream(sides).map(side -> 2 * volume / side).sum(), withinPercentage(1e-11));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 12})
    void cornerSimplex(int d) {
        double[] coordinates = new double[d * (d + 1)];
        IntStream.range(0, d).forEach(i -> coordinates[d + i * d + i] = 1);
        Complex simplex =
                Complex.of(d, d, coordinates, IntStream.rangeClosed(0, d).toArray());
        double volume = 1 / Formulas.factorial(d);
        double[] center = new double[d];
        Arrays.fill(center, 1.0 / (d + 1));
        double[][] second = new double[d][d];
        for (int i = 0; i < d; i++) {
            Arrays.fill(second[i], -volume / ((d + 1) * (d + 1) * (d + 2)));
            second[i][i] *= -d;
        }
        check(Moments.of(simplex), volume, center, second);
        check(Moments.enclosedBy(simplex.boundary()), volume, center, second);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void crossPolytope(int d) {
        double volume = Math.pow(2, d) / Formulas.factorial(d);
        double[][] second = new double[d][d];
        IntStream.range(0, d).forEach(i -> second[i][i] = 2 * volume / ((d + 1) * (d + 2)));
        check(Moments.enclosedBy(Samples.crossPolytope(d)), volume, new double[d], second);
    }

    @Test
    void jtsAgreesOnPolygonsAndTheirOutlines() {
        Random random = new Random(2);
        for (int trial = 0; trial < 20; trial++) {
            Complex star = Samples.placed(Samples.star(random, 3 + random.nextInt(200), 1), 1, random.nextDouble());
            Coordinate[] ring = IntStream.rangeClosed(0, star.vertexCount())
                    .map(i -> i % star.vertexCount())
                    .mapToObj(i -> new Coordinate(star.coordinate(i, 0), star.coordinate(i, 1)))
                    .toArray(Coordinate[]::new);
            Polygon polygon = new GeometryFactory().createPolygon(ring);
            check(Moments.enclosedBy(star), polygon.getArea(), centroid(polygon));
            check(Moments.of(star), polygon.getLength(), centroid(polygon.getBoundary()));
        }
    }

    @Test
    void commonsGeometryAgreesOnPolyhedra() {
        Random random = new Random(3);
        Precision.DoubleEquivalence precision = Precision.doubleEquivalenceOfEpsilon(1e-12);
        for (int trial = 0; trial < 20; trial++) {
            Complex lump = Samples.lump(random, 3);
            Vector3D[] vertices = IntStream.range(0, lump.vertexCount())
                    .mapToObj(i -> Vector3D.of(Arrays.copyOfRange(lump.coordinates(), 3 * i, 3 * i + 3)))
                    .toArray(Vector3D[]::new);
            int[][] faces = IntStream.range(0, lump.cellCount())
                    .mapToObj(i -> Arrays.copyOfRange(lump.indices(), 3 * i, 3 * i + 3))
                    .toArray(int[][]::new);
            RegionBSPTree3D peer = RegionBSPTree3D.from(Planes.indexedTriangles(vertices, faces, precision));
            check(Moments.enclosedBy(lump), peer.getSize(), peer.getCentroid().toArray());
            assertThat(Moments.of(lump).magnitude()).isCloseTo(peer.getBoundarySize(), withinPercentage(1e-11));
        }
    }

    private static double[] centroid(Geometry geometry) {
        return new double[] {
            geometry.getCentroid().getX(), geometry.getCentroid().getY()
        };
    }

    private static void check(Moments moments, double magnitude, double[] center, double[][] second) {
        check(moments, magnitude, center);
        Reference.assertClose(moments.secondMoment(), second, TOLERANCE);
    }

    private static void check(Moments moments, double magnitude, double[] center) {
        assertThat(moments.magnitude()).isCloseTo(magnitude, within(TOLERANCE * magnitude));
        assertThat(moments.centerOfMass()).containsExactly(center, within(TOLERANCE));
    }
}
