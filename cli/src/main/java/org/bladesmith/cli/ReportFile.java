package org.bladesmith.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.bladesmith.io.MeshFiles;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names. */
final class ReportFile {
    private ReportFile() {}

    /** Refuses a mesh's name, so that {@code --report part.stl}, with its value forgotten, destroys nothing. */
    static @Nullable Path path(Arguments arguments) {
        if (!arguments.has("report")) {
            return null;
        }
        Path path = Arguments.path(arguments.text("report"));
        boolean special = Files.exists(path) && !Files.isRegularFile(path);
        arguments.require(!MeshFiles.isMeshFile(path) && !special, "report", "a file for the page, such as out.html");
        return path;
    }

    /** The page appears whole or not at all. */
    static void write(Path file, String page) {
        Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try {
                Files.writeString(temporary, page, StandardOpenOption.CREATE_NEW);
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw Failure.of(file.toString(), e);
        }
    }
}
