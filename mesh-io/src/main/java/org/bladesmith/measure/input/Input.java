package org.bladesmith.measure.input;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.Model;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;

/**
 * Somewhere to read a model from. What cannot be read is an input too, which fails in its turn.
 *
 * @param name what the user calls it
 * @param bytes its size as stored, or 0 where that is not known
 */
public record Input(String name, long bytes, Reader reader) {
    /** Reads the model, from wherever it is kept. */
    public interface Reader {
        Model read() throws IOException;
    }

    /** Makes an input of unknown size. */
    public Input(String name, Reader reader) {
        this(name, 0, reader);
    }

    /** Returns the file of this name, or standard input for {@code -}. */
    public static Input named(String name, InputStream standardInput) {
        if (name.equals("-")) {
            return new Input("standard input", () -> MeshFiles.read(standardInput, "standard input"));
        }
        if (name.isEmpty()) {
            throw new UsageException("a file name is empty");
        }
        return new Input(name, new File(name).length(), () -> MeshFiles.read(locate(Path.of(name))));
    }

    static Input failing(String name, Throwable cause) {
        return new Input(name, () -> {
            throw Failure.of(name, cause);
        });
    }

    /**
     * Bytes that are not of the locale's encoding, as in a name from an old archive, reach Java as U+FFFD. A listing
     * keeps them, so the file is found again if no other reads the same.
     */
    private static Path locate(Path path) throws IOException {
        if (path.toString().indexOf('\uFFFD') < 0 || Files.exists(path)) {
            return path;
        }
        Path parent = path.getParent();
        String name = path.getFileName().toString();
        try (Stream<Path> entries = Files.list(parent == null ? Path.of("") : locate(parent))) {
            List<Path> alike = entries.filter(
                            entry -> entry.getFileName().toString().equals(name))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : path;
        }
    }
}
