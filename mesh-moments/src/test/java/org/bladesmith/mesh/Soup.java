package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Facets that each have their own vertices, and ways to spoil them. Immutable. */
record Soup(List<double[][]> facets) {
    static double[] point(int d, double rest, double... first) {
        double[] point = new double[d];
        Arrays.setAll(point, axis -> axis < first.length ? first[axis] : rest);
        return point;
    }

    static Soup of(Soup... parts) {
        return new Soup(Stream.of(parts).flatMap(part -> part.facets.stream()).toList());
    }

    static Soup of(Complex facets) {
        int d = facets.dimension();
        double[] coordinates = facets.coordinates();
        return new Soup(IntStream.range(0, facets.cellCount())
                .mapToObj(cell -> IntStream.range(0, d)
                        .map(corner -> d * facets.index(cell, corner))
                        .mapToObj(at -> Arrays.copyOfRange(coordinates, at, at + d))
                        .toArray(double[][]::new))
                .toList());
    }

    static Soup cube(int d, double min, double max) {
        return box(point(d, min), point(d, max));
    }

    static Soup box(double[] min, double[] max) {
        return of(IntStream.range(0, 2 * min.length)
                .mapToObj(face -> face(min, max, face / 2, face % 2 == 1))
                .toArray(Soup[]::new));
    }

    /** One outward face of a box, cut into a simplex for each order in which the other axes can be walked. */
    static Soup face(double[] min, double[] max, int axis, boolean upper) {
        double[] start = min.clone();
        start[axis] = upper ? max[axis] : min[axis];
        List<double[][]> facets = new ArrayList<>();
        List<Integer> others =
                IntStream.range(0, min.length).filter(i -> i != axis).boxed().toList();
        walk(List.of(start), others, max, upper == (axis % 2 == 0), facets);
        return new Soup(facets);
    }

    private static void walk(List<double[]> path, List<Integer> axes, double[] max, boolean out, List<double[][]> to) {
        if (axes.isEmpty()) {
            double[][] facet = path.toArray(double[][]::new);
            to.add(out ? facet : turned(facet));
        }
        for (int i = 0; i < axes.size(); i++) {
            List<Integer> rest = new ArrayList<>(axes);
            int axis = rest.remove(i);
            double[] next = path.get(path.size() - 1).clone();
            next[axis] = max[axis];
            walk(Stream.concat(path.stream(), Stream.of(next)).toList(), rest, max, out == (i % 2 == 0), to);
        }
    }

    /** The boundary of the set where |x₁| + … + |x_d| ≤ 1. Bit i of a facet's number is set where xᵢ is negative. */
    static Soup crossPolytope(int d) {
        List<double[][]> facets = new ArrayList<>();
        for (int signs = 0; signs < 1 << d; signs++) {
            double[][] facet = new double[d][d];
            for (int axis = 0; axis < d; axis++) {
                facet[axis][axis] = (signs >> axis & 1) == 0 ? 1 : -1;
            }
            facets.add(Integer.bitCount(signs) % 2 == 0 ? facet : turned(facet));
        }
        return new Soup(facets);
    }

    /** The edges through points of the plane, given as x, y, x, y and so on. */
    static Soup path(double... xy) {
        return new Soup(IntStream.range(0, xy.length / 2 - 1)
                .mapToObj(i -> new double[][] {{xy[2 * i], xy[2 * i + 1]}, {xy[2 * i + 2], xy[2 * i + 3]}})
                .toList());
    }

    private static double[][] turned(double[][] facet) {
        double[][] turned = facet.clone();
        turned[0] = facet[1];
        turned[1] = facet[0];
        return turned;
    }

    int size() {
        return facets.size();
    }

    Soup insideOut() {
        return insideOutIf(true);
    }

    Soup insideOutIf(boolean condition) {
        return condition ? new Soup(facets.stream().map(Soup::turned).toList()) : this;
    }

    Soup flipped(int... numbers) {
        List<double[][]> changed = new ArrayList<>(facets);
        IntStream.of(numbers).forEach(i -> changed.set(i, turned(facets.get(i))));
        return new Soup(changed);
    }

    Soup only(int... numbers) {
        return new Soup(IntStream.of(numbers).mapToObj(facets::get).toList());
    }

    Soup without(int... numbers) {
        return only(IntStream.range(0, size())
                .filter(i -> IntStream.of(numbers).noneMatch(number -> number == i))
                .toArray());
    }

    /** Leaves out the facets whose vertices all pass a test. */
    Soup without(Predicate<double[]> test) {
        return new Soup(facets.stream()
                .filter(facet -> !Stream.of(facet).allMatch(test))
                .toList());
    }

    /** Halves every facet across its first edge, whether its neighbours are halved there or not. */
    Soup halved() {
        List<double[][]> halves = new ArrayList<>();
        for (double[][] facet : facets) {
            double[] middle = new double[facet.length];
            Arrays.setAll(middle, axis -> (facet[0][axis] + facet[1][axis]) / 2);
            for (int end = 0; end < 2; end++) {
                double[][] half = facet.clone();
                half[end] = middle;
                halves.add(half);
            }
        }
        return new Soup(halves);
    }

    /** Splits every facet about its centre, which leaves its ridges whole. */
    Soup starred() {
        List<double[][]> parts = new ArrayList<>();
        for (double[][] facet : facets) {
            double[] center = new double[facet.length];
            Arrays.setAll(
                    center,
                    axis -> Stream.of(facet).mapToDouble(v -> v[axis]).average().orElseThrow());
            for (int corner = 0; corner < facet.length; corner++) {
                double[][] part = facet.clone();
                part[corner] = center;
                parts.add(part);
            }
        }
        return new Soup(parts);
    }

    Soup mapped(UnaryOperator<double[]> map) {
        return new Soup(facets.stream()
                .map(facet -> Stream.of(facet).map(map).toArray(double[][]::new))
                .toList());
    }

    Soup placed(double scale, double... shift) {
        return mapped(v -> IntStream.range(0, v.length)
                .mapToDouble(axis -> scale * v[axis] + (axis < shift.length ? shift[axis] : 0))
                .toArray());
    }

    /** Shears along every axis, which keeps volumes but leaves no facet parallel to an axis. */
    Soup sheared() {
        return mapped(v -> {
            double[] image = v.clone();
            for (int axis = 0; axis < v.length; axis++) {
                image[axis] += 0.37 * image[(axis + 1) % v.length];
            }
            return image;
        });
    }

    Soup shuffled(Random random) {
        List<double[][]> shuffled = new ArrayList<>(facets);
        Collections.shuffle(shuffled, random);
        return new Soup(shuffled);
    }

    Complex complex() {
        int d = facets.get(0).length;
        double[] coordinates = facets.stream()
                .flatMap(Stream::of)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return Complex.wrap(
                d, d - 1, coordinates, IntStream.range(0, d * size()).toArray());
    }

    Solid solid() {
        return Solid.of(complex());
    }

    /** Polygons in 3D, each cut into a fan from its first corner. */
    static Soup polygons(List<double[][]> polygons) {
        return new Soup(polygons.stream()
                .flatMap(corners -> IntStream.range(2, corners.length)
                        .mapToObj(i -> new double[][] {corners[0], corners[i - 1], corners[i]}))
                .toList());
    }

    /** The sides of a prism over a path in the plane, given as x, y, x, y and so on, from z = 0 to a height. */
    static Soup walls(double height, double... xy) {
        return polygons(path(xy).facets.stream()
                .map(e -> new double[][] {
                    {e[0][0], e[0][1], 0}, {e[1][0], e[1][1], 0}, {e[1][0], e[1][1], height}, {e[0][0], e[0][1], height}
                })
                .toList());
    }

    /** Unit cubes at some of the points of a grid, each with all its faces. */
    static Soup heap(int d, int side, Predicate<double[]> corners) {
        return of(IntStream.range(0, (int) Math.pow(side, d))
                .mapToObj(cell -> IntStream.range(0, d)
                        .mapToDouble(axis -> (int) (cell / Math.pow(side, axis)) % side)
                        .toArray())
                .filter(corners)
                .map(corner -> cube(d, 0, 1).placed(1, corner))
                .toArray(Soup[]::new));
    }

    /** Keeps one of the facets that have the same vertices. */
    Soup thinned() {
        Set<Set<String>> seen = new HashSet<>();
        return new Soup(facets.stream()
                .filter(facet -> seen.add(
                        Set.copyOf(Stream.of(facet).map(Arrays::toString).toList())))
                .toList());
    }
}
