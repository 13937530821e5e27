package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.gzip;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same result however it was saved, named or packed. */
class SavedFormsTest {
    static Set<String> all() {
        return Samples.all().keySet();
    }

    static Set<String> texts() {
        return Samples.texts().keySet();
    }

    static Stream<String> tokenized() {
        return texts().stream().filter(name -> !name.matches(".*[.](json|gltf|dae|vtu|vtp)"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void contentDecidesWhateverTheEnding(String name, @TempDir Path folder) throws IOException {
        byte[] content = Samples.all().get(name);
        for (String other : List.of(name, "mesh", "MESH.STL", "mesh.obj", "mesh.3mf")) {
            assertTetrahedron(read(other, content));
            assertTetrahedron(read(other, gzip(content)));
            assertTetrahedron(MeshFiles.read(Files.write(folder.resolve(other), content)));
            assertTetrahedron(MeshFiles.read(Files.write(folder.resolve(other + ".gz"), gzip(content))));
        }
    }

    @ParameterizedTest
    @MethodSource("texts")
    void encodingsAndLineEnds(String name) throws IOException {
        String text = Samples.texts().get(name).replace("part", "pi\u00e8ce \u90e8\u54c1");
        for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
            String ended = text.replace("\n", end);
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                if (charset.equals("UTF-8")) {
                    assertTetrahedron(read(name, ended.strip().getBytes(charset)));
                } else {
                    assertRefused(name, ended.strip().getBytes(charset), "without a byte-order mark");
                }
                assertTetrahedron(read(name, ("\ufeff" + ended + "\u001a").getBytes(charset)));
            }
            assertTetrahedron(read(name, ended.getBytes("windows-1252")));
            assertTetrahedron(read(name, ended.getBytes("Shift_JIS")));
        }
    }

    @ParameterizedTest
    @MethodSource("tokenized")
    void spellings(String name) throws IOException {
        List<UnaryOperator<String>> changes = List.of(
                text -> text.toUpperCase(Locale.ROOT),
                text -> text.toLowerCase(Locale.ROOT),
                text -> text.replace(" ", "\t "),
                text -> text.replace("5.5 ", "5.5\u00a0"),
                text -> text.replace('.', ','),
                text -> text.replace("5.5", "+.55E+01"),
                text -> text.replace("5.5", "0.55D1"),
                text -> text.replace("5.5 0 0", "5.5, 0, 0"),
                text -> text.replace("\n", " # note\n"));
        for (UnaryOperator<String> change : changes) {
            assertTetrahedron(read(name, change.apply(Samples.texts().get(name))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.obj", "a.off", "a.ply", "a.stl", "a.mesh", "v2.msh", "v4.msh"})
    void extraColumns(String name) throws IOException {
        assertTetrahedron(read(name, Samples.texts().get(name).replace("5.5 0 0", "5.5 0 0 255 128 0.5")));
    }

    @Test
    void figuresInOtherEncodings() throws IOException {
        for (String text : List.of(Samples.WKT, Samples.WKT.toLowerCase(Locale.ROOT), Samples.GEOJSON)) {
            byte[] wide = text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
            assertThat(measure(read("figure", wide).asLengths()).magnitude()).isCloseTo(45, within(1e-13));
        }
    }

    @Test
    void aCommaThatMayGroupThousandsIsNotGuessedSilently() throws IOException {
        assertRefused("a.obj", Samples.OBJ.replace("v 0 4 0", "v 0 4,000 0"), ":4:", "'4,000' is ambiguous");
        assertRefused("a.obj", Samples.OBJ.replace("5.5", "1.005,5"), ":3:", "'1.005,5'");
        assertThat(read("a.obj", Samples.OBJ.replace("5.5", "5,500")).warnings())
                .singleElement()
                .asString()
                .contains("'5,500' on line 3");
        assertTetrahedron(read("a.obj", Samples.OBJ.replace("5.5", "5,500").replace("v 0 4 0", "v 0,000 4 0")));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void numbersThatAreNotFiniteAreRefused(String name) {
        String text = Samples.texts().get(name);
        if (name.endsWith(".gltf")) {
            text = text.replace("{\"mesh\": 0}", "{\"mesh\": 0, \"scale\": [5.5, 1, 1]}");
        }
        for (String number : List.of("NaN", "-Infinity", "1e999")) {
            assertRefused(name, text.replace("5.5", number), "finite");
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void filesCutShortAreRefused(String name) throws IOException {
        byte[] content =
                name.equals("a.obj") ? gzip(bytes(Samples.OBJ)) : Samples.all().get(name);
        assertRefused(name, Arrays.copyOf(content, content.length - 30), "cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "version https://git-lfs.github.com/spec/v1, Git LFS",
        "<!DOCTYPE html><html>, web page",
        "ISO-10303-21;, STEP",
        "<?xml version='1.0'?><COLLADA>, COLLADA",
        "' ', empty"
    })
    void otherKindsOfFileAreNamed(String content, String kind) {
        assertRefused("part.stl", content, kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-inf", "1e999", "-1.#IND00"})
    void aVertexThatNoCellUsesMayHoldAnything(String number) throws IOException {
        String point = "0 0 3\n1 1 " + number + "\n";
        assertTetrahedron(read("a.obj", Samples.OBJ + "v 1 1 " + number));
        assertTetrahedron(read("a.off", Samples.OFF.replace("4 4 6", "5 4 6").replace("0 0 3\n", point)));
        assertTetrahedron(
                read("a.ply", Samples.PLY.replace("vertex 4", "vertex 5").replace("0 0 3\n", point)));
        assertTetrahedron(
                read("a.vtk", Samples.VTK.replace("POINTS 4", "POINTS 5").replace("0 0 3\n", point)));
        assertTetrahedron(
                read("a.vtu", Samples.VTU.replace("Points='4'", "Points='5'").replace("0 0 3\n", point)));
        assertTetrahedron(
                read("a.mesh", Samples.MEDIT.replace("Vertices 4", "Vertices 5").replace("0 0 3 1\n", point)));
        assertTetrahedron(read("a.msh", Samples.GMSH_2.replace("$Nodes\n4\n", "$Nodes\n5\n1 1 1 " + number + "\n")));
        assertTetrahedron(read(
                "a.dae",
                Samples.COLLADA
                        .replace("'12'", "'15'")
                        .replace("'4' stride", "'5' stride")
                        .replace("0 0 3\n", point)));
        assertTetrahedron(read(
                "a.3mf",
                Samples.package3mf(Samples.MODEL_3MF.replace(
                        "</vertices>", "<vertex x='1' y='1' z='" + number + "'/></vertices>"))));
        assertTetrahedron(read("a.json", Samples.JSON.replace("3]],", "3], [1, null, NaN]],")));
        assertRefused("a.obj", Samples.OBJ.replace("v 0 0 3", "v 0 0 " + number), ":5:", "'" + number + "'", "finite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.off", "a.ply", "a.mesh"})
    void recordsNeedNotKeepToLines(String name, @TempDir Path folder) throws IOException {
        String text = Samples.texts().get(name).replace("# part\n", "");
        int start = name.equals("a.ply") ? text.indexOf(Samples.POINTS) : 0;
        List<String> words = List.of(text.substring(start).strip().split("\\s+"));
        for (int width = 1; width <= words.size(); width++) {
            StringBuilder file = new StringBuilder(text.substring(0, start));
            for (int i = 0; i < words.size(); i++) {
                file.append(words.get(i)).append(i % width == width - 1 ? "\n" : " ");
            }
            assertTetrahedron(read(name, gzip(bytes(file.toString()))));
            assertTetrahedron(MeshFiles.read(Files.writeString(folder.resolve(name), file)));
        }
    }

    @ParameterizedTest
    @CsvSource({"NCOFF, 7", "CNOFF, 7", "ncoff, 7", "CSTNOFF, 9", "NSTOFF, 5", "OFF, 0"})
    void theLettersOfOffComeInAnyOrder(String keyword, int columns) throws IOException {
        String points = Samples.POINTS.replace("\n", " 1".repeat(columns) + "\n");
        String colored = Samples.TRIANGLES.replace("\n", " 3 0 1\n");
        assertTetrahedron(read("mesh", keyword + "\n4 4\n" + points + colored));
        assertTetrahedron(read("mesh", keyword + "\n4 4\n" + points.replace('\n', ' ') + "\n" + colored));
    }

    @Test
    void anEmptyBinaryStlIsNamed() {
        for (String title : List.of("", "solid part", "exported")) {
            assertRefused("a.stl", Arrays.copyOf(bytes(title), 84), "binary STL is empty");
        }
    }

    @Test
    void programsAreToldTheLineOrOffset() {
        MeshFormatException text =
                catchThrowableOfType(MeshFormatException.class, () -> read("a.obj", Samples.OBJ + "f 1 2 9"));
        assertThat(text.line()).hasValue(12);
        assertThat(text.offset()).isEmpty();
        MeshFormatException binary = catchThrowableOfType(
                MeshFormatException.class,
                () -> read("a.stl", Samples.binaryStl("", 5).done()));
        assertThat(binary.line()).isEmpty();
        assertThat(binary.offset()).hasValue(284);
    }

    @Test
    void endingsOfMeshFiles() {
        assertThat(Stream.of("a.STL", "b.ply.GZ", "c.geojson").map(Path::of)).allMatch(MeshFiles::isMeshFile);
        assertThat(Stream.of("a.mtl", "b.gz", "stl", "").map(Path::of)).noneMatch(MeshFiles::isMeshFile);
    }
}
