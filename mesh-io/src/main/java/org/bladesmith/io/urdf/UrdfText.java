package org.bladesmith.io.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Encodings;

/**
 * A file's bytes, seen as one character for each code unit of its encoding. Markup is ASCII, so it can be found in
 * those characters, and a place among them is a place among the bytes. Nothing is ever decoded and encoded again.
 */
final class UrdfText {
    final String units;

    private final String name;
    private final byte[] bytes;
    private final Charset charset;
    private final int width;

    UrdfText(String name, byte[] bytes) throws MeshFormatException {
        this.name = name;
        this.bytes = bytes;
        String narrow = new String(bytes, ISO_8859_1);
        String head = narrow.substring(0, Math.min(narrow.length(), 1024));
        this.charset = Encodings.stated(head.indexOf(0) < 0 ? head.stripLeading() : head);
        this.width = "<".getBytes(charset).length;
        if (width == 1 && Encodings.isUnmarked(head)) {
            throw error(1, Encodings.UNMARKED);
        }
        this.units = width == 1 ? narrow : wideUnits(charset.name().endsWith("BE"));
    }

    private String wideUnits(boolean bigEndian) {
        char[] characters = new char[bytes.length / width];
        for (int i = 0; i < characters.length; i++) {
            long unit = 0;
            for (int b = 0; b < width; b++) {
                unit = (unit << 8) | (bytes[i * width + (bigEndian ? b : width - 1 - b)] & 0xff);
            }
            characters[i] = (char) Math.min(unit, Character.MAX_VALUE);
        }
        return new String(characters);
    }

    String decode(int from, int to) {
        // The blank ends any character that the last bytes seem to begin.
        ByteBuffer some = ByteBuffer.allocate((to - from + 1) * width)
                .put(bytes, from * width, (to - from) * width)
                .put(encode(" "));
        try {
            return Encodings.decoder(charset).decode(some.flip()).toString().replaceFirst(" \\z", "");
        } catch (CharacterCodingException e) {
            throw new AssertionError("the decoder takes every byte", e);
        }
    }

    /** Writes the bytes of some units as they are. */
    void copy(int from, int to, OutputStream out) throws IOException {
        out.write(bytes, from * width, (to - from) * width);
    }

    /** Writes all bytes from a unit on. */
    void copyRest(int from, OutputStream out) throws IOException {
        out.write(bytes, from * width, bytes.length - from * width);
    }

    byte[] encode(String text) {
        return text.getBytes(charset);
    }

    /** Returns the line break and the blanks before a place, or nothing if the place does not begin its line. */
    String lineStart(int at) {
        int from = at;
        while (from > 0 && (units.charAt(from - 1) == ' ' || units.charAt(from - 1) == '\t')) {
            from--;
        }
        int lineBreak = units.startsWith("\r\n", from - 2) ? 2 : from > 0 && endsLine(from - 1) ? 1 : 0;
        return lineBreak == 0 ? "" : units.substring(from - lineBreak, at);
    }

    boolean endsLine(int at) {
        return units.charAt(at) == '\n' || (units.charAt(at) == '\r' && !units.startsWith("\n", at + 1));
    }

    MeshFormatException error(int line, String cause) {
        return new MeshFormatException(name + ":" + line + ": " + cause.replaceAll("\\p{Cc}", "?"), line, -1);
    }

    String cause(MeshFormatException error) {
        String message = String.valueOf(error.getMessage());
        return message.substring(message.indexOf(": ", name.length()) + 2);
    }
}
