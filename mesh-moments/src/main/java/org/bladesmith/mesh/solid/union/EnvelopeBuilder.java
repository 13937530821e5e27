package org.bladesmith.mesh.solid.union;

import java.util.BitSet;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.split.SplitFacet;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** Collects the parts of an {@link Arrangement} across which a {@link Density} changes. */
final class EnvelopeBuilder {
    private final Arrangement arrangement;
    private final ExactFacets mesh;
    private final int d;
    private final Density density;
    private final DoubleList coordinates = new DoubleList();
    private final IntList indices = new IntList();

    /** The new number of each vertex of the mesh, plus one. */
    private final int[] numbers;

    private EnvelopeBuilder(Arrangement arrangement, Density density) {
        this.arrangement = arrangement;
        this.mesh = arrangement.mesh;
        this.d = mesh.d;
        this.density = density;
        this.numbers = new int[mesh.coordinates.length / 3];
    }

    /** Takes which facets are caps, and the origin of the coordinates that the facets were made from. */
    static Envelope build(Arrangement arrangement, Density density, BitSet caps, double[] origin) {
        EnvelopeBuilder builder = new EnvelopeBuilder(arrangement, density);
        ExactFacets mesh = arrangement.mesh;
        if (density == Density.UNION || density == Density.EVEN_ODD) {
            builder.coordinates.reserve(mesh.coordinates.length * 9L / 8);
            builder.indices.reserve(mesh.corners.length * 9L / 8);
        }
        // The mesh's own vertices come first, so that closing the slits leaves them in place.
        for (int vertex = 0; arrangement.closeness.isNeeded() && vertex < mesh.spare; vertex++) {
            builder.vertex(vertex);
        }
        for (int facet = 0; facet < mesh.count; facet++) {
            if (!caps.get(facet)) {
                builder.add(facet);
            }
        }
        int given = builder.indices.size();
        for (int facet = caps.nextSetBit(0); facet >= 0; facet = caps.nextSetBit(facet + 1)) {
            builder.add(facet);
        }
        int d = mesh.d;
        Cells cells = new Cells(d, d - 1, builder.coordinates.trimmed(), builder.indices.trimmed());
        double[] sum = new Envelope(cells, origin, 0).placed(mesh.origin);
        return new Envelope(cells, sum, cells.count - given / d);
    }

    private void add(int facet) {
        if (!arrangement.hasExtent(facet)) {
            return;
        }
        int times = density.across(arrangement.layers(facet, 0));
        SplitFacet parts = arrangement.parts(facet);
        if (parts != null && !areAlike(facet, parts, times)) {
            addParts(facet, parts);
        } else if (times != 0) {
            int[] corners = mesh.corners;
            add(vertex(corners[3 * facet]), vertex(corners[3 * facet + 1]), vertex(corners[3 * facet + 2]), times);
        }
    }

    private boolean areAlike(int facet, SplitFacet parts, int times) {
        for (int part = 1; part < parts.count; part++) {
            if (density.across(arrangement.layers(facet, part)) != times) {
                return false;
            }
        }
        return true;
    }

    private void addParts(int facet, SplitFacet parts) {
        for (int part = 0, from = 0; part < parts.count; from = parts.ends[part++]) {
            int times = density.across(arrangement.layers(facet, part));
            if (times == 0) {
                continue;
            }
            int first = coordinates.size() / d;
            for (int corner = from; corner < parts.ends[part]; corner++) {
                addPosition(parts.corners.array(), corner);
            }
            for (int last = first + d - 1; last < coordinates.size() / d; last++) {
                add(first, d == 2 ? last : last - 1, last, times);
            }
        }
    }

    private void add(int a, int b, int c, int times) {
        for (int i = Math.abs(times); i > 0; i--) {
            int at = indices.extend(d);
            int[] values = indices.array();
            values[at + d - 1] = c;
            values[at] = times > 0 ? a : b;
            values[at + 1] = times > 0 ? b : a;
        }
    }

    private int vertex(int vertex) {
        if (numbers[vertex] == 0) {
            addPosition(mesh.coordinates, vertex);
            numbers[vertex] = coordinates.size() / d;
        }
        return numbers[vertex] - 1;
    }

    private void addPosition(double[] positions, int number) {
        for (int axis = 0; axis < d; axis++) {
            coordinates.add(mesh.unit * positions[3 * number + axis]);
        }
    }
}
