package org.bladesmith.io.read.threemf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.read.threemf.SlicerSettings.Volume;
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

    private static final int OBJECT_DEPTH = 3;
    private static final Predicate<String> PRODUCTION = namespace -> namespace.contains("/production/");

    private record ObjectId(String part, String id) {
        @Override
        public String toString() {
            return "object " + Source.quote(id) + " of " + Source.quote(part);
        }
    }

    private final Source source;
    private final String rootPart;
    private final ThreeMfObject build = new ThreeMfObject("the build");
    private final Map<ObjectId, ThreeMfObject> objects = new LinkedHashMap<>();
    private final SlicerSettings settings;
    private final Set<String> knownParts = new HashSet<>();
    private final ArrayDeque<String> unreadParts = new ArrayDeque<>();
    private int references;

    private String part;
    private double scale = 1;

    /** Stands for the current object between objects. */
    private final ThreeMfObject none = new ThreeMfObject("no object");

    private ThreeMfObject object = none;

    /** The current object's number, by which settings name it. They name only those of the root part. */
    private String number = "";

    private @Nullable ThreeMfObject alternative;
    private Assembler mesh;

    ThreeMfModel(Source source, String rootPart, SlicerSettings settings) {
        this.settings = settings;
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
            if (xml.depth() <= OBJECT_DEPTH) {
                endObject();
            }
            if (xml.name().equals("setting")) {
                object.readSetting(xml.optional("key"), xml);
            } else if (xml.namespace().equals(core)) {
                element(xml);
            } else {
                extension(xml);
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
            source.stateUp(2);
        }
        scale = stated / source.unit();
    }

    /** A vendor's element is passed over whole, even if it holds elements of the core. */
    private void extension(XmlInput xml) throws IOException {
        if (UNSUPPORTED.contains(xml.name())) {
            throw xml.error("the 3MF extension <" + xml.name() + "> is not supported; export plain meshes");
        }
        if (xml.name().equals("alternatives") && PRODUCTION.test(xml.namespace())) {
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                String resolution = xml.optional("modelresolution", PRODUCTION.or(String::isEmpty));
                if (!object.resolution.equals("fullres")
                        && alternative == null
                        && (resolution == null || resolution.equals("fullres"))) {
                    alternative = referredTo(xml);
                }
            }
        } else if (!xml.name().equals("settings")) {
            xml.skip();
        }
    }

    private void element(XmlInput xml) throws IOException {
        switch (xml.name()) {
            case "vertex" -> mesh.vertex(length(xml, "x"), length(xml, "y"), length(xml, "z"));
            case "triangle" -> mesh.triangle(corner(xml, "v1"), corner(xml, "v2"), corner(xml, "v3"));
            case "object" -> startObject(xml);
            case "metadata" -> object.readSetting(xml.optional("name"), xml);
            case "component" -> component(xml);
            case "item" -> {
                if (part.equals(rootPart)) {
                    build.place(referredTo(xml), transform(xml));
                }
            }
            default -> {
                // Containers and materials.
            }
        }
    }

    private double length(XmlInput xml, String attribute) throws FormatException {
        try {
            return scale * xml.number(xml.text(attribute));
        } catch (FormatException e) {
            return mesh.excuse(e);
        }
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
        object = object(id);
        if (object.defined) {
            throw xml.error(id + " is defined twice");
        }
        object.defined = true;
        object.type = Objects.requireNonNullElse(xml.optional("type"), "model")
                .strip()
                .toLowerCase(Locale.ROOT);
        object.resolution = Objects.requireNonNullElse(xml.optional("modelresolution", PRODUCTION), "fullres");
        number = part.equals(rootPart) ? id.id : id.toString();
    }

    private void endObject() throws FormatException {
        if (mesh.vertexCount() > 0) {
            addVolumes(Part.of(mesh));
            mesh = new Assembler(source);
        }
        if (alternative != null) {
            object.replaceWith(alternative);
        }
        alternative = null;
        object = none;
    }

    /** Divides the current object's triangles as the settings say. Those that they do not mention are material. */
    private void addVolumes(Part triangles) throws FormatException {
        List<Volume> volumes = new ArrayList<>();
        for (Volume next = settings.take(number, ""); next != null; next = settings.take(number, "")) {
            volumes.add(next);
        }
        volumes.sort(Comparator.comparingDouble(volume -> volume.first));
        int done = 0;
        for (Volume volume : volumes) {
            if (!(volume.first >= done && volume.last >= volume.first - 1 && volume.last < triangles.cellCount())) {
                throw source.error("the slicer's volumes do not fit the " + triangles.cellCount() + " triangles of "
                        + object.name);
            }
            add(object.node, triangles, done, (int) volume.first);
            done = (int) volume.last + 1;
            add(target(volume), triangles, (int) volume.first, done);
        }
        add(object.node, triangles, done, triangles.cellCount());
    }

    private void add(@Nullable SceneNode target, Part triangles, int from, int to) throws FormatException {
        if (target != null && from < to) {
            target.add(triangles.filled(source, object.name, from, to));
        }
    }

    /** Returns where a volume of the current object goes, or null if it only steers the slicer. */
    private @Nullable SceneNode target(Volume volume) {
        if (volume.isMaterial() || volume.isNegative()) {
            return volume.isMaterial() ? object.node : object.node.negative();
        }
        source.warn(
                "modifier", "The slicer's modifiers and support volumes, as in " + object.name + ", were left out.");
        return null;
    }

    private void component(XmlInput xml) throws FormatException {
        ThreeMfObject component = referredTo(xml);
        Volume volume = settings.take(number, xml.text("objectid"));
        SceneNode target = volume == null ? object.node : target(volume);
        if (target != null) {
            component.isVolume |= volume != null;
            object.components.add(component);
            target.add(component.node, transform(xml));
        }
    }

    private ThreeMfObject referredTo(XmlInput xml) throws FormatException {
        if (++references > Limits.INSTANCES) {
            throw xml.error("the scene has " + Limits.describe("instances", Limits.INSTANCES));
        }
        String path = xml.optional("path", PRODUCTION.or(String::isEmpty));
        ObjectId id = new ObjectId(path == null ? part : ThreeMfReader.normalize(path), xml.text("objectid"));
        if (knownParts.add(id.part)) {
            unreadParts.add(id.part);
        }
        return object(id);
    }

    private Transform transform(XmlInput xml) throws FormatException {
        if (xml.optional("transform") == null) {
            return Transform.IDENTITY;
        }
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

    private ThreeMfObject object(ObjectId id) {
        return objects.computeIfAbsent(id, key -> new ThreeMfObject(key.toString()));
    }

    Complex finish() throws FormatException {
        settings.requireAllTaken(source);
        Set<ThreeMfObject> placed = placed();
        boolean solid = placed.stream()
                .anyMatch(each -> each.components.isEmpty() && each.auxiliaryKind() == null && !each.isSurface());
        boolean anything = solid || placed.stream().anyMatch(ThreeMfObject::isSurface);
        for (ThreeMfObject each : placed) {
            String kind = solid && each.isSurface() ? "Objects of type 'surface'" : each.auxiliaryKind();
            if (kind != null && !anything) {
                throw source.error("the build has no geometry that is material. " + kind + ", such as " + each.name
                        + ", are left out");
            }
            if (kind != null) {
                each.node.clear();
                source.warn(kind, kind + ", such as " + each.name + ", were left out.");
            } else if (!each.resolution.equals("fullres")) {
                source.warn(
                        "stand-in",
                        "The file marks " + each.name + " as " + Source.quote(each.resolution)
                                + " and has no alternative in full resolution, so this stand-in was measured.");
            }
        }
        return build.node.flatten(source);
    }

    /** Returns the objects that the build places, at any depth, but not the components of those that are left out. */
    private Set<ThreeMfObject> placed() throws FormatException {
        Set<ThreeMfObject> placed = new LinkedHashSet<>();
        for (ArrayDeque<ThreeMfObject> queue = new ArrayDeque<>(build.components); !queue.isEmpty(); ) {
            ThreeMfObject next = queue.remove();
            if (!next.defined) {
                throw source.error("the model places " + next.name + ", which is not defined");
            }
            if (placed.add(next) && next.auxiliaryKind() == null) {
                queue.addAll(next.components);
            }
        }
        return placed;
    }
}
