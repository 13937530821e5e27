package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacingTest {
    @TempDir
    Path folder;

    private Run run(String command, String mesh, String options) {
        Path file = Meshes.write(folder, "part.obj", mesh);
        return Run.of(Stream.concat(Stream.of(command, file, "--format=json"), Arrays.stream(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scale 2                          | 80 | 2.5   | 2     | 1.5
            --scale -1                         | 10 | -1.25 | -1    | -0.75
            --scale -2,0.5,3                   | 30 | -2.5  | 0.5   | 2.25
            --scale -1,-1,1                    | 10 | -1.25 | -1    | 0.75
            --y-up                             | 10 | 1.25  | -0.75 | 1
            --y-up --scale 1,2,1               | 20 | 1.25  | -0.75 | 2
            --rotate z:90                      | 10 | -1    | 1.25  | 0.75
            --rotate Y:-90deg --y-up           | 10 | -1    | -0.75 | 1.25
            --rotate z:30,z:60 --rotate x:180  | 10 | -1    | -1.25 | -0.75
            --mirror x --rotate z:90           | 20 | 0     | 1.25  | 0.75
            --mirror x                         | 20 | 0     | 1     | 0.75
            --mirror z --y-up --scale=-1,2,1   | 40 | -1.25 | -0.75 | 0
            """)
    void aPlacedBodyIsCleanAndWhereItShouldBe(String options, double volume, double x, double y, double z) {
        Run run = run("measure", Meshes.TETRAHEDRON, options + " --strict").clean();
        assertThat(run.number("magnitude")).isCloseTo(volume, within(1e-13));
        assertThat(run.numbers("centerOfMass")).containsExactly(new double[] {x, y, z}, within(1e-14));
        Run tank = run("tank", Meshes.TETRAHEDRON, options + " --fill 1").clean();
        assertThat(tank.numbers("centerOfMass")).containsExactly(new double[] {x, y, z}, within(1e-14));
    }

    /** Returns the corners of two turned boxes, as floats. They share half a wall, which leaves a surface of 11. */
    private static String touching(String between) {
        StringBuilder corners = new StringBuilder();
        for (int corner = 0; corner < 16; corner++) {
            double x = 3 + (corner & 1) + (corner >> 3);
            double y = (corner >> 1 & 1) + 0.5 * (corner >> 3);
            double z = corner >> 2 & 1;
            double u = x * Math.cos(0.3) - y * Math.sin(0.3);
            double v = x * Math.sin(0.3) + y * Math.cos(0.3);
            corners.append(between + (double) (float) u + " " + (double) (float) (v * Math.cos(1) - z * Math.sin(1))
                    + " " + (double) (float) (v * Math.sin(1) + z * Math.cos(1)));
        }
        return corners.toString();
    }

    private static String quads(String between, int first) {
        int[] corners = {0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4, 2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5};
        StringBuilder quads = new StringBuilder();
        for (int at = 0; at < 48; at++) {
            quads.append(at % 4 == 0 ? between : " ").append(first + at / 24 * 8 + corners[at % 24]);
        }
        return quads.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "--scale=25.4, 25.4, 1",
        "--rotate=x:33, 1, 1",
        "--scale=-0.3 --y-up, 0.3, 1",
        "--scale=0.3 --mirror=x, 0.3, 2"
    })
    void wallsThatTouchStillDoOncePlaced(String options, double factor, int copies) {
        Run run = run("measure", touching("\nv ") + quads("\nf ", 1) + "\n", options)
                .clean();
        assertThat(run.number("boundaryMagnitude") / factor / factor).isCloseTo(11.0 * copies, within(1e-4));
    }

    @Test
    void wallsThatTouchStillDoInASceneAndInARobot() {
        Path scene = Meshes.write(folder, "pair.dae", """
                <COLLADA><library_geometries><geometry id="g"><mesh>
                <source id="s"><float_array id="a" count="48">%s</float_array>
                <technique_common><accessor source="#a" count="16" stride="3">
                <param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
                <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
                <polylist count="12"><input semantic="VERTEX" source="#v" offset="0"/>
                <vcount>%s</vcount><p>%s</p></polylist></mesh></geometry></library_geometries>
                <library_visual_scenes><visual_scene id="w"><node><rotate>1 2 3 40</rotate><scale>3 3 3</scale>
                <instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
                <scene><instance_visual_scene url="#w"/></scene></COLLADA>
                """.formatted(touching(" "), "4 ".repeat(12), quads(" ", 0)));
        assertThat(Run.of("measure", scene, "--format=json").clean().number("boundaryMagnitude"))
                .isCloseTo(99, within(1e-3));
        Meshes.write(folder, "pair.obj", touching("\nv ") + quads("\nf ", 1) + "\n");
        Path robot = Meshes.write(folder, "r.urdf", """
                <robot name="r"><link name="a"><collision><origin rpy="1 2 3"/>
                <geometry><mesh filename="pair.obj" scale="0.3 0.3 0.3"/></geometry></collision></link></robot>
                """);
        assertThat(Run.of("robot", robot, "--format=json", "--density=1000")
                        .clean()
                        .objects()
                        .get(0)
                        .get("findings"))
                .isEqualTo(List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glb | --scale=2                      | 1
            glb | --y-up                         | 2
            glb | --rotate=x:90                  | 2
            glb | --rotate=y:90                  | 1
            glb | --rotate=x:180                 | 1
            glb | --scale=1,-1,1 --rotate=x:-90  | 2
            3mf | --rotate=x:90                  | 2
            """)
    void upIsTheFilesUnlessTheModelIsStoodUpright(String ending, String options, int axis) {
        Path model = folder.resolve("part." + ending);
        Run.of("align", Meshes.write(folder, "a.obj", Meshes.box(1, 2, 3)), model, "--unit=m")
                .clean();
        Placement placement = new Placement(CommandLine.parse(List.of(options.split(" ")), Placement.SYNTAX));
        Mesh mesh = Mesh.read(Input.named(model.toString(), System.in), placement);
        assertThat(mesh.up().orElseThrow()[axis]).isEqualTo(1);
    }

    @Test
    void aHalfMayBeOpenOrClosedInThePlaneAndMissItByRounding() {
        String openAtZero = "v 1e-8 0 0\nv 5 0 0\nv -1e-8 4 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 2 3 4\n";
        assertThat(run("measure", openAtZero, "--mirror x").clean().number("magnitude"))
                .isCloseTo(20, within(1e-13));
        assertThat(run("measure", Meshes.box(1, 2, 3), "--mirror x").clean().number("boundaryMagnitude"))
                .isCloseTo(32, within(1e-13));
        assertThat(run("measure", Meshes.RECTANGLE, "--mirror y").clean().number("boundaryMagnitude"))
                .isCloseTo(16, within(1e-13));
        Run shell = run("measure", Meshes.box(1, 2, 3), "--mirror x --shell");
        assertThat(shell.number("magnitude")).isCloseTo(38, within(1e-13));
        assertThat(shell.err()).contains("x = 0", "counts once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 3;f 3 2 1                                 | 3
            f 1 2 3;f 1 2 3;f 2 1 3                         | 3
            f 1 2 3 4;f 4 3 2 1                             | 6
            f 1 2 3 4;f 4 3 2 1;f 1 5 6 2;f 2 6 5 1         | 8
            f 1 2 3 4;f 1 5 6 2;f 2 6 5 1                   | 8
            """)
    void eachFaceOfAShellCountsOnce(String faces, double area) {
        String mesh = ("v 0 0 0;v 2 0 0;v 2 3 0;v 0 3 0;v 0 0 1;v 2 0 1;" + faces + ";").replace(';', '\n');
        Run run = run("measure", mesh, "--shell");
        assertThat(run.number("magnitude")).isCloseTo(area, within(1e-13));
        assertThat(run.err()).contains("two-sided");
    }

    @Test
    void optionsThatDoNotSuitTheMeshAreRefused() {
        assertThat(run("measure", Meshes.openBox(-1, 3, 1, 1), "--mirror x").error(1))
                .contains("from x = -1 to 2");
        assertThat(run("measure", Meshes.SHEET, "--mirror z").error(1)).contains("lies in the plane z = 0");
        assertThat(run("measure", Meshes.RECTANGLE, "--mirror z").error(1)).contains("2D");
        assertThat(run("measure", Meshes.RECTANGLE, "--y-up").error(1)).contains("--y-up", "2D");
        assertThat(run("measure", Meshes.RECTANGLE, "--scale 1,2,3").error(1)).contains("3 factors", "2D");
        assertThat(run("measure", Meshes.RECTANGLE, "--rotate x:90").error(1)).contains("--rotate", "2D");
        assertThat(run("measure", Meshes.RECTANGLE, "--rotate 90").error(2)).contains("z:90");
    }

    @Test
    void aSimulatorsBlockFromGltfWarnsUnlessItIsTurned() {
        Path model = folder.resolve("part.glb");
        Run.of("align", Meshes.write(folder, "a.obj", Meshes.box(1, 2, 3)), model, "--unit=m", "--scale=2")
                .clean();
        assertThat(Run.of("measure", model, "--format=json").clean().number("magnitude"))
                .isCloseTo(48, within(1e-12));
        assertThat(Run.of("measure", model, "--format=urdf").err()).contains("warning", "--y-up");
        Run.of("measure", model, "--format=urdf", "--y-up", "--mass=1").clean();
    }
}
