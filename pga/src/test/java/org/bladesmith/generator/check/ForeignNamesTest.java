package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a user calls things in Java, the C and the GLSL are valid. */
class ForeignNamesTest {
    /** Nearly every name here is taken in one of the languages, or cannot be spelled there. */
    private static final String AWKWARD = """
            class F {
                record Hit<M>(M union, List<M> sample, M θ, M __x) {}

                @Kernel(algebras = "geo.gl", parameters = {"Point", "double", "double", "double", "Point", "double"},
                        languages = {"c", "glsl"}, gradient = true, floats = true)
                static <M extends Element<M>> Hit<M> hit(M input, M sin, M NAN, M result, M unused, M φ) {
                    // A comment that ends in a backslash or a trigraph, or has */ in it ??/
                    M turned = sin.algebra().sin(sin); // \\
                    return new Hit<>(input, List.of(turned, NAN.mul(result)), sin.algebra().atan2(φ, NAN), φ.inverse());
                }

                @Kernel(algebras = "geo.gl", parameters = "Point[2]", languages = {"c", "glsl"}, floats = true)
                static <M extends Element<M>> List<M> swapped(List<M> register) {
                    return List.of(register.get(1), register.get(0));
                }

                @Kernel(algebras = "geo.gl", parameters = {"Point", "Point"}, languages = {"c", "glsl"},
                        gradient = true, floats = true)
                static <M extends Element<M>> M length(M half, M template) {
                    return half.join(template).norm();
                }
            }""";

    @TempDir
    static Path folder;

    private static Workbench bench;

    @BeforeAll
    static void compile() throws IOException {
        bench = new Workbench(folder);
        String algebra = "@org.bladesmith.algebra.GenerateAlgebra(p = 2, r = 1, types = \"Point\") package geo.gl;";
        assertThat(bench.compile(Map.of("geo/gl/package-info.java", algebra))).isEmpty();
        assertThat(bench.compileClass("F", AWKWARD)).isEmpty();
    }

    @Test
    void reservedNamesAreChangedAsLittleAsCanBe() throws IOException {
        assertThat(bench.generated("FGl.h"))
                .contains("xgl_Point union_;", "double sample[2];", "double u03b8;", "double sin_,", "xgl_Point input,")
                .doesNotContain("??", "\\")
                .isASCII();
        assertThat(bench.generated("FGl.glsl"))
                .contains("float sample_[2];", "xgl_Point input_,", "out xgl_Point result[2]")
                .isASCII();
    }

    @Test
    @EnabledIfSystemProperty(named = CProgram.SWITCH, matches = "true")
    void awkwardFormulasCompileAndRun() throws Exception {
        ForeignAlgebraTest.assertValidGlsl(bench.generated("FGl.glsl"), folder);
        for (String prefix : List.of("FGl", "FGlf")) {
            for (CProgram.Compiler compiler : List.of(CProgram.Compiler.C, CProgram.Compiler.CPP)) {
                try (CProgram program = new CProgram(bench.generated(prefix + ".h"), compiler, folder)) {
                    double[] arguments = {1, 2, 0.5, 3, 4, 8, 9, 2};
                    double[] hit = {1, 2, Math.sin(0.5), 12, Math.atan2(2, 3), 0.5};
                    assertThat(program.call(prefix + "_hit", arguments)).containsExactly(hit, within(1e-7));
                    double[] slopes = program.call(prefix + "_hitJacobian", arguments);
                    assertThat(slopes).hasSize(6 + 6 * 8);
                    assertThat(slopes[6 + 2 * 8 + 2]).isCloseTo(Math.cos(0.5), within(1e-7));
                    assertThat(slopes[6 + 5 * 8 + 7]).isEqualTo(-0.25);
                    assertThat(program.call(prefix + "_swapped", new double[] {1, 2, 3, 4}))
                            .containsExactly(3, 4, 1, 2);
                    assertThat(program.call(prefix + "_lengthGradient", new double[] {1, 1, 4, 5}))
                            .containsExactly(new double[] {5, -0.6, -0.8, 0.6, 0.8}, within(1e-7));
                }
            }
        }
    }
}
