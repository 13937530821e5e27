package org.bladesmith.io.read;

import java.io.IOException;
import java.nio.ByteOrder;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.mesh.Complex;

/** Binary STL: 80 bytes of any content, a count, and 50 bytes for each triangle. */
final class BinaryStlReader {
    private static final int TITLE = 80;
    private static final int HEADER = TITLE + 4;
    private static final int RECORD = 50;
    private static final int NORMAL = 12;

    /** The bytes of a line end that a transfer may append. */
    private static final int STRAY = 2;

    private final ByteInput in;
    private final Assembler mesh;
    private int triangles;

    private BinaryStlReader(ByteInput in) {
        this.in = in.binary(ByteOrder.LITTLE_ENDIAN);
        this.mesh = new Assembler(in.source());
    }

    /** Tells whether the input is as long as its count says, which no other format is by chance. */
    static boolean fitsCount(ByteInput in) throws IOException {
        if (in.fill(HEADER + RECORD) < HEADER + RECORD) {
            return false;
        }
        long count = (long) in.peek(Scalar.UINT32, TITLE);
        long surplus = in.length() - HEADER - RECORD * count;
        return count > 0 && surplus >= 0 && surplus <= STRAY;
    }

    /** Tells whether binary input could be STL, as far as its length is known. */
    static boolean isPlausible(ByteInput in) throws IOException {
        if (in.fill(HEADER + RECORD) < HEADER + RECORD) {
            return false;
        }
        double count = in.peek(Scalar.UINT32, TITLE);
        if (in.length() == ByteInput.UNKNOWN_LENGTH) {
            return count <= Limits.CELLS;
        }
        return count == 0 && (in.length() - HEADER) % RECORD <= STRAY;
    }

    static Complex read(ByteInput in) throws IOException {
        return new BinaryStlReader(in).read();
    }

    private Complex read() throws IOException {
        in.take(TITLE);
        long stated = in.integer(Scalar.UINT32);
        int present = in.affordable(Limits.VERTICES, RECORD);
        if (in.length() != ByteInput.UNKNOWN_LENGTH && present < stated) {
            throw cutShort(stated, present);
        }
        if (stated > Limits.CELLS) {
            throw in.errorAt(TITLE, "a count of " + stated + " means " + Limits.describe("cells", Limits.CELLS));
        }
        mesh.coordinates().reserve(9L * present);
        mesh.cells(2).reserve(3L * present);
        long wanted = stated == 0 ? Long.MAX_VALUE : stated;
        if (!readRecords(wanted)) {
            throw notFinite();
        }
        if (triangles < stated || (stated == 0 && in.fill(RECORD) > STRAY)) {
            throw cutShort(stated, triangles);
        }
        if (in.fill(RECORD) >= RECORD) {
            readSurplus();
        }
        if (triangles == 0) {
            throw in.source().error("the file has no triangles");
        }
        return mesh.inSpace();
    }

    /** Reads whole records until this many are read or none is left, or returns false before one that is not finite. */
    private boolean readRecords(long wanted) throws IOException {
        while (triangles < wanted && in.fill(RECORD) >= RECORD) {
            int batch = (int) Math.min(wanted - triangles, in.fill(RECORD) / RECORD);
            int done = readBatch(in.window(), in.take(0), batch);
            in.take(done * RECORD);
            triangles += done;
            if (done < batch) {
                return false;
            }
        }
        return true;
    }

    private int readBatch(byte[] bytes, int start, int batch) {
        for (int i = 0; i < batch; i++) {
            int at = start + i * RECORD + NORMAL;
            int first = mesh.vertexCount();
            if (!vertex(bytes, at) || !vertex(bytes, at + 12) || !vertex(bytes, at + 24)) {
                return i;
            }
            mesh.triangle(first, first + 1, first + 2);
        }
        return batch;
    }

    private boolean vertex(byte[] bytes, int at) {
        double x = Float.intBitsToFloat(bits(bytes, at));
        double y = Float.intBitsToFloat(bits(bytes, at + 4));
        double z = Float.intBitsToFloat(bits(bytes, at + 8));
        if (!Double.isFinite(x + y + z)) {
            return false;
        }
        mesh.vertex(x, y, z);
        return true;
    }

    private static int bits(byte[] bytes, int at) {
        return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16 | bytes[at + 3] << 24;
    }

    /** What follows the counted triangles is more of them if it has their form throughout; else it is left out. */
    private void readSurplus() throws IOException {
        int stated = triangles;
        int coordinates = mesh.coordinates().size();
        boolean padding = in.peek(RECORD).trim().isEmpty();
        if (!padding && readRecords(Long.MAX_VALUE) && in.fill(RECORD) <= STRAY) {
            in.source()
                    .warn(
                            "count",
                            "The header counts " + stated + " triangles, but the file holds " + triangles
                                    + "; all were read.");
            return;
        }
        mesh.coordinates().truncate(coordinates);
        mesh.cells(2).truncate(3 * stated);
        if (!padding || !isBlankToEnd()) {
            in.source().warn("count", "Data after the " + stated + " triangles that the header counts was left out.");
        }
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
                "triangle " + (triangles + 1) + " has a coordinate that is not finite: "
                        + in.peek(Scalar.FLOAT32, ahead));
    }

    private IOException cutShort(long stated, int present) {
        String promise = stated == 0 ? "" : ", but its header counts " + stated;
        return in.errorAt(
                in.length(), "the file is cut short: it ends after " + present + " whole triangles" + promise);
    }
}
