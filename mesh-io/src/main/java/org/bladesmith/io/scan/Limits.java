package org.bladesmith.io.scan;

/** The bounds on input. Each lies well above real use, and the manual lists them. */
public final class Limits {
    public static final int CELLS = 100_000_000;
    public static final int VERTICES = 300_000_000;

    /** Copies of meshes and groups that a scene places. */
    public static final int INSTANCES = 1_000_000;

    /** Depth of JSON values, XML elements, geometry collections and scene nodes. */
    public static final int NESTING = 256;

    /** The steps that triangulating a file's concave faces may take, and the further steps for each of their corners. */
    public static final long TILING_STEPS = 100_000_000;

    public static final long TILING_STEPS_PER_CORNER = 1_000;

    /** How much of a stream is kept, in case it has to be read again in another {@link RecordStyle}. */
    public static final int REPLAYED_BYTES = 16 << 20;

    public static final int LINE_BYTES = 256 << 20;
    public static final int WORD_BYTES = 1024;

    /** A glTF buffer or a JSON string, which is held whole. */
    public static final int BUFFER_BYTES = 2000 << 20;

    public static final long UNPACKED_BYTES = 16L << 30;

    /** How many times its packed size a file may grow to, once it is past {@link #FREELY_UNPACKED_BYTES}. */
    public static final int PACKING_RATIO = 200;

    /** Small, because text can take 40 times its size on the heap before the ratio is first checked. */
    public static final int FREELY_UNPACKED_BYTES = 1 << 20;

    private Limits() {}

    /** Words the refusal of too many of something. */
    public static String describe(String what, long limit) {
        return "more than " + limit + " " + what + ", which is the limit";
    }
}
