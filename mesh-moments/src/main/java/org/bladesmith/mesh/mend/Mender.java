package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Makes closed shells of facets: it welds, matches ridges, drops duplicates, sews patches into sheets, caps what stays
 * open, and turns the shells that face the wrong way.
 */
public final class Mender {
    private final int d;
    private final int inputCount;
    private final List<Shell> shells = new ArrayList<>();
    private final List<Shell> cancelled = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private Facets facets;
    private Cells boundary;
    private double surface;
    private double gap;

    /** Mends facets in two or more dimensions. It changes neither of their arrays. */
    public Mender(Cells input) {
        this.d = input.d;
        this.inputCount = input.count;
        this.boundary = input;
        this.facets = Welder.weld(d, input.coordinates, input.indices);
        Ridges ridges = withoutDuplicates(withoutRounding(RidgeMatcher.match(facets)));
        if (ridges.irregularCount() == 0) {
            split(ridges.patchOf, new double[ridges.patchCount], new Buckets(new int[0], ridges.patchCount));
        } else {
            mend(ridges);
        }
        Nesting.resolve(shells);
        for (Shell shell : shells) {
            if (shell.turned) {
                shell.turn(facets);
            }
            if (shell.insideOut) {
                flaws.add(shell.asFlaw());
            }
        }
    }

    /** Tells whether gaps are too large for a surface to have an inside of its own. */
    public static boolean isTooOpen(double gap, double surface) {
        return 3 * gap > surface * (1 + 1e-12);
    }

    /** Returns the input's facets, in their order, and then the caps. One that belongs to no shell is a point. */
    public Cells boundary() {
        return boundary;
    }

    /** Returns how many facets at the end of the {@link #boundary} are caps. */
    public int capCount() {
        return boundary.count - inputCount;
    }

    /** Returns the shells that enclose something, in the order of their first facets. */
    public List<Shell> shells() {
        return shells;
    }

    /** Returns the shells whose lobes face opposite ways and cancel, as in a figure of eight. None was turned. */
    public List<Shell> cancelled() {
        return cancelled;
    }

    /** Returns the magnitude of the facets, without the caps. */
    public double surface() {
        return surface;
    }

    /** Returns the total gap of the holes. */
    public double gap() {
        return gap;
    }

    /** Returns what was found. After a twist, nothing was mended. */
    public List<Flaw> flaws() {
        return flaws;
    }

    /** Welds the vertices of open ridges that only rounding keeps apart. */
    private Ridges withoutRounding(Ridges ridges) {
        IntList open = new IntList();
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.useCount(ridge) % 2 == 1) {
                open.add(ridges.uses(ridge)[0]);
            }
        }
        if (open.size() == 0) {
            return ridges;
        }
        Partition clusters = Proximity.ROUNDING.clusters(facets, open.toArray());
        boolean changed = false;
        for (int corner = 0; corner < facets.indices.length; corner++) {
            int vertex = clusters.root(facets.indices[corner]);
            changed |= vertex != facets.indices[corner];
            facets.indices[corner] = vertex;
        }
        return changed ? RidgeMatcher.match(facets) : ridges;
    }

    private Ridges withoutDuplicates(Ridges ridges) {
        int[] surplus = Duplicates.find(facets, ridges);
        if (surplus.length == 0) {
            return ridges;
        }
        flaws.add(Flaw.of(Flaw.Cause.REPEATED, facets, surplus));
        for (int facet : surplus) {
            facets.collapse(facet, 0);
        }
        return RidgeMatcher.match(facets);
    }

    private void mend(Ridges ridges) {
        Sheets sheets = new Sheets(facets, ridges);
        int twisted = sewFlipped(ridges, sheets);
        if (twisted >= 0) {
            flaws.add(Flaw.of(Flaw.Cause.TWIST, facets, twisted));
            return;
        }
        int[] unmatched = sewJunctions(ridges, sheets);
        Buckets loops = loops(unmatched, sheets).sets();
        Partition connected = new Partition(ridges.patchCount);
        Caps caps = new Caps(facets, ridges, sheets, connected);
        caps.close(unmatched, loops);
        facets = caps.closed();
        for (Flaw hole : caps.holes) {
            flaws.add(hole);
            gap += hole.magnitude();
        }
        collectShells(ridges, sheets, connected, caps);
    }

    /** Sews where two facets use a ridge in the same direction. Returns a facet at which that fails, or -1. */
    private int sewFlipped(Ridges ridges, Sheets sheets) {
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.useCount(ridge) == 2) {
                int[] uses = ridges.uses(ridge);
                if (!sheets.sew(uses[0] / d, uses[1] / d, false)) {
                    return uses[0] / d;
                }
            }
        }
        return -1;
    }

    /** Sews where three or more facets use a ridge. Returns all uses of ridges that are left without a partner. */
    private int[] sewJunctions(Ridges ridges, Sheets sheets) {
        IntList unmatched = new IntList();
        Junction junction = new Junction(facets, ridges, sheets);
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.useCount(ridge) == 1) {
                unmatched.add(ridges.uses(ridge)[0]);
            } else if (ridges.useCount(ridge) > 2) {
                junction.sew(ridge, unmatched);
            }
        }
        return unmatched.toArray();
    }

    private Partition loops(int[] unmatched, Sheets sheets) {
        if (d == 2) {
            return LooseEnds.sew(facets, unmatched, sheets);
        }
        Rim rim = new Rim(facets, unmatched);
        Cracks.sew(facets, rim, sheets);
        return Loops.of(rim, sheets);
    }

    /** Turns the flipped facets, and makes a shell of what sheets and caps connect. */
    private void collectShells(Ridges ridges, Sheets sheets, Partition connected, Caps caps) {
        int[] patchOf = ridges.patchOf;
        boolean[] turned = new boolean[ridges.patchCount];
        for (int facet = 0, patch = 0; patch < turned.length; facet++) {
            if (patchOf[facet] == patch) {
                connected.unite(patch, sheets.of(facet));
                turned[patch++] = sheets.sign(facet) < 0;
            }
        }
        int[] shellOfPatch = connected.label();
        int[] shellOf = new int[facets.count()];
        int[] flippedIn = new int[inputCount];
        Arrays.fill(flippedIn, -1);
        for (int facet = 0; facet < shellOf.length; facet++) {
            int patch = patchOf[facet < inputCount ? facet : caps.neighbors.get(facet - inputCount)];
            shellOf[facet] = patch < 0 ? -1 : shellOfPatch[patch];
            if (facet < inputCount && patch >= 0 && turned[patch]) {
                facets.turn(facet);
                flippedIn[facet] = shellOf[facet];
            }
        }
        double[] gaps = new double[connected.count()];
        for (int patch = 0; patch < shellOfPatch.length; patch++) {
            gaps[shellOfPatch[patch]] += caps.gapOfPatch[patch];
        }
        split(shellOf, gaps, new Buckets(flippedIn, gaps.length));
    }

    /**
     * Measures each shell.
     *
     * @param shellOf the shell of each facet, or -1 for one that is collapsed
     * @param gaps the gap of each shell
     * @param turned the facets that were turned, by shell
     */
    private void split(int[] shellOf, double[] gaps, Buckets turned) {
        if (gaps.length == 0) {
            return;
        }
        gatherCollapsed(shellOf);
        boundary = facets.toCells();
        if (gaps.length == 1) {
            add(boundary, null, inputCount, gaps[0], turned.get(0));
            return;
        }
        Buckets byShell = new Buckets(shellOf, gaps.length);
        Pieces pieces = new Pieces(d, d - 1, facets.coordinates, facets.indices);
        for (int shell = 0; shell < gaps.length; shell++) {
            int[] members = byShell.get(shell);
            int firstCap = Arrays.binarySearch(members, inputCount);
            add(pieces.take(members), members, firstCap < 0 ? ~firstCap : firstCap, gaps[shell], turned.get(shell));
        }
    }

    private void add(Cells cells, int @Nullable [] members, int givenCount, double gap, int[] turned) {
        Shell shell = new Shell(cells, members, givenCount, gap, turned.length > 0);
        surface += shell.surface();
        if (shell.enclosesSomething()) {
            shells.add(shell);
        } else if (shell.hasMoments()) {
            cancelled.add(shell);
        }
        if (turned.length > 0) {
            flaws.add(Flaw.of(Flaw.Cause.FLIPPED, facets, turned));
        }
    }

    /** Moves collapsed facets to one vertex of a shell, so that they neither add rounding nor widen a box. */
    private void gatherCollapsed(int[] shellOf) {
        int live = 0;
        while (shellOf[live] < 0) {
            live++;
        }
        for (int facet = 0; facet < shellOf.length; facet++) {
            if (shellOf[facet] < 0) {
                facets.collapse(facet, facets.indices[live * d]);
            }
        }
    }
}
