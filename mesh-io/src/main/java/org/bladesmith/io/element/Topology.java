package org.bladesmith.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The corners, edges and faces of each kind of element, numbered as Gmsh and VTK do. A node of an element is named by
 * its <em>span</em>: the set of corners that it lies between, one bit each. In the tables, "03" is the middle of the edge
 * from corner 0 to corner 3, and "0123" is the centre of that face.
 */
public enum Topology {
    POINT("points", 0, 1, "", ""),
    LINE("lines", 1, 2, "01", ""),
    TRIANGLE("triangles", 2, 3, "012", "01 12 20"),
    QUADRILATERAL("quadrilaterals", 2, 4, "0123", ""),
    TETRAHEDRON("tetrahedra", 3, 4, "021 013 032 123", "23 01 02 12, 23 01 12 13, 23 01 13 03, 23 01 03 02"),
    PYRAMID(
            "pyramids",
            3,
            5,
            "0321 014 124 234 304",
            "04 34 24 14 0123, 01 04 14 0123, 12 14 24 0123, 23 24 34 0123, 30 34 04 0123"),
    PRISM("prisms", 3, 6, "021 345 0143 1254 2035", "01 12 20 0134 1245 0235, 0134 1245 0235 34 45 53"),
    HEXAHEDRON("hexahedra", 3, 8, "0321 4567 0154 1265 2376 3047", "");

    /** The span of a hexahedron's centre. */
    static final int CENTER = 0xff;

    private final String plural;
    private final int dimension;
    private final int corners;
    private final String faces;
    private final String middleChildren;

    Topology(String plural, int dimension, int corners, String faces, String middleChildren) {
        this.plural = plural;
        this.dimension = dimension;
        this.corners = corners;
        this.faces = faces;
        this.middleChildren = middleChildren;
    }

    static Topology of(int dimension, int corners) {
        return Arrays.stream(values())
                .filter(kind -> kind.dimension == dimension && kind.corners == corners)
                .findAny()
                .orElseThrow();
    }

    public String plural() {
        return plural;
    }

    public int dimension() {
        return dimension;
    }

    public int corners() {
        return corners;
    }

    /** Returns the corners of each face, all running the same way round when seen from outside. */
    int[][] faces() {
        return words(faces)
                .map(face -> face.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
    }

    /** Returns the spans of a full second-order element's nodes: corners, edges, four-sided faces, and any centre. */
    int[] spans() {
        IntStream.Builder spans = IntStream.builder();
        IntStream.range(0, corners).forEach(corner -> spans.add(1 << corner));
        for (int[] face : faces()) {
            for (int i = 0; i < face.length; i++) {
                spans.add(1 << face[i] | 1 << face[(i + 1) % face.length]);
            }
        }
        Arrays.stream(parse(faces)).filter(face -> Integer.bitCount(face) == 4).forEach(spans);
        if (this == HEXAHEDRON) {
            spans.add(CENTER);
        }
        return spans.build().distinct().toArray();
    }

    /** Returns the spans of the corners of the half-size elements that fill this one. One stands at each corner. */
    List<int[]> children() {
        int[] spans = spans();
        List<int[]> children = new ArrayList<>();
        for (int corner = 0; corner < corners; corner++) {
            int[] child = new int[corners];
            for (int other = 0; other < corners; other++) {
                child[other] = least(spans, corner, other);
            }
            children.add(child);
        }
        Arrays.stream(middleChildren.split(","))
                .filter(child -> !child.isEmpty())
                .forEach(child -> children.add(parse(child)));
        return children;
    }

    /** Returns the first of the {@link #spans} that holds two corners. */
    static int least(int[] spans, int corner, int other) {
        int both = 1 << corner | 1 << other;
        return Arrays.stream(spans)
                .filter(span -> (span & both) == both)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the corners of a span. */
    static int[] corners(int span) {
        return IntStream.range(0, Byte.SIZE)
                .filter(corner -> (span >> corner & 1) != 0)
                .toArray();
    }

    static int[] parse(String spans) {
        return words(spans)
                .mapToInt(span -> span.chars().map(digit -> 1 << (digit - '0')).sum())
                .toArray();
    }

    private static Stream<String> words(String table) {
        return Arrays.stream(table.split(" ")).filter(word -> !word.isEmpty());
    }
}
