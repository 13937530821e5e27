package org.bladesmith.generator.symbol;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.generator.graph.Fingerprint;
import org.bladesmith.generator.graph.Graph;

/** Draws the fingerprints of a unit motor, so that whatever follows from ~M M = 1 shows as a constant. */
final class UnitSample {
    private UnitSample() {}

    /**
     * Multiplies one rotation for each bivector among the blades. Such products are dense in the group that those
     * bivectors generate, so they satisfy no identity that the group does not.
     */
    static Map<Integer, Fingerprint> draw(Metric metric, Graph graph, Collection<Integer> blades) {
        Map<Integer, Fingerprint> motor = Map.of(0, blades.contains(0) ? Fingerprint.EITHER_SIGN : Fingerprint.ONE);
        for (int plane : blades) {
            if (Blades.grade(plane) == 2) {
                motor = rotate(metric, motor, plane, graph.unknown());
            }
        }
        return motor;
    }

    /**
     * Draws a turn in one plane, ±(1 + B)² / (1 - B²) with B = u ∧ v. Such turns are dense among the unit elements that
     * have only a scalar and the bivectors of some generators. For other blades the result is empty.
     */
    static Map<Integer, Fingerprint> drawSimple(Metric metric, Graph graph, Collection<Integer> blades) {
        int generators = blades.stream().reduce(0, (a, b) -> a | b);
        int count = Blades.grade(generators);
        List<Integer> planes =
                blades.stream().filter(blade -> Blades.grade(blade) == 2).toList();
        if (!blades.contains(0) || planes.size() != blades.size() - 1 || planes.size() != count * (count - 1) / 2) {
            return Map.of();
        }
        List<Fingerprint> u =
                Stream.generate(graph::unknown).limit(metric.generators()).toList();
        List<Fingerprint> v =
                Stream.generate(graph::unknown).limit(metric.generators()).toList();
        Map<Integer, Fingerprint> turn = new TreeMap<>();
        Fingerprint square = Fingerprint.ZERO;
        for (int plane : planes) {
            int i = Integer.numberOfTrailingZeros(plane);
            int j = Integer.numberOfTrailingZeros(Integer.highestOneBit(plane));
            Fingerprint b =
                    u.get(i).times(v.get(j)).plus(u.get(j).times(v.get(i)).negated());
            square = square.plus(square(metric, plane, b));
            turn.put(plane, b.plus(b));
        }
        turn.put(0, Fingerprint.ONE.plus(square));
        Fingerprint scale = Fingerprint.ONE.plus(square.negated()).inverse().times(Fingerprint.EITHER_SIGN);
        turn.replaceAll((blade, value) -> value.times(scale));
        return turn;
    }

    private static Fingerprint square(Metric metric, int plane, Fingerprint coefficient) {
        return coefficient.times(coefficient).times(Fingerprint.of(Blades.productSign(metric, plane, plane)));
    }

    /** Multiplies by (1 + t B)² / (1 - t² B²), which is unit, and rational in t. */
    private static Map<Integer, Fingerprint> rotate(
            Metric metric, Map<Integer, Fingerprint> motor, int plane, Fingerprint t) {
        Fingerprint square = square(metric, plane, t);
        Fingerprint scale = Fingerprint.ONE.plus(square.negated()).inverse();
        Fingerprint cosine = Fingerprint.ONE.plus(square).times(scale);
        Fingerprint sine = t.plus(t).times(scale);
        Map<Integer, Fingerprint> product = new TreeMap<>();
        motor.forEach((blade, value) -> {
            product.merge(blade, value.times(cosine), Fingerprint::plus);
            int sign = Blades.productSign(metric, blade, plane);
            if (sign != 0) {
                product.merge(blade ^ plane, value.times(sine).times(Fingerprint.of(sign)), Fingerprint::plus);
            }
        });
        return product;
    }
}
