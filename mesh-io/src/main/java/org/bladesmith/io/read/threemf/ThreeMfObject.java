package org.bladesmith.io.read.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.SceneNode;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.markup.XmlText;
import org.jspecify.annotations.Nullable;

/** An object of a 3MF model, or its build, with what the file says about whether it is material. */
final class ThreeMfObject {
    /** What Cura's settings call the meshes that only steer the slicer, and what its users call them. */
    private static final Map<String, String> CURA_ROLES = Map.of(
            "anti_overhang_mesh", "support blockers",
            "support_mesh", "supports",
            "infill_mesh", "infill modifiers",
            "cutting_mesh", "cutting meshes");

    final String name;
    final SceneNode node;
    final List<ThreeMfObject> components = new ArrayList<>(0);
    boolean defined;

    /** Whether a slicer's settings say what it is for. Its own type then says nothing. */
    boolean isVolume;

    String type = "model";

    /** "fullres", unless the object is a stand-in: "lowres" or "obfuscated". */
    String resolution = "fullres";

    private @Nullable String role;

    ThreeMfObject(String name) {
        this.name = name;
        node = new SceneNode(name);
    }

    void place(ThreeMfObject component, Transform transform) {
        components.add(component);
        node.add(component.node, transform);
    }

    /** Replaces a stand-in's own content. */
    void replaceWith(ThreeMfObject alternative) {
        node.clear();
        components.clear();
        resolution = "fullres";
        place(alternative, Transform.IDENTITY);
    }

    /** Takes a setting, whose key may have a prefix, from the element just started. */
    void readSetting(@Nullable String key, XmlInput xml) throws IOException {
        String stated = key == null ? null : CURA_ROLES.get(key.replaceFirst("^cura:", ""));
        XmlText text = xml.content();
        if (stated != null && text.nextWord() && text.word().matches("(?i)true|1")) {
            role = "Cura's " + stated;
        }
    }

    /** Names the kind of this object in the plural, if it is no part of the product. Components keep their own types. */
    @Nullable
    String auxiliaryKind() {
        boolean auxiliary = !isVolume && components.isEmpty() && type.matches("support|solidsupport|other");
        return auxiliary ? "Objects of type '" + type + "'" : role;
    }

    boolean isSurface() {
        return components.isEmpty() && type.equals("surface");
    }
}
