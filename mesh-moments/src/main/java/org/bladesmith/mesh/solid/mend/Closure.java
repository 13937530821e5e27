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
import org.bladesmith.mesh.solid.sew.Seams;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.tools.IntList;

/**
 * Closes a mesh that has irregular ridges. In this order, it thins repeated faces, fills cracks, sews patches into
 * sheets without the fins and inner walls, and caps what stays open. What is left out or set aside is collapsed.
 */
final class Closure {
    final Copies copies;
    final Seams seams;
    final List<Opening> openings = new ArrayList<>();

    /** The facets that were turned to agree with their neighbours. */
    final BitSet turned = new BitSet();

    /** The input's facets, then the slivers in cracks, then the caps. */
    final Facets facets;

    /** The shell of each facet, or -1. Shells are numbered in the order of their first facets. */
    final int[] shellOf;

    private int shellCount;

    /** Takes ridges in order of position, and leaves the given facets as they are. Those that are {@code exposed} are the skin of a two-sided body. */
    Closure(Facets given, Ridges givenRidges, BitSet exposed) {
        Facets mesh = new Facets(given.d, given.coordinates, given.indices.clone());
        Ridges ridges = givenRidges;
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
        seams = new Seams(mesh, ridges, copies.twoSided, given.count());
        Additions caps = new Additions(mesh);
        openings.addAll(new Caps(mesh, seams.loops(), seams.sheets, caps).openings);
        facets = caps.extended();
        shellOf = new int[facets.count()];
        label(ridges, caps.neighbors);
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

    private static void collapse(Facets mesh, int[] facets) {
        for (int facet : facets) {
            mesh.collapse(facet, 0);
        }
    }

    /** Turns the flipped facets, and makes a shell of what sheets and caps connect. */
    private void label(Ridges ridges, IntList neighbors) {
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
            if (sheets.sign(facet) < 0) {
                facets.turn(facet);
                turned.set(facet);
            }
        }
        for (int cap = 0; cap < neighbors.size(); cap++) {
            shellOf[ridges.patchOf.length + cap] = shellOf[neighbors.get(cap)];
        }
    }
}
