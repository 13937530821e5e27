package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Partition;

/**
 * How facets meet: their patches, and the ridges that are not regular. A clean mesh has none of those.
 *
 * <p>A <em>use</em> of a ridge is the corner that lies opposite it in a facet.
 */
public final class Ridges {
    /** Takes the facets {@code from} (inclusive) to {@code to} (exclusive), which are all of one patch. */
    public interface RunVisitor {
        void visit(int from, int to);
    }

    private static final int SHORT = 32;

    /** The patch of each facet, or -1 for one that is collapsed. */
    public final int[] patchOf;

    public final int patchCount;
    private final int[] starts;
    private final int[] signedUses;

    /** The irregular ridge {@code r} has the uses from {@code starts[r]}: each doubled, plus 1 if it runs backward. */
    Ridges(Partition patches, int[] starts, int[] signedUses) {
        this(patches.label(), patches.count(), starts, signedUses);
    }

    private Ridges(int[] patchOf, int patchCount, int[] starts, int[] signedUses) {
        this.patchOf = patchOf;
        this.patchCount = patchCount;
        this.starts = starts;
        this.signedUses = signedUses;
    }

    public int irregularCount() {
        return starts.length - 1;
    }

    public int useCount(int ridge) {
        return starts[ridge + 1] - starts[ridge];
    }

    public int[] uses(int ridge) {
        int[] uses = Arrays.copyOfRange(signedUses, starts[ridge], starts[ridge + 1]);
        for (int i = 0; i < uses.length; i++) {
            uses[i] >>>= 1;
        }
        return uses;
    }

    /** Returns how many more of a ridge's uses run forward than backward. */
    public int net(int ridge) {
        int net = 0;
        for (int i = 0; i < useCount(ridge); i++) {
            net += sign(ridge, i);
        }
        return net;
    }

    /** Returns the direction, 1 or -1, in which a ridge's {@code i}th use runs along it. */
    public int sign(int ridge, int i) {
        return 1 - 2 * (signedUses[starts[ridge] + i] & 1);
    }

    /** Visits all facets that are not collapsed, in stretches that a kernel can sum. */
    public void forEachRun(RunVisitor visitor) {
        for (int from = 0, to = 0; from < patchOf.length; from = to) {
            while (to < patchOf.length && patchOf[to] == patchOf[from]) {
                to++;
            }
            if (patchOf[from] >= 0) {
                visitor.visit(from, to);
            }
        }
    }

    /**
     * Returns the same with ridges, their uses and directions, and patches all numbered by position. Whatever goes
     * through those in order then decides the same, in whatever order the input has its facets and vertices.
     *
     * <p>Ridges that are all balanced stay as they are. There is then nothing to guess but how to part bodies that
     * overlap, and the input's order tells that better, and the same however the mesh is turned.
     */
    public Ridges byPosition(Facets facets) {
        if (IntStream.range(0, irregularCount()).allMatch(ridge -> net(ridge) == 0)) {
            return this;
        }
        int width = facets.d - 1;
        int[] ranks = ranks(facets);
        int[] keys = new int[irregularCount() * width];
        int[] reversed = new int[irregularCount()];
        int[] vertices = new int[width];
        for (int ridge = 0; ridge < reversed.length; ridge++) {
            int use = signedUses[starts[ridge]] >>> 1;
            facets.face(use / facets.d, use, Facets.NONE, vertices);
            for (int i = 0; i < width; i++) {
                keys[ridge * width + i] = ranks[vertices[i]];
            }
            reversed[ridge] = sort(keys, ridge * width, (ridge + 1) * width, rank -> rank) % 2;
        }
        int[] order = IntStream.range(0, reversed.length).toArray();
        for (int digit = width - 1; digit >= 0; digit--) {
            int[] before = order;
            int column = digit;
            Buckets sorted = new Buckets(
                    IntStream.of(before)
                            .map(ridge -> keys[ridge * width + column])
                            .toArray(),
                    ranks.length);
            order = IntStream.of(sorted.all()).map(i -> before[i]).toArray();
        }
        int[] newStarts = new int[starts.length];
        int[] newUses = new int[signedUses.length];
        IntUnaryOperator byCorner = signed -> 2 * ranks[facets.indices[signed >>> 1]] + (signed & 1);
        for (int i = 0; i < order.length; i++) {
            newStarts[i + 1] = newStarts[i] + useCount(order[i]);
            for (int j = 0; j < useCount(order[i]); j++) {
                newUses[newStarts[i] + j] = signedUses[starts[order[i]] + j] ^ reversed[order[i]];
            }
            sort(newUses, newStarts[i], newStarts[i + 1], byCorner);
        }
        return new Ridges(patchesInOrderOf(newUses, facets.d), patchCount, newStarts, newUses);
    }

    /** Returns the rank by position of each vertex of the facets on irregular ridges. */
    private int[] ranks(Facets facets) {
        BitSet involved = new BitSet();
        for (int signed : signedUses) {
            int first = (signed >>> 1) / facets.d * facets.d;
            for (int corner = first; corner < first + facets.d; corner++) {
                involved.set(facets.indices[corner]);
            }
        }
        int[] sorted = facets.byPosition(involved.stream().toArray());
        int[] ranks = new int[facets.vertexCount()];
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[sorted[rank]] = rank;
        }
        return ranks;
    }

    /** Sorts a stretch stably. If it is short, as the vertices of a ridge are, this returns the number of swaps. */
    private static int sort(int[] values, int from, int to, IntUnaryOperator key) {
        if (to - from > SHORT) {
            int[] sorted = Arrays.stream(values, from, to)
                    .boxed()
                    .sorted(Comparator.comparingInt(key::applyAsInt))
                    .mapToInt(value -> value)
                    .toArray();
            System.arraycopy(sorted, 0, values, from, sorted.length);
            return 0;
        }
        int swaps = 0;
        for (int i = from + 1; i < to; i++) {
            int value = values[i];
            int at = i;
            for (; at > from && key.applyAsInt(values[at - 1]) > key.applyAsInt(value); at--, swaps++) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
        return swaps;
    }

    /** Returns {@link #patchOf}, with the patches numbered as they come among some uses, and the others last. */
    private int[] patchesInOrderOf(int[] signed, int d) {
        int[] numberPlusOne = new int[patchCount];
        for (int i = 0, next = 0; i < signed.length + patchCount; i++) {
            int patch = i < signed.length ? patchOf[(signed[i] >>> 1) / d] : i - signed.length;
            numberPlusOne[patch] = numberPlusOne[patch] == 0 ? ++next : numberPlusOne[patch];
        }
        int[] renumbered = new int[patchOf.length];
        for (int facet = 0; facet < patchOf.length; facet++) {
            renumbered[facet] = patchOf[facet] < 0 ? -1 : numberPlusOne[patchOf[facet]] - 1;
        }
        return renumbered;
    }
}
