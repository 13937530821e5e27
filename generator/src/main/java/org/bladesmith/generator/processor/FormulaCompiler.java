package org.bladesmith.generator.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.bladesmith.algebra.GenerateAlgebra;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Sum;
import org.bladesmith.generator.foreign.Library;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.sum.Argument;
import org.bladesmith.generator.sum.SumMethodWriter;
import org.bladesmith.generator.sum.SumWriter;
import org.bladesmith.generator.sum.TracedSum;
import org.bladesmith.generator.write.KernelWriter;
import org.jspecify.annotations.Nullable;

/** Turns the annotated formulas of one class into the files that hold their code. */
final class FormulaCompiler {
    /** A type, and in brackets a length or a range of lengths. */
    private static final Pattern CELL = Pattern.compile("([^\\[\\]]+)\\[([^.]+)(?:\\.\\.(.+))?]");

    private static final int MOST_SLOTS = 255;

    /** A kernel or a sum takes a longer list than this as an array. */
    private static final int LONGEST_SPREAD = 8;

    private final Elements elements;
    private final TypeElement owner;
    private final boolean vectors;
    private final boolean isNative;
    private final String packageName;
    private final Map<String, KernelWriter> kernels = new LinkedHashMap<>();
    private final Map<String, String> algebraOfClass = new LinkedHashMap<>();
    private final Set<String> sumNames = new HashSet<>();
    private final ForeignKernels foreign;
    private @Nullable SumWriter sums;

    FormulaCompiler(Elements elements, TypeElement owner, boolean vectors, boolean isNative) {
        this.isNative = isNative;
        this.elements = elements;
        this.owner = owner;
        this.vectors = vectors;
        this.packageName = elements.getPackageOf(owner).getQualifiedName().toString();
        this.foreign = new ForeignKernels(flatName());
    }

    /** Traces one formula wherever its annotation says, or throws a {@link RequestException}. */
    void add(ExecutableElement formula, Method method, String source) {
        long overfull = overfullMethods();
        for (Kernel kernel : formula.getAnnotationsByType(Kernel.class)) {
            addKernel(formula, method, kernel, source);
        }
        Sum sum = formula.getAnnotation(Sum.class);
        if (sum == null && formula.getParameters().stream().anyMatch(SumArguments::hasArray)) {
            throw new RequestException("@PerCell and @PerVertex are for a @Sum; a kernel's batch form has \"shared\"");
        }
        if (sum != null) {
            for (TypeSystem types : algebras(sum.algebras())) {
                in(types, () -> addSum(formula, method, sum, types));
            }
        }
        if (overfullMethods() > overfull) {
            throw new RequestException(
                    "the lists are too long: each item of a short list becomes a parameter, and a Java method has at most "
                            + MOST_SLOTS
                            + ", where a double counts as two; shorten a list, or group numbers in a type such as \"Vector\"");
        }
    }

    /** Counts the methods that the JVM would not allow. */
    private long overfullMethods() {
        return files().stream()
                .flatMap(file -> methods(file.typeSpec()))
                .filter(method -> method.parameters().stream()
                                .mapToInt(each -> each.type().equals(TypeName.DOUBLE) ? 2 : 1)
                                .sum()
                        > MOST_SLOTS)
                .count();
    }

    private static Stream<MethodSpec> methods(TypeSpec type) {
        return Stream.concat(
                type.methodSpecs().stream(), type.typeSpecs().stream().flatMap(FormulaCompiler::methods));
    }

    List<JavaFile> files() {
        List<JavaFile> files = new ArrayList<>();
        kernels.values().forEach(writer -> files.add(writer.file()));
        if (sums != null) {
            files.add(sums.file());
        }
        return files;
    }

    Optional<SumWriter> sums() {
        return Optional.ofNullable(sums);
    }

    Collection<Library> foreignFiles() {
        return foreign.files();
    }

    private void addKernel(ExecutableElement formula, Method method, Kernel kernel, String source) {
        if (kernel.shared() < 0 || kernel.shared() >= formula.getParameters().size()) {
            throw new RequestException("shared is " + kernel.shared() + ", but must be from 0 to "
                    + (formula.getParameters().size() - 1) + ", to leave the batch form a parameter to loop over");
        }
        for (TypeSystem types : algebras(kernel.algebras())) {
            in(types, () -> {
                Binding binding = new Binding(formula, method, types, List.of(kernel.parameters()), LONGEST_SPREAD);
                Trace trace = Trace.of(types, binding.operation());
                Result result = binding.outline().typed(trace.results(), types::requireHolding);
                String batchName = isOverloaded(formula, types) ? binding.typedName() : method.getName();
                writer(types).add(trace, result, binding, binding.spread(kernel.shared()), batchName);
                if (kernel.gradient()) {
                    writer(types).addDerivatives(binding.operation(), result, binding);
                }
                if (kernel.floats()) {
                    writer(types).addFloats(binding.operation(), result, binding.spread(kernel.shared()), batchName);
                }
                foreign.add(kernel, types, binding.operation(), result, batchName, source);
            });
        }
    }

    /** Tells whether an algebra has several kernels of a formula's name, whose batch forms would look alike. */
    private boolean isOverloaded(ExecutableElement formula, TypeSystem types) {
        return Objects.requireNonNull(formula.getEnclosingElement()).getEnclosedElements().stream()
                        .filter(member -> member.getSimpleName().contentEquals(formula.getSimpleName()))
                        .flatMap(member -> Arrays.stream(member.getAnnotationsByType(Kernel.class)))
                        .flatMap(kernel -> Arrays.stream(kernel.algebras()))
                        .filter(algebra -> packageOf(algebra).equals(types.packageName()))
                        .count()
                > 1;
    }

    private void addSum(ExecutableElement formula, Method method, Sum sum, TypeSystem types) {
        if (sums == null) {
            sums = new SumWriter(packageName, flatName(), isPublic(), vectors, isNative);
        }
        if (!Arrays.stream(sum.languages()).allMatch("c"::equals)) {
            throw new RequestException("a sum can be written in \"c\" alone, not in " + List.of(sum.languages()));
        }
        if (!sumNames.add(types.packageName() + " " + method.getName())) {
            throw new RequestException("this class already has a sum named " + method.getName() + "; rename one");
        }
        List<String> typeNames = List.of(sum.parameters());
        int last = typeNames.size() - 1;
        Matcher cell = CELL.matcher(last < 0 ? "" : typeNames.get(last).replace(" ", ""));
        if (!cell.matches()) {
            throw new RequestException("the last parameter of a sum is the cell: a List, with a type such as"
                    + " \"Point[3]\", \"Point[d]\" or \"Point[1..d+1]\"");
        }
        boolean isRange = cell.group(3) != null;
        int fewest = Binding.length(cell.group(2), types);
        int most = isRange ? Binding.length(cell.group(3), types) : fewest;
        if (most < fewest) {
            throw new RequestException("a cell cannot have from " + fewest + " to " + most + " corners");
        }
        Map<Integer, CodeBlock> instances = new LinkedHashMap<>();
        for (int corners = fewest; corners <= most; corners++) {
            Binding binding = new Binding(
                    formula, method, types, SumArguments.withCorners(sum.parameters(), corners), LONGEST_SPREAD);
            List<Argument> arguments = SumArguments.of(formula, sum, binding, corners);
            Trace trace = Trace.of(types, binding.operation());
            TracedSum traced = new TracedSum(trace, arguments, corners, binding.outline(), binding, sum);
            String exported =
                    KernelWriter.className(flatName(), types) + "_" + method.getName() + (isRange ? corners : "");
            CodeBlock instance = sums.add(
                    traced,
                    sum.vector(),
                    Optional.of(exported).filter(unused -> sum.languages().length > 0),
                    callable(formula));
            instances.put(corners, instance);
            if (!isRange) {
                SumMethodWriter.addTyped(writer(types), traced, instance);
            }
        }
        if (isRange) {
            SumMethodWriter.addRange(writer(types), method.getName(), instances);
        }
    }

    /** Returns a sum's class, unless that or the sum is private, or the sum has a list before its cell. */
    private Optional<ClassName> callable(ExecutableElement formula) {
        for (Element part = formula;
                !(part instanceof PackageElement);
                part = Objects.requireNonNull(part.getEnclosingElement())) {
            if (part.getModifiers().contains(Modifier.PRIVATE)) {
                return Optional.empty();
            }
        }
        long lists = formula.getParameters().stream()
                .filter(each -> FormulaShape.isList(each.asType()))
                .count();
        return lists == 1 && formula.getThrownTypes().isEmpty() ? Optional.of(ClassName.get(owner)) : Optional.empty();
    }

    private boolean isPublic() {
        return owner.getModifiers().contains(Modifier.PUBLIC);
    }

    private KernelWriter writer(TypeSystem types) {
        String name = KernelWriter.className(flatName(), types);
        String other = algebraOfClass.computeIfAbsent(name, unused -> types.packageName());
        if (!other.equals(types.packageName())) {
            throw new RequestException("the kernels for " + other + " and for " + types.packageName()
                    + " would both be in the class " + name + "; rename one of the packages");
        }
        return kernels.computeIfAbsent(
                name, unused -> new KernelWriter(types, packageName, flatName(), isPublic(), vectors));
    }

    private List<TypeSystem> algebras(String[] names) {
        if (names.length == 0) {
            throw new RequestException("name at least one algebra, such as \"pga3\"");
        }
        return Arrays.stream(names).map(this::algebra).toList();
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
