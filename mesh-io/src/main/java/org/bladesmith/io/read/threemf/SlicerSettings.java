package org.bladesmith.io.read.threemf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a 3MF file in which slicers divide an object into volumes, and mark some as negative or as modifiers.
 * The model alone would have them all count as material.
 */
final class SlicerSettings {
    /** PrusaSlicer's, and that of Bambu Studio and OrcaSlicer. */
    static final List<String> PARTS = List.of("metadata/slic3r_pe_model.config", "metadata/model_settings.config");

    /** A run of an object's triangles, or one of its components. */
    static final class Volume {
        double first;
        double last;
        private String kind = "ModelPart";

        boolean isMaterial() {
            return kind.equals("ModelPart") || kind.equals("normal_part");
        }

        boolean isNegative() {
            return kind.equals("NegativeVolume") || kind.equals("negative_part");
        }
    }

    /** Where volumes belong: an object, and the object that its components place, or "" for its own triangles. */
    private record Owner(String object, String component) {}

    private final Map<Owner, ArrayDeque<Volume>> volumes = new HashMap<>();

    void read(XmlInput xml) throws IOException {
        String object = "";
        Volume volume = new Volume();
        while (xml.next()) {
            String key = Objects.requireNonNullElse(xml.optional("key"), "");
            if (xml.name().equals("object")) {
                object = xml.text("id");
                volume = new Volume();
            } else if (xml.name().equals("part")) {
                volume = add(new Owner(object, xml.text("id")));
                volume.kind = Objects.requireNonNullElse(xml.optional("subtype"), volume.kind);
            } else if (xml.name().equals("volume")) {
                volume = add(new Owner(object, ""));
                volume.first = xml.number(xml.text("firstid"));
                volume.last = xml.number(xml.text("lastid"));
            } else if (key.equals("volume_type") || key.equals("part_type")) {
                volume.kind = xml.text("value");
            } else if (key.equals("modifier") && volume.isMaterial() && "1".equals(xml.optional("value"))) {
                volume.kind = "ParameterModifier";
            }
        }
    }

    private Volume add(Owner owner) {
        Volume volume = new Volume();
        volumes.computeIfAbsent(owner, key -> new ArrayDeque<>(1)).add(volume);
        return volume;
    }

    /** Hands out the next volume of an object's own triangles, for "", or of its components that place another. */
    @Nullable
    Volume take(String object, String component) {
        ArrayDeque<Volume> left = volumes.get(new Owner(object, component));
        return left == null ? null : left.poll();
    }

    /** Refuses a file in which something is not material, and it is not known what. */
    void requireAllTaken(Source source) throws FormatException {
        for (Map.Entry<Owner, ArrayDeque<Volume>> left : volumes.entrySet()) {
            for (Volume volume : left.getValue()) {
                if (!volume.isMaterial()) {
                    throw source.error("the slicer's settings have a " + Source.quote(volume.kind) + " in object "
                            + Source.quote(left.getKey().object) + ", but the model does not");
                }
            }
        }
    }
}
