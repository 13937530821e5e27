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

    /** The fins and inner walls that were left out. */
    final List<Facets> strays;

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

    /** Whether paths in 2D meet and have several defects. Each shows only at its two ends, so there are other readings. */
    final boolean tangled;

    private int shellCount;

    /** Takes ridges in order of position, and leaves the given facets as they are. Those that are {@code exposed} are the skin of a two-sided body. */
    Closure(Facets given, Ridges givenRidges, BitSet exposed, double rounding) {
        Facets mesh = new Facets(given.d, given.coordinates, given.indices.clone());
        Ridges ridges = givenRidges;
        flipped = Flips.find(mesh, ridges);
        flipped.stream().forEach(mesh::turn);
        ridges = flipped.isEmpty() ? ridges : RidgeMatcher.match(mesh).byPosition(mesh);
        copies = Copies.find(mesh, ridges, exposed);
        if (copies.surplus.size() + copies.paired.size() > 0) {
            collapse(mesh, copies.surplus.toArray());
            collapse(mesh, copies.paired.toArray());
            ridges = RidgeMatcher.match(mesh);
        }
        Additions slivers = new Additions(mesh);
        openings.addAll(Stitches.fill(mesh, ridges, slivers));
        for (int crack = 0; crack < openings.size(); crack++) {
            openings.get(crack).group = ~crack;
        }
        if (!openings.isEmpty()) {
            mesh = slivers.extended();
            ridges = RidgeMatcher.match(mesh);
        }
        ridges = ridges == givenRidges ? ridges : ridges.byPosition(mesh);
        seams = new Seams(mesh, ridges, copies.twoSided, given.count(), rounding);
        strays = seams.leftOut.stream().map(mesh::only).toList();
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
        // In 2D, an edge is exact only if it closes a plain ring from one end of its path to the other.
        boolean several = !turned.isEmpty()
                || !flipped.isEmpty()
                || copies.surplus.size() > 0
                || !strays.isEmpty()
                || openings.size() > 1
                || (given.d == 2 && hasCopyAtLooseEnd(given, givenRidges));
        tangled = given.d == 2
                && several
                && IntStream.range(0, givenRidges.irregularCount()).anyMatch(ridge -> givenRidges.useCount(ridge) > 2);
        caps.openings.stream()
                .filter(opening -> given.d == 2 && (tangled || gaps[shell(opening)] > 1))
                .forEach(opening -> opening.cause = Flaw.Cause.BENT_HOLE);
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
