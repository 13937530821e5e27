package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/** Patches sewn into sheets. In each sheet, the patches that face against the larger part count as turned. */
public final class Sheets {
    /** A sheet that encloses less than this, for a magnitude of 1, faces neither outward nor inward. */
    private static final double SHALLOW = 1e-3;

    private final int[] patchOf;
    private final int[] parents;
    private final int[] sizes;

    /** Whether a patch faces as its parent does (1) or against it (-1). */
    private final byte[] sides;

    /** For the root of a sheet: the magnitude that faces as it does, less that which faces against it. */
    private final double[] majorities;

    private final double[] magnitudes;

    /** For the root of a sheet, as that faces: the sum of the normals, and the volume of the cones from the origin. */
    private final double[][] normals;

    private final double[] volumes;
    private final Facets facets;
    private final double[] origin;
    private final boolean[] leftOut;
    private final Partition joined;
    private final BitSet twoSided;

    Sheets(Facets facets, Ridges ridges, BitSet twoSided) {
        this.twoSided = twoSided;
        this.facets = facets;
        origin = facets.position(facets.indices[0]);
        normals = new double[ridges.patchCount][facets.d];
        volumes = new double[ridges.patchCount];
        patchOf = ridges.patchOf;
        parents = new int[ridges.patchCount];
        sizes = new int[ridges.patchCount];
        sides = new byte[ridges.patchCount];
        majorities = new double[ridges.patchCount];
        magnitudes = new double[ridges.patchCount];
        leftOut = new boolean[ridges.patchCount];
        joined = new Partition(ridges.patchCount);
        Arrays.fill(parents, -1);
        Arrays.fill(sizes, 1);
        ridges.forEachRun((from, to) -> {
            // A small bias, by the patch's number, settles a tie that rounding would settle otherwise.
            double bias = 1 + 0x1p-93 * RepeatedFaces.hash(patchOf[from]);
            double magnitude = facets.magnitude(from, to);
            magnitudes[patchOf[from]] += magnitude;
            volumes[patchOf[from]] += facets.cones(origin, from, to);
            Vectors.addTo(normals[patchOf[from]], 1, facets.normal(from, to));
            IntStream oneSided = IntStream.range(from, to).filter(facet -> !twoSided.get(facet));
            majorities[patchOf[from]] += bias * (twoSided.isEmpty() ? magnitude : facets.magnitude(oneSided.toArray()));
        });
    }

    /** Returns a patch that stands for the sheet of a facet. */
    int of(int facet) {
        return root(patchOf[facet]);
    }

    private int root(int member) {
        int patch = member;
        while (parents[patch] >= 0) {
            patch = parents[patch];
        }
        return patch;
    }

    /** Returns -1 if a facet counts as turned, else 1. */
    public int sign(int facet) {
        return majorities[of(facet)] < 0 ? -side(facet) : side(facet);
    }

    /**
     * Sews two facets together along a ridge, so that they come to run along it in opposite directions.
     *
     * @param opposite whether they do so in the input
     * @return false if that cannot be, because they already are in one sheet, the other way round
     */
    boolean sew(int facet, int other, boolean opposite) {
        int side = side(facet) * side(other) * (opposite ? 1 : -1);
        int first = of(facet);
        int second = of(other);
        if (first == second) {
            return side > 0;
        }
        int root = sizes[first] >= sizes[second] ? first : second;
        int child = first + second - root;
        parents[child] = root;
        sides[child] = (byte) side;
        sizes[root] += sizes[child];
        magnitudes[root] += magnitudes[child];
        volumes[root] += side * volumes[child];
        Vectors.addTo(normals[root], side, normals[child]);
        majorities[root] += side * majorities[child];
        return true;
    }

    /** Leaves out the whole sheet of a facet, which must not be sewn afterwards. */
    void leaveOut(int facet) {
        leftOut[of(facet)] = true;
    }

    public boolean isLeftOut(int facet) {
        return leftOut[of(facet)];
    }

    boolean isTwoSided(int facet) {
        return twoSided.get(facet);
    }

    /** Tells whether the directions of two facets say anything about each other. */
    public boolean areComparable(int facet, int other) {
        return of(facet) == of(other) || (hasDirection(of(facet)) && hasDirection(of(other)));
    }

    /** Tells whether the sheets of two facets both face outward, or both inward, so that neither is to be turned. */
    boolean areAlike(int facet, int other) {
        double[] apex = facets.center(facet);
        return areComparable(facet, other) && sense(of(facet), apex) * sense(of(other), apex) > 0;
    }

    private double sense(int sheet, double[] apex) {
        double volume = volume(sheet, apex);
        return Math.abs(volume) > SHALLOW * Math.pow(magnitudes[sheet], facets.d / (facets.d - 1.0)) ? volume : 0;
    }

    /** Returns the volume of the cones from an apex over a sheet, as it now faces. */
    double volume(int sheet, double[] apex) {
        double volume = volumes[sheet] + Vectors.dot(Vectors.difference(origin, apex), normals[sheet]) / facets.d;
        return majorities[sheet] < 0 ? -volume : volume;
    }

    /** Tells whether a sheet lies in one plane. */
    boolean isFlat(int sheet) {
        return Vectors.norm(normals[sheet]) >= RepeatedFaces.FLAT * magnitudes[sheet];
    }

    /** A sheet has none if it is mostly two-sided, or if much of it faces each way. */
    private boolean hasDirection(int sheet) {
        return 2 * Math.abs(majorities[sheet]) > magnitudes[sheet];
    }

    /** Puts the sheets of two facets in one shell, as they face. All sewing must be done. */
    public void join(int facet, int other) {
        joined.unite(of(facet), of(other));
    }

    /** Returns a patch that stands for the shell of a facet. */
    public int joined(int facet) {
        return joined.root(of(facet));
    }

    /** Returns the magnitude of each shell, under the patch that stands for it. */
    public double[] joinedMagnitudes() {
        double[] sums = new double[magnitudes.length];
        for (int patch = 0; patch < sums.length; patch++) {
            sums[joined.root(patch)] += parents[patch] < 0 ? magnitudes[patch] : 0;
        }
        return sums;
    }

    private int side(int facet) {
        int side = 1;
        for (int patch = patchOf[facet]; parents[patch] >= 0; patch = parents[patch]) {
            side *= sides[patch];
        }
        return side;
    }
}
