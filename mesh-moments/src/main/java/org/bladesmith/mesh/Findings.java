package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bladesmith.mesh.Finding.Kind;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.mend.Flaw;
import org.bladesmith.mesh.mend.Hole;
import org.bladesmith.mesh.mend.Mender;

/** Reports what mending found, and refuses a mesh that bounds no solid. */
final class Findings {
    private Findings() {}

    /** Returns what was mended, by kind and the largest first. */
    static List<Finding> of(Mender mender, boolean limitGaps) {
        Flaw twist = mender.twist();
        if (twist != null) {
            throw new InvalidMeshException(new Finding(Kind.NOT_ORIENTABLE, twist.place(), 0, twist.facets()));
        }
        if (limitGaps && Mender.isTooOpen(mender.gap(), mender.surface())) {
            Hole largest = Collections.max(mender.holes(), Comparator.comparingDouble(Hole::gap));
            throw new InvalidMeshException(new Finding(Kind.TOO_OPEN, largest.place(), mender.gap(), largest.facets()));
        }
        List<Finding> findings = new ArrayList<>();
        for (Hole hole : mender.holes()) {
            findings.add(new Finding(hole));
        }
        add(findings, Kind.FLIPPED_FACETS, mender.flipped());
        add(findings, Kind.INSIDE_OUT, mender.insideOut());
        add(findings, Kind.DUPLICATE_FACETS, mender.duplicates());
        if (findings.size() > 1) {
            findings.sort(Comparator.comparing(Finding::kind).thenComparingDouble(finding -> -finding.magnitude()));
        }
        return findings;
    }

    static InvalidMeshException noVolume(Cells input) {
        return new InvalidMeshException(new Finding(Kind.NO_VOLUME, input.boxCenter(), 0, new int[0]));
    }

    private static void add(List<Finding> findings, Kind kind, List<Flaw> flaws) {
        for (Flaw flaw : flaws) {
            findings.add(new Finding(kind, flaw.place(), flaw.magnitude(), flaw.facets()));
        }
    }
}
