package org.bladesmith.mesh.mend;

import java.util.Arrays;
import java.util.List;

/**
 * Makes closed shells of facets, each consistent in itself: it welds, matches ridges, drops duplicates, sews patches
 * into sheets, and caps what stays open. Which shells face the right way is for {@link Nesting} to say.
 */
public final class Mender {
    private final int d;
    private final int inputCount;
    private Facets facets;
    private int[] duplicates = {};
    private double duplicateMagnitude;
    private double[] duplicatePlace = {};
    private int twistedFacet = -1;
    private List<Hole> holes = List.of();
    private List<Shell> shells = List.of();

    /** Mends the facets of a complex in two or more dimensions. It changes neither array. */
    public Mender(int d, double[] coordinates, int[] indices, FacetKernels kernels) {
        this.d = d;
        this.inputCount = indices.length / d;
        this.facets = Welder.weld(d, coordinates, indices, kernels);
        Ridges ridges = withoutDuplicates(withoutRounding(RidgeMatcher.match(facets)));
        if (ridges.irregularCount() == 0) {
            int count = ridges.patchCount;
            shells = Shell.split(facets, inputCount, ridges.patchOf, new double[count], new Buckets(new int[0], count));
        } else {
            mend(ridges);
        }
    }

    /** Returns the input's facets, in their order, and then the caps. One that belongs to no shell is a point. */
    public Facets facets() {
        return facets;
    }

    /** Returns the closed shells, in the order of their first facets. */
    public List<Shell> shells() {
        return shells;
    }

    /** Returns the holes that were capped. */
    public List<Hole> holes() {
        return holes;
    }

    /** Returns the facets that were left out because they repeat others. */
    public int[] duplicates() {
        return duplicates;
    }

    /** Returns the magnitude of the duplicates. */
    public double duplicateMagnitude() {
        return duplicateMagnitude;
    }

    /** Returns the centre of the first duplicate. */
    public double[] duplicatePlace() {
        return duplicatePlace;
    }

    /** Returns a facet where the surface meets its own back, in which case nothing was mended; else -1. */
    public int twistedFacet() {
        return twistedFacet;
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
        duplicates = Duplicates.find(facets, ridges);
        if (duplicates.length == 0) {
            return ridges;
        }
        duplicatePlace = facets.center(duplicates[0]);
        duplicateMagnitude = facets.magnitude(duplicates);
        for (int facet : duplicates) {
            facets.collapse(facet, 0);
        }
        return RidgeMatcher.match(facets);
    }

    private void mend(Ridges ridges) {
        Sheets sheets = new Sheets(facets, ridges);
        twistedFacet = sewFlipped(ridges, sheets);
        if (twistedFacet >= 0) {
            return;
        }
        int[] unmatched = sewJunctions(ridges, sheets);
        Buckets loops = loops(unmatched, sheets).sets();
        Partition connected = new Partition(ridges.patchCount);
        Caps caps = new Caps(facets, ridges, sheets, connected);
        caps.close(unmatched, loops);
        facets = caps.closed();
        holes = caps.holes;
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
        shells = Shell.split(facets, inputCount, shellOf, gaps, new Buckets(flippedIn, gaps.length));
    }
}
