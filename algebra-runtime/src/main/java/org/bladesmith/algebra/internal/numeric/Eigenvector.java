package org.bladesmith.algebra.internal.numeric;

import static org.bladesmith.algebra.internal.numeric.Numerics.dot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Jacobi;
import org.bladesmith.algebra.ring.Operand;

/** A unit vector that a symmetric linear map multiplies by {@code value}. */
record Eigenvector<M extends Operand<M>>(double value, M vector) {
    /** Returns the eigenvectors of a map's symmetric part, within the span of an orthonormal basis, lowest first. */
    static <M extends Operand<M>> List<Eigenvector<M>> of(List<M> basis, UnaryOperator<M> map) {
        List<M> vectors = new ArrayList<>(basis);
        List<M> images = new ArrayList<>(basis.stream().map(map).toList());
        Jacobi jacobi = new Jacobi() {
            @Override
            public double entry(int p, int q) {
                return (dot(vectors.get(p), images.get(q)) + dot(vectors.get(q), images.get(p))) / 2;
            }

            @Override
            public void turn(int p, int q, double phi) {
                turnPair(vectors, q, p, phi);
                turnPair(images, q, p, phi);
            }
        };
        double largest = images.stream().mapToDouble(Numerics::size).max().orElse(0);
        jacobi.diagonalize(vectors.size(), Math.ulp(largest));
        List<Eigenvector<M>> result = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            result.add(new Eigenvector<>(dot(vectors.get(i), images.get(i)), Numerics.normalized(vectors.get(i))));
        }
        result.sort(Comparator.comparingDouble(Eigenvector::value));
        return result;
    }

    private static <M extends Operand<M>> void turnPair(List<M> vectors, int i, int j, double angle) {
        M first = vectors.get(i);
        vectors.set(i, first.scale(Math.cos(angle)).add(vectors.get(j).scale(Math.sin(angle))));
        vectors.set(j, vectors.get(j).scale(Math.cos(angle)).sub(first.scale(Math.sin(angle))));
    }
}
