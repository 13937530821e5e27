package org.bladesmith.algebra;

import static org.bladesmith.algebra.Numerics.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Jacobi;

/** A unit vector that a symmetric linear map multiplies by {@code value}. */
record Eigenvector(double value, Multivector vector) {
    /** Returns the eigenvectors of a map's symmetric part, within the span of an orthonormal basis, lowest first. */
    static List<Eigenvector> of(List<Multivector> basis, UnaryOperator<Multivector> map) {
        Multivector[] vectors = basis.toArray(Multivector[]::new);
        Multivector[] images = basis.stream().map(map).toArray(Multivector[]::new);
        Jacobi jacobi = new Jacobi() {
            @Override
            public double entry(int p, int q) {
                return (dot(vectors[p], images[q]) + dot(vectors[q], images[p])) / 2;
            }

            @Override
            public void turn(int p, int q, double phi) {
                turnPair(vectors, q, p, phi);
                turnPair(images, q, p, phi);
            }
        };
        double largest = Arrays.stream(images).mapToDouble(Numerics::size).max().orElse(0);
        jacobi.diagonalize(vectors.length, Math.ulp(largest));
        List<Eigenvector> result = new ArrayList<>();
        for (int i = 0; i < vectors.length; i++) {
            result.add(new Eigenvector(dot(vectors[i], images[i]), vectors[i].normalized()));
        }
        result.sort(Comparator.comparingDouble(Eigenvector::value));
        return result;
    }

    private static void turnPair(Multivector[] vectors, int i, int j, double angle) {
        Multivector first = vectors[i];
        vectors[i] = first.scale(Math.cos(angle)).add(vectors[j].scale(Math.sin(angle)));
        vectors[j] = vectors[j].scale(Math.cos(angle)).sub(first.scale(Math.sin(angle)));
    }
}
