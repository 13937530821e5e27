package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.tools.StandardLocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' formulas in C and GLSL. */
class ForeignKernelTest {
    private static Project plane() {
        return new Project().algebra("geo.plane", "p = 2, r = 1, types = {\"Point\", \"Line\"}");
    }

    @ParameterizedTest
    @CsvSource({"ShapesPlane.h", "ShapesPlane.glsl"})
    void emitsCodeThatAPersonCanRead(String file) throws IOException {
        Compilation compilation = plane().type("Shapes", """
                        class Shapes {
                            @Kernel(algebras = "geo.plane", parameters = {"Point", "Point"},
                                    gradient = true, languages = {"c", "glsl"})
                            static <M extends Element<M>> M length(M a, M b) {
                                return a.join(b).norm();
                            }
                        }""").compile();
        try (InputStream golden = ForeignKernelTest.class.getResourceAsStream("/golden/" + file)) {
            assertThat(text(compilation, file))
                    .isEqualToNormalizingNewlines(new String(golden.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            languages = "rust" | 2 | no language "rust"
            languages = "glsl" | 1e40 | too large for single precision
            floats = true | 1e40 | too large for single precision
            """)
    void whatCannotBeWrittenIsAnErrorOnTheMethod(String members, String factor, String message) {
        Compilation compilation = plane().type(
                        "F",
                        "class F {\n@Kernel(algebras = \"geo.plane\", parameters = \"double\", " + members
                                + ") static <M extends Element<M>> M f(M a) { return a.scale(" + factor + "); } }")
                .compile();
        assertThat(compilation)
                .hadErrorContaining(message)
                .inFile(compilation.sourceFiles().get(1))
                .onLine(2);
    }

    private static String text(Compilation compilation, String file) throws IOException {
        assertThat(compilation).succeeded();
        return compilation
                .generatedFile(StandardLocation.SOURCE_OUTPUT, "app", file)
                .orElseThrow()
                .getCharContent(true)
                .toString();
    }
}
