package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** A user's sources, compiled in memory with the processor. */
final class Project {
    private final List<JavaFileObject> sources = new ArrayList<>();
    private final List<String> options = new ArrayList<>();

    /** Adds a package that carries {@code @GenerateAlgebra} with these members. */
    Project algebra(String name, String members) {
        return file(
                name + ".package-info",
                "@GenerateAlgebra(" + members + ") package " + name + "; import org.bladesmith.algebra.*;");
    }

    /** Adds a class of the package {@code app}, whose first line has the imports. */
    Project type(String name, String text) {
        return file("app." + name, "package app; import java.util.*; import org.bladesmith.algebra.*; " + text);
    }

    Project file(String name, String text) {
        sources.add(JavaFileObjects.forSourceString(name, text));
        return this;
    }

    Project withVectors() {
        options.add("--add-modules=jdk.incubator.vector");
        return this;
    }

    Compilation compile() {
        return Compiler.javac()
                .withProcessors(new BladesmithProcessor())
                .withOptions(options)
                .compile(sources);
    }

    /** Compiles the project, and loads its classes. */
    ClassLoader load() {
        Compilation compilation = compile();
        assertThat(compilation).succeeded();
        return new ClassLoader(Project.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(name));
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    /** Returns what the class {@code app.Main}, a {@link Supplier}, gives. */
    Object run() throws ReflectiveOperationException {
        return ((Supplier<?>) load().loadClass("app.Main").getConstructor().newInstance()).get();
    }
}
