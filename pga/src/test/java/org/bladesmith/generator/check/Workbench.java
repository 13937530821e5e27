package org.bladesmith.generator.check;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.processor.BladesmithProcessor;

/** Compiles a user's sources with the processor, against the built-in algebras and whatever it compiled before. */
final class Workbench {
    private final Path folder;
    private final Path classes;

    Workbench(Path folder) throws IOException {
        this.folder = folder;
        this.classes = Files.createDirectories(folder.resolve("classes"));
    }

    /** Compiles one class of the package {@code app}, whose first line gets the imports. Returns the errors by line. */
    Map<Integer, String> compileClass(String name, String text) throws IOException {
        return compile(Map.of(
                "app/" + name + ".java", "package app; import java.util.*; import org.bladesmith.algebra.*; " + text));
    }

    /** Compiles files, given by path. Returns the errors by line; those in generated code are at line 0. */
    Map<Integer, String> compile(Map<String, String> sources) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            files.add(Files.writeString(file, source.getValue()));
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of(
                "--add-modules=jdk.incubator.vector",
                "-Abladesmith.native=" + CProgram.IS_ON,
                "-implicit:none",
                "-g:source,lines",
                "-d",
                classes.toString(),
                "-s",
                Files.createDirectories(folder.resolve("generated")).toString(),
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"));
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    Writer.nullWriter(),
                    manager,
                    diagnostics,
                    options,
                    null,
                    manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(new BladesmithProcessor()));
            task.call();
        }
        Map<Integer, String> errors = new TreeMap<>();
        for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR) {
                boolean given = error.getSource() != null
                        && files.contains(Path.of(error.getSource().toUri()));
                errors.putIfAbsent(
                        given ? (int) error.getLineNumber() : 0,
                        given ? error.getMessage(Locale.ENGLISH) : error.toString());
            }
        }
        return errors;
    }

    /** Reads a file that the processor wrote in the package {@code app}. */
    String generated(String file) throws IOException {
        return Files.readString(folder.resolve("generated/app").resolve(file));
    }

    /** As {@link #open}, but the kernels find no fused multiply-adds and no Vector API. */
    URLClassLoader openWithoutFma() throws IOException {
        Path other = folder.resolve("unfused");
        new Workbench(other)
                .compile(Map.of(
                        "Cpu.java",
                        "package %s; public class Cpu { public static boolean FMA, VECTORS, FOUR_LANES, ONE_WIDTH; }"
                                .formatted(Cpu.class.getPackageName())));
        URL[] path = {classes.toUri().toURL(), other.resolve("classes").toUri().toURL()};
        return new URLClassLoader(path, Workbench.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                boolean own = name.equals(Cpu.class.getName()) && findLoadedClass(name) == null;
                return own ? findClass(name) : super.loadClass(name, resolve);
            }
        };
    }

    /** Opens all that was compiled so far. */
    URLClassLoader open() throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Workbench.class.getClassLoader());
    }
}
