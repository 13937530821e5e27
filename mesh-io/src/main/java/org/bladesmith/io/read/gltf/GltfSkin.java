package org.bladesmith.io.read.gltf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.Pose;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.JsonValue;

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

    /** Returns the cells with their vertices where the joints take them. */
    Part bend(Assembler cells, double[] positions, JsonValue attributes) throws IOException {
        Pose pose = new Pose(positions, joints);
        int vertices = positions.length / 3;
        for (int set = 0; attributes.get("JOINTS_" + set).exists(); set++) {
            double[] numbers = accessors.vectors(attributes.get("JOINTS_" + set), 4);
            double[] weights = accessors.vectors(attributes.get("WEIGHTS_" + set), 4);
            if (numbers.length != 4L * vertices || weights.length != numbers.length) {
                throw attributes.error(
                        "a primitive must have joints and weights for each of its " + vertices + " vertices");
            }
            for (int i = 0; i < weights.length; i++) {
                pose.pull(i / 4, numbers[i], weights[i], attributes);
            }
        }
        Part part = Part.of(cells, pose.positions());
        return pose.mirrors() ? part.turned() : part;
    }
}
