package org.bladesmith.io.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.file.WholeFile;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.urdf.InertialElement;
import org.bladesmith.io.urdf.MeshLocator;
import org.bladesmith.io.urdf.Tag;
import org.bladesmith.io.urdf.UrdfFile;

/** A URDF model whose links have been measured and checked by a {@link RobotReader}. Immutable. */
public final class Robot {
    private final UrdfFile file;
    private final MeshLocator locator;
    private final Set<Path> inputs;
    private final Map<Tag, Link> links;
    private final List<String> warnings;
    private final List<String> digest;

    Robot(UrdfFile file, MeshLocator locator, Map<Tag, Link> links, List<String> warnings, List<String> digest) {
        this.file = file;
        this.locator = locator;
        this.inputs = locator.inputs();
        this.links = links;
        this.warnings = List.copyOf(warnings);
        this.digest = List.copyOf(digest);
    }

    /** Returns the links that have shapes to measure, a fault or a correction, in the file's order. */
    public List<Link> links() {
        return List.copyOf(links.values());
    }

    /** Returns a sentence for each thing worth knowing about the model as a whole, or about the other links. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the warnings for people: those about the model, and then one for each link that has any but no error, the
     * gravest first.
     */
    public List<String> digest() {
        return digest;
    }

    /** Returns the meshes whose relative paths would lead nowhere in a model written to this file. */
    public List<Path> meshesLostFrom(Path out) {
        return locator.lostFrom(out);
    }

    /**
     * Writes the model with a new {@code <inertial>} in each link that has a {@linkplain Link#correction correction},
     * and every other byte as it was read. The file appears whole or not at all, and may be the one that was read.
     *
     * @throws java.nio.file.FileSystemException if the file is another of the robot's inputs, such as a mesh
     */
    public void write(Path out) throws IOException {
        for (Path input : inputs) {
            WholeFile.requireNotInput(out, input);
            for (Path buffer : Files.exists(out) ? buffers(input) : List.<Path>of()) {
                WholeFile.requireNotInput(out, buffer);
            }
        }
        Map<Tag, InertialElement> inertials = new HashMap<>();
        links.forEach((tag, link) -> link.correction().ifPresent(fix -> inertials.put(tag, fix.inertial().element)));
        WholeFile.write(out, stream -> file.write(inertials, stream));
    }

    /** Only glTF has files of its own. The mesh is read here, since measuring may not have needed it. */
    private static List<Path> buffers(Path mesh) {
        Format format = Format.ofName(mesh.toString());
        try {
            return format == Format.GLTF || format == Format.GLB
                    ? MeshFiles.read(mesh).files()
                    : List.of();
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public String toString() {
        return "robot with " + links.size() + " links";
    }
}
