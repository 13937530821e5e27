package org.bladesmith.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The record of one release, in a folder: its public API, and objects that it stored. It is never rewritten. */
record Release(Path folder) {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final String INDENT = "  ";

    /** Records the release whose jars are on the class path, in the folder given. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Release release = new Release(Files.createDirectories(Path.of(arguments[0])));
        try (PrintStream out =
                new PrintStream(new GZIPOutputStream(Files.newOutputStream(release.apiFile())), false, UTF_8)) {
            for (String name : exportedClasses()) {
                NavigableSet<String> lines = Api.of(Class.forName(name, false, Release.class.getClassLoader()));
                if (!lines.isEmpty()) {
                    out.print(name + "\n");
                    lines.forEach(line -> out.print(INDENT + line + "\n"));
                }
            }
        }
        StoredForm.write(release.storedFile());
    }

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** Returns the {@link Api} of each public type, by its binary name. */
    Map<String, Set<String>> api() throws IOException {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(apiFile())), UTF_8))) {
            Set<String> lines = new LinkedHashSet<>();
            for (String line : in.lines().toList()) {
                if (line.startsWith(INDENT)) {
                    lines.add(line.strip());
                } else {
                    lines = new LinkedHashSet<>();
                    types.put(line, lines);
                }
            }
        }
        return types;
    }

    Path storedFile() {
        return folder.resolve("stored.ser");
    }

    private Path apiFile() {
        return folder.resolve("api.txt.gz");
    }

    private static NavigableSet<String> exportedClasses() throws IOException {
        Path[] jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches("bladesmith-.*\\.jar"))
                .toArray(Path[]::new);
        NavigableSet<String> names = new TreeSet<>();
        for (ModuleReference module : ModuleFinder.of(jars).findAll()) {
            List<String> exported = module.descriptor().exports().stream()
                    .filter(exports -> !exports.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .toList();
            try (ModuleReader reader = module.open()) {
                reader.list()
                        .filter(file -> file.matches(".*/[^/-]+\\.class"))
                        .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                        .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('.'))))
                        .forEach(names::add);
            }
        }
        return names;
    }
}
