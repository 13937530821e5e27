package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateTest {
    @TempDir
    Path folder;

    @Test
    void theSourcesThatItNamesCompile() {
        Run run = Run.of("generate", "--signature=1,1,0", "--package=a.b", "--out", folder)
                .clean();
        assertThat(run.out().lines()).contains(folder.resolve("a/b/Vector.java").toString());
        Stream<String> options = Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"));
        String[] args = Stream.concat(options, run.out().lines()).toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args))
                .isZero();
    }

    @Test
    void aChoiceOfTypesAllowsALargeAlgebra() {
        Run run = Run.of(
                        "generate",
                        "--signature=8,0,0",
                        "--grades=1",
                        "--types=Pseudoscalar",
                        "--sparse=Turn=1,e12",
                        "--sparse",
                        "Tilt=1,e23",
                        "--package=big",
                        "--out",
                        folder)
                .clean();
        assertThat(run.out().lines().map(line -> Path.of(line).getFileName().toString()))
                .containsExactlyInAnyOrder("Vector.java", "Pseudoscalar.java", "Turn.java", "Tilt.java");
    }

    @Test
    void namedGeneratorsGiveTheConformalTypes() {
        Run run = Run.of(
                        "generate",
                        "--generators=e1,e2,no,ni",
                        "--metric=no.ni=-1",
                        "--types=Point,Circle",
                        "--package=cga",
                        "--out",
                        folder)
                .clean();
        assertThat(run.out().lines().map(line -> Path.of(line).getFileName().toString()))
                .containsExactlyInAnyOrder("Point.java", "Circle.java");
        assertThat(Run.of("generate", "--generators=a,b", "--metric=a.c=1", "--package=a", "--out", folder)
                        .error(2))
                .contains("names c");
    }

    @Test
    void anotherLanguageGetsOneFile() {
        Run run = Run.of(
                        "generate",
                        "--signature=2,0,0",
                        "--package=a.flat",
                        "--types=Vector,Rotor",
                        "--language=c",
                        "--floats",
                        "--out",
                        folder)
                .clean();
        assertThat(run.out().lines()).containsExactly(folder.resolve("flatf.h").toString());
        assertThat(folder.resolve("flatf.h"))
                .content()
                .contains("static inline float flatf_Vector_dot_Vector(flatf_Vector self, flatf_Vector b) {");
        assertThat(Run.of("generate", "--signature=2,0,0", "--package=a", "--language=c", "--vector", "--out", folder)
                        .error(2))
                .contains("--vector is for Java");
    }

    @Test
    void whatALanguageCannotHaveIsListed() {
        Run run = Run.of("generate", "--signature=3,0,0", "--package=a", "--language=glsl", "--out", folder);
        assertThat(run.err()).contains("left out", "a_General_log");
        assertThat(folder.resolve("a.glsl"))
                .content()
                .contains("a_General_log", "a_Rotor_log(")
                .doesNotContain("a_General_log(");
    }

    @Test
    void aFileInTheWayIsAnError() {
        Path file = Meshes.write(folder, "a", "");
        assertThat(Run.of("generate", "--signature=1,0,0", "--package=a", "--out", folder)
                        .error(1))
                .contains(file + " is in the way");
    }
}
