package org.bladesmith.algebra.sum;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A sum over cells as a function of x, with the derivatives that Newton's method needs. A {@code @Sum} with {@code hessian
 * = true} gives one. It is immutable, and safe to share between threads.
 *
 * <p>x has the coordinates, or the stored numbers of the parameter that is marked {@code @Variable}. Gradients, directions
 * and the Hessian's rows are laid out like x, but have a bivector for each such motor. An energy keeps a copy of its cells,
 * and reads its other arrays anew in each call.
 *
 * <p>An array of the wrong length, or a cell that uses a vertex that is not there, throws an {@link
 * IllegalArgumentException} that names it.
 */
public final class Energy {
    /** One of the sums that are added, and whether its cells' Hessians are projected. */
    private record Part(Term term, boolean projected) {}

    private final Part[] parts;
    private final @Nullable ForkJoinPool pool;

    Energy(Term term) {
        this(Stream.of(new Part(term, false)), null);
    }

    private Energy(Stream<Part> parts, @Nullable ForkJoinPool pool) {
        this.parts = parts.toArray(Part[]::new);
        this.pool = pool;
    }

    /** Returns the sum of two energies of the same x. Their cells may differ. It runs on either's pool, this one's first. */
    public Energy plus(Energy other) {
        Field own = parts[0].term.variable;
        Field others = other.parts[0].term.variable;
        if (own.per() != others.per() || own.size() != others.size() || own.slopes() != others.slopes()) {
            throw new IllegalArgumentException(
                    "one energy's x has " + own.layout() + ", but the other's has " + others.layout());
        }
        return new Energy(Stream.concat(Stream.of(parts), Stream.of(other.parts)), pool == null ? other.pool : pool);
    }

    /**
     * Returns the same energy with each cell's Hessian made positive semidefinite: its negative eigenvalues become zero. A
     * Newton step then goes downhill. That holds for {@link #hessian} and {@link #hessianTimes} alike.
     */
    public Energy projected() {
        return new Energy(Stream.of(parts).map(part -> new Part(part.term, true)), pool);
    }

    /** Returns the same energy, with the same bits, on as many threads as the pool has. */
    public Energy on(ForkJoinPool threads) {
        return new Energy(Stream.of(parts), Objects.requireNonNull(threads));
    }

    /** Returns the energy at x. It is NaN if any cell has no value. */
    public double value(double[] x) {
        nodes(x);
        double value = 0;
        for (Part part : parts) {
            value += part.term.value(x, pool);
        }
        return value;
    }

    /** Returns the energy at x, and overwrites {@code gradient} with its derivatives. */
    public double gradient(double[] x, double[] gradient) {
        clear("gradient", gradient, x);
        double value = 0;
        for (Part part : parts) {
            value += part.term.add(Job.GRADIENT, x, new double[] {1}, gradient, pool)[0];
        }
        return value;
    }

    /** Overwrites {@code product} with the Hessian at x times a direction, and returns it. No matrix is built. */
    public double[] hessianTimes(double[] x, double[] direction, double[] product) {
        parts[0].term.requireSlopes("direction", direction, nodes(x));
        SumKernel.requireApart("product", product, "the direction", direction);
        clear("product", product, x);
        for (Part part : parts) {
            if (part.projected) {
                part.term.blocks(x, true, pool, CellHessians.product(part.term, direction, product));
            } else if (part.term.isCurved()) {
                part.term.add(Job.PRODUCT, x, direction, product, pool);
            }
        }
        return product;
    }

    /**
     * Returns the Hessian at x, in a new matrix. It has an entry wherever a cell joins two unknowns, and on all of the
     * diagonal. Finding those costs several times what filling them does, so keep the matrix and refill it.
     */
    public SparseMatrix hessian(double[] x) {
        List<Term> terms = Stream.of(parts).map(Part::term).toList();
        return hessian(x, new SparseMatrix(terms, nodes(x)));
    }

    /**
     * Overwrites a matrix's values with the Hessian at x, and returns it. Without a pool, nothing is allocated.
     *
     * @param matrix from this energy, or from another that has its cells
     */
    public SparseMatrix hessian(double[] x, SparseMatrix matrix) {
        int nodes = nodes(x);
        for (Part part : parts) {
            matrix.assembly(part.term, nodes);
        }
        Scattering.clear(matrix.values(), pool);
        for (Part part : parts) {
            part.term.blocks(x, part.projected, pool, matrix.assembly(part.term, nodes));
        }
        return matrix;
    }

    /** Checks x, and returns how many vertices, or other values of the variable, it has. */
    private int nodes(double[] x) {
        for (Part part : parts) {
            part.term.require(x);
        }
        return x.length / parts[0].term.variable.size();
    }

    private void clear(String name, double[] output, double[] x) {
        parts[0].term.requireSlopes(name, output, nodes(x));
        SumKernel.requireApart(name, output, "x", x);
        for (Part part : parts) {
            part.term.requireApart(name, output);
        }
        Scattering.clear(output, pool);
    }
}
