package org.bladesmith.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.bladesmith.cli.input.Input;
import org.bladesmith.io.MeshFiles;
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
                return MeshFiles.read(java.nio.file.Path.of(name));
            }
            FileSystem system = path.getFileSystem(hadoop);
            try (InputStream stream = system.open(path)) {
                return MeshFiles.read(stream, name, other -> system.open(new Path(path.getParent(), other)));
            }
        });
    }
}
