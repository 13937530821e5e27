package org.bladesmith.io.robot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.bladesmith.io.Model;
import org.bladesmith.io.urdf.MeshLocator;
import org.bladesmith.io.urdf.ShapeReader;
import org.bladesmith.io.urdf.UrdfFile;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Overlaps;

/**
 * Reads a URDF file and measures its links. Immutable: each option returns a new reader.
 *
 * <pre>{@code
 * Robot robot = new RobotReader().withDensity(2700).read(Path.of("arm.urdf"));
 * }</pre>
 */
public final class RobotReader {
    /** Decides how a mesh file's coordinates are meant, before its unit and the {@code <mesh>} element's scale apply. */
    public interface Placing {
        /**
         * Returns the file's cells in their place. It may add warnings to the link, and fails the link by throwing
         * {@link IllegalArgumentException}.
         */
        Complex place(Model model, Consumer<String> warnings);
    }

    private final String parts;
    private final double density;
    private final Map<String, Path> packages;
    private final Placing placing;
    private final Overlaps overlaps;

    /** Makes a reader that fills each link's {@code <collision>} shapes with the mass that the link states. */
    public RobotReader() {
        this("collision", Double.NaN, Map.of(), RobotReader::asItIs, Overlaps.UNION);
    }

    private RobotReader(String parts, double density, Map<String, Path> packages, Placing placing, Overlaps overlaps) {
        this.parts = parts;
        this.density = density;
        this.packages = packages;
        this.placing = placing;
        this.overlaps = overlaps;
    }

    private static Complex asItIs(Model model, Consumer<String> warnings) {
        if (model.isYUp()) {
            warnings.accept("in glTF y is up, but in simulators z is; the mesh was not turned");
        }
        return model.complex();
    }

    /** Returns a reader that measures the {@code <visual>} shapes instead. */
    public RobotReader fromVisual() {
        return new RobotReader("visual", density, packages, placing, overlaps);
    }

    /** Returns a reader that gives every link this positive density, in kg/m³, whatever mass the link states. */
    public RobotReader withDensity(double newDensity) {
        if (!(newDensity > 0 && Double.isFinite(newDensity))) {
            throw new IllegalArgumentException("the density is " + newDensity + ", but must be positive and finite");
        }
        return new RobotReader(parts, newDensity, packages, placing, overlaps);
    }

    /**
     * Returns a reader that finds {@code package://name/} in this folder. A package that is not named is looked for in
     * the folders above the robot's file.
     */
    public RobotReader withPackage(String name, Path folder) {
        Map<String, Path> more = new HashMap<>(packages);
        more.put(name, folder);
        return new RobotReader(parts, density, Map.copyOf(more), placing, overlaps);
    }

    /** Returns a reader that passes every mesh file through this step, for example to turn glTF upright. */
    public RobotReader withPlacing(Placing newPlacing) {
        return new RobotReader(parts, density, packages, newPlacing, overlaps);
    }

    /** Returns a reader that counts overlaps otherwise than once, within a mesh and between a link's shapes alike. */
    public RobotReader withOverlaps(Overlaps newOverlaps) {
        return new RobotReader(parts, density, packages, placing, newOverlaps);
    }

    /**
     * Reads and measures a robot, on the calling thread. A link that cannot be measured has an {@link Link#error}, and
     * the others are still done. No URL is opened, and no entity is resolved.
     *
     * @throws org.bladesmith.io.MeshFormatException naming the line and the cause, if the file is not URDF or is still xacro
     * @throws IOException if the file cannot be opened
     */
    public Robot read(Path file) throws IOException {
        ShapeReader shapes = new ShapeReader(new MeshLocator(file, packages), placing::place, overlaps);
        return new Survey(shapes, overlaps, parts, density).of(UrdfFile.read(file));
    }
}
