package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.List;
import org.bladesmith.mesh.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gmsh, VTK, Medit and the JSON complex. */
class VolumeFormatsTest {
    private static final String VTK_RECTANGLE = Samples.VTK_HEAD
            + "UNSTRUCTURED_GRID\nPOINTS 4 float\n0 0 Z 2 0 Z 0 3 Z 2 3 Z\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n8\n";

    @Test
    void cellsThatAreNotSupportedAreNamed() {
        assertRefused(
                "a.msh",
                Samples.GMSH_4.replace("3 1 4 1\n1", "3 1 29 1\n1" + " 9 2 3 1".repeat(4)),
                ":20:",
                "20-node tetrahedra");
        assertRefused("a.msh", Samples.GMSH_2.replace("1 2 2 9 1", "1 140 2 9 1"), "type 140");
        assertRefused("a.vtk", Samples.VTK.replace("3\n10", "42\n10"), "polyhedra");
        assertRefused("a.vtk", Samples.VTK.replace("3\n10", "3\n24"), "quadratic");
        assertRefused("a.vtk", Samples.VTK_HEAD + "STRUCTURED_POINTS\n", "STRUCTURED_POINTS");
        assertRefused("a.mesh", Samples.MEDIT.replace("Hexahedra\n0", "Polyhedra\n1\n1 2 3 4 1 2 0"), "Polyhedra");
        assertRefused("a.mesh", Samples.MEDIT.replace("Tetrahedra", "TetrahedraP3"), "TetrahedraP3");
        assertRefused("a.msh", Samples.GMSH_2.replace("2.2", "3"), "version '3'");
    }

    @Test
    void lowerCellsOfAnyKindAreLeftOut() throws IOException {
        assertTetrahedron(read("a.vtk", Samples.VTK.replace("3\n10", "21\n10")));
    }

    @Test
    void badIndicesAndCountsHaveTheirLines() {
        assertRefused("a.msh", Samples.GMSH_4.replace("1 9 2 3 1", "1 9 2 3 8"), ":20:", "node 8");
        assertRefused("a.msh", Samples.GMSH_2.replace("71 0 0 3", "5 0 0 3"), ":13:", "twice");
        assertRefused("a.vtk", Samples.VTK.replace("4 0 1 2 3", "4 0 1 2 7"), ":12:", "vertex 7");
        assertRefused("a.mesh", Samples.MEDIT.replace("1 2 3 4 7", "0 1 2 3 7"), ":17:", "vertex 0");
        assertRefused("a.mesh", Samples.MEDIT.replace("End", "1 2 3 4 7"), ":18:", "count");
    }

    @Test
    void levelTrianglesAreARegionOfThePlane() throws IOException {
        String medit =
                "MeshVersionFormatted 1 Dimension 2 Vertices 4\n0 0 1\n2 0 1\n2 3 1\n0 3 1\nQuadrilaterals 1 1 2 3 4";
        Model raised = read("a.vtk", VTK_RECTANGLE.replace("Z", "7"));
        Model flat = read("a.vtk", VTK_RECTANGLE.replaceFirst("Z", "1e-17").replace("Z", "0"));
        for (Model model : List.of(raised, flat, read("a.mesh", medit))) {
            assertThat(measure(model).magnitude()).isCloseTo(6, within(1e-14));
            assertThat(measure(model).centerOfMass()).containsExactly(new double[] {1, 1.5}, within(1e-14));
        }
        assertThat(flat.warnings()).isEmpty();
        assertThat(raised.warnings()).singleElement().asString().contains("z = 7");
    }

    @Test
    void manyRepeatedGmshElementsCountOnce() throws IOException {
        StringBuilder file = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n503\n");
        for (int i = 503; i > 0; i--) {
            file.append(i + " " + i + " " + i % 2 + " " + i % 3 + "\n");
        }
        file.append("$EndNodes\n$Elements\n1000\n");
        for (int i = 0; i < 1000; i++) {
            int first = 1 + i % 500;
            file.append("%d 4 2 %d 1 %d %d %d %d\n".formatted(i, i / 500, first, first + 1, first + 2, first + 3));
        }
        assertThat(read("a.msh", file + "$EndElements").complex().cellCount()).isEqualTo(500);
    }

    @Test
    void ghostElementsOfAGmshPartitionAreLeftOut() throws IOException {
        String file = Samples.GMSH_4
                .replace("$Nodes\n", "$PartitionedEntities\n2\n1\n7 2\n0 0 0 0\n$EndPartitionedEntities\n$Nodes\n")
                .replace("2 4 1 9\n", "3 5 1 9\n3 7 0 1\n5\n9 9 9\n")
                .replace("1 1 1 1\n", "2 2 1 2\n3 7 4 1\n2 2 3 1 5\n");
        assertTetrahedron(read("a.msh", file));
        assertThat(read("a.msh", file.replace("\n7 2\n", "\n8 2\n")).complex().cellCount())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CELL_DATA 3\nFIELD f 2\nother 1 3 bit\n1 1 1\nvtkGhostType 1 3 unsigned_char\n1 16 32",
                "POINT_DATA 5\nSCALARS vtkGhostType int\nLOOKUP_TABLE default\n0 1 0 0 0\nCELL_DATA 3\nSCALARS vtkGhostLevels int 1\nLOOKUP_TABLE default\n2 0 1",
                "CELL_DATA 3\nCOLOR_SCALARS vtkGhostType 1\n0.00392157 0 0.00392157"
            })
    void ghostCellsOfVtkAreLeftOut(String attributes) throws IOException {
        assertTetrahedron(read(
                "a.vtk",
                Samples.VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS 5 float\n" + Samples.POINTS
                        + "9 9 9\nCELLS 3 15\n4 1 2 3 4\n4 0 1 2 3\n4 0 2 3 4\nCELL_TYPES 3\n10 10 10\n" + attributes));
    }

    @Test
    void aRepeatedCellCountsOnceWhateverItsNumbers() throws IOException {
        String twice = Samples.VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS 8 float\n" + Samples.POINTS.repeat(2)
                + "CELLS 2 10\n4 0 1 2 3\n4 5 4 6 7\nCELL_TYPES 2\n10 10";
        String plane =
                "MeshVersionFormatted 1 Dimension 2 Vertices 4\n0 0\n5.5 0\n5.5 2\n0 2\nQuadrangles 2\n1 2 3 4\n2 3 4 1";
        String ply = Samples.PLY.replace("face 4", "tetra 2").replace(Samples.TRIANGLES, "4 0 1 2 3\n4 3 2 1 0\n");
        String json = Samples.JSON.replace("2, 3]]", "2, 3], [1, 0, 2, 3]]");
        for (String file : List.of(twice, plane, ply, json, Samples.GMSH_2.replace("3 4 2 2 1", "3 4 2 1 1"))) {
            Model model = read("mesh", file);
            assertThat(measure(model).magnitude()).as(file).isCloseTo(11, within(1e-13));
            assertThat(model.warnings()).singleElement().asString().contains("repeated");
        }
    }

    @Test
    void quadrilateralsAmongTetrahedraShowThatCellsMayBeLost() throws IOException {
        String file = Samples.MEDIT.replace("Hexahedra\n0", "Quadrilaterals\n1\n1 2 3 4 0");
        assertThat(read("a.mesh", file).warnings()).singleElement().asString().contains("pyramids or prisms");
    }

    /** A unit cube, with a layer of prisms on top of it that the file lacks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hexahedra 1;1 2 3 4 5 6 7 8;Triangles 1;5 6 7              | triangles, but no solid cell
            Hexahedra 1;1 2 3 4 5 6 7 8;Tetrahedra 1;9 10 11 12        | no cells that could join them
            Tetrahedra 1;1 2 3 6;Triangles 1;9 10 11                   | faces that belong to no solid cell
            Hexahedra 1;1 2 3 4 5 6 7 8;Quadrilaterals 1;5 6 10 9      | faces that belong to no solid cell
            Hexahedra 1;1 2 3 4 5 6 7 8;Quadrilaterals 1;5 6 7 8       |
            Hexahedra 1;1 2 3 4 5 6 7 8;Prisms 1;5 6 7 9 10 11;Tetrahedra 1;9 10 11 12 |
            """)
    void otherSignsThatPrismsWereLeftOut(String cells, String sign) throws IOException {
        String file = "MeshVersionFormatted 2;Dimension 3;Vertices 12;0 0 0;1 0 0;1 1 0;0 1 0;0 0 1;1 0 1;1 1 1;0 1 1;"
                + "0 0 2;1 0 2;1 1 2;1 0 3;" + cells + ";End";
        List<String> warnings = read("a.mesh", file.replace(';', '\n')).warnings();
        if (sign == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(sign, "pyramids or prisms");
        }
    }

    @Test
    void bitsInAFieldOfVtkArePassedOver() throws IOException {
        String field = "UNSTRUCTURED_GRID\nFIELD f 1\nflags 1 11 bit\n";
        String cells = "CELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n10\n";
        assertTetrahedron(read(
                "a.vtk", Samples.VTK_HEAD + field + "1 ".repeat(11) + "\nPOINTS 4 float\n" + Samples.POINTS + cells));
    }

    @Test
    void aWallThatTwoBodiesShareIsNoRepeat() throws IOException {
        String wall = Samples.GMSH_2.replaceAll("(?s)\\$Elements.*", "")
                + "$Elements\n2\n1 2 2 0 0 70 5 71\n2 2 2 0 0 5 70 71\n$EndElements";
        assertThat(read("a.msh", wall).complex().cellCount()).isEqualTo(2);
    }

    @Test
    void jsonComplexInAnyDimensionAndOrder() throws IOException {
        Complex complex = read("a.json", "{\"cells\": [[1, 0]], \"vertices\": [[0,0,0,0,0], [1,2,3,4,0.1]]}")
                .complex();
        assertThat(complex.dimension()).isEqualTo(5);
        assertThat(complex.indices()).containsExactly(1, 0);
        assertThat(complex.coordinate(1, 4)).isEqualTo(0.1);
    }

    @Test
    void jsonFaultsHaveTheirPlaces() {
        assertRefused("a.json", Samples.JSON.replace("2, 3]]", "2, 9]]"), ":3:", "cell 0 uses vertex 9");
        assertRefused("a.json", Samples.JSON.replace("2, 3]]", "2, 1.5]]"), ":3:", "'1.5'");
        assertRefused("a.json", Samples.JSON.replace("2, 3]]", "2, 3, 0]]"), "5 vertices", "at most 4");
        assertRefused("a.json", Samples.JSON.replace("5.5", "5,5"), ":2:", "vertex 1 has 4 coordinates");
        assertRefused("a.json", Samples.JSON.replace("5.5", "null"), ":2:", "vertex 1", "'null'");
        assertRefused("a.json", Samples.JSON.replace("]],", "]]"), ":3:", "not valid JSON");
        assertRefused("a.json", Samples.JSON.replace("cells", "faces"), "no cells");
        assertRefused("a.json", "{\"name\": 1}", "no geometry");
    }

    @Test
    void filesCutShortBetweenTheirCountsAreNoticed() throws IOException {
        String surface = "MeshVersionFormatted 1 Dimension 3 Vertices 3\n0 0 0\n2 0 0\n0 3 1\nTriangles 1 1 2 3\n";
        assertThat(read("a.mesh", surface).warnings())
                .singleElement()
                .asString()
                .contains("cut short");
        assertThat(read("a.mesh", surface + "End").warnings()).isEmpty();
        assertTetrahedron(read("a.mesh", Samples.MEDIT.replace("End", "")));
        assertRefused("a.vtk", Samples.VTK.substring(0, Samples.VTK.indexOf("3\n10") + 3), "4 vertices");
    }
}
