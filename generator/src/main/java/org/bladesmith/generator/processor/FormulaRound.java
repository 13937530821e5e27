package org.bladesmith.generator.processor;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Sum;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.foreign.Library;
import org.bladesmith.generator.load.FormulaLoader;
import org.bladesmith.generator.model.RequestException;
import org.jspecify.annotations.Nullable;

/** Writes the kernels of one round of processing, and notes in the {@link Ledger} what they were made from. */
final class FormulaRound {
    static final Set<Class<? extends Annotation>> ANNOTATIONS = Set.of(Kernel.class, Kernel.Repeated.class, Sum.class);

    private final Build build;
    private final Ledger ledger;
    private final Elements elements;
    private final Codebase codebase;

    FormulaRound(Build build, Ledger ledger) {
        this.build = build;
        this.ledger = ledger;
        this.elements = build.elements();
        this.codebase = build.codebase();
    }

    /** Writes the kernels of methods whose source the compiler has. */
    void write(Collection<? extends Element> annotated) {
        Map<TypeElement, List<ExecutableElement>> formulas = new LinkedHashMap<>();
        for (ExecutableElement method : ElementFilter.methodsIn(annotated)) {
            build.attempt(method, () -> {
                FormulaShape.check(method);
                formulas.computeIfAbsent((TypeElement) method.getEnclosingElement(), owner -> new ArrayList<>())
                        .add(method);
            });
        }
        formulas.forEach((owner, methods) -> build.attempt(owner, () -> {
            String name = elements.getBinaryName(owner).toString();
            ParsedFile home = codebase.source(name)
                    .orElseThrow(() -> new RequestException("this compiler does not tell where the source of " + name
                            + " is; put its folder on the source path, or build with javac or ecj"));
            List<String> names = methods.stream()
                    .map(method -> method.getSimpleName().toString())
                    .toList();
            try (FormulaLoader loader = new FormulaLoader(codebase, home, name, names)) {
                List<String> outputs =
                        writeKernels(owner, methods, loader, (method, task) -> build.attempt(method, task));
                ledger.put(Ledger.Entry.of(name, names, outputs, home, loader, codebase::checksum));
                if (build.isRunByGradle()) {
                    warnOfUnwatchedLibrary(owner, loader);
                }
            }
        }));
    }

    /** Gradle watches only the signatures of what is on the class path, but all of what is on the processor path. */
    private void warnOfUnwatchedLibrary(TypeElement owner, FormulaLoader loader) {
        loader.executed().stream()
                .filter(codebase::isOnlyInLibrary)
                .findFirst()
                .ifPresent(name -> build.warn(
                        owner,
                        "the kernels hold a copy of code from " + name + ", and Gradle will not make them again when"
                                + " that code changes; add its library as annotationProcessor too"));
    }

    /** Writes the kernels of an earlier build again if this one, which lacks their class, changes what they use. */
    void renew(Ledger.Entry entry, boolean algebrasChanged, @Nullable Element cause) throws IOException {
        String outermost = ClassFile.outermost(entry.owner());
        if (build.compiles(outermost) || !codebase.isInOutput(entry.owner())) {
            ledger.remove(entry);
            return;
        }
        boolean hasSource = codebase.source(outermost).isPresent();
        TypeElement owner = elements.getTypeElement(entry.owner().replace('$', '.'));
        if (owner == null) {
            if (entry.dependencies().keySet().stream().map(ClassFile::outermost).anyMatch(build::compiles)) {
                throw new RequestException("compile that class too, or put the output folder on the class path");
            }
        } else if (hasSource) {
            ledger.remove(entry);
            write(formulasAmong(ElementFilter.methodsIn(owner.getEnclosedElements())));
        } else if (algebrasChanged || entry.isStale(codebase)) {
            ParsedFile home = new ParsedFile(entry.fileName(), entry.text());
            try (FormulaLoader loader = new FormulaLoader(codebase, home, entry.owner(), entry.formulas())) {
                List<String> outputs = writeKernels(
                        owner,
                        formulasAmong(loader.declarations()),
                        loader,
                        (method, task) -> build.attempt(cause, entry.context(), task));
                ledger.put(Ledger.Entry.of(
                        entry.owner(), entry.formulas(), outputs, home, loader, name -> entry.renewed(name, codebase)));
            }
        }
    }

    private static List<ExecutableElement> formulasAmong(List<ExecutableElement> methods) {
        return methods.stream()
                .filter(method -> ANNOTATIONS.stream().anyMatch(kind -> method.getAnnotation(kind) != null))
                .toList();
    }

    /** Returns the names of the classes written. */
    private List<String> writeKernels(
            TypeElement owner,
            List<ExecutableElement> methods,
            FormulaLoader loader,
            BiConsumer<ExecutableElement, Build.Task> reporter)
            throws IOException {
        FormulaCompiler compiler = new FormulaCompiler(elements, owner, build.hasVectorApi(owner));
        methods.forEach(method ->
                reporter.accept(method, () -> compiler.add(method, loader.load(method), loader.text(method))));
        List<String> names = new ArrayList<>();
        for (JavaFile file : compiler.files()) {
            names.add(build.write(file, owner));
        }
        for (Library file : compiler.foreignFiles()) {
            build.writeBeside(owner, file.fileName(), file.text());
        }
        return names;
    }
}
