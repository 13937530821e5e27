package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Cells of one dimension with just the vertices they use, ready to be placed in a scene any number of times. */
public final class Part {
    final int cellDimension;
    final double[] coordinates;
    final int[] indices;

    private Part(int cellDimension, double[] coordinates, int[] indices) {
        this.cellDimension = cellDimension;
        this.coordinates = coordinates;
        this.indices = indices;
    }

    /** Takes an assembler's highest cells and their vertices. Without cells it takes all, since the file may be a cloud. */
    public static Part of(Assembler mesh) throws FormatException {
        mesh.settle();
        return mesh.cellDimension() < 0 && Vectors.isFinite(mesh.coordinates().trimmed())
                ? new Part(0, mesh.coordinates().trimmed(), new int[0])
                : of(mesh, mesh.coordinates().array());
    }

    /** Takes an assembler's highest cells, and from a pool that other parts may share, their vertices. */
    public static Part of(Assembler cells, double[] pool) {
        int k = Math.max(0, cells.cellDimension());
        int[] indices = cells.cells(k).trimmed();
        int lowest = Arrays.stream(indices).min().orElse(0);
        int[] numbers = new int[Arrays.stream(indices).max().orElse(0) - lowest + 1];
        for (int index : indices) {
            numbers[index - lowest] = 1;
        }
        double[] coordinates = new double[3 * Arrays.stream(numbers).sum()];
        int used = 0;
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] > 0) {
                System.arraycopy(pool, 3 * (lowest + i), coordinates, 3 * used, 3);
                numbers[i] = used++;
            }
        }
        for (int i = 0; i < indices.length; i++) {
            indices[i] = numbers[indices[i] - lowest];
        }
        return new Part(k, coordinates, indices);
    }

    /** Turns the triangles of a part whose vertices were mirrored, and returns it. */
    public Part turned() {
        for (int at = 0; cellDimension == 2 && at < indices.length; at += 3) {
            int second = indices[at + 1];
            indices[at + 1] = indices[at + 2];
            indices[at + 2] = second;
        }
        return this;
    }

    int cellCount() {
        return indices.length / (cellDimension + 1);
    }

    /** Adds a moved copy. A mirrored copy has its triangles turned, so that outward stays outward. */
    void placeIn(Assembler mesh, Transform transform) {
        int first = mesh.vertexCount();
        for (int at = 0; at < coordinates.length; at += 3) {
            mesh.vertex(
                    transform.apply(0, coordinates, at),
                    transform.apply(1, coordinates, at),
                    transform.apply(2, coordinates, at));
        }
        boolean turned = cellDimension == 2 && transform.mirrors();
        IntList corners = mesh.cells(cellDimension);
        for (int i = 0; i < indices.length; i++) {
            corners.add(first + indices[turned ? i - i % 3 + (3 - i % 3) % 3 : i]);
        }
    }
}
