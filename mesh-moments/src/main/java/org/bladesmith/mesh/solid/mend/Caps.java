package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.solid.mend.Flaw.Cause;
import org.bladesmith.mesh.solid.polygon.Contour;
import org.bladesmith.mesh.solid.polygon.FewestPlanes;
import org.bladesmith.mesh.solid.sew.Proximity;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Closes loops of open ridges. A flat loop is capped in its plane, and in 3D one that lies in a few planes is capped
 * plane by plane. Any other gets a cone from its centre, which is an estimate. Loops that touch and whose gaps cancel
 * are the lips of one opening, and share a cone, under which the crack between them cancels too.
 */
final class Caps {
    /** Loops whose gaps cancel to less than this part of their sum are the lips of one opening. */
    private static final double CANCELLING = 0.25;

    /** How far a crack may gape, or a flat loop beyond 3D stray from its plane, for its size. */
    private static final double FLAT = 1e-6;

    final List<Opening> openings = new ArrayList<>();

    private final Facets facets;
    private final int d;
    private final Sheets sheets;
    private final Additions additions;

    /** The corners of each flat contour in 3D, and its opening. They are filled last, since some may be islands. */
    private final List<int[]> contours = new ArrayList<>();

    private final List<Opening> contourOpenings = new ArrayList<>();

    /** Adds the caps, and joins the sheets that one of them connects. */
    Caps(Facets facets, List<int[]> loops, Sheets sheets, Additions additions) {
        this.facets = facets;
        this.d = facets.d;
        this.sheets = sheets;
        this.additions = additions;
        Buckets touching = touching(loops);
        for (int group = 0; group < touching.count(); group++) {
            List<int[]> members =
                    IntStream.of(touching.get(group)).mapToObj(loops::get).toList();
            boolean apart = areApart(members);
            for (int[] loop : apart ? members : List.of(concat(members))) {
                Opening opening = new Opening(facets, loop);
                opening.group = group;
                openings.add(opening);
                close(opening, loop, apart);
            }
        }
        Partition groups = new Partition(touching.count());
        fillContours(groups);
        openings.forEach(opening -> opening.group = groups.root(opening.group));
    }

    private Buckets touching(List<int[]> loops) {
        Partition touching = new Partition(loops.size());
        int[] places = (d == 3 ? Proximity.CRACK : Proximity.TOUCHING).clusters(facets, concat(loops));
        int[] loopPlusOne = new int[facets.vertexCount()];
        for (int loop = 0; loop < loops.size(); loop++) {
            for (int vertex : facets.ridgeVertices(loops.get(loop))) {
                touching.unite(loop, loopPlusOne[places[vertex]] == 0 ? loop : loopPlusOne[places[vertex]] - 1);
                loopPlusOne[places[vertex]] = loop + 1;
            }
        }
        return touching.sets();
    }

    private static int[] concat(List<int[]> loops) {
        return loops.stream().flatMapToInt(IntStream::of).toArray();
    }

    /** Beyond 3D, where cracks are not filled beforehand, loops that touch are apart only if they are flat, too. */
    private boolean areApart(List<int[]> loops) {
        if (loops.size() == 1 || d == 2) {
            return true;
        }
        double[] net = new double[d];
        double apart = 0;
        for (int[] loop : loops) {
            double[] gap = gap(loop);
            Vectors.addTo(net, 1, gap);
            apart += Vectors.norm(gap);
        }
        boolean adding = Vectors.norm(net) > CANCELLING * apart;
        return d == 3
                ? adding
                        || 2
                                        * loops.stream()
                                                .filter(loop -> contour(loop).isFlat())
                                                .count()
                                > loops.size()
                : adding && loops.stream().allMatch(loop -> isFlat(loop, gap(loop)));
    }

    private void close(Opening opening, int[] loop, boolean single) {
        IntStream.of(opening.facets).forEach(facet -> sheets.join(opening.facets[0], facet));
        if (d != 3 || !single || !coverWithPlanes(opening, loop)) {
            coverWithCone(opening, loop);
        }
        if (isCrack(Vectors.norm(gap(loop)), opening.vertices) && (opening.cause != Cause.FOLDED_HOLE)) {
            opening.cause = Cause.CRACK;
        }
    }

    private boolean coverWithPlanes(Opening opening, int[] loop) {
        Contour rim = contour(loop);
        if (rim.isFlat()) {
            contours.add(rim.corners);
            contourOpenings.add(opening);
            return true;
        }
        double[][] neighbors = new double[loop.length][3];
        for (int i = 0; i < loop.length; i++) {
            int facet = loop[loop.length - 1 - i] / 3;
            Vectors.addTo(neighbors[i], sheets.sign(facet), Vectors.normalize(facets.normal(facet)));
        }
        FewestPlanes.Cover cover = FewestPlanes.of(rim, neighbors);
        if (cover == null) {
            return false;
        }
        int[] vertices = Arrays.copyOf(rim.corners, loop.length + 1);
        if (cover.corner().length > 0) {
            Vectors.addTo(cover.corner(), 1, facets.position(vertices[0]));
            vertices[loop.length] = additions.vertex(cover.corner());
        }
        for (int[] face : cover.faces()) {
            contours.add(IntStream.of(face).map(position -> vertices[position]).toArray());
            contourOpenings.add(opening);
        }
        opening.cause = Cause.FOLDED_HOLE;
        return true;
    }

    /** Returns a loop in 3D as its cap runs along it, which is against its facets. */
    private Contour contour(int[] loop) {
        int[] corners = new int[loop.length];
        Arrays.setAll(corners, i -> {
            int use = loop[loop.length - 1 - i];
            return facets.edgeEnd(use, sheets.sign(use / 3) > 0);
        });
        return new Contour(facets.coordinates, corners);
    }

    private void fillContours(Partition groups) {
        if (contours.isEmpty()) {
            return;
        }
        Facets mesh = additions.extended();
        FlatCaps flat = new FlatCaps(
                mesh, additions, (a, b) -> sheets.areComparable(a.facets[0], b.facets[0]), (outer, island) -> {
                    sheets.join(outer.facets[0], island.facets[0]);
                    groups.unite(outer.group, island.group);
                });
        flat.fill(IntStream.range(0, contours.size())
                .mapToObj(i -> new FlatCaps.Lid(new Contour(mesh.coordinates, contours.get(i)), contourOpenings.get(i)))
                .toList());
    }

    /** A loop of d ridges gets the one facet that is missing, which has no rounded centre in it. */
    private void coverWithCone(Opening opening, int[] loop) {
        double[] normal = gap(loop);
        opening.gap = Vectors.norm(normal);
        int apex = opening.vertices[0];
        if (opening.vertices.length > d) {
            double[] center = facets.mean(opening.vertices);
            boolean flat = d > 3 && isFlat(loop, normal);
            if (!flat && !isCrack(opening.gap, opening.vertices)) {
                moveIntoOpening(center, loop, Vectors.normalize(normal), facets.reach(opening.vertices));
            }
            apex = additions.vertex(center);
            opening.cause = flat ? Cause.HOLE : Cause.BENT_HOLE;
        }
        additions.cap(opening, cone(loop, apex));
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

    /**
     * Cracks that run into a flat opening pull the centre off its plane; this moves it back. The rim's mean height is
     * weighted by the area that each ridge sweeps, in which the lips of a crack cancel. No variance shows it is flat.
     */
    private void moveIntoOpening(double[] center, int[] loop, double[] up, double size) {
        Distribution rim = Distribution.zero(d).about(center);
        for (int use : loop) {
            Distribution ridge = Distribution.zero(d).about(center);
            int[] vertices = facets.ridgeVertices(new int[] {use});
            FormulasSums.CELL_MOMENTS.kernel(d, d - 1).add(center, facets.coordinates, vertices, 0, 1, ridge.totals);
            double swept = Vectors.dot(normal(new int[] {use}, loop[0]), up);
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
        return normal(loop, loop[0]);
    }

    /** Returns the summed normals of the cone over some ridges from a vertex of another. */
    private double[] normal(int[] uses, int other) {
        int[] cone = cone(uses, facets.indices[facets.beside(other)]);
        return new Facets(d, facets.coordinates, cone).normal(0, cone.length / d);
    }

    /** Returns the facets from some ridges to an apex, which run against the given uses. A ridge on the apex has none. */
    private int[] cone(int[] uses, int apex) {
        IntList cone = new IntList();
        for (int use : uses) {
            int[] corners = facets.vertices(use / d);
            corners[use % d] = -1;
            if (IntStream.of(corners).noneMatch(corner -> corner == apex)) {
                corners[use % d] = apex;
                boolean swap = sheets.sign(use / d) > 0;
                for (int i = 0; i < d; i++) {
                    cone.add(corners[swap && i < 2 ? 1 - i : i]);
                }
            }
        }
        return cone.toArray();
    }
}
