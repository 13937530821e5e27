package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.io.file.WholeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** No command writes onto a file that it reads, or onto one that is not its own. */
class NothingLostTest {
    @TempDir
    Path folder;

    private List<Path> namesOf(Path file, String ending) throws IOException {
        return List.of(
                folder.resolve(".").resolve(file.getFileName()),
                Files.createSymbolicLink(folder.resolve("soft" + ending), file),
                Files.createLink(folder.resolve("hard" + ending), file));
    }

    @Test
    void alignDoesNotReplaceItsInput() throws IOException {
        String text = "usemtl steel\n" + Meshes.TETRAHEDRON;
        Path mesh = Meshes.write(folder, "a.obj", text);
        for (Path out : namesOf(mesh, ".obj")) {
            assertThat(Run.of("align", mesh, out).error(1)).contains("would replace the input");
            assertThat(out).hasContent(text);
        }
    }

    @Test
    void aReportDoesNotReplaceItsInput() throws IOException {
        Path mesh = Meshes.write(folder, "part", Meshes.TETRAHEDRON);
        for (Path out : namesOf(mesh, ".html")) {
            for (Run run : List.of(
                    Run.of("measure", mesh, "--report", out),
                    Run.of("tank", mesh, "--fill=1", "--report", out),
                    Run.of("float", mesh, "--mass=1", "--density=1", "--center=1,1,0", "--report", out))) {
                assertThat(run.error(1)).contains("would replace the input");
            }
            assertThat(out).hasContent(Meshes.TETRAHEDRON);
        }
    }

    @Test
    void aReportReplacesOnlyAReportOrAnEmptyFile() {
        Path mesh = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        for (String name : List.of("index.html", "notes.txt", "arm.urdf")) {
            Path other = Meshes.write(folder, name, "<!DOCTYPE html><title>Mine</title>");
            assertThat(Run.of("measure", mesh, "--report", other).error(1)).contains("not a report");
            assertThat(other).hasContent("<!DOCTYPE html><title>Mine</title>");
        }
        Path page = Meshes.write(folder, "page.html", "");
        for (String mass : List.of("123456", "654321")) {
            Run.of("measure", mesh, "--mass", mass, "--report", page).clean();
            assertThat(page).content().contains(mass);
        }
    }

    @Test
    void aFailedRunLeavesNoOldFiguresAndMakesNoNewPage() {
        Path mesh = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        Path page = folder.resolve("page.html");
        Run.of("measure", folder.resolve("gone.obj"), "--report", page).error(1);
        assertThat(page).doesNotExist();
        Run.of("measure", mesh, "--report", page).clean();
        Run.of("tank", mesh, "--volume=11", "--report", page).error(1);
        assertThat(page).content().contains("more than the tank").doesNotContain("centerOfMass");
        Run.of("measure", folder.resolve("gone.obj"), "--report", page).error(1);
        assertThat(page).content().contains("no such file");
    }

    @Test
    void generateReplacesOnlyWhatItGenerated() {
        Object[] generate = {"generate", "--signature=2,0,0", "--package=p", "--out", folder};
        Run.of(generate).clean();
        Run.of(generate).clean();
        Path mine = Meshes.write(folder, "p/Vector.java", "class Vector {}");
        assertThat(Run.of(generate).error(1)).contains("Vector.java was not generated");
        assertThat(mine).hasContent("class Vector {}");
    }

    @Test
    @Timeout(120)
    void aProcessThatIsStoppedLeavesNoDraft() throws IOException, InterruptedException {
        Path old = Meshes.write(folder, "a.obj", "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), SlowWriter.class.getName(), old.toString())
                .start();
        assertThat(writer.getInputStream().read()).isEqualTo('\n');
        assertThat(files()).hasSize(2);
        writer.toHandle().destroy();
        writer.waitFor();
        assertThat(files()).containsExactly(old);
        assertThat(old).hasContent("old");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Starts to write a file, says so, and waits for input that never comes. */
    static final class SlowWriter {
        public static void main(String[] arguments) throws IOException {
            WholeFile.write(Path.of(arguments[0]), stream -> {
                System.out.print("\n");
                System.out.flush();
                stream.write(System.in.read());
            });
        }
    }
}
