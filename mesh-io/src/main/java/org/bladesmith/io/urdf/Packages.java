package org.bladesmith.io.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the folders of ROS packages near a robot's file. */
final class Packages {
    static final String MANIFEST = "package.xml";

    private static final Pattern NAME = Pattern.compile("<name>\\s*+([^<\\s]++)\\s*+</name>");
    private static final int MANIFEST_BYTES = 1 << 16;

    /** The folder of each package that was given or found. */
    final Map<String, Path> folders;

    /** Those of the packages that are known only by having the package's meshes. */
    final Map<String, Path> guessed = new LinkedHashMap<>();

    private final List<Path> above = new ArrayList<>();
    private final Map<Path, String> declared = new HashMap<>();
    private final Map<String, Set<String>> meshes;
    private @Nullable Map<String, Path> beside;

    /** Takes the robot's folder, the paths that it names in each package, and the folders that the user named. */
    Packages(Path folder, Map<String, Set<String>> meshes, Map<String, Path> given) throws IOException {
        this.meshes = meshes;
        this.folders = new HashMap<>(given);
        for (Path start : List.of(folder.toAbsolutePath().normalize(), folder.toRealPath())) {
            for (Path step = start; step != null; step = step.getParent()) {
                above.add(step);
            }
        }
    }

    /** Returns the folder of a package, in which a path is wanted, as it is written or without its escapes. */
    @Nullable
    Path find(String name, String path, String unescaped) {
        Path folder = folders.computeIfAbsent(name, this::byName);
        return folder != null ? folder : byContent(name, path, unescaped);
    }

    /** Looks upwards for the package itself, and failing that for a folder that holds it, as a workspace does. */
    private @Nullable Path byName(String name) {
        return above.stream()
                .filter(folder -> folder.endsWith(name) || name.equals(declaredName(folder)))
                .findFirst()
                .or(() -> above.stream()
                        .map(parent -> parent.resolve(name))
                        .filter(Files::isDirectory)
                        .findFirst())
                .orElseGet(() -> beside().get(name));
    }

    /** Returns the folders inside those above, by the names in their manifests. */
    private Map<String, Path> beside() {
        if (beside == null) {
            beside = new HashMap<>();
            for (Path parent : above) {
                File[] children = parent.toFile().listFiles(child -> new File(child, MANIFEST).isFile());
                for (File child : children == null
                        ? List.<File>of()
                        : Arrays.stream(children).sorted().toList()) {
                    beside.putIfAbsent(declaredName(child.toPath()), child.toPath());
                }
            }
        }
        return beside;
    }

    /**
     * Takes the nearest folder above that has the path. It must not be another of the robot's packages, and the path
     * must not be named in another, since an arm and its gripper may each have a {@code meshes/base.stl}.
     */
    private @Nullable Path byContent(String name, String path, String unescaped) {
        Path folder = above.stream()
                .filter(candidate ->
                        Files.exists(candidate.resolve(path)) || Files.exists(candidate.resolve(unescaped)))
                .findFirst()
                .orElse(null);
        if (folder == null) {
            return guessed.get(name);
        }
        if (meshes.containsKey(declaredName(folder))
                || meshes.containsKey(String.valueOf(folder.getFileName()))
                || meshes.entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals(name) && other.getValue().contains(path))) {
            return null;
        }
        guessed.putIfAbsent(name, folder);
        return guessed.get(name);
    }

    /** A checkout is often named otherwise than the package in it. */
    private String declaredName(Path folder) {
        return declared.computeIfAbsent(folder, key -> {
            if (!Files.isRegularFile(folder.resolve(MANIFEST))) {
                return "";
            }
            try (InputStream stream = Files.newInputStream(folder.resolve(MANIFEST))) {
                Matcher name = NAME.matcher(new String(stream.readNBytes(MANIFEST_BYTES), ISO_8859_1));
                return name.find() ? name.group(1) : "";
            } catch (IOException e) {
                return "";
            }
        });
    }
}
