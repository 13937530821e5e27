package org.bladesmith.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written against a release, and what they stored, keep working. */
class ReleaseTest {
    private static final String RELEASES = "org.bladesmith.release.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void thePublicApiIsKept(Release release) throws IOException {
        Map<String, Set<String>> released = release.api();
        String modules = moduleDeclarations();
        List<String> breaks = new ArrayList<>();
        released.forEach((name, lines) -> {
            try {
                Class<?> type = Class.forName(name, false, ReleaseTest.class.getClassLoader());
                Api.breaks(lines, Api.of(type)).forEach(change -> breaks.add(name + " " + change));
                if (!modules.contains("exports " + type.getPackageName() + ";")) {
                    breaks.add(name + " is no longer exported");
                }
            } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
            }
        });
        assertThat(released).containsKeys("org.bladesmith.pga5.Motor", "org.bladesmith.mesh.Moments");
        assertThat(String.join("\n", breaks)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void storedFormsOpenWhole(Release release) throws IOException, ClassNotFoundException {
        List<StoredForm> forms = StoredForm.read(release.storedFile());
        assertThat(forms).hasSizeGreaterThanOrEqualTo(77);
        for (StoredForm form : forms) {
            double[] figures = StoredForm.figures(form.object());
            assertThat(figures).as(form.label()).hasSameSizeAs(form.recorded());
            for (int i = 0; i < figures.length; i++) {
                double recorded = form.recorded().get(i);
                assertThat(figures[i])
                        .as("%s, figure %d", form.label(), i)
                        .isCloseTo(recorded, within(1e-11 * Math.max(1, Math.abs(recorded))));
            }
        }
    }

    /** Tests run on the class path, where no module can be asked for its exports. */
    private static String moduleDeclarations() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path module : modules.toList()) {
                Path declaration = module.resolve("src/main/java/module-info.java");
                text.append(Files.exists(declaration) ? Files.readString(declaration) : "");
            }
        }
        return text.toString();
    }
}
