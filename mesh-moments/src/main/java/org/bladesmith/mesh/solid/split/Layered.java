package org.bladesmith.mesh.solid.split;

import java.util.BitSet;
import java.util.function.LongToIntFunction;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** Facets in parts, with the winding number on both sides of each. */
public abstract class Layered {
    /** Facets about an origin, of which so many at the end are parts of caps. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Boundary(Cells cells, double[] origin, int capCount) {}

    /** The least and the greatest winding number beside any facet. */
    public int least;

    public int greatest;

    /** Whether the boundary is to list all the mesh's vertices first, so that to close its slits leaves them in place. */
    protected boolean verticesFirst;

    private final int d;
    private final Facets facets;
    private final double[] origin;
    private final double unit;
    private boolean coincident;

    /** Takes facets, which may be padded to more dimensions. A position in the file is {@code origin + unit * theirs}. */
    protected Layered(Facets facets, double[] origin, double unit) {
        this.d = origin.length;
        this.facets = facets;
        this.origin = origin;
        this.unit = unit;
    }

    /** Returns how many parts a facet has: none if it has no extent. */
    public abstract int partCount(int facet);

    /** Returns the {@link Layers} of one part of a facet. */
    public abstract long layers(int facet, int part);

    /** Returns a part of a facet that has several, as simplices on corners of its own, padded as the facets are. */
    protected abstract Facets part(int facet, int part);

    /** Tells whether every facet lies alone between material and none, so that the facets are the solid's surface. */
    public final boolean isClean() {
        return least >= 0 && greatest <= 1 && !coincident;
    }

    /** Looks over all parts, once their layers are known. */
    protected final void survey() {
        least = Integer.MAX_VALUE;
        greatest = Integer.MIN_VALUE;
        for (int facet = 0; facet < facets.count(); facet++) {
            for (int part = partCount(facet) - 1; part >= 0; part--) {
                long layers = layers(facet, part);
                least = Math.min(least, Math.min(Layers.front(layers), Layers.back(layers)));
                greatest = Math.max(greatest, Math.max(Layers.front(layers), Layers.back(layers)));
                coincident |= !Layers.isOwn(layers);
            }
        }
    }

    /** Collects each part as often as a function of its layers says, and turned where that is negative. */
    public final Boundary boundary(LongToIntFunction times, BitSet caps) {
        Collector all = new Collector();
        int[] numbers = new int[facets.vertexCount()];
        for (int vertex = 0; verticesFirst && vertex < numbers.length; vertex++) {
            all.number(facets, vertex, numbers);
        }
        for (int facet = caps.nextClearBit(0); facet < facets.count(); facet = caps.nextClearBit(facet + 1)) {
            all.addParts(facet, times, numbers);
        }
        int given = all.indices.size() / d;
        caps.stream().forEach(cap -> all.addParts(cap, times, numbers));
        Cells cells = new Cells(d, d - 1, all.coordinates.trimmed(), all.indices.trimmed());
        return new Boundary(cells, origin, cells.count - given);
    }

    private final class Collector {
        final DoubleList coordinates = new DoubleList();
        final IntList indices = new IntList();

        /** A facet whose parts all count alike stays whole. */
        void addParts(int facet, LongToIntFunction times, int[] numbers) {
            int count = partCount(facet);
            int first = count == 0 ? 0 : times.applyAsInt(layers(facet, 0));
            boolean alike = true;
            for (int part = 1; alike && part < count; part++) {
                alike = times.applyAsInt(layers(facet, part)) == first;
            }
            add(facets, facet, alike ? first : 0, numbers);
            for (int part = 0; !alike && part < count; part++) {
                int own = times.applyAsInt(layers(facet, part));
                if (own != 0) {
                    Facets simplices = part(facet, part);
                    int[] corners = new int[simplices.vertexCount()];
                    for (int simplex = 0; simplex < simplices.count(); simplex++) {
                        add(simplices, simplex, own, corners);
                    }
                }
            }
        }

        void add(Facets from, int facet, int times, int[] numbers) {
            for (int copy = Math.abs(times); copy > 0; copy--) {
                for (int i = 0; i < d; i++) {
                    indices.add(number(from, from.indices[from.d * facet + (times < 0 && i < 2 ? 1 - i : i)], numbers));
                }
            }
        }

        /** Takes the new number of each vertex, plus one, or 0 until it has one. */
        int number(Facets from, int vertex, int[] numbers) {
            for (int axis = 0; numbers[vertex] == 0 && axis < d; axis++) {
                coordinates.add(unit * from.coordinates[from.d * vertex + axis]);
            }
            numbers[vertex] = numbers[vertex] == 0 ? coordinates.size() / d : numbers[vertex];
            return numbers[vertex] - 1;
        }
    }
}
