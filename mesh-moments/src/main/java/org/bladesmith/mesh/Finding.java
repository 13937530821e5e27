package org.bladesmith.mesh;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.bladesmith.mesh.solid.mend.Flaw;
import org.bladesmith.mesh.solid.overlay.Overlay;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Something wrong with a mesh: what it is, where, and how large. Immutable. */
public final class Finding implements Serializable {
    private static final long serialVersionUID = 1;

    /** What was found. A release may add kinds. */
    public enum Kind {
        /** A connected set of unmatched ridges, which is capped. The magnitude is the gap's: near zero for a crack. */
        HOLE,
        /** Facets of one shell that face against its larger part, and are turned. The magnitude is theirs. */
        FLIPPED_FACETS,
        /** A body that faces inward, and is turned with its cavities. The magnitude is what its outer shell encloses. */
        INSIDE_OUT,
        /** Facets that repeat others, or a whole body that does, and are left out. The magnitude is theirs. */
        DUPLICATE_FACETS,
        /**
         * Refused: the {@linkplain Solid#uncertainty uncertainty} is over a third, or there are only open sheets. The
         * magnitude and the place are those of the largest gap or sheet.
         */
        TOO_OPEN,
        /** Refused: the facets enclose nothing but rounding. The magnitude is zero. */
        NO_VOLUME,
        /** Refused: the surface has only one side, as a Möbius strip does. The magnitude is zero. */
        NOT_ORIENTABLE,
        /**
         * Bodies overlap, or a shell passes through itself. The magnitude is what a sum would count too often. One
         * finding stands for a group of shells that lie close together, and its cells are the facets that are buried,
         * wholly or partly.
         */
        OVERLAP,
        /** An outward shell wholly inside material, which adds nothing. The magnitude is what it encloses. */
        NESTED_SHELL,
        /** A region that the surface winds round backward, as where cavities overlap. It is empty; the magnitude is its. */
        NEGATIVE_REGION,
        /** A ring in 2D that crosses itself. The magnitude is that of the lobes that ran backward, and were turned. */
        CROSSED_RING,
        /** Refused: the facets cross too often for anything but {@link Overlaps#SUM}. The magnitude is the limit. */
        TOO_MANY_CROSSINGS,
        /** A fin, a loose sheet or an inner wall, which bounds nothing and is left out. The magnitude is its own. */
        SHEET,
        /** A shell with its facets in both directions, of which one side is left out. The magnitude is that side's. */
        TWO_SIDED
    }

    private final Kind kind;
    private final double[] place;
    private final double magnitude;
    private final int[] cells;
    private final int[] caps;
    private final boolean crack;
    private final boolean evenOdd;

    /** For a hole: whether its caps lie in several planes, whether they are an estimate, and the volume that they close. */
    private final boolean folded;

    private final boolean estimate;
    private final double closes;

    /** For duplicates: whether they are a whole body. */
    private final boolean whole;

    Finding(Kind kind, double[] place, double magnitude, int[] cells) {
        this(kind, new Flaw(Flaw.Cause.HOLE, place, magnitude, cells));
    }

    /** Keeps the arrays themselves. */
    Finding(Kind kind, Flaw flaw) {
        this.kind = kind;
        this.place = flaw.place();
        this.magnitude = flaw.magnitude();
        this.cells = flaw.facets();
        this.caps = flaw.caps();
        this.closes = flaw.closes();
        this.crack = flaw.cause() == Flaw.Cause.CRACK;
        this.evenOdd = flaw.cause() == Flaw.Cause.EVEN_OVERLAP;
        this.folded = flaw.cause() == Flaw.Cause.FOLDED_HOLE;
        this.estimate = flaw.cause() == Flaw.Cause.BENT_HOLE;
        this.whole = flaw.cause() == Flaw.Cause.REPEATED_BODY;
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

    /** Tells whether this is a hole whose rim does not show what is missing, so that the moments are an estimate. */
    public boolean isEstimate() {
        return estimate;
    }

    /** Returns the numbers, in {@link Solid#boundary()}, of the facets that cap a hole; none for other kinds. */
    public int[] caps() {
        return caps.clone();
    }

    /** Returns a sentence that says what was found and what was done, in the unit of the mesh's coordinates. */
    public String message() {
        return fault()
                + switch (kind) {
                    case HOLE -> crack ? "; it was closed" : "; it was capped" + capping();
                    case FLIPPED_FACETS -> cells.length == 1 ? "; it was turned" : "; they were turned";
                    case INSIDE_OUT -> "; it was turned";
                    case DUPLICATE_FACETS ->
                        whole
                                ? "; it was counted once"
                                : cells.length == 1 ? "; it was left out" : "; they were left out";
                    case SHEET -> "; it was left out";
                    case TWO_SIDED -> "; it was read as one body";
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
            case DUPLICATE_FACETS ->
                whole ? "the body at " + where() + " is repeated" : facets("repeats another", "repeat others");
            case SHEET ->
                "the mesh has a sheet of " + gap + " at " + where()
                        + " that bounds nothing: a fin, a loose piece or an inner wall";
            case TWO_SIDED -> "the shell at " + where() + " is two-sided: it has its facets in both directions";
            case TOO_OPEN -> "the mesh is too open to bound a solid: its largest gap, at " + where() + ", has " + gap;
            case NO_VOLUME -> "the mesh encloses no " + Moments.quantity(d);
            case NOT_ORIENTABLE ->
                "the mesh has no inside: its surface is not orientable, and meets its own back at " + where();
            case OVERLAP -> "the mesh has an overlap of " + size() + " at " + where();
            case NESTED_SHELL -> "an outward shell of " + size() + " at " + where() + " lies wholly inside material";
            case NEGATIVE_REGION ->
                "cavities overlap, or the surface folds through itself, in a region of " + size() + " at " + where();
            case CROSSED_RING -> "a ring crosses itself at " + where() + ", and " + size() + " of it runs backward";
            case TOO_MANY_CROSSINGS ->
                (d > Overlay.MOST_DIMENSIONS
                                ? "the facets cross, or are too many to prove that they do not, and a union is found only up to "
                                        + Overlay.MOST_DIMENSIONS + "D"
                                : "the facets cross too often: the limit for a mesh of this size is "
                                        + number(magnitude, 12) + " crossings or pieces")
                        + "; --overlaps sum (Overlaps.SUM) adds up the bodies without a search";
        };
    }

    /** A finding that the first release stored does not know what its cap closes. */
    private String capping() {
        if (estimate || closes == 0) {
            return estimate ? " where the surface is likeliest to run, which is an estimate" : "";
        }
        String how = folded ? " plane by plane" : place.length == 2 ? " by a straight edge" : " in its plane";
        return how + ", which closes a body of " + Moments.quantity(place.length) + " " + number(closes, 4);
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
    String where() {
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
