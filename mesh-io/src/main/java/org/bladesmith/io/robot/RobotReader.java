package org.bladesmith.io.robot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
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
 *
 * <p>A file may have 64 MiB, 200,000 elements and 256 levels of nesting, and no DOCTYPE that declares entities. A link
 * may have 10,000 shapes, and ten million triangles in those that overlap; a sphere counts as 16,000. As in ROS, a
 * {@code <robot version>} other than 1.0, 1.1 or 1.2 is refused, and {@code quat_xyzw} counts only from 1.1 on.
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

    private final Choices choices;
    private final Map<String, Path> packages;
    private final Placing placing;

    /**
     * Makes a reader that fills each link's {@code <collision>} shapes with the mass that the link states. It corrects
     * only links with faults, each from its collision or its visual shapes, whichever have more volume.
     */
    public RobotReader() {
        this(
                new Choices(null, Double.NaN, Overlaps.UNION, false, Set.of()),
                Map.of(),
                (model, warnings) -> upright(model));
    }

    private RobotReader(Choices choices, Map<String, Path> packages, Placing placing) {
        this.choices = choices;
        this.packages = packages;
        this.placing = placing;
    }

    /** Returns a mesh file's cells as ROS places them: glTF is turned from y up to z up, and other formats are not. */
    public static Complex upright(Model model) {
        Complex cells = model.complex();
        if (!model.isYUp()) {
            return cells;
        }
        // Exchanging coordinates is exact, which a rotor would not be.
        double[] coordinates = cells.coordinates();
        for (int at = 0; at < coordinates.length; at += 3) {
            double y = coordinates[at + 1];
            coordinates[at + 1] = 0 - coordinates[at + 2];
            coordinates[at + 2] = y;
        }
        return Complex.wrap(3, cells.cellDimension(), coordinates, cells.indices())
                .withRounding(cells.rounding());
    }

    private RobotReader with(Choices newChoices) {
        return new RobotReader(newChoices, packages, placing);
    }

    /** Returns a reader that measures the {@code <visual>} shapes, and corrects links only from them. */
    public RobotReader fromVisual() {
        return with(new Choices("visual", choices.density(), choices.overlaps(), choices.all(), choices.links()));
    }

    /** Returns a reader that measures the {@code <collision>} shapes, and corrects links only from them. */
    public RobotReader fromCollision() {
        return with(new Choices("collision", choices.density(), choices.overlaps(), choices.all(), choices.links()));
    }

    /** Returns a reader that also corrects the links without a fault. */
    public RobotReader correctingAll() {
        return with(new Choices(choices.from(), choices.density(), choices.overlaps(), true, choices.links()));
    }

    /** Returns a reader that corrects this link too, even if it has no fault. */
    public RobotReader correcting(String link) {
        Set<String> more = new HashSet<>(choices.links());
        more.add(link);
        return with(
                new Choices(choices.from(), choices.density(), choices.overlaps(), choices.all(), Set.copyOf(more)));
    }

    /** Returns a reader that gives every link this positive density, in kg/m³, whatever mass the link states. It corrects all links, unless some are {@linkplain #correcting named}. */
    public RobotReader withDensity(double newDensity) {
        if (!(newDensity > 0 && Double.isFinite(newDensity))) {
            throw new IllegalArgumentException("the density is " + newDensity + ", but must be positive and finite");
        }
        return with(new Choices(choices.from(), newDensity, choices.overlaps(), choices.all(), choices.links()));
    }

    /**
     * Returns a reader that finds {@code package://name/} in this folder. A package that is not named is looked for in
     * the folders above the robot's file.
     */
    public RobotReader withPackage(String name, Path folder) {
        Map<String, Path> more = new HashMap<>(packages);
        more.put(name, folder);
        return new RobotReader(choices, Map.copyOf(more), placing);
    }

    /** Returns a reader that passes every mesh file through this step, in place of {@link #upright}. */
    public RobotReader withPlacing(Placing newPlacing) {
        return new RobotReader(choices, packages, newPlacing);
    }

    /** Returns a reader that counts overlaps otherwise than once, within a mesh and between a link's shapes alike. */
    public RobotReader withOverlaps(Overlaps newOverlaps) {
        return with(new Choices(choices.from(), choices.density(), newOverlaps, choices.all(), choices.links()));
    }

    /**
     * Reads and measures a robot, on the calling thread. A link that cannot be measured has an {@link Link#error}, and
     * the others are still done. No URL is opened, and no entity is resolved.
     *
     * @throws org.bladesmith.io.MeshFormatException naming the line and the cause, if the file is not URDF or is still xacro
     * @throws IOException if the file cannot be opened
     * @throws IllegalArgumentException if the robot lacks a link that is to be {@linkplain #correcting corrected}
     */
    public Robot read(Path file) throws IOException {
        UrdfFile urdf = UrdfFile.read(file);
        MeshLocator locator = new MeshLocator(file, urdf, packages);
        return Survey.of(urdf, locator, new ShapeReader(locator, placing::place, choices.overlaps()), choices);
    }
}
