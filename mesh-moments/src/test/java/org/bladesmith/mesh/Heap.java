package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Different boxes on a coarse grid, so that many faces coincide, and the number of them that holds each cell. */
final class Heap {
    private final int d;
    private final int side;
    private final int[] layers;
    private final List<Soup> boxes = new ArrayList<>();

    Heap(Random random, int d, int side, int count) {
        this.d = d;
        this.side = side;
        this.layers = new int[(int) Math.pow(side, d)];
        Set<String> seen = new HashSet<>();
        while (boxes.size() < count) {
            double[] min = new double[d];
            double[] max = new double[d];
            Arrays.setAll(min, axis -> random.nextInt(side));
            Arrays.setAll(max, axis -> min[axis] + 1 + random.nextInt(side - (int) min[axis]));
            if (seen.add(Arrays.toString(min) + Arrays.toString(max))) {
                add(min, max, random);
            }
        }
    }

    /** A box mirrored in itself has its faces cut along other diagonals. */
    private void add(double[] min, double[] max, Random random) {
        int mirrored = random.nextInt(d);
        boxes.add(Soup.box(min, max).insideOut().mapped(vertex -> {
            double[] image = vertex.clone();
            image[mirrored] = min[mirrored] + max[mirrored] - vertex[mirrored];
            return image;
        }));
        for (int cell = 0; cell < layers.length; cell++) {
            double[] corner = corner(cell);
            boolean inside = true;
            for (int axis = 0; axis < d; axis++) {
                inside &= corner[axis] >= min[axis] && corner[axis] < max[axis];
            }
            layers[cell] += inside ? 1 : 0;
        }
    }

    Soup soup() {
        return Soup.of(boxes.toArray(Soup[]::new));
    }

    /** Adds up the cells, each as often as a rule says for the number of boxes that hold it. */
    Moments moments(IntUnaryOperator rule) {
        Soup cube = Soup.cube(d, 0, 1);
        Moments sum = Moments.empty(d, d);
        for (int cell = 0; cell < layers.length; cell++) {
            for (int i = rule.applyAsInt(layers[cell]); i > 0; i--) {
                sum = sum.add(Moments.enclosedBy(cube.placed(1, corner(cell)).complex()));
            }
        }
        return sum;
    }

    /** Counts the faces between a cell that counts and one that does not. */
    int surface(IntUnaryOperator rule) {
        int faces = 0;
        for (int cell = 0; cell < layers.length; cell++) {
            for (int axis = 0, step = 1; axis < d && rule.applyAsInt(layers[cell]) > 0; axis++, step *= side) {
                int place = cell / step % side;
                faces += place == 0 || rule.applyAsInt(layers[cell - step]) == 0 ? 1 : 0;
                faces += place == side - 1 || rule.applyAsInt(layers[cell + step]) == 0 ? 1 : 0;
            }
        }
        return faces;
    }

    private double[] corner(int cell) {
        double[] corner = new double[d];
        for (int axis = 0, rest = cell; axis < d; axis++, rest /= side) {
            corner[axis] = rest % side;
        }
        return corner;
    }
}
