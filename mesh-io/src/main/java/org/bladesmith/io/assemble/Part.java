package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Cells of one dimension with just the vertices they use, ready to be placed in a scene any number of times. */
public final class Part {
    final int cellDimension;
    final double[] coordinates;
    final int[] indices;
    private double rounding = Double.NaN;

    /** The volume by which it could be off, where it was mended before a subtraction. */
    double doubt;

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
        return of(k, cells.cells(k).trimmed(), pool);
    }

    /** Takes the result of a subtraction, and the doubt that this has left with the source. */
    static Part of(Complex triangles, Source source) {
        Part part = new Part(2, triangles.coordinates(), triangles.indices());
        part.doubt = source.takeDoubt();
        return part;
    }

    /** Takes k-simplices, which it numbers anew, and from a pool their vertices. */
    public static Part of(int k, int[] indices, double[] pool) {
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

    /** Returns some of the triangles, as 3MF fills them: what faces inward is subtracted. */
    public Part filled(Source source, String name, int from, int to) throws FormatException {
        Part some = of(2, Arrays.copyOfRange(indices, 3 * from, 3 * to), coordinates);
        return of(Shells.filled(source, name, some.complex()), source);
    }

    public Complex complex() {
        return Complex.wrap(3, cellDimension, coordinates, indices);
    }

    public int cellCount() {
        return indices.length / (cellDimension + 1);
    }

    /** Returns the {@linkplain Complex#rounding rounding} of its numbers. It looks once. */
    double rounding() {
        if (Double.isNaN(rounding)) {
            rounding = Vectors.isFinite(coordinates) ? complex().rounding() : 0;
        }
        return rounding;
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
