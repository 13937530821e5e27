package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Finds the faces that a mesh has more than once, in either direction.
 *
 * <p>A <em>panel</em> is one copy of a face: usually one facet, but a whole patch where the copies of a polygon are cut
 * into triangles differently. Panels are <em>twins</em> if they have the same rim, and either are flat or have the same
 * vertices. Patch p is panel 2p. Where it folds back on itself, as at the rim of a two-sided sheet, its back is 2p + 1.
 */
final class RepeatedFaces {
    /** The least ratio of a patch's summed normal to its area, for it to be flat, and to be one bent polygon. */
    static final double FLAT = 1 - 1e-10;

    static final double BENT = 0.85;

    /** A facet whose cosine to the front is under this is the edge of a thin plate, which is a body and no sheet. */
    private static final double STEEP = 0.5;

    private static final int ROUNDS = 4;
    private static final int MOST_FOLDED_FACETS = 64;

    /** The panel of each facet, or -1 for one that is collapsed. */
    final int[] panelOf;

    /** A number that each panel shares with its twins, or -1 if it has none. */
    final int[] faceOf;

    /** The direction of each panel, 1 or -1. Twins that face the same way have the same. */
    final byte[] sides;

    final int faceCount;

    private final Facets facets;
    private final Buckets patches;

    /** Takes how far rounding may have moved the vertices of a flat polygon. */
    RepeatedFaces(Facets facets, Ridges ridges, double rounding) {
        this.facets = facets;
        this.patches = new Buckets(ridges.patchOf, ridges.patchCount);
        this.panelOf = IntStream.of(ridges.patchOf)
                .map(patch -> patch < 0 ? -1 : 2 * patch)
                .toArray();
        this.faceOf = new int[2 * ridges.patchCount];
        this.sides = new byte[faceOf.length];
        long[] rims = rims(ridges);
        int[] alike = repeated(rims);
        long[] keys = new long[faceOf.length];
        BitSet bent = new BitSet();
        for (int patch = 0; patch < rims.length; patch++) {
            if (alike[patch] >= 0) {
                keys[2 * patch] = key(patch, rims[patch], rounding);
            } else if (rims[patch] == 0 && unfold(patch)) {
                Arrays.fill(keys, 2 * patch, 2 * patch + 2, hash(~patch));
                sides[2 * patch] = 1;
                sides[2 * patch + 1] = -1;
                bent.set(patch, flatness(patches.get(patch)) < FLAT);
            }
        }
        for (int ridge = ridges.irregularCount() - 1; ridge >= 0; ridge--) {
            int[] uses = ridges.uses(ridge);
            for (int i = 0; i < uses.length; i++) {
                sides[panelOf[uses[i] / facets.d]] = (byte) ridges.sign(ridge, i);
            }
        }
        for (int panel = 0; panel < keys.length; panel++) {
            keys[panel] = sides[panel] == 0 || sides[panel & ~1] == sides[panel | 1] ? 0 : keys[panel];
        }
        spareSlimBodies(ridges, keys, bent);
        System.arraycopy(repeated(keys), 0, faceOf, 0, faceOf.length);
        this.faceCount = IntStream.of(faceOf).max().orElse(-1) + 1;
    }

    /**
     * A bent polygon whose back has other diagonals is also a slim closed body, such as a tetrahedron. It is a face only
     * where it is part of a two-sided surface, which shows in two ridges that have nothing but twins.
     *
     * @param bent the patches that were unfolded into such a front and back
     */
    private void spareSlimBodies(Ridges ridges, long[] keys, BitSet bent) {
        boolean spared = !bent.isEmpty();
        for (int round = 0; spared && round < ROUNDS; round++) {
            int[] faces = repeated(keys);
            int[] seams = new int[faces.length];
            for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
                int[] panels = IntStream.of(ridges.uses(ridge))
                        .map(use -> panelOf[use / facets.d])
                        .toArray();
                if (IntStream.of(panels).allMatch(panel -> faces[panel] >= 0)) {
                    IntStream.of(panels).forEach(panel -> seams[panel]++);
                }
            }
            int[] bodies = bent.stream().filter(patch -> seams[2 * patch] < 2).toArray();
            for (int patch : bodies) {
                bent.clear(patch);
                Arrays.fill(keys, 2 * patch, 2 * patch + 2, 0);
            }
            spared = bodies.length > 0;
        }
    }

    /** Returns a hash of the ridges that bound each patch, whichever way it faces; zero for one that is closed. */
    private long[] rims(Ridges ridges) {
        long[] rims = new long[ridges.patchCount];
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            int[] uses = ridges.uses(ridge);
            for (int i = 0; i < uses.length; i++) {
                rims[ridges.patchOf[uses[i] / facets.d]] += ridges.sign(ridge, i) * hash(ridge);
            }
        }
        Arrays.setAll(rims, patch -> Math.abs(rims[patch]));
        return rims;
    }

    /** Numbers the keys that come more than once, and gives -1 for the others and for zero. */
    private static int[] repeated(long[] keys) {
        TupleTable table = new TupleTable(2);
        int[] numbers = new int[keys.length];
        int[] counts = new int[keys.length + 1];
        for (int i = 0; i < keys.length; i++) {
            numbers[i] = table.number(new int[] {(int) keys[i], (int) (keys[i] >>> 32)}, 0);
            counts[numbers[i]] += keys[i] == 0 ? 0 : 1;
        }
        for (int number = 0, next = 0; number < table.count(); number++) {
            counts[number] = counts[number] > 1 ? next++ : -1;
        }
        Arrays.setAll(numbers, i -> counts[numbers[i]]);
        return numbers;
    }

    private long key(int patch, long rim, double rounding) {
        int[] members = patches.get(patch);
        double flatness = members.length == 1 ? 1 : flatness(members);
        double tilt = members.length == 1 ? 0 : Math.min(Junction.MOST_SLACK, rounding / facets.width(members[0]));
        return flatness >= FLAT - tilt * tilt ? rim : flatness >= BENT ? rim + vertexHash(members, 2 * patch) : 0;
    }

    /** Splits a closed patch into a front and a back, if those are the same polygon. */
    private boolean unfold(int patch) {
        if (patches.size(patch) > MOST_FOLDED_FACETS) {
            return false;
        }
        int[] members = patches.get(patch);
        double[] front = new double[facets.d];
        for (int facet : members) {
            double[] normal = facets.normal(facet);
            front = Vectors.norm(normal) > Vectors.norm(front) ? normal : front;
        }
        boolean edged = false;
        for (int facet : members) {
            double[] normal = facets.normal(facet);
            double along = Vectors.dot(normal, front) / Vectors.norm(front);
            panelOf[facet] += along < 0 ? 1 : 0;
            edged |= STEEP * Vectors.norm(normal) - Math.abs(along) > (1 - FLAT) * Vectors.norm(front);
        }
        if (!edged
                && flatness(members) >= BENT
                && vertexHash(members, 2 * patch) == vertexHash(members, 2 * patch + 1)) {
            return true;
        }
        IntStream.of(members).forEach(facet -> panelOf[facet] = 2 * patch);
        return false;
    }

    private double flatness(int[] members) {
        double[] sum = new double[facets.d];
        double area = 0;
        for (int facet : members) {
            double[] normal = facets.normal(facet);
            Vectors.addTo(sum, panelOf[facet] % 2 == 0 ? 1 : -1, normal);
            area += Vectors.norm(normal);
        }
        return Vectors.norm(sum) / area;
    }

    private long vertexHash(int[] members, int panel) {
        return IntStream.of(members)
                .filter(facet -> panelOf[facet] == panel)
                .flatMap(facet -> IntStream.of(facets.vertices(facet)))
                .distinct()
                .mapToLong(vertex -> hash(vertex + (1L << 32)))
                .sum();
    }

    /** Spreads a number over 64 bits, so that sums over different sets are as good as never equal. */
    static long hash(long number) {
        long bits = (2 * number + 1) * TupleTable.MIX;
        bits = (bits ^ (bits >>> 31)) * TupleTable.MIX;
        bits = (bits ^ (bits >>> 29)) * TupleTable.MIX;
        return bits ^ (bits >>> 32);
    }
}
