package org.bladesmith.floating;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives vertical sides to a hull that is meshed only up to its waterline. Its opening then stays the waterplane while it
 * trims and heels a little. Under a lid it would have no buoyancy to spare, and would capsize.
 */
final class Topsides {
    /** A rim within this share of the hull's depth from the water lies in it, since a mass is typed to a few digits. */
    static final double AWASH = 1e-3;

    private Topsides() {}

    /** Returns the hull with sides above its opening; null unless that lies in the surface at this displacement. */
    static @Nullable Tank raise(Tank hull, double[] up, double volume) {
        Solid solid = hull.solid();
        if (solid.capCount() == 0 || Math.abs(volume - hull.capacity()) > AWASH * hull.capacity()) {
            return null;
        }
        Complex mesh = solid.boundary();
        int d = mesh.dimension();
        int count = mesh.vertexCount();
        double top = hull.highestLevel(up);
        double depth = top - hull.lowestLevel(up);
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 2 * count * d);
        int[] given = mesh.indices();
        IntList lid = new IntList();
        IntList facets = new IntList();
        for (int facet = 0; facet < mesh.cellCount(); facet++) {
            int[] corners = Arrays.copyOfRange(given, facet * d, (facet + 1) * d);
            if (facet < mesh.cellCount() - solid.capCount()) {
                IntStream.of(corners).forEach(facets::add);
            } else if (IntStream.of(corners)
                    .allMatch(vertex -> Vectors.dot(up, Arrays.copyOfRange(coordinates, vertex * d, (vertex + 1) * d))
                            >= top - AWASH * depth)) {
                IntStream.of(corners).forEach(lid::add);
            }
        }
        Complex opening = Complex.wrap(d, d - 1, coordinates.clone(), lid.toArray());
        if (!(Moments.of(opening).magnitude() > Loading.CRACK * solid.boundaryMagnitude())) {
            return null;
        }
        double height = depth + Math.pow(hull.capacity(), 1.0 / d);
        for (int at = 0; at < count * d; at++) {
            coordinates[count * d + at] = coordinates[at] + height * up[at % d];
        }
        int[] rim = opening.boundary().indices();
        for (int at = 0; at < rim.length; at += d - 1) {
            int from = rim[at];
            if (d == 2) {
                IntStream.of(from, count + from).forEach(facets::add);
            } else {
                facets.add(from, rim[at + 1], count + rim[at + 1]);
                facets.add(from, count + rim[at + 1], count + from);
            }
        }
        return Tank.of(Tank.direct(Complex.wrap(d, d - 1, coordinates, facets.trimmed()))
                .solid()
                .filled());
    }
}
