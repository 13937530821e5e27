package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.mesh.Complex;

/** Binary STL: 80 bytes of any content, a count, and 50 bytes for each triangle. */
public final class BinaryStlReader {
    private static final int TITLE = 80;
    private static final int HEADER = TITLE + 4;
    private static final int RECORD = 50;
    private static final int NORMAL = 12;

    /** The bytes of a line end that a transfer may append. */
    private static final int STRAY = 2;

    private final ByteInput in;
    private final StlMesh mesh;

    /** A window's worth of records as ints. A record is twelve and a half, so odd ones need a copy that starts later. */
    private final int[] even = new int[ByteInput.WINDOW / 4];

    private final int[] odd = new int[ByteInput.WINDOW / 4];

    private BinaryStlReader(ByteInput in) {
        this.in = in;
        this.mesh = new StlMesh(in.affordable(Limits.CELLS, RECORD));
    }

    /** Tells whether the input is as long as its count says, which no other format is by chance. */
    public static boolean fitsCount(ByteInput in) throws IOException {
        if (in.fill(HEADER + RECORD) < HEADER + RECORD) {
            return in.length() >= HEADER && in.length() <= HEADER + STRAY && in.peek(Scalar.UINT32, TITLE) == 0;
        }
        long count = (long) in.peek(Scalar.UINT32, TITLE);
        long surplus = in.length() - HEADER - RECORD * count;
        return count > 0 && surplus >= 0 && surplus <= STRAY;
    }

    /** Tells whether binary input could be STL, as far as its length is known. */
    public static boolean isPlausible(ByteInput in) throws IOException {
        if (in.fill(HEADER + RECORD) < HEADER + RECORD) {
            return false;
        }
        double count = in.peek(Scalar.UINT32, TITLE);
        if (in.length() == ByteInput.UNKNOWN_LENGTH) {
            return count <= Limits.CELLS;
        }
        return count == 0 && (in.length() - HEADER) % RECORD <= STRAY;
    }

    public static Complex read(ByteInput in) throws IOException {
        in.binary(ByteOrder.LITTLE_ENDIAN).take(TITLE);
        long stated = in.integer(Scalar.UINT32);
        int present = in.affordable(Limits.VERTICES, RECORD);
        if (in.length() != ByteInput.UNKNOWN_LENGTH && present < stated) {
            throw cutShort(in, stated, present);
        }
        if (stated > Limits.CELLS) {
            throw in.errorAt(TITLE, "a count of " + stated + " means " + Limits.describe("cells", Limits.CELLS));
        }
        return new BinaryStlReader(in).read((int) stated);
    }

    private Complex read(int stated) throws IOException {
        if (!readRecords(stated == 0 ? Integer.MAX_VALUE : stated)) {
            throw notFinite();
        }
        int triangles = mesh.triangleCount();
        if (triangles < stated || (stated == 0 && in.fill(RECORD) > STRAY)) {
            throw cutShort(in, stated, triangles);
        }
        if (triangles == 0) {
            throw in.source().error("the binary STL is empty: it has a header, but no triangles");
        }
        return mesh.finish(in.fill(RECORD) >= RECORD && readSurplus(stated) ? mesh.triangleCount() : triangles);
    }

    /** Reads whole records until this many are read or none is left, or returns false before one that is not finite. */
    private boolean readRecords(int wanted) throws IOException {
        while (mesh.triangleCount() < wanted && in.fill(RECORD) >= RECORD) {
            int batch = Math.min(wanted - mesh.triangleCount(), in.fill(RECORD) / RECORD);
            in.peekInts(NORMAL, even, (batch * RECORD - NORMAL) / 4);
            in.peekInts(NORMAL + 2, odd, (batch * RECORD - NORMAL - 2) / 4);
            int done = addBatch(batch);
            in.take(done * RECORD);
            if (done < batch) {
                return false;
            }
        }
        return true;
    }

    private int addBatch(int batch) {
        int done = 0;
        while (done < batch && mesh.add(done % 2 == 0 ? even : odd, done * RECORD / 4)) {
            done++;
        }
        return done;
    }

    /** What follows the counted triangles is more of them, and true is returned, if it has their form throughout. */
    private boolean readSurplus(int stated) throws IOException {
        boolean padding = in.peek(RECORD).trim().isEmpty();
        if (!padding && readRecords(Integer.MAX_VALUE) && in.fill(RECORD) <= STRAY) {
            in.source()
                    .warn(
                            "count",
                            "The header counts " + stated + " triangles, but the file holds " + mesh.triangleCount()
                                    + "; all were read.");
            return true;
        }
        if (!padding || !isBlankToEnd()) {
            in.source().warn("count", "Data after the " + stated + " triangles that the header counts was left out.");
        }
        return false;
    }

    private boolean isBlankToEnd() throws IOException {
        int next;
        do {
            next = in.read();
        } while (next >= 0 && next <= ' ');
        return next < 0;
    }

    private IOException notFinite() {
        int ahead = NORMAL;
        while (Double.isFinite(in.peek(Scalar.FLOAT32, ahead))) {
            ahead += 4;
        }
        return in.errorAt(
                in.offset() + ahead,
                "triangle " + (mesh.triangleCount() + 1) + " has a coordinate that is not finite: "
                        + in.peek(Scalar.FLOAT32, ahead));
    }

    private static IOException cutShort(ByteInput in, long stated, int present) {
        String promise = stated == 0 ? "" : ", but its header counts " + stated;
        return in.errorAt(
                in.length(), "the file is cut short: it ends after " + present + " whole triangles" + promise);
    }
}
