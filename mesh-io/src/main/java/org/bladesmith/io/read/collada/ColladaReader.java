package org.bladesmith.io.read.collada;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/** COLLADA 1.4 and 1.5: the visual scene, in the file's unit. The axes are those of the scene. */
public final class ColladaReader {
    private final Source source;
    private final ColladaElement root;
    private final ColladaIndex index;
    private final Map<ColladaElement, SceneNode> groups = new HashMap<>();
    private final Map<ColladaElement, Transform> transforms = new HashMap<>();
    private final Map<ColladaElement, Double> units = new HashMap<>();
    private final ArrayDeque<Map.Entry<ColladaElement, SceneNode>> unfilled = new ArrayDeque<>();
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
        source.stateUnit(reader.unit(reader.root));
        return reader.scene().flatten(source);
    }

    private SceneNode scene() throws FormatException {
        SceneNode scene = new SceneNode("its root");
        for (ColladaElement top : tops()) {
            source.stateUp(upAxis(top));
            place(scene, top);
        }
        while (!unfilled.isEmpty()) {
            Map.Entry<ColladaElement, SceneNode> next = unfilled.remove();
            fill(next.getValue(), next.getKey());
        }
        return scene;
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

    /** Places a scene, a node, a geometry or a controller. Each is read once, however often it is placed. */
    private void place(SceneNode parent, ColladaElement element) throws FormatException {
        SceneNode group = groups.get(element);
        if (group == null) {
            String id = element.get("id");
            group = new SceneNode(id.isEmpty() ? "a " + element.name : element.name + " " + Source.quote(id));
            groups.put(element, group);
            transforms.put(element, ColladaTransforms.of(element, scale(element)));
            unfilled.add(Map.entry(element, group));
        }
        parent.add(group, transforms.getOrDefault(element, Transform.IDENTITY));
    }

    private void fill(SceneNode group, ColladaElement element) throws FormatException {
        if (element.name.equals("skin") || element.name.equals("morph")) {
            source.warn(
                    "controller", "A mesh with a skin or a morph is measured in its bind shape, with no pose applied.");
            place(group, index.follow(element, "source", "geometry", "controller"));
        }
        for (ColladaElement child : element.children) {
            switch (child.name) {
                case "node", "skin", "morph" -> place(group, child);
                case "instance_node" -> place(group, index.follow(child, "url", "node", "visual_scene"));
                case "instance_geometry" -> place(group, index.follow(child, "url", "geometry"));
                case "instance_controller" -> place(group, index.follow(child, "url", "controller"));
                case "mesh", "convex_mesh" -> group.add(part(child));
                case "spline" -> source.warn("spline", "Splines were left out.");
                case "brep" -> throw child.error("a <brep> of curved surfaces is not supported; export a mesh");
                default -> {
                    // Transforms, cameras and lights.
                }
            }
        }
    }

    private Part part(ColladaElement element) throws FormatException {
        if (!element.get("convex_hull_of").isEmpty()) {
            throw element.error("a convex hull that is left to the reader is not supported; export it as a mesh");
        }
        ColladaMesh mesh = new ColladaMesh(source, element, index, scale(element));
        vertices += mesh.vertexCount();
        if (vertices > Limits.VERTICES) {
            throw element.error(Limits.describe("vertices", Limits.VERTICES));
        }
        return mesh.part();
    }

    /** Returns the axis that the nearest {@code <asset>} around an element has up. The standard's default is y. */
    private static int upAxis(ColladaElement element) {
        for (ColladaElement stated : element.all("asset", "up_axis")) {
            int axis = List.of("X_UP", "Y_UP", "Z_UP").indexOf(stated.word().toUpperCase(Locale.ROOT));
            if (axis >= 0) {
                return axis;
            }
        }
        return element.parent == null ? 1 : upAxis(element.parent);
    }

    /** Returns the factor from an element's unit to the file's. */
    private double scale(ColladaElement element) throws FormatException {
        double scale = unit(element) / source.unit();
        if (scale != 1) {
            source.warn(
                    "units",
                    "A part of the file states its own unit, which was applied. Some programs, such as ROS, ignore it.");
        }
        return scale;
    }

    /** Returns the unit in metres that the nearest {@code <asset>} around an element states. */
    private double unit(ColladaElement element) throws FormatException {
        Double known = units.get(element);
        if (known != null) {
            return known;
        }
        double meters = element.parent == null ? 1 : unit(element.parent);
        for (ColladaElement unit : element.all("asset", "unit")) {
            meters = unit.get("meter").isEmpty() ? 1 : Decimals.parse(unit.get("meter"));
            if (!(meters > 0 && Double.isFinite(meters))) {
                throw unit.error(
                        "the unit is " + Source.quote(unit.get("meter")) + " metres, but must be a positive number");
            }
        }
        units.put(element, meters);
        return meters;
    }
}
