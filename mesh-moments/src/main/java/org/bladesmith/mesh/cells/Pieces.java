package org.bladesmith.mesh.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

/** Takes cells out of a mesh, each piece with only its own vertices, in time linear in the piece. */
public final class Pieces {
    private final int d;
    private final int corners;
    private final double[] coordinates;
    private final int[] indices;

    /** A vertex's number in the piece that is being taken, plus one; else zero. */
    private final int[] numbers;

    public Pieces(int d, int k, double[] coordinates, int[] indices) {
        this.d = d;
        this.corners = k + 1;
        this.coordinates = coordinates;
        this.indices = indices;
        this.numbers = new int[coordinates.length / d];
    }

    /** Returns the pieces that vertices at one position connect, in the order of their first cells. */
    public static List<Cells> connected(Cells cells) {
        Buckets sets = connectedSets(cells);
        Pieces pieces = new Pieces(cells.d, cells.k, cells.coordinates, cells.indices);
        return IntStream.range(0, sets.count())
                .mapToObj(set -> pieces.take(sets.get(set)))
                .toList();
    }

    /** Returns the numbers of the cells in each of those pieces. */
    public static Buckets connectedSets(Cells cells) {
        int[] welded = Welder.firstAtPosition(cells);
        int[] lastCellPlusOne = new int[cells.vertexCount()];
        Partition touching = new Partition(cells.count);
        for (int i = 0; i < welded.length; i++) {
            if (lastCellPlusOne[welded[i]] != 0) {
                touching.unite(lastCellPlusOne[welded[i]] - 1, i / (cells.k + 1));
            }
            lastCellPlusOne[welded[i]] = i / (cells.k + 1) + 1;
        }
        return touching.sets();
    }

    /** Returns a copy of some cells, whose vertices are numbered in the order of their first use. */
    public Cells take(int[] cells) {
        int[] local = new int[cells.length * corners];
        IntList vertices = new IntList();
        for (int i = 0, at = 0; i < cells.length; i++) {
            for (int corner = cells[i] * corners, end = corner + corners; corner < end; corner++) {
                int vertex = indices[corner];
                if (numbers[vertex] == 0) {
                    vertices.add(vertex);
                    numbers[vertex] = vertices.size();
                }
                local[at++] = numbers[vertex] - 1;
            }
        }
        double[] positions = new double[vertices.size() * d];
        for (int i = 0; i < vertices.size(); i++) {
            System.arraycopy(coordinates, vertices.get(i) * d, positions, i * d, d);
            numbers[vertices.get(i)] = 0;
        }
        return new Cells(d, corners - 1, positions, local);
    }
}
