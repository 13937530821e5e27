package org.bladesmith.io.read.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** glTF 2.0: the default scene, with every mesh placed where its nodes put it. */
public final class GltfReader {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final String VISIBILITY = "KHR_node_visibility";

    /** A required extension is harmless if it is read here, or if its name shows that it concerns appearance. */
    private static final List<String> HARMLESS = List.of(
            INSTANCING, VISIBILITY, "KHR_mesh_quantization", "_material", "_texture", "_light", "_technique", "_xmp");

    private static final double[] NO_TRANSLATION = {0, 0, 0};
    private static final double[] NO_ROTATION = {0, 0, 0, 1};
    private static final double[] NO_SCALE = {1, 1, 1};

    private final Source source;
    private final JsonValue root;
    private final GltfAccessors accessors;
    private final GltfMeshes meshes;
    private final Map<JsonValue, SceneNode> groups = new HashMap<>();
    private final ArrayDeque<Map.Entry<JsonValue, SceneNode>> unfilled = new ArrayDeque<>();
    private final SceneNode scene = new SceneNode("its root");
    private final Map<JsonValue, GltfSkin> skins = new HashMap<>();
    private final Map<JsonValue, JsonValue> parents = new HashMap<>();
    private long instances;

    private GltfReader(Source source, JsonValue root, byte @Nullable [] embedded) {
        this.source = source;
        this.root = root;
        accessors = new GltfAccessors(root, new GltfBuffers(source, embedded));
        meshes = new GltfMeshes(source, accessors);
    }

    public static Complex read(Source source, JsonValue root, byte @Nullable [] embedded) throws IOException {
        requireSupported(root);
        source.stateUnit(1);
        source.stateYUp();
        return new GltfReader(source, root, embedded).scene().flatten(source);
    }

    private static void requireSupported(JsonValue root) throws FormatException {
        JsonValue version = root.get("asset").get("version");
        if (!text(version).matches("2(\\D.*)?")) {
            throw version.error("glTF " + Source.quote(text(version)) + " is not supported; export glTF 2.0");
        }
        JsonValue least = root.get("asset").get("minVersion");
        if (least.exists() && !text(least).matches("[01](\\..*)?|2(\\.0+)*")) {
            throw least.error(
                    "the file needs a reader of version " + Source.quote(text(least)) + " at least; export glTF 2.0");
        }
        for (JsonValue extension : root.get("extensionsRequired").items()) {
            String name = extension.string();
            if (HARMLESS.stream().noneMatch(name::contains)) {
                String alias = name.contains("draco") ? " (Draco)" : "";
                throw extension.error("the required extension " + Source.quote(name) + alias
                        + " is not supported; export without it");
            }
        }
    }

    private static String text(JsonValue version) throws FormatException {
        return version.isNumber() ? String.valueOf(version.anyNumber()) : version.string();
    }

    private SceneNode scene() throws IOException {
        for (JsonValue node : root.get("nodes").items()) {
            for (JsonValue child : node.get("children").items()) {
                parents.put(root.get("nodes").at(child), node);
            }
        }
        for (JsonValue node : topNodes()) {
            place(scene, node, "a top node");
        }
        while (!unfilled.isEmpty()) {
            Map.Entry<JsonValue, SceneNode> next = unfilled.remove();
            fill(next.getValue(), next.getKey());
        }
        if (root.get("nodes").items().isEmpty()) {
            for (JsonValue mesh : root.get("meshes").items()) {
                scene.add(meshes.get(mesh, mesh.get("weights"), null), Transform.IDENTITY);
            }
        }
        return scene;
    }

    private List<JsonValue> topNodes() throws FormatException {
        JsonValue nodes = root.get("nodes");
        List<JsonValue> scenes = root.get("scenes").items();
        if (scenes.isEmpty()) {
            return nodes.items().stream()
                    .filter(node -> !parents.containsKey(node))
                    .toList();
        }
        JsonValue chosen = root.get("scene");
        if (!chosen.exists() && scenes.size() > 1) {
            source.warn("scenes", "The file has " + scenes.size() + " scenes and no default; the first is measured.");
        }
        List<JsonValue> top = new ArrayList<>();
        for (JsonValue index : (chosen.exists() ? root.get("scenes").at(chosen) : scenes.get(0))
                .get("nodes")
                .items()) {
            top.add(nodes.at(index));
        }
        return top;
    }

    private void place(SceneNode parent, JsonValue node, String name) throws FormatException {
        JsonValue visible = node.get("extensions").get(VISIBILITY).get("visible");
        if (visible.exists() && !visible.isTrue()) {
            source.warn("hidden", "Nodes that " + VISIBILITY + " hides were left out, with all below them.");
            return;
        }
        SceneNode group = groups.get(node);
        if (group == null) {
            group = new SceneNode(name);
            groups.put(node, group);
            unfilled.add(Map.entry(node, group));
        }
        parent.add(group, transform(node));
    }

    private void fill(SceneNode group, JsonValue node) throws IOException {
        for (JsonValue child : node.get("children").items()) {
            place(group, root.get("nodes").at(child), "node " + child.natural());
        }
        if (!node.get("mesh").exists()) {
            return;
        }
        JsonValue stated = root.get("meshes").at(node.get("mesh"));
        if (node.get("skin").exists() && hasJoints(stated)) {
            // The joints alone place a skinned mesh; the transforms of its own node do not count.
            scene.add(
                    meshes.get(
                            stated, node.get("weights"), skin(root.get("skins").at(node.get("skin")))),
                    Transform.IDENTITY);
            return;
        }
        SceneNode mesh = meshes.get(stated, node.get("weights"), null);
        JsonValue copies = node.get("extensions").get(INSTANCING).get("attributes");
        if (copies.exists()) {
            placeCopies(group, mesh, copies);
        } else {
            group.add(mesh, Transform.IDENTITY);
        }
    }

    private static boolean hasJoints(JsonValue mesh) throws FormatException {
        List<JsonValue> primitives = mesh.get("primitives").items();
        return !primitives.isEmpty()
                && primitives.get(0).get("attributes").get("JOINTS_0").exists();
    }

    private GltfSkin skin(JsonValue stated) throws IOException {
        GltfSkin skin = skins.get(stated);
        if (skin == null) {
            List<Transform> places = new ArrayList<>();
            for (JsonValue joint : stated.get("joints").items()) {
                places.add(inScene(root.get("nodes").at(joint)));
            }
            skin = new GltfSkin(stated, places, accessors);
            skins.put(stated, skin);
        }
        return skin;
    }

    private Transform inScene(JsonValue node) throws FormatException {
        Transform product = transform(node);
        int depth = 0;
        for (JsonValue above = parents.get(node); above != null; above = parents.get(above)) {
            if (++depth > Limits.NESTING) {
                throw node.error(
                        "a joint is in a cycle, or under " + Limits.describe("levels of nesting", Limits.NESTING));
            }
            product = transform(above).after(product);
        }
        return product;
    }

    private void placeCopies(SceneNode group, SceneNode mesh, JsonValue copies) throws IOException {
        double[] translations = attribute(copies.get("TRANSLATION"), 3);
        double[] rotations = attribute(copies.get("ROTATION"), 4);
        double[] scales = attribute(copies.get("SCALE"), 3);
        int count = Math.max(Math.max(translations.length, scales.length) / 3, rotations.length / 4);
        instances += count;
        if (instances > Limits.INSTANCES) {
            throw copies.error("the scene has " + Limits.describe("instances", Limits.INSTANCES));
        }
        for (int i = 0; i < Math.max(count, 1); i++) {
            group.add(
                    mesh,
                    Transform.of(
                            item(translations, i, NO_TRANSLATION),
                            item(rotations, i, NO_ROTATION),
                            item(scales, i, NO_SCALE)));
        }
    }

    private double[] attribute(JsonValue index, int width) throws IOException {
        return index.exists() ? accessors.vectors(index, width) : new double[0];
    }

    private static double[] item(double[] numbers, int index, double[] missing) {
        int end = (index + 1) * missing.length;
        return end > numbers.length ? missing : Arrays.copyOfRange(numbers, end - missing.length, end);
    }

    private static Transform transform(JsonValue node) throws FormatException {
        if (node.get("matrix").exists()) {
            return Transform.ofColumns(node.get("matrix").numbersOr(new double[16]), 4);
        }
        return Transform.of(
                node.get("translation").numbersOr(NO_TRANSLATION),
                node.get("rotation").numbersOr(NO_ROTATION),
                node.get("scale").numbersOr(NO_SCALE));
    }
}
