package org.bladesmith.io.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** Finds the files that a robot's {@code <mesh>} elements name. They are on this machine: no URL is ever opened. */
public final class MeshLocator {
    private static final Pattern PACKAGE = Pattern.compile("(?is)(?:package|model)://+([^/]+)/+(.*)");
    private static final Pattern NO_PACKAGE = Pattern.compile("(?is)package://+([^/]+)");
    private static final Pattern FILE = Pattern.compile("(?is)file://(?:localhost(?=/)|/(?=[a-z]:/))?(.*)");
    private static final Pattern URL = Pattern.compile("(?is)(?:[a-z][a-z0-9+.-]+:/|//).*");
    private static final Pattern PACKAGE_NAME = Pattern.compile("<name>\\s*+([^<\\s]++)\\s*+</name>");
    private static final int MANIFEST_BYTES = 1 << 16;

    private final Path folder;
    private final Map<String, Path> packages;

    /** Takes the robot's file, and the folders of the packages that the user named. */
    public MeshLocator(Path robot, Map<String, Path> packages) {
        this.folder = robot.resolveSibling("");
        this.packages = new HashMap<>(packages);
    }

    /** Returns the regular file that a {@code <mesh>} names. */
    Path locate(Tag mesh) throws IOException {
        String written = mesh.text("filename").strip();
        try {
            Path file = resolve(written.replace('\\', '/'), mesh);
            Path found = Files.exists(file) ? file : resolve(unescaped(written.replace('\\', '/')), mesh);
            if (!Files.isRegularFile(found)) {
                throw mesh.error(
                        "the mesh " + found + (Files.exists(found) ? " is not a regular file" : " is missing"));
            }
            return found;
        } catch (InvalidPathException e) {
            throw mesh.error("the mesh " + Source.quote(written) + " is not a file name that this system can open");
        }
    }

    private Path resolve(String name, Tag mesh) throws IOException {
        Matcher inPackage = PACKAGE.matcher(name);
        if (inPackage.matches()) {
            String pack = inPackage.group(1);
            Path root = packages.containsKey(pack) ? packages.get(pack) : findPackage(pack);
            if (root == null) {
                throw mesh.error("the mesh " + name
                        + " is in a package that is not above this file; name its folder, as with --package " + pack
                        + "=DIR");
            }
            packages.put(pack, root);
            return root.resolve(inPackage.group(2));
        }
        Matcher beside = NO_PACKAGE.matcher(name);
        if (beside.matches()) {
            return folder.resolve(beside.group(1));
        }
        Matcher file = FILE.matcher(name);
        String path = file.matches() ? file.group(1) : name;
        if (URL.matcher(path).matches()) {
            throw mesh.error(
                    "the mesh " + name + " is a URL, and those are never opened; download it and name the file");
        }
        return folder.resolve(path);
    }

    /** Looks upwards for the package itself, and failing that for a folder that holds it, as a workspace does. */
    private @Nullable Path findPackage(String name) throws IOException {
        List<Path> above = new ArrayList<>();
        for (Path start : List.of(folder.toAbsolutePath().normalize(), folder.toRealPath())) {
            for (Path step = start; step != null; step = step.getParent()) {
                above.add(step);
            }
        }
        for (Path candidate : above) {
            if (candidate.endsWith(name) || name.equals(declaredName(candidate.resolve("package.xml")))) {
                return candidate;
            }
        }
        return above.stream()
                .map(parent -> parent.resolve(name))
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(null);
    }

    /** A checkout is often named otherwise than the package in it. */
    private static String declaredName(Path manifest) throws IOException {
        if (!Files.isRegularFile(manifest) || !Files.isReadable(manifest)) {
            return "";
        }
        try (InputStream stream = Files.newInputStream(manifest)) {
            Matcher name = PACKAGE_NAME.matcher(new String(stream.readNBytes(MANIFEST_BYTES), ISO_8859_1));
            return name.find() ? name.group(1) : "";
        }
    }

    private static String unescaped(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }
}
