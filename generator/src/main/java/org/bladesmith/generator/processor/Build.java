package org.bladesmith.generator.processor;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.jvm.VectorApi;
import org.jspecify.annotations.Nullable;

/** The running compilation: what it compiles, and where files and errors go. */
final class Build {
    /** The processor option that lists the algebras whose types get no operations. The launcher's build uses it. */
    static final String BARE = "bladesmith.bare";

    /** Work for one element. */
    interface Task {
        void run() throws IOException;
    }

    private final ProcessingEnvironment environment;
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> generated = new HashSet<>();

    Build(ProcessingEnvironment environment, Ledger ledger) {
        this.environment = environment;
        ledger.entries.values().forEach(entry -> generated.addAll(entry.outputs()));
    }

    void add(RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements())
                .forEach(type -> compiled.add(type.getQualifiedName().toString()));
    }

    boolean compiles(String topLevelClass) {
        return compiled.contains(topLevelClass);
    }

    Elements elements() {
        return environment.getElementUtils();
    }

    /** Returns the classes as this round sees them, less the generated ones. */
    Codebase codebase() {
        return new Codebase(environment, generated);
    }

    /** Vector code is written only where the compilation can see the incubator module. */
    boolean hasVectorApi(Element user) {
        ModuleElement module = elements().getModuleOf(user);
        return module != null
                && elements().getTypeElement(module, VectorApi.DOUBLES.vector().canonicalName()) != null;
    }

    /** Writes a class, and returns its name. */
    String write(ClassName type, String text, Element origin) throws IOException {
        String name = type.canonicalName();
        generated.add(name);
        Filer filer = environment.getFiler();
        try (Writer out = filer.createSourceFile(name, origin).openWriter()) {
            out.write(text);
        } catch (FilerException e) {
            if (!filer.getClass().getName().endsWith(".BatchFilerImpl")
                    || compiles(name)
                    || !codebase().isInOutput(name)) {
                throw e;
            }
            replaceUnderEcj(filer, type, text, origin);
        }
        return name;
    }

    /** Writes a file that is not Java among the generated sources of a class's package. */
    void writeBeside(Element origin, String fileName, String text) throws IOException {
        CharSequence folder = elements().getPackageOf(origin).getQualifiedName();
        try (Writer out = environment
                .getFiler()
                .createResource(StandardLocation.SOURCE_OUTPUT, folder, fileName, origin)
                .openWriter()) {
            out.write(text);
        }
    }

    /** Writes a file among the class files of a class's package. */
    void writeResource(Element origin, String fileName, byte[] bytes) throws IOException {
        CharSequence folder = elements().getPackageOf(origin).getQualifiedName();
        try (OutputStream out = environment
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, folder, fileName, origin)
                .openOutputStream()) {
            out.write(bytes);
        }
    }

    /** Tells whether sums are to be compiled with the machine's C compiler too. */
    boolean isNative() {
        Map<String, String> options = environment.getOptions();
        return options.containsKey(CCompiler.OPTION) && !"false".equals(options.get(CCompiler.OPTION));
    }

    boolean isBare(PackageElement algebra) {
        String packages = Objects.requireNonNullElse(environment.getOptions().get(BARE), "");
        return List.of(packages.split(",")).contains(algebra.getQualifiedName().toString());
    }

    void attempt(@Nullable Element element, Task task) {
        attempt(element, "", task);
    }

    /** Does some work, and turns its failure into an error on an element, which begins with {@code context}. */
    void attempt(@Nullable Element element, String context, Task task) {
        try {
            task.run();
        } catch (IllegalArgumentException | IOException | UncheckedIOException e) {
            environment.getMessager().printMessage(Diagnostic.Kind.ERROR, context + e.getMessage(), element);
        }
    }

    /**
     * Unlike javac, ecj will not create a class that an earlier build left on the class path. So the file is written as a
     * resource, and handed to the next round as ecj itself would do.
     */
    private static void replaceUnderEcj(Filer filer, ClassName type, String text, Element origin) throws IOException {
        FileObject source = filer.createResource(
                StandardLocation.SOURCE_OUTPUT, type.packageName(), type.simpleName() + ".java", origin);
        try (Writer out = source.openWriter()) {
            out.write(text);
        }
        try {
            ClassLoader ecj = filer.getClass().getClassLoader();
            Object unit = ecj.loadClass("org.eclipse.jdt.internal.compiler.batch.CompilationUnit")
                    .getConstructor(char[].class, String.class, String.class)
                    .newInstance(text.toCharArray(), source.getName(), null);
            filer.getClass()
                    .getMethod("addNewUnit", ecj.loadClass("org.eclipse.jdt.internal.compiler.env.ICompilationUnit"))
                    .invoke(filer, unit);
        } catch (ReflectiveOperationException e) {
            throw new IOException("this ecj cannot replace " + type.simpleName() + "; clean, and build again", e);
        }
    }
}
