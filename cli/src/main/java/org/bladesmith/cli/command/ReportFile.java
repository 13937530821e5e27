package org.bladesmith.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.bladesmith.cli.report.Page;
import org.bladesmith.cli.report.Report;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.file.WholeFile;
import org.bladesmith.measure.input.FindingText;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Warning;
import org.bladesmith.mesh.Finding;
import org.jspecify.annotations.Nullable;

/** The page that {@code --report} asks for, if it does. */
final class ReportFile {
    private final @Nullable Path path;
    private final Terminal terminal;
    private final List<String> options;

    /**
     * A page replaces only an earlier page or an empty file. It takes no mesh's name either, since {@code --report
     * part.stl} is a line with the value forgotten.
     */
    ReportFile(CommandLine line, Terminal terminal) {
        this.path = line.has("report") ? CommandLine.path(line.text("report")) : null;
        this.terminal = terminal;
        this.options = line.typedExcept("report", "format");
        if (path != null) {
            boolean special = Files.exists(path) && !Files.isRegularFile(path);
            line.require(!MeshFiles.isMeshFile(path) && !special, "report", "a file for the page, such as out.html");
            requireNotInput(path, line.operands());
            if (Files.exists(path) && !isPageOrEmpty(path)) {
                throw new Failure(path.toString(), "this is not a report, so it is not replaced; name another file");
            }
        }
    }

    /** Throws a {@link Failure} if a file to be written is one of the inputs, as the command line names them. */
    static void requireNotInput(Path file, List<String> inputs) {
        try {
            for (String input : inputs) {
                WholeFile.requireNotInput(file, CommandLine.path(input.equals("-") ? "/dev/stdin" : input));
            }
        } catch (IOException e) {
            throw Failure.of(file.toString(), e);
        }
    }

    private static boolean isPageOrEmpty(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return Files.size(file) == 0 || Page.begins(stream);
        } catch (IOException e) {
            throw Failure.of(file.toString(), e);
        }
    }

    boolean isWanted() {
        return path != null;
    }

    /** Makes the page and writes it, if it is wanted. */
    void write(Supplier<Page> page) {
        if (path != null) {
            terminal.progress("writing " + path);
            write(path, page.get().html(options));
        }
    }

    /** A refused mesh gets a page that shows why. Any other failure takes the place of an earlier run's figures. */
    void writeFailure(String file, @Nullable Mesh mesh, Failure failure) {
        try {
            if (mesh != null && !failure.findings().isEmpty()) {
                write(() -> refusal(mesh, failure));
            } else if (path != null && Files.exists(path) && !failure.line().startsWith(path + ": ")) {
                write(() -> Report.ofFailure(file, failure.line()));
            }
        } catch (Failure unwritten) {
            terminal.say(unwritten.line());
        }
    }

    private static Page refusal(Mesh mesh, Failure failure) {
        List<Finding> found = failure.findings();
        List<Warning> warnings = new ArrayList<>();
        warnings.add(new Warning(failure.line().substring(mesh.name().length() + 2), found.subList(0, 1)));
        for (Finding.Kind kind : Finding.Kind.values()) {
            List<Finding> alike = FindingText.ofKind(found.subList(1, found.size()), kind);
            if (!alike.isEmpty()) {
                String places = alike.size() == 1 ? "1 place" : alike.size() + " places";
                String name = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
                warnings.add(new Warning("also found, in " + places + ": " + name, alike));
            }
        }
        warnings.addAll(Warning.of(mesh.warnings()));
        Sheet sheet = new Sheet(
                mesh.name(), mesh.cells() + " in " + mesh.dimension() + "D", mesh.units(), List.of(), warnings);
        return Report.ofRefusal(Scene.ofRefused(mesh.complex(), found), sheet);
    }

    private static void write(Path file, String page) {
        try {
            WholeFile.write(file, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw Failure.of(file.toString(), e);
        }
    }
}
