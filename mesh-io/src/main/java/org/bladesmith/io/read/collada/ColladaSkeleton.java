package org.bladesmith.io.read.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.markup.Uris;

/** Finds a skin's joints among the nodes of a scene. */
final class ColladaSkeleton {
    private static final List<String> NAMES = List.of("sid", "id", "name");

    private final Map<ColladaElement, ColladaNode> nodes;

    /** Keyed by an attribute, a space and its value. */
    private final Map<String, List<ColladaNode>> named = new HashMap<>();

    ColladaSkeleton(Map<ColladaElement, ColladaNode> nodes) {
        this.nodes = nodes;
        for (ColladaNode node : nodes.values()) {
            for (String key : node.element.name.equals("geometry") ? List.<String>of() : NAMES) {
                named.computeIfAbsent(key + " " + node.element.get(key), unused -> new ArrayList<>(1))
                        .add(node);
            }
        }
    }

    /**
     * Returns the nodes that an array lists, or none if one is missing. A name is a {@code sid} under one of the
     * instance's skeletons, but exporters also give ids and names, and leave the skeletons out.
     */
    List<ColladaNode> joints(ColladaElement array, ColladaElement instance) {
        Map<String, ColladaNode> scoped = new HashMap<>();
        boolean ids = array.name.equals("IDREF_array");
        for (ColladaElement skeleton : ids ? List.<ColladaElement>of() : instance.all("skeleton")) {
            String id = Uris.unescape(skeleton.text()).replaceFirst("^#", "");
            named.getOrDefault("id " + id, List.of()).forEach(root -> collect(root.element, scoped));
        }
        List<ColladaNode> joints = new ArrayList<>();
        for (String name : array.words()) {
            ColladaNode joint = scoped.get(name);
            for (String key : ids ? List.of("id", "sid") : NAMES) {
                List<ColladaNode> found = named.getOrDefault(key + " " + name, List.of());
                joint = joint == null && found.size() == 1 ? found.get(0) : joint;
            }
            if (joint == null) {
                return List.of();
            }
            joints.add(joint);
        }
        return joints;
    }

    private void collect(ColladaElement element, Map<String, ColladaNode> bySid) {
        ColladaNode node = nodes.get(element);
        if (node != null) {
            bySid.putIfAbsent(element.get("sid"), node);
            element.children.forEach(child -> collect(child, bySid));
        }
    }
}
