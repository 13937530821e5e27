package org.bladesmith.generator.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.SourceLocator.Text;

/**
 * The classes that the running compilation can see. For each, the compiler decides whether that is its source or a
 * class file, from a jar or from an earlier build; so a formula gets the very helpers that it will run with.
 */
public final class Codebase {
    private static final Pattern JDK = Pattern.compile("(java|jdk|sun|com\\.sun)\\..*");
    private static final Pattern RUNTIME = Pattern.compile("org\\.bladesmith\\.algebra\\..*");

    private final ProcessingEnvironment environment;
    private final SourceLocator locator;
    private final Collection<String> compiled;
    private final Set<String> hidden;
    private final Map<String, Optional<TypeElement>> types = new HashMap<>();
    private final Map<String, Optional<Text>> texts = new HashMap<>();
    private final Map<Text, ParsedFile> parsed = new HashMap<>();
    private final Map<String, Optional<ClassFile>> classFiles = new HashMap<>();

    /**
     * Looks at one round of processing.
     *
     * @param compiled the top-level classes that the compiler was asked to compile
     * @param hidden classes that are being generated, whose earlier versions must not be used
     */
    public Codebase(ProcessingEnvironment environment, Collection<String> compiled, Set<String> hidden) {
        this.environment = environment;
        this.locator = new SourceLocator(environment);
        this.compiled = compiled;
        this.hidden = hidden;
    }

    /** Tells whether a class belongs to the algebra's runtime, which a formula shares with the generator. */
    public static boolean isRuntime(String name) {
        return RUNTIME.matcher(name).matches();
    }

    /** Returns the source that a class is compiled from, given its binary name. */
    public Optional<ParsedFile> source(String name) {
        return text(ClassFile.outermost(name)).map(this::parse);
    }

    /** Returns the compiled files that have a word in them. */
    public Set<ParsedFile> sourcesWith(String word) {
        Pattern whole = Pattern.compile("(?<![\\w$])" + Pattern.quote(word) + "(?![\\w$])");
        Set<ParsedFile> sources = new LinkedHashSet<>();
        for (String name : compiled) {
            text(name)
                    .filter(text -> text.content().contains(word)
                            && whole.matcher(text.content()).find())
                    .ifPresent(text -> sources.add(parse(text)));
        }
        return sources;
    }

    /** Returns a class that is compiled already, unless it is the JDK's or is being compiled again. */
    public Optional<ClassFile> classFile(String name) {
        return classFiles.computeIfAbsent(name, unused -> readClass(name).map(ClassFile::new));
    }

    /** Tells whether an earlier build of this module left a class in the output folder. */
    public boolean isInOutput(String name) {
        return read(StandardLocation.CLASS_OUTPUT, "", name).isPresent();
    }

    /** Tells whether a class comes from a library that is not on the processor path too. */
    public boolean isOnlyInLibrary(String name) {
        return classFile(name).isPresent()
                && !isInOutput(name)
                && readFromProcessorPath(name).isEmpty();
    }

    /** Returns a checksum of a library's class, or 0 for a class of this module. */
    public long checksum(String name) {
        CRC32 sum = new CRC32();
        classFile(name).filter(file -> !isInOutput(name)).ifPresent(file -> sum.update(file.bytes()));
        return sum.getValue();
    }

    /** Returns a top-level class as the compiler sees it. */
    public Optional<TypeElement> type(String name) {
        return types.computeIfAbsent(
                name,
                unused -> hidden.contains(name) || JDK.matcher(name).matches()
                        ? Optional.empty()
                        : Optional.ofNullable(environment.getElementUtils().getTypeElement(name))
                                .filter(type -> !type.getNestingKind().isNested())
                                .filter(type -> type.getQualifiedName().contentEquals(name)));
    }

    private ParsedFile parse(Text text) {
        return parsed.computeIfAbsent(text, unused -> new ParsedFile(text.fileName(), text.content()));
    }

    private Optional<Text> text(String topLevel) {
        return texts.computeIfAbsent(
                topLevel,
                unused -> type(topLevel).filter(type -> !isRuntime(topLevel)).flatMap(type -> {
                    try {
                        return locator.find(type);
                    } catch (IOException e) {
                        throw new UncheckedIOException("cannot read the source of " + topLevel, e);
                    }
                }));
    }

    private Optional<byte[]> readClass(String name) {
        if (isRuntime(name)) {
            return readFromProcessorPath(name);
        }
        Optional<TypeElement> type = type(ClassFile.outermost(name));
        if (type.isEmpty() || text(ClassFile.outermost(name)).isPresent()) {
            return Optional.empty();
        }
        ModuleElement module = environment.getElementUtils().getModuleOf(type.get());
        if (module != null && !module.isUnnamed()) {
            String prefix = module.getQualifiedName() + "/";
            if (JDK.matcher(prefix).matches()) {
                return Optional.empty();
            }
            for (StandardLocation location :
                    List.of(StandardLocation.PATCH_MODULE_PATH, StandardLocation.MODULE_PATH)) {
                Optional<byte[]> bytes = read(location, prefix, name);
                if (bytes.isPresent()) {
                    return bytes;
                }
            }
        }
        return read(StandardLocation.CLASS_PATH, "", name)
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
