package org.bladesmith.mesh.mend;

import java.util.stream.IntStream;

/** Which cells of any dimension touch which. Vertices at the same position count as one. */
public final class Connectivity {
    private Connectivity() {}

    /** Returns new indices, in which each vertex is replaced by the first at its position. */
    public static int[] welded(int d, double[] coordinates, int[] indices) {
        int[] positions = Welder.numbers(d, coordinates);
        int[] firsts = new int[positions.length];
        for (int vertex = positions.length - 1; vertex >= 0; vertex--) {
            firsts[positions[vertex]] = vertex;
        }
        return IntStream.of(indices).map(vertex -> firsts[positions[vertex]]).toArray();
    }

    /** Returns the cells of each connected piece, ascending, and the pieces in the order of their first cells. */
    public static int[][] pieces(int d, int corners, double[] coordinates, int[] indices) {
        int[] positions = Welder.numbers(d, coordinates);
        int[] lastCellPlusOne = new int[positions.length];
        Partition cells = new Partition(indices.length / corners);
        for (int i = 0; i < indices.length; i++) {
            int position = positions[indices[i]];
            if (lastCellPlusOne[position] != 0) {
                cells.unite(lastCellPlusOne[position] - 1, i / corners);
            }
            lastCellPlusOne[position] = i / corners + 1;
        }
        Buckets pieces = cells.sets();
        return IntStream.range(0, pieces.count()).mapToObj(pieces::get).toArray(int[][]::new);
    }
}
