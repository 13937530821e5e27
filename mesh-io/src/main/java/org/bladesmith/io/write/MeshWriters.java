package org.bladesmith.io.write;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.io.assemble.Turns;
import org.bladesmith.mesh.Complex;

/** The text formats that are little more than a list of vertices and a list of cells. */
final class MeshWriters {
    /** What each format calls a point, an edge, a triangle and a tetrahedron. */
    private static final String[] OBJ_STATEMENTS = {"p ", "l ", "f "};

    private static final String[] MEDIT_KEYWORDS = {"Corners", "Edges", "Triangles", "Tetrahedra"};
    private static final String[] VTK_TYPES = {"1", "3", "5", "10"};
    private static final String[] GMSH_TYPES = {"15", "1", "2", "4"};

    private MeshWriters() {}

    /** Writes text STL, since the binary form rounds to single precision. */
    static void stl(Output out) throws IOException {
        Complex complex = out.complex;
        double[] xyz = complex.coordinates();
        double[] normal = new double[3];
        out.line("solid mesh");
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            Turns.areaNormal(xyz, complex.index(cell, 0), complex.index(cell, 1), complex.index(cell, 2), normal);
            double length = Math.hypot(Math.hypot(normal[0], normal[1]), normal[2]);
            out.text("facet normal");
            for (double component : normal) {
                out.text(" " + (length > 0 && Double.isFinite(length) ? (float) (component / length) : 0));
            }
            out.line("\nouter loop");
            for (int corner = 0; corner < 3; corner++) {
                out.text("vertex ").vertex(complex.index(cell, corner), 3, " ").line("");
            }
            out.line("endloop\nendfacet");
        }
        out.line("endsolid mesh");
    }

    static void obj(Output out) throws IOException {
        out.vertexLines("v ", 3, "");
        out.cellLines(OBJ_STATEMENTS[out.complex.cellDimension()], 1, "");
    }

    static void ply(Output out) throws IOException {
        out.line("ply\nformat ascii 1.0\nelement vertex " + out.complex.vertexCount());
        out.line("property double x\nproperty double y\nproperty double z");
        out.line("element face " + out.complex.cellCount());
        out.line("property list uchar int vertex_indices\nend_header");
        out.vertexLines("", 3, "");
        out.cellLines("3 ", 0, "");
    }

    static void off(Output out) throws IOException {
        out.line("OFF\n" + out.complex.vertexCount() + " " + out.complex.cellCount() + " 0");
        out.vertexLines("", 3, "");
        out.cellLines("3 ", 0, "");
    }

    static void vtk(Output out) throws IOException {
        int cells = out.complex.cellCount();
        int corners = out.complex.cellDimension() + 1;
        out.line("# vtk DataFile Version 3.0\nmesh\nASCII\nDATASET UNSTRUCTURED_GRID");
        out.line("POINTS " + out.complex.vertexCount() + " double");
        out.vertexLines("", 3, "");
        out.line("CELLS " + cells + " " + (long) cells * (corners + 1));
        out.cellLines(corners + " ", 0, "");
        out.line("CELL_TYPES " + cells);
        for (int cell = 0; cell < cells; cell++) {
            out.line(VTK_TYPES[corners - 1]);
        }
    }

    static void gmsh(Output out) throws IOException {
        Complex complex = out.complex;
        out.line("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + complex.vertexCount());
        for (int vertex = 0; vertex < complex.vertexCount(); vertex++) {
            out.text((vertex + 1) + " ").vertex(vertex, 3, " ").line("");
        }
        out.line("$EndNodes\n$Elements\n" + complex.cellCount());
        String typeAndTags = " " + GMSH_TYPES[complex.cellDimension()] + " 2 0 1 ";
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            out.text((cell + 1) + typeAndTags).cell(cell, 1, " ").line("");
        }
        out.line("$EndElements");
    }

    static void medit(Output out) throws IOException {
        Complex complex = out.complex;
        out.line("MeshVersionFormatted 2\nDimension " + complex.dimension() + "\nVertices\n" + complex.vertexCount());
        out.vertexLines("", complex.dimension(), " 0");
        out.line(MEDIT_KEYWORDS[complex.cellDimension()] + "\n" + complex.cellCount());
        out.cellLines("", 1, " 0");
        out.line("End");
    }

    static Json json(Complex complex) {
        IntFunction<Stream<Integer>> corners = cell ->
                IntStream.rangeClosed(0, complex.cellDimension()).mapToObj(corner -> complex.index(cell, corner));
        return new Json(
                "vertices", IntStream.range(0, complex.vertexCount()).mapToObj(vertex -> Json.vertex(complex, vertex)),
                "cells", IntStream.range(0, complex.cellCount()).mapToObj(corners));
    }
}
