package org.bladesmith.io.robot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.urdf.MeshLocator;
import org.bladesmith.io.urdf.ShapeReader;
import org.bladesmith.io.urdf.Tag;
import org.bladesmith.io.urdf.UrdfFile;
import org.bladesmith.io.urdf.Warnings;
import org.bladesmith.io.urdf.Warnings.Gravity;

/** One pass over a robot's links. */
final class Survey {
    private static final int MOST_NAMED = 8;

    private Survey() {}

    static Robot of(UrdfFile file, MeshLocator locator, ShapeReader shapes, Choices choices)
            throws MeshFormatException {
        requireLinks(file, choices.links());
        boolean hasInertials = file.links().stream().anyMatch(link -> link.first("inertial") != null);
        Map<Tag, Link> links = new LinkedHashMap<>();
        List<String> withOthersOnly = new ArrayList<>();
        List<String> ofUnlisted = new ArrayList<>();
        Map<Gravity, List<String>> lines = new EnumMap<>(Gravity.class);
        for (Tag tag : file.links()) {
            String name = tag.text("name");
            LinkCheck check = new LinkCheck(tag, shapes, choices);
            Link link = check.run(hasInertials);
            if (link != null) {
                links.put(tag, link);
            } else {
                check.warnings.sentences().forEach(warning -> ofUnlisted.add("link " + name + ": " + warning));
                if (tag.first(choices.otherShapes()) != null) {
                    withOthersOnly.add(name);
                }
            }
            if (!check.warnings.sentences().isEmpty()
                    && (link == null || link.error().isEmpty())) {
                lines.computeIfAbsent(check.warnings.gravest(), gravity -> new ArrayList<>())
                        .add(line(name, check.warnings));
            }
        }
        List<String> warnings = new ArrayList<>(file.warning().stream().toList());
        if (!hasInertials && !choices.weighs()) {
            warnings.add("no link has an <inertial>, so there is nothing to check; --density gives them masses");
        }
        warnings.addAll(locator.warnings());
        if (!withOthersOnly.isEmpty()) {
            int more = withOthersOnly.size() - MOST_NAMED;
            warnings.add("links with <" + choices.otherShapes() + "> but no <" + choices.shapes()
                    + "> shapes were not measured: "
                    + withOthersOnly.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more" : ""));
        }
        List<String> digest = new ArrayList<>(warnings);
        lines.values().forEach(digest::addAll);
        warnings.addAll(ofUnlisted);
        return new Robot(file, locator, links, warnings, digest);
    }

    private static void requireLinks(UrdfFile file, Set<String> names) throws MeshFormatException {
        Set<String> missing = new TreeSet<>(names);
        for (Tag link : file.links()) {
            missing.remove(link.text("name"));
        }
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    "no link is called " + missing.stream().map(Source::quote).collect(Collectors.joining(" or ")));
        }
    }

    private static String line(String link, Warnings warnings) {
        List<String> sentences = warnings.sentences();
        return "link " + link + ": " + sentences.get(0)
                + (sentences.size() == 1 ? "" : " (and " + (sentences.size() - 1) + " more)");
    }
}
