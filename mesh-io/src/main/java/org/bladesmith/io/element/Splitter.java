package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;

/**
 * Cuts first-order elements into simplices: solid ones by joining an apex to the triangles of their faces.
 *
 * <p>How a four-sided face is cut depends only on where its corners are, so neighbours agree. A flat one is cut along the
 * diagonal from its least corner. A warped one is cut into four about its centre, which gives exactly the volume that a
 * finite element has under its bilinear face. If all faces are flat, the apex is the element's least corner, and a
 * hexahedron gives 6 tetrahedra; otherwise it is the element's centre, and a hexahedron gives up to 24.
 */
final class Splitter {
    /** A face is flat if a corner leaves the plane of the others by less than this share of a diagonal. */
    private static final double FLAT = 1e-6;

    /** An element is tangled if its inverted tetrahedra have more than this share of its volume. */
    private static final double TANGLED = 1e-6;

    private final Assembler mesh;
    private final AddedNodes added;
    private final Map<Topology, int[][]> faces = new EnumMap<>(Topology.class);
    private final IntList triangles = new IntList();
    private final double[] normal = new double[3];

    /** A vertex of the first tangled element, or -1. */
    private int tangled = -1;

    Splitter(Assembler mesh, AddedNodes added) {
        this.mesh = mesh;
        this.added = added;
    }

    void split(Topology topology, int[] corners) {
        triangles.truncate(0);
        if (topology.dimension() < 3) {
            // A flat quadrilateral may be concave, which the assembler sees to.
            if (corners.length == 4 && quadrilateral(corners)) {
                mesh.simplices(2, triangles);
            } else {
                triangles.truncate(0);
                Arrays.stream(corners).forEach(triangles::add);
                mesh.face(triangles);
            }
            return;
        }
        boolean warped = false;
        for (int[] face : faces(topology)) {
            if (face.length == 3) {
                triangles.add(corners[face[0]], corners[face[1]], corners[face[2]]);
            } else {
                warped |= quadrilateral(Subdivider.pick(corners, face));
            }
        }
        if (topology == Topology.PYRAMID || topology == Topology.TETRAHEDRON) {
            cone(corners[corners.length - 1]);
        } else {
            cone(warped ? added.inside(Positions.mean(xyz(), corners)) : corners[Positions.least(xyz(), corners)]);
        }
    }

    /** Splits a straight element so that its faces match those of neighbours that were halved more often. */
    void splitBesideFiner(Topology topology, int[] corners) {
        triangles.truncate(0);
        boolean finer = false;
        for (int[] face : topology.dimension() < 2 ? new int[0][] : faces(topology)) {
            finer |= match(Subdivider.pick(corners, face));
        }
        if (!finer) {
            split(topology, corners);
        } else if (topology.dimension() == 2) {
            mesh.simplices(2, triangles);
        } else {
            cone(added.inside(Positions.mean(xyz(), corners)));
        }
    }

    /** Adds a face's triangles, and tells whether any of its edges was halved. If all were, so is the face. */
    private boolean match(int[] face) {
        int n = face.length;
        int[] middles = new int[n];
        Arrays.setAll(middles, i -> added.on(face[i], face[(i + 1) % n]));
        long halved = Arrays.stream(middles).filter(middle -> middle >= 0).count();
        if (halved == 0 && n == 3) {
            triangles.add(face[0], face[1], face[2]);
        } else if (halved == 0) {
            quadrilateral(face);
        } else if (halved == 3 && n == 3) {
            match(middles);
            for (int i = 0; i < n; i++) {
                match(new int[] {face[i], middles[i], middles[(i + 2) % n]});
            }
        } else {
            int center = added.between(face, () -> Positions.mean(xyz(), face));
            for (int i = 0; i < n; i++) {
                if (halved == n) {
                    match(new int[] {face[i], middles[i], center, middles[(i + 3) % n]});
                } else {
                    fan(face[i], face[(i + 1) % n], center);
                }
            }
        }
        return halved > 0;
    }

    private void fan(int from, int to, int center) {
        int middle = added.on(from, to);
        if (middle < 0) {
            triangles.add(from, to, center);
        } else {
            fan(from, middle, center);
            fan(middle, to, center);
        }
    }

    private int[][] faces(Topology topology) {
        return faces.computeIfAbsent(topology, Topology::faces);
    }

    /** Adds a face's triangles, and tells whether it is warped. */
    private boolean quadrilateral(int[] face) {
        int least = Positions.least(xyz(), face);
        int a = face[least];
        int b = face[(least + 1) % 4];
        int c = face[(least + 2) % 4];
        int d = face[(least + 3) % 4];
        if (Positions.precedes(xyz(), b, d) ? isFlat(a, b, c, d) : isFlat(a, d, c, b)) {
            triangles.add(a, b, c);
            triangles.add(a, c, d);
            return false;
        }
        int center = added.between(face, () -> Positions.mean(xyz(), face));
        for (int i = 0; i < 4; i++) {
            triangles.add(face[i], face[(i + 1) % 4], center);
        }
        return true;
    }

    private boolean isFlat(int a, int b, int c, int d) {
        double diagonal = Positions.distance(xyz(), a, c);
        double area = diagonal * Positions.distance(xyz(), b, d);
        return Math.abs(Positions.volume(xyz(), a, b, c, d, normal)) <= FLAT * area * diagonal;
    }

    /** Adds the tetrahedra, turned to be positive, since VTK and Gmsh number a prism opposite ways round. */
    private void cone(int apex) {
        IntList tetrahedra = mesh.cells(3);
        int first = tetrahedra.size();
        double total = 0;
        double magnitudes = 0;
        for (int at = 0; at < triangles.size(); at += 3) {
            int a = triangles.get(at);
            int b = triangles.get(at + 1);
            int c = triangles.get(at + 2);
            boolean collapsed = a == b || b == c || c == a || apex == a || apex == b || apex == c;
            // An element that is all collapsed keeps one cell, so that the mesh keeps its dimension.
            if (!collapsed || (tetrahedra.size() == 0 && at + 3 == triangles.size())) {
                double volume = Positions.volume(xyz(), apex, a, b, c, normal);
                total += volume;
                magnitudes += Math.abs(volume);
                tetrahedra.add(apex);
                tetrahedra.add(a, b, c);
            }
        }
        int[] all = tetrahedra.array();
        for (int at = first; total < 0 && at < tetrahedra.size(); at += 4) {
            int swapped = all[at + 2];
            all[at + 2] = all[at + 3];
            all[at + 3] = swapped;
        }
        note(magnitudes, total, triangles.get(0));
    }

    /** Notes whether the tetrahedra that fill a curved one are turned different ways. */
    void checkFolds(double[] xyz, List<int[]> tetrahedra) {
        double total = 0;
        double magnitudes = 0;
        for (int[] corners : tetrahedra) {
            double volume = Positions.volume(xyz, corners[0], corners[1], corners[2], corners[3], normal);
            total += volume;
            magnitudes += Math.abs(volume);
        }
        note(magnitudes, total, tetrahedra.get(0)[0]);
    }

    private void note(double magnitudes, double total, int vertex) {
        if (magnitudes > (1 + TANGLED) * Math.abs(total) && tangled < 0) {
            tangled = vertex;
        }
    }

    boolean isTangled() {
        return tangled >= 0;
    }

    void report(Source source) {
        if (isTangled()) {
            mesh.keepSkinOnly();
            source.warn(
                    "tangled",
                    "The element at " + mesh.describe(tangled)
                            + " is concave or tangled, and others may be too. The mesh was read by its outer faces, so each point counts once.");
        }
    }

    private double[] xyz() {
        return mesh.coordinates().array();
    }
}
