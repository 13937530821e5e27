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

    /** Returns what was mended, by kind and the largest first, or refuses a mesh that has no inside with that list. */
    static List<Finding> of(Mender mender) {
        if (mender.flaws().isEmpty()) {
            return List.of();
        }
        List<Finding> findings = with(List.of(), mender.flaws(), 0);
        Finding twist = first(findings, finding -> finding.kind() == Kind.NOT_ORIENTABLE);
        if (twist != null) {
            throw new InvalidMeshException(twist);
        }
        Finding sheet = first(findings, finding -> finding.kind() == Kind.SHEET);
        if (sheet != null && mender.shells(true).isEmpty()) {
            boolean open = mender.hasOpenSheet();
            Finding cause = new Finding(
                    open ? Kind.TOO_OPEN : Kind.NO_VOLUME, sheet.place(), open ? sheet.magnitude() : 0, sheet.cells());
            String message = "the mesh encloses no " + Moments.quantity(mender.boundary().d) + ": it has only "
                    + (open ? "open " : "") + "sheets, the largest at " + sheet.where();
            throw new InvalidMeshException(cause, message, findings);
        }
        return findings;
    }

    /** Refuses a solid that is too uncertain, at its largest guess. */
    static InvalidMeshException tooOpen(Solid solid) {
        Finding largest = solid.findings().stream()
                .filter(finding -> finding.kind() == Kind.HOLE || finding.kind() == Kind.SHEET)
                .max(Comparator.comparing(Finding::isEstimate).thenComparingDouble(Finding::magnitude))
                .orElseGet(() -> solid.findings().get(0));
        Finding cause = new Finding(Kind.TOO_OPEN, largest.place(), largest.magnitude(), largest.cells());
        boolean open = largest.kind() == Kind.HOLE || largest.kind() == Kind.SHEET;
        String message = (open ? cause : largest).fault() + ", and the " + Moments.quantity(largest.place().length)
                + " could be off by " + Math.round(100 * solid.uncertainty()) + "%";
        return new InvalidMeshException(cause, message, solid.findings());
    }

    private static @Nullable Finding first(List<Finding> findings, Predicate<Finding> test) {
        return findings.stream().filter(test).findFirst().orElse(null);
    }

    /** Returns findings together with those of more flaws, in the same order. Guessed caps may cross, within their doubt. */
    static List<Finding> with(List<Finding> findings, List<Flaw> flaws, double doubt) {
        Stream<Finding> more = flaws.stream()
                .map(Findings::finding)
                .filter(finding -> doubt == 0 || isRepair(finding) || finding.magnitude() > doubt);
        return flaws.isEmpty()
                ? findings
                : Stream.concat(findings.stream(), more)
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
