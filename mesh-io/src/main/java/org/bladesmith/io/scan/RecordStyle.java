package org.bladesmith.io.scan;

/** How a text file with counted records spreads them over its lines. */
public enum RecordStyle {
    /** Each record has a line, on which further columns are ignored. */
    LINES,
    /** Vertices ignore line ends, and each face has a line. OFF needs this, as only a line end shows a face's colour. */
    FACE_LINES,
    /** Line ends mean nothing, so each record has exactly the columns that its format gives it. */
    FREE
}
