package org.bladesmith.generator.sum;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.algebra.support.Natives;
import org.bladesmith.generator.foreign.CLoops;
import org.bladesmith.generator.jvm.Parameters;
import org.bladesmith.generator.jvm.ScalarLoop;
import org.bladesmith.generator.jvm.ScalarRoutine;
import org.bladesmith.generator.jvm.StagedLoop;
import org.bladesmith.generator.jvm.VectorLoop;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.write.KernelWriter;
import org.bladesmith.generator.write.Sources;

/**
 * Writes the class that holds the loops of one class's sums. Each kernel and each form of its loop is a class of its own, so
 * only those in use are loaded, and the JIT's profile of one is not disturbed by the others.
 */
public final class SumWriter {
    private static final String RANGE =
            "double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals";

    private final ClassName name;
    private final boolean hasVectorApi;
    private final TypeSpec.Builder type;
    private final NameAllocator names = new NameAllocator();
    private final CLoops c;
    private final boolean isNative;
    private final Map<String, Registry> registries = new LinkedHashMap<>();

    /** Starts the class, whose kernels call their C if {@code isNative} is set and its library can be loaded. */
    public SumWriter(String packageName, String owner, boolean isPublic, boolean hasVectorApi, boolean isNative) {
        this.c = new CLoops(owner);
        this.isNative = isNative;
        this.name = ClassName.get(packageName, owner + "Sums");
        this.hasVectorApi = hasVectorApi;
        this.type = Sources.utility(name.simpleName()).addJavadoc("The sums over cells of {@code $L}.\n", owner);
        if (isPublic) {
            type.addModifiers(Modifier.PUBLIC);
        }
    }

    /**
     * Adds a kernel, and returns the expression for its one instance.
     *
     * @param inLanes whether it gets loops that take many cells at once, beside the plain ones
     * @param exportedAs the name of its function in C, if it is to have one
     * @param owner the formula's class, where generated code can call the formula with one element for each parameter
     */
    public CodeBlock add(TracedSum sum, boolean inLanes, Optional<String> exportedAs, Optional<ClassName> owner) {
        String kernelName = names.newName(
                KernelWriter.className(Sources.capitalized(sum.name()), sum.trace.types()) + "V" + sum.fields.corners);
        TypeSpec.Builder kernel = TypeSpec.classBuilder(kernelName)
                .addJavadoc(
                        "{@code $L} of $L vertices, in $L.\n",
                        sum.name(),
                        sum.fields.corners,
                        sum.trace.types().signature())
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(SumKernel.class)
                .addField(FieldSpec.builder(SumKernel.class, "KERNEL", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", kernelName)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement("super($L)", spelled(sum.fields))
                        .build());
        Map<Job, CodeBlock> each = new EnumMap<>(Job.class);
        Map<Job, CodeBlock> many = new EnumMap<>(Job.class);
        sum.plans.forEach((job, plan) -> {
            boolean callsC = isNative && inLanes && plan.paysInC();
            Optional<String> exported = exportedAs.filter(unused -> job != Job.BLOCKS);
            int number = callsC || exported.isPresent() ? c.add(plan, sum.fields, job, exported) : -1;
            each.put(job, addPlainLoop(kernel, job, plan, inLanes && plan.fusesPlainLoop()));
            many.put(job, inLanes ? addOtherLoops(kernel, job, plan, callsC ? number : -1) : CodeBlock.of(""));
        });
        kernel.addMethod(dispatch("each", each).build());
        if (many.values().stream().anyMatch(offers -> !offers.isEmpty())) {
            kernel.addMethod(dispatch("many", many)
                    .returns(int.class)
                    .addStatement("return from")
                    .build());
        }
        type.addType(kernel.build());
        CodeBlock instance = CodeBlock.of("$T.KERNEL", name.nestedClass(kernelName));
        if (sum.trace.types().packageName().matches("org\\.bladesmith\\.pga\\d")) {
            registries
                    .computeIfAbsent(sum.name(), unused -> new Registry(sum, owner))
                    .add(sum, instance);
        }
        return instance;
    }

    public JavaFile file() {
        TypeSpec.Builder whole = type.build().toBuilder();
        if (isNative && !c.isEmpty()) {
            whole.addType(bridge());
        }
        NameAllocator constants = new NameAllocator();
        registries.values().forEach(registry -> registry.addTo(whole, name, constants));
        return Sources.file(name.packageName(), whole.build());
    }

    /** Returns the C of the sums, if any has some. It binds itself to this class when it is compiled for the JVM. */
    public Optional<String> cSource() {
        return c.isEmpty()
                ? Optional.empty()
                : Optional.of(c.text(name.nestedClass("Native").reflectionName()));
    }

    /** Returns the class's simple name, which its C file has too. */
    public String name() {
        return name.simpleName();
    }

    /** Returns what the library's name begins with. It changes with the C, so that no class meets another's library. */
    public String libraryName() {
        return "%s-%08x".formatted(name(), cSource().hashCode());
    }

    private TypeSpec bridge() {
        return TypeSpec.classBuilder("Native")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(boolean.class, "LOADED", Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "$T.load($T.class, file -> Native.class.getResourceAsStream(file), $S,$Wfile -> System.load(file))",
                                Natives.class,
                                name,
                                libraryName())
                        .build())
                .addMethod(MethodSpec.methodBuilder("run")
                        .addModifiers(Modifier.STATIC, Modifier.NATIVE)
                        .addParameters(Parameters.of("int loop, " + RANGE + ", double[][] arrays"))
                        .returns(int.class)
                        .build())
                .build();
    }

    private static CodeBlock spelled(Fields fields) {
        CodeBlock all = Stream.concat(Stream.of(fields.result), fields.parameters.stream())
                .map(field -> CodeBlock.of(
                        "new $T($S, $T.$L, $L, $L)",
                        Field.class,
                        field.name(),
                        Sum.Per.class,
                        field.per(),
                        field.size(),
                        field.slopes()))
                .collect(CodeBlock.joining(",$W"));
        return CodeBlock.of(
                "new $T($L, $T.$L,$W$L)", Fields.class, fields.corners, Fields.Curvature.class, fields.curvature, all);
    }

    private static MethodSpec.Builder dispatch(String name, Map<Job, CodeBlock> jobs) {
        MethodSpec.Builder method = override(name, List.of())
                .addParameter(Job.class, "job")
                .addParameters(Parameters.of(RANGE + ", double[][] arrays"));
        jobs.forEach((job, code) -> method.addCode(
                code.isEmpty() || jobs.size() == 1
                        ? code
                        : CodeBlock.of("if (job == $T.$L) {\n$>$L$<}\n", Job.class, job, code)));
        return method;
    }

    /** Declares what a loop takes: the range, and then its further arrays. */
    private static List<ParameterSpec> parameters(Plan plan) {
        return Parameters.of(plan.ports().stream()
                .skip(1)
                .map(port -> ", double[] " + port.array())
                .collect(Collectors.joining("", RANGE, "")));
    }

    private static CodeBlock arguments(Plan plan) {
        return CodeBlock.of(
                "$L$L",
                ScalarRoutine.arguments(Parameters.of(RANGE)),
                IntStream.range(0, plan.ports().size() - 1)
                        .mapToObj(i -> ", arrays[" + i + "]")
                        .collect(Collectors.joining()));
    }

    /** Returns the call of the loop. */
    private static CodeBlock addPlainLoop(TypeSpec.Builder kernel, Job job, Plan plan, boolean fuses) {
        ScalarLoop plain = fuses ? new ScalarLoop(plan) : new ScalarLoop(plan).withoutFusing();
        MethodSpec head = Parameters.helper(job.name().toLowerCase(Locale.ROOT), parameters(plan))
                .addJavadoc("A cell costs $L.\n", plain.cost())
                .build();
        kernel.addMethods(plain.methods(head));
        return CodeBlock.of("$N($L);\n", head, arguments(plan));
    }

    /** Returns the code that offers a range to each of the loops that take many cells at once. */
    private CodeBlock addOtherLoops(TypeSpec.Builder kernel, Job job, Plan plan, int nativeNumber) {
        CodeBlock.Builder choice = CodeBlock.builder();
        if (nativeNumber >= 0) {
            CodeBlock range = ScalarRoutine.arguments(Parameters.of(RANGE));
            choice.add(offer("Native.LOADED", CodeBlock.of("Native.run($L, $L, arrays)", nativeNumber, range)));
        }
        String suffix =
                job == Job.VALUES ? "" : "Of" + Sources.capitalized(job.name().toLowerCase(Locale.ROOT));
        if (hasVectorApi) {
            VectorLoop.of(plan, "Vectors" + suffix, parameters(plan)).ifPresent(loop -> {
                kernel.addType(loop);
                choice.add(offer(
                        CodeBlock.of("$T.FOUR_LANES", Cpu.class), CodeBlock.of("$N.run($L)", loop, arguments(plan))));
            });
        }
        StagedLoop.of(plan, "Stages" + suffix, parameters(plan)).ifPresent(loop -> {
            kernel.addType(loop);
            choice.add(offer(
                    CodeBlock.of("$T.FMA && to - from >= $L", Cpu.class, Plan.FEWEST_FOR_STAGES),
                    CodeBlock.of("$N.run($L)", loop, arguments(plan))));
        });
        return choice.build();
    }

    private static CodeBlock offer(Object condition, CodeBlock call) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .addStatement("return $L", call)
                .endControlFlow()
                .build();
    }

    static MethodSpec.Builder override(String name, List<ParameterSpec> parameters) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameters(parameters);
    }
}
