package org.bladesmith.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bladesmith.mesh.Finding.Kind;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.mend.Flaw;
import org.bladesmith.mesh.solid.mend.Mender;
import org.jspecify.annotations.Nullable;

/** Reports what mending found, and refuses a mesh that bounds no solid. */
final class Findings {
    private Findings() {}

    /** Returns what was mended, by kind and the largest first, or refuses the mesh with that list. */
    static List<Finding> of(Mender mender, boolean limitGaps) {
        if (mender.flaws().isEmpty()) {
            return List.of();
        }
        List<Finding> findings = with(List.of(), mender.flaws());
        Finding twist = first(findings, finding -> finding.kind() == Kind.NOT_ORIENTABLE);
        if (twist != null) {
            throw new InvalidMeshException(twist);
        }
        boolean tooOpen = limitGaps && Mender.isTooOpen(mender.estimatedGap(), mender.surface());
        Finding sheet = first(findings, finding -> finding.kind() == Kind.SHEET);
        if (sheet != null && mender.shells().isEmpty() && mender.cancelled().isEmpty()) {
            Finding cause = new Finding(
                    tooOpen ? Kind.TOO_OPEN : Kind.NO_VOLUME,
                    sheet.place(),
                    tooOpen ? mender.estimatedGap() : 0,
                    sheet.cells());
            String message = "the mesh encloses no " + Moments.quantity(mender.boundary().d) + ": it has only "
                    + (tooOpen ? "open " : "") + "sheets, the largest at " + sheet.where();
            throw new InvalidMeshException(cause, message, findings);
        }
        Finding largest = first(findings, Finding::isEstimate);
        if (tooOpen && largest != null) {
            Finding cause = new Finding(Kind.TOO_OPEN, largest.place(), mender.estimatedGap(), largest.cells());
            throw new InvalidMeshException(cause, cause.fault(), findings);
        }
        return findings;
    }

    private static @Nullable Finding first(List<Finding> findings, Predicate<Finding> test) {
        return findings.stream().filter(test).findFirst().orElse(null);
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

    static InvalidMeshException tooManyCrossings(Cells facets) {
        double limit = (double) Budget.limit(facets.count);
        return new InvalidMeshException(new Finding(Kind.TOO_MANY_CROSSINGS, facets.boxCenter(), limit, new int[0]));
    }

    static InvalidMeshException noVolume(Cells input, List<Finding> findings) {
        Finding cause = new Finding(Kind.NO_VOLUME, input.boxCenter(), 0, new int[0]);
        return new InvalidMeshException(cause, cause.fault(), findings);
    }

    private static Finding finding(Flaw flaw) {
        return switch (flaw.cause()) {
            case CRACK, HOLE, FOLDED_HOLE, BENT_HOLE -> new Finding(Kind.HOLE, flaw);
            case FLIPPED -> new Finding(Kind.FLIPPED_FACETS, flaw);
            case INSIDE_OUT -> new Finding(Kind.INSIDE_OUT, flaw);
            case REPEATED, REPEATED_BODY -> new Finding(Kind.DUPLICATE_FACETS, flaw);
            case TWO_SIDED -> new Finding(Kind.TWO_SIDED, flaw);
            case SHEET -> new Finding(Kind.SHEET, flaw);
            case OVERLAP, EVEN_OVERLAP -> new Finding(Kind.OVERLAP, flaw);
            case NESTED -> new Finding(Kind.NESTED_SHELL, flaw);
            case BACKWARD -> new Finding(Kind.NEGATIVE_REGION, flaw);
            case LOBES -> new Finding(Kind.CROSSED_RING, flaw);
            case TWIST -> new Finding(Kind.NOT_ORIENTABLE, flaw.place(), 0, flaw.facets());
        };
    }
}
