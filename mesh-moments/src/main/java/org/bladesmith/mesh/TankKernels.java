package org.bladesmith.mesh;

import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.mesh.cut.CutKernels;

/** Finds the kernels of {@link TankFormulas}: generated ones for d = 2..5, else the formulas run on multivectors. */
final class TankKernels {
    private TankKernels() {}

    static CutKernels of(int d) {
        SumKernel wetCone = TankFormulasSums.wetCone(d, d);
        if (wetCone == null) {
            return interpreted(d);
        }
        return new CutKernels(
                d,
                wetCone,
                TankFormulasSums.wetConeAndGap(d, d),
                TankFormulasSums.fluidMoments(d, d),
                TankFormulasSums.gapMoments(d, d),
                TankFormulasSums.carrierMoments(d, d));
    }

    static CutKernels interpreted(int d) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        return new CutKernels(
                d,
                bind(d, (x, p, facet) -> TankFormulas.wetCone(p, pga.point(x[1]), pga.direction(x[2]), facet)),
                bind(d, (x, p, facet) -> TankFormulas.wetConeAndGap(p, pga.point(x[1]), pga.direction(x[2]), facet)),
                bind(d, (x, p, facet) -> TankFormulas.fluidMoments(p, pga.point(x[1]), facet)),
                bind(d, (x, p, facet) -> TankFormulas.gapMoments(p, pga.direction(x[1]), facet)),
                SumKernel.interpreted(d, d, TankFormulas::carrierMoments));
    }

    /** A formula of the coordinates of all shared parameters, the first of them as a point, and a facet. */
    private interface Formula {
        List<Multivector> apply(double[][] shared, Multivector first, List<Multivector> facet);
    }

    /** {@link SumKernel#interpreted} knows one shared parameter; the others are bound here, call by call. */
    private static SumKernel bind(int d, Formula formula) {
        return (shared, coordinates, indices, from, to, totals) -> {
            double[][] parameters = new double[shared.length / d][];
            Arrays.setAll(parameters, i -> Arrays.copyOfRange(shared, i * d, (i + 1) * d));
            SumKernel.interpreted(d, d, (first, facet) -> formula.apply(parameters, first, facet))
                    .add(shared, coordinates, indices, from, to, totals);
        };
    }
}
