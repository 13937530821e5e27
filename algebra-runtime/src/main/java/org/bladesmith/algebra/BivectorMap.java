package org.bladesmith.algebra;

import static org.bladesmith.algebra.Numerics.dot;
import static org.bladesmith.algebra.Numerics.size;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;

/** A linear map on bivectors, factored by Gram-Schmidt with pivoting so that it may have any rank. */
final class BivectorMap {
    /** A bivector and its image. */
    private record Column(Multivector bivector, Multivector image) {
        Column less(Column unit) {
            double share = dot(image, unit.image);
            return new Column(bivector.sub(unit.bivector.scale(share)), image.sub(unit.image.scale(share)));
        }
    }

    private final List<Column> orthonormal = new ArrayList<>();
    private final List<Column> rest = new ArrayList<>();

    /** Factors a map. An image no larger than {@code negligible} counts as zero. */
    BivectorMap(Algebra<Multivector> algebra, UnaryOperator<Multivector> map, double negligible) {
        Engine<Multivector> engine = Engine.of(algebra.scalar(0));
        for (int blade : Blades.planes(engine.metric())) {
            Multivector plane = engine.term(blade, 1);
            rest.add(new Column(plane, map.apply(plane)));
        }
        while (!rest.isEmpty()) {
            Column pivot = Collections.max(rest, Comparator.comparingDouble(column -> size(column.image)));
            double size = size(pivot.image);
            if (!(size > negligible)) {
                break;
            }
            Column unit = new Column(pivot.bivector.scale(1 / size), pivot.image.scale(1 / size));
            orthonormal.add(unit);
            rest.remove(pivot);
            rest.replaceAll(column -> column.less(unit));
        }
    }

    /** Returns a basis of the bivectors whose image is zero. */
    List<Multivector> kernel() {
        return rest.stream().map(Column::bivector).toList();
    }

    /** Returns a bivector whose image is nearest to the target. */
    Multivector solve(Multivector target) {
        Column left = new Column(target.algebra().scalar(0), target);
        for (Column unit : orthonormal) {
            left = left.less(unit);
        }
        return left.bivector.negate();
    }
}
