package org.bladesmith.io.robot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.bladesmith.io.urdf.Warnings;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.PrincipalFrame;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One link of a {@link Robot}: what its shapes measure, beside what its file states. All values are in SI, and in the
 * link's own frame. Immutable.
 */
public final class Link {
    private final String name;

    /** At density 1, so that its mass is the volume. */
    private final @Nullable Moments shape;

    private final @Nullable Inertial measured;
    private final @Nullable Inertial stated;
    private final @Nullable Correction correction;
    private final Set<Fault> faults;
    private final List<String> warnings;
    private final List<Finding> findings;
    private final double uncertainty;
    private final @Nullable String error;

    Link(
            String name,
            @Nullable Moments shape,
            @Nullable Inertial measured,
            @Nullable Inertial stated,
            @Nullable Correction correction,
            Set<Fault> faults,
            Warnings warnings,
            double uncertainty,
            @Nullable String error) {
        this.name = name;
        this.shape = shape;
        this.measured = measured;
        this.correction = correction;
        this.stated = stated;
        this.faults = Collections.unmodifiableSet(faults);
        this.warnings = warnings.sentences();
        this.findings = warnings.findings();
        this.uncertainty = uncertainty;
        this.error = error;
    }

    /** Returns the link's name. */
    public String name() {
        return name;
    }

    /** Returns the volume of the union of its shapes; nothing if it has none, or after an {@link #error}. */
    public OptionalDouble volume() {
        return shape == null ? OptionalDouble.empty() : OptionalDouble.of(shape.mass());
    }

    /** Returns by what share of itself that volume could be off. No link is corrected from shapes with over a tenth. */
    public double uncertainty() {
        return uncertainty;
    }

    /** Returns what was found in its meshes, each in the mesh's own frame. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the centre of that volume, which is known even where the mass is not; nothing after an {@link #error}. */
    public Optional<double[]> centroid() {
        return Optional.ofNullable(shape).map(Moments::centerOfMass);
    }

    /**
     * Returns the inertial of its shapes, filled evenly with the stated mass or at the density that was asked for.
     * There is none after an {@link #error}, or with neither a positive mass nor a density.
     */
    public Optional<Inertial> measured() {
        return Optional.ofNullable(measured);
    }

    /** Returns what the link's {@code <inertial>} says, if it has one whose numbers can be read. */
    public Optional<Inertial> stated() {
        return Optional.ofNullable(stated);
    }

    /** Returns what {@link Robot#write} puts in place of the link's {@code <inertial>}; nothing if it is left as it is. */
    public Optional<Correction> correction() {
        return Optional.ofNullable(correction);
    }

    /** Returns what is wrong with what the link states. After an {@link #error}, only what needs no shape. */
    public Set<Fault> faults() {
        return faults;
    }

    /**
     * Returns the stated moment of inertia over the measured one, about the axis where they differ by the largest
     * factor. It is 1 where they agree, and not positive where a stated moment is not. Nothing, if either is missing.
     */
    public OptionalDouble inertiaRatio() {
        if (stated == null || measured == null) {
            return OptionalDouble.empty();
        }
        // Along these axes the measured tensor is the identity, so the stated one's eigenvalues are the extreme ratios.
        PrincipalFrame frame = measured.principalFrame();
        double[][] axes = frame.axes();
        double[] moments = frame.moments();
        double[][] tensor = stated.inertia();
        double[][] relative = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                for (int row = 0; row < 3; row++) {
                    relative[i][j] += axes[i][row]
                            * Vectors.dot(tensor[row], axes[j])
                            / Math.sqrt(moments[i])
                            / Math.sqrt(moments[j]);
                }
            }
        }
        if (!Arrays.stream(relative).allMatch(Vectors::isFinite)) {
            return OptionalDouble.empty();
        }
        double[] ratios = PrincipalFrame.of(relative).moments();
        if (faults.contains(Fault.NOT_POSITIVE)) {
            return OptionalDouble.of(Math.min(ratios[0], 0));
        }
        return OptionalDouble.of(ratios[0] > 0 && ratios[0] * ratios[2] >= 1 ? ratios[2] : ratios[0]);
    }

    /** Returns a sentence for each thing that was mended, left out or not known, the gravest first. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns why the link could not be measured, such as a missing mesh, in one line that names the file and place. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public String toString() {
        return name + ": " + (error != null ? error : faults.isEmpty() ? "no faults" : faults);
    }
}
