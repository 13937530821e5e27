package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.gzip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests run under a heap far smaller than what these files promise. */
class LimitsTest {
    private static final byte[] BLANK_LINES = bytes("\n".repeat(1 << 20));

    @Test
    void countsInHeadersAllocateNothing() throws IOException {
        String many = "99999999";
        assertRefused("a.stl", Samples.binaryStl("", 99_999_999).done(), "cut short");
        assertRefused("a.stl", gzip(Samples.binaryStl("", 99_999_999).done()), "cut short");
        assertRefused("a.off", Samples.OFF.replace("4 4 6", many + " " + many), "cut short");
        assertRefused("a.ply", Samples.PLY.replace("face 4", "face " + many), "cut short");
        assertRefused("a.ply", Samples.PLY.replace("3 1 2 3", many + " 1 2 3"), "cut short");
        assertRefused("a.msh", Samples.GMSH_2.replace("$Nodes\n4", "$Nodes\n" + many), "$EndNodes");
        assertRefused("a.vtk", Samples.VTK.replace("POINTS 4", "POINTS " + many), "CELLS");
        assertRefused("a.mesh", Samples.MEDIT.replace("Vertices 4", "Vertices " + many), "Corners");
        assertRefused("a.vtu", Samples.VTU.replace("Points='4'", "Points='" + many + "'"), "calls for");
        assertRefused(
                "a.dae",
                Samples.COLLADA.replace(
                        "'VERTEX' source='#v' offset='1'", "'VERTEX' source='#v' offset='" + many + "'"),
                "each corner needs");
        assertRefused("a.gltf", Samples.gltf().replace("\"count\": 4", "\"count\": " + many), "past the end");
        assertRefused(
                "a.glb",
                Binary.little().text("glTF").put("i", 2, 2e9, 2e9).text("JSON{").done(),
                "cut short");
    }

    @Test
    void countsPastTheLimitsAreRefusedAtOnce() {
        assertRefused("a.off", Samples.OFF.replace("4 4 6", "4 100000001"), ":3:", "100000000 faces");
        assertRefused("a.off", Samples.OFF.replace("4 4 6", "-4 4"), ":3:", "-4");
    }

    @Test
    void nestingIsBounded() {
        assertRefused("a.json", "{\"a\":" + "[".repeat(100_000), "nesting");
        assertRefused("a.wkt", "GEOMETRYCOLLECTION(".repeat(100_000), "nesting");
        assertRefused("a.3mf", Samples.package3mf("<model>" + "<a>".repeat(100_000)), "nesting");
    }

    @Test
    void wordsAndLinesAreBounded() {
        assertRefused("a.obj", "v 0 0 " + "1".repeat(100_000), "bytes in one word");
        InputStream endlessComment = new InputStream() {
            @Override
            public int read() {
                return '#';
            }

            @Override
            public int read(byte[] into, int at, int length) {
                Arrays.fill(into, at, at + length, (byte) '#');
                return length;
            }
        };
        assertThatThrownBy(() -> MeshFiles.read(endlessComment, "a.obj")).hasMessageContaining("bytes in one line");
    }

    @Test
    void gzipBombsAreStopped() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(bytes(Samples.OBJ)));
        byte[] member = gzip(BLANK_LINES);
        for (int i = 0; i < 1000; i++) {
            members.write(member);
        }
        assertRefused("a.obj.gz", members.toByteArray(), "200 times its size");
        assertRefused("a.obj.gz", gzip(members.toByteArray()), "gzipped twice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINESTRING(                          | 0 0,
            {"type":"LineString","coordinates":[ | [0,0],
            {"nodes":[                           | {},
            {"vertices":[                        | [0],
            <COLLADA>                            | <p/>
            <COLLADA><float_array>               | '0 '
            f                                    | ' 1'
            """)
    void gzippedTextIsStoppedBeforeItFillsTheHeap(String start, String item) throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(bytes(start)));
        byte[] member = gzip(bytes(item.repeat(1 << 18)));
        for (int i = 0; i < 100; i++) {
            members.write(member);
        }
        assertRefused("a.gz", members.toByteArray(), "200 times its size");
    }

    @Test
    void zipBombsAreStopped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
            zip.write(bytes("<model>"));
            for (int i = 0; i < 40; i++) {
                zip.write(BLANK_LINES);
            }
        }
        assertRefused("a.3mf", packed.toByteArray(), "200 times its size");
    }
}
