package org.bladesmith.mesh.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** What lies inside a shell. */
public final class Interior {
    /** How far a probe lies behind its facet, as a part of the facet's size or the shell's thickness. */
    private static final double DEPTH = 0.01 / Math.E;

    /** The same for a wall, whose bodies may be far thinner than it is wide. */
    private static final double SKIM = 1e-7 / Math.E;

    /** A wall is bare if this part of it is. Less may be the error of a ray past a sliver. */
    private static final double BARE = 0.01;

    private static final int FEW = 16;

    /** Magnitudes that differ by this part are equal, and position decides. */
    private static final double TIE = 1e-9;

    private final Facets facets;
    private final int d;
    private final RayCaster rays;

    public Interior(Facets facets) {
        this.facets = facets;
        this.d = facets.d;
        this.rays = new RayCaster(facets);
    }

    /** Returns how often the shell wraps round a point: 1 inside an outward shell, -1 inside an inward one. */
    public int winding(double[] point) {
        return Arrays.stream(crossings(point)).map(facet -> facet < 0 ? -1 : 1).sum();
    }

    /** Returns the facets by which a ray from a point leaves, and the complements of those by which it enters. */
    public int[] crossings(double[] point) {
        IntList crossed = new IntList();
        double[] up = new double[d];
        up[d - 1] = 1;
        rays.cast(point, up, Long.MAX_VALUE, facet -> {
            int sign = facets.crossing(point, facet);
            if (sign != 0) {
                crossed.add(sign > 0 ? facet : ~facet);
            }
            return Double.POSITIVE_INFINITY;
        });
        return crossed.toArray();
    }

    /**
     * Tells whether a fair part of some facets of another mesh has the inside of this one on neither side. Where there
     * are few, each is tried near every corner, since it may stick out at just one.
     */
    public boolean leavesBare(Facets mesh, int[] wall) {
        int tries = wall.length <= FEW ? d : 1;
        double enough = BARE * mesh.magnitude(wall) * tries;
        double bare = 0;
        for (int i = 0; i < wall.length && bare <= enough; i++) {
            int[] vertices = mesh.byPosition(mesh.vertices(wall[i]));
            double depth =
                    Math.max(SKIM * mesh.reach(vertices), 16 * Math.ulp(Vectors.largest(mesh.position(vertices[0]))));
            for (int vertex : Arrays.copyOf(vertices, tries)) {
                if (winding(probe(mesh, wall[i], vertex, depth)) == 0
                        && winding(probe(mesh, wall[i], vertex, -depth)) == 0) {
                    bare += mesh.magnitude(wall[i], wall[i] + 1);
                }
            }
        }
        return bare > enough;
    }

    /**
     * Returns points just inside a shell, near its outermost vertices along each axis. They lie on no wall that the
     * shell touches, and at no simple fraction of a facet, so a ray from them meets no ridge.
     *
     * @param count how many of its facets, from the first, to consider
     * @param thickness the shell's signed volume over its surface
     */
    public static List<double[]> probes(Facets shell, int count, double thickness) {
        List<double[]> probes = new ArrayList<>();
        for (int axis = 0; axis < shell.d; axis++) {
            for (int sense = -1; sense <= 1; sense += 2) {
                int corner = outermostCorner(shell, count, axis, sense);
                double size = shell.diameter(shell.vertices(corner / shell.d));
                double depth = DEPTH * Math.copySign(Math.min(size, Math.abs(thickness)), thickness);
                probes.add(probe(shell, corner / shell.d, shell.indices[corner], depth));
            }
        }
        return probes;
    }

    /** Of the facets at the outermost vertices, takes the largest: a sliver has no normal to trust. */
    private static int outermostCorner(Facets facets, int count, int axis, int sense) {
        int d = facets.d;
        int corners = count * d;
        double furthest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < corners; corner++) {
            furthest = Math.max(furthest, sense * facets.coordinates[facets.indices[corner] * d + axis]);
        }
        int best = 0;
        double largest = -1;
        for (int corner = 0; corner < corners; corner++) {
            if (sense * facets.coordinates[facets.indices[corner] * d + axis] == furthest) {
                double magnitude = facets.magnitude(corner / d, corner / d + 1);
                if (magnitude > largest * (1 + TIE)
                        || (magnitude >= largest * (1 - TIE) && precedes(facets, corner, best))) {
                    best = corner;
                    largest = magnitude;
                }
            }
        }
        return best;
    }

    private static boolean precedes(Facets facets, int corner, int other) {
        int order = facets.compare(facets.indices[corner], facets.indices[other]);
        return (order != 0
                        ? order
                        : Arrays.compare(facets.leastCenter(corner / facets.d), facets.leastCenter(other / facets.d)))
                < 0;
    }

    /** Returns a point at some depth behind a facet, near one of its vertices. */
    private static double[] probe(Facets facets, int facet, int vertex, double depth) {
        int d = facets.d;
        double[] offset = new double[d];
        int[] vertices = facets.byPosition(facets.vertices(facet));
        for (int i = 0; i < d; i++) {
            Vectors.addTo(offset, 1 / (d * (i + Math.PI)), facets.edge(vertex, vertices[i]));
        }
        Vectors.addTo(offset, -depth, Vectors.normalize(facets.normal(facet)));
        Vectors.addTo(offset, 1, facets.position(vertex));
        return offset;
    }
}
