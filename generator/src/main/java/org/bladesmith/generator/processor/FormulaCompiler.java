package org.bladesmith.generator.processor;

import com.palantir.javapoet.JavaFile;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.bladesmith.algebra.GenerateAlgebra;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Sum;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.KernelWriter;
import org.bladesmith.generator.write.SumWriter;
import org.jspecify.annotations.Nullable;

/** Turns the annotated formulas of one class into the files that hold their code. */
final class FormulaCompiler {
    private static final int LOWEST_DIMENSION = 2;
    private static final int HIGHEST_DIMENSION = 5;

    private final Elements elements;
    private final TypeElement owner;
    private final boolean vectors;
    private final String packageName;
    private final Map<String, KernelWriter> kernels = new LinkedHashMap<>();
    private final Map<String, String> algebraOfClass = new LinkedHashMap<>();
    private @Nullable SumWriter sums;

    FormulaCompiler(Elements elements, TypeElement owner, boolean vectors) {
        this.elements = elements;
        this.owner = owner;
        this.vectors = vectors;
        this.packageName = elements.getPackageOf(owner).getQualifiedName().toString();
    }

    /** Traces one formula wherever its annotation says, or throws a {@link RequestException}. */
    void add(ExecutableElement formula, Method method) {
        for (Kernel kernel : formula.getAnnotationsByType(Kernel.class)) {
            addKernel(formula, method, kernel);
        }
        Sum sum = formula.getAnnotation(Sum.class);
        for (int d = LOWEST_DIMENSION; sum != null && d <= HIGHEST_DIMENSION; d++) {
            TypeSystem types = new Request(new Signature(d, 0, 1), "pga" + d).resolve();
            in(types, () -> addSum(formula, method, sum, types));
        }
    }

    List<JavaFile> files() {
        List<JavaFile> files = new ArrayList<>();
        kernels.values().forEach(writer -> files.add(writer.file()));
        if (sums != null) {
            files.add(sums.file());
        }
        return files;
    }

    private void addKernel(ExecutableElement formula, Method method, Kernel kernel) {
        if (kernel.algebras().length == 0) {
            throw new RequestException("name at least one algebra, such as \"pga3\"");
        }
        if (kernel.shared() < 0 || kernel.shared() >= formula.getParameters().size()) {
            throw new RequestException("shared is " + kernel.shared() + ", but must be from 0 to "
                    + (formula.getParameters().size() - 1) + ", to leave the batch form a parameter to loop over");
        }
        for (String algebra : kernel.algebras()) {
            TypeSystem types = algebra(algebra);
            in(types, () -> {
                Binding binding = new Binding(formula, method, types, List.of(kernel.parameters()));
                Trace trace = Trace.of(types, binding.operation());
                Result result = binding.outline().typed(trace.results(), types::requireHolding);
                String batchName = isOverloaded(formula, types) ? binding.typedName() : method.getName();
                writer(types).add(trace, result, binding, binding.spread(kernel.shared()), batchName);
                if (kernel.gradient()) {
                    writer(types).addDerivatives(binding.operation(), result, binding);
                }
            });
        }
    }

    /** Tells whether an algebra has several kernels of a formula's name, whose batch forms would look alike. */
    private boolean isOverloaded(ExecutableElement formula, TypeSystem types) {
        return owner.getEnclosedElements().stream()
                        .filter(member -> member.getSimpleName().contentEquals(formula.getSimpleName()))
                        .flatMap(member -> Arrays.stream(member.getAnnotationsByType(Kernel.class)))
                        .flatMap(kernel -> Arrays.stream(kernel.algebras()))
                        .filter(algebra -> packageOf(algebra).equals(types.packageName()))
                        .count()
                > 1;
    }

    private void addSum(ExecutableElement formula, Method method, Sum sum, TypeSystem types) {
        if (sums == null) {
            sums = new SumWriter(packageName, flatName());
        }
        String[] range = sum.vertices().split("\\.\\.", 2);
        int most = Binding.length(range[range.length - 1], types);
        for (int vertices = Binding.length(range[0], types); vertices <= most; vertices++) {
            List<String> typeNames = new ArrayList<>(List.of(sum.shared()));
            typeNames.add("Point[" + vertices + "]");
            Binding binding = new Binding(formula, method, types, typeNames);
            Trace trace = Trace.of(types, binding.operation());
            new SelfCheck(trace, binding).results();
            sums.add(trace, vertices, vectors && sum.vector());
        }
    }

    private KernelWriter writer(TypeSystem types) {
        String name = KernelWriter.className(flatName(), types);
        String other = algebraOfClass.computeIfAbsent(name, unused -> types.packageName());
        if (!other.equals(types.packageName())) {
            throw new RequestException("the kernels for " + other + " and for " + types.packageName()
                    + " would both be in the class " + name + "; rename one of the packages");
        }
        boolean isPublic = owner.getModifiers().contains(Modifier.PUBLIC);
        return kernels.computeIfAbsent(
                name, unused -> new KernelWriter(types, packageName, flatName(), isPublic, vectors));
    }

    private TypeSystem algebra(String name) {
        boolean builtIn = !packageOf(name).equals(name);
        PackageElement found = elements.getPackageElement(packageOf(name));
        if (found == null || found.getAnnotation(GenerateAlgebra.class) == null) {
            throw new RequestException(
                    builtIn
                            ? "the algebra \"" + name + "\" needs org.bladesmith:bladesmith-pga as a dependency"
                            : "there is no algebra \"" + name + "\"; name \"pga2\" to \"pga5\", or in full a package"
                                    + " that carries @GenerateAlgebra");
        }
        return BladesmithProcessor.request(found).resolve();
    }

    private static String packageOf(String algebra) {
        return algebra.matches("pga[2-5]") ? "org.bladesmith." + algebra : algebra;
    }

    /** Returns the owner's name, after those of the classes around it. */
    private String flatName() {
        StringBuilder name = new StringBuilder();
        for (Element type = owner; type instanceof TypeElement; type = type.getEnclosingElement()) {
            name.insert(0, type.getSimpleName());
        }
        return name.toString();
    }

    private static void in(TypeSystem types, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            throw new RequestException("for " + types.packageName() + ": " + e.getMessage());
        }
    }
}
