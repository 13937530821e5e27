package org.bladesmith.io.scan;

/** Where in a file a reader is. */
public interface Place {
    /** Makes an error that names the file and the line or offset. */
    FormatException error(String cause);

    /** Checks the number of a vertex, in a file that counts from {@code first}, and returns it counted from 0. */
    default int vertex(long index, int first, int vertices) throws FormatException {
        if (index < first || index - first >= vertices) {
            throw error("a cell uses vertex " + index + ", but the file has " + vertices + " vertices, numbered from "
                    + first);
        }
        return (int) (index - first);
    }
}
