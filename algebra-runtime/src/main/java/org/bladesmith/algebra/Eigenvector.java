package org.bladesmith.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** A unit vector that a symmetric linear map multiplies by {@code value}. */
record Eigenvector(double value, Multivector vector) {
    /** Jacobi's method converges quadratically, in well under this many sweeps. */
    private static final int SWEEPS = 16;

    /** Returns the eigenvectors of a map's symmetric part, within the span of an orthonormal basis, lowest first. */
    static List<Eigenvector> of(List<Multivector> basis, UnaryOperator<Multivector> map) {
        Multivector[] vectors = basis.toArray(Multivector[]::new);
        Multivector[] images = basis.stream().map(map).toArray(Multivector[]::new);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < vectors.length; i++) {
                for (int j = 0; j < i; j++) {
                    double coupling = dot(vectors[i], images[j]) + dot(vectors[j], images[i]);
                    double gap = dot(vectors[i], images[i]) - dot(vectors[j], images[j]);
                    double angle = coupling == 0 ? 0 : Math.atan(coupling / gap) / 2;
                    turn(vectors, i, j, angle);
                    turn(images, i, j, angle);
                }
            }
        }
        List<Eigenvector> result = new ArrayList<>();
        for (int i = 0; i < vectors.length; i++) {
            result.add(new Eigenvector(dot(vectors[i], images[i]), vectors[i].normalized()));
        }
        result.sort(Comparator.comparingDouble(Eigenvector::value));
        return result;
    }

    static double dot(Multivector a, Multivector b) {
        return a.dot(b).scalar();
    }

    private static void turn(Multivector[] vectors, int i, int j, double angle) {
        Multivector first = vectors[i];
        vectors[i] = first.scale(Math.cos(angle)).add(vectors[j].scale(Math.sin(angle)));
        vectors[j] = vectors[j].scale(Math.cos(angle)).sub(first.scale(Math.sin(angle)));
    }
}
