package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bladesmith.mesh.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** STL, OBJ, PLY and OFF. */
class SurfaceFormatsTest {
    @Test
    void binaryStlWithAnyTitleAZeroCountOrPadding() throws IOException {
        for (String title : List.of("solid", "ply", "<stl unit=mm>", "# vtk DataFile", "s\0o\0l\0i\0d\0")) {
            assertTetrahedron(
                    read("a.stl", Samples.binaryStl(title, 4).text("\n").done()));
        }
        assertTetrahedron(read("a", Samples.binaryStl("solid", 0).done()));
        assertTetrahedron(
                read("a.stl", Samples.binaryStl("", 4).raw(new byte[500]).done()));
    }

    @Test
    void binaryStlWhoseCountIsWrong() throws IOException {
        Model low = read("a.stl", Samples.binaryStl("", 2).done());
        assertThat(low.complex().cellCount()).isEqualTo(4);
        assertThat(low.warnings()).singleElement().asString().contains("counts 2", "holds 4");
        Model signed = read(
                "a.stl", Samples.binaryStl("", 4).text("signature ".repeat(7)).done());
        assertThat(signed.complex().cellCount()).isEqualTo(4);
        assertThat(signed.warnings()).singleElement().asString().contains("left out");
        assertRefused("a.stl", Samples.binaryStl("", 5).done(), "offset 284", "cut short");
        assertRefused("a.stl", Samples.binaryStl("", 0).raw(new byte[20]).done(), "cut short");
    }

    @Test
    void binaryStlNamesTheOffsetOfANumberThatIsNotFinite() {
        byte[] file = Samples.binaryStl("", 4).done();
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putFloat(150, Float.NaN);
        assertRefused("a.stl", file, "offset 150", "triangle 2", "NaN");
    }

    @Test
    void aLargeBinaryStlInNoOrderKeepsEveryCorner(@TempDir Path folder) throws IOException {
        Random random = new Random(5);
        int count = 40_001;
        double[] corners = random.ints(9L * count, -20, 20).asDoubleStream().toArray();
        ByteBuffer file = ByteBuffer.wrap(new byte[84 + 50 * count])
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, count);
        for (int i = 0; i < corners.length; i++) {
            file.putFloat(96 + 50 * (i / 9) + 4 * (i % 9), (float) corners[i]);
        }
        Complex mesh = MeshFiles.read(Files.write(folder.resolve("a.stl"), file.array()))
                .complex();
        double[] found = new double[9 * mesh.cellCount()];
        Arrays.setAll(found, i -> mesh.coordinate(mesh.index(i / 9, i / 3 % 3), i % 3));
        assertThat(found).isEqualTo(corners);
    }

    @Test
    void textStlAsExportersWriteIt() throws IOException {
        String stl = Samples.stl();
        assertTetrahedron(read("a.stl", stl.replace('\n', ' ')));
        assertTetrahedron(read("a.stl", stl.replace("normal 0 0 0", "normal -1.#IND00 nan 0")));
        assertTetrahedron(read("a.stl", stl.replace("end", "end ").replace("part", "vertex facet\0\0")));
        assertTetrahedron(read("a.stl", stl.replace("endsolid part\n", "")));
        assertThat(read("a.stl", stl + stl).complex().cellCount()).isEqualTo(8);
        assertRefused("a.stl", stl.substring(0, stl.lastIndexOf("facet normal")), "cut short", "endsolid");
        assertRefused("a.stl", stl.replaceFirst("vertex 0 4 0\n", ""), ":6:", "'vertex'");
    }

    @Test
    void objJoinsLinesAndLooksAhead() throws IOException {
        assertTetrahedron(read("a.obj", Samples.OBJ.replace("f 1 3 2", "f 1\\\r\n 3 \\ \n2")));
        assertTetrahedron(read("a.obj", "f 1 3 2\n" + Samples.OBJ.replace("f 1 3 2", "l 1 2\nmtllib C:\\a\\")));
        assertThat(measure(read("a.obj", "v 0 0 0\nv 3 4 0\nv 3 4 1\nl 1 2 3\np 1"))
                        .magnitude())
                .isEqualTo(6);
    }

    @Test
    void objFaultsHaveTheirLines() throws IOException {
        assertRefused("a.obj", Samples.OBJ + "f 1 2 999\n", "a.obj:12: face uses vertex 999, but the file has 4");
        assertRefused("a.obj", Samples.OBJ + "f 1 2 0\n", ":12:", "from 1");
        assertRefused("a.obj", Samples.OBJ + "f 1 2 -5\n", ":12:", "-5");
        assertRefused("a.obj", Samples.OBJ + "v 1 2\nv 1 2 3\n", ":12:", "end of the line");
        assertRefused("a.obj", Samples.OBJ + "surf 0 1 0 1 1 2 3 4\n", ":12:", "free-form");
        assertRefused("a.obj", "v 0 0 0\n", "no faces");
        assertThat(read("a.obj", "My part\n" + Samples.OBJ).warnings())
                .singleElement()
                .asString()
                .contains("line 1");
    }

    @Test
    void plyStrips() throws IOException {
        String head = Samples.PLY.replace("face 4", "tristrips 1").replace(Samples.TRIANGLES, "");
        assertTetrahedron(read("a.ply", head + "9 0 2 1 3 -1 3 2 0 1\n".replace("3 2 0 1", "2 0 3 1")));
    }

    @Test
    void plyFaults() throws IOException {
        assertRefused("a.ply", Samples.PLY.replace("3 1 2 3", "3 1 2 4"), ":18:", "vertex 4");
        assertRefused("a.ply", Samples.PLY.replace("0 4 0", "0 4"), ":13:", "end of the line");
        assertRefused("a.ply", Samples.PLY.replace("float x", "half x"), ":5:", "'half'");
        assertRefused("a.ply", Samples.PLY.replace("vertex_indices", "corners"), "vertex_indices");
        assertThat(read("a.ply", Samples.PLY + "3 0 1 2\n").warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OFF4 4 0", "OFF 4 4", "4 4 6", "COFF\n4\n4 0", "STCNOFF\n4 4 0", "nOFF\n3\n4 4 0"})
    void offHeaders(String header) throws IOException {
        assertTetrahedron(read("a.off", header + "\n" + Samples.POINTS + Samples.TRIANGLES));
    }

    @Test
    void offInOtherDimensions() throws IOException {
        assertTetrahedron(read("a.off", "4OFF 4 4 0\n0 0 0 1\n11 0 0 2\n0 -4 0 -1\n0 0 3 1\n" + Samples.TRIANGLES));
        assertThat(read("a.off", "nOFF 2 3 1 0\n0 0\n1 0\n0 1\n3 0 1 2")
                        .complex()
                        .dimension())
                .isEqualTo(2);
        assertRefused("a.off", "nOFF 5 3 1 0\n", "5 dimensions");
    }

    @Test
    void anObjFaceOfTwoVerticesIsAnEdge() throws IOException {
        assertTetrahedron(read("a.obj", Samples.OBJ + "f 1 2\n"));
        assertRefused("a.obj", Samples.OBJ + "f 1 2", "cut short");
    }
}
