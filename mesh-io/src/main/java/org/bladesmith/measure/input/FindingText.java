package org.bladesmith.measure.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bladesmith.measure.output.Units;
import org.bladesmith.measure.output.Warning;
import org.bladesmith.mesh.Finding;

/** Turns what was found in a mesh into a few sentences, however much there was. */
public final class FindingText {
    private static final int MOST_OF_A_KIND = 5;

    private FindingText() {}

    /** Returns the largest few of each kind, and a count of the rest. */
    static List<Warning> warnings(List<Finding> findings, Units units) {
        List<Warning> warnings = new ArrayList<>();
        for (Finding.Kind kind : Finding.Kind.values()) {
            List<Finding> alike = ofKind(findings, kind);
            int shown = alike.size() > MOST_OF_A_KIND + 1 ? MOST_OF_A_KIND : alike.size();
            if (shown < alike.size()) {
                alike.sort(Comparator.comparingDouble(Finding::magnitude).reversed());
            }
            for (Finding finding : alike.subList(0, shown)) {
                warnings.add(new Warning(finding.message() + unitNote(units), List.of(finding)));
            }
            if (shown < alike.size()) {
                List<Finding> rest = alike.subList(shown, alike.size());
                warnings.add(
                        new Warning(rest.size() + " more " + mended(kind) + ", none larger than those above", rest));
            }
        }
        return warnings;
    }

    public static List<Finding> ofKind(List<Finding> findings, Finding.Kind kind) {
        List<Finding> alike = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding.kind() == kind) {
                alike.add(finding);
            }
        }
        return alike;
    }

    /** Places stay in the file's numbers, where a mesh editor shows them, so beside SI results they need a label. */
    static String unitNote(Units units) {
        return units.converts() ? " (lengths in " + units.ownSymbol() + ")" : "";
    }

    static boolean canBeMended(Finding finding) {
        return switch (finding.kind()) {
            case TOO_OPEN, NO_VOLUME, NOT_ORIENTABLE, TOO_MANY_CROSSINGS -> false;
            default -> true;
        };
    }

    private static String mended(Finding.Kind kind) {
        return switch (kind) {
            case HOLE -> "holes were capped";
            case FLIPPED_FACETS -> "groups of flipped facets were turned";
            case INSIDE_OUT -> "bodies that were inside out were turned";
            case DUPLICATE_FACETS -> "groups of repeated facets were left out";
            case SHEET -> "sheets were left out";
            case TWO_SIDED -> "two-sided shells were read as bodies";
            case OVERLAP -> "overlaps were found";
            case NESTED_SHELL -> "outward shells lie wholly inside material";
            case CROSSED_RING -> "rings cross themselves";
            default -> "faults of that kind were found";
        };
    }
}
