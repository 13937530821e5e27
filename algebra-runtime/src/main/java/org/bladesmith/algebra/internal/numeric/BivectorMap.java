package org.bladesmith.algebra.internal.numeric;

import static org.bladesmith.algebra.internal.numeric.Numerics.dot;
import static org.bladesmith.algebra.internal.numeric.Numerics.size;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.ring.Operand;

/** A linear map on bivectors, factored by Gram-Schmidt with pivoting so that it may have any rank. */
final class BivectorMap<M extends Operand<M>> {
    /** A bivector and its image. */
    private record Column<M extends Operand<M>>(M bivector, M image) {
        Column<M> less(Column<M> unit) {
            double share = dot(image, unit.image);
            return new Column<>(bivector.sub(unit.bivector.scale(share)), image.sub(unit.image.scale(share)));
        }
    }

    private final List<Column<M>> orthonormal = new ArrayList<>();
    private final List<Column<M>> rest = new ArrayList<>();

    /** Factors a map. An image no larger than {@code negligible} counts as zero. */
    BivectorMap(Engine<M> engine, UnaryOperator<M> map, double negligible) {
        for (int blade : Blades.planes(engine.metric())) {
            M plane = engine.term(blade, 1);
            rest.add(new Column<>(plane, map.apply(plane)));
        }
        while (!rest.isEmpty()) {
            Column<M> pivot = Collections.max(rest, Comparator.comparingDouble(column -> size(column.image)));
            double size = size(pivot.image);
            if (!(size > negligible)) {
                break;
            }
            Column<M> unit = new Column<>(pivot.bivector.scale(1 / size), pivot.image.scale(1 / size));
            orthonormal.add(unit);
            rest.remove(pivot);
            rest.replaceAll(column -> column.less(unit));
        }
    }

    /** Returns a basis of the bivectors whose image is zero. */
    List<M> kernel() {
        return rest.stream().map(Column::bivector).toList();
    }

    /** Returns a bivector whose image is nearest to the target. */
    M solve(M target) {
        Column<M> left = new Column<>(Engine.of(target).scalar(0), target);
        for (Column<M> unit : orthonormal) {
            left = left.less(unit);
        }
        return left.bivector.negate();
    }
}
