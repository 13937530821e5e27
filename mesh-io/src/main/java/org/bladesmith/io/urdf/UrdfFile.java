package org.bladesmith.io.urdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Limits;

/** A URDF file: its links, and its bytes, which can be written again with other {@code <inertial>} elements. */
public final class UrdfFile {
    private static final int MOST_BYTES = 64 << 20;

    private final UrdfText text;
    private final List<Tag> links;
    private final Optional<String> warning;

    /** Parses a file's bytes. */
    public UrdfFile(String name, byte[] bytes) throws MeshFormatException {
        text = new UrdfText(name, bytes);
        Tag robot = new TagScanner(text).scan();
        links = robot.all("link");
        warning = Xacro.check(robot);
    }

    /** Reads a file. */
    public static UrdfFile read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new MeshFormatException(file + ": this is a folder, not a URDF file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new MeshFormatException(file + ": " + Limits.describe("bytes in a URDF file", MOST_BYTES));
            }
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xacro")) {
                throw new MeshFormatException(file + ": " + Xacro.ADVICE);
            }
            return new UrdfFile(file.toString(), bytes);
        }
    }

    /** Returns a sentence about what was passed over, if that could matter. */
    public Optional<String> warning() {
        return warning;
    }

    /** Returns the {@code <mesh>} elements of all collision and visual shapes. */
    List<Tag> meshes() {
        return links.stream()
                .flatMap(link -> Stream.concat(link.all("collision").stream(), link.all("visual").stream()))
                .flatMap(part -> part.all("geometry").stream())
                .flatMap(geometry -> geometry.all("mesh").stream())
                .toList();
    }

    /** Returns the links in the file's order. */
    public List<Tag> links() {
        return links;
    }

    /**
     * Writes the file with these elements in these links. A link that had none gets it straight after its start tag, so
     * that not even a blank is added outside it.
     */
    public void write(Map<Tag, InertialElement> inertials, OutputStream out) throws IOException {
        int copied = 0;
        for (Tag link : links) {
            InertialElement inertial = inertials.get(link);
            if (inertial != null) {
                Tag old = link.first("inertial");
                text.copy(copied, old == null ? link.contentFrom : old.from, out);
                out.write(text.encode(laidOut(inertial, link)));
                copied = old == null ? link.contentFrom : old.to;
            }
        }
        text.copyRest(copied, out);
    }

    /** Follows the link's line breaks and indentation, and stays on one line if the link does. */
    private String laidOut(InertialElement inertial, Tag link) {
        String outer = text.lineStart(link.from);
        String own = link.children.stream()
                .map(child -> text.lineStart(child.from))
                .filter(start -> !start.isEmpty())
                .findFirst()
                .orElse("");
        String step = !outer.isEmpty() && own.startsWith(outer) ? own.substring(outer.length()) : "  ";
        return inertial.toXml(own, own.isEmpty() ? "" : step);
    }
}
