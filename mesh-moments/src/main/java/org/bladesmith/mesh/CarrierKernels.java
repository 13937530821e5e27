package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.SumKernel;

/** Finds the kernels of {@link CarrierFormulas}, as {@link Kernels} does for {@link Formulas}. */
final class CarrierKernels {
    private CarrierKernels() {}

    /** See {@link CarrierFormulas#carrier}. */
    static SumKernel carrier(int d, int k) {
        SumKernel generated = CarrierFormulasSums.carrier(d, k + 1);
        return generated != null ? generated : SumKernel.interpreted(d, k + 1, CarrierFormulas::carrier);
    }

    /** See {@link CarrierFormulas#flux}. */
    static SumKernel flux(int d) {
        SumKernel generated = CarrierFormulasSums.flux(d, d);
        return generated != null ? generated : interpretedFlux(d);
    }

    static SumKernel interpretedFlux(int d) {
        return (shared, coordinates, indices, from, to, totals) -> {
            Multivector u = Algebra.of(d, 0, 1).direction(Arrays.copyOfRange(shared, d, 2 * d));
            SumKernel.interpreted(d, d, (apex, facet) -> CarrierFormulas.flux(apex, u, facet))
                    .add(shared, coordinates, indices, from, to, totals);
        };
    }
}
