package org.bladesmith.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored keeps opening. The files were written by {@link StoredForm}, and are never rewritten. */
class ReleaseTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void storedFormsOpenWhole(int version) throws IOException, ClassNotFoundException {
        List<StoredForm> forms = StoredForm.read(Path.of("src/test/resources/stored/version-" + version + ".ser"));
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
}
