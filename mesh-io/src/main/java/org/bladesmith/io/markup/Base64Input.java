package org.bladesmith.io.markup;

import java.io.IOException;
import java.util.stream.IntStream;
import org.bladesmith.io.scan.BlockStream;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;

/**
 * Decodes base64 as it streams past. The JDK's decoder will not do, because VTK joins padded pieces end to end, and
 * because nothing past the bytes asked for may be consumed.
 */
public final class Base64Input extends BlockStream {
    /** The next character, or -1 at the end. */
    public interface Characters {
        int read() throws IOException;
    }

    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int[] VALUES =
            IntStream.range(0, 256).map(DIGITS::indexOf).toArray();

    private final Characters text;
    private final Place place;
    private int bits;
    private int bitCount;

    public Base64Input(Characters text, Place place) {
        this.text = text;
        this.place = place;
    }

    @Override
    public int read(byte[] into, int at, int wanted) throws IOException {
        int done = 0;
        while (done < wanted) {
            int next = text.read();
            if (next < 0 || next == '<') {
                return done == 0 ? -1 : done;
            } else if (VALUES[next] >= 0) {
                bits = bits << 6 | VALUES[next];
                bitCount += 6;
            } else if (next == '=') {
                bitCount = 0;
            } else if (next > ' ') {
                throw place.error(
                        "its base64 is damaged: it has the character " + Source.quote(Character.toString(next)));
            }
            if (bitCount >= Byte.SIZE) {
                bitCount -= Byte.SIZE;
                into[at + done++] = (byte) (bits >> bitCount);
            }
        }
        return done;
    }
}
