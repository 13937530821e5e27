package org.bladesmith.generator.symbol;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.generator.graph.Fingerprint;
import org.bladesmith.generator.graph.Graph;

/** Draws the fingerprints of a unit motor, so that whatever follows from ~M M = 1 shows as a constant. */
final class UnitSample {
    private UnitSample() {}

    /**
     * Multiplies one rotation for each bivector among the blades. Such products are dense in the group that those
     * bivectors generate, so they satisfy no identity that the group does not.
     */
    static Map<Integer, Fingerprint> draw(Signature signature, Graph graph, Collection<Integer> blades) {
        Map<Integer, Fingerprint> motor = Map.of(0, blades.contains(0) ? Fingerprint.EITHER_SIGN : Fingerprint.ONE);
        for (int plane : blades) {
            if (Blades.grade(plane) == 2) {
                motor = rotate(signature, motor, plane, graph.unknown());
            }
        }
        return motor;
    }

    /** Multiplies by (1 + t B)² / (1 - t² B²), which is unit, and rational in t. */
    private static Map<Integer, Fingerprint> rotate(
            Signature signature, Map<Integer, Fingerprint> motor, int plane, Fingerprint t) {
        Fingerprint square = t.times(t).times(Fingerprint.of(Blades.productSign(signature, plane, plane)));
        Fingerprint scale = Fingerprint.ONE.plus(square.negated()).inverse();
        Fingerprint cosine = Fingerprint.ONE.plus(square).times(scale);
        Fingerprint sine = t.plus(t).times(scale);
        Map<Integer, Fingerprint> product = new TreeMap<>();
        motor.forEach((blade, value) -> {
            product.merge(blade, value.times(cosine), Fingerprint::plus);
            int sign = Blades.productSign(signature, blade, plane);
            if (sign != 0) {
                product.merge(blade ^ plane, value.times(sine).times(Fingerprint.of(sign)), Fingerprint::plus);
            }
        });
        return product;
    }
}
