package org.bladesmith.io.urdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.io.scan.Source;

/** Finds the files that a robot's {@code <mesh>} elements name. They are on this machine: no URL is ever opened. */
public final class MeshLocator {
    private static final Pattern PACKAGE = Pattern.compile("(?is)(?:package|model)://+([^/]+)/+(.*)");
    private static final Pattern NO_PACKAGE = Pattern.compile("(?is)package://+([^/]+)");
    private static final Pattern FILE = Pattern.compile("(?is)file://(?:localhost(?=/)|/(?=[a-z]:/))?(.*)");
    private static final Pattern URL = Pattern.compile("(?is)(?:[a-z][a-z0-9+.-]+:/|//).*");

    private final Path folder;
    private final List<Tag> meshes;
    private final Packages packages;

    /** Takes the robot's file and its content, and the folders of the packages that the user named. */
    public MeshLocator(Path robot, UrdfFile file, Map<String, Path> given) throws IOException {
        folder = robot.resolveSibling("");
        meshes = file.meshes();
        Map<String, Set<String>> inPackages = new HashMap<>();
        for (Tag mesh : meshes) {
            Matcher name = inPackage(mesh);
            if (name.matches()) {
                inPackages
                        .computeIfAbsent(name.group(1), pack -> new HashSet<>())
                        .add(name.group(2));
            }
        }
        packages = new Packages(folder, inPackages, given);
    }

    private static Matcher inPackage(Tag mesh) {
        return PACKAGE.matcher(
                mesh.attributes.getOrDefault("filename", "").strip().replace('\\', '/'));
    }

    /** Returns the collision and visual meshes that can be found, and the manifests of their packages. */
    public Set<Path> inputs() {
        Set<Path> inputs = new HashSet<>();
        meshes.forEach(mesh -> find(mesh, folder).ifPresent(inputs::add));
        packages.folders.values().forEach(root -> inputs.add(root.resolve(Packages.MANIFEST)));
        return inputs;
    }

    /** Returns the meshes whose relative paths would lead nowhere if the robot were in another file. */
    public List<Path> lostFrom(Path robot) {
        return meshes.stream()
                .filter(mesh -> !inPackage(mesh).matches()
                        && find(mesh, robot.resolveSibling("")).isEmpty())
                .flatMap(mesh -> find(mesh, folder).stream())
                .distinct()
                .toList();
    }

    /** Returns a sentence for each package whose folder was guessed. */
    public List<String> warnings() {
        return packages.guessed.entrySet().stream()
                .map(guess -> "no folder is named after the package " + guess.getKey()
                        + ", so its meshes were taken from " + guess.getValue() + "; --package names another")
                .toList();
    }

    private Optional<Path> find(Tag mesh, Path start) {
        try {
            return Optional.of(locate(mesh, start));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Returns the regular file that a {@code <mesh>} names. */
    Path locate(Tag mesh) throws IOException {
        return locate(mesh, folder);
    }

    private Path locate(Tag mesh, Path start) throws IOException {
        String written = mesh.text("filename").strip();
        try {
            String name = written.replace('\\', '/');
            Path file = resolve(name, mesh, start);
            Path found = Files.exists(file) ? file : resolve(unescaped(name), mesh, start);
            if (!Files.isRegularFile(found)) {
                throw mesh.error(
                        "the mesh " + found + (Files.exists(found) ? " is not a regular file" : " is missing"));
            }
            return found;
        } catch (InvalidPathException e) {
            throw mesh.error("the mesh " + Source.quote(written) + " is not a file name that this system can open");
        }
    }

    private Path resolve(String name, Tag mesh, Path start) throws IOException {
        Matcher inPackage = PACKAGE.matcher(name);
        if (inPackage.matches()) {
            String pack = inPackage.group(1);
            Path root = packages.find(pack, inPackage.group(2), unescaped(inPackage.group(2)));
            if (root == null) {
                throw mesh.error("the mesh " + name
                        + " is in a package that was not found near this file; name its folder, as with --package "
                        + pack
                        + "=DIR");
            }
            return root.resolve(inPackage.group(2));
        }
        Matcher beside = NO_PACKAGE.matcher(name);
        if (beside.matches()) {
            return start.resolve(beside.group(1));
        }
        Matcher file = FILE.matcher(name);
        String path = file.matches() ? file.group(1) : name;
        if (URL.matcher(path).matches()) {
            throw mesh.error(
                    "the mesh " + name + " is a URL, and those are never opened; download it and name the file");
        }
        return start.resolve(path);
    }

    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }
}
