package org.bladesmith.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
        List<Finding> findings = with(List.of(), mender.flaws());
        if (limitGaps && Mender.isTooOpen(mender.gap(), mender.surface())) {
            Finding largest = findings.get(0);
            throw new InvalidMeshException(new Finding(Kind.TOO_OPEN, largest.place(), mender.gap(), largest.cells()));
        }
        return findings;
    }

    /** Returns findings together with those of more flaws, in the same order. */
    static List<Finding> with(List<Finding> findings, List<Flaw> flaws) {
        return flaws.isEmpty()
                ? findings
                : Stream.concat(findings.stream(), flaws.stream().map(Findings::finding))
                        .sorted(Comparator.comparing(Finding::kind)
                                .thenComparingDouble(finding -> -finding.magnitude()))
                        .toList();
    }

    /** Tells whether a finding is of a repair, and not just of how sound shells lie in each other. */
    static boolean isRepair(Finding finding) {
        Kind kind = finding.kind();
        return kind != Kind.OVERLAP && kind != Kind.NESTED_SHELL && kind != Kind.NEGATIVE_REGION;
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
            case OVERLAP, EVEN_OVERLAP -> new Finding(Kind.OVERLAP, flaw);
            case NESTED -> new Finding(Kind.NESTED_SHELL, flaw);
            case BACKWARD -> new Finding(Kind.NEGATIVE_REGION, flaw);
            case LOBES -> new Finding(Kind.CROSSED_RING, flaw);
            case TWIST ->
                throw new InvalidMeshException(new Finding(Kind.NOT_ORIENTABLE, flaw.place(), 0, flaw.facets()));
        };
    }
}
