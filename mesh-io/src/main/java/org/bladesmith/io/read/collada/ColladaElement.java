package org.bladesmith.io.read.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.markup.XmlText;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** An element of a COLLADA file that bears on geometry. They are all held, since any may refer to a later one. */
final class ColladaElement implements Place {
    static final Set<String> TRANSFORMS = Set.of("matrix", "translate", "rotate", "scale", "lookat", "skew");

    private static final Set<String> REALS = Set.of("float_array", "int_array", "bind_shape_matrix");
    private static final Set<String> INTEGERS = Set.of("p", "h", "v", "vcount");
    private static final Set<String> TEXTS = Set.of("up_axis", "skeleton", "Name_array", "IDREF_array", "SIDREF_array");
    private static final Set<String> LIBRARIES =
            Set.of("library_geometries", "library_nodes", "library_visual_scenes", "library_controllers");
    private static final Set<String> IGNORED = Set.of("extra", "technique", "bind_material", "contributor");
    private static final List<String> ATTRIBUTES = List.of(
            "id",
            "sid",
            "method",
            "name",
            "url",
            "source",
            "semantic",
            "offset",
            "count",
            "stride",
            "meter",
            "convex_hull_of");

    final String name;
    final @Nullable ColladaElement parent;
    final List<ColladaElement> children = new ArrayList<>(0);

    private final Source source;
    private final int line;
    private Map<String, String> attributes = Map.of();
    private String text = "";
    private double[] reals = new double[0];
    private int[] integers = new int[0];

    /** The gravest fault among the reals. It matters only once they are used: normals often hold rubbish. */
    private @Nullable FormatException fault;

    /** Reads the element just started, and all below it. */
    ColladaElement(Source source, XmlInput xml, @Nullable ColladaElement parent) throws IOException {
        this.source = source;
        this.parent = parent;
        name = xml.name();
        line = xml.line();
        for (String key : ATTRIBUTES) {
            String value = xml.optional(key);
            if (value != null) {
                attributes = attributes.isEmpty() ? new HashMap<>(4) : attributes;
                attributes.put(key, value.strip());
            }
        }
        if (REALS.contains(name) || TRANSFORMS.contains(name)) {
            readReals(xml.content());
        } else if (INTEGERS.contains(name)) {
            readIntegers(xml.content());
        } else if (TEXTS.contains(name)) {
            text = xml.content().whole().strip();
        } else {
            readChildren(xml);
        }
    }

    private void readChildren(XmlInput xml) throws IOException {
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            String child = xml.name();
            boolean wanted = child.startsWith("library_") ? LIBRARIES.contains(child) : !IGNORED.contains(child);
            // Some exporters reset the namespace with xmlns="" part of the way down.
            if (wanted && (xml.namespace().equals(namespace) || !xml.hasPrefix())) {
                children.add(new ColladaElement(source, xml, this));
            }
        }
    }

    private void readReals(XmlText text) throws IOException {
        DoubleList list = new DoubleList("numbers in one array", 1, Integer.MAX_VALUE);
        while (text.nextWord()) {
            try {
                list.add(text.number());
            } catch (FormatException e) {
                fault = fault == null || (fault.isNotFinite() && !e.isNotFinite()) ? e : fault;
                list.add(Double.NaN);
            }
        }
        reals = list.trimmed();
    }

    private void readIntegers(XmlText text) throws IOException {
        IntList list = new IntList("numbers in one array", 1, Integer.MAX_VALUE);
        while (text.nextWord()) {
            list.add(text.integer());
        }
        integers = list.trimmed();
    }

    /** Returns the numbers, with NaN for those that {@link #fault} is about. */
    double[] reals() {
        return reals;
    }

    @Nullable
    FormatException fault() {
        return fault;
    }

    /** Returns a copy of exactly this many finite numbers. */
    double[] reals(int count) throws FormatException {
        if (fault != null) {
            throw fault;
        }
        if (reals.length != count) {
            throw error("<" + name + "> has " + reals.length + " numbers, but must have " + count);
        }
        return reals.clone();
    }

    /** Returns the text of an element that holds names. */
    String text() {
        return text;
    }

    List<String> words() {
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }

    int[] integers() {
        return integers;
    }

    /** Returns an attribute, or the empty string. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    int naturalOr(String attribute, int missing) throws FormatException {
        double value = get(attribute).isEmpty() ? missing : Decimals.parse(get(attribute));
        if (value < 0 || value != (int) value) {
            throw error("'" + attribute + "' of <" + name + "> is " + Source.quote(get(attribute))
                    + ", but must be a whole number from 0 to 2147483647");
        }
        return (int) value;
    }

    List<ColladaElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Returns the first child that has one of these names. */
    ColladaElement first(String... names) throws FormatException {
        return children.stream()
                .filter(child -> List.of(names).contains(child.name))
                .findFirst()
                .orElseThrow(() -> error("<" + name + "> has no <" + names[0] + ">"));
    }

    /** Returns the first {@code <input>} that has one of these meanings. */
    ColladaElement input(String... semantics) throws FormatException {
        return all("input").stream()
                .filter(input ->
                        List.of(semantics).contains(input.get("semantic").toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> error("<" + name + "> has no <input> for " + semantics[0]));
    }

    /** Returns how many indices the inputs have between them. */
    int stride() throws FormatException {
        int last = 0;
        for (ColladaElement input : all("input")) {
            last = Math.max(last, input.naturalOr("offset", 0));
        }
        return Math.min(last, Integer.MAX_VALUE - 1) + 1;
    }

    /** Returns the elements at the end of a path of two names. */
    List<ColladaElement> all(String childName, String grandchildName) {
        return all(childName).stream()
                .flatMap(child -> child.all(grandchildName).stream())
                .toList();
    }

    @Override
    public FormatException error(String cause) {
        return source.errorAtLine(line, cause);
    }
}
