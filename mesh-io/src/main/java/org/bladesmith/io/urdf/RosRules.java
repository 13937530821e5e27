package org.bladesmith.io.urdf;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.urdf.Warnings.Gravity;

/**
 * What ROS's parser, urdfdom, accepts in a link. It logs an element that it rejects, skips the rest of the link, and
 * still loads the model. Measuring is more lenient, and reads whatever has one meaning.
 */
public final class RosRules {
    /** The minor version that brought quaternions and capsules. */
    static final int QUATERNIONS = 1;

    /** The minor version from which sizes must be positive. */
    private static final int POSITIVE_SIZES = 2;

    private static final Pattern VERSION = Pattern.compile("\\s*+0*1\\.0*([012])");

    /** As a C++ stream reads it, which must then be at its end: white space may come before a number, but not after. */
    private static final Pattern NUMBER = Pattern.compile("\\s*+[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private RosRules() {}

    /** Returns the minor version that a {@code <robot>} states. ROS refuses a whole file of another version. */
    static int minorVersion(Tag robot) throws MeshFormatException {
        String version = robot.has("version") ? robot.text("version") : "1.0";
        Matcher known = VERSION.matcher(version);
        if (!known.matches()) {
            throw robot.error("'version' of <robot> is that of URDF, and must be 1.0, 1.1 or 1.2 as in ROS, not "
                    + Source.quote(version));
        }
        return Integer.parseInt(known.group(1));
    }

    /** Tells whether ROS accepts an {@code <inertial>}, {@code <visual>} or {@code <collision>}, and warns if not. */
    public static boolean accepts(Tag part, Warnings warnings) {
        try {
            checkOrigin(part, warnings);
            if (part.name.equals("inertial")) {
                numbers(part.child("mass"), "value", 1);
                for (String key : List.of("ixx", "ixy", "ixz", "iyy", "iyz", "izz")) {
                    numbers(part.child("inertia"), key, 1);
                }
            } else {
                checkShape(part.child("geometry"));
            }
            Tag material = part.first("material");
            if (material != null && part.name.equals("visual")) {
                material.text("name");
            }
            return true;
        } catch (MeshFormatException e) {
            warnings.add(
                    Gravity.SYNTAX, "ROS rejects the <" + part.name + "> on line " + part.line + ": " + part.cause(e));
            return false;
        }
    }

    private static void checkOrigin(Tag part, Warnings warnings) throws MeshFormatException {
        Tag origin = part.first("origin");
        if (origin == null) {
            return;
        }
        for (String attribute : List.of("xyz", "rpy")) {
            if (origin.has(attribute)) {
                numbers(origin, attribute, 3);
            }
        }
        if (origin.isQuaternion()) {
            numbers(origin, "quat_xyzw", 4);
        } else if (origin.has("quat_xyzw")) {
            warnings.add(
                    Gravity.SYNTAX,
                    "as in ROS, 'quat_xyzw' on line " + origin.line
                            + " is ignored, since it needs <robot version=\"1.1\">");
        }
    }

    private static void checkShape(Tag geometry) throws MeshFormatException {
        if (geometry.children.isEmpty()) {
            throw geometry.error("<geometry> has no shape");
        }
        Tag shape = geometry.children.get(0);
        if (shape.name.equals("capsule") && shape.minorVersion < QUATERNIONS) {
            throw shape.error("<capsule> needs <robot version=\"1.1\">");
        }
        switch (shape.name) {
            case "box" -> sizes(shape, "size", 3);
            case "sphere" -> sizes(shape, "radius", 1);
            case "cylinder", "capsule" -> {
                sizes(shape, "radius", 1);
                sizes(shape, "length", 1);
            }
            case "mesh" -> {
                shape.text("filename");
                if (shape.has("scale")) {
                    numbers(shape, "scale", 3);
                }
            }
            default -> throw shape.error(Source.quote(shape.name) + " is not a shape of URDF");
        }
    }

    private static void sizes(Tag shape, String attribute, int count) throws MeshFormatException {
        if (Arrays.stream(numbers(shape, attribute, count)).anyMatch(size -> size <= 0)
                && shape.minorVersion >= POSITIVE_SIZES) {
            throw shape.error("in URDF 1.2, '" + attribute + "' of <" + shape.name + "> must be positive");
        }
    }

    /** ROS cuts a vector at spaces only. */
    private static double[] numbers(Tag tag, String attribute, int count) throws MeshFormatException {
        double[] numbers = tag.numbers(attribute, count);
        String value = tag.text(attribute);
        for (String word : count == 1 ? new String[] {value} : value.split(" +", -1)) {
            if (!word.isEmpty() && !NUMBER.matcher(word).matches()) {
                throw tag.error("'" + attribute + "' of <" + tag.name + "> has " + Source.quote(word)
                        + ", which is not a plain number; look for a blank, a tab or a line break after it");
            }
        }
        return numbers;
    }
}
