package org.bladesmith.floating;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.cut.Vessel;
import org.bladesmith.mesh.tools.Vectors;

/** A hull with its load: the volume that it must displace, and the point where its weight acts. Immutable. */
final class Loading {
    /** A cut finds its level to this share of the volume, and so its centre to this share of the hull's size. */
    private static final double ROUNDING = 0x1p-44;

    /** A gap under this share of the hull's surface is a crack in the model, not a way in for water. */
    static final double CRACK = 1e-6;

    /** What displaces the water: the hull as given, or that with its {@link Topsides}. */
    final Tank hull;

    private final Tank given;

    /** Up in the upright hull, at length 1. */
    final double[] upright;

    final double volume;
    final double[] center;

    /** Arms and energies, which are lengths, that differ by less than this are the same. */
    final double noise;

    private final List<Finding> mended;

    /** Takes what was mended in the user's mesh, which the hull may have been made from by closing its basins. */
    Loading(Tank given, double[] upright, double volume, double[] center, List<Finding> mended) {
        this.given = given;
        this.hull = Objects.requireNonNullElse(Topsides.raise(given, upright, volume), given);
        this.upright = upright;
        this.volume = volume;
        this.center = center;
        this.mended = mended;
        double size = 0;
        double farthest = 0;
        for (int axis = 0; axis < center.length; axis++) {
            double[] along = new double[center.length];
            along[axis] = 1;
            double low = Math.min(center[axis], hull.lowestLevel(along));
            double high = Math.max(center[axis], hull.highestLevel(along));
            size = Math.max(size, high - low);
            farthest = Math.max(farthest, Math.max(-low, high));
        }
        noise = ROUNDING * size + 4 * Math.ulp(farthest);
    }

    /** Tells whether the hull is meshed only up to its waterline. */
    boolean endsAtWaterline() {
        return !hull.equals(given);
    }

    /** Tells whether the hull is wholly under water, at every attitude, so that it has no waterplane. */
    boolean isSubmerged() {
        return volume >= hull.capacity() * (1 - Vessel.OVERFILL);
    }

    /** Returns the holes under the water, then all else that was mended. Cracks are the user's only if the mesh has some. */
    List<Finding> findings(Position at) {
        boolean cracked =
                mended.stream().anyMatch(finding -> finding.kind() == Finding.Kind.HOLE && !isOpening(finding));
        List<Finding> findings = new ArrayList<>(wet(at));
        findings.removeIf(finding -> cracked ? finding.kind() != Finding.Kind.HOLE : !isOpening(finding));
        mended.stream().filter(finding -> finding.kind() != Finding.Kind.HOLE).forEach(findings::add);
        return List.copyOf(findings);
    }

    /** Returns the holes under the water that would let it in. */
    List<Finding> wetOpenings(Position at) {
        return wet(at).stream().filter(this::isOpening).toList();
    }

    /** Returns how high the lowest point of all openings but some is above the water. */
    ToDoubleFunction<Position> freeboard(Set<Finding> except) {
        Complex boundary = hull.solid().boundary();
        int d = boundary.dimension();
        List<double[]> rims = hull.solid().findings().stream()
                .filter(finding -> isOpening(finding) && !except.contains(finding))
                .flatMapToInt(finding -> IntStream.of(finding.caps()))
                .flatMap(cap -> IntStream.range(0, d).map(corner -> boundary.index(cap, corner)))
                .distinct()
                .mapToObj(vertex -> IntStream.range(0, d)
                        .mapToDouble(axis -> boundary.coordinate(vertex, axis))
                        .toArray())
                .toList();
        return at -> rims.stream()
                .mapToDouble(point -> Vectors.dot(at.up, point) - at.displaced.level())
                .min()
                .orElse(0);
    }

    private List<Finding> wet(Position at) {
        if (!endsAtWaterline()) {
            return at.displaced.findings();
        }
        double depth = given.highestLevel(upright) - given.lowestLevel(upright);
        return given.atLevel(at.up, at.displaced.level() - 2 * Topsides.AWASH * depth)
                .findings();
    }

    private boolean isOpening(Finding finding) {
        return finding.kind() == Finding.Kind.HOLE
                && finding.magnitude() > CRACK * hull.solid().boundaryMagnitude();
    }
}
