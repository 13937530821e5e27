package org.bladesmith.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import org.bladesmith.io.file.WholeFile;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.mesh.Complex;

/** Chooses a writer by the file's ending. */
public final class Writers {
    private static final String[] CELLS = {"points", "edges", "triangles", "tetrahedra"};

    private Writers() {}

    /** Takes the unit in metres, or NaN if it is not known. */
    public static void write(Complex complex, double unit, Path file) throws IOException {
        Format format = choose(complex, file);
        try {
            WholeFile.write(file, plain -> {
                try (OutputStream stream = Format.isGzipped(file.toString()) ? new GZIPOutputStream(plain) : plain) {
                    write(format, complex, unit, stream);
                }
            });
        } catch (FormatException e) {
            throw new FormatException(file + ": " + e.getMessage());
        }
    }

    private static Format choose(Complex complex, Path file) throws FormatException {
        int d = complex.dimension();
        int k = complex.cellDimension();
        Format format = Format.ofName(file.toString());
        if (format != null && holds(format, d, k)) {
            return format;
        }
        StringJoiner endings = new StringJoiner(", ");
        for (Format other : Format.values()) {
            if (holds(other, d, k)) {
                endings.add(other.ending());
            }
        }
        String cells = (k < CELLS.length ? CELLS[k] : k + "-simplices") + " in " + d + "D";
        String cause = format == null
                ? "the ending names no format for "
                : format.title() + (format.isWritten() ? " cannot hold " : " is not written; for ");
        throw new FormatException(
                file + ": " + cause + cells + (format == null || format.isWritten() ? "; use " : ", use ") + endings);
    }

    /** Tells whether k-cells in d dimensions would read back from a format as what they are. */
    private static boolean holds(Format format, int d, int k) {
        return switch (format) {
            case STL, PLY, OFF, GLTF, GLB, THREE_MF -> d == 3 && k == 2;
            case OBJ -> d == 3 && k <= 2;
            case GMSH, VTK -> d == 3 || (d == 2 && k == 2);
            case MEDIT -> (d == 2 || d == 3) && k > 0;
            case WKT, GEOJSON -> d == 2 && k == 1;
            case JSON -> true;
            case COLLADA, VTU, VTP -> false;
        };
    }

    private static void write(Format format, Complex complex, double unit, OutputStream stream) throws IOException {
        Output out = new Output(complex, stream);
        switch (format) {
            case STL -> MeshWriters.stl(out);
            case OBJ -> MeshWriters.obj(out);
            case PLY -> MeshWriters.ply(out);
            case OFF -> MeshWriters.off(out);
            case GMSH -> MeshWriters.gmsh(out);
            case VTK -> MeshWriters.vtk(out);
            case MEDIT -> MeshWriters.medit(out);
            case JSON -> MeshWriters.json(complex).write(stream);
            case WKT -> FigureWriter.wkt(out);
            case GEOJSON -> FigureWriter.geoJson(complex).write(stream);
            case GLTF -> new GltfWriter(complex, required(unit, format)).writeText(stream);
            case GLB -> new GltfWriter(complex, required(unit, format)).writeBinary(stream);
            case COLLADA, VTU, VTP -> throw new IllegalArgumentException(format.title() + " is only read");
            case THREE_MF -> {
                ThreeMfWriter.write(complex, required(unit, format), stream);
                return;
            }
        }
        out.flush();
    }

    private static double required(double unit, Format format) throws FormatException {
        if (Double.isNaN(unit)) {
            throw new FormatException(
                    format.title() + " states a unit, but the mesh's is not known; give it, or use .stl, .obj or .ply");
        }
        return unit;
    }
}
