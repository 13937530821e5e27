package org.bladesmith.io.urdf;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.io.Model;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Solid;

/** The warnings about one link or mesh, each told once. */
public final class Warnings {
    /** What a warning is about, the gravest first. */
    public enum Gravity {
        /** ROS does not read the link as it is written. */
        SYNTAX,
        /** What the link states is suspect, or cannot be checked or replaced. */
        INERTIAL,
        /** A shape is left out, or may not be where or what its author meant. */
        SHAPE,
        /** The volume of a mesh is an estimate. */
        ESTIMATE,
        /** A mesh was mended in the one way that makes sense. */
        MENDED
    }

    private final Map<String, Gravity> sentences = new LinkedHashMap<>();

    private final Set<Finding> findings = new LinkedHashSet<>();
    private double doubt;

    /** Notes what was found in a mesh, and the volume by which it could be off, also through its reader's repairs. */
    void note(Model model, Solid solid) {
        findings.addAll(solid.findings());
        doubt += (model.uncertainty() + solid.uncertainty()) * solid.moments().magnitude();
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Returns the volume by which all meshes together could be off. */
    public double doubt() {
        return doubt;
    }

    public void add(Gravity gravity, String sentence) {
        sentences.putIfAbsent(sentence, gravity);
    }

    /** Adds the warnings of a part, each after a prefix. */
    public void addAll(String prefix, Warnings part) {
        part.sentences.forEach((sentence, gravity) -> add(gravity, prefix + sentence));
        findings.addAll(part.findings);
        doubt += part.doubt;
    }

    /** Returns the gravity of the first sentence, of which there must be one. */
    public Gravity gravest() {
        return Collections.min(sentences.values());
    }

    /** Returns the gravest first, and otherwise in the order in which they came. */
    public List<String> sentences() {
        return sentences.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
