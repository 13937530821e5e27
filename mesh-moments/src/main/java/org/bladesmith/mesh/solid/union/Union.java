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
    private final @Nullable Density rule;

    private final Outcome outcome;

    private Union(Cells boundary, List<Shell> shells, @Nullable Density rule, Outcome outcome) {
        this.boundary = boundary;
        this.shells = shells;
        this.rule = rule;
        this.outcome = outcome;
    }

    /** Takes the shells as they are, in any dimension. */
    public static Union added(Cells boundary, List<Shell> shells) {
        return new Union(boundary, shells, null, Outcome.of(Outcome.asTheyAre(shells)));
    }

    /**
     * Finds where the winding number is positive, or else where it is odd. Faces that coincide up to the
     * rounding of their coordinates touch.
     *
     * @throws Budget.Spent if the shells cross too often
     */
    public static Union of(Cells boundary, List<Shell> shells, boolean evenOdd) {
        Density rule = evenOdd ? Density.EVEN_ODD : Density.UNION;
        double gap = boundary.rounding();
        Settings settings = new Settings(rule, gap, new Budget(boundary.count));
        Gatherer gatherer = new Gatherer(boundary);
        List<List<Shell>> clusters = Clusters.of(shells, gap);
        Outcome[] outcomes = new Outcome[clusters.size()];
        Blocks.runAll(outcomes.length, 1, outcomes.length > 1 && boundary.count >= Blocks.LARGE, (i, end) -> {
            outcomes[i] = Outcome.of(new Cluster(clusters.get(i), gatherer, settings), rule);
        });
        return new Union(boundary, shells, rule, Outcome.of(outcomes));
    }

    /**
     * Returns the boundary of where closed, welded facets wind at least once, in 2D or 3D, or null if they are that
     * already.
     *
     * @throws Budget.Spent if they cross too often
     */
    public static @Nullable Envelope positive(Cells closed) {
        Arrangement all = Arrangement.ofOne(closed, null, new Settings(Density.UNION, 0, new Budget(closed.count)));
        if (all == null) {
            boolean outward = Integrals.inside(closed, null).weight() > 0;
            return outward
                    ? null
                    : new Envelope(new Cells(closed.d, closed.k, new double[0], new int[0]), closed.min, 0);
        }
        return all.isClean() ? null : Envelope.of(all, Density.UNION, new BitSet(), new double[closed.d]);
    }

    /** Tells whether the shells, as they are, are the surface. */
    public boolean isClean() {
        return outcome.clean;
    }

    /** Tells whether the boundary can stand for the surface: it has no facets besides, or they are only added up. */
    public boolean isWholeBoundary() {
        int count = 0;
        for (Shell shell : shells) {
            count += shell.cells().count;
        }
        return rule == null || (outcome.clean && count == boundary.count);
    }

    /** Returns closed surfaces that together bound the solid. */
    public List<Envelope> envelopes() {
        return outcome.envelopes;
    }

    /** Returns the volume that adding up the shells would count too often, unless they were only added up. */
    public OptionalDouble overlap() {
        return rule == null ? OptionalDouble.empty() : OptionalDouble.of(outcome.overlap);
    }

    public List<Shell> shells() {
        return shells;
    }

    public List<Flaw> flaws() {
        return outcome.flaws;
    }

    /** Returns the moments of what one shell encloses: for a ring in 2D, with all its lobes. */
    public Distribution inside(Shell shell) {
        return outcome.lobes.getOrDefault(shell, shell.inside());
    }

    /** Returns the surfaces that the outside can reach, or null if that is all of them. */
    public @Nullable List<Envelope> outermost() {
        if (outcome.clean && shells.stream().noneMatch(Shell::isCavity)) {
            return null;
        }
        List<Envelope> outermost = new ArrayList<>();
        int count = 0;
        for (Outcome cluster : outcome.clusters) {
            List<Envelope> all = cluster.clean ? cluster.envelopes : Voids.pieces(cluster.envelopes.get(0));
            count += all.size();
            outermost.addAll(Voids.outermost(all));
        }
        return outermost.size() == count ? null : outermost;
    }
}
