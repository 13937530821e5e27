package org.bladesmith.mesh.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.formula.CarrierFormulasSums;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.formula.MomentRow;

/**
 * The sums over some of a complex's cells, in a form that merges with those over any others. Immutable.
 *
 * <p>Cones add up to a body only if they share an apex, but no one apex is known to be near all of a stream. So each
 * portion has its own, and keeps what it takes to move it: (o + u) ∨ S = o ∨ S + Σ uᵢ (eᵢ* ∨ S).
 */
public final class Portion {
    /** The cells themselves. Its apex is that of all the sums here. */
    public final Distribution cells;

    /** For facets: their moments weighted by (o ∨ S) / d!, then by (eᵢ* ∨ S) / d! for each axis. Else empty. */
    public final List<Distribution> fluxes;

    private final RimChecksum rim;

    private Portion(Distribution cells, List<Distribution> fluxes, RimChecksum rim) {
        this.cells = cells;
        this.fluxes = fluxes;
        this.rim = rim;
    }

    /** Returns what an accumulator stored. */
    public static Portion of(Encoding stored) {
        List<Distribution> parts = stored.parts();
        RimChecksum rim = stored.rim().length == 0 ? RimChecksum.UNKNOWN : new RimChecksum(stored.rim());
        return new Portion(parts.get(0), parts.subList(1, parts.size()), rim);
    }

    /** Returns the stored form, for cells of k dimensions. */
    public Encoding encoding(int k) {
        List<Distribution> parts = new ArrayList<>(List.of(cells));
        parts.addAll(fluxes);
        return new Encoding(Encoding.Kind.ACCUMULATOR, k, parts, fluxes.isEmpty() ? new double[0] : rim.numbers());
    }

    /** Returns how many {@link #fluxes} k-cells have in d dimensions. */
    public static int fluxCount(int d, int k) {
        return k == d - 1 && k > 0 ? d + 1 : 0;
    }

    public static Portion of(Cells complex) {
        return of(complex, new double[complex.d]);
    }

    /** Takes the checksum from an origin near the cells, which allows for more rounding. The result cannot be merged. */
    static Portion of(Cells complex, double[] origin) {
        int d = complex.d;
        Distribution cells = Integrals.overCells(complex, null);
        List<Distribution> fluxes = new ArrayList<>();
        if (fluxCount(d, complex.k) > 0) {
            Distribution cones = sum(FormulasSums.CONE_MOMENTS.kernel(d), cells.apex, cells.apex, complex);
            Arrays.setAll(cones.totals, i -> cones.totals[i] / MomentRow.coneFactor(d, i));
            fluxes.add(cones);
            for (int axis = 0; axis < d; axis++) {
                double[] apexAndAxis = Arrays.copyOf(cells.apex, 2 * d);
                apexAndAxis[d + axis] = 1;
                fluxes.add(sum(CarrierFormulasSums.FLUX.kernel(d), apexAndAxis, cells.apex, complex));
            }
        }
        return new Portion(cells, fluxes, fluxes.isEmpty() ? RimChecksum.UNKNOWN : RimChecksum.of(complex, origin));
    }

    /** Sums with care, because moving the apex far multiplies whatever was lost here. */
    private static Distribution sum(SumKernel kernel, double[] shared, double[] apex, Cells complex) {
        return new Distribution(apex, CellSums.sum(CellSums.compensated(kernel), shared, complex, null));
    }

    public Portion plus(Portion other) {
        Distribution both = cells.plus(other.cells);
        List<Distribution> sums = new ArrayList<>();
        for (int i = 0; i < fluxes.size(); i++) {
            sums.add(flux(i, both.apex).plus(1, other.flux(i, both.apex)));
        }
        return new Portion(both, sums, rim.plus(other.rim));
    }

    /** Returns the moments of the cones from the apex over the facets. */
    public Distribution cones() {
        double[] totals = fluxes.get(0).totals.clone();
        Arrays.setAll(totals, i -> totals[i] * MomentRow.coneFactor(cells.apex.length, i));
        return Integrals.unlessFlat(new Distribution(cells.apex, totals), cells);
    }

    /**
     * Tells whether the facets have no rim, and ∫ nᵢ = 0 and ∫ nᵢ xⱼ = V δᵢⱼ over them up to rounding, as Gauss's theorem says
     * of closed ones. Those see a thinner slit than the checksum does.
     */
    public boolean isClosed() {
        int d = cells.apex.length;
        double reach = Math.sqrt(cells.spread());
        double leak = gapMagnitude();
        for (int i = 1; i <= d; i++) {
            for (int j = 1; j <= d; j++) {
                double volume = i == j ? fluxes.get(0).weight() : 0;
                leak = Math.max(leak, Math.abs(d * fluxes.get(i).totals[j] + volume) / reach);
            }
        }
        return !(leak > Leaks.tolerance(cells.weight(), cells.apex, reach))
                && rim.vanishes(Math.pow(cells.weight(), 1.0 / (d - 1)));
    }

    /** Returns ‖Σ S‖ / (d - 1)! over the facets. */
    public double gapMagnitude() {
        double norm = 0;
        for (Distribution flux : fluxes.subList(1, fluxes.size())) {
            norm = Math.hypot(norm, flux.weight());
        }
        return norm * cells.apex.length;
    }

    /** Returns one of the fluxes as it is for another apex. */
    private Distribution flux(int i, double[] apex) {
        Distribution flux = fluxes.get(i);
        for (int axis = 0; i == 0 && axis < apex.length; axis++) {
            flux = flux.plus(apex[axis] - cells.apex[axis], fluxes.get(1 + axis));
        }
        return flux.about(apex);
    }
}
