package org.bladesmith.io.markup;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.DecimalCommas;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** The elements of an XML file, one after another. A DOCTYPE is refused, so no entity is ever resolved. */
public final class XmlInput implements Place {
    private static final String PARSER_PREFIX = "Message: ";

    /** The JDK's own limits differ among its releases. With no DOCTYPE, and our limit on nesting, none is needed. */
    private static final List<String> JDK_LIMITS =
            List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

    final XMLStreamReader reader;
    final Decimals decimals = new Decimals();
    final byte[] word = new byte[Limits.WORD_BYTES + 1];

    private final Source source;
    private final String part;
    private final DecimalCommas commas = new DecimalCommas();

    /** The blank lines before the declaration, which the parser would refuse, so it never sees them. */
    private int skippedLines;

    private int depth;
    private String root = "";

    /** Reads a whole file. */
    public XmlInput(ByteInput in) throws IOException {
        this(in, "");
    }

    /** Reads a part of an archive. */
    public XmlInput(ByteInput in, String part) throws IOException {
        this.source = in.source();
        this.part = part;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        JDK_LIMITS.forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
        ByteInput text = Encodings.narrow(in);
        while (text.fill(1) > 0 && text.peek(1).isBlank()) {
            skippedLines += text.read() == '\n' ? 1 : 0;
        }
        try {
            // Given bytes, the JDK's parser prints its encoding errors on standard error.
            Charset charset = Encodings.stated(text.peek(Limits.WORD_BYTES));
            reader = factory.createXMLStreamReader(new InputStreamReader(text, Encodings.decoder(charset)));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves to the start of the next element, and tells whether there is one. */
    public boolean next() throws IOException {
        return nextWithin(0);
    }

    /** Moves to the next child of the open element at a {@link #depth}, or to that element's end and returns false. */
    public boolean nextChild(int parent) throws IOException {
        while (nextWithin(parent)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Passes over all that the element just started holds. */
    public void skip() throws IOException {
        for (int element = depth; depth >= element; ) {
            advance();
        }
    }

    private boolean nextWithin(int parent) throws IOException {
        while (depth >= parent && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the parser's next event, and returns its type. */
    int advance() throws IOException {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw error("a DOCTYPE is not allowed, and entities are never resolved");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
                throw error(Limits.describe("levels of nesting", Limits.NESTING));
            }
            if (event == XMLStreamConstants.START_ELEMENT && depth == 1) {
                root = " in <" + name() + ">";
            }
            return event;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Returns how many elements are open: 1 at the start of the root. */
    public int depth() {
        return depth;
    }

    /** Returns the line on which the current tag ends. */
    public int line() {
        return skippedLines + reader.getLocation().getLineNumber();
    }

    /** Returns the text of the element just started. Reading it to its end closes the element. */
    public XmlText content() {
        return new XmlText(this);
    }

    public String name() {
        return reader.getLocalName();
    }

    public String namespace() {
        return String.valueOf(reader.getNamespaceURI());
    }

    public boolean hasPrefix() {
        return !Objects.requireNonNullElse(reader.getPrefix(), "").isEmpty();
    }

    public String namespaceOf(String prefix) {
        String namespace = reader.getNamespaceURI(prefix);
        return namespace == null ? prefix : namespace;
    }

    /** Finds an attribute that has no namespace. One of the same name with a prefix is some vendor's. */
    public @Nullable String optional(String attribute) {
        return optional(attribute, String::isEmpty);
    }

    /** Finds an attribute whose namespace passes a test. No namespace is tested as the empty string. */
    public @Nullable String optional(String attribute, Predicate<String> namespace) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(attribute)
                    && namespace.test(Objects.requireNonNullElse(reader.getAttributeNamespace(i), ""))) {
                return reader.getAttributeValue(i);
            }
        }
        return null;
    }

    public String text(String attribute) throws FormatException {
        String value = optional(attribute);
        if (value == null) {
            throw error("<" + name() + "> has no attribute '" + attribute + "'");
        }
        return value.strip();
    }

    /** Parses a finite number from an attribute. */
    public double number(String numeral) throws FormatException {
        return number(numeral, this);
    }

    double number(String numeral, Place place) throws FormatException {
        double value = Decimals.parse(numeral);
        if (!Double.isFinite(value)) {
            throw Decimals.complaint(numeral, place);
        }
        decimals.sawPoint |= numeral.indexOf('.') >= 0;
        if (numeral.indexOf(',') >= 0) {
            commas.note(numeral, line());
        }
        return value;
    }

    /** Settles, once all numbers are read, what their commas meant. */
    public void finish() throws FormatException {
        commas.settle(source, decimals.sawPoint);
    }

    @Override
    public FormatException error(String cause) {
        return errorAtLine(line(), cause);
    }

    FormatException errorAtLine(long line, String cause) {
        return source.errorInPart(part, line, cause);
    }

    private IOException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof FormatException ours) {
            return ours;
        }
        String message = String.valueOf(failure.getMessage());
        int start = message.indexOf(PARSER_PREFIX);
        int line = failure.getLocation() == null
                ? 1
                : Math.max(1, failure.getLocation().getLineNumber());
        return errorAtLine(
                skippedLines + line,
                "the XML" + root + " is malformed or cut short: "
                        + (start < 0 ? message : message.substring(start + PARSER_PREFIX.length())));
    }
}
