package org.bladesmith.io.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.Turns;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.BoxTree;
import org.jspecify.annotations.Nullable;

/** Chains edges in the plane into paths, and sorts closed paths into polygons with holes. */
final class Contours {
    private record Position(double x, double y) {}

    /** Edges end to end. A closed path ends with the vertex that it starts with, or one in the same place. */
    static final class Path {
        final List<Integer> vertices;
        private final double[] xy;
        private final double area;
        private final double[] box = BoxTree.emptyBoxes(2, 1);

        Path(Complex complex, List<Integer> vertices) {
            this.vertices = vertices;
            xy = new double[2 * vertices.size()];
            Arrays.setAll(xy, i -> complex.coordinate(vertices.get(i / 2), i % 2));
            for (int i = 0; i < vertices.size(); i++) {
                BoxTree.include(2, box, 0, xy, i);
            }
            area = Turns.turn(xy, vertices.size());
        }

        private boolean isClosed() {
            return xy[0] == xy[xy.length - 2] && xy[1] == xy[xy.length - 1];
        }

        /** Tests the middle of the other path's first edge, since rings may touch at vertices. */
        private boolean surrounds(Path other) {
            double x = (other.xy[0] + other.xy[2]) / 2;
            double y = (other.xy[1] + other.xy[3]) / 2;
            if (area < -other.area || x < box[0] || y < box[1] || x > box[2] || y > box[3]) {
                return false;
            }
            boolean inside = false;
            for (int i = 1; i < vertices.size(); i++) {
                boolean rises = xy[2 * i + 1] > y;
                if (rises != (xy[2 * i - 1] > y) && rises == (Turns.turn(xy, i - 1, i, x, y) > 0)) {
                    inside = !inside;
                }
            }
            return inside;
        }
    }

    final List<Path> paths = new ArrayList<>();

    private final Complex complex;
    private final Map<Position, ArrayDeque<Integer>> leaving = new HashMap<>();
    private final boolean[] taken;

    Contours(Complex complex) {
        this.complex = complex;
        taken = new boolean[complex.cellCount()];
        for (int edge = 0; edge < taken.length; edge++) {
            leaving.computeIfAbsent(end(edge, 0), position -> new ArrayDeque<>(1))
                    .add(edge);
        }
        for (int edge = 0; edge < taken.length; edge++) {
            if (!taken[edge]) {
                paths.add(follow(edge));
            }
        }
    }

    private Path follow(int first) {
        List<Integer> vertices = new ArrayList<>(List.of(complex.index(first, 0)));
        Position start = end(first, 0);
        for (int edge = first; edge >= 0; edge = end(edge, 1).equals(start) ? -1 : successor(edge)) {
            taken[edge] = true;
            vertices.add(complex.index(edge, 1));
        }
        return new Path(complex, vertices);
    }

    /** Returns a free edge that starts where this one ends, or -1. Where rings touch, the next in order is meant. */
    private int successor(int edge) {
        Position end = end(edge, 1);
        if (edge + 1 < taken.length && !taken[edge + 1] && end(edge + 1, 0).equals(end)) {
            return edge + 1;
        }
        ArrayDeque<Integer> candidates = leaving.get(end);
        while (candidates != null && !candidates.isEmpty()) {
            int candidate = candidates.remove();
            if (!taken[candidate]) {
                return candidate;
            }
        }
        return -1;
    }

    private Position end(int edge, int corner) {
        int vertex = complex.index(edge, corner);
        // Adding zero makes -0.0 equal to 0.0.
        return new Position(complex.coordinate(vertex, 0) + 0.0, complex.coordinate(vertex, 1) + 0.0);
    }

    /** Returns each outer ring followed by its holes, or null if the paths do not bound a region. */
    @Nullable
    List<List<Path>> polygons() {
        if (!paths.stream().allMatch(Path::isClosed)) {
            return null;
        }
        List<List<Path>> polygons = new ArrayList<>();
        paths.stream()
                .filter(path -> path.area >= 0)
                .sorted(Comparator.comparingDouble(path -> path.area))
                .forEach(ring -> polygons.add(new ArrayList<>(List.of(ring))));
        for (Path hole : paths) {
            if (hole.area < 0 && !addToSmallestAround(hole, polygons)) {
                return null;
            }
        }
        return polygons;
    }

    private static boolean addToSmallestAround(Path hole, List<List<Path>> ascending) {
        for (List<Path> polygon : ascending) {
            if (polygon.get(0).surrounds(hole)) {
                polygon.add(hole);
                return true;
            }
        }
        return false;
    }
}
