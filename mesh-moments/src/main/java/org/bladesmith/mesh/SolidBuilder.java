package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.mesh.Finding.Kind;
import org.bladesmith.mesh.mend.FacetKernels;
import org.bladesmith.mesh.mend.Facets;
import org.bladesmith.mesh.mend.Hole;
import org.bladesmith.mesh.mend.Mender;
import org.bladesmith.mesh.mend.Nesting;
import org.bladesmith.mesh.mend.Shell;

/** Measures the shells of a mended mesh, each about its own apex, and puts them together as a {@link Solid}. */
final class SolidBuilder {
    /** A shell that encloses more than rounding. */
    private record Part(Shell shell, Nesting.Node node, Distribution inside, double rounding) {}

    private final Complex input;
    private final int d;
    private final FacetKernels facetKernels;
    private final Mender mender;
    private final List<Part> parts = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The complex of the shell measured last. Where there is one shell, it is the whole boundary. */
    private Complex measured;

    private double surface;

    SolidBuilder(Complex input) {
        this.input = input;
        this.measured = input;
        this.d = input.dimension();
        this.facetKernels = Kernels.facets(d);
        this.mender = new Mender(d, input.coordinates, input.indices, facetKernels);
    }

    static InvalidMeshException noVolume(Complex input) {
        return new InvalidMeshException(new Finding(Kind.NO_VOLUME, input.boxCenter(), 0, new int[0]));
    }

    Solid build(boolean limitGaps) {
        Facets facets = mender.facets();
        int twisted = mender.twistedFacet();
        if (twisted >= 0) {
            throw new InvalidMeshException(
                    new Finding(Kind.NOT_ORIENTABLE, facets.center(twisted), 0, new int[] {twisted}));
        }
        for (Shell shell : mender.shells()) {
            measure(shell);
        }
        double gaps = reportHoles(limitGaps);
        turnShells();
        List<Moments> bodies = bodies();
        if (mender.duplicates().length > 0) {
            findings.add(new Finding(
                    Kind.DUPLICATE_FACETS, mender.duplicatePlace(), mender.duplicateMagnitude(), mender.duplicates()));
        }
        if (findings.size() > 1) {
            findings.sort(Comparator.comparing(Finding::kind).thenComparingDouble(finding -> -finding.magnitude()));
        }
        Complex boundary = mender.shells().size() == 1 ? measured : wrap(facets);
        return new Solid(boundary, boundary.cellCount() - input.cellCount(), surface + gaps, bodies, findings);
    }

    private void measure(Shell shell) {
        measured = wrap(shell.facets());
        Distribution inside = Integrals.inside(measured, null);
        double own = Summation.sum(facetKernels.magnitude(), inside.apex, given(shell), 1, null)[0];
        surface += own;
        double rounding = rounding(measured, own + shell.gap());
        if (Math.abs(new Moments(d, inside).magnitude()) > rounding && holds(measured, inside.center())) {
            Nesting.Node node = new Nesting.Node(shell, inside.weight(), own, measured.min, measured.max);
            parts.add(new Part(shell, node, inside, rounding));
        }
        int[] flipped = shell.flipped();
        if (flipped.length > 0) {
            Facets all = mender.facets();
            findings.add(new Finding(Kind.FLIPPED_FACETS, all.center(flipped[0]), all.magnitude(flipped), flipped));
        }
    }

    /** A centre outside the box is that of parts which face opposite ways and cancel, as in a figure of eight. */
    private boolean holds(Complex shell, double[] center) {
        for (int axis = 0; axis < d; axis++) {
            if (center[axis] < shell.min[axis] || center[axis] > shell.max[axis]) {
                return false;
            }
        }
        return true;
    }

    private Complex given(Shell shell) {
        return shell.givenCount() == measured.cellCount()
                ? measured
                : Complex.wrap(d, d - 1, measured.coordinates, Arrays.copyOf(measured.indices, shell.givenCount() * d));
    }

    /**
     * Returns the volume that a flat shell could seem to enclose, from rounding in the sums and in the coordinates. The
     * latter is capped, so that a compact body is still one where it is only a few ulps across.
     */
    private double rounding(Complex shell, double magnitude) {
        double extent = 0;
        double reach = 0;
        double box = 1;
        for (int axis = 0; axis < d; axis++) {
            extent = Math.max(extent, shell.max[axis] - shell.min[axis]);
            reach = Math.max(reach, Math.max(shell.max[axis], -shell.min[axis]));
            box *= shell.max[axis] - shell.min[axis];
        }
        return Distribution.ROUNDING * (magnitude * extent + box)
                + magnitude * Math.min(Math.ulp(reach), 1e-3 * extent);
    }

    /** Returns the total gap. */
    private double reportHoles(boolean limitGaps) {
        double gaps = 0;
        Hole largest = null;
        for (Hole hole : mender.holes()) {
            findings.add(new Finding(hole));
            gaps += hole.gap();
            largest = largest == null || hole.gap() > largest.gap() ? hole : largest;
        }
        if (limitGaps && largest != null && Nesting.isTooOpen(gaps, surface)) {
            throw new InvalidMeshException(new Finding(Kind.TOO_OPEN, largest.place(), gaps, largest.facets()));
        }
        return gaps;
    }

    private void turnShells() {
        List<Nesting.Node> nodes = new ArrayList<>(parts.size());
        for (Part part : parts) {
            nodes.add(part.node);
        }
        Nesting.resolve(nodes);
        for (Part part : parts) {
            if (part.node.isTurned()) {
                part.shell.turn();
            }
            if (part.node.isInsideOut()) {
                findings.add(
                        new Finding(Kind.INSIDE_OUT, part.inside.center(), -part.inside.weight(), part.shell.given()));
            }
        }
    }

    private List<Moments> bodies() {
        Map<Nesting.Node, List<Moments>> shellsOfBody = new HashMap<>();
        for (Part part : parts) {
            List<Moments> shells = shellsOfBody.get(part.node.body());
            if (shells == null) {
                shells = new ArrayList<>();
                shellsOfBody.put(part.node.body(), shells);
            }
            shells.add(new Moments(d, part.node.isTurned() ? part.inside.times(-1) : part.inside));
        }
        List<Moments> bodies = new ArrayList<>();
        for (Part part : parts) {
            List<Moments> shells = shellsOfBody.get(part.node);
            if (shells != null) {
                Moments body = Solid.sum(shells);
                if (body.magnitude() > part.rounding) {
                    bodies.add(body);
                }
            }
        }
        if (bodies.isEmpty()) {
            throw noVolume(input);
        }
        return bodies;
    }

    private Complex wrap(Facets facets) {
        return Complex.wrap(d, d - 1, facets.coordinates(), facets.indices());
    }
}
