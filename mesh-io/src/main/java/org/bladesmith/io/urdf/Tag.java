package org.bladesmith.io.urdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.Vectors;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Motor;
import org.jspecify.annotations.Nullable;

/** An element of a URDF file, and where it stands in the text. */
public final class Tag {
    static final String XACRO =
            "this is xacro, not plain URDF; run xacro on it first, as in: xacro robot.xacro > robot.urdf";

    private static final Pattern REFERENCE = Pattern.compile("&(#x\\p{XDigit}{1,6}|#\\d{1,7}|[\\w.:-]+);");
    private static final Map<String, String> PREDEFINED =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    final String name;
    final int line;
    final List<Tag> children = new ArrayList<>(0);

    /** As written, with their references. */
    final Map<String, String> attributes;

    /** Where its start tag begins and ends. */
    final int from;

    final int contentFrom;

    /** Where its end tag ends. */
    int to;

    private final UrdfText text;

    Tag(UrdfText text, String name, Map<String, String> attributes, int line, int from, int contentFrom) {
        this.text = text;
        this.name = name;
        this.attributes = attributes;
        this.line = line;
        this.from = from;
        this.contentFrom = contentFrom;
        this.to = contentFrom;
    }

    /** Returns the children with this name. */
    public List<Tag> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Returns the first child with this name. It is the one that ROS reads. */
    public @Nullable Tag first(String childName) {
        List<Tag> all = all(childName);
        return all.isEmpty() ? null : all.get(0);
    }

    /** Returns an attribute that must be there. Only character references and XML's own five entities are replaced. */
    public String text(String attribute) throws MeshFormatException {
        String written = attributes.get(attribute);
        if (written == null) {
            throw error("<" + name + "> has no attribute '" + attribute + "'");
        }
        StringBuilder value = new StringBuilder();
        Matcher reference = REFERENCE.matcher(written);
        while (reference.find()) {
            reference.appendReplacement(value, Matcher.quoteReplacement(resolve(reference.group(1))));
        }
        return reference.appendTail(value).toString();
    }

    private String resolve(String reference) throws MeshFormatException {
        boolean hex = reference.startsWith("#x");
        int code = reference.startsWith("#") ? Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10) : -1;
        String meaning = Character.isValidCodePoint(code) ? Character.toString(code) : PREDEFINED.get(reference);
        if (meaning == null) {
            throw error(Source.quote("&" + reference + ";") + " is not a character, and entities are never resolved");
        }
        return meaning;
    }

    /** Returns an attribute's finite numbers, of which there must be so many. */
    double[] numbers(String attribute, int count) throws MeshFormatException {
        String value = text(attribute);
        double[] numbers = Arrays.stream(value.strip().split("\\s+", count + 1))
                .mapToDouble(Decimals::parse)
                .toArray();
        boolean comma = value.indexOf(',') >= 0;
        if (comma || numbers.length != count || !Vectors.isFinite(numbers)) {
            throw error("'" + attribute + "' of <" + name + "> must be "
                    + (count == 1 ? "a number" : count + " numbers") + ", not " + Source.quote(value)
                    + (comma ? "; URDF has decimal points, and spaces between numbers" : ""));
        }
        return numbers;
    }

    /** As {@link #numbers(String, int)}, with this value for each where the attribute is absent or blank. */
    double[] numbers(String attribute, int count, double absent) throws MeshFormatException {
        return attributes.getOrDefault(attribute, "").isBlank()
                ? DoubleStream.generate(() -> absent).limit(count).toArray()
                : numbers(attribute, count);
    }

    /** Returns the motion that its {@code <origin>} states: roll, pitch and yaw about the fixed axes, then the shift. */
    Motor origin() throws MeshFormatException {
        Tag origin = first("origin");
        double[] xyz = origin == null ? new double[3] : origin.numbers("xyz", 3, 0);
        double[] rpy = origin == null ? new double[3] : origin.numbers("rpy", 3, 0);
        return Motor.fromTranslation(xyz[0], xyz[1], xyz[2])
                .mul(Motor.fromAxisAngle(new Direction(0, 0, 1), rpy[2]))
                .mul(Motor.fromAxisAngle(new Direction(0, 1, 0), rpy[1]))
                .mul(Motor.fromAxisAngle(new Direction(1, 0, 0), rpy[0]));
    }

    /** Returns an error at this element's line. */
    public MeshFormatException error(String cause) {
        return text.error(line, cause);
    }
}
