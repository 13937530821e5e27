package org.bladesmith.io.read.scene;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** 3MF's model parts: objects made of meshes and of other objects, and the build that places them. */
final class ThreeMfModel {
    /** Elements of extensions that change an object's shape. */
    private static final Set<String> UNSUPPORTED =
            Set.of("beamlattice", "booleanshape", "displacementmesh", "levelset");

    private record ObjectId(String part, String id) {
        @Override
        public String toString() {
            return "object " + Source.quote(id) + " of " + Source.quote(part);
        }
    }

    private final Source source;
    private final String rootPart;
    private final SceneNode build = new SceneNode("the build");
    private final Map<ObjectId, SceneNode> objects = new LinkedHashMap<>();
    private final Set<ObjectId> defined = new HashSet<>();

    /** The type of each object that is not part of the product, such as a support. */
    private final Map<ObjectId, String> auxiliary = new HashMap<>();

    private final Set<String> auxiliaryNumbers = new HashSet<>();
    private final Set<String> knownParts = new HashSet<>();
    private final ArrayDeque<String> unreadParts = new ArrayDeque<>();
    private int references;

    private String part;
    private double scale = 1;
    private SceneNode object = new SceneNode("no object");
    private Assembler mesh;

    ThreeMfModel(Source source, String rootPart) {
        this.source = source;
        this.rootPart = rootPart;
        part = rootPart;
        knownParts.add(rootPart);
        mesh = new Assembler(source);
    }

    /** Returns a part that was referred to and is to be read next, or null if there is none. */
    @Nullable
    String nextPart() {
        String next = unreadParts.poll();
        part = next == null ? rootPart : next;
        return next;
    }

    void read(XmlInput xml) throws IOException {
        if (!xml.next() || !xml.name().equals("model")) {
            throw xml.error("expected a 3MF <model>");
        }
        String core = xml.namespace();
        startModel(xml);
        while (xml.next()) {
            if (xml.namespace().equals(core)) {
                element(xml);
            } else if (UNSUPPORTED.contains(xml.name())) {
                throw xml.error("the 3MF extension <" + xml.name() + "> is not supported; export plain meshes");
            }
        }
        endObject();
    }

    private void startModel(XmlInput xml) throws FormatException {
        String required = xml.optional("requiredextensions");
        for (String prefix : required == null ? new String[0] : required.strip().split("\\s+", -1)) {
            String namespace = xml.namespaceOf(prefix);
            if (!prefix.isEmpty() && !namespace.matches(".*/(production|material|trianglesets)/.*")) {
                throw xml.error("the required extension " + namespace + " is not supported; export plain meshes");
            }
        }
        String name = xml.optional("unit") == null ? "millimeter" : xml.text("unit");
        Double stated = Format.THREE_MF_UNITS.get(name.toLowerCase(Locale.ROOT).replace("micrometer", "micron"));
        if (stated == null) {
            throw xml.error(Source.quote(name) + " is not one of 3MF's units");
        }
        if (part.equals(rootPart)) {
            source.stateUnit(stated);
        }
        scale = stated / source.unit();
    }

    private void element(XmlInput xml) throws FormatException {
        switch (xml.name()) {
            case "vertex" -> mesh.vertex(length(xml, "x"), length(xml, "y"), length(xml, "z"));
            case "triangle" -> mesh.triangle(corner(xml, "v1"), corner(xml, "v2"), corner(xml, "v3"));
            case "object" -> startObject(xml);
            case "component" -> place(object, xml);
            case "item" -> {
                if (part.equals(rootPart)) {
                    place(build, xml);
                }
            }
            default -> {
                // Containers, materials and metadata.
            }
        }
    }

    private double length(XmlInput xml, String attribute) throws FormatException {
        return scale * xml.number(xml.text(attribute));
    }

    private int corner(XmlInput xml, String attribute) throws FormatException {
        String word = xml.text(attribute);
        double index = xml.number(word);
        if (index < 0 || index >= mesh.vertexCount() || index != (int) index) {
            throw xml.error("a triangle uses vertex " + Source.quote(word) + ", but its mesh has " + mesh.vertexCount()
                    + " vertices, numbered from 0");
        }
        return (int) index;
    }

    private void startObject(XmlInput xml) throws FormatException {
        endObject();
        ObjectId id = new ObjectId(part, xml.text("id"));
        if (!defined.add(id)) {
            throw xml.error(id + " is defined twice");
        }
        String type = String.valueOf(xml.optional("type")).toLowerCase(Locale.ROOT);
        if (type.equals("support") || type.equals("solidsupport") || type.equals("other")) {
            auxiliary.put(id, type);
            auxiliaryNumbers.add(id.id);
            object = new SceneNode(id.toString());
        } else {
            object = node(id);
        }
    }

    private void endObject() {
        if (mesh.vertexCount() > 0) {
            object.add(Part.of(mesh, mesh.coordinates().array()));
            mesh = new Assembler(source);
        }
    }

    private void place(SceneNode parent, XmlInput xml) throws FormatException {
        if (++references > Limits.INSTANCES) {
            throw xml.error("the scene has " + Limits.describe("instances", Limits.INSTANCES));
        }
        String path = xml.optional("path", namespace -> namespace.contains("/production/"));
        ObjectId id = new ObjectId(path == null ? part : ThreeMfReader.normalize(path), xml.text("objectid"));
        if (knownParts.add(id.part)) {
            unreadParts.add(id.part);
        }
        parent.add(node(id), xml.optional("transform") == null ? Transform.IDENTITY : transform(xml));
    }

    private Transform transform(XmlInput xml) throws FormatException {
        String[] words = xml.text("transform").split("\\s+", 13);
        if (words.length != 12) {
            throw xml.error("the transform " + Source.quote(xml.text("transform")) + " must have 12 numbers");
        }
        double[] numbers = new double[words.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = xml.number(words[i]) * (i < 9 ? 1 : scale);
        }
        return Transform.ofColumns(numbers, 3);
    }

    private SceneNode node(ObjectId id) {
        return objects.computeIfAbsent(id, key -> new SceneNode(key.toString()));
    }

    /** Tells whether the object with this number, in whichever part, is no part of the product. */
    boolean isLeftOut(String id) {
        return auxiliaryNumbers.contains(id);
    }

    Complex finish() throws FormatException {
        for (ObjectId id : objects.keySet()) {
            if (!defined.contains(id)) {
                throw source.error("the model places " + id + ", which is not defined");
            }
            if (auxiliary.containsKey(id)) {
                source.warn(
                        "auxiliary", "Objects of type '" + auxiliary.get(id) + "', such as " + id + ", were left out.");
            }
        }
        return build.flatten(source);
    }
}
