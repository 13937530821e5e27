package org.bladesmith.io.read.collada;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/** COLLADA 1.4 and 1.5: the visual scene, in the file's unit. The axes are those of the scene. */
public final class ColladaReader {
    /** What is read once, however often it is placed. */
    private record Key(ColladaElement element, ColladaFrame frame) {}

    private final Source source;
    private final ColladaElement root;
    private final ColladaIndex index;
    private final Map<Key, ColladaNode> read = new HashMap<>();
    private final Map<ColladaElement, ColladaNode> first = new LinkedHashMap<>();
    private final ArrayDeque<ColladaNode> unfilled = new ArrayDeque<>();
    private final Map<ColladaElement, ColladaNode> controllers = new LinkedHashMap<>();
    private long vertices;

    private ColladaReader(Source source, ColladaElement root) {
        this.source = source;
        this.root = root;
        index = new ColladaIndex(root, null);
    }

    /** Reads from the start of the root element. */
    public static Complex read(Source source, XmlInput xml) throws IOException {
        ColladaReader reader = new ColladaReader(source, new ColladaElement(source, xml, null));
        xml.finish();
        return reader.scene().flatten(source);
    }

    private SceneNode scene() throws FormatException {
        ColladaFrame file = ColladaFrame.DEFAULT.of(root);
        List<ColladaElement> tops = tops();
        ColladaFrame frame = tops.size() == 1
                ? new ColladaFrame(file.meters(), file.of(tops.get(0)).up())
                : file;
        source.stateUnit(frame.meters());
        source.stateUp(frame.up());
        ColladaNode scene = new ColladaNode(root, frame, new SceneNode("its root"), null, Transform.IDENTITY);
        for (ColladaElement top : tops) {
            place(scene, top);
        }
        while (!unfilled.isEmpty()) {
            fill(unfilled.remove());
        }
        ColladaSkeleton skeleton = new ColladaSkeleton(controllers.isEmpty() ? Map.of() : first);
        for (Map.Entry<ColladaElement, ColladaNode> instance : controllers.entrySet()) {
            ColladaElement element = instance.getKey();
            count(new ColladaController(source, index, skeleton, element, instance.getValue()).place(scene), element);
        }
        return scene.group;
    }

    private List<ColladaElement> tops() throws FormatException {
        List<ColladaElement> chosen = root.all("scene", "instance_visual_scene");
        if (!chosen.isEmpty()) {
            return List.of(index.follow(chosen.get(0), "url", "visual_scene"));
        }
        List<ColladaElement> scenes = root.all("library_visual_scenes", "visual_scene");
        if (scenes.size() > 1) {
            source.warn("scenes", "The file has " + scenes.size() + " scenes and no default; the first is measured.");
        }
        return scenes.isEmpty() ? root.all("library_geometries", "geometry") : scenes.subList(0, 1);
    }

    /** Places a scene, a node or a geometry. */
    private void place(ColladaNode parent, ColladaElement element) throws FormatException {
        ColladaFrame frame = parent.frame.of(element);
        Transform transform = frame.into(parent.frame, source).after(ColladaTransforms.of(element));
        ColladaNode node = read.get(new Key(element, frame));
        if (node == null) {
            if (parent.depth > Limits.NESTING) {
                throw element.error("the scene has " + Limits.describe("levels of nesting", Limits.NESTING));
            }
            if (read.size() > Limits.INSTANCES) {
                throw element.error("the scene has " + Limits.describe("instances", Limits.INSTANCES));
            }
            String id = element.get("id");
            String name = id.isEmpty() ? "a " + element.name : element.name + " " + Source.quote(id);
            node = new ColladaNode(element, frame, new SceneNode(name), parent, transform);
            read.put(new Key(element, frame), node);
            first.putIfAbsent(element, node);
            unfilled.add(node);
        }
        parent.group.add(node.group, transform);
    }

    private void fill(ColladaNode node) throws FormatException {
        for (ColladaElement child : node.element.children) {
            switch (child.name) {
                case "node" -> place(node, child);
                case "instance_node" -> place(node, index.follow(child, "url", "node", "visual_scene"));
                case "instance_geometry" -> place(node, index.follow(child, "url", "geometry"));
                case "instance_controller" -> controllers.putIfAbsent(child, node);
                case "mesh", "convex_mesh" -> {
                    ColladaMesh mesh = new ColladaMesh(source, child, index);
                    count(mesh.vertexCount(), child);
                    node.group.add(mesh.part());
                }
                case "spline" -> source.warn("spline", "Splines were left out.");
                case "brep" -> throw child.error("a <brep> of curved surfaces is not supported; export a mesh");
                default -> {
                    // Transforms, cameras and lights.
                }
            }
        }
    }

    private void count(int more, ColladaElement element) throws FormatException {
        vertices += more;
        if (vertices > Limits.VERTICES) {
            throw element.error(Limits.describe("vertices", Limits.VERTICES));
        }
    }
}
