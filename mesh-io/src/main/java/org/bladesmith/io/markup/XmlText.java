package org.bladesmith.io.markup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;

/** The text of one element, as words or as characters. It streams, since one element may hold a whole mesh. */
public final class XmlText implements Place {
    private final XmlInput xml;
    private final int depth;
    private char[] chunk = new char[0];
    private int at;
    private int end;
    private long line;
    private long wordLine;
    private int length;

    XmlText(XmlInput xml) {
        this.xml = xml;
        depth = xml.depth();
        line = xml.line();
        wordLine = line;
    }

    /** Returns the next character, with a question mark for any but ASCII. The text of child elements is left out. */
    public int read() throws IOException {
        while (at == end) {
            if (xml.depth() < depth) {
                return -1;
            }
            nextChunk();
        }
        char next = chunk[at++];
        line += next == '\n' ? 1 : 0;
        return next < 0x80 ? next : next == 0xa0 ? ' ' : next == 0x2212 ? '-' : '?';
    }

    /** Returns all of the text, in any script. */
    public String whole() throws IOException {
        StringBuilder text = new StringBuilder();
        while (read() >= 0) {
            text.append(chunk[at - 1]);
        }
        return text.toString();
    }

    private void nextChunk() throws IOException {
        int event = xml.advance();
        XMLStreamReader reader = xml.reader;
        if (xml.depth() == depth && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
            chunk = reader.getTextCharacters();
            at = reader.getTextStart();
            end = at + reader.getTextLength();
        } else {
            line = xml.line();
        }
    }

    /** Moves to the next word, and tells whether there is one. */
    public boolean nextWord() throws IOException {
        int next = read();
        while (next >= 0 && next <= ' ') {
            next = read();
        }
        wordLine = line;
        for (length = 0; next > ' '; next = read()) {
            if (length == Limits.WORD_BYTES) {
                throw error(Limits.describe("bytes in one word", Limits.WORD_BYTES));
            }
            xml.word[length++] = (byte) next;
        }
        xml.word[length] = ' ';
        return length > 0;
    }

    public String word() {
        return new String(xml.word, 0, length, StandardCharsets.US_ASCII);
    }

    /** Returns the word as a finite number. */
    public double number() throws FormatException {
        double value = xml.decimals.parse(xml.word, 0);
        return xml.decimals.end == length && Double.isFinite(value) ? value : xml.number(word(), this);
    }

    /** Returns the word as a whole number. */
    public int integer() throws FormatException {
        double value = number();
        if (value != (int) value) {
            throw error("expected a whole number below 2147483648, but found " + Source.quote(word()));
        }
        return (int) value;
    }

    @Override
    public FormatException error(String cause) {
        return xml.errorAtLine(wordLine, cause);
    }
}
