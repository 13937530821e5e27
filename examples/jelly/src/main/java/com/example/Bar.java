package com.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Energy;

/** A bar of jelly, 4 long and 1 wide in every other direction. It is held at one end, and sags under its weight. */
public final class Bar {
    static final int LENGTH = 4;
    static final double LAMBDA = 150;
    static final double MU = 100;

    final int d;
    final double[] rest;
    final double[] x;
    private final int[] cells;

    /** Cuts the bar into cubes, so many across, and each cube into a simplex for each order of the axes. */
    Bar(int d, int across) {
        this.d = d;
        // The long axis changes most slowly from vertex to vertex, which keeps the Hessian's band narrow.
        int[] strides = IntStream.range(0, d)
                .map(axis -> (int) Math.pow(across + 1, d - 1 - axis))
                .toArray();
        rest = new double[d * strides[0] * (LENGTH * across + 1)];
        IntStream.Builder corners = IntStream.builder();
        for (int vertex = 0; vertex < rest.length / d; vertex++) {
            boolean startsCube = true;
            for (int axis = 0; axis < d; axis++) {
                int count = axis == 0 ? LENGTH * across : across;
                int place = vertex / strides[axis] % (count + 1);
                rest[d * vertex + axis] = (double) place / across;
                startsCube &= place < count;
            }
            if (startsCube) {
                walk(new int[] {vertex}, strides, corners);
            }
        }
        cells = corners.build().toArray();
        x = rest.clone();
    }

    /** Adds each path across a cube that takes every stride once. */
    private static void walk(int[] path, int[] strides, IntStream.Builder corners) {
        if (strides.length == 0) {
            IntStream.of(path).forEach(corners);
        }
        for (int stride : strides) {
            int[] longer = Arrays.copyOf(path, path.length + 1);
            longer[path.length] = path[path.length - 1] + stride;
            walk(longer, IntStream.of(strides).filter(other -> other != stride).toArray(), corners);
        }
    }

    Energy energy(double g) {
        double[] mu = new double[cells.length / (d + 1)];
        Arrays.fill(mu, MU);
        return switch (d) {
            case 2 -> JellyPga2.elasticEnergy(LAMBDA, mu, rest, cells).plus(JellyPga2.weightEnergy(g, rest, cells));
            case 3 -> JellyPga3.elasticEnergy(LAMBDA, mu, rest, cells).plus(JellyPga3.weightEnergy(g, rest, cells));
            default -> JellyPga4.elasticEnergy(LAMBDA, mu, rest, cells).plus(JellyPga4.weightEnergy(g, rest, cells));
        };
    }

    /** Lets the bar come to rest, and returns the largest force before each of Newton's steps. */
    List<Double> sag(double g) {
        return new Newton(energy(g), x, i -> rest[i - i % d] == 0).minimize();
    }

    /** Returns how far the last vertex has come down. */
    double drop() {
        return rest[rest.length - d + 1] - x[x.length - d + 1];
    }

    /** Returns the edges as an SVG path, with the third and fourth axes drawn at a slant. */
    private String edges(double left) {
        StringBuilder path = new StringBuilder();
        IntStream.range(0, cells.length)
                .filter(i -> i % (d + 1) < d)
                .mapToObj(i -> List.of(cells[i], cells[i + 1]))
                .distinct()
                .forEach(edge -> path.append("M" + place(edge.get(0), left) + "L" + place(edge.get(1), left)));
        return path.toString();
    }

    private String place(int vertex, double left) {
        double[] p = Arrays.copyOf(Arrays.copyOfRange(x, d * vertex, d * vertex + d), 4);
        return String.format(
                Locale.ROOT, "%.3f %.3f", left + p[0] + 0.4 * p[2] - 0.2 * p[3], -p[1] - 0.25 * p[2] - 0.4 * p[3]);
    }

    /** Writes the picture to the file that is named, or to jelly.svg. */
    public static void main(String[] arguments) throws IOException {
        StringBuilder svg =
                new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' viewBox='-0.5 -2.5 15.5 5.5'>\n");
        for (int d = 2; d <= 4; d++) {
            Bar bar = new Bar(d, d == 4 ? 2 : 4);
            List<String> forces = bar.sag(2).stream().map("%.0e"::formatted).toList();
            System.out.printf("%dD: the tip drops by %.4f; forces %s%n", d, bar.drop(), forces);
            svg.append("<path stroke='teal' stroke-width='0.01' d='%s'/>\n".formatted(bar.edges(5 * (d - 2))));
            svg.append("<text x='%s' y='-2' font-size='0.4' fill='teal'>%sD</text>\n".formatted(5 * (d - 2), d));
        }
        Files.writeString(Path.of(arguments.length > 0 ? arguments[0] : "jelly.svg"), svg + "</svg>\n");
    }
}
