package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
    @TempDir
    Path folder;

    private static Complex random(int d, int k) {
        Random random = new Random(10L * d + k);
        double[] coordinates = random.doubles(12L * (k + 1) * d, -1e3, 1e3).toArray();
        int[] indices = new int[12 * (k + 1)];
        Arrays.setAll(indices, i -> i);
        return Complex.of(d, k, coordinates, indices);
    }

    @ParameterizedTest
    @CsvSource({
        "a.stl, 3, 2", "a.obj, 3, 2", "a.obj, 3, 1", "a.obj, 3, 0", "a.ply, 3, 2", "A.OFF.GZ, 3, 2", "a.3mf, 3, 2",
        "a.3mf.gz, 3, 2", "a.msh, 3, 3", "a.msh, 2, 2", "a.msh, 3, 0", "a.vtk, 3, 3", "a.vtk, 2, 2", "a.vtk, 3, 1",
        "a.mesh, 3, 3", "a.mesh, 2, 1", "a.wkt, 2, 1", "a.geojson, 2, 1", "a.json, 6, 4", "a.json, 1, 0"
    })
    void filesReadBackToTheSameBits(String name, int d, int k) throws IOException {
        Complex complex = random(d, k);
        MeshFiles.write(complex, folder.resolve(name), LengthUnit.MICROMETER);
        Model model = MeshFiles.read(folder.resolve(name));
        assertThat(model.complex().coordinates()).isEqualTo(complex.coordinates());
        assertThat(model.complex().indices()).isEqualTo(complex.indices());
        assertThat(model.unit().isPresent()).isEqualTo(name.contains(".3mf"));
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gltf", "a.glb"})
    void gltfIsInMeters(String name) throws IOException {
        MeshFiles.write(read("a.obj", Samples.OBJ).complex().scaled(100), folder.resolve(name), LengthUnit.CENTIMETER);
        assertTetrahedron(MeshFiles.read(folder.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wkt", "a.geojson"})
    void holesGoToTheRingsAroundThem(String name) throws IOException {
        String nested =
                "MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0),(0 0,8 1,8 8,1 8,0 0)),((3 3,7 3,7 7,3 7,3 3),(4 4,5 4,5 5,4 4)))";
        Model before = read("a.wkt", nested);
        Path file = folder.resolve(name);
        MeshFiles.write(before.complex(), file);
        assertThat(measure(MeshFiles.read(file)).magnitude()).isCloseTo(81 - 56 + 16 - 0.5, within(1e-13));
        assertThat(Files.readString(file).replaceAll("[^A-Za-z345]", ""))
                .containsIgnoringCase("multipolygon")
                .contains("33333344555444");
    }

    @Test
    void trianglesOf3mfShareTheirVerticesAndNoneIsCollapsed() throws IOException {
        String collapsed =
                "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 0 4 0\nvertex -0 0 0\nendloop\nendfacet\nendsolid";
        Path file = folder.resolve("a.3mf");
        MeshFiles.write(
                read("a.stl", Samples.stl().replace("endsolid", collapsed)).complex(), file, LengthUnit.INCH);
        Model model = MeshFiles.read(file);
        assertTetrahedron(model);
        assertThat(model.complex().vertexCount()).isEqualTo(4);
        assertThat(model.complex().cellCount()).isEqualTo(4);
        assertThat(modelPart(file)).contains("type=\"model\"", "xml:lang");
        MeshFiles.write(random(3, 2), file, LengthUnit.INCH);
        assertThat(modelPart(file)).contains("type=\"surface\"");
    }

    /** Random cubes of a grid touch at faces, edges and corners. Every other grid is inside out. */
    @Test
    void a3mfSolidFacesOutwardAndHasTwoTrianglesOnEachEdge() throws IOException {
        Random random = new Random(3);
        Path file = folder.resolve("a.3mf");
        for (int round = 0; round < 40; round++) {
            StringBuilder grid = new StringBuilder("MeshVersionFormatted 2\nVertices 64\n");
            for (int i = 0; i < 64; i++) {
                grid.append(i % 4 + " " + i / 4 % 4 + " " + i / 16 + " 0\n");
            }
            int[] cubes = random.ints(4 + round, 0, 27).distinct().toArray();
            List<Complex> parts = new ArrayList<>();
            StringBuilder all = new StringBuilder(grid);
            for (int cube : cubes) {
                int at = 1 + cube % 3 + cube / 3 % 3 * 4 + cube / 9 * 16;
                String cell = "Hexahedra 1\n"
                        + IntStream.of(0, 1, 5, 4, 16, 17, 21, 20)
                                .mapToObj(i -> (at + i) + " ")
                                .collect(Collectors.joining())
                        + "0\n";
                all.append(cell);
                parts.add(read("a.mesh", grid + cell).complex().boundary());
            }
            Complex whole = read("a.mesh", all.toString()).complex().boundary();
            int[] corners = round % 4 < 2
                    ? whole.indices()
                    : parts.stream()
                            .flatMapToInt(part -> IntStream.of(part.indices()))
                            .toArray();
            if (round % 2 == 1) {
                Stretch.reverseCells(corners, 3);
            }
            MeshFiles.write(Complex.wrap(3, 2, whole.coordinates(), corners), file, LengthUnit.METER);
            assertThat(modelPart(file)).as("round " + round).contains("type=\"model\"");
            Complex written = MeshFiles.read(file).complex();
            assertThat(Moments.enclosedBy(written).magnitude())
                    .as("round " + round)
                    .isCloseTo(cubes.length, within(1e-12));
            Set<List<Integer>> sides = new HashSet<>();
            for (int i = 0; i < 3 * written.cellCount(); i++) {
                assertThat(sides.add(List.of(written.index(i / 3, i % 3), written.index(i / 3, (i + 1) % 3))))
                        .isTrue();
            }
            assertThat(sides).allMatch(side -> sides.contains(List.of(side.get(1), side.get(0))));
        }
    }

    private static String modelPart(Path file) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            return Files.readString(zip.getPath("3D/3dmodel.model"));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksModesAndReadOnlyFilesAreKept() throws IOException {
        Complex complex = read("a.obj", Samples.OBJ).complex();
        Path target = folder.resolve("target.obj");
        Path link = Files.createSymbolicLink(folder.resolve("link.obj"), target.getFileName());
        MeshFiles.write(random(3, 2), link);
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-----"));
        MeshFiles.write(complex, link);
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rwxr-----");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> MeshFiles.write(random(3, 2), link))
                .isInstanceOf(AccessDeniedException.class)
                .hasMessageContaining("read-only");
        assertTetrahedron(MeshFiles.read(target));
        Path circle = Files.createSymbolicLink(folder.resolve("circle.obj"), Path.of("circle.obj"));
        assertThatThrownBy(() -> MeshFiles.write(complex, circle)).hasMessageContaining("in a circle");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("target.obj", "link.obj", "circle.obj");
    }

    @Test
    void aRefusalNamesTheWayOutAndLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.3mf"), "old");
        assertThatThrownBy(() -> MeshFiles.write(random(3, 3), file))
                .isInstanceOf(MeshFormatException.class)
                .hasMessageEndingWith("3MF cannot hold tetrahedra in 3D; use .msh, .vtk, .mesh, .json");
        assertThatThrownBy(() -> MeshFiles.write(random(3, 2), file)).hasMessageContaining("unit");
        assertThatThrownBy(() -> MeshFiles.write(random(4, 3), folder.resolve("a.txt")))
                .hasMessageEndingWith("use .json");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.3mf");
    }
}
