package org.bladesmith.io.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.commons.io.input.XmlStreamReaderException;

/** Turns bytes into text. Commons IO reads a byte-order mark or an XML declaration, and all else is UTF-8. */
public final class Encodings {
    /** Why {@link #isUnmarked} text is refused. */
    public static final String UNMARKED = "this is UTF-16 or UTF-32 without a byte-order mark; save it as UTF-8";

    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    private static final int SAMPLE = 1024;

    private Encodings() {}

    /** Returns the encoding that a file states in its first bytes, each of which is given as a character. */
    public static Charset stated(String head) {
        String name;
        try (XmlStreamReader reader = XmlStreamReader.builder()
                .setByteArray(head.getBytes(StandardCharsets.ISO_8859_1))
                .setLenient(false)
                .get()) {
            name = reader.getEncoding();
        } catch (XmlStreamReaderException conflict) {
            // An editor changes the bytes, but leaves the declaration.
            name = conflict.getBomEncoding() != null ? conflict.getBomEncoding() : conflict.getXmlGuessEncoding();
        } catch (IOException unknown) {
            name = null;
        }
        Charset charset = Charsets.toCharset(name, StandardCharsets.UTF_8);
        boolean misdeclared = head.startsWith("<?xml")
                && !(charset.canEncode()
                        && Arrays.equals("<?xml".getBytes(charset), "<?xml".getBytes(StandardCharsets.UTF_8)));
        return misdeclared ? StandardCharsets.UTF_8 : charset;
    }

    /** Tells whether first bytes that state no wide encoding have zeros between their letters. */
    public static boolean isUnmarked(String head) {
        return head.indexOf(0) >= 0 && head.matches("\0{0,3}([^\0]\0{1,3}){6}(?s).*") && isText(head.replace("\0", ""));
    }

    /** Recodes UTF-16 and UTF-32 as UTF-8, so that ASCII is ASCII, and drops byte-order marks. */
    public static ByteInput narrow(ByteInput in) throws IOException {
        ByteInput narrow = in;
        String head = in.peek(SAMPLE);
        Charset charset = head.indexOf(0) < 0 ? StandardCharsets.UTF_8 : stated(head);
        if ("<".getBytes(charset).length > 1) {
            if (isText(new String(head.getBytes(StandardCharsets.ISO_8859_1), charset))) {
                InputStream recoded = ReaderInputStream.builder()
                        .setReader(new InputStreamReader(in, charset))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
                narrow = new ByteInput(in.source(), recoded, ByteInput.UNKNOWN_LENGTH);
            }
        } else if (isUnmarked(head)) {
            throw in.source().error(UNMARKED);
        }
        while (narrow.peek(UTF8_MARK.length()).equals(UTF8_MARK)) {
            narrow.take(UTF8_MARK.length());
        }
        return narrow;
    }

    /** Returns a decoder that reads a byte as Latin-1 where it fits no character, so that different names stay apart. */
    public static CharsetDecoder decoder(Charset charset) {
        CharsetDecoder strict = charset.newDecoder();
        return new CharsetDecoder(charset, 1, strict.maxCharsPerByte()) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                CoderResult result = strict.decode(in, out, false);
                for (; result.isError() && out.hasRemaining(); result = strict.decode(in, out, false)) {
                    out.put((char) (in.get() & 0xff));
                }
                return result.isError() ? CoderResult.OVERFLOW : result;
            }
        }.onMalformedInput(CodingErrorAction.REPLACE);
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
}
