package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Integrals;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** A closed, connected set of facets that agree with their neighbours, measured about an apex of its own. */
public final class Shell {
    /** An open shell that is no deeper than this part of its extent is a sheet. */
    private static final double THIN = 1e-5;

    private final Cells cells;

    /** The number in the whole mesh of each of its facets; null where it is the whole mesh. */
    private final int @Nullable [] members;

    private final int givenCount;
    private final double surface;
    private Distribution inside;

    /** The total magnitude of the gaps that its caps close. */
    private final double gap;

    /** Whether some of its facets were turned to agree with the rest, and whether most came in both directions. */
    boolean hadFlips;

    boolean twoSided;

    /** Whether it was put together from panels that faced both ways, so that its direction says nothing. */
    boolean scrambled;

    /** Whether it was turned already, because most of its panels were seen from behind. */
    boolean mirrored;

    /** The facets of its repeats, if it came several times as a whole. */
    int[] repeats = {};

    /** For a cavity that came several times: the other bodies around it, each of which had it too. */
    List<Shell> sharers = List.of();

    /** What {@link Nesting} decides. */
    boolean turned;

    boolean insideOut;
    Shell body = this;

    /** Whether its facets are known to face the right way, so that no part of it may be turned. */
    private boolean oriented;

    private int @Nullable [] twins;

    /** Whether it is the two sides of a wall between bodies, which rounding has parted. */
    boolean film;

    boolean onJunction;

    /** Gives each shell of a clean mesh in 3D its part of the twins, so that the union need not match ridges again. */
    static void shareOut(int[] twins, List<Shell> shells) {
        if (shells.get(0).members == null) {
            shells.get(0).twins = twins;
            return;
        }
        int[] shifts = new int[twins.length / 3];
        for (Shell shell : shells) {
            int[] own = new int[3 * shell.cells.count];
            for (int cell = 0; cell < shell.cells.count; cell++) {
                shifts[shell.member(cell)] = 3 * (cell - shell.member(cell));
            }
            for (int use = 0; use < own.length; use++) {
                int twin = twins[3 * shell.member(use / 3) + use % 3];
                own[use] = twin + shifts[(twin - 1) / 3];
            }
            shell.twins = own;
        }
    }

    /** Returns the twins of its cells' ridges, as the matcher codes them, if they are known, and lets go of them. */
    public int @Nullable [] takeTwins() {
        int[] taken = twins;
        twins = null;
        return taken;
    }

    /** Returns the connected pieces of a closed boundary on welded vertices, to be taken as they face. */
    public static List<Shell> oriented(Cells boundary) {
        Buckets sets = Pieces.connectedSets(boundary);
        Pieces pieces = new Pieces(boundary.d, boundary.k, boundary.coordinates, boundary.indices);
        List<Shell> shells = new ArrayList<>();
        for (int set = 0; set < sets.count(); set++) {
            shells.add(new Shell(pieces.take(sets.get(set)), sets.get(set), sets.size(set), 0));
            shells.get(set).oriented = true;
        }
        return shells;
    }

    public boolean isFilm() {
        return film;
    }

    /** Tells whether it shares a ridge, so that it might have been put together otherwise. */
    public boolean isOnJunction() {
        return onJunction;
    }

    public boolean isOriented() {
        return oriented;
    }

    Shell(Cells cells, int @Nullable [] members, int givenCount, double gap) {
        this.cells = cells;
        this.members = members;
        this.givenCount = givenCount;
        this.gap = gap;

        this.inside = Integrals.inside(cells, CellSums.poolFor(cells)).finite();
        int d = cells.d;
        Cells given = givenCount == cells.count
                ? cells
                : new Cells(d, d - 1, cells.coordinates, Arrays.copyOf(cells.indices, givenCount * d));
        this.surface = CellSums.sum(FormulasSums.MAGNITUDE.kernel(d), new double[0], given, CellSums.poolFor(given))[0];
    }

    /** Returns the shell by itself: first {@link #givenCount} facets of the input, then its caps. */
    public Cells cells() {
        return cells;
    }

    /** Returns how many of its {@link #cells} are not caps. */
    public int givenCount() {
        return givenCount;
    }

    /** Returns the number, in the whole boundary, of one of its {@link #cells}. */
    public int member(int cell) {
        return members == null ? cell : members[cell];
    }

    /** Returns the moments of what it encloses, which are negative for a cavity. */
    public Distribution inside() {
        return inside;
    }

    /** Returns the magnitude of its facets, without the caps. */
    public double surface() {
        return surface;
    }

    /** Returns the total magnitude of the gaps that its caps close. */
    public double gap() {
        return gap;
    }

    /** Returns the outer shell of its body: itself, unless it is a cavity. */
    public Shell body() {
        return body;
    }

    public boolean isCavity() {
        return inside.weight() < 0;
    }

    /**
     * Returns the volume that a flat shell could seem to enclose, from rounding in the sums and in the coordinates. The
     * latter is capped, so that a compact body is still one where it is only a few ulps across.
     */
    public double rounding() {
        double extent = Vectors.largest(Vectors.difference(cells.max, cells.min));
        double reach = Math.max(Vectors.largest(cells.min), Vectors.largest(cells.max));
        return CompensatedSum.ROUNDING * ((surface + gap) * extent + cells.boxMagnitude())
                + (surface + gap) * Math.min(Math.ulp(reach), 1e-3 * extent);
    }

    /** A centre outside the box is that of parts which face opposite ways and cancel, as in a figure of eight. */
    boolean enclosesSomething() {
        return Math.abs(inside.weight()) > rounding() && cells.boxHolds(inside.center());
    }

    /** Tells whether it is flat, or its caps lie on its own facets, as far as flat caps are flat at all. */
    boolean isFlat() {
        double extent = Vectors.largest(Vectors.difference(cells.max, cells.min));
        return (Math.abs(inside.weight()) <= THIN * gap * extent && 2 * gap > surface)
                || (!enclosesSomething() && !hasMoments());
    }

    /** A flat shell has no moments at all. One whose lobes cancel in the volume still has a first or a second. */
    boolean hasMoments() {
        double extent = Vectors.largest(Vectors.difference(cells.max, cells.min));
        double least = 16 * rounding() * extent;
        double[] totals = CellSums.sum(FormulasSums.CONE_MOMENTS.kernel(cells.d), cells.boxCenter(), cells, null);
        for (int i = 1; i < totals.length; i++) {
            if (Math.abs(totals[i]) > (i <= cells.d ? least : least * extent)) {
                return true;
            }
        }
        return false;
    }

    Facets facets() {
        return new Facets(cells.d, cells.coordinates, cells.indices);
    }

    /** Returns the numbers of its facets in the input. */
    public int[] given() {
        return IntStream.range(0, givenCount).map(this::member).toArray();
    }

    /** Gives its caps new numbers in the whole mesh. */
    void renumber(int[] numbers) {
        for (int cap = givenCount; members != null && cap < members.length; cap++) {
            members[cap] = numbers[members[cap]];
        }
    }

    /** Turns its facets and caps, here and in the whole mesh. */
    void turn(Facets whole) {
        Facets own = facets();
        for (int facet = 0; facet < cells.count; facet++) {
            own.turn(facet);
            if (members != null) {
                whole.turn(members[facet]);
            }
        }
        inside = inside.times(-1);
    }
}
