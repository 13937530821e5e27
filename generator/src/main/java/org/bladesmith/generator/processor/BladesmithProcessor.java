package org.bladesmith.generator.processor;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.bladesmith.algebra.GenerateAlgebra;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.PerVertex;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.Variable;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.TypeWriter;
import org.jspecify.annotations.Nullable;

/** The annotation processor. Whatever goes wrong is a compiler error on the annotated element. */
public final class BladesmithProcessor extends AbstractProcessor {
    private Ledger ledger = new Ledger();
    private @Nullable Build build;

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        ledger = new Ledger();
        ledger.read(environment.getFiler());
        build = null;
    }

    /** Where an earlier build left kernels, any file may be one of their helpers. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return ledger.entries.isEmpty()
                ? Stream.concat(
                                Stream.of(GenerateAlgebra.class, PerCell.class, PerVertex.class, Variable.class),
                                FormulaRound.ANNOTATIONS.stream())
                        .map(Class::getCanonicalName)
                        .collect(Collectors.toSet())
                : Set.of("*");
    }

    /** Tells Gradle how to compile in parts. kapt must not: it would show a module's own helpers as a library's. */
    @Override
    public Set<String> getSupportedOptions() {
        boolean isKapt = isInitialized() && processingEnv.getOptions().containsKey("kapt.kotlin.generated");
        return isKapt
                ? Set.of(CCompiler.OPTION, Build.BARE)
                : Set.of(CCompiler.OPTION, Build.BARE, "org.gradle.annotation.processing.aggregating");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<Ledger.Entry> earlier = build == null ? List.copyOf(ledger.entries.values()) : List.of();
        if (build == null) {
            build = new Build(processingEnv, ledger);
        }
        if (!round.processingOver()) {
            process(build, round, earlier);
        } else if (!round.errorRaised()) {
            build.attempt(null, () -> ledger.write(processingEnv.getFiler()));
        }
        return false;
    }

    private void process(Build build, RoundEnvironment round, List<Ledger.Entry> earlier) {
        build.add(round);
        Set<PackageElement> algebras = ElementFilter.packagesIn(round.getElementsAnnotatedWith(GenerateAlgebra.class));
        algebras.forEach(algebra -> build.attempt(algebra, () -> writeAlgebra(build, algebra)));
        FormulaRound formulas = new FormulaRound(build, ledger);
        Element cause = round.getRootElements().stream().findFirst().orElse(null);
        for (Ledger.Entry entry : earlier) {
            build.attempt(cause, entry.context(), () -> formulas.renew(entry, !algebras.isEmpty(), cause));
        }
        formulas.write(round.getElementsAnnotatedWithAny(FormulaRound.ANNOTATIONS));
    }

    /** Reads a package's {@link GenerateAlgebra}. */
    static Request request(PackageElement algebra) {
        GenerateAlgebra annotation = algebra.getAnnotation(GenerateAlgebra.class);
        return new Request(
                Request.algebra(
                        new Signature(annotation.p(), annotation.q(), annotation.r()),
                        List.of(annotation.generators()),
                        List.of(annotation.metric())),
                algebra.getQualifiedName().toString(),
                Arrays.stream(annotation.grades()).boxed().toList(),
                List.of(annotation.types()),
                Arrays.stream(annotation.sparse())
                        .map(type -> Map.entry(type.name(), List.of(type.blades())))
                        .toList());
    }

    private static void writeAlgebra(Build build, PackageElement algebra) throws IOException {
        TypeSystem types = request(algebra).resolve();
        TypeWriter writer = new TypeWriter(types, build.hasVectorApi(algebra));
        for (Map.Entry<String, String> type :
                writer.sources(build.isBare(algebra)).entrySet()) {
            build.write(ClassName.get(types.packageName(), type.getKey()), type.getValue(), algebra);
        }
    }
}
