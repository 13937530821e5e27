package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.winding.WindingNumber;
import org.bladesmith.mesh.tools.Buckets;

/**
 * Makes closed shells of facets. It welds and matches ridges, which is all that a clean mesh needs. Any other goes
 * through a {@link Closure}. Then it measures each shell, leaves out those that are mere sheets, and has {@link Nesting}
 * say which face the wrong way.
 */
public final class Mender {
    /** On a flat sheet the winding number is 0, between a half behind it and minus a half in front. */
    private static final double SHEET = 0.1;

    private final int d;
    private final int inputCount;

    /** The welded input. Only where it is clean is this also the mended mesh, and changed. */
    private final Facets given;

    private final List<Shell> shells = new ArrayList<>();
    private final List<Shell> cancelled = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private Cells boundary;
    private double surface;
    private boolean turnedAmongHoles;
    private boolean open;
    private final Uncertainty uncertainty = new Uncertainty();
    private int[] numbers = {};
    private final double doubt;

    /**
     * Mends facets in two or more dimensions. It changes neither of their arrays.
     *
     * @param united whether layers of material will count once
     */
    public Mender(Cells input, boolean united) {
        this.d = input.d;
        this.inputCount = input.count;
        this.boundary = input;
        Weld weld = new Weld(input, united && d == 3);
        this.given = weld.facets;
        Ridges ridges = weld.ridges;
        if (weld.crack != null) {
            flaws.add(weld.crack);
        }
        if (ridges.irregularCount() > 0) {
            mend(ridges.byPosition(given), input.rounding());
        } else if (ridges.patchCount > 0) {
            List<Shell> all = split(given, ridges.patchOf, new double[ridges.patchCount], true);
            if (weld.twins != null) {
                Shell.shareOut(weld.twins, all);
            }
            if (leaveOut(findSheets(all, given, new BitSet()), all, ridges.patchOf)) {
                setBoundary(given, ridges.patchOf);
            }
        }
        Nesting.resolve(shells);
        Facets whole = new Facets(d, boundary.coordinates, boundary.indices);
        for (Shell shell : shells) {
            if (shell.turned) {
                shell.turn(whole);
                shell.takeTwins();
            }
            if (shell.insideOut) {
                flaws.add(new Flaw(
                        Flaw.Cause.INSIDE_OUT,
                        shell.inside().center(),
                        shell.inside().weight(),
                        shell.given()));
            }
        }
        List.copyOf(shells).forEach(shell -> share(shell, whole));
        // The corners of caps are not the file's numbers.
        boundary = united || capCount() > 0 ? boundary.withRounding(input.rounding()) : boundary.takenFrom(input);
        doubt = shells(true).isEmpty() ? 0 : weld.moved + uncertainty.volume(given, whole, numbers, united);
    }

    /** Returns the input's facets, in their order, and then the caps. One that belongs to no shell is a point. */
    public Cells boundary() {
        return boundary;
    }

    /** Returns how many facets at the end of the {@link #boundary} are caps. */
    public int capCount() {
        return boundary.count - inputCount;
    }

    /**
     * Returns the shells, in the order of their first facets.
     *
     * @param cancelling whether to include those whose lobes face opposite ways and cancel, as in a figure of eight. One
     *     that shares a ridge in a sound mesh always is, since it may be put together from parts of several bodies
     */
    public List<Shell> shells(boolean cancelling) {
        return cancelled.isEmpty()
                ? shells
                : Stream.concat(
                                shells.stream(),
                                cancelled.stream().filter(shell -> cancelling || (shell.onJunction && flaws.isEmpty())))
                        .sorted(Comparator.comparingInt(shell -> shell.member(0)))
                        .toList();
    }

    /** Returns the magnitude of the facets, with the gap of each hole. */
    public double surface() {
        return surface;
    }

    /**
     * Returns by how much the volume could be off through guesses, given the flaws that the union found. Where the rims of two
     * bodies meet, they look like a flipped seam. So in a mesh with holes, what winds backward may have been turned wrongly.
     */
    public double doubt(List<Flaw> later) {
        Stream<Flaw> backward = later.stream().filter(flaw -> turnedAmongHoles && flaw.cause() == Flaw.Cause.BACKWARD);
        return Math.max(doubt, backward.mapToDouble(Flaw::magnitude).sum());
    }

    /** Tells whether a sheet that was left out had a rim. */
    public boolean hasOpenSheet() {
        return open;
    }

    /** Returns what was found. After a twist, the shells mean nothing. */
    public List<Flaw> flaws() {
        return flaws;
    }

    /** Gives each other body that has the same cavity one of its repeats back, since it would fill that otherwise. */
    private void share(Shell cavity, Facets whole) {
        int count = cavity.givenCount();
        for (int i = 0; i < cavity.sharers.size(); i++) {
            int[] members = Arrays.copyOfRange(cavity.repeats, i * count, (i + 1) * count);
            for (int facet = 0; facet < count; facet++) {
                System.arraycopy(whole.indices, d * cavity.member(facet), whole.indices, d * members[facet], d);
            }
            Shell copy = new Shell(cavity.cells(), members, count, 0);
            copy.body = cavity.sharers.get(i);
            shells.add(copy);
            surface += copy.surface();
            if ((i + 1) * count == cavity.repeats.length) {
                flaws.removeIf(flaw -> Arrays.equals(flaw.facets(), cavity.repeats));
            }
        }
    }

    /** Whether a face that comes in both directions is a wall or a skin shows only once the rest is closed. */
    private void mend(Ridges ridges, double rounding) {
        Closure closure = new Closure(given, ridges, new BitSet(), rounding);
        BitSet skin = closure.exposedWalls(given);
        closure = skin.isEmpty() ? closure : new Closure(given, ridges, skin, rounding);
        turnedAmongHoles = !closure.turned.isEmpty() && !closure.openings.isEmpty();
        Repairs repairs = new Repairs(closure, given);
        int[] shellOf = closure.shellOf;
        int[] paired = closure.copies.paired.toArray();
        List<Shell> all = split(closure.facets, shellOf, repairs.gaps, paired.length == 0);
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            for (int use : ridges.useCount(ridge) > 2 ? ridges.uses(ridge) : new int[0]) {
                if (shellOf[use / d] >= 0) {
                    Shell shell = all.get(shellOf[use / d]);
                    shell.onJunction = true;
                    shell.film = 4 * Math.abs(shell.inside().weight()) <= rounding * shell.surface();
                }
            }
        }
        boolean[] sheets = findSheets(all, closure.facets, closure.guessed);
        uncertainty.add(closure, ridges.patchOf, all, sheets);
        boolean fewer = leaveOut(sheets, all, shellOf);
        open &= closure.copies.twoSided.isEmpty();
        numbers = new int[shellOf.length];
        for (int facet = 0, next = 0; facet < numbers.length; facet++) {
            numbers[facet] = facet < inputCount || shellOf[facet] >= 0 ? next++ : -1;
        }
        flaws.addAll(repairs.flaws(all, numbers));
        if (fewer || paired.length > 0 || hasCollapsedCap(shellOf)) {
            all.forEach(shell -> shell.renumber(numbers));
            assemble(closure);
        }
    }

    /** Makes the boundary of the facets that have a number, with the pairs back in their place. */
    private void assemble(Closure closure) {
        int[] kept = IntStream.range(0, numbers.length)
                .filter(facet -> numbers[facet] >= 0)
                .toArray();
        Facets mesh = closure.facets.only(kept);
        int[] shellOf = IntStream.of(kept).map(facet -> closure.shellOf[facet]).toArray();
        int[] paired = closure.copies.paired.toArray();
        for (int facet : paired) {
            System.arraycopy(given.indices, d * facet, mesh.indices, d * facet, d);
            shellOf[facet] = 0;
        }
        IntStream.of(paired).filter(closure.flipped::get).forEach(mesh::turn);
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
     * Tells which shells are sheets. A flat one that needed no cap and lies in material is a wall between bodies, and is
     * none. One that only the winding number calls a sheet stays if there is nothing better, as a shallow hull must.
     */
    private boolean[] findSheets(List<Shell> all, Facets mesh, BitSet guessed) {
        boolean[] sheet = new boolean[all.size()];
        BitSet shallow = new BitSet();
        boolean anySound = false;
        Interior interior = null;
        for (int i = 0; i < sheet.length; i++) {
            Shell shell = all.get(i);
            if (shell.isFlat()) {
                interior = interior == null ? new Interior(mesh) : interior;
                sheet[i] = shell.givenCount() < shell.cells().count || interior.leavesBare(mesh, shell.given());
            } else if (guessed.get(i) && 2 * shell.gap() > shell.surface() && isShallow(mesh.only(shell.given()))) {
                shallow.set(i);
            } else {
                anySound = true;
            }
        }
        for (int i = 0; anySound && i < sheet.length; i++) {
            sheet[i] |= shallow.get(i);
        }
        return sheet;
    }

    private static boolean isShallow(Facets surface) {
        return Math.abs(new WindingNumber(surface).along(surface)) < SHEET;
    }

    /** Lists the other shells, and takes the facets of sheets out of {@code shellOf}. Tells whether there were any. */
    private boolean leaveOut(boolean[] sheet, List<Shell> all, int[] shellOf) {
        boolean anySheet = false;
        for (int i = 0; i < sheet.length; i++) {
            Shell shell = all.get(i);
            open |= sheet[i] && shell.gap() > 0;
            anySheet |= sheet[i];
            if (!sheet[i]) {
                surface += shell.surface() + shell.gap();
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
