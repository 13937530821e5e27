package org.bladesmith.io.read.collada;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.Pose;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.Vectors;

/**
 * One instance of a mesh under skins and morphs, as it stands when no animation plays. Each transform counts once: the
 * joints give the pose within the lowest node that holds them and the mesh, and the mesh's own node then places it.
 */
final class ColladaController {
    private final Source source;
    private final ColladaIndex index;
    private final ColladaSkeleton skeleton;
    private final ColladaElement instance;
    private final ColladaFrame frame;

    /** The node in whose numbers the positions are. */
    private ColladaNode anchor;

    private double[] positions = new double[0];
    private boolean mirrored;

    /** Takes an {@code <instance_controller>} and the node that has it. */
    ColladaController(
            Source source, ColladaIndex index, ColladaSkeleton skeleton, ColladaElement instance, ColladaNode node) {
        this.source = source;
        this.index = index;
        this.skeleton = skeleton;
        this.instance = instance;
        frame = node.frame;
        anchor = node;
    }

    /** Adds the mesh to the scene, and returns its number of vertices. */
    int place(ColladaNode scene) throws FormatException {
        ArrayDeque<ColladaElement> steps = new ArrayDeque<>();
        ColladaElement base = index.follow(instance, "url", "controller");
        while (base.name.equals("controller")) {
            if (steps.size() > Limits.NESTING) {
                throw base.error("a controller is in a cycle, or under " + Limits.describe("others", Limits.NESTING));
            }
            steps.push(base.first("skin", "morph"));
            base = index.follow(steps.element(), "source", "geometry", "controller");
        }
        ColladaMesh mesh = new ColladaMesh(source, base.first("mesh", "convex_mesh"), index);
        positions = frame.of(base).into(frame, source).apply(mesh.positions());
        for (ColladaElement step : steps) {
            if (step.name.equals("skin")) {
                skin(step, scene);
            } else {
                morph(step);
            }
        }
        Part part = mesh.part(positions);
        anchor.group.add(mirrored ? part.turned() : part);
        return mesh.vertexCount();
    }

    private void morph(ColladaElement morph) throws FormatException {
        ColladaElement targets = morph.first("targets");
        List<String> ids = array(targets.input("MORPH_TARGET")).words();
        double[] weights = array(targets.input("MORPH_WEIGHT")).reals(ids.size());
        double[] base = positions.clone();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                ColladaElement geometry = index.find(targets, ids.get(i), "geometry");
                double[] target = new ColladaMesh(source, geometry.first("mesh"), index).positions();
                if (target.length != base.length) {
                    throw geometry.error("a morph target has " + target.length / 3 + " vertices, but its base has "
                            + base.length / 3);
                }
                target = frame.of(geometry).into(frame, source).apply(target);
                boolean relative = morph.get("method").equalsIgnoreCase("RELATIVE");
                Vectors.addTo(positions, weights[i], relative ? target : Vectors.difference(target, base));
            }
        }
    }

    private void skin(ColladaElement skin, ColladaNode scene) throws FormatException {
        Transform bindShape = ColladaTransforms.of(skin);
        positions = bindShape.apply(positions);
        mirrored ^= bindShape.mirrors();
        boolean weighted = !skin.all("vertex_weights", "v").isEmpty();
        List<ColladaNode> nodes =
                weighted ? skeleton.joints(array(skin.first("joints").input("JOINT")), instance) : List.of();
        // Some exporters repeat the node's transform as the bind shape. The node must not apply it again.
        boolean repeated = !bindShape.isNear(Transform.IDENTITY) && bindShape.isNear(anchor.into(scene));
        ColladaNode rig = nodes.isEmpty() ? scene : nodes.stream().reduce(anchor, ColladaNode::above);
        anchor = repeated ? rig : anchor;
        if (nodes.isEmpty()) {
            source.warn(
                    "controller",
                    "A skin has no weights, or joints that the scene lacks, so it is measured in its bind shape.");
            return;
        }
        ColladaElement matrices = array(skin.first("joints").input("INV_BIND_MATRIX"));
        double[] rows = matrices.reals(16 * nodes.size());
        Transform[] joints = new Transform[nodes.size()];
        for (int i = 0; i < joints.length; i++) {
            Transform unbind = ColladaTransforms.matrix(Arrays.copyOfRange(rows, 16 * i, 16 * i + 16), matrices);
            joints[i] = nodes.get(i).into(rig).after(unbind);
        }
        Pose pose = new Pose(positions, joints);
        pull(pose, skin.first("vertex_weights"));
        positions = pose.positions();
        mirrored ^= pose.mirrors();
    }

    private void pull(Pose pose, ColladaElement table) throws FormatException {
        ColladaElement array = array(table.input("WEIGHT"));
        double[] weights = array.reals(array.reals().length);
        int[] counts = table.first("vcount").integers();
        int[] numbers = table.first("v").integers();
        int stride = table.stride();
        long total = Arrays.stream(counts).asLongStream().map(Math::abs).sum();
        if (counts.length > positions.length / 3 || total != numbers.length / stride) {
            throw table.error("<vcount> gives " + total + " weights to " + counts.length + " vertices, but <v> has "
                    + numbers.length / stride + ", and the mesh has " + positions.length / 3 + " vertices");
        }
        int jointOffset = table.input("JOINT").naturalOr("offset", 0);
        int weightOffset = table.input("WEIGHT").naturalOr("offset", 0);
        for (int vertex = 0, at = 0; vertex < counts.length; vertex++) {
            for (int i = 0; i < counts[vertex]; i++, at += stride) {
                int weight = numbers[at + weightOffset];
                if (weight < 0 || weight >= weights.length) {
                    throw table.error("a vertex uses weight " + weight + ", but the skin has " + weights.length);
                }
                // Joint -1 stands for the bind shape.
                if (numbers[at + jointOffset] == -1) {
                    pose.pull(vertex, Transform.IDENTITY, weights[weight]);
                } else {
                    pose.pull(vertex, numbers[at + jointOffset], weights[weight], table);
                }
            }
        }
    }

    private ColladaElement array(ColladaElement input) throws FormatException {
        // Exporters reuse ids from one controller to the next.
        ColladaElement controller = input;
        while (controller.parent != null && !controller.name.equals("controller")) {
            controller = controller.parent;
        }
        return new ColladaIndex(controller, index)
                .follow(input, "source", "source")
                .first("float_array", "Name_array", "IDREF_array", "SIDREF_array");
    }
}
