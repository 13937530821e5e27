package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.solid.sew.Proximity;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Makes closed shells of facets. It welds and matches ridges, which is all that a clean mesh needs. Any other goes
 * through a {@link Closure}. Then it measures each shell, leaves out those that are mere sheets, and has {@link Nesting}
 * say which face the wrong way.
 */
public final class Mender {
    private final int d;
    private final int inputCount;

    /** The welded input. Only where it is clean is this also the mended mesh, and changed. */
    private final Facets given;

    private final List<Shell> shells = new ArrayList<>();
    private final List<Shell> cancelled = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private Cells boundary;
    private double surface;
    private double gap;
    private double estimatedGap;

    /** Mends facets in two or more dimensions. It changes neither of their arrays. */
    public Mender(Cells input) {
        this.d = input.d;
        this.inputCount = input.count;
        this.boundary = input;
        this.given = Welder.weld(d, input.coordinates, input.indices);
        Ridges ridges = withoutRounding(RidgeMatcher.match(given));
        if (ridges.irregularCount() > 0) {
            mend(ridges.byPosition(given));
        } else if (ridges.patchCount > 0) {
            List<Shell> all = split(given, ridges.patchOf, new double[ridges.patchCount], true);
            if (keepSolid(all, given, ridges.patchOf, null)) {
                setBoundary(given, ridges.patchOf);
            }
        }
        Nesting.resolve(shells);
        Facets whole = new Facets(d, boundary.coordinates, boundary.indices);
        for (Shell shell : shells) {
            if (shell.turned) {
                shell.turn(whole);
            }
            if (shell.insideOut) {
                flaws.add(new Flaw(
                        Flaw.Cause.INSIDE_OUT,
                        shell.inside().center(),
                        shell.inside().weight(),
                        shell.given()));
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

    /** Returns the part of the {@link #gap} whose caps are estimates. If only open sheets were found, it is theirs. */
    public double estimatedGap() {
        return estimatedGap;
    }

    /** Returns what was found. After a twist, the shells mean nothing. */
    public List<Flaw> flaws() {
        return flaws;
    }

    /** Welds the vertices of open ridges that only rounding keeps apart. */
    private Ridges withoutRounding(Ridges ridges) {
        IntList open = new IntList();
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.useCount(ridge) % 2 == 1 || ridges.net(ridge) != 0) {
                for (int use : ridges.uses(ridge)) {
                    open.add(use);
                }
            }
        }
        if (open.size() == 0) {
            return ridges;
        }
        int[] leaders = Proximity.ROUNDING.clusters(given, open.toArray());
        boolean changed = false;
        for (int corner = 0; corner < given.indices.length; corner++) {
            changed |= leaders[given.indices[corner]] != given.indices[corner];
            given.indices[corner] = leaders[given.indices[corner]];
        }
        return changed ? RidgeMatcher.match(given) : ridges;
    }

    /** Whether a face that comes in both directions is a wall or a skin shows only once the rest is closed. */
    private void mend(Ridges ridges) {
        Closure closure = new Closure(given, ridges, new BitSet());
        BitSet skin = closure.exposedWalls(given);
        closure = skin.isEmpty() ? closure : new Closure(given, ridges, skin);
        Repairs repairs = new Repairs(closure, given);
        int[] shellOf = closure.shellOf;
        int[] paired = closure.copies.paired.toArray();
        List<Shell> all = split(closure.facets, shellOf, repairs.gaps, paired.length == 0);
        boolean fewer = keepSolid(all, closure.facets, shellOf, repairs);
        int[] numbers = new int[shellOf.length];
        for (int facet = 0, next = 0; facet < numbers.length; facet++) {
            numbers[facet] = facet < inputCount || shellOf[facet] >= 0 ? next++ : -1;
        }
        flaws.addAll(repairs.flaws(all, numbers));
        estimatedGap = repairs.estimatedGap();
        if (shells.isEmpty() && cancelled.isEmpty() && closure.copies.twoSided.isEmpty()) {
            estimatedGap = Arrays.stream(repairs.gaps).sum();
        }
        if (fewer || paired.length > 0 || hasCollapsedCap(shellOf)) {
            all.forEach(shell -> shell.renumber(numbers));
            assemble(closure, numbers);
        }
    }

    /** Makes the boundary of the facets that have a number, with the pairs back in their place. */
    private void assemble(Closure closure, int[] numbers) {
        int[] kept = IntStream.range(0, numbers.length)
                .filter(facet -> numbers[facet] >= 0)
                .toArray();
        Facets mesh = new Facets(d, closure.facets.coordinates, new int[d * kept.length]);
        for (int i = 0; i < kept.length; i++) {
            System.arraycopy(closure.facets.indices, d * kept[i], mesh.indices, d * i, d);
        }
        int[] shellOf = IntStream.of(kept).map(facet -> closure.shellOf[facet]).toArray();
        int[] paired = closure.copies.paired.toArray();
        for (int facet : paired) {
            System.arraycopy(given.indices, d * facet, mesh.indices, d * facet, d);
            shellOf[facet] = 0;
        }
        IntStream.of(closure.copies.flipped.toArray()).forEach(mesh::turn);
        surface += given.magnitude(paired);
        setBoundary(mesh, shellOf);
    }

    /**
     * Measures each shell.
     *
     * @param shellOf the shell of each facet, or -1 for one that is collapsed
     * @param gaps the gap of each shell
     * @param complete whether the mesh is the whole boundary, so that a lone shell need not be copied
     */
    private List<Shell> split(Facets mesh, int[] shellOf, double[] gaps, boolean complete) {
        if (complete) {
            setBoundary(mesh, shellOf);
        }
        if (gaps.length == 1 && complete && !hasCollapsedCap(shellOf)) {
            return List.of(new Shell(boundary, null, inputCount, gaps[0]));
        }
        List<Shell> all = new ArrayList<>();
        Buckets byShell = new Buckets(shellOf, gaps.length);
        Pieces pieces = new Pieces(d, d - 1, mesh.coordinates, mesh.indices);
        for (int shell = 0; shell < gaps.length; shell++) {
            int[] members = byShell.get(shell);
            int firstCap = Arrays.binarySearch(members, inputCount);
            all.add(new Shell(pieces.take(members), members, firstCap < 0 ? ~firstCap : firstCap, gaps[shell]));
        }
        return all;
    }

    private boolean hasCollapsedCap(int[] shellOf) {
        for (int cap = inputCount; cap < shellOf.length; cap++) {
            if (shellOf[cap] < 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves facets of no shell to one vertex of a shell, so that they neither add rounding nor widen the box. */
    private void setBoundary(Facets mesh, int[] shellOf) {
        int live = 0;
        while (live < shellOf.length && shellOf[live] < 0) {
            live++;
        }
        for (int facet = 0; live < shellOf.length && facet < shellOf.length; facet++) {
            if (shellOf[facet] < 0) {
                mesh.collapse(facet, mesh.indices[live * d]);
            }
        }
        boundary = mesh.toCells();
    }

    /**
     * Lists the shells that enclose something, and takes the facets of sheets out of {@code shellOf}. A flat shell that
     * needed no cap and lies in material is a wall between bodies, and stays. Tells whether there were sheets.
     */
    private boolean keepSolid(List<Shell> all, Facets mesh, int[] shellOf, @Nullable Repairs repairs) {
        boolean[] sheet = new boolean[all.size()];
        boolean anySound = false;
        Interior interior = null;
        for (int i = 0; i < sheet.length; i++) {
            Shell shell = all.get(i);
            if (shell.isFlat()) {
                interior = interior == null ? new Interior(mesh) : interior;
                sheet[i] = shell.givenCount() < shell.cells().count || interior.leavesBare(mesh, shell.given());
            } else {
                anySound |= repairs == null || !repairs.isMostlyGuessed(i, shell);
            }
        }
        boolean anySheet = false;
        for (int i = 0; i < sheet.length; i++) {
            Shell shell = all.get(i);
            sheet[i] |= anySound && repairs != null && repairs.isMostlyGuessed(i, shell);
            anySheet |= sheet[i];
            if (!sheet[i]) {
                surface += shell.surface();
                gap += shell.gap();
                if (!shell.isFlat()) {
                    (shell.enclosesSomething() ? shells : cancelled).add(shell);
                }
            } else if (shell.givenCount() > 0) {
                int[] own = IntStream.of(shell.given())
                        .filter(facet -> shellOf[facet] >= 0)
                        .toArray();
                flaws.add(Flaw.of(Flaw.Cause.SHEET, given, own));
            }
        }
        for (int facet = 0; anySheet && facet < shellOf.length; facet++) {
            shellOf[facet] = shellOf[facet] < 0 || sheet[shellOf[facet]] ? -1 : shellOf[facet];
        }
        return anySheet;
    }
}
