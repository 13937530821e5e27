package org.bladesmith.mesh;

import java.util.Comparator;
import java.util.List;
import org.bladesmith.mesh.Finding.Kind;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.mend.Flaw;
import org.bladesmith.mesh.mend.Mender;

/** Reports what mending found, and refuses a mesh that bounds no solid. */
final class Findings {
    private Findings() {}

    /** Returns what was mended, by kind and the largest first. */
    static List<Finding> of(Mender mender, boolean limitGaps) {
        if (mender.flaws().isEmpty()) {
            return List.of();
        }
        List<Finding> findings = mender.flaws().stream()
                .map(Findings::finding)
                .sorted(Comparator.comparing(Finding::kind).thenComparingDouble(finding -> -finding.magnitude()))
                .toList();
        if (limitGaps && Mender.isTooOpen(mender.gap(), mender.surface())) {
            Finding largest = findings.get(0);
            throw new InvalidMeshException(new Finding(Kind.TOO_OPEN, largest.place(), mender.gap(), largest.cells()));
        }
        return findings;
    }

    static InvalidMeshException noVolume(Cells input) {
        return new InvalidMeshException(new Finding(Kind.NO_VOLUME, input.boxCenter(), 0, new int[0]));
    }

    private static Finding finding(Flaw flaw) {
        return switch (flaw.cause()) {
            case HOLE, CRACK -> new Finding(Kind.HOLE, flaw);
            case FLIPPED -> new Finding(Kind.FLIPPED_FACETS, flaw);
            case INSIDE_OUT -> new Finding(Kind.INSIDE_OUT, flaw);
            case REPEATED -> new Finding(Kind.DUPLICATE_FACETS, flaw);
            case TWIST ->
                throw new InvalidMeshException(new Finding(Kind.NOT_ORIENTABLE, flaw.place(), 0, flaw.facets()));
        };
    }
}
