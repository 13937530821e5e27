package org.bladesmith.io.read.threemf;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a 3MF file in which slicers mark some of the model's meshes as negative volumes or as modifiers. The
 * model alone would have them count as material.
 */
final class SlicerSettings {
    /** PrusaSlicer's, and that of Bambu Studio and OrcaSlicer. */
    static final List<String> PARTS = List.of("metadata/slic3r_pe_model.config", "metadata/model_settings.config");

    private static final Set<String> MATERIAL = Set.of("ModelPart", "normal_part");

    private SlicerSettings() {}

    /** Returns a name for the first volume that would make the measure wrong, or null. A modifier left out does not. */
    static @Nullable String firstObstacle(XmlInput xml, Predicate<String> isLeftOut) throws IOException {
        while (xml.next()) {
            String kind = kind(xml);
            if (kind == null || MATERIAL.contains(kind)) {
                continue;
            }
            if (kind.equals("NegativeVolume") || kind.equals("negative_part")) {
                return "negative volumes";
            }
            if (!isLeftOut.test(String.valueOf(xml.optional("id")))) {
                return "modifier volumes (" + Source.quote(kind) + ")";
            }
        }
        return null;
    }

    private static @Nullable String kind(XmlInput xml) {
        if (xml.name().equals("part")) {
            return xml.optional("subtype");
        }
        return "volume_type".equals(xml.optional("key")) ? xml.optional("value") : null;
    }
}
