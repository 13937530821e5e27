package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HullAndOrderTest {
    /** A tetrahedron of volume 6, and a point inside. */
    private static final String ROWS = "0 0 0\n6 0 0\n0 3 0\n0 0 2\n1 1 0.5\n";

    private static final String OBJ = ROWS.replaceAll("(?m)^(?=.)", "v ");

    @TempDir
    Path folder;

    static Stream<List<String>> clouds() {
        ByteBuffer floats = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
        Stream.of(ROWS.split("\\s")).forEach(number -> floats.putFloat(Float.parseFloat(number)));
        String points =
                "<Piece NumberOfPoints='5'><Points><DataArray type='Float64' NumberOfComponents='3' format='ascii'>"
                        + ROWS + "</DataArray></Points></Piece>";
        return Stream.of(
                List.of("a.obj", OBJ),
                List.of("a.off", "OFF\n5 0 0\n" + ROWS),
                List.of(
                        "a.ply",
                        "ply\nformat ascii 1.0\nelement vertex 5\nproperty float x\nproperty float y\nproperty float z\nend_header\n"
                                + ROWS),
                List.of("a.vtk", "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS 5 float\n" + ROWS),
                List.of(
                        "b.vtk",
                        "# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 5 float\n" + ROWS),
                List.of("a.vtp", "<VTKFile type='PolyData'><PolyData>" + points + "</PolyData></VTKFile>"),
                List.of(
                        "a.vtu",
                        "<VTKFile type='UnstructuredGrid'><UnstructuredGrid>" + points
                                + "</UnstructuredGrid></VTKFile>"),
                List.of(
                        "a.mesh",
                        "MeshVersionFormatted 2\nDimension 3\nVertices 5\n" + ROWS.replace("\n", " 0\n") + "End\n"),
                List.of(
                        "a.msh",
                        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 6 0 0\n3 0 3 0\n4 0 0 2\n$EndNodes\n"),
                List.of("a.wkt", "MULTIPOINT (0 0, 6 0, 0 2, 1 1)"),
                List.of("a.geojson", "{\"type\": \"MultiPoint\", \"coordinates\": [[0,0], [600,0], [0,0.02]]}"),
                List.of("a.json", "{\"vertices\": [[0,0,0,0], [6,0,0,0], [0,3,0,0], [0,0,2,0], [0,0,0,4]]}"),
                List.of(
                        "a.dae",
                        "<COLLADA><library_geometries><geometry id='g'><mesh><source id='p'><float_array id='f' count='15'>"
                                + ROWS
                                + "</float_array><technique_common><accessor source='#f' count='5' stride='3'/></technique_common></source>"
                                + "<vertices id='v'><input semantic='POSITION' source='#p'/></vertices></mesh></geometry></library_geometries>"
                                + "<library_visual_scenes><visual_scene id='s'><node><instance_geometry url='#g'/></node></visual_scene>"
                                + "</library_visual_scenes><scene><instance_visual_scene url='#s'/></scene></COLLADA>"),
                List.of("a.gltf", """
                        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                         "meshes": [{"primitives": [{"mode": 0, "attributes": {"POSITION": 0}}]}],
                         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 5, "type": "VEC3"}],
                         "bufferViews": [{"buffer": 0, "byteLength": 60}],
                         "buffers": [{"byteLength": 60, "uri": "data:application/octet-stream;base64,%s"}]}
                        """.formatted(Base64.getEncoder().encodeToString(floats.array()))));
    }

    @ParameterizedTest
    @MethodSource("clouds")
    void aCloudInAnyFormatHasAHull(List<String> file) {
        Run run = Run.of("measure", Meshes.write(folder, file.get(0), file.get(1)), "--hull", "--format=json");
        assertThat(run.clean().number("magnitude")).isCloseTo(6, within(1e-13));
    }

    @Test
    void aCloudNeedsTheOptionAndSomeVolume() {
        assertThat(Run.withInput(OBJ, false, "measure", "-").error(1)).contains("5 vertices but no faces", "--hull");
        assertThat(Run.withInput(OBJ.replaceAll("\\S+\n", "7\n"), false, "measure", "-", "--hull")
                        .error(1))
                .contains("standard input", "in one plane");
        Run gaps =
                Run.withInput("v nan nan nan\n" + OBJ, false, "measure", "-", "--hull", "--mirror=x", "--format=json");
        assertThat(gaps.number("magnitude")).isCloseTo(12, within(1e-13));
        assertThat(gaps.err()).contains("not finite");
        assertThat(Run.withInput("v 0 0 nan\nv 1 0 0\nv 0 1 0\nv 0 0 0\n", false, "measure", "-", "--hull")
                        .error(1))
                .contains("in one plane", "not finite");
    }

    /** Points on this curve have a hull of n (n - 3) / 2 facets. */
    @Test
    void tooManyFacetsMeetTheLimitBeforeTheHeapFills() throws IOException, InterruptedException {
        String points = IntStream.range(0, 3000)
                .mapToObj(t -> List.of(Math.cos(t), Math.sin(t), Math.cos(2.0 * t), Math.sin(2.0 * t)))
                .toList()
                .toString();
        Path file = Meshes.write(folder, "a.json", "{\"vertices\": " + points + "}");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "measure",
                        "--hull",
                        file.toString())
                .start();
        assertThat(process.getErrorStream()).asString(UTF_8).contains("facets, which is the limit for this heap");
        assertThat(process.waitFor()).isOne();
    }

    @Test
    void pointsBesideAFigureCountOnlyInItsHull() {
        for (String system : List.of("", "SRID=4326;")) {
            for (String figure : List.of("POLYGON ((0 0, 0.01 0, 0 0.01, 0 0))", "LINESTRING (0.01 0, 0 0, 0 0.01)")) {
                String both = system + "GEOMETRYCOLLECTION (POINT (0.01 0.01), " + figure + ")";
                assertThat(magnitude(both, "--hull") / magnitude(system + figure, "--hull"))
                        .isCloseTo(2, within(1e-3));
                assertThat(magnitude(both, "--shell")).isEqualTo(magnitude(system + figure, "--shell"));
            }
        }
    }

    private static double magnitude(String file, String option) {
        return Run.withInput(file, false, "measure", "-", option, "--format=json")
                .clean()
                .number("magnitude");
    }

    @Test
    void aRobotTakesTheHullOfEachMesh() {
        Meshes.write(folder, "a.obj", OBJ);
        String shape = "<collision><origin xyz='%d 0 0'/><geometry><mesh filename='a.obj'/></geometry></collision>";
        Path robot = Meshes.write(
                folder,
                "a.urdf",
                "<robot name='r'><link name='a'>" + shape.formatted(0) + shape.formatted(3) + "</link></robot>");
        assertThat(Run.of("robot", robot, "--hull", "--density=1", "--format=json")
                        .number("volume"))
                .isCloseTo(12 - 6 / 8.0, within(1e-12));
        assertThat(Run.of("robot", robot).err()).contains("needs triangles");
    }

    @Test
    void centralMomentsHaveMassAndUnits() {
        Path box = Meshes.write(folder, "a.obj", Meshes.box(200, 400, 600));
        Run run = Run.of("measure", box, "--order=4", "--unit=mm", "--mass=5", "--format=json")
                .clean();
        Map<?, ?> moments = (Map<?, ?>) run.object().get("centralMoments");
        assertThat(moments).hasSize(35);
        assertThat((Double) moments.get("0,0,0")).isCloseTo(5, within(1e-14));
        assertThat((Double) moments.get("0,4,0")).isCloseTo(0.0016, within(1e-17));
        assertThat(Run.of("measure", box, "--order=4", "--unit=mm", "--mass=5").out())
                .containsPattern("moment y\\^4 +0.0016 kg m\\^4")
                .containsPattern("moment x\\^2 z +0 kg m\\^3");
        Path flat = Meshes.write(folder, "b.wkt", "POLYGON ((0 0, 1 0, 0 1, 0 0))");
        assertThat(Run.of("measure", box, flat, "--order=3", "--format=csv").out())
                .contains("\"centralMoments_2,0,1\"", "\"centralMoments_2,1\"");
        assertThat(Run.of("measure", box, "--order=11").error(2)).contains("1 to 10");
    }
}
