package org.bladesmith.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.bladesmith.cli.input.FindingText;
import org.bladesmith.cli.input.Mesh;
import org.bladesmith.cli.options.CommandLine;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.Warning;
import org.bladesmith.cli.report.Report;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.cli.terminal.Failure;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.write.WholeFile;
import org.bladesmith.mesh.Finding;
import org.jspecify.annotations.Nullable;

/** The page that {@code --report} asks for, if it does. */
final class ReportFile {
    private final @Nullable Path path;
    private final Terminal terminal;

    /** Refuses a mesh's name, so that {@code --report part.stl}, with its value forgotten, destroys nothing. */
    ReportFile(CommandLine line, Terminal terminal) {
        this.path = line.has("report") ? CommandLine.path(line.text("report")) : null;
        this.terminal = terminal;
        if (path != null) {
            boolean special = Files.exists(path) && !Files.isRegularFile(path);
            line.require(!MeshFiles.isMeshFile(path) && !special, "report", "a file for the page, such as out.html");
        }
    }

    boolean isWanted() {
        return path != null;
    }

    /** Makes the page and writes it, if it is wanted. */
    void write(Supplier<String> page) {
        if (path != null) {
            terminal.progress("writing " + path);
            write(path, page.get());
        }
    }

    /** Writes a page that shows why a mesh was refused. Other failures have nothing to show. */
    void writeRefusal(Mesh mesh, Failure failure) {
        if (!failure.findings().isEmpty()) {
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
            try {
                write(() -> Report.ofRefusal(Scene.ofRefused(mesh.complex(), found), sheet));
            } catch (Failure unwritten) {
                terminal.say(unwritten.line());
            }
        }
    }

    private static void write(Path file, String page) {
        try {
            WholeFile.write(file, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw Failure.of(file.toString(), e);
        }
    }
}
