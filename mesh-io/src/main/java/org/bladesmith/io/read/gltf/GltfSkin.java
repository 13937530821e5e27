package org.bladesmith.io.read.gltf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;

/** A glTF skin in its rest pose: each joint stands where its nodes put it when no animation plays. */
final class GltfSkin {
    private final GltfAccessors accessors;

    /** For each joint, the map from the mesh's coordinates to the scene's. */
    private final Transform[] joints;

    /** Takes where each of the skin's joints is in the scene. */
    GltfSkin(JsonValue skin, List<Transform> places, GltfAccessors accessors) throws IOException {
        this.accessors = accessors;
        joints = places.toArray(new Transform[0]);
        JsonValue index = skin.get("inverseBindMatrices");
        if (index.exists()) {
            double[] matrices = accessors.vectors(index, 16);
            if (matrices.length / 16 < joints.length) {
                throw index.error("a skin has " + joints.length + " joints, but " + matrices.length / 16
                        + " inverse bind matrices");
            }
            Arrays.setAll(
                    joints,
                    i -> places.get(i)
                            .after(Transform.ofColumns(Arrays.copyOfRange(matrices, 16 * i, 16 * i + 16), 4)));
        }
    }

    /** Moves each vertex to the weighted mean of where its joints take it. One with no weight stays where it is. */
    Part bend(Assembler cells, double[] positions, JsonValue attributes) throws IOException {
        double[] bent = new double[positions.length];
        double[] totals = new double[positions.length / 3];
        double mirrored = 0;
        for (int set = 0; attributes.get("JOINTS_" + set).exists(); set++) {
            double[] numbers = accessors.vectors(attributes.get("JOINTS_" + set), 4);
            double[] weights = accessors.vectors(attributes.get("WEIGHTS_" + set), 4);
            if (numbers.length != 4L * totals.length || weights.length != numbers.length) {
                throw attributes.error(
                        "a primitive must have joints and weights for each of its " + totals.length + " vertices");
            }
            for (int i = 0; i < weights.length; i++) {
                if (weights[i] != 0) {
                    Transform joint = joint(numbers[i], attributes);
                    int at = i / 4 * 3;
                    for (int axis = 0; axis < 3; axis++) {
                        bent[at + axis] += weights[i] * joint.apply(axis, positions, at);
                    }
                    totals[i / 4] += weights[i];
                    mirrored += joint.mirrors() ? weights[i] : -weights[i];
                }
            }
        }
        Arrays.setAll(bent, i -> totals[i / 3] == 0 ? positions[i] : bent[i] / totals[i / 3]);
        Part part = Part.of(cells, bent);
        return mirrored > 0 ? part.turned() : part;
    }

    private Transform joint(double number, Place place) throws FormatException {
        if (!(number >= 0 && number < joints.length)) {
            throw place.error("a vertex uses joint " + (long) number + ", but the skin has " + joints.length);
        }
        return joints[(int) number];
    }
}
