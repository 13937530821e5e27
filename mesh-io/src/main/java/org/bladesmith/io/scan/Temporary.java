package org.bladesmith.io.scan;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is deleted when it is closed, or when the JVM ends first, as on SIGTERM. */
public record Temporary(Path path) implements AutoCloseable {
    /** The JVM keeps each name that it is to delete until it ends, so a thread uses the same one again. */
    private static final ThreadLocal<String> NAME = ThreadLocal.withInitial(
            () -> ".bladesmith-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");

    /**
     * Creates an empty file. A thread can have one in each folder at a time.
     *
     * @param secret whether its owner alone may read it; if not, it has the usual mode
     */
    public static Temporary in(Path folder, boolean secret) throws IOException {
        Path path = folder.resolve(NAME.get());
        if (path.getFileSystem().equals(FileSystems.getDefault())) {
            path.toFile().deleteOnExit();
        }
        return new Temporary(
                secret && path.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? Files.createFile(
                                path,
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                        : Files.createFile(path));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
