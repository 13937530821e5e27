package org.bladesmith.mesh.union;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.contact.Blocks;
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
    /** An overlap of less than this share of the volume is not worth a word. */
    private static final double NOTABLE = 1e-6;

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
        Gatherer gatherer = new Gatherer(boundary);
        for (List<Shell> cluster : Clusters.of(shells)) {
            union.add(new Cluster(cluster, gatherer, Arrangement.ROUNDING, budget), rule);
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
        return withoutTrifles(flaws, surfaces);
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
        Gatherer gatherer = new Gatherer(boundary);
        int count = 0;
        for (List<Shell> members : Clusters.of(shells)) {
            Cluster cluster = clean ? null : new Cluster(members, gatherer, 0, budget);
            List<Surface> all = cluster == null || rule == null || cluster.isClean()
                    ? members.stream().map(Surface::of).toList()
                    : Voids.pieces(cluster.surface(rule));
            count += all.size();
            outermost.addAll(Voids.outermost(all));
        }
        return outermost.size() == count ? null : outermost;
    }

    private void add(Cluster cluster, Density material) {
        if (cluster.isClean()) {
            for (Shell shell : cluster.shells) {
                surfaces.add(Surface.of(shell));
            }
            return;
        }
        clean = false;
        List<Flaw> found = new ArrayList<>();
        // The two jobs only read the cluster, and each writes fields of its own.
        new Blocks() {
            @Override
            protected void run(int job, int end) {
                if (job == 0) {
                    surfaces.add(cluster.surface(material).measured());
                } else {
                    overlap += Review.addFlaws(cluster, material, found);
                }
            }
        }.runAll(2, 1, cluster.count() < Blocks.LARGE ? 3 : 2);
        flaws.addAll(withoutTrifles(found, surfaces.subList(surfaces.size() - 1, surfaces.size())));
        for (int i = 0; i < cluster.lobes.length; i++) {
            Surface turned = cluster.lobes[i];
            if (turned != null) {
                lobes.put(cluster.shells.get(i), turned.inside());
            }
        }
    }

    /** Leaves out overlaps that are all together too small to mention, beside what some surfaces enclose. */
    private static List<Flaw> withoutTrifles(List<Flaw> flaws, List<Surface> surfaces) {
        if (flaws.isEmpty()) {
            return flaws;
        }
        double volume = 0;
        for (Surface surface : surfaces) {
            volume += surface.inside().weight();
        }
        Map<Cause, Double> totals = new EnumMap<>(Cause.class);
        for (Flaw flaw : flaws) {
            totals.put(flaw.cause(), totals.getOrDefault(flaw.cause(), 0.0) + flaw.magnitude());
        }
        List<Flaw> notable = new ArrayList<>();
        for (Flaw flaw : flaws) {
            Cause cause = flaw.cause();
            if (cause == Cause.NESTED || cause == Cause.LOBES || totals.getOrDefault(cause, 0.0) > NOTABLE * volume) {
                notable.add(flaw);
            }
        }
        return notable;
    }
}
