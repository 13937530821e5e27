package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.sew.Copies;
import org.bladesmith.mesh.solid.sew.Flips;
import org.bladesmith.mesh.solid.sew.Seams;
import org.bladesmith.mesh.solid.sew.Sheets;

/**
 * Closes a mesh that has irregular ridges. In this order, it thins repeated faces, fills cracks, sews patches into
 * sheets without the fins and inner walls, caps the openings that have an exact reading, and bridges the rest. What is left out or set aside is collapsed.
 */
final class Closure {
    final Copies copies;
    final Seams seams;

    final List<Opening> openings = new ArrayList<>();

    /** The facets that were turned at once, to balance their ridges, and those turned as their sheets were sewn. */
    final BitSet flipped;

    final BitSet turned = new BitSet();

    /** The input's facets, then the slivers in cracks, then the caps. */
    final Facets facets;

    /** The shell of each facet, or -1. Shells are numbered in the order of their first facets. */
    final int[] shellOf;

    /** The shells that may be mere sheets, because their caps are guesses. */
    final BitSet guessed = new BitSet();

    /**
     * The facets of bodies that share ridges, if there are several defects. Each shows only along its rim, and rims that
     * meet can be parted in several ways, so there are other readings.
     */
    final BitSet tangled;

    private int shellCount;

    /** Takes ridges in order of position, and leaves the given facets as they are. Those that are {@code exposed} are the skin of a two-sided body. */
    Closure(Facets given, Ridges givenRidges, BitSet exposed, double rounding) {
        Facets mesh = new Facets(given.d, given.coordinates, given.indices.clone());
        Ridges ridges = givenRidges;
        flipped = Flips.find(mesh, ridges);
        flipped.stream().forEach(mesh::turn);
        ridges = flipped.isEmpty() ? ridges : RidgeMatcher.match(mesh).byPosition(mesh);
        copies = Copies.find(mesh, ridges, exposed, rounding);
        if (copies.surplus.size() + copies.paired.size() > 0) {
            collapse(mesh, copies.surplus.toArray());
            collapse(mesh, copies.paired.toArray());
            ridges = RidgeMatcher.match(mesh);
        }
        Additions slivers = new Additions(mesh);
        openings.addAll(Stitches.fill(mesh, ridges, slivers));
        if (!openings.isEmpty()) {
            mesh = slivers.extended();
            ridges = RidgeMatcher.match(mesh);
        }
        ridges = ridges == givenRidges ? ridges : ridges.byPosition(mesh);
        seams = new Seams(mesh, ridges, copies.twoSided, given.count(), rounding);
        seams.leftOut.forEach(stray ->
                IntStream.of(stray).filter(facet -> !copies.copied.get(facet)).forEach(flipped::clear));
        Additions added = new Additions(mesh);
        Caps caps = new Caps(mesh, seams.loops(), seams.sheets, added);
        int firstBridge = mesh.count() + added.neighbors.size();
        Bridges bridges = new Bridges(mesh, ridges.patchOf, caps.loose.toArray(), seams.sheets, added);
        openings.addAll(caps.openings);
        openings.addAll(bridges.openings);
        facets = added.extended();
        shellOf = new int[facets.count()];
        label(ridges, bridges.backward);
        for (int cap = mesh.count(); cap < shellOf.length; cap++) {
            int neighbor = added.neighbors.get(cap - mesh.count());
            shellOf[cap] = shellOf[neighbor];
            if (cap < firstBridge && bridges.backward.get(neighbor)) {
                facets.turn(cap);
            }
        }
        int[] gaps = new int[shellCount];
        for (Opening opening : mesh.d == 2 ? caps.openings : bridges.openings) {
            guessed.set(shell(opening));
            gaps[shell(opening)]++;
        }
        int defects = caps.openings.size()
                + bridges.openings.size()
                + seams.leftOut.size()
                + Math.min(2, turned.cardinality());
        defects += Math.min(copies.surplus.size(), given.d == 2 ? 2 : 1);
        if (given.d == 2) {
            defects += flipped.cardinality() + copies.flipped.size();
            defects += hasCopyAtLooseEnd(given, givenRidges) ? 1 : 0;
        }
        tangled = defects > 1 ? onJunctions(givenRidges, given.d) : new BitSet();
        for (Opening opening : caps.openings) {
            // In 2D, an edge is exact only if it closes a plain ring from one end of its path to the other.
            boolean inTangle = IntStream.of(opening.facets).anyMatch(tangled::get);
            if (given.d == 2
                    ? inTangle || gaps[shell(opening)] > 1
                    : inTangle && opening.cause == Flaw.Cause.FOLDED_HOLE) {
                opening.cause = Flaw.Cause.BENT_HOLE;
            }
        }
    }

    /** Returns the facets of the patches that reach a junction. */
    private static BitSet onJunctions(Ridges ridges, int d) {
        BitSet patches = new BitSet();
        IntStream.range(0, ridges.irregularCount())
                .filter(ridge -> ridges.useCount(ridge) > 2)
                .flatMap(ridge -> IntStream.of(ridges.uses(ridge)))
                .forEach(use -> patches.set(ridges.patchOf[use / d]));
        BitSet facets = new BitSet();
        ridges.forEachRun((from, to) -> facets.set(from, to, patches.get(ridges.patchOf[from])));
        return facets;
    }

    /** Returns the shell that an opening closes, or -1 if that was left out. */
    int shell(Opening opening) {
        return IntStream.of(opening.facets)
                .map(facet -> shellOf[facet])
                .filter(shell -> shell >= 0)
                .findFirst()
                .orElse(-1);
    }

    int shellCount() {
        return shellCount;
    }

    /** Returns the facets of the walls that were set aside, but have material on neither side. */
    BitSet exposedWalls(Facets given) {
        BitSet exposed = new BitSet();
        if (!copies.walls.isEmpty()) {
            Interior interior = new Interior(facets);
            copies.walls.stream()
                    .filter(wall -> interior.leavesBare(given, wall))
                    .flatMapToInt(IntStream::of)
                    .forEach(exposed::set);
        }
        return exposed;
    }

    /** Tells whether an edge that comes more than once lies at a loose end. One copy may be stray, and the gap elsewhere. */
    private boolean hasCopyAtLooseEnd(Facets given, Ridges ridges) {
        BitSet repeated = (BitSet) copies.copied.clone();
        IntStream.of(copies.paired.toArray()).forEach(repeated::set);
        return IntStream.range(0, ridges.irregularCount())
                .filter(ridge -> ridges.net(ridge) != 0)
                .flatMap(ridge -> IntStream.of(ridges.uses(ridge)))
                .anyMatch(use -> repeated.get(use / given.d));
    }

    private static void collapse(Facets mesh, int[] facets) {
        for (int facet : facets) {
            mesh.collapse(facet, 0);
        }
    }

    /** Turns the flipped facets, and makes a shell of what sheets and caps connect. */
    private void label(Ridges ridges, BitSet backward) {
        Sheets sheets = seams.sheets;
        int[] shellPlusOne = new int[ridges.patchCount];
        for (int facet = 0; facet < ridges.patchOf.length; facet++) {
            if (ridges.patchOf[facet] < 0 || sheets.isLeftOut(facet)) {
                shellOf[facet] = -1;
                facets.collapse(facet, 0);
                continue;
            }
            int whole = sheets.joined(facet);
            shellPlusOne[whole] = shellPlusOne[whole] == 0 ? ++shellCount : shellPlusOne[whole];
            shellOf[facet] = shellPlusOne[whole] - 1;
            if (sheets.sign(facet) < 0 != backward.get(facet)) {
                facets.turn(facet);
                turned.set(facet);
            }
        }
    }
}
