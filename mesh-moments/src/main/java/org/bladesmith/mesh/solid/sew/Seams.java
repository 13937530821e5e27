package org.bladesmith.mesh.solid.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Sews patches into sheets along the irregular ridges, leaves out fins and inner walls, and finds the rims that stay
 * open. What is evident is sewn first, since each seam makes others evident.
 */
public final class Seams {
    private static final int ROUNDS = 8;

    /** Facets whose normals are this near, as 1 - cos, lie in one another. */
    private static final double ALIGNED = 1e-10;

    public final Sheets sheets;

    /** The facets of each fin and each inner wall. */
    public final List<int[]> leftOut = new ArrayList<>();

    private final Facets facets;
    private final Ridges ridges;
    private final Junction junction;
    private final int[] junctions;
    private final IntList unmatched = new IntList();
    private int twisted = -1;

    /**
     * Sews ridges that are {@linkplain Ridges#byPosition in order of position}.
     *
     * @param twoSided facets that have no say in which way their sheet faces
     * @param givenCount how many facets, at the start, are the input's
     * @param rounding how far apart facets may be that lie in one another
     */
    public Seams(Facets facets, Ridges ridges, BitSet twoSided, int givenCount, double rounding) {
        this.facets = facets;
        this.ridges = ridges;
        this.sheets = new Sheets(facets, ridges, twoSided);
        this.junction = new Junction(facets, ridges, sheets, rounding);
        this.junctions = IntStream.range(0, ridges.irregularCount())
                .filter(ridge -> ridges.useCount(ridge) > 2)
                .toArray();
        int[] open = sewFlipped(junctions.length == 0 && givenCount == facets.count());
        sewEvident();
        if (hasOddJunction()) {
            Strays strays = new Strays(facets, ridges, sheets, junction, junctions, open);
            leaveOut(strays.fins());
            for (int pass = 0; pass < 2 && hasOddJunction(); pass++) {
                leaveOut(strays.innerWalls(pass == 1));
            }
        }
        for (int ridge : junctions) {
            junction.sew(ridge, unmatched);
        }
        IntStream.of(open).filter(use -> !sheets.isLeftOut(use / facets.d)).forEach(unmatched::add);
    }

    /** Returns a facet where the surface meets its own back, or -1. */
    public int twisted() {
        return twisted;
    }

    /** Returns the uses of ridges that found no partner, as closed loops. In 3D, each is in the order of its path. */
    public List<int[]> loops() {
        int[] uses = unmatched.toArray();
        if (facets.d == 3) {
            return RimCycles.of(facets, uses, sheets);
        }
        Buckets loops = (facets.d == 2 ? LooseEnds.sew(facets, uses, sheets) : Loops.of(facets, uses, sheets)).sets();
        return IntStream.range(0, loops.count())
                .mapToObj(
                        loop -> IntStream.of(loops.get(loop)).map(i -> uses[i]).toArray())
                .toList();
    }

    /**
     * Tells whether two facets that run the same way along a ridge also lie in one another. Then they are the flush
     * sides of two open bodies, and neither is flipped.
     */
    public static boolean areFlush(Facets facets, int facet, int other) {
        return Vectors.dot(Vectors.normalize(facets.normal(facet)), Vectors.normalize(facets.normal(other)))
                > 1 - ALIGNED;
    }

    /**
     * Sews where just two facets use a ridge, in the same direction, and returns the uses that stay open. A seam that
     * cannot be sewn proves a twist only in a plain surface: elsewhere, its two facets may be of different bodies.
     */
    private int[] sewFlipped(boolean plain) {
        IntList open = new IntList();
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            int[] uses = ridges.uses(ridge);
            int facet = uses[0] / facets.d;
            int other = uses[uses.length - 1] / facets.d;
            boolean flush = uses.length == 2 && areFlush(facets, facet, other);
            if (uses.length == 1 || (uses.length == 2 && (flush || !sheets.sew(facet, other, false)))) {
                IntStream.of(uses).forEach(open::add);
                twisted = plain && uses.length == 2 && !flush && twisted < 0 ? facet : twisted;
            }
        }
        return open.toArray();
    }

    private boolean hasOddJunction() {
        return IntStream.of(junctions).anyMatch(ridge -> junction.loose(ridge).size() % 2 == 1);
    }

    private void sewEvident() {
        boolean sewn = true;
        for (int round = 0; sewn && round < ROUNDS; round++) {
            sewn = false;
            for (int ridge : junctions) {
                sewn |= junction.sewIfEvident(ridge);
            }
        }
    }

    /** Takes a group for each sheet that is to be left out, and -1 for the others. */
    private void leaveOut(int[] groupOfSheet) {
        if (IntStream.of(groupOfSheet).allMatch(group -> group < 0)) {
            return;
        }
        int[] groupOf = new int[facets.count()];
        Arrays.setAll(groupOf, facet -> ridges.patchOf[facet] < 0 ? -1 : groupOfSheet[sheets.of(facet)]);
        Buckets groups = new Buckets(groupOf, groupOfSheet.length);
        for (int group = 0; group < groups.count(); group++) {
            if (groups.size(group) > 0) {
                leftOut.add(groups.get(group));
                IntStream.of(groups.get(group)).forEach(sheets::leaveOut);
            }
        }
        sewEvident();
    }
}
