package org.bladesmith.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.measure.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * A file on one of Hadoop's file systems.
 *
 * @param fault why a folder of this name could not be listed; null for a file
 */
record StoredFile(URI uri, long bytes, @Nullable String fault) implements Serializable {
    static boolean isLocal(URI uri) {
        return "file".equals(uri.getScheme());
    }

    /** A local file is named and read just as the command line does it. */
    Input input(Configuration hadoop) {
        Path path = new Path(uri);
        String name = isLocal(uri) ? uri.getPath() : path.toString();
        return new Input(name, bytes, () -> {
            if (fault != null) {
                throw new IOException(fault);
            }
            if (isLocal(uri)) {
                java.nio.file.Path file = java.nio.file.Path.of(name);
                // A link that leads nowhere, or in a circle, will do so again.
                return Files.isSymbolicLink(file) && !Files.exists(file)
                        ? MeshFiles.read(file)
                        : StorageFailure.guard(name, () -> MeshFiles.read(file));
            }
            return StorageFailure.guard(name, () -> {
                try (InputStream stream = open(path, hadoop)) {
                    return MeshFiles.read(stream, name, other -> open(new Path(path.getParent(), other), hadoop));
                }
            });
        });
    }

    private static InputStream open(Path path, Configuration hadoop) throws IOException {
        return StorageFailure.open(
                path.toString(), () -> path.getFileSystem(hadoop).open(path));
    }
}
