package org.bladesmith.io.assemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.tools.IntList;

/**
 * Makes each polygon its outline less its holes. The outline is its largest ring, wherever that stands in the list. A
 * valid polygon keeps its own edges, and only another is cut.
 */
public final class Polygons {
    private final Complex complex;

    /** A sentence for each thing that was not valid. */
    public final List<String> warnings = new ArrayList<>();

    /**
     * Takes rings whose outlines run counter-clockwise and whose holes run clockwise. Each has a run of vertices of its
     * own, and as many edges in the same place.
     *
     * @param outlines the numbers of the rings that are outlines
     * @param firsts the numbers of those that come first in their polygons
     */
    public Polygons(Source source, Complex rings, BitSet outlines, BitSet firsts) throws FormatException {
        IntList starts = new IntList();
        starts.add(0);
        for (int edge = 0; edge < rings.cellCount(); edge++) {
            if (rings.index(edge, 1) == starts.get(starts.size() - 1)) {
                starts.add(edge + 1);
            }
        }
        if (!outlines.equals(firsts)) {
            warnings.add("A polygon's first ring is not its largest. The largest was taken as its outline.");
        }
        try {
            complex =
                    outlines.cardinality() == starts.size() - 1 ? rings : cut(source, rings, starts, outlines, firsts);
        } catch (IllegalArgumentException e) {
            throw Regions.refusal(source, "a polygon's holes", e);
        }
    }

    /** Returns the edges, with the material on their left, or refuses polygons that have none left. */
    public Complex edges(Source source) throws FormatException {
        if (isEmpty()) {
            throw source.error("the holes leave nothing of the polygons");
        }
        return complex;
    }

    boolean isEmpty() {
        return complex.cellCount() == 0;
    }

    private Complex cut(Source source, Complex rings, IntList starts, BitSet outlines, BitSet firsts) {
        int count = starts.size() - 1;
        boolean changed = false;
        List<Complex> polygons = new ArrayList<>();
        BitSet unchecked = new BitSet();
        for (int first = 0, end; first < count; first = end) {
            end = firsts.nextSetBit(first + 1) < 0 ? count : firsts.nextSetBit(first + 1);
            Complex polygon = part(rings, starts.get(first), starts.get(end));
            unchecked.set(polygons.size(), end - first == 1);
            if (end - first > 1 && !polygon.resolved().equals(polygon)) {
                if (!changed) {
                    warnings.add("The polygon at " + Assembler.describe(2, polygon.coordinates(), 0)
                            + " is not valid: its rings cross or share an edge, or a hole lies outside its material."
                            + " It was read as its outline less its holes.");
                }
                changed = true;
                source.found(Finding.Kind.NEGATIVE_REGION);
                List<Complex> holes = new ArrayList<>();
                for (int ring = first; ring < end; ring++) {
                    holes.add(lobes(part(rings, starts.get(ring), starts.get(ring + 1))));
                }
                polygon = Regions.minus(holes.remove(outlines.nextSetBit(first) - first), Regions.join(holes));
            }
            polygons.add(polygon);
        }
        Complex all = changed ? Regions.join(polygons) : rings;
        if (polygons.size() == 1 || !hasJunction(all) || Regions.needsNoMending(all)) {
            return all;
        }
        unchecked.stream().forEach(polygon -> polygons.set(polygon, lobes(polygons.get(polygon))));
        source.found(Finding.Kind.OVERLAP);
        warnings.add(
                "Polygons overlap where they have corners in common. They were united, so each point counts once.");
        return Regions.join(polygons).resolved();
    }

    /** Returns all that a ring winds round, either way. */
    private static Complex lobes(Complex ring) {
        return Regions.join(List.of(ring.resolved(), Regions.reversed(ring).resolved()));
    }

    private static Complex part(Complex rings, int from, int to) {
        double[] coordinates = new double[2 * (to - from)];
        int[] indices = new int[coordinates.length];
        Arrays.setAll(coordinates, at -> rings.coordinate(from + at / 2, at % 2));
        Arrays.setAll(indices, at -> rings.index(from + at / 2, at % 2) - from);
        return Complex.wrap(2, 1, coordinates, indices);
    }

    /** Where several edges leave one point, nothing but the file tells which ring each belongs to. */
    private static boolean hasJunction(Complex edges) {
        int[] ends = edges.welded().indices();
        BitSet left = new BitSet();
        for (int at = 0; at < ends.length; at += 2) {
            if (ends[at] != ends[at + 1]) {
                if (left.get(ends[at])) {
                    return true;
                }
                left.set(ends[at]);
            }
        }
        return false;
    }
}
