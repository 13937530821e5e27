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
        Run.of("measure", model, "--format=urdf", "--y-up").clean();
    }
}
