package org.bladesmith.generator.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Element;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A user's module on disk, built file by file as build tools do. */
final class Folder {
    /** The compilers, each of which returns its messages if it fails, and else nothing. */
    enum Tool {
        JAVAC,
        ECJ;

        String run(List<String> arguments) {
            StringWriter messages = new StringWriter();
            PrintWriter out = new PrintWriter(messages);
            String[] all = arguments.toArray(String[]::new);
            boolean succeeded = this == ECJ
                    ? BatchCompiler.compile(all, out, out, null)
                    : ToolProvider.findFirst("javac").orElseThrow().run(out, out, all) == 0;
            return succeeded ? "" : "failed: " + messages;
        }
    }

    final Path sources;
    final Path classes;
    final List<Path> classPath = new ArrayList<>();

    private final Path generated;
    private final Tool tool;
    private Class<?> processor = BladesmithProcessor.class;

    Folder(Path root, Tool tool) throws IOException, URISyntaxException {
        this.tool = tool;
        this.sources = Files.createDirectories(root.resolve("src"));
        this.classes = Files.createDirectories(root.resolve("classes"));
        this.generated = Files.createDirectories(root.resolve("generated"));
        classPath.add(classes);
        classPath.add(Path.of(Element.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    Folder through(Class<?> wrapper) {
        processor = wrapper;
        return this;
    }

    /** Writes a file such as {@code app/Main}, after its package's declaration and an import of the algebra. */
    Folder write(String name, String text) throws IOException {
        Path file = sources.resolve(name + ".java");
        String header =
                "package " + name.replaceFirst("/[^/]*$", "").replace('/', '.') + "; import org.bladesmith.algebra.*; ";
        Files.createDirectories(file.getParent());
        Files.writeString(file, name.endsWith("-info") ? text + header : header + text);
        return this;
    }

    /** Compiles some files, and returns the messages if that fails. A name without a slash is passed on as it is. */
    String attempt(String... names) {
        List<String> arguments = new ArrayList<>(List.of("-source", "17", "-target", "17", "-nowarn"));
        arguments.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
        arguments.addAll(List.of("-processor", processor.getName(), "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        Arrays.stream(names)
                .map(name ->
                        name.contains("/") ? sources.resolve(name + ".java").toString() : name)
                .forEach(arguments::add);
        return tool.run(arguments);
    }

    Folder compile(String... names) {
        assertThat(attempt(names)).isEmpty();
        return this;
    }

    Path jar(Path file) {
        String[] arguments = {"cf", file.toString(), "-C", classes.toString(), "."};
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
        return file;
    }

    /** Calls the kernel {@code f} of a class on 1, with nothing but this module's classes and the runtime. */
    Object call(String kernels) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Element.class.getClassLoader())) {
            return loader.loadClass(kernels).getMethod("f", double.class).invoke(null, 1);
        }
    }
}
