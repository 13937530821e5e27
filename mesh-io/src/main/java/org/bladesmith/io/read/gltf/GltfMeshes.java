package org.bladesmith.io.read.gltf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** Turns a glTF mesh's primitives into parts, once however often the mesh is placed. */
final class GltfMeshes {
    private static final int POINTS = 0;
    private static final int LINES = 1;
    private static final int LINE_LOOP = 2;
    private static final int LINE_STRIP = 3;
    private static final int TRIANGLES = 4;
    private static final int TRIANGLE_STRIP = 5;
    private static final int TRIANGLE_FAN = 6;

    private record Pose(
            JsonValue mesh, List<Double> weights, @Nullable GltfSkin skin) {}

    private final Source source;
    private final GltfAccessors accessors;
    private final Map<Pose, SceneNode> built = new HashMap<>();

    GltfMeshes(Source source, GltfAccessors accessors) {
        this.source = source;
        this.accessors = accessors;
    }

    /** Returns a mesh, morphed by a node's weights if it has any, and else by its own, and then bent by any skin. */
    SceneNode get(JsonValue mesh, JsonValue nodeWeights, @Nullable GltfSkin skin) throws IOException {
        JsonValue stated = nodeWeights.items().isEmpty() ? mesh.get("weights") : nodeWeights;
        double[] weights = stated.items().isEmpty() ? new double[0] : stated.numbers();
        Pose pose = new Pose(mesh, Arrays.stream(weights).boxed().toList(), skin);
        SceneNode node = built.get(pose);
        if (node == null) {
            node = new SceneNode("a mesh");
            for (JsonValue primitive : mesh.get("primitives").items()) {
                if (primitive.get("attributes").get("POSITION").exists()) {
                    node.add(part(primitive, positions(primitive, weights), skin));
                }
            }
            built.put(pose, node);
        }
        return node;
    }

    private Part part(JsonValue primitive, double[] positions, @Nullable GltfSkin skin) throws IOException {
        IntList corners = corners(primitive, positions.length / 3);
        for (int i = 0; i < 3 * corners.size(); i++) {
            if (!Double.isFinite(positions[3 * corners.get(i / 3) + i % 3])) {
                throw primitive.error("vertex " + corners.get(i / 3)
                        + " of a primitive has a coordinate that is not a finite number");
            }
        }
        Assembler cells = cells(primitive, corners);
        return skin == null ? Part.of(cells, positions) : skin.bend(cells, positions, primitive.get("attributes"));
    }

    private double[] positions(JsonValue primitive, double[] weights) throws IOException {
        double[] positions = accessors.vectors(primitive.get("attributes").get("POSITION"), 3);
        List<JsonValue> targets = primitive.get("targets").items();
        for (int t = 0; t < Math.min(targets.size(), weights.length); t++) {
            JsonValue target = targets.get(t).get("POSITION");
            if (weights[t] != 0 && target.exists()) {
                double[] moved = accessors.displacements(target, positions.length / 3);
                for (int i = 0; i < moved.length; i++) {
                    moved[i] = positions[i] + weights[t] * moved[i];
                }
                positions = moved;
            }
        }
        return positions;
    }

    private IntList corners(JsonValue primitive, int vertices) throws IOException {
        IntList corners = Assembler.newCorners();
        JsonValue indices = primitive.get("indices");
        if (!indices.exists()) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                corners.add(vertex);
            }
            return corners;
        }
        for (double index : accessors.scalars(indices)) {
            if (!(index >= 0 && index < vertices)) {
                throw indices.error("accessor " + indices.natural() + " uses vertex " + (long) index
                        + ", but the primitive has " + vertices + " vertices, numbered from 0");
            }
            corners.add((int) index);
        }
        return corners;
    }

    private Assembler cells(JsonValue primitive, IntList corners) throws IOException {
        Assembler cells = new Assembler(source);
        int mode = primitive.get("mode").naturalOr(TRIANGLES);
        if (mode == LINE_LOOP && corners.size() > 0) {
            corners.add(corners.get(0));
        }
        switch (mode) {
            case POINTS, LINES, TRIANGLES -> {
                int k = Math.min(mode, 2);
                if (corners.size() % (k + 1) != 0) {
                    throw primitive.error("a primitive's " + corners.size() + " corners are no multiple of " + (k + 1));
                }
                cells.simplices(k, corners);
            }
            case LINE_LOOP, LINE_STRIP -> cells.polyline(corners);
            case TRIANGLE_STRIP -> cells.strip(corners);
            case TRIANGLE_FAN -> cells.fan(corners);
            default -> throw primitive.error("the primitive mode " + mode + " is not supported");
        }
        return cells;
    }
}
