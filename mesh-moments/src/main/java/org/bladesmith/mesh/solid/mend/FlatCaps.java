package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.solid.polygon.Contour;
import org.bladesmith.mesh.solid.polygon.Triangulation;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Fills flat contours in 3D with triangles that do not overlap. One that lies within another and runs against it is an
 * island, as the bore is in the missing end of a pipe, and is left free.
 */
final class FlatCaps {
    /** A flat contour, which runs as its cap will, and the opening that it closes. */
    record Lid(Contour contour, Opening opening) {}

    /** An island may stray from a lid's plane by this part of the lid's length, and by more if the lid itself does. */
    private static final double COPLANAR = 1e-5;

    private final Facets mesh;
    private final Sheets sheets;

    /** Takes the mesh with all vertices that contours use. */
    FlatCaps(Facets mesh, Sheets sheets) {
        this.mesh = mesh;
        this.sheets = sheets;
    }

    /** Returns each lid with the islands in it, and joins their sheets. */
    List<List<Lid>> faces(List<Lid> lids) {
        List<Lid> bySize = new ArrayList<>(lids);
        bySize.sort(Comparator.comparingDouble(lid -> -lid.contour.length));
        Buckets planes = coplanar(bySize);
        return IntStream.range(0, planes.count())
                .mapToObj(plane ->
                        IntStream.of(planes.get(plane)).mapToObj(bySize::get).toList())
                .flatMap(this::facesInPlane)
                .toList();
    }

    /** Groups each lid with those in its box and its plane. One that lies in the box of another need not search. */
    private Buckets coplanar(List<Lid> lids) {
        int[] firsts = lids.stream().mapToInt(lid -> lid.contour.corners[0]).toArray();
        BoxTree tree = new BoxTree(3, BoxTree.boxesOf(3, mesh.coordinates, firsts, 1));
        Partition planes = new Partition(lids.size());
        boolean[] covered = new boolean[lids.size()];
        for (int i = 0; i < lids.size(); i++) {
            Contour outer = lids.get(i).contour;
            if (covered[i] || outer.width <= outer.tolerance()) {
                continue;
            }
            int number = i;
            double tolerance = COPLANAR * outer.length + 4 * outer.distance(outer);
            double[] box = box(outer);
            double[] min = IntStream.range(0, 3)
                    .mapToDouble(axis -> box[axis] - tolerance)
                    .toArray();
            double[] max = IntStream.range(3, 6)
                    .mapToDouble(axis -> box[axis] + tolerance)
                    .toArray();
            tree.search(
                    (boxes, node) -> BoxTree.meets(boxes, node, min, max) && crosses(outer, tolerance, boxes, node),
                    other -> {
                        Contour inner = lids.get(other).contour;
                        if (other != number && outer.distance(inner) <= tolerance) {
                            planes.unite(number, other);
                            double[] own = box(inner);
                            covered[other] |= IntStream.range(0, 3)
                                    .allMatch(axis -> own[axis] >= min[axis] && own[3 + axis] <= max[axis]);
                        }
                    });
        }
        return planes.sets();
    }

    private double[] box(Contour contour) {
        return BoxTree.boxesOf(3, mesh.coordinates, contour.corners, contour.corners.length);
    }

    private boolean crosses(Contour plane, double tolerance, double[] boxes, int box) {
        double height = 0;
        double reach = tolerance;
        for (int axis = 0; axis < 3; axis++) {
            double half = (boxes[6 * box + 3 + axis] - boxes[6 * box + axis]) / 2;
            height +=
                    plane.normal[axis] * (boxes[6 * box + axis] - mesh.coordinates[3 * plane.corners[0] + axis] + half);
            reach += Math.abs(plane.normal[axis]) * half;
        }
        return Math.abs(height) <= reach;
    }

    private Stream<List<Lid>> facesInPlane(List<Lid> lids) {
        double[] normal = lids.get(0).contour.normal;
        double[] areas = lids.stream()
                .mapToDouble(lid -> Vectors.dot(lid.contour.area(), normal))
                .toArray();
        int[] outerOf = IntStream.range(0, areas.length).toArray();
        if (Arrays.stream(areas).anyMatch(area -> area * areas[0] < 0)) {
            List<Cells> rings = lids.stream()
                    .map(lid -> project(List.of(lid), normal, new IntList()).toCells())
                    .toList();
            Enclosures enclosures = new Enclosures(rings, areas);
            for (int lid : enclosures.bySize) {
                Facets ring = new Facets(2, rings.get(lid).coordinates, rings.get(lid).indices);
                int parent = enclosures.place(
                        Interior.probes(ring, ring.count(), areas[lid] / ring.magnitude(0, ring.count())));
                if (parent >= 0
                        && outerOf[parent] == parent
                        && areas[parent] * areas[lid] < 0
                        && sheets.areComparable(lids.get(parent).opening.facets[0], lids.get(lid).opening.facets[0])) {
                    outerOf[lid] = parent;
                    sheets.join(lids.get(parent).opening.facets[0], lids.get(lid).opening.facets[0]);
                }
            }
        }
        Buckets faces = new Buckets(outerOf, outerOf.length);
        return IntStream.range(0, outerOf.length)
                .filter(outer -> faces.size(outer) > 0)
                .mapToObj(outer ->
                        IntStream.of(faces.get(outer)).mapToObj(lids::get).toList());
    }

    /** Fills a lid and its islands. If their outlines cross, each gets a fan, and the fans cancel where they overlap. */
    void fill(List<Lid> lids, Additions additions) {
        Opening opening = lids.get(0).opening;
        double[] area = new double[3];
        lids.forEach(lid -> Vectors.addTo(area, 1, lid.contour.area()));
        opening.gap += Vectors.norm(area);
        IntList vertices = new IntList();
        int[] triangles = lids.size() == 1 && isStar(lids.get(0).contour.corners, area)
                ? null
                : Triangulation.of(project(lids, area, vertices));
        if (triangles != null) {
            additions.cap(opening, IntStream.of(triangles).map(vertices::get).toArray());
            return;
        }
        for (Lid lid : lids) {
            int[] corners = lid.contour.corners;
            if (corners.length == 3) {
                additions.cap(opening, corners);
            } else if (corners.length > 3) {
                int apex = additions.vertex(mesh.mean(corners));
                for (int i = 0; i < corners.length; i++) {
                    additions.cap(opening, corners[i], corners[(i + 1) % corners.length], apex);
                }
            }
        }
    }

    /** Tells whether the mean of the corners sees every edge from the inside. */
    private boolean isStar(int[] corners, double[] normal) {
        double[] center = mesh.mean(corners);
        return IntStream.range(0, corners.length).allMatch(i -> {
            double[] spoke = Vectors.difference(mesh.position(corners[i]), center);
            double[] edge = mesh.edge(corners[i], corners[(i + 1) % corners.length]);
            return Vectors.dot(Vectors.cross(spoke, edge), normal)
                    > 1e-6 * Vectors.norm(spoke) * Vectors.norm(edge) * Vectors.norm(normal);
        });
    }

    /** Returns the lids' edges in 2D, seen from the axis nearest a normal. Lists the vertex that each point shows. */
    private Facets project(List<Lid> lids, double[] normal, IntList vertices) {
        int axis =
                Math.abs(normal[0]) == Vectors.largest(normal) ? 0 : Math.abs(normal[1]) > Math.abs(normal[2]) ? 1 : 2;
        int x = (axis + (normal[axis] > 0 ? 1 : 2)) % 3;
        TupleTable points = new TupleTable(1);
        IntList edges = new IntList();
        for (Lid lid : lids) {
            int[] corners = lid.contour.corners;
            for (int end = 0; end < 2 * corners.length; end++) {
                edges.add(points.number(corners, (end + 1) / 2 % corners.length));
            }
        }
        IntStream.range(0, points.count()).forEach(point -> vertices.add(points.get(point, 0)));
        double[] xy = new double[2 * points.count()];
        Arrays.setAll(xy, at -> mesh.coordinates[3 * vertices.get(at / 2) + (at % 2 == 0 ? x : 3 - axis - x)]);
        return new Facets(2, xy, edges.toArray());
    }
}
