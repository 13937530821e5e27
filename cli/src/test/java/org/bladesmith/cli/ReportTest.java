package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of the page without a browser. */
class ReportTest {
    private static final Pattern DATA = Pattern.compile("<script id=\"data\"[^>]*>(.*?)</script>");

    @TempDir
    Path folder;

    private String page(String command, Path mesh, String option) throws IOException {
        Path page = folder.resolve("out.html");
        assertThat(Run.of(command, mesh, option, "--report", page).status()).isZero();
        return Files.readString(page);
    }

    private static Map<String, Object> data(String page) {
        return Run.parse(DATA.matcher(page).results().findFirst().orElseThrow().group(1));
    }

    @Test
    void aFilesNameStaysTextAndNothingIsFetched() throws IOException {
        Path mesh = Meshes.write(folder, "</script><img src=x>{{imports}}.obj", Meshes.TETRAHEDRON);
        String page = page("measure", mesh, "--unit=mm");
        assertThat(page).doesNotContain("<img", "http://", "https://");
        assertThat(data(page)).containsEntry("file", mesh.toString());
    }

    @Test
    void theSliderStartsAtTheLevelAskedFor() throws IOException {
        String page = page("tank", Meshes.write(folder, "box.obj", Meshes.box(10, 4, 2)), "--level=0.505");
        var sounding = (Map<?, ?>) ((List<?>) ((Map<?, ?>) data(page).get("content")).get("soundings")).get(0);
        var rows = (List<?>) sounding.get("rows");
        double[] levels = rows.stream()
                .mapToDouble(row -> (Double) ((Map<?, ?>) row).get("level"))
                .toArray();
        assertThat(levels).hasSize(102).isSorted().startsWith(0).endsWith(2);
        assertThat(levels[((Double) sounding.get("start")).intValue()]).isEqualTo(0.505);
    }

    @Test
    void aRefusedMeshGetsAPageWithItsCauseAtItsPlace() throws IOException {
        Path mesh = Meshes.write(folder, "open.obj", Meshes.openBox(0, 2, 2, 4));
        Path page = folder.resolve("out.html");
        assertThat(Run.of("measure", mesh, "--strict", "--report", page).error(1))
                .contains("hole");
        var cause = (Map<?, ?>) ((List<?>) data(Files.readString(page)).get("warnings")).get(0);
        assertThat((String) cause.get("text")).contains("hole at (1, 1, 4)");
        assertThat(Run.flat(cause.get("places"))).containsExactly(new double[] {0, 0, 1}, within(1e-14));
    }

    @Test
    void aPageThatCannotBeWrittenIsAnError() {
        Path mesh = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        assertThat(Run.of("measure", mesh, "--report", folder.resolve("gone/out.html"))
                        .error(1))
                .contains("out.html: no such file or folder");
    }
}
