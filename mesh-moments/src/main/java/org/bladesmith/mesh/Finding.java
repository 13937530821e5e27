package org.bladesmith.mesh;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.bladesmith.mesh.mend.Flaw;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Something wrong with a mesh: what it is, where, and how large. Immutable. */
public final class Finding implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int[] NONE = {};

    /** What was found. A release may add kinds. */
    public enum Kind {
        /** A connected set of unmatched ridges, which is capped. The magnitude is the gap's: near zero for a crack. */
        HOLE,
        /** Facets of one shell that face against its larger part, and are turned. The magnitude is theirs. */
        FLIPPED_FACETS,
        /** A body that faces inward, and is turned with its cavities. The magnitude is what its outer shell encloses. */
        INSIDE_OUT,
        /** Facets that repeat others and leave ridges unmatched, and are left out. The magnitude is theirs. */
        DUPLICATE_FACETS,
        /** Refused: the gaps total over a third of the surface. The magnitude is their total; the place, the largest's. */
        TOO_OPEN,
        /** Refused: the facets enclose nothing but rounding. The magnitude is zero. */
        NO_VOLUME,
        /** Refused: the surface has only one side, as a Möbius strip does. The magnitude is zero. */
        NOT_ORIENTABLE,
        /** Bodies overlap, or a shell passes through itself. The magnitude is what a sum would count too often. */
        OVERLAP,
        /** An outward shell wholly inside material, which adds nothing. The magnitude is what it encloses. */
        NESTED_SHELL,
        /** A region that the surface winds round backward, as where cavities overlap. It is empty; the magnitude is its. */
        NEGATIVE_REGION,
        /** A ring in 2D that crosses itself. The magnitude is that of the lobes that ran backward, and were turned. */
        CROSSED_RING,
        /** Refused: the facets cross too often for anything but {@link Overlaps#SUM}. The magnitude is the limit. */
        TOO_MANY_CROSSINGS
    }

    private final Kind kind;
    private final double[] place;
    private final double magnitude;
    private final int[] cells;
    private final int[] caps;
    private final boolean crack;
    private final boolean evenOdd;

    Finding(Kind kind, double[] place, double magnitude, int[] cells) {
        this(kind, place, magnitude, cells, NONE, null);
    }

    Finding(Kind kind, Flaw flaw) {
        this(kind, flaw.place(), flaw.magnitude(), flaw.facets(), flaw.caps(), flaw.cause());
    }

    /** Keeps the arrays themselves. */
    private Finding(Kind kind, double[] place, double magnitude, int[] cells, int[] caps, Flaw.@Nullable Cause cause) {
        this.kind = kind;
        this.place = place;
        this.magnitude = magnitude;
        this.cells = cells;
        this.caps = caps;
        this.crack = cause == Flaw.Cause.CRACK;
        this.evenOdd = cause == Flaw.Cause.EVEN_OVERLAP;
    }

    /** Returns what was found. */
    public Kind kind() {
        return kind;
    }

    /** Returns where to look: the centre of a hole, a body or the first of the facets, or a vertex on a crack. */
    public double[] place() {
        return place.clone();
    }

    /** Returns how large the fault is, as its {@link Kind} says. */
    public double magnitude() {
        return magnitude;
    }

    /** Returns the numbers of the input's cells that are involved, ascending. For a hole, those along its rim. */
    public int[] cells() {
        return cells.clone();
    }

    /** Returns the numbers, in {@link Solid#boundary()}, of the facets that cap a hole; none for other kinds. */
    int[] caps() {
        return caps.clone();
    }

    /** Returns a sentence that says what was found and what was done, in the unit of the mesh's coordinates. */
    public String message() {
        return fault()
                + switch (kind) {
                    case HOLE -> crack ? "; it was closed" : "; it was capped";
                    case FLIPPED_FACETS -> cells.length == 1 ? "; it was turned" : "; they were turned";
                    case INSIDE_OUT -> "; it was turned";
                    case DUPLICATE_FACETS -> cells.length == 1 ? "; it was left out" : "; they were left out";
                    case OVERLAP -> evenOdd ? "; even layers were left out" : "; it was counted once";
                    case NESTED_SHELL -> "; it adds nothing, but even-odd would read it as a cavity";
                    case NEGATIVE_REGION -> "; it was counted as empty";
                    case CROSSED_RING -> "; all its lobes were counted";
                    case TOO_OPEN, NO_VOLUME, NOT_ORIENTABLE, TOO_MANY_CROSSINGS -> "";
                };
    }

    /** Returns a sentence that says only what was found. */
    String fault() {
        int d = place.length;
        String gap = Moments.quantity(d - 1) + " " + number(magnitude, 4);
        return switch (kind) {
            case HOLE ->
                (crack ? "the mesh is open along a crack at " : "the mesh has a hole at ") + where() + " with a gap of "
                        + gap;
            case FLIPPED_FACETS -> facets("is flipped against its neighbours", "are flipped against their neighbours");
            case INSIDE_OUT -> "the body at " + where() + " is inside out";
            case DUPLICATE_FACETS -> facets("repeats another", "repeat others");
            case TOO_OPEN ->
                "the mesh is too open to bound a solid: its gaps, of " + gap + " in all and largest at " + where()
                        + ", are over a third of its surface";
            case NO_VOLUME -> "the mesh encloses no " + Moments.quantity(d);
            case NOT_ORIENTABLE ->
                "the mesh has no inside: its surface is not orientable, and meets its own back at " + where();
            case OVERLAP -> "the mesh has an overlap of " + size() + " at " + where();
            case NESTED_SHELL -> "an outward shell of " + size() + " at " + where() + " lies wholly inside material";
            case NEGATIVE_REGION ->
                "cavities overlap, or the surface folds through itself, in a region of " + size() + " at " + where();
            case CROSSED_RING -> "a ring crosses itself at " + where() + ", and " + size() + " of it runs backward";
            case TOO_MANY_CROSSINGS ->
                "the facets cross too often: the limit for a mesh of this size is " + number(magnitude, 12)
                        + " crossings or pieces; --overlaps sum (Overlaps.SUM) adds up the bodies without a search";
        };
    }

    private String size() {
        return Moments.quantity(place.length) + " " + number(magnitude, 4);
    }

    private String facets(String one, String many) {
        String facet = place.length == 2 ? "edge" : "facet";
        return cells.length == 1
                ? "the " + facet + " at " + where() + " " + one
                : cells.length + " " + facet + "s, the first at " + where() + ", " + many;
    }

    /** Rounding noise beside a large coordinate reads as zero, and map coordinates get more digits. */
    private String where() {
        double largest = Vectors.largest(place);
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (double x : place) {
            text.add(Math.abs(x) < 1e-9 * largest ? "0" : number(x, largest < 1e4 ? 6 : 9));
        }
        return text.toString();
    }

    private static String number(double x, int digits) {
        BigDecimal rounded = new BigDecimal(x, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(x) >= 1 && Math.abs(x) < 1e9
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && kind == that.kind
                && Arrays.equals(place, that.place)
                && Double.compare(magnitude, that.magnitude) == 0
                && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, Arrays.hashCode(place), magnitude, Arrays.hashCode(cells));
    }

    @Override
    public String toString() {
        return message();
    }
}
