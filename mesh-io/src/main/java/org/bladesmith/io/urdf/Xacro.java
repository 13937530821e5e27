package org.bladesmith.io.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bladesmith.io.MeshFormatException;

/** Tells a file that xacro has yet to expand from one with a stray tag, which ROS passes over. */
final class Xacro {
    static final String ADVICE =
            "this is xacro, not plain URDF; run xacro on it first, as in: xacro robot.xacro > robot.urdf";

    private static final String PREFIX = "xacro:";
    private static final Set<String> PARTS = Set.of("inertial", "collision", "visual");

    private Xacro() {}

    /** Refuses a file whose links depend on xacro, and otherwise returns a warning if it has a stray tag. */
    static Optional<String> check(Tag robot) throws MeshFormatException {
        List<Tag> strays = new ArrayList<>();
        collect(robot, strays);
        Set<String> macros = strays.stream()
                .filter(tag -> tag.name.equals(PREFIX + "macro"))
                .map(macro -> PREFIX + macro.attributes.get("name"))
                .collect(Collectors.toSet());
        List<Tag> links = robot.all("link");
        for (Tag stray : strays) {
            boolean chooses = (stray.name.equals(PREFIX + "if") || stray.name.equals(PREFIX + "unless"))
                    && stray.children.stream().anyMatch(tag -> tag.name.equals("link") || PARTS.contains(tag.name));
            if (links.isEmpty() || chooses || macros.contains(stray.name)) {
                throw stray.error(ADVICE);
            }
        }
        for (Tag link : links) {
            refuseSubstitutions(link);
        }
        return strays.stream()
                .findFirst()
                .map(first -> "as in ROS, xacro tags are passed over, such as <" + first.name + "> on line "
                        + first.line + "; if they should add to the links, run xacro first");
    }

    private static void collect(Tag tag, List<Tag> strays) {
        for (Tag child : tag.children) {
            if (child.name.startsWith(PREFIX)) {
                strays.add(child);
            } else {
                collect(child, strays);
            }
        }
    }

    /** Plugins may have substitutions that a simulator resolves, so only the parts that are read are searched. */
    private static void refuseSubstitutions(Tag tag) throws MeshFormatException {
        if (tag.attributes.values().stream().anyMatch(value -> value.contains("${") || value.contains("$("))) {
            throw tag.error(ADVICE);
        }
        for (Tag child : tag.children) {
            if (tag.name.equals("link") ? PARTS.contains(child.name) : !child.name.equals("material")) {
                refuseSubstitutions(child);
            }
        }
    }
}
