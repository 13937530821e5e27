package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.overlay.Overlay;
import org.bladesmith.mesh.solid.split.Layered;
import org.bladesmith.mesh.solid.union.Arrangement.Settings;
import org.jspecify.annotations.Nullable;

/** Shells that may meet each other but no others, put together and arranged. */
final class Cluster {
    final List<Shell> shells;

    /** For each ring in 2D that has lobes of both senses: the ring with those of the wrong sense turned. */
    final @Nullable Envelope[] lobes;

    /** The first facet of each shell in the arrangement, and then the number of all. */
    final int[] starts;

    /** Null for a lone shell that is evidently clean. */
    final @Nullable Layered arrangement;

    private final BitSet caps = new BitSet();
    private final FillRule rule;

    /** How far apart faces may be and still touch. */
    final double gap;

    /** The arrangement as the coordinates have it, which gives the moments. It differs where some touch only up to rounding. */
    private final @Nullable Layered exact;

    private double[] origin;

    Cluster(List<Shell> shells, Gatherer gatherer, Settings given) {
        int d = shells.get(0).cells().d;
        this.shells = shells;
        this.rule = given.rule();
        double volume = 0;
        double surface = 0;
        for (Shell shell : shells) {
            volume += Math.abs(shell.inside().weight());
            surface += shell.surface();
        }
        // Closing wider slits would flatten the shells.
        this.gap = Math.min(given.gap(), volume / surface / 4);
        Settings settings = new Settings(rule, gap, given.budget());
        this.lobes = new Envelope[shells.size()];
        this.starts = new int[shells.size() + 1];
        this.origin = new double[d];
        Arrangement alone = null;
        for (int i = 0; i < lobes.length && (d == 2 || (d == 3 && lobes.length == 1)); i++) {
            alone = Arrangement.ofOne(shells.get(i).cells(), shells.get(i).takeTwins(), settings);
            lobes[i] = d == 2 && alone != null ? Lobes.turned(shells.get(i), alone) : null;
        }
        Lobes.forgetFalse(shells, lobes, gatherer, settings);
        for (int i = 0; i < lobes.length; i++) {
            Envelope own = own(i);
            starts[i + 1] = starts[i] + own.cells.count;
            caps.set(starts[i + 1] - own.capCount, starts[i + 1]);
        }
        Cells together = hasLobes() ? joined() : lobes.length > 1 ? gatherer.together(shells) : null;
        Cells all = together == null ? own(0).cells : together;
        this.exact = d > 3
                ? Overlay.of(all, starts, settings.budget())
                : together == null
                        ? alone
                        : new Arrangement(
                                ExactFacets.of(all), twins(), starts, shell -> !isSliver(shells.get(shell)), settings);
        Layered touching = exact instanceof Overlay && !(exact.isClean() && together == null)
                ? Overlay.touching(all, starts, gap)
                : exact instanceof Arrangement own ? own.touching() : null;
        this.arrangement = touching == null ? exact : touching;
    }

    int count() {
        return starts[shells.size()];
    }

    /** Tells whether the shells, as they are, are the surface of the solid. */
    boolean isClean() {
        return !hasLobes() && (arrangement == null || arrangement.isClean());
    }

    /** Returns the boundary of what a rule counts. */
    Envelope region(FillRule counted) {
        return exact == null ? own(0) : Envelope.of(exact, counted, caps, origin);
    }

    /** Returns the surface of the material, without the walls that touch. */
    Envelope surface() {
        if (arrangement == null || arrangement == exact) {
            return region(rule);
        }
        Envelope surface = Envelope.of(arrangement, rule, caps, origin);
        surface.slit = gap * (arrangement instanceof Overlay ? 4 * Overlay.WIDEST : 2);
        return surface.holding(region(rule).inside());
    }

    /** Returns one of the shells as it goes into the arrangement. */
    Envelope own(int shell) {
        Envelope turned = lobes[shell];
        return turned != null ? turned : Envelope.of(shells.get(shell));
    }

    /** Mending can join two faces that touch into a shell of their own, which is then no body. */
    boolean isSliver(Shell shell) {
        return Math.abs(shell.inside().weight()) <= gap * shell.surface();
    }

    /** Returns the twins of one shell after another, if all are known. */
    private int @Nullable [] twins() {
        List<int[]> known =
                shells.stream().map(Shell::takeTwins).filter(Objects::nonNull).toList();
        if (known.size() < shells.size()) {
            return null;
        }
        int[] all = new int[3 * count()];
        for (int i = 0; i < known.size(); i++) {
            int[] own = known.get(i);
            for (int use = 0, first = 3 * starts[i]; use < own.length; use++) {
                all[first + use] = own[use] == 0 ? 0 : first + own[use];
            }
        }
        return all;
    }

    private boolean hasLobes() {
        return Arrays.stream(lobes).anyMatch(Objects::nonNull);
    }

    private Cells joined() {
        List<Envelope> rings = new ArrayList<>();
        for (int i = 0; i < shells.size(); i++) {
            rings.add(own(i));
        }
        Envelope joined = Envelope.join(rings, false);
        origin = joined.origin;
        return Welder.weld(2, joined.cells.coordinates, joined.cells.indices).toCells();
    }
}
