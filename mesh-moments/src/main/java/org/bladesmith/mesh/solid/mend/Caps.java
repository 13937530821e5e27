package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.mend.FlatCaps.Lid;
import org.bladesmith.mesh.solid.mend.Flaw.Cause;
import org.bladesmith.mesh.solid.polygon.Contour;
import org.bladesmith.mesh.solid.polygon.FewestPlanes;
import org.bladesmith.mesh.solid.polygon.FewestPlanes.Cover;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Closes the loops of open ridges that have an exact reading: those that lie in a plane, or in 3D in a few planes, and
 * that no other rim has a {@linkplain RivalRims claim} on or {@linkplain ParallelRims runs beside}.
 * In 2D, each pair of loose ends gets an edge.
 */
final class Caps {
    /** How far a crack may gape, or a flat loop beyond 3D stray from its plane, for its size. */
    private static final double FLAT = 1e-6;

    final List<Opening> openings = new ArrayList<>();

    /** The uses of the ridges that stay open. */
    final IntList loose = new IntList();

    private final Facets facets;
    private final int d;
    private final Sheets sheets;
    private final Additions additions;

    /** Adds the caps, and joins the sheets that one of them connects. */
    Caps(Facets facets, List<int[]> loops, Sheets sheets, Additions additions) {
        this.facets = facets;
        this.d = facets.d;
        this.sheets = sheets;
        this.additions = additions;
        List<Opening> all =
                loops.stream().map(loop -> new Opening(facets, loop)).toList();
        List<Facets> cones =
                all.stream().map(opening -> cone(opening, opening.vertices[0])).toList();
        List<Lid> lids = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Opening opening = all.get(i);
            opening.group = opening.vertices[0];
            IntStream.of(opening.facets).forEach(facet -> sheets.join(opening.facets[0], facet));
            Contour rim = d == 3 ? contour(opening.uses) : null;
            if (rim == null ? !isFlat(opening, cones.get(i)) : !rim.isFlat()) {
                opening.cause = Cause.BENT_HOLE;
            } else if (rim != null) {
                lids.add(new Lid(rim, opening));
            }
        }
        // An island belongs to the shell of the lid around it, and so has no claim on that shell's other lids.
        new FlatCaps(facets, sheets).faces(lids);
        boolean[] claimed = d == 2 ? new boolean[all.size()] : RivalRims.of(all, cones, sheets);
        List<Optional<Cover>> covers = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            boolean bent = !claimed[i] && all.get(i).cause == Cause.BENT_HOLE;
            covers.add(bent && d == 3 ? cover(all.get(i).uses) : Optional.empty());
            claimed[i] |= bent && covers.get(i).isEmpty();
        }
        if (d > 2 && all.size() > 1 && IntStream.range(0, all.size()).anyMatch(i -> !claimed[i])) {
            new ParallelRims(facets, all).claim(cones, claimed);
        }
        close(all, cones, covers, claimed);
    }

    /** Caps the openings that are not claimed, each by its cover if it has one. */
    private void close(List<Opening> all, List<Facets> cones, List<Optional<Cover>> covers, boolean[] claimed) {
        List<int[]> faces = new ArrayList<>();
        List<Opening> owners = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Opening opening = all.get(i);
            if (claimed[i]) {
                IntStream.of(opening.uses).forEach(loose::add);
                continue;
            }
            openings.add(opening);
            double gap = Vectors.norm(cones.get(i).normal(0, cones.get(i).count()));
            if (covers.get(i).isPresent()) {
                addFaces(opening, covers.get(i).get(), faces);
            } else if (d == 3) {
                faces.add(contour(opening.uses).corners);
            } else {
                opening.gap = gap;
                additions.cap(opening, cones.get(i).indices);
            }
            while (owners.size() < faces.size()) {
                owners.add(opening);
            }
            if (opening.cause == Cause.HOLE && isCrack(gap, opening)) {
                opening.cause = Cause.CRACK;
            }
        }
        fill(faces, owners);
    }

    /** Fills flat faces in 3D, and gives one group to openings that touch or lie in each other. */
    private void fill(List<int[]> faces, List<Opening> owners) {
        Partition groups = new Partition(openings.isEmpty() ? 0 : facets.vertexCount());
        openings.forEach(
                opening -> IntStream.of(opening.vertices).forEach(vertex -> groups.unite(opening.group, vertex)));
        Facets mesh = faces.isEmpty() ? facets : additions.extended();
        FlatCaps flat = new FlatCaps(mesh, sheets);
        for (List<Lid> face : flat.faces(IntStream.range(0, faces.size())
                .mapToObj(i -> new Lid(new Contour(mesh.coordinates, faces.get(i)), owners.get(i)))
                .toList())) {
            face.forEach(lid -> groups.unite(face.get(0).opening().group, lid.opening().group));
            flat.fill(face, additions);
        }
        openings.forEach(opening -> opening.group = groups.root(opening.group));
    }

    private Optional<Cover> cover(int[] loop) {
        double[][] neighbors = new double[loop.length][3];
        for (int i = 0; i < loop.length; i++) {
            int facet = loop[loop.length - 1 - i] / 3;
            Vectors.addTo(neighbors[i], sheets.sign(facet), Vectors.normalize(facets.normal(facet)));
        }
        return Optional.ofNullable(FewestPlanes.of(contour(loop), neighbors));
    }

    private void addFaces(Opening opening, Cover cover, List<int[]> faces) {
        int[] loop = opening.uses;
        int[] vertices = Arrays.copyOf(contour(loop).corners, loop.length + 1);
        if (cover.corner().length > 0) {
            Vectors.addTo(cover.corner(), 1, facets.position(vertices[0]));
            vertices[loop.length] = additions.vertex(cover.corner());
        }
        for (int[] face : cover.faces()) {
            faces.add(IntStream.of(face).map(position -> vertices[position]).toArray());
        }
        opening.cause = Cause.FOLDED_HOLE;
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

    /** The summed normals of a cone over a loop are the same from any apex. They cancel in a crack. */
    private boolean isFlat(Opening opening, Facets cone) {
        double[] gap = cone.normal(0, cone.count());
        double most = FLAT * facets.reach(opening.vertices) * Vectors.norm(gap);
        return d == 2
                || (!isCrack(Vectors.norm(gap), opening)
                        && IntStream.of(opening.vertices)
                                .allMatch(vertex ->
                                        Math.abs(Vectors.dot(facets.edge(opening.vertices[0], vertex), gap)) <= most));
    }

    private boolean isCrack(double gap, Opening opening) {
        return gap <= FLAT * Math.pow(facets.reach(opening.vertices), d - 1);
    }

    /** Returns the facets from a loop to an apex, which run against it. A ridge on the apex has none. */
    private Facets cone(Opening opening, int apex) {
        IntList cone = new IntList();
        for (int use : opening.uses) {
            Facets facet = new Facets(d, facets.coordinates, facets.vertices(use / d));
            facet.indices[use % d] = apex;
            if (sheets.sign(use / d) > 0) {
                facet.turn(0);
            }
            for (int i = 0; i < d && !facet.isCollapsed(0); i++) {
                cone.add(facet.indices[i]);
            }
        }
        return new Facets(d, facets.coordinates, cone.toArray());
    }
}
