package org.bladesmith.measure.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.jspecify.annotations.Nullable;

/** Something went wrong with a file. The message is the whole line that the user sees, and the exit status is 1. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String file, String cause) {
        this(file + ": " + cause, (Throwable) null);
    }

    /** Words the refusal of a mesh. */
    public Failure(String file, String cause, InvalidMeshException refused) {
        this(file + ": " + cause, refused);
    }

    private Failure(String line, @Nullable Throwable cause) {
        super(line, cause);
    }

    /** Puts into words anything that was thrown while working on a file. */
    public static Failure of(String file, Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        Throwable cause = thrown.getCause();
        boolean wrapper = thrown instanceof UncheckedIOException
                || thrown instanceof DirectoryIteratorException
                || thrown instanceof CompletionException;
        if (wrapper && cause != null) {
            return of(file, cause);
        }
        return new Failure(
                thrown instanceof MeshFormatException ? message(thrown) : file + ": " + explain(thrown), thrown);
    }

    /** Returns what a mesh was refused for; nothing if the failure is of another kind. */
    public List<Finding> findings() {
        return getCause() instanceof InvalidMeshException refused ? refused.findings() : List.of();
    }

    /** Returns the line that the user sees. */
    public String line() {
        return message(this);
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory with a heap of " + megabytes + " MB; allow more, as with BLADESMITH_OPTS=-Xmx"
                    + (megabytes / 512 + 1) + "g";
        }
        if (thrown instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (thrown instanceof AccessDeniedException denied) {
            return Objects.requireNonNullElse(denied.getReason(), "permission denied");
        }
        if (thrown instanceof FileAlreadyExistsException obstacle) {
            return obstacle.getFile() + " is in the way";
        }
        if (thrown instanceof FileSystemException refused && refused.getReason() != null) {
            return refused.getReason();
        }
        if (thrown instanceof InvalidPathException) {
            return "this system cannot use the name; if it is not ASCII, choose a UTF-8 locale, as with LC_ALL=C.UTF-8";
        }
        if (thrown instanceof IOException || thrown instanceof IllegalArgumentException) {
            return message(thrown);
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return "internal error, please report it: " + thrown + (trace.length == 0 ? "" : " in " + trace[0]);
    }

    private static String message(Throwable thrown) {
        String message = thrown.getMessage();
        return message == null ? thrown.toString() : message;
    }
}
