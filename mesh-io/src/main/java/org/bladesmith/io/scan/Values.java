package org.bladesmith.io.scan;

import java.io.IOException;

/** A run of numbers, so that one reader serves a format's text and binary forms. Text ignores the stated types. */
public interface Values extends Place {
    /** Reads a number, and refuses one that is not finite. */
    double real(Scalar type) throws IOException;

    /** Reads a whole number. */
    long integer(Scalar type) throws IOException;

    /** Passes over values without judging them. */
    void skip(Scalar type, long count) throws IOException;

    /** In text, passes over any further columns on the line. */
    void endRecord() throws IOException;

    /** Reads how many there are of something. It is checked against a limit, but is no size to allocate. */
    default int count(Scalar type, String what, int limit) throws IOException {
        long count = integer(type);
        if (count < 0) {
            throw error("the number of " + what + " is " + count);
        }
        if (count > limit) {
            throw error("a count of " + count + " means " + Limits.describe(what, limit));
        }
        return (int) count;
    }
}
