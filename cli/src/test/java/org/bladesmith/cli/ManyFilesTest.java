package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bladesmith.cli.command.Batch;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFolderIsWalkedInOrderAndABadFileStopsNothing() throws IOException {
        for (int i = 40; i >= 10; i--) {
            Meshes.write(folder, i / 10 + "/" + i + ".obj", i == 20 ? "f 1 2 3\n" : Meshes.box(i, 1, 1));
        }
        Meshes.write(folder, "notes.txt", "not a mesh");
        Meshes.write(folder, ".hidden/a.obj", Meshes.TETRAHEDRON);
        Files.createSymbolicLink(folder.resolve("loop"), folder);

        Run run = Run.of("measure", folder, "--format=json");
        assertThat(run.objects().stream().map(result -> (int) Math.rint((Double) result.get("magnitude"))))
                .containsExactlyElementsOf(IntStream.rangeClosed(10, 40)
                        .filter(i -> i != 20)
                        .boxed()
                        .toList());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .hasLineCount(2)
                .contains("20.obj", "1 of 31 files failed; skipped 1 file with another ending: .txt (1)");
    }

    @Test
    void theSummaryNamesTheEndingsThatWereSkipped() {
        for (String name : List.of("a.STEP", "b/c.step", "d.3ds", "Makefile")) {
            Meshes.write(folder, name, "");
        }
        String skipped = "skipped 4 files with other endings: .step (2), .3ds (1), no ending (1)\n";
        assertThat(Run.of("measure", folder).error(1)).endsWith(skipped);
        Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        Run run = Run.of("measure", folder);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEqualTo("bladesmith: measured 1 file; " + skipped);
    }

    @Test
    void resultsArePrintedInOrderWhileFewOthersWait() {
        int most = 256 * Runtime.getRuntime().availableProcessors() + 1;
        List<String> names =
                IntStream.range(0, 4 * most).mapToObj(i -> i + ".stl").toList();
        var started = new AtomicInteger();
        List<String> printed = new ArrayList<>();
        Function<Input, Sheet> work = input -> {
            started.incrementAndGet();
            return new Sheet(input.name(), "", new Units(null), List.of(), List.of());
        };
        Printer printer = sheet -> {
            assertThat(started.get() - printed.size()).isLessThanOrEqualTo(most);
            printed.add(sheet.file());
        };
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (Batch batch =
                new Batch(work, printer, new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8))) {
            assertThat(batch.run(names)).isZero();
        }
        assertThat(printed).isEqualTo(names);
    }

    @Test
    void missingFilesAndEmptyFoldersAreErrors() {
        assertThat(Run.of("measure", folder.resolve("gone.stl")).error(1)).contains("gone.stl: no such file");
        assertThat(Run.of("measure", folder).error(1)).contains("holds no file");
    }

    @Test
    void progressIsShownOnlyOnATerminalAndIsWiped() {
        Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        Meshes.write(folder, "b.obj", Meshes.TETRAHEDRON);
        Run.of("measure", folder).clean();
        assertThat(Run.withInput("", true, "measure", folder).err())
                .contains("looking for files (0 s)")
                .endsWith(" \r");
    }

    @Test
    void csvHasOneSetOfColumnsForMixedDimensions() {
        Meshes.write(folder, "a.json", Meshes.RECTANGLE);
        Meshes.write(folder, "b.obj", Meshes.TETRAHEDRON);
        List<List<String>> table = Run.of("measure", folder, "--format=csv")
                .clean()
                .out()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = table.get(0);
        assertThat(table).hasSize(3).allSatisfy(row -> assertThat(row).hasSameSizeAs(header));
        assertThat(table.get(1).get(header.indexOf("centerOfMass_y"))).isEqualTo("1");
        assertThat(table.get(1).get(header.indexOf("centerOfMass_z"))).isEmpty();
        assertThat(Double.valueOf(table.get(2).get(header.indexOf("inertia_xz"))))
                .isCloseTo(1.875, within(1e-13));
    }

    @Test
    void oddNamesSurviveJsonAndCannotSteerATerminal() {
        Path file = Meshes.write(folder, "a \"b\"\\\n\u001b[2J.obj", Meshes.TETRAHEDRON);
        assertThat(Run.of("measure", file, "--format=json").object()).containsEntry("file", file.toString());
        assertThat(Run.of("measure", file).out()).doesNotContain("\u001b").contains("\\u000a\\u001b[2J.obj: a solid");
    }

    @Test
    void aFileThatRunsOutOfMemoryIsTriedAloneAndThenExplained() {
        var tries = new AtomicInteger();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, UTF_8);
        Function<Input, Sheet> work = input -> {
            tries.incrementAndGet();
            throw new OutOfMemoryError();
        };
        try (Batch batch = new Batch(work, sheet -> {}, terminal)) {
            assertThat(batch.run(List.of("a.stl", "b.stl"))).isEqualTo(2);
        }
        assertThat(tries).hasValue(4);
        assertThat(err.toString(UTF_8)).contains("b.stl: out of memory", "BLADESMITH_OPTS=-Xmx");
    }
}
