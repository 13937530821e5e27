package org.bladesmith.spark;

import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.PathAccessDeniedException;
import org.apache.hadoop.security.AccessControlException;
import org.bladesmith.io.MeshFormatException;

/**
 * A failure that says nothing about a file and may pass, such as a lost connection. It fails the task, so that Spark
 * tries again. It is unchecked, since a reader would take some checked ones for a file that is cut short.
 */
final class StorageFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    interface Access<T> {
        T get() throws IOException;
    }

    private StorageFailure(String name, IOException cause) {
        super(name + ": the storage failed: " + cause, cause);
    }

    /** Lets through only the exceptions that another attempt would meet again. */
    static <T> T guard(String name, Access<T> access) throws IOException {
        try {
            return access.get();
        } catch (MeshFormatException
                | FileNotFoundException
                | NoSuchFileException
                | AccessDeniedException
                | AccessControlException
                | PathAccessDeniedException
                | ChecksumException lasting) {
            throw lasting;
        } catch (IOException e) {
            throw new StorageFailure(name, e);
        }
    }

    /** Opens a stream, all of whose failures are guarded. */
    static InputStream open(String name, Access<InputStream> opening) throws IOException {
        return new FilterInputStream(guard(name, opening)) {
            @Override
            public int read() throws IOException {
                return guard(name, in::read);
            }

            @Override
            public int read(byte[] into, int at, int length) throws IOException {
                return guard(name, () -> in.read(into, at, length));
            }
        };
    }
}
