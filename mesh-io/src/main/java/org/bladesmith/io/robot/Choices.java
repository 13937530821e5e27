package org.bladesmith.io.robot;

import java.util.Set;
import org.bladesmith.mesh.Overlaps;
import org.jspecify.annotations.Nullable;

/**
 * How links are measured, and which are rewritten besides those with faults.
 *
 * @param from {@code collision}, {@code visual}, or null where the user chose neither
 * @param density NaN where links keep their mass
 */
record Choices(@Nullable String from, double density, Overlaps overlaps, boolean all, Set<String> links) {
    String shapes() {
        return from == null ? "collision" : from;
    }

    String otherShapes() {
        return shapes().equals("visual") ? "collision" : "visual";
    }

    boolean weighs() {
        return !Double.isNaN(density);
    }

    boolean asksFor(String link) {
        return all || links.contains(link) || (weighs() && links.isEmpty());
    }
}
