package org.bladesmith.mesh.solid.winding;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The share of all directions in which a point sees the backs of some facets, less that in which it sees their fronts.
 * Its fraction depends only on their rim. Far facets count together as one dipole, which is good to about 0.01.
 */
public final class WindingNumber {
    /** What lies farther away than its own diameter times this is a dipole. */
    private static final double FAR = 1.25;

    private static final int SAMPLES = 32;
    private static final int LINES = 256;
    private static final Map<Integer, double[][]> LINES_BY_DIMENSION = new ConcurrentHashMap<>();

    private final double[][] lines;
    private final Facets facets;
    private final int d;
    private final BoxTree tree;

    /** The magnitude of the unit sphere. */
    private final double sphere;

    /** The normal of each facet, and the sum of those under each node. */
    private final double[][] normals;

    private final double[][] dipoles;

    /** For each node: the centres of its facets times their magnitudes, and then the sum of those magnitudes. */
    private final double[][] centers;

    public WindingNumber(Facets facets) {
        this.facets = facets;
        this.d = facets.d;
        this.tree = new BoxTree(d, BoxTree.boxesOf(d, facets.coordinates, facets.indices, d));
        this.lines = LINES_BY_DIMENSION.computeIfAbsent(d, WindingNumber::lines);
        this.sphere = sphere(d);
        this.normals = new double[facets.count()][];
        this.dipoles = new double[tree.nodeCount()][d];
        this.centers = new double[tree.nodeCount()][d + 1];
        Arrays.setAll(normals, facets::normal);
        for (int node = tree.nodeCount() - 1; node > 0; node--) {
            for (int i = tree.from(node); tree.isLeaf(node) && i < tree.to(node); i++) {
                double[] center = Arrays.copyOf(facets.center(tree.item(i)), d + 1);
                center[d] = 1;
                Vectors.addTo(dipoles[node], 1, normals[tree.item(i)]);
                Vectors.addTo(centers[node], Vectors.norm(normals[tree.item(i)]), center);
            }
            Vectors.addTo(dipoles[node / 2], 1, dipoles[node]);
            Vectors.addTo(centers[node / 2], 1, centers[node]);
        }
    }

    private static double[][] lines(int d) {
        Random random = new Random(d);
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(d).toArray())
                .limit(LINES)
                .toArray(double[][]::new);
    }

    private static double sphere(int d) {
        return d <= 2 ? (d == 2 ? 2 * Math.PI : 2) : 2 * Math.PI * sphere(d - 2) / (d - 2);
    }

    /** Returns what a number has over the nearest whole one. */
    public static double fraction(double winding) {
        return winding - Math.rint(winding);
    }

    public double at(double[] point) {
        return angle(1, point, new double[d][d]) / sphere;
    }

    /** Returns the mean along a surface, between its two sides. */
    public double along(Facets surface) {
        Samples samples = new Samples(surface, magnitude -> magnitude);
        int count = Math.min(SAMPLES, 4 * surface.count());
        double sum = 0;
        for (int i = 0; i < count; i++) {
            Samples.Sample sample = samples.next();
            double step = 1e-3 * surface.width(sample.facet());
            sum += at(sample.at(step)) + at(sample.at(-step));
        }
        return sum / count / 2;
    }

    private double angle(int node, double[] point, double[][] corners) {
        if (centers[node][d] == 0) {
            return 0;
        }
        double square = 0;
        for (int axis = 0; axis < d; axis++) {
            double side = tree.nodes()[2 * d * node + d + axis] - tree.nodes()[2 * d * node + axis];
            square += side * side;
            corners[0][axis] = centers[node][axis] / centers[node][d] - point[axis];
        }
        if (Vectors.dot(corners[0], corners[0]) > FAR * FAR * square) {
            return dipole(dipoles[node], corners[0]);
        }
        if (!tree.isLeaf(node)) {
            return angle(2 * node, point, corners) + angle(2 * node + 1, point, corners);
        }
        double angle = 0;
        for (int i = tree.from(node), end = tree.to(node); i < end; i++) {
            for (int corner = 0; corner < d; corner++) {
                for (int axis = 0, at = d * facets.indices[d * tree.item(i) + corner]; axis < d; axis++) {
                    corners[corner][axis] = facets.coordinates[at + axis] - point[axis];
                }
            }
            angle += angle(corners, normals[tree.item(i)]);
        }
        return angle;
    }

    private double dipole(double[] normal, double[] way) {
        double distance = Vectors.norm(way);
        double angle = Vectors.dot(normal, way);
        for (int power = 0; power < d; power++) {
            angle /= distance;
        }
        return angle;
    }

    /** The solid angle of a simplex, seen from the origin. Beyond 3D it has no closed form, so lines that meet it are counted. */
    private double angle(double[][] v, double[] normal) {
        double height = Vectors.dot(normal, v[0]);
        if (d == 2 || height == 0) {
            return height == 0 ? 0 : Math.atan2(height, Vectors.dot(v[0], v[1]));
        }
        if (d == 3) {
            double a = Vectors.norm(v[0]);
            double b = Vectors.norm(v[1]);
            double c = Vectors.norm(v[2]);
            double dots = a * Vectors.dot(v[1], v[2]) + b * Vectors.dot(v[2], v[0]) + c * Vectors.dot(v[0], v[1]);
            return 2 * Math.atan2(2 * height, a * b * c + dots);
        }
        double[][] walls = new double[d][];
        for (int i = 0; i < d; i++) {
            double[][] basis = new double[d][d];
            for (int j = 0; j < d; j++) {
                basis[j] = Vectors.normalize(Vectors.reject(v[(i + 1 + j) % d].clone(), basis));
            }
            walls[i] = basis[d - 1];
        }
        int hits = 0;
        for (double[] line : lines) {
            double side = Vectors.dot(walls[0], line);
            int wall = 1;
            while (wall < d && side * Vectors.dot(walls[wall], line) > 0) {
                wall++;
            }
            hits += wall / d;
        }
        return Math.copySign(sphere * hits / (2 * LINES), height);
    }
}
