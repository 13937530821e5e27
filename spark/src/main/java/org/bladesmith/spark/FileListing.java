package org.bladesmith.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.bladesmith.io.MeshFiles;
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
            FileStatus[] matches = system.globStatus(path);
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

    private void add(FileSystem system, FileStatus entry) {
        URI uri = entry.getPath().toUri();
        if (!entry.isDirectory()) {
            files.add(new StoredFile(uri, entry.getLen(), null));
            return;
        }
        try {
            FileStatus[] children =
                    system.listStatus(entry.getPath(), child -> !child.getName().startsWith("."));
            Arrays.sort(children);
            for (FileStatus child : children) {
                if (isWanted(child)) {
                    add(system, child);
                }
            }
        } catch (IOException e) {
            files.add(new StoredFile(uri, 0, "the folder cannot be listed: " + e.getMessage()));
        }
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
