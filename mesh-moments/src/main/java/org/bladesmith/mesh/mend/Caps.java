package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.formula.Summand;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Closes holes with cones. Loops of unmatched ridges that touch are one hole, and get one cone, under which any cracks
 * among them cancel. But where they are flat openings side by side, each gets its own, which is exact.
 */
final class Caps {
    /** Loops whose gaps cancel to less than this part of their sum are the lips of one opening, and get one cone. */
    private static final double CANCELLING = 0.25;

    /** How far a flat loop may stray from its plane, or a crack gape, for its size: enough for single precision. */
    private static final double FLAT = 1e-6;

    final List<Flaw> holes = new ArrayList<>();

    /** For each cap, the facet whose ridge it closes. */
    final IntList neighbors = new IntList();

    /** The gap of each cone, at the number of a patch on its rim. */
    final double[] gapOfPatch;

    private final Facets facets;
    private final int d;
    private final int[] patchOf;
    private final Sheets sheets;
    private final Partition shells;
    private final IntList indices = new IntList();
    private final List<double[]> apexes = new ArrayList<>();

    /** Unites, in {@code shells}, the patches that a cone connects. */
    Caps(Facets facets, Ridges ridges, Sheets sheets, Partition shells) {
        this.facets = facets;
        this.d = facets.d;
        this.patchOf = ridges.patchOf;
        this.sheets = sheets;
        this.shells = shells;
        this.gapOfPatch = new double[ridges.patchCount];
    }

    /** Closes the unmatched uses of ridges, whose positions in that array {@code sets} has by loop. */
    void close(int[] unmatched, Buckets sets) {
        int[][] loops = new int[sets.count()][];
        Partition touching = new Partition(loops.length);
        Partition places = Proximity.CRACK.clusters(facets, unmatched);
        int[] loopAt = new int[facets.vertexCount()];
        Arrays.fill(loopAt, -1);
        for (int loop = 0; loop < loops.length; loop++) {
            int[] members = sets.get(loop);
            Arrays.setAll(members, i -> unmatched[members[i]]);
            loops[loop] = members;
            for (int vertex : facets.ridgeVertices(members)) {
                int place = places.root(vertex);
                touching.unite(loop, loopAt[place] < 0 ? loop : loopAt[place]);
                loopAt[place] = loop;
            }
        }
        Buckets byHole = touching.sets();
        for (int hole = 0; hole < byHole.count(); hole++) {
            List<int[]> parts = new ArrayList<>();
            for (int loop : byHole.get(hole)) {
                parts.add(loops[loop]);
            }
            closeHole(parts);
        }
    }

    /** Returns the facets followed by the caps. */
    Facets closed() {
        double[] coordinates = facets.coordinates;
        if (!apexes.isEmpty()) {
            coordinates = Arrays.copyOf(coordinates, coordinates.length + d * apexes.size());
        }
        for (int i = 0; i < apexes.size(); i++) {
            System.arraycopy(apexes.get(i), 0, coordinates, facets.coordinates.length + d * i, d);
        }
        int[] all = Arrays.copyOf(facets.indices, facets.indices.length + indices.size());
        System.arraycopy(indices.toArray(), 0, all, facets.indices.length, indices.size());
        return new Facets(d, coordinates, all);
    }

    private void closeHole(List<int[]> loops) {
        IntList uses = new IntList();
        IntList rim = new IntList();
        double[] net = new double[d];
        double apart = 0;
        boolean flat = loops.size() > 1;
        for (int[] loop : loops) {
            double[] gap = gap(loop);
            Vectors.addTo(net, 1, gap);
            apart += Vectors.norm(gap);
            flat = flat && isFlat(loop, gap);
            for (int use : loop) {
                uses.add(use);
                rim.add(use / d);
            }
        }
        int firstCap = facets.count() + neighbors.size();
        double gap = 0;
        for (int[] loop : flat && Vectors.norm(net) > CANCELLING * apart ? loops : List.of(uses.toArray())) {
            gap += closeLoop(loop);
        }
        int[] caps = new int[facets.count() + neighbors.size() - firstCap];
        Arrays.setAll(caps, i -> firstCap + i);
        int[] vertices = facets.ridgeVertices(uses.toArray());
        boolean crack = isCrack(gap, vertices);
        holes.add(new Flaw(
                crack ? Flaw.Cause.CRACK : Flaw.Cause.HOLE,
                crack ? facets.position(vertices[0]) : facets.mean(vertices),
                gap,
                rim.toSet(),
                caps));
    }

    /** Tells whether a loop's cap hardly depends on the apex. That holds for a crack of any shape, too. */
    private boolean isFlat(int[] loop, double[] gap) {
        int[] vertices = facets.ridgeVertices(loop);
        double swept = 0;
        for (int vertex : vertices) {
            swept = Math.max(swept, Math.abs(Vectors.dot(facets.edge(vertices[0], vertex), gap)));
        }
        return swept <= FLAT * facets.reach(vertices) * Vectors.norm(gap) || isCrack(Vectors.norm(gap), vertices);
    }

    private boolean isCrack(double gap, int[] vertices) {
        return gap <= FLAT * Math.pow(facets.reach(vertices), d - 1);
    }

    /** Returns the gap. A loop of d ridges gets the one facet that is missing, which has no rounded centre in it. */
    private double closeLoop(int[] loop) {
        int[] vertices = facets.ridgeVertices(loop);
        double[] normal = gap(loop);
        double gap = Vectors.norm(normal);
        int apex = vertices[0];
        if (vertices.length > d) {
            apex = facets.vertexCount() + apexes.size();
            double[] center = facets.mean(vertices);
            if (!isCrack(gap, vertices)) {
                moveIntoOpening(center, loop, Vectors.normalize(normal), facets.reach(vertices));
            }
            apexes.add(center);
        }
        int patch = patchOf[loop[0] / d];
        for (int use : loop) {
            shells.unite(patch, patchOf[use / d]);
            if (addCap(use, apex, indices)) {
                neighbors.add(use / d);
            }
        }
        gapOfPatch[patch] += gap;
        return gap;
    }

    /**
     * Cracks that run into a flat opening pull the centre off its plane; this moves it back. The rim's mean height is
     * weighted by the area that each ridge sweeps, in which the lips of a crack cancel. No variance shows it is flat.
     */
    private void moveIntoOpening(double[] center, int[] loop, double[] up, double size) {
        Distribution rim = Distribution.zero(d).about(center);
        for (int use : loop) {
            Distribution ridge = Distribution.zero(d).about(center);
            int[] vertices = facets.ridgeVertices(new int[] {use});
            Summand.CELL_MOMENTS.kernel(d, d - 1).add(center, facets.coordinates, vertices, 0, 1, ridge.totals);
            double swept = Vectors.dot(cone(new int[] {use}, loop[0]), up);
            rim = ridge.weight() > 0 ? rim.plus(swept / ridge.weight(), ridge) : rim;
        }
        Distribution heights = rim.mapped(new AffineMap(new double[][] {up}, new double[1]));
        double height = heights.totals[1] / heights.weight();
        if (Math.abs(heights.centralMoment()[0][0] / heights.weight()) < Math.sqrt(FLAT) * size * Math.abs(height)) {
            Vectors.addTo(center, height, up);
        }
    }

    /** Returns the summed normals of a cone over the loop, which are the same from any apex. */
    private double[] gap(int[] loop) {
        return cone(loop, loop[0]);
    }

    /** Returns the summed normals of the cone over some ridges from a vertex of another. */
    private double[] cone(int[] uses, int other) {
        IntList cone = new IntList();
        for (int use : uses) {
            addCap(use, facets.indices[facets.beside(other)], cone);
        }
        return new Facets(d, facets.coordinates, cone.toArray()).normal(0, cone.size() / d);
    }

    /** Adds the facet from a ridge to the apex that runs against the given use, unless the apex is on the ridge. */
    private boolean addCap(int use, int apex, IntList target) {
        int first = use - use % d;
        for (int corner = first; corner < first + d; corner++) {
            if (corner != use && facets.indices[corner] == apex) {
                return false;
            }
        }
        boolean swap = sheets.sign(use / d) > 0;
        for (int i = 0; i < d; i++) {
            int corner = first + (swap && i < 2 ? 1 - i : i);
            target.add(corner == use ? apex : facets.indices[corner]);
        }
        return true;
    }
}
