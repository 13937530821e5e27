package org.bladesmith.mesh.union;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.contact.Budget;
import org.bladesmith.mesh.mend.Flaw;
import org.bladesmith.mesh.mend.Flaw.Cause;
import org.bladesmith.mesh.mend.Shell;
import org.bladesmith.mesh.sum.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The solid that mended shells make together. They are parted into {@link Clusters}, and each is arranged by itself. A
 * clean cluster keeps its shells; any other is replaced by the surface of its material.
 */
public final class Union {
    private final Cells boundary;
    private final List<Shell> shells;

    /** What counts as material; null where the shells are only added up. */
    private final @Nullable Density rule;

    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();
    private final Map<Shell, Distribution> lobes = new HashMap<>();
    private double overlap;
    private boolean clean = true;

    private Union(Cells boundary, List<Shell> shells, @Nullable Density rule) {
        this.boundary = boundary;
        this.shells = shells;
        this.rule = rule;
    }

    /** Takes the shells as they are, in any dimension. */
    public static Union added(Cells boundary, List<Shell> shells) {
        return new Union(boundary, shells, null);
    }

    /**
     * Finds where the winding number is positive, or else where it is odd, in 2D or 3D.
     *
     * @throws Budget.Spent if the shells cross too often
     */
    public static Union of(Cells boundary, List<Shell> shells, boolean evenOdd) {
        Density rule = evenOdd ? Density.EVEN_ODD : Density.UNION;
        Union union = new Union(boundary, shells, rule);
        Budget budget = new Budget(boundary.count);
        Pieces pieces = union.pieces();
        for (List<Shell> cluster : Clusters.of(shells)) {
            union.add(new Cluster(cluster, pieces, Arrangement.ROUNDING, budget), rule);
        }
        if (!union.flaws.isEmpty()) {
            union.dropTrifles();
        }
        return union;
    }

    /** Tells whether the shells, as they are, are the surface. */
    public boolean isClean() {
        return clean;
    }

    /** Tells whether the boundary can stand for the surface: it has no facets besides, or they are only added up. */
    public boolean isWholeBoundary() {
        int count = 0;
        for (Shell shell : shells) {
            count += shell.cells().count;
        }
        return rule == null || (clean && count == boundary.count);
    }

    /** Returns closed surfaces that together bound the solid, unless the shells were only added up. */
    public List<Surface> surfaces() {
        return surfaces;
    }

    /** Returns the volume that adding up the shells would count too often, unless they were only added up. */
    public OptionalDouble overlap() {
        return rule == null ? OptionalDouble.empty() : OptionalDouble.of(overlap);
    }

    public List<Shell> shells() {
        return shells;
    }

    public List<Flaw> flaws() {
        return flaws;
    }

    /** Returns the moments of what one shell encloses: for a ring in 2D, with all its lobes. */
    public Distribution inside(Shell shell) {
        return lobes.getOrDefault(shell, shell.inside());
    }

    /** Returns the surfaces that the outside can reach, or null if that is all of them. It arranges the shells again. */
    public @Nullable List<Surface> outermost() {
        if (clean && shells.stream().noneMatch(Shell::isCavity)) {
            return null;
        }
        List<Surface> outermost = new ArrayList<>();
        Budget budget = new Budget(boundary.count);
        Pieces pieces = pieces();
        int count = 0;
        for (List<Shell> members : Clusters.of(shells)) {
            Cluster cluster = clean ? null : new Cluster(members, pieces, 0, budget);
            List<Surface> all = cluster == null || rule == null || cluster.isClean()
                    ? members.stream().map(Surface::of).toList()
                    : Voids.pieces(cluster.surface(rule));
            count += all.size();
            outermost.addAll(Voids.outermost(all));
        }
        return outermost.size() == count ? null : outermost;
    }

    private @Nullable Pieces pieces() {
        return shells.size() == 1 ? null : new Pieces(boundary.d, boundary.k, boundary.coordinates, boundary.indices);
    }

    private void add(Cluster cluster, Density material) {
        if (cluster.isClean()) {
            for (Shell shell : cluster.shells) {
                surfaces.add(Surface.of(shell));
            }
            return;
        }
        clean = false;
        Surface surface = cluster.surface(material);
        surfaces.add(surface);
        overlap += Review.addFlaws(cluster, material, surface.inside().weight(), flaws);
        for (int i = 0; i < cluster.lobes.length; i++) {
            Surface turned = cluster.lobes[i];
            if (turned != null) {
                lobes.put(cluster.shells.get(i), turned.inside());
            }
        }
    }

    /** What is notable beside its own cluster may not be so beside the whole. */
    private void dropTrifles() {
        double volume = 0;
        for (Surface surface : surfaces) {
            volume += surface.inside().weight();
        }
        for (Cause cause : List.of(Cause.OVERLAP, Cause.EVEN_OVERLAP, Cause.BACKWARD)) {
            double total = 0;
            for (Flaw flaw : flaws) {
                total += flaw.cause() == cause ? flaw.magnitude() : 0;
            }
            if (total > 0 && total <= Review.NOTABLE * volume) {
                flaws.removeIf(flaw -> flaw.cause() == cause);
            }
        }
    }
}
