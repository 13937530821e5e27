package org.bladesmith.io.urdf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/**
 * Finds a URDF file's elements. The JDK's XML parser will not do here. It does not tell exactly where an element stands,
 * which rewriting needs, and it refuses what ROS accepts and real robots have: prefixes that are never declared, and two
 * hyphens in a comment.
 */
final class TagScanner {
    private static final int MOST_ELEMENTS = 200_000;
    private static final int MOST_ATTRIBUTES = 256;

    private final UrdfText text;
    private final String units;
    private final Deque<Tag> open = new ArrayDeque<>();
    private @Nullable Tag root;
    private int minorVersion;
    private int at;
    private int elements;
    private int line = 1;
    private int linesCountedTo;

    TagScanner(UrdfText text) {
        this.text = text;
        this.units = text.units;
    }

    /** Returns the root element. */
    Tag scan() throws MeshFormatException {
        for (int next = units.indexOf('<'); next >= 0; next = units.indexOf('<', at)) {
            at = next;
            if (units.startsWith("<!--", at)) {
                skipPast("<!--", "-->");
            } else if (units.startsWith("<![CDATA[", at)) {
                skipPast("<![CDATA[", "]]>");
            } else if (units.startsWith("<?", at)) {
                skipPast("<?", "?>");
            } else if (units.startsWith("<!", at)) {
                skipDoctype();
            } else if (units.startsWith("</", at)) {
                endTag();
            } else {
                startTag();
            }
        }
        if (!open.isEmpty()) {
            throw open.element().error(Source.quote(open.element().name) + " is never closed: the file is cut short");
        }
        if (root == null) {
            throw error("there is no <robot> element, so this is not URDF");
        }
        return root;
    }

    private void skipPast(String opening, String closing) throws MeshFormatException {
        int end = units.indexOf(closing, at + opening.length());
        if (end < 0) {
            throw error("'" + opening + "' is never closed: the file is cut short");
        }
        at = end + closing.length();
    }

    /** A DOCTYPE that only names a DTD is passed over, and the DTD is never opened. */
    private void skipDoctype() throws MeshFormatException {
        int from = at;
        skipPast("<!", ">");
        if (units.substring(from, at).contains("[")) {
            at = from;
            throw error("a DOCTYPE with declarations is not allowed, and entities are never resolved");
        }
    }

    private void startTag() throws MeshFormatException {
        int from = at++;
        int firstLine = line();
        String name = name();
        Map<String, String> attributes = attributes();
        boolean empty = take('/');
        expect('>');
        Tag tag = new Tag(text, name, attributes, minorVersion, firstLine, from, at);
        if (++elements > MOST_ELEMENTS) {
            throw error(Limits.describe("elements", MOST_ELEMENTS));
        }
        if (open.size() == Limits.NESTING) {
            throw error(Limits.describe("levels of nesting", Limits.NESTING));
        }
        if (!open.isEmpty()) {
            open.element().children.add(tag);
        } else if (root != null) {
            throw error(Source.quote(name) + " stands after the end of <robot>");
        } else if (name.equals("robot")) {
            root = tag;
            minorVersion = RosRules.minorVersion(tag);
        } else {
            throw error("the root element is " + Source.quote(name) + ", not 'robot', so this is not URDF");
        }
        if (!empty) {
            open.push(tag);
        }
    }

    private Map<String, String> attributes() throws MeshFormatException {
        Map<String, String> attributes = new HashMap<>();
        while (peek() != '>' && peek() != '/') {
            String name = name();
            expect('=');
            char quote = peek() == '\'' ? '\'' : '"';
            expect(quote);
            int from = at--;
            skipPast(String.valueOf(quote), String.valueOf(quote));
            if (attributes.put(name, text.decode(from, at - 1)) != null) {
                throw error("the attribute " + Source.quote(name) + " is given twice");
            }
            if (attributes.size() > MOST_ATTRIBUTES) {
                throw error(Limits.describe("attributes in a tag", MOST_ATTRIBUTES));
            }
        }
        return Map.copyOf(attributes);
    }

    private void endTag() throws MeshFormatException {
        at += 2;
        String name = name();
        expect('>');
        Tag tag = open.poll();
        if (tag == null || !tag.name.equals(name)) {
            throw error("the XML is malformed: " + Source.quote("</" + name + ">")
                    + (tag == null
                            ? " closes nothing"
                            : " does not close " + Source.quote(tag.name) + " of line " + tag.line));
        }
        tag.to = at;
    }

    private String name() throws MeshFormatException {
        int from = at;
        while (at < units.length() && units.charAt(at) > ' ' && "<>/=\"'".indexOf(units.charAt(at)) < 0) {
            at++;
        }
        if (at == from) {
            throw malformed("a name");
        }
        return text.decode(from, at);
    }

    /** Returns the next character that is not blank, or 0 at the end. */
    private char peek() {
        while (at < units.length() && units.charAt(at) <= ' ') {
            at++;
        }
        return at < units.length() ? units.charAt(at) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) throws MeshFormatException {
        if (!take(wanted)) {
            throw malformed("'" + wanted + "'");
        }
    }

    private MeshFormatException malformed(String wanted) {
        String found = at < units.length()
                ? Source.quote(text.decode(at, Math.min(units.length(), at + 12)))
                : "the file's end";
        return error(
                root == null && !units.contains("<robot")
                        ? "there is no <robot> element, so this is not URDF"
                        : "the XML is malformed or cut short: expected " + wanted + ", but found " + found);
    }

    private int line() {
        for (; linesCountedTo < at; linesCountedTo++) {
            line += text.endsLine(linesCountedTo) ? 1 : 0;
        }
        return line;
    }

    private MeshFormatException error(String cause) {
        return text.error(line(), cause);
    }
}
