package org.bladesmith.io.scan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/**
 * The words and numbers of every text format but JSON and XML. It works on bytes, so a code page matters only in names
 * and comments, which nothing reads. Lines end in LF, CRLF or CR, {@code #} starts a comment, and keywords match in
 * either letter case.
 */
public final class Tokenizer implements Values {
    private static final byte WORD = 0;
    private static final byte SIGN = 1;
    private static final byte BLANK = 2;
    private static final byte CONTINUATION = 3;
    private static final byte COMMENT = 4;
    private static final byte LINE_END = 5;

    private final ByteInput in;
    private final byte[] text;
    private final byte[] kinds = new byte[256];
    private final Decimals decimals = new Decimals();
    private final DecimalCommas commas = new DecimalCommas();
    private boolean wrapping;
    private boolean free;
    private boolean bareReturns;
    private long line = 1;
    private long lineOffset;
    private long recordLine = Long.MAX_VALUE;

    public Tokenizer(ByteInput in) {
        this.in = in;
        this.text = in.buffer;
        Arrays.fill(kinds, 0, ' ' + 1, BLANK);
        // A no-break space, and the byte-order mark that joining two files leaves in the middle.
        for (int blank : new int[] {0xc2, 0xa0, 0xef, 0xbb, 0xbf}) {
            kinds[blank] = BLANK;
        }
        kinds['\n'] = LINE_END;
        kinds['\r'] = LINE_END;
        kinds['#'] = COMMENT;
    }

    /** Makes each of these characters a token of its own. */
    public Tokenizer withSigns(String signs) {
        for (int i = 0; i < signs.length(); i++) {
            kinds[signs.charAt(i)] = SIGN;
        }
        return this;
    }

    /** Lets a backslash join a line to the next. */
    public Tokenizer withContinuations() {
        kinds['\\'] = CONTINUATION;
        return this;
    }

    /** Sets whether a value that is missing from this line is sought on the next. */
    public Tokenizer wrapping(boolean wraps) {
        wrapping = wraps || free;
        return this;
    }

    /** Sets whether line ends mean nothing at all: values are then always sought, and end no record. */
    public Tokenizer free(boolean isFree) {
        free = isFree;
        return wrapping(wrapping);
    }

    public long line() {
        return line;
    }

    /** Moves to the next token on this line, and tells whether there is one. */
    public boolean hasWord() throws IOException {
        int at = in.position;
        while (kind(at) == BLANK) {
            at++;
        }
        in.position = at;
        byte kind = kind(at);
        if (kind == CONTINUATION || in.limit - at <= Limits.WORD_BYTES) {
            return hasWordAcrossBreaks();
        }
        return kind <= SIGN;
    }

    private boolean hasWordAcrossBreaks() throws IOException {
        while (refill(Limits.WORD_BYTES + 1)) {
            byte kind = kind(in.position);
            if (kind == BLANK) {
                in.position++;
            } else if (kind == CONTINUATION) {
                joinLines();
            } else {
                return kind <= SIGN;
            }
        }
        return false;
    }

    private void joinLines() throws IOException {
        do {
            in.position++;
        } while (refill(1) && kind(in.position) == BLANK);
        while (refill(1) && kind(in.position) >= COMMENT) {
            nextLine();
        }
    }

    /** Moves to the next token on this line or a later one, and tells whether there is one. */
    public boolean hasMore() throws IOException {
        while (!hasWord()) {
            if (in.position == in.limit) {
                return false;
            }
            nextLine();
        }
        return true;
    }

    /** Tells whether nothing follows but blanks: not even the line's end. */
    public boolean isAtEnd() throws IOException {
        return !hasWord() && in.position == in.limit;
    }

    /** Passes over the rest of the line and its end, and no further: binary data may follow. */
    public void nextLine() throws IOException {
        do {
            int at = in.position;
            while (kind(at) != LINE_END) {
                at++;
            }
            in.position = at;
        } while (in.position == in.limit && refill(1));
        if (in.position == in.limit) {
            return;
        }
        if (text[in.position++] == '\r' && !(bareReturns && in.isBinary())) {
            bareReturns = !refill(1) || text[in.position] != '\n';
            in.position += bareReturns ? 0 : 1;
        }
        line++;
        lineOffset = in.offset();
    }

    private boolean refill(int bytes) throws IOException {
        if (in.offset() - lineOffset > Limits.LINE_BYTES && !in.isBinary()) {
            throw error(Limits.describe("bytes in one line", Limits.LINE_BYTES));
        }
        return in.fill(bytes) > 0;
    }

    /** Consumes the next token on this line if it is this keyword, given in lower case, or this sign. */
    public boolean accept(String keyword) throws IOException {
        if (!acceptPrefix(keyword)) {
            return false;
        }
        if (kind(in.position) == WORD && kind(in.position - 1) == WORD) {
            in.position -= keyword.length();
            return false;
        }
        return true;
    }

    /** As {@link #accept}, but more may be glued to the keyword. */
    public boolean acceptPrefix(String keyword) throws IOException {
        if (!hasWord()) {
            return false;
        }
        int at = in.position;
        for (int i = 0; i < keyword.length(); i++) {
            int letter = text[at + i];
            if ((letter >= 'A' && letter <= 'Z' ? letter | 0x20 : letter) != keyword.charAt(i)) {
                return false;
            }
        }
        in.position = at + keyword.length();
        return true;
    }

    /** Consumes this keyword or sign, on this line or a later one, or fails. */
    public void expect(String keyword) throws IOException {
        if (!hasMore() || !accept(keyword.toLowerCase(Locale.ROOT))) {
            throw unexpected(Source.quote(keyword));
        }
    }

    /** Tells whether the next token on this line starts as a number does. */
    public boolean hasNumber() throws IOException {
        if (!hasWord()) {
            return false;
        }
        byte first = text[in.position];
        return (first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.';
    }

    /** Reads a token as it is written. */
    public String word() throws IOException {
        seek("a word");
        int start = in.position;
        skipWord();
        return new String(text, start, in.position - start, StandardCharsets.UTF_8);
    }

    /** Reads a token in lower case. */
    public String keyword() throws IOException {
        return word().toLowerCase(Locale.ROOT);
    }

    private void skipWord() throws FormatException {
        int at = in.position + 1;
        while ((kind(at) == WORD && kind(at - 1) == WORD) || isWindowsNan(at)) {
            at += kind(at) == WORD ? 1 : 2;
        }
        if (at - in.position > Limits.WORD_BYTES) {
            throw error(Limits.describe("bytes in one word", Limits.WORD_BYTES));
        }
        in.position = at;
    }

    /** Tells whether a {@code #} starts no comment, but is part of 1.#IND, 1.#INF, 1.#QNAN or 1.#SNAN. */
    private boolean isWindowsNan(int at) {
        return text[at] == '#'
                && text[at - 1] == '.'
                && at + 2 < in.limit
                && "IQS".indexOf(text[at + 1]) >= 0
                && text[at + 2] == 'N';
    }

    /** Counts the numbers that come next on this line, as far as a few hundred are in sight. */
    public int numbersOnLine() throws IOException {
        refill(2 * Limits.WORD_BYTES);
        int numbers = 0;
        for (int at = in.position; kind(at) < COMMENT && !Character.isLetter(text[at] & 0x7f); at++) {
            numbers += kind(at) == WORD && kind(at + 1) != WORD ? 1 : 0;
        }
        return numbers;
    }

    /** Reads a finite number. */
    public double real() throws IOException {
        seek("a number");
        double value = decimals.parse(text, in.position);
        int end = decimals.end;
        if (kind(end) == WORD
                || isWindowsNan(end)
                || !Double.isFinite(value)
                || end - in.position > Limits.WORD_BYTES) {
            return unusualReal();
        }
        in.position = end;
        return value;
    }

    private double unusualReal() throws IOException {
        String word = word();
        String numeral = word.endsWith(",") ? word.substring(0, word.length() - 1) : word;
        double value = Decimals.parse(numeral);
        if (!Double.isFinite(value)) {
            throw Decimals.complaint(word, this);
        }
        commas.note(numeral, line);
        return value;
    }

    /** Reads a whole number. */
    public long integer() throws IOException {
        return integerBefore(' ');
    }

    /** Reads a whole number, and drops the rest of the word from a separator on, as in OBJ's {@code 7/2/5}. */
    public long integerBefore(char separator) throws IOException {
        seek("a whole number");
        int start = in.position;
        int first = text[start] == '-' ? start + 1 : start;
        int at = first;
        long value = 0;
        for (int digit; (digit = text[at] - '0') >= 0 && digit <= 9; at++) {
            value = 10 * value + digit;
        }
        if (at == first || at - first > 18 || (kind(at) == WORD && text[at] != separator)) {
            return unusualInteger();
        }
        if (kind(at) == WORD) {
            skipWord();
        } else {
            in.position = at;
        }
        return first == start ? value : -value;
    }

    /** Takes 7.0 and 7e0, which arrays of doubles are saved as, but not 7.000 or 7,000, which may be thousands. */
    private long unusualInteger() throws IOException {
        String word = word();
        String numeral = word.endsWith(",") ? word.substring(0, word.length() - 1) : word;
        double value = Decimals.parse(numeral);
        if (value != Math.rint(value)
                || Math.abs(value) > 1e18
                || Decimals.mayGroupThousands(numeral.replace('.', ','))) {
            throw error("expected a whole number, but found " + Source.quote(word));
        }
        return (long) value;
    }

    /** Settles, once all numbers are read, what their commas meant. */
    public void finish() throws FormatException {
        commas.settle(in.source(), decimals.sawPoint);
    }

    /** As {@link #finish}, for a file whose header counts what it holds, so that nothing should follow. */
    public void finishAfter(String counted) throws IOException {
        if (hasMore()) {
            in.source().doubtLayout();
            in.source().warn("surplus", "Data after the " + counted + " that the header counts was left out.");
        }
        finish();
    }

    private void seek(String expected) throws IOException {
        if (!hasWord() && !(wrapping && hasMore())) {
            throw unexpected(expected);
        }
    }

    /** Makes the error for whatever stands here in place of what was expected. */
    public FormatException unexpected(String expected) throws IOException {
        String found = hasWord() ? Source.quote(word()) : "the end of the line";
        FormatException misplaced = error("expected " + expected + ", but found " + found);
        boolean last = in.position == in.limit || (!found.startsWith("'") && !hasMore());
        return last ? error("the file is cut short: it ends where " + expected + " should be") : misplaced;
    }

    private byte kind(int at) {
        return kinds[text[at] & 0xff];
    }

    @Override
    public double real(Scalar type) throws IOException {
        return real();
    }

    @Override
    public long integer(Scalar type) throws IOException {
        return integer();
    }

    @Override
    public void skip(Scalar type, long count) throws IOException {
        for (long i = 0; i < count; i++) {
            seek("a value");
            skipWord();
        }
    }

    @Override
    public void endRecord() throws IOException {
        if (!free) {
            // Further columns are usual, but not after a record that was itself broken over lines.
            if (line > recordLine && hasWord()) {
                in.source().doubtLayout();
            }
            nextLine();
        }
        hasMore();
        recordLine = line;
    }

    @Override
    public FormatException error(String cause) {
        return in.isBinary() ? in.error(cause) : in.source().errorAtLine(line, cause);
    }
}
