package org.bladesmith.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.Model;

/**
 * Somewhere to read a model from. What cannot be read is an input too, which fails in its turn.
 *
 * @param name what the user calls it
 */
record Input(String name, Reader reader) {
    interface Reader {
        Model read() throws IOException;
    }

    /** Returns the file of this name, or standard input for {@code -}. */
    static Input named(String name, InputStream standardInput) {
        if (name.equals("-")) {
            return new Input("standard input", () -> MeshFiles.read(standardInput, "standard input"));
        }
        if (name.isEmpty()) {
            throw new UsageException("a file name is empty");
        }
        return new Input(name, () -> MeshFiles.read(locate(Path.of(name))));
    }

    /** Returns the inputs in the order given, with the mesh files under each folder in its place, sorted by path. */
    static List<Input> expand(List<String> names, InputStream standardInput) {
        List<Input> inputs = new ArrayList<>();
        for (String name : names) {
            int before = inputs.size();
            if (isFolder(name)) {
                addFolder(Path.of(name), inputs);
            } else {
                inputs.add(named(name, standardInput));
            }
            if (inputs.size() == before) {
                inputs.add(failing(name, new IOException("the folder holds no file with the ending of a mesh format")));
            }
        }
        return inputs;
    }

    static boolean isFolder(String name) {
        try {
            return !name.isEmpty() && !name.equals("-") && Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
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

    /** Hidden entries are passed over, and so are links to folders, which can lead in circles. */
    private static void addFolder(Path folder, List<Input> inputs) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            inputs.add(failing(folder.toString(), e));
        }
        entries.removeIf(entry -> entry.getFileName().toString().startsWith("."));
        entries.sort(null);
        for (Path entry : entries) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                addFolder(entry, inputs);
            } else if (MeshFiles.isMeshFile(entry) && (Files.isRegularFile(entry) || !Files.exists(entry))) {
                inputs.add(new Input(entry.toString(), () -> MeshFiles.read(entry)));
            }
        }
    }

    private static Input failing(String name, Throwable cause) {
        return new Input(name, () -> {
            throw Failure.of(name, cause);
        });
    }
}
