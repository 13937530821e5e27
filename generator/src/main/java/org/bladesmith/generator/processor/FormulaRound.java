package org.bladesmith.generator.processor;

import com.palantir.javapoet.ClassName;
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
import org.bladesmith.algebra.support.Natives;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.foreign.Library;
import org.bladesmith.generator.load.Classes;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.state.StateCheck;
import org.bladesmith.generator.sum.SumWriter;
import org.jspecify.annotations.Nullable;

/** Writes the kernels of one round of processing, and notes in the {@link Ledger} what they were made from. */
final class FormulaRound {
    static final Set<Class<? extends Annotation>> ANNOTATIONS = Set.of(Kernel.class, Kernel.Repeated.class, Sum.class);

    private final Build build;
    private final Ledger ledger;
    private final Elements elements;
    private final Classes classes;

    FormulaRound(Build build, Ledger ledger) {
        this.build = build;
        this.ledger = ledger;
        this.elements = build.elements();
        this.classes = new Classes(build.codebase());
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
            if (classes.codebase.source(name).isEmpty()) {
                throw new RequestException("this compiler does not tell where the source of " + name
                        + " is; put its folder on the source path, or build with javac or ecj");
            }
            ledger.entries.put(name, writeKernels(owner, methods, classes, build::attempt));
        }));
    }

    /** Writes the kernels of an earlier build again if this one, which lacks their class, changes what they use. */
    void renew(Ledger.Entry entry, boolean algebrasChanged, @Nullable Element cause) throws IOException {
        Codebase codebase = build.codebase();
        if (build.compiles(ClassFile.outermost(entry.owner())) || !codebase.isInOutput(entry.owner())) {
            ledger.entries.remove(entry.owner());
            return;
        }
        TypeElement owner = elements.getTypeElement(entry.owner().replace('$', '.'));
        boolean isTouched =
                entry.uses().stream().anyMatch(name -> codebase.source(name).isPresent());
        boolean hasOtherLibraries = !codebase.checksum(entry.uses()).equals(entry.checksum());
        if (owner == null) {
            if (isTouched) {
                throw new RequestException("compile that class too, or put the output folder on the class path");
            }
        } else if (codebase.source(entry.owner()).isPresent()) {
            ledger.entries.remove(entry.owner());
            write(formulasOf(owner));
        } else if (algebrasChanged || isTouched || hasOtherLibraries) {
            Classes stored = new Classes(build.codebase());
            stored.codebase.assume(new ParsedFile(entry.fileName(), entry.text()));
            Ledger.Entry renewed = writeKernels(
                    owner,
                    formulasOf(stored.declaration(entry.owner())),
                    stored,
                    (method, task) -> build.attempt(cause, entry.context(), task));
            ledger.entries.put(entry.owner(), hasOtherLibraries ? renewed.stale() : renewed);
        }
    }

    private static List<ExecutableElement> formulasOf(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> ANNOTATIONS.stream().anyMatch(kind -> method.getAnnotation(kind) != null))
                .toList();
    }

    private Ledger.Entry writeKernels(
            TypeElement owner,
            List<ExecutableElement> methods,
            Classes from,
            BiConsumer<ExecutableElement, Build.Task> reporter)
            throws IOException {
        String name = elements.getBinaryName(owner).toString();
        ParsedFile home = from.codebase.source(name).orElseThrow();
        FormulaCompiler compiler = new FormulaCompiler(elements, owner, build.hasVectorApi(owner), build.isNative());
        for (ExecutableElement method : methods) {
            Class<?>[] parameters = method.getParameters().stream()
                    .map(parameter ->
                            FormulaShape.isList(parameter.asType()) ? List.class : org.bladesmith.algebra.Element.class)
                    .toArray(Class<?>[]::new);
            reporter.accept(
                    method,
                    () -> compiler.add(
                            method,
                            StateCheck.load(from, name, method.getSimpleName().toString(), parameters),
                            home.body(method)));
        }
        List<String> outputs = new ArrayList<>();
        for (JavaFile file : compiler.files()) {
            outputs.add(build.write(
                    ClassName.get(file.packageName(), file.typeSpec().name()), file.toString(), owner));
        }
        for (Library file : compiler.foreignFiles()) {
            build.writeBeside(owner, file.fileName(), file.text());
        }
        SumWriter sums = compiler.sums().orElse(null);
        String c = sums == null ? null : sums.cSource().orElse(null);
        if (sums != null && c != null) {
            build.writeBeside(owner, sums.name() + ".c", c);
            if (build.isNative()) {
                build.writeResource(owner, Natives.fileName(sums.libraryName()), CCompiler.compile(c));
            }
        }
        List<String> uses = from.codebase.consulted();
        return new Ledger.Entry(name, outputs, uses, from.codebase.checksum(uses), home.fileName, home.text);
    }
}
