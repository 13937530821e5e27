package org.bladesmith.generator.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.bladesmith.algebra.Element;

/**
 * The classes that the running compilation can see. For each, the compiler decides whether that is its source or a
 * class file, from a jar or from an earlier build; so a formula gets the very helpers that it will run with.
 */
public final class Codebase {
    private static final Pattern JDK = Pattern.compile("(java|jdk|sun|com\\.sun)\\..*");

    private final ProcessingEnvironment environment;
    private final SourceLocator locator;
    private final Set<String> hidden;

    private final Map<String, Optional<TypeElement>> types = new HashMap<>();
    private final Map<String, Optional<ParsedFile>> sources = new HashMap<>();

    private final Map<String, Optional<ClassFile>> classFiles = new HashMap<>();

    /** Looks at one round of processing, less some generated classes, whose earlier versions must not be used. */
    public Codebase(ProcessingEnvironment environment, Set<String> hidden) {
        this.environment = environment;
        this.locator = new SourceLocator(environment);
        this.hidden = hidden;
    }

    /** Tells whether a class belongs to the algebra's runtime, which a formula shares with the generator. */
    public static boolean isRuntime(String name) {
        return name.replace('/', '.').startsWith("org.bladesmith.algebra.");
    }

    /** Takes a file for the source of its classes, even if the compiler has them only as class files. */
    public void assume(ParsedFile source) {
        source.classes().forEach(name -> sources.put(name, Optional.of(source)));
    }

    /** Returns the source that a class is compiled from. */
    public Optional<ParsedFile> source(String name) {
        String topLevel = ClassFile.outermost(name);
        if (sources.putIfAbsent(topLevel, Optional.empty()) == null && !isRuntime(topLevel)) {
            type(topLevel).flatMap(locator::find).ifPresent(this::assume);
        }
        return sources.getOrDefault(topLevel, Optional.empty());
    }

    /** Returns a class that is compiled already, unless it is the JDK's or is being compiled again. */
    public Optional<ClassFile> classFile(String name) {
        return classFiles.computeIfAbsent(
                name.replace('/', '.'), dotted -> readClass(dotted).map(ClassFile::new));
    }

    /** Tells whether a source is one that kapt wrote for a Kotlin class: its declarations, with dummy code. */
    public boolean isStub(String name) {
        return source(name)
                .filter(file -> file.text.contains("@kotlin.Metadata"))
                .isPresent();
    }

    /** Says why a kernel that relied on the code of a class could be wrong, at once or after a later build. */
    public Optional<String> doubt(String name) {
        if (isStub(name)) {
            return Optional.of("is Kotlin code, of which kapt shows only a stub; write it in Java, or move it to"
                    + " another module, and depend on that with both implementation and kapt");
        }
        Optional<ClassFile> file = classFile(name);
        if (isInOutput(name)) {
            return file.map(found -> found.sourceFile)
                    .filter(source -> !source.endsWith(".java"))
                    .map(source -> "comes from " + source + ", and no kernel is made again when only that changes;"
                            + " write it in Java, or move it to another module");
        }
        // Gradle watches only the signatures of what is on the class path, but all of what is on the processor path.
        return file.filter(found -> readFromProcessorPath(name).isEmpty() && isRunByGradle())
                .map(found -> "Gradle can change without making the kernel again; add its library as"
                        + " annotationProcessor (or kapt) too, besides implementation. If it is Kotlin code of this"
                        + " module, write it in Java, or move it to another module");
    }

    /** Tells whether an earlier build of this module left a class in the output folder. */
    public boolean isInOutput(String name) {
        return read(StandardLocation.CLASS_OUTPUT, "", name.replace('/', '.')).isPresent();
    }

    /** Returns the classes that were found so far. */
    public List<String> consulted() {
        return Stream.of(sources, classFiles)
                .flatMap(found -> found.entrySet().stream())
                .filter(entry -> entry.getValue().isPresent() && !isRuntime(entry.getKey()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** Returns a checksum of those among some classes that come from libraries. */
    public String checksum(Collection<String> names) {
        CRC32 sum = new CRC32();
        names.forEach(
                name -> classFile(name).filter(file -> !isInOutput(name)).ifPresent(file -> sum.update(file.bytes)));
        return Long.toHexString(sum.getValue());
    }

    /** Returns a top-level class as the compiler sees it. */
    public Optional<TypeElement> type(String name) {
        return types.computeIfAbsent(
                name,
                unused -> Optional.of(name)
                        .filter(wanted ->
                                !hidden.contains(name) && !JDK.matcher(name).matches())
                        .map(environment.getElementUtils()::getTypeElement)
                        .filter(type -> !type.getNestingKind().isNested()
                                && type.getQualifiedName().contentEquals(name)));
    }

    private static boolean isRunByGradle() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith("org.gradle.")));
    }

    private Optional<byte[]> readClass(String name) {
        if (isRuntime(name)) {
            return readFromProcessorPath(name);
        }
        Optional<TypeElement> type = type(ClassFile.outermost(name));
        if (type.isEmpty() || source(name).isPresent()) {
            return Optional.empty();
        }
        ModuleElement module = environment.getElementUtils().getModuleOf(type.get());
        String prefix = module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
        if (JDK.matcher(prefix).matches()) {
            return Optional.empty();
        }
        return read(StandardLocation.PATCH_MODULE_PATH, prefix, name)
                .or(() -> read(StandardLocation.MODULE_PATH, prefix, name))
                .or(() -> read(StandardLocation.CLASS_PATH, "", name))
                .or(() -> read(StandardLocation.CLASS_OUTPUT, "", name))
                .or(() -> readFromProcessorPath(name));
    }

    /** Compilers differ in what they throw for a file or a location that they do not have. */
    private Optional<byte[]> read(StandardLocation location, String module, String name) {
        int dot = name.lastIndexOf('.');
        String folder = module + name.substring(0, Math.max(0, dot));
        try (InputStream in = environment
                .getFiler()
                .getResource(location, folder, name.substring(dot + 1) + ".class")
                .openInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException | RuntimeException absent) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> readFromProcessorPath(String name) {
        try (InputStream in = Element.class.getClassLoader().getResourceAsStream(name.replace('.', '/') + ".class")) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
