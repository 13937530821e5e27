package org.bladesmith.io.robot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.urdf.InertialElement;
import org.bladesmith.io.urdf.Tag;
import org.bladesmith.io.urdf.UrdfFile;
import org.bladesmith.io.write.WholeFile;

/** A URDF model whose links have been measured and checked by a {@link RobotReader}. Immutable. */
public final class Robot {
    private final UrdfFile file;
    private final Map<Tag, Link> links;
    private final List<String> warnings;

    Robot(UrdfFile file, Map<Tag, Link> links, List<String> warnings) {
        this.file = file;
        this.links = links;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the links that have shapes, in the file's order. */
    public List<Link> links() {
        return List.copyOf(links.values());
    }

    /** Returns a sentence for each thing worth knowing about the other links, such as an impossible inertia. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the model with a new {@code <inertial>} in each link that has a {@linkplain Link#measured measured} one,
     * and every other byte as it was read. The file appears whole or not at all, and may be the one that was read.
     */
    public void write(Path out) throws IOException {
        Map<Tag, InertialElement> inertials = new HashMap<>();
        links.forEach((tag, link) -> link.measured().ifPresent(measured -> inertials.put(tag, measured.element)));
        WholeFile.write(out, stream -> file.write(inertials, stream));
    }

    @Override
    public String toString() {
        return "robot with " + links.size() + " links that have shapes";
    }
}
