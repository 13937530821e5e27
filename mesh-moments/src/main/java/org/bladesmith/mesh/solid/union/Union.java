package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.mend.Flaw;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.union.Arrangement.Settings;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Integrals;
import org.bladesmith.mesh.tools.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * The solid that mended shells make together. They are parted into {@link Clusters}, and each is arranged by itself.
 */
public final class Union {
    private final Cells boundary;
    private final List<Shell> shells;

    /** What counts as material; null where the shells are only added up. */
    private final @Nullable FillRule rule;

    private final ClusterResult result;

    private Union(Cells boundary, List<Shell> shells, @Nullable FillRule rule, ClusterResult result) {
        this.boundary = boundary;
        this.shells = shells;
        this.rule = rule;
        this.result = result;
    }

    /** Takes the shells as they are, in any dimension. */
    public static Union added(Cells boundary, List<Shell> shells) {
        return new Union(boundary, shells, null, ClusterResult.of(ClusterResult.asTheyAre(shells)));
    }

    /**
     * Finds where the winding number is positive, or else where it is odd. Faces that coincide up to the
     * rounding of their coordinates touch.
     *
     * @throws Budget.Spent if the shells cross too often
     */
    public static Union of(Cells boundary, List<Shell> shells, boolean evenOdd) {
        FillRule rule = evenOdd ? FillRule.EVEN_ODD : FillRule.UNION;
        double gap = boundary.rounding();
        Settings settings = new Settings(rule, gap, new Budget(boundary.count));
        Gatherer gatherer = new Gatherer(boundary);
        List<List<Shell>> clusters = Clusters.of(shells, gap);
        ClusterResult[] outcomes = new ClusterResult[clusters.size()];
        Blocks.runAll(outcomes.length, 1, outcomes.length > 1 && boundary.count >= Blocks.LARGE, (i, end) -> {
            outcomes[i] = ClusterResult.of(new Cluster(clusters.get(i), gatherer, settings), rule);
        });
        return new Union(boundary, shells, rule, ClusterResult.of(outcomes));
    }

    /**
     * Returns the boundary of where closed, welded facets wind at least once, in 2D or 3D, or null if they are that
     * already.
     *
     * @throws Budget.Spent if they cross too often
     */
    public static @Nullable Envelope positive(Cells closed) {
        Arrangement all = Arrangement.ofOne(closed, null, new Settings(FillRule.UNION, 0, new Budget(closed.count)));
        if (all == null) {
            boolean outward = Integrals.inside(closed, null).weight() > 0;
            return outward
                    ? null
                    : new Envelope(new Cells(closed.d, closed.k, new double[0], new int[0]), closed.min, 0);
        }
        return all.isClean() ? null : Envelope.of(all, FillRule.UNION, new BitSet(), new double[closed.d]);
    }

    /** Tells whether the shells, as they are, are the surface. */
    public boolean isClean() {
        return result.clean;
    }

    /** Tells whether the boundary can stand for the surface: it has no facets besides, or they are only added up. */
    public boolean isWholeBoundary() {
        int count = 0;
        for (Shell shell : shells) {
            count += shell.cells().count;
        }
        return rule == null || (result.clean && count == boundary.count);
    }

    /** Returns closed surfaces that together bound the solid. */
    public List<Envelope> envelopes() {
        return result.envelopes;
    }

    /** Returns the volume that adding up the shells would count too often, unless they were only added up. */
    public OptionalDouble overlap() {
        return rule == null ? OptionalDouble.empty() : OptionalDouble.of(result.overlap);
    }

    public List<Shell> shells() {
        return shells;
    }

    public List<Flaw> flaws() {
        return result.flaws;
    }

    /** Returns the moments of what one shell encloses: for a ring in 2D, with all its lobes. */
    public Distribution inside(Shell shell) {
        return result.lobes.getOrDefault(shell, shell.inside());
    }

    /** Returns the surfaces that the outside can reach, or null if that is all of them. */
    public @Nullable List<Envelope> outermost() {
        if (result.clean && shells.stream().noneMatch(Shell::isCavity)) {
            return null;
        }
        List<Envelope> outermost = new ArrayList<>();
        int count = 0;
        for (ClusterResult cluster : result.clusters) {
            List<Envelope> all = cluster.clean ? cluster.envelopes : Voids.pieces(cluster.envelopes.get(0));
            count += all.size();
            outermost.addAll(Voids.outermost(all));
        }
        return outermost.size() == count ? null : outermost;
    }
}
