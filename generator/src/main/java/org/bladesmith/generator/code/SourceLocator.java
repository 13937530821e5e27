package org.bladesmith.generator.code;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the text that a class is being compiled from. Java 17 has no standard way, so each compiler has its own. */
final class SourceLocator {
    private static final int DEEPEST_WRAPPING = 6;

    private final ProcessingEnvironment environment;
    private final @Nullable Trees trees;

    SourceLocator(ProcessingEnvironment environment) {
        this.environment = environment;
        this.trees = unwrap(environment, 0);
    }

    /** Returns the source of a top-level class, or nothing if the compiler has it as a class file. */
    Optional<ParsedFile> find(TypeElement type) {
        try {
            return locate(type);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the source of " + type, e);
        }
    }

    private Optional<ParsedFile> locate(TypeElement type) throws IOException {
        if (trees != null) {
            TreePath path = trees.getPath(type);
            return path == null
                    ? Optional.empty()
                    : Optional.of(read(path.getCompilationUnit().getSourceFile()));
        }
        String file = eclipseFileName(type);
        if (file != null && !file.endsWith(".java")) {
            return Optional.empty();
        }
        if (file != null && Files.isRegularFile(Path.of(file))) {
            return Optional.of(read(Path.of(file)));
        }
        try {
            String folder = environment.getElementUtils().getPackageOf(type).getQualifiedName() + "";
            return Optional.of(read(environment
                    .getFiler()
                    .getResource(StandardLocation.SOURCE_PATH, folder, type.getSimpleName() + ".java")));
        } catch (IOException | IllegalArgumentException notOnTheSourcePath) {
            return Optional.empty();
        }
    }

    /** Gradle and IntelliJ hand out an environment of their own, with javac's in a field of it or of its handler. */
    private static @Nullable Trees unwrap(Object wrapper, int depth) {
        if (wrapper instanceof ProcessingEnvironment candidate
                && wrapper.getClass().getName().startsWith("com.sun.tools.javac.")) {
            return Trees.instance(candidate);
        }
        for (Object part : depth < DEEPEST_WRAPPING ? parts(wrapper) : List.of()) {
            Trees trees = unwrap(part, depth + 1);
            if (trees != null) {
                return trees;
            }
        }
        return null;
    }

    private static List<Object> parts(Object wrapper) {
        if (Proxy.isProxyClass(wrapper.getClass())) {
            return List.of(Proxy.getInvocationHandler(wrapper));
        }
        List<Object> parts = new ArrayList<>();
        for (Class<?> type = wrapper.getClass();
                type != null && !type.getName().startsWith("org.eclipse.jdt.");
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    try {
                        Optional.ofNullable(field.get(wrapper)).ifPresent(parts::add);
                    } catch (IllegalAccessException e) {
                        throw new LinkageError("the field was made accessible", e);
                    }
                }
            }
        }
        return parts;
    }

    private static @Nullable String eclipseFileName(TypeElement type) {
        try {
            return (String) type.getClass().getMethod("getFileName").invoke(type);
        } catch (ReflectiveOperationException anotherCompiler) {
            return null;
        }
    }

    private static ParsedFile read(FileObject file) throws IOException {
        return new ParsedFile(
                file.getName().replaceFirst(".*[/\\\\]", ""),
                file.getCharContent(true).toString());
    }

    /**
     * The compiler does not tell which encoding it was given. So under ecj, a source is UTF-8, or ISO 8859-1 where that
     * fails.
     */
    private static ParsedFile read(Path file) throws IOException {
        String name = file.getFileName().toString();
        try {
            return new ParsedFile(name, Files.readString(file).replaceFirst("^\uFEFF", ""));
        } catch (CharacterCodingException e) {
            return new ParsedFile(name, Files.readString(file, StandardCharsets.ISO_8859_1));
        }
    }
}
