package org.bladesmith.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Encoding;
import org.bladesmith.mesh.sum.Leaks;
import org.bladesmith.mesh.sum.Portion;

/**
 * Measures cells as they stream past, in memory that does not grow with the input, and as accurately as
 * {@link Moments#of} and {@link Moments#enclosedBy}.
 *
 * <p>The cells of one boundary may be dealt out to several accumulators in any way, and those {@linkplain #merge
 * merged}: they need not agree on an apex, nor hold closed pieces. An accumulator is for one thread at a time.
 */
public final class MomentAccumulator implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final int d;
    private final int k;

    /** The coordinates of the cells that wait for their block to fill. */
    private double[] waiting = new double[0];

    private int filled;

    /** A binary counter, which adds pairwise: one sum for each bit that is set in {@link #portions}, largest first. */
    private final List<Portion> sums = new ArrayList<>();

    private long portions;

    /** Starts with no k-cells in d dimensions. */
    public MomentAccumulator(int d, int k) {
        Require.dimensions(d, k);
        this.d = d;
        this.k = k;
    }

    /**
     * Adds one cell, and returns this accumulator.
     *
     * @param coordinates d finite numbers for each of the k + 1 vertices; the caller may reuse the array
     */
    public MomentAccumulator add(double... coordinates) {
        int length = d * (k + 1);
        Require.coordinates("the cell", coordinates, length);
        if (filled == waiting.length) {
            waiting = Arrays.copyOf(waiting, Math.min(2 * filled + length, CellSums.BLOCK * length));
        }
        System.arraycopy(coordinates, 0, waiting, filled, length);
        filled += length;
        if (filled == CellSums.BLOCK * length) {
            filled = 0;
            push(portion(waiting));
        }
        return this;
    }

    /** Adds all cells of a complex, and returns this accumulator. */
    public MomentAccumulator add(Complex cells) {
        Require.sameKind(d, k, cells.dimension(), cells.cellDimension());
        return push(Portion.of(cells.cells));
    }

    /** Adds all that another accumulator has seen, which stays as it is, and returns this accumulator. */
    public MomentAccumulator merge(MomentAccumulator other) {
        Require.sameKind(d, k, other.d, other.k);
        return push(other.total());
    }

    /** Returns the moments of the cells so far, as {@link Moments#of} would. */
    public Moments moments() {
        return new Moments(k, total().cells);
    }

    /**
     * Returns the moments of the body inside the cells so far, as {@link Moments#enclosedBy} would. Whether they are
     * closed is judged by their gap and by a checksum of their positions. Both allow for rounding, and for corners that lie
     * on a neighbour's edge.
     *
     * @throws IllegalStateException unless the cells are facets (k = d - 1, and d is at least 2) and are closed
     */
    public Moments enclosed() {
        Portion facets = facets();
        if (!facets.isClosed()) {
            throw new IllegalStateException(Leaks.MESSAGE);
        }
        return new Moments(d, facets.cones());
    }

    /**
     * Returns the {@linkplain Carriers#gapMagnitude gap} in the cells so far. More than rounding shows that they are not
     * closed.
     *
     * @throws IllegalStateException unless the cells are facets: k = d - 1, and d is at least 2
     */
    public double gapMagnitude() {
        return facets().gapMagnitude();
    }

    /** Returns the sums in a form that {@link #fromBytes} reads, in this release and in every later one. */
    public byte[] toBytes() {
        return total().encoding(k).toBytes();
    }

    /**
     * Returns an accumulator that goes on from the result of {@link #toBytes}.
     *
     * @throws IllegalArgumentException if the bytes are anything else
     */
    public static MomentAccumulator fromBytes(byte[] bytes) {
        Encoding encoding = Encoding.read(Encoding.Kind.ACCUMULATOR, bytes);
        Portion stored = Portion.of(encoding);
        return new MomentAccumulator(stored.cells.apex.length, encoding.cellDimension()).push(stored);
    }

    private Portion facets() {
        if (Portion.fluxCount(d, k) == 0) {
            throw new IllegalStateException(
                    Require.kind(d, k) + " are not the facets of a body; moments() measures the cells themselves");
        }
        return total();
    }

    private MomentAccumulator push(Portion portion) {
        Portion carry = portion;
        for (long bits = portions++; (bits & 1) != 0; bits >>= 1) {
            carry = sums.remove(sums.size() - 1).plus(carry);
        }
        sums.add(carry);
        return this;
    }

    private Portion total() {
        Portion total = portion(Arrays.copyOf(waiting, filled));
        for (int i = sums.size() - 1; i >= 0; i--) {
            total = sums.get(i).plus(total);
        }
        return total;
    }

    private Portion portion(double[] cells) {
        int[] indices = new int[cells.length / d];
        Arrays.setAll(indices, vertex -> vertex);
        return Portion.of(new Cells(d, k, cells, indices));
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(toBytes());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialForm.bypassed();
    }
}
