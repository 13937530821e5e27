package org.bladesmith.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.bladesmith.io.MeshFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Finds the files that {@code measure} would, on Hadoop's file systems. Spark's own listing will not do, since it drops
 * empty files and those whose names begin with an underscore, and each of those is owed a row.
 */
final class FileListing {
    private final List<StoredFile> files = new ArrayList<>();
    private final Map<String, Long> skipped = new TreeMap<>();

    private FileListing() {}

    /** Takes files, folders and glob patterns. */
    static List<StoredFile> of(List<String> patterns, Configuration hadoop) throws IOException {
        FileListing listing = new FileListing();
        for (String pattern : patterns) {
            Path path = new Path(pattern);
            FileSystem system = path.getFileSystem(hadoop);
            FileStatus[] matches = matches(system, path);
            if (matches == null || matches.length == 0) {
                throw new FileNotFoundException(pattern + ": no such file or folder");
            }
            for (FileStatus match : matches) {
                listing.add(system, match);
            }
        }
        if (!listing.skipped.isEmpty()) {
            LoggerFactory.getLogger(FileListing.class)
                    .warn("Skipped files whose endings are not of a mesh format: {}", listing.skipped);
        }
        return listing.files;
    }

    /** A name such as {@code part[1].stl} is a pattern only if no file has it. */
    private static FileStatus @Nullable [] matches(FileSystem system, Path path) throws IOException {
        try {
            return new FileStatus[] {system.getFileStatus(path)};
        } catch (FileNotFoundException e) {
            return system.globStatus(path);
        }
    }

    private void add(FileSystem system, FileStatus entry) {
        URI uri = entry.getPath().toUri();
        if (!entry.isDirectory()) {
            files.add(new StoredFile(uri, entry.getLen(), null));
            return;
        }
        try {
            for (FileStatus child :
                    StorageFailure.guard(entry.getPath().toString(), () -> children(system, entry.getPath()))) {
                if (isWanted(child)) {
                    add(system, child);
                }
            }
        } catch (IOException e) {
            files.add(new StoredFile(uri, 0, "the folder cannot be listed: " + e.getMessage()));
        }
    }

    /** Hadoop passes over a local name that leads nowhere, such as a broken link, but that is owed its error. */
    private static Collection<FileStatus> children(FileSystem system, Path folder) throws IOException {
        Map<String, FileStatus> children = new TreeMap<>();
        for (FileStatus child : system.listStatus(folder)) {
            children.put(child.getPath().getName(), child);
        }
        String[] names =
                StoredFile.isLocal(folder.toUri()) ? new File(folder.toUri().getPath()).list() : null;
        for (String name : names == null ? new String[0] : names) {
            children.computeIfAbsent(
                    name, key -> new FileStatus(0, false, 0, 0, 0, new Path(folder, new Path(null, null, name))));
        }
        children.keySet().removeIf(name -> name.startsWith("."));
        return children.values();
    }

    /** Links to folders are passed over, since they can lead in circles. */
    private boolean isWanted(FileStatus entry) {
        URI uri = entry.getPath().toUri();
        if (entry.isDirectory()) {
            return !StoredFile.isLocal(uri) || !Files.isSymbolicLink(java.nio.file.Path.of(uri.getPath()));
        }
        // Only the ending is judged, so the rest of the name need not suit this system's encoding.
        String name = entry.getPath().getName().replaceAll("[^\\w.]", "_");
        if (MeshFiles.isMeshFile(java.nio.file.Path.of(name))) {
            return true;
        }
        skipped.merge(name.contains(".") ? name.substring(name.lastIndexOf('.')) : "none", 1L, Long::sum);
        return false;
    }
}
