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
            if (!facesOutward(shell) || shell.twoSided) {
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
        } else {
            if (!facesOutward(shell) && body == null && (parent == null || shells.size() <= FEW)) {
                body = materialAround(shell, probes);
                parent = parent == null ? body : parent;
            }
            shell.turned = parent != null && mirrors(parent, shell);
            if (!facesOutward(shell) && body == null) {
                shell.turned = !shell.turned;
                shell.insideOut = shell.turned;
            }
        }
        shell.body = facesOutward(shell) || body == null ? shell : body;
        layers[number] = Math.max(0, (around < 0 ? 0 : layers[around]) + (facesOutward(shell) ? 1 : -1));
    }

    /** A shell that had facets both ways was not mirrored as a whole, so an inward shell in it is right as it is. */
    private static boolean mirrors(Shell parent, Shell shell) {
        return parent.turned && !parent.twoSided && (facesOutward(shell) || !parent.hadFlips);
    }

    /**
     * Returns the smallest body that a shell reaches into, if it lies in material, which may be that of several bodies.
     * A shell that is mostly open is a piece of whatever it reaches into.
     */
    private @Nullable Shell materialAround(Shell shell, List<double[]> probes) {
        Shell smallest = null;
        int inMaterial = 0;
        for (double[] probe : probes) {
            int layer = 0;
            for (int number : enclosures.larger(probe)) {
                Shell other = shells.get(number);
                int winding = enclosures.winding(number, probe);
                layer += other.turned ? -winding : winding;
                if (winding != 0 && facesOutward(other) && (smallest == null || volume(other) < volume(smallest))) {
                    smallest = other;
                }
            }
            inMaterial += layer > 0 ? 1 : 0;
        }
        return inMaterial >= (Mender.isTooOpen(shell.gap(), shell.surface()) ? 1 : probes.size()) ? smallest : null;
    }

    private static double volume(Shell shell) {
        return Math.abs(shell.inside().weight());
    }
}
