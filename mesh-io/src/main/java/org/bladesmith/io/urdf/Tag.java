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
    private static final Pattern REFERENCE = Pattern.compile("&(#x\\p{XDigit}{1,6}|#\\d{1,7}|[\\w.:-]+);");
    private static final Map<String, String> PREDEFINED =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    final String name;
    final int line;

    /** Of URDF 1, as the file states it. */
    final int minorVersion;

    final List<Tag> children = new ArrayList<>(0);

    /** As written, with their references. */
    final Map<String, String> attributes;

    /** Where its start tag begins and ends. */
    final int from;

    final int contentFrom;

    /** Where its end tag ends. */
    int to;

    private final UrdfText text;

    Tag(
            UrdfText text,
            String name,
            Map<String, String> attributes,
            int minorVersion,
            int line,
            int from,
            int contentFrom) {
        this.text = text;
        this.name = name;
        this.attributes = attributes;
        this.minorVersion = minorVersion;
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

    /** As {@link #first}, for a child that must be there. */
    Tag child(String childName) throws MeshFormatException {
        Tag child = first(childName);
        if (child == null) {
            throw error("<" + name + "> has no <" + childName + ">");
        }
        return child;
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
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

    /**
     * Returns the motion that its {@code <origin>} states: a quaternion, or roll, pitch and yaw about the fixed axes, and
     * then the shift.
     */
    Motor origin() throws MeshFormatException {
        Tag origin = first("origin");
        double[] xyz = origin == null ? new double[3] : origin.numbers("xyz", 3, 0);
        Motor shift = Motor.fromTranslation(xyz[0], xyz[1], xyz[2]);
        if (origin != null && origin.isQuaternion()) {
            double[] q = origin.numbers("quat_xyzw", 4, 0);
            // ROS takes four zeros for no turn.
            return Vectors.dot(q, q) == 0 ? shift : shift.mul(Motor.fromQuaternion(q[3], q[0], q[1], q[2]));
        }
        double[] rpy = origin == null ? new double[3] : origin.numbers("rpy", 3, 0);
        return shift.mul(Motor.fromAxisAngle(new Direction(0, 0, 1), rpy[2]))
                .mul(Motor.fromAxisAngle(new Direction(0, 1, 0), rpy[1]))
                .mul(Motor.fromAxisAngle(new Direction(1, 0, 0), rpy[0]));
    }

    /** Tells whether this {@code <origin>} has a quaternion that counts. */
    boolean isQuaternion() throws MeshFormatException {
        boolean counts = has("quat_xyzw") && minorVersion >= RosRules.QUATERNIONS;
        if (counts && has("rpy")) {
            throw error("<origin> has both 'rpy' and 'quat_xyzw'");
        }
        return counts;
    }

    /** Returns an error at this element's line. */
    public MeshFormatException error(String cause) {
        return text.error(line, cause);
    }

    /** Returns the cause of an {@link #error} in this file, without the place. */
    public String cause(MeshFormatException error) {
        return text.cause(error);
    }
}
