package org.bladesmith.mesh.solid.mend;

import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Interior;
import org.jspecify.annotations.Nullable;

/**
 * Tells bodies from cavities, and finds the shells to turn. It goes from large shells to small ones: a shell is turned
 * with the one around it, and if it then faces inward outside all material, it is a body inside out.
 */
final class Nesting {
    /** Among so few shells, all that reach a cavity are looked at, and not only those that are around it. */
    private static final int FEW = 64;

    private final List<Shell> shells;
    private final Enclosures enclosures;

    /** How many layers of material there are just inside each shell. */
    private final int[] layers;

    private Nesting(List<Shell> shells) {
        this.shells = shells;
        this.layers = new int[shells.size()];
        this.enclosures = new Enclosures(
                shells.stream().map(Shell::cells).toList(),
                shells.stream().mapToDouble(shell -> shell.inside().weight()).toArray());
    }

    /** Decides about each shell. If all face outward, there is nothing to test. */
    static void resolve(List<Shell> shells) {
        for (Shell shell : shells) {
            if (!facesOutward(shell) || shell.twoSided || shell.mirrored || shell.scrambled) {
                Nesting nesting = new Nesting(shells);
                IntStream.of(nesting.enclosures.bySize).forEach(nesting::place);
                return;
            }
        }
    }

    private static boolean facesOutward(Shell shell) {
        return (shell.inside().weight() > 0) != shell.turned;
    }

    private void place(int number) {
        Shell shell = shells.get(number);
        List<double[]> probes = shells.size() == 1
                ? List.of()
                : Interior.probes(
                        shell.facets(), shell.givenCount(), shell.inside().weight() / shell.surface());
        int around = enclosures.place(probes);
        Shell parent = around < 0 ? null : shells.get(around);
        Shell body = around >= 0 && layers[around] > 0 ? shells.get(around).body : null;
        if (shell.twoSided) {
            // It says nothing of its direction, so skins of this kind alternate.
            boolean cavity = parent != null && parent.twoSided && facesOutward(parent);
            shell.turned = facesOutward(shell) == cavity;
        } else if (parent != null && shell.gap() > 0 && (shell.scrambled || parent.scrambled)) {
            shell.turned = facesOutward(shell) == facesOutward(parent);
        } else {
            if (!facesOutward(shell) && body == null && (parent == null || shells.size() <= FEW)) {
                body = materialAround(shell, probes);
                parent = parent == null ? body : parent;
            }
            boolean inherited = parent != null && mirrors(parent, shell);
            shell.turned = inherited && !shell.mirrored;
            shell.turned ^= !facesOutward(shell) && body == null;
            shell.insideOut = !inherited && shell.turned != shell.mirrored;
        }
        shell.body = facesOutward(shell) || body == null ? shell : body;
        layers[number] = Math.max(0, (around < 0 ? 0 : layers[around]) + (facesOutward(shell) ? 1 : -1));
        if (shell.repeats.length > 0 && !facesOutward(shell)) {
            findSharers(shell, probes.get(0));
        }
    }

    /** A cavity's repeats belong to the other bodies around it, unless they came with repeats of those bodies. */
    private void findSharers(Shell cavity, double[] probe) {
        List<Shell> around = IntStream.of(enclosures.larger(probe))
                .filter(number -> facesOutward(shells.get(number)) && enclosures.winding(number, probe) != 0)
                .mapToObj(shells::get)
                .toList();
        int spare = cavity.repeats.length / cavity.givenCount()
                - around.stream()
                        .mapToInt(body -> body.repeats.length / body.givenCount())
                        .sum();
        cavity.sharers = around.stream()
                .filter(body -> body != cavity.body)
                .limit(Math.max(0, Math.min(spare, layersAround(probe) - 1)))
                .toList();
    }

    private int layersAround(double[] point) {
        return IntStream.of(enclosures.larger(point))
                .map(number -> (shells.get(number).turned ? -1 : 1) * enclosures.winding(number, point))
                .sum();
    }

    /** A shell that had facets both ways was not mirrored as a whole, so an inward shell in it is right as it is. */
    private static boolean mirrors(Shell parent, Shell shell) {
        return parent.turned != parent.mirrored && !parent.twoSided && (facesOutward(shell) || !parent.hadFlips);
    }

    /**
     * Returns the smallest body that a shell reaches into, if it lies in material, which may be that of several bodies.
     * A shell that is mostly open is a piece of whatever it reaches into.
     */
    private @Nullable Shell materialAround(Shell shell, List<double[]> probes) {
        Shell smallest = null;
        int inMaterial = 0;
        for (double[] probe : probes) {
            for (int number : enclosures.larger(probe)) {
                Shell other = shells.get(number);
                if (facesOutward(other)
                        && (smallest == null || volume(other) < volume(smallest))
                        && enclosures.winding(number, probe) != 0) {
                    smallest = other;
                }
            }
            inMaterial += layersAround(probe) > 0 ? 1 : 0;
        }
        return inMaterial >= (3 * shell.gap() > shell.surface() ? 1 : probes.size()) ? smallest : null;
    }

    private static double volume(Shell shell) {
        return Math.abs(shell.inside().weight());
    }
}
