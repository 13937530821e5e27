package org.bladesmith.io.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Brings text in any encoding to one in which ASCII is ASCII. */
public final class Encodings {
    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    private static final String[] WIDE = {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"};
    private static final int SAMPLE = 1024;

    private Encodings() {}

    /** Recodes UTF-16 and UTF-32, marked or not, and drops byte-order marks. Anything else passes unchanged. */
    public static ByteInput narrow(ByteInput in) throws IOException {
        ByteInput narrow = in;
        String head = in.peek(SAMPLE);
        for (int i = 0; narrow == in && i < WIDE.length && head.indexOf(0) >= 0; i++) {
            Charset charset = Charset.forName(WIDE[i]);
            String decoded = new String(head.getBytes(StandardCharsets.ISO_8859_1), charset);
            if (isText(decoded) && (hasMark(head, charset) || isMostlyAscii(decoded))) {
                narrow = new ByteInput(in.source(), new Recoder(in, charset), ByteInput.UNKNOWN_LENGTH);
            }
        }
        while (narrow.peek(UTF8_MARK.length()).equals(UTF8_MARK)) {
            narrow.take(UTF8_MARK.length());
        }
        return narrow;
    }

    /** Tells whether a sample is free of control characters, but for padding at its end. */
    public static boolean isText(String sample) {
        String content = sample.substring(0, endOfContent(sample));
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            if (c < '\t' || (c > '\r' && c < 0x1a)) {
                return false;
            }
        }
        return true;
    }

    private static int endOfContent(String sample) {
        int end = sample.length();
        while (end > 0 && sample.charAt(end - 1) == 0) {
            end--;
        }
        return end == 0 ? sample.length() : end;
    }

    private static boolean hasMark(String head, Charset charset) {
        return head.startsWith(new String("\ufeff".getBytes(charset), StandardCharsets.ISO_8859_1));
    }

    private static boolean isMostlyAscii(String sample) {
        int ascii = 0;
        for (int i = 0; i < sample.length(); i++) {
            ascii += sample.charAt(i) > 0 && sample.charAt(i) < 0x80 ? 1 : 0;
        }
        return 2 * ascii > sample.length();
    }

    /** Wide text as UTF-8. */
    private static final class Recoder extends BlockStream {
        private final Reader reader;
        private final char[] characters = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Recoder(InputStream wide, Charset charset) {
            reader = new InputStreamReader(wide, charset);
        }

        @Override
        public int read(byte[] into, int at, int wanted) throws IOException {
            while (!pending.hasRemaining()) {
                int count = reader.read(characters);
                if (count < 0) {
                    return -1;
                }
                pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
            }
            int step = Math.min(wanted, pending.remaining());
            pending.get(into, at, step);
            return step;
        }
    }
}
