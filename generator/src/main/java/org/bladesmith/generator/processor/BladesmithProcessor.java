package org.bladesmith.generator.processor;

import com.palantir.javapoet.JavaFile;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.bladesmith.algebra.GenerateAlgebra;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Sum;
import org.bladesmith.generator.jvm.VectorApi;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.TypeWriter;

/** The annotation processor. Whatever goes wrong is a compiler error on the annotated element. */
public final class BladesmithProcessor extends AbstractProcessor {
    /** Work for one element. */
    private interface Task {
        void run() throws IOException;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(
                GenerateAlgebra.class.getName(),
                Kernel.class.getName(),
                Kernel.Repeated.class.getCanonicalName(),
                Sum.class.getName());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (PackageElement algebra : ElementFilter.packagesIn(round.getElementsAnnotatedWith(GenerateAlgebra.class))) {
            attempt(algebra, () -> writeAlgebra(algebra));
        }
        Map<TypeElement, List<ExecutableElement>> formulas = new LinkedHashMap<>();
        for (ExecutableElement method : ElementFilter.methodsIn(
                round.getElementsAnnotatedWithAny(Set.of(Kernel.class, Kernel.Repeated.class, Sum.class)))) {
            attempt(method, () -> {
                FormulaShape.check(method);
                formulas.computeIfAbsent((TypeElement) method.getEnclosingElement(), owner -> new ArrayList<>())
                        .add(method);
            });
        }
        formulas.forEach((owner, methods) -> attempt(owner, () -> writeFormulas(owner, methods, round)));
        return false;
    }

    /** Reads a package's {@link GenerateAlgebra}. */
    static Request request(PackageElement algebra) {
        GenerateAlgebra annotation = algebra.getAnnotation(GenerateAlgebra.class);
        return new Request(
                new Signature(annotation.p(), annotation.q(), annotation.r()),
                algebra.getQualifiedName().toString(),
                Arrays.stream(annotation.grades()).boxed().toList(),
                List.of(annotation.types()),
                Arrays.stream(annotation.sparse())
                        .map(type -> Map.entry(type.name(), List.of(type.blades())))
                        .toList());
    }

    private void writeAlgebra(PackageElement algebra) throws IOException {
        TypeSystem types = request(algebra).resolve();
        TypeWriter writer = new TypeWriter(types, hasVectorApi(algebra));
        for (Shape shape : types.shapes()) {
            writer.write(shape).writeTo(processingEnv.getFiler());
        }
    }

    private void writeFormulas(TypeElement owner, List<ExecutableElement> methods, RoundEnvironment round)
            throws IOException {
        FormulaLoader loader = new FormulaLoader(processingEnv, sources(round), methods);
        FormulaCompiler compiler = new FormulaCompiler(processingEnv.getElementUtils(), owner, hasVectorApi(owner));
        for (ExecutableElement method : methods) {
            attempt(method, () -> compiler.add(method, loader.load(method)));
        }
        for (JavaFile file : compiler.files()) {
            file.writeTo(processingEnv.getFiler());
        }
    }

    private Set<CompilationUnitTree> sources(RoundEnvironment round) {
        Trees trees;
        try {
            trees = Trees.instance(processingEnv);
        } catch (IllegalArgumentException e) {
            throw new RequestException("formulas are read through javac's tree API; build this module with javac");
        }
        Set<CompilationUnitTree> units = new LinkedHashSet<>();
        for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
            TreePath path = trees.getPath(type);
            if (path != null) {
                units.add(path.getCompilationUnit());
            }
        }
        return units;
    }

    /** Vector code is written only where the compilation can see the incubator module. */
    private boolean hasVectorApi(Element user) {
        Elements elements = processingEnv.getElementUtils();
        return elements.getTypeElement(elements.getModuleOf(user), VectorApi.VECTOR.canonicalName()) != null;
    }

    private void attempt(Element element, Task task) {
        try {
            task.run();
        } catch (IllegalArgumentException | IOException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()), element);
        }
    }
}
