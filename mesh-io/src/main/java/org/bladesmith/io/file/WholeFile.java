package org.bladesmith.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.bladesmith.io.scan.Temporary;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file so that it appears whole or not at all: a draft is written beside it, and then renamed. A link is
 * followed and stays a link. A file that is replaced keeps its mode, and its owner and group where the system allows.
 */
public final class WholeFile {
    /** What to write. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    /**
     * Writes or replaces a file. A pipe or a device cannot be replaced, so it is written to directly.
     *
     * @throws FileSystemException with the reason, if the file is read-only or a folder, or its folder is missing
     */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "this is a folder; name a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            fill(file, content);
            return;
        }
        Path target = followLinks(file);
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        PosixFileAttributes old = Files.exists(target) ? attributesIfWritable(file) : null;
        // A new file gets the usual mode. The draft of an old one is private until it is given that file's.
        try (Temporary temporary = Temporary.in(folder, old != null)) {
            Path draft = temporary.path();
            fill(draft, content);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (old != null) {
                inherit(Files.getFileAttributeView(draft, PosixFileAttributeView.class), old);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /**
     * Checks that writing a file would not replace an input, under any name or through any link.
     *
     * @throws FileSystemException with the reason, if it would
     */
    public static void requireNotInput(Path file, Path input) throws IOException {
        if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new FileSystemException(
                    file.toString(), null, "this would replace the input " + input + "; name another file");
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(stream);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links lead in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Returns null where files have no modes. The mode is checked too, since the system lets root write anything. */
    private static @Nullable PosixFileAttributes attributesIfWritable(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        PosixFileAttributes attributes = view == null ? null : view.readAttributes();
        if (!Files.isWritable(file)
                || (attributes != null
                        && !PosixFilePermissions.toString(attributes.permissions())
                                .contains("w"))) {
            throw new AccessDeniedException(
                    file.toString(), null, "the file is read-only; make it writable, or name another");
        }
        return attributes;
    }

    private static void inherit(PosixFileAttributeView draft, PosixFileAttributes old) throws IOException {
        if (!draft.readAttributes().permissions().equals(old.permissions())) {
            draft.setPermissions(old.permissions());
        }
        try {
            draft.setGroup(old.group());
            draft.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away, so it becomes the writer's own.
        }
    }
}
