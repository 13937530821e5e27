package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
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
                assertTetrahedron(read(name, ended.strip().getBytes(charset)));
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
            assertThat(measure(read("figure", wide)).magnitude()).isCloseTo(45, within(1e-13));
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

    @Test
    void endingsOfMeshFiles() {
        assertThat(Stream.of("a.STL", "b.ply.GZ", "c.geojson").map(Path::of)).allMatch(MeshFiles::isMeshFile);
        assertThat(Stream.of("a.mtl", "b.gz", "stl", "").map(Path::of)).noneMatch(MeshFiles::isMeshFile);
    }
}
