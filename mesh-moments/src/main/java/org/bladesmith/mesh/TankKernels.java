package org.bladesmith.mesh;

import java.util.Arrays;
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
                TankFormulasSums.fluidMoments(d, d),
                TankFormulasSums.gapMoments(d, d),
                TankFormulasSums.carrierMoments(d, d));
    }

    /** {@link SumKernel#interpreted} reads the first shared parameter; the others are bound here, call by call. */
    static CutKernels interpreted(int d) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        SumKernel wetCone = (shared, coordinates, indices, from, to, totals) -> {
            Multivector apex = pga.point(parameter(shared, 1, d));
            Multivector up = pga.direction(parameter(shared, 2, d));
            SumKernel.interpreted(d, d, (anchor, facet) -> TankFormulas.wetCone(anchor, apex, up, facet))
                    .add(shared, coordinates, indices, from, to, totals);
        };
        SumKernel fluidMoments = (shared, coordinates, indices, from, to, totals) -> {
            Multivector apex = pga.point(parameter(shared, 1, d));
            SumKernel.interpreted(d, d, (anchor, facet) -> TankFormulas.fluidMoments(anchor, apex, facet))
                    .add(shared, coordinates, indices, from, to, totals);
        };
        SumKernel gapMoments = (shared, coordinates, indices, from, to, totals) -> {
            Multivector up = pga.direction(parameter(shared, 1, d));
            SumKernel.interpreted(d, d, (apex, cone) -> TankFormulas.gapMoments(apex, up, cone))
                    .add(shared, coordinates, indices, from, to, totals);
        };
        return new CutKernels(
                d, wetCone, fluidMoments, gapMoments, SumKernel.interpreted(d, d, TankFormulas::carrierMoments));
    }

    private static double[] parameter(double[] shared, int number, int d) {
        return Arrays.copyOfRange(shared, number * d, (number + 1) * d);
    }
}
