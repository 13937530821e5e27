package org.bladesmith.io.markup;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** The elements of an XML part, one after another. A DOCTYPE is refused, so no entity is ever resolved. */
public final class XmlInput {
    private static final String PARSER_PREFIX = "Message: ";

    private final Source source;
    private final String part;
    private final XMLStreamReader reader;
    private int depth;

    public XmlInput(ByteInput in, String part) throws IOException {
        this.source = in.source();
        this.part = part;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            // Given bytes, the JDK's parser prints its encoding errors on standard error.
            reader = factory.createXMLStreamReader(new InputStreamReader(Encodings.narrow(in), StandardCharsets.UTF_8));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves to the start of the next element, and tells whether there is one. */
    public boolean next() throws IOException {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.DTD) {
                    throw error("a DOCTYPE is not allowed, and entities are never resolved");
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > Limits.XML_NESTING) {
                        throw error(Limits.describe("levels of nesting", Limits.XML_NESTING));
                    }
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    public String name() {
        return reader.getLocalName();
    }

    public String namespace() {
        return String.valueOf(reader.getNamespaceURI());
    }

    public String namespaceOf(String prefix) {
        String namespace = reader.getNamespaceURI(prefix);
        return namespace == null ? prefix : namespace;
    }

    /** Finds an attribute by its local name, in any namespace. */
    public @Nullable String optional(String attribute) {
        return reader.getAttributeValue(null, attribute);
    }

    public String text(String attribute) throws FormatException {
        String value = optional(attribute);
        if (value == null) {
            throw error("<" + name() + "> has no attribute '" + attribute + "'");
        }
        return value.strip();
    }

    public double number(String word) throws FormatException {
        double value = Decimals.parse(word);
        if (!Double.isFinite(value)) {
            throw error(Decimals.complaint(word));
        }
        return value;
    }

    public FormatException error(String cause) {
        return source.error(part + ":" + reader.getLocation().getLineNumber() + ": " + cause);
    }

    private IOException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof FormatException ours) {
            return ours;
        }
        String message = String.valueOf(failure.getMessage());
        int start = message.indexOf(PARSER_PREFIX);
        String line =
                failure.getLocation() == null ? "" : ":" + failure.getLocation().getLineNumber();
        return source.error(part + line + ": the XML is malformed or cut short: "
                + (start < 0 ? message : message.substring(start + PARSER_PREFIX.length())));
    }
}
