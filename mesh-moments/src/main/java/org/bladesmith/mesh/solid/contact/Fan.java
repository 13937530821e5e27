package org.bladesmith.mesh.solid.contact;

import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Facets that all have one vertex, the hub. No plane can pass between two such sets, but one through the hub can show
 * that they have nothing else in common.
 */
final class Fan {
    private final ExactFacets mesh;
    private final int hub;

    /** The box around the directions from the hub to the other corners. */
    private final double[] directions = BoxTree.emptyBoxes(3, 1);

    private final double[] direction = new double[3];

    Fan(ExactFacets mesh, int hub) {
        this.mesh = mesh;
        this.hub = hub;
    }

    /** Adds a facet, and tells whether it has the hub. */
    boolean add(int facet) {
        boolean hasHub = false;
        for (int corner = 3 * facet; corner < 3 * facet + 3; corner++) {
            int vertex = mesh.corners[corner];
            if (vertex == hub) {
                hasHub = true;
                continue;
            }
            for (int axis = 0; axis < 3; axis++) {
                direction[axis] = mesh.coordinates[3 * vertex + axis] - mesh.coordinates[3 * hub + axis];
            }
            double scale = 1 / Math.sqrt(Vectors.dot(direction, direction));
            for (int axis = 0; axis < 3; axis++) {
                direction[axis] *= scale;
            }
            BoxTree.include(3, directions, 0, direction, 0);
        }
        return hasHub;
    }

    /** Tries the plane that halves the angle between the two fans. */
    boolean isApartFrom(Fan other) {
        if (hub != other.hub) {
            return false;
        }
        double[] a = directions;
        double[] b = other.directions;
        double scaleA = 1 / middleLength();
        double scaleB = 1 / other.middleLength();
        double least = 0;
        double greatest = 0;
        double margin = 0;
        for (int axis = 0; axis < 3; axis++) {
            double normal = (a[axis] + a[3 + axis]) * scaleA - (b[axis] + b[3 + axis]) * scaleB;
            least += normal * a[normal > 0 ? axis : 3 + axis];
            greatest += normal * b[normal > 0 ? 3 + axis : axis];
            margin += 0x1p-48 * Math.abs(normal);
        }
        return least > margin && greatest < -margin;
    }

    private double middleLength() {
        double x = directions[0] + directions[3];
        double y = directions[1] + directions[4];
        double z = directions[2] + directions[5];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
