package org.bladesmith.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.Engine;

/** Seeded random elements of one algebra. Motors are products of reflections, so they owe nothing to exp. */
final class Samples {
    final Algebra<Multivector> algebra;
    private final Random random = new Random(20);

    Samples(int p, int q, int r) {
        algebra = Algebra.of(p, q, r);
    }

    static Samples pga(int d) {
        return new Samples(d, 0, 1);
    }

    Multivector parse(String text) {
        return algebra.parse(text);
    }

    double number() {
        return random.nextDouble(-1, 1);
    }

    double oneOf(double[] values) {
        return values[random.nextInt(values.length)];
    }

    List<Integer> shuffled(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    Multivector element(IntPredicate grades) {
        Multivector sum = algebra.scalar(0);
        for (int blade = 0; blade < 1 << algebra.signature().generators(); blade++) {
            if (grades.test(Integer.bitCount(blade))) {
                sum = sum.add(Engine.of(sum).term(blade, number()));
            }
        }
        return sum;
    }

    Multivector grade(int k) {
        return element(grade -> grade == k);
    }

    Multivector even() {
        return element(grade -> grade % 2 == 0);
    }

    Multivector general() {
        return element(grade -> true);
    }

    Multivector motor() {
        Multivector motor = algebra.scalar(1);
        for (int i = 0; i < 2 * (algebra.signature().p() / 2 + 1); i++) {
            Multivector mirror = grade(1);
            Multivector normal = mirror.euclidean();
            motor = motor.mul(normal.scale(1 / normal.norm().scalar()).add(mirror.ideal()));
        }
        return motor;
    }

    double[] coordinates() {
        return random.doubles(algebra.signature().p(), -1, 1).toArray();
    }

    List<Multivector> points(int count) {
        List<Multivector> points = new ArrayList<>();
        while (points.size() < count) {
            points.add(algebra.point(coordinates()));
        }
        return points;
    }

    /** A unit flat of a grade, in general position. */
    Multivector flat(int grade) {
        Multivector flat = algebra.scalar(1);
        for (int i = 1; i <= grade; i++) {
            flat = flat.meet(algebra.e(i));
        }
        return motor().apply(flat);
    }
}
