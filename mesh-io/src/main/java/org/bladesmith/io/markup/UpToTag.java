package org.bladesmith.io.markup;

import java.io.IOException;
import org.bladesmith.io.scan.BlockStream;
import org.bladesmith.io.scan.ByteInput;

/** An XML file as far as the end of a start tag. What follows, which need not be XML, stays in the input. */
public final class UpToTag extends BlockStream {
    private final ByteInput in;
    private final String opening;
    private int matched;
    private boolean ended;

    public UpToTag(ByteInput in, String name) {
        this.in = in;
        opening = "<" + name;
    }

    @Override
    public int read(byte[] into, int at, int wanted) throws IOException {
        int done = 0;
        for (int next; done < wanted && !ended && (next = in.read()) >= 0; ) {
            into[at + done++] = (byte) next;
            if (matched == opening.length()) {
                ended = next == '>';
            } else {
                matched = next == opening.charAt(matched) ? matched + 1 : next == '<' ? 1 : 0;
            }
        }
        return done == 0 && wanted > 0 ? -1 : done;
    }
}
