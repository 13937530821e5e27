package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;

/** A skinned mesh's vertices, each at the weighted mean of where its joints take it. One with no weight stays. */
public final class Pose {
    private final double[] positions;
    private final Transform[] joints;
    private final double[] sums;
    private final double[] totals;
    private double mirrored;

    /** Takes the vertices at rest, and for each joint the map from there to the scene. */
    public Pose(double[] positions, Transform[] joints) {
        this.positions = positions;
        this.joints = joints;
        sums = new double[positions.length];
        totals = new double[positions.length / 3];
    }

    /** Lets a joint pull on a vertex. */
    public void pull(int vertex, double joint, double weight, Place place) throws FormatException {
        if (weight == 0) {
            return;
        }
        if (!(joint >= 0 && joint < joints.length)) {
            throw place.error("a vertex uses joint " + (long) joint + ", but the skin has " + joints.length);
        }
        pull(vertex, joints[(int) joint], weight);
    }

    /** Lets a map other than the joints' pull on a vertex. */
    public void pull(int vertex, Transform transform, double weight) {
        for (int axis = 0; axis < 3; axis++) {
            sums[3 * vertex + axis] += weight * transform.apply(axis, positions, 3 * vertex);
        }
        totals[vertex] += weight;
        mirrored += transform.mirrors() ? weight : -weight;
    }

    public double[] positions() {
        double[] posed = new double[sums.length];
        Arrays.setAll(posed, i -> totals[i / 3] == 0 ? positions[i] : sums[i] / totals[i / 3]);
        return posed;
    }

    /** Tells whether most of the weight is on joints that mirror. */
    public boolean mirrors() {
        return mirrored > 0;
    }
}
