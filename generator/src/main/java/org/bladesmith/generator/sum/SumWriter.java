package org.bladesmith.generator.sum;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.support.Cpu;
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
        Plan values = sum.values();
        String kernelName = names.newName(KernelWriter.className(
                        Sources.capitalized(sum.name()), sum.trace().types()) + "V" + values.corners());
        TypeSpec.Builder kernel = TypeSpec.classBuilder(kernelName)
                .addJavadoc(
                        "{@code $L} of $L vertices, in $L.\n",
                        sum.name(),
                        values.corners(),
                        sum.trace().types().signature())
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(SumKernel.class)
                .addField(FieldSpec.builder(SumKernel.class, "KERNEL", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", kernelName)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super($L, $L, $L, $L)",
                                values.dimension(),
                                values.corners(),
                                values.shared.size(),
                                sum.result().size())
                        .build());
        for (Plan plan :
                Stream.concat(Stream.of(values), sum.derivatives().stream()).toList()) {
            boolean callsC = isNative && inLanes;
            int number =
                    callsC || exportedAs.isPresent() ? c.add(plan, sum.result().size(), exportedAs) : -1;
            addLoops(kernel, plan, inLanes, callsC ? number : -1);
        }
        type.addType(kernel.build());
        CodeBlock instance = CodeBlock.of("$T.KERNEL", name.nestedClass(kernelName));
        if (sum.trace().types().packageName().matches("org\\.bladesmith\\.pga\\d")) {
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
                        .addParameters(Parameters.of("int loop, " + RANGE + ", double[] gradient"))
                        .returns(int.class)
                        .build())
                .build();
    }

    /** Adds the plain loop, and the method that offers a range to the others first. */
    private void addLoops(TypeSpec.Builder kernel, Plan plan, boolean inLanes, int nativeNumber) {
        boolean isGradient = !plan.outputs.isEmpty();
        String verb = isGradient ? "differentiate" : "add";
        List<ParameterSpec> parameters = Parameters.of(RANGE + (isGradient ? ", double[] gradient" : ""));
        ScalarLoop plain = inLanes ? new ScalarLoop(plan) : new ScalarLoop(plan).withoutFusing();
        kernel.addMethods(plain.methods(override(verb + "Each", parameters)
                .addJavadoc("A cell costs $L.\n", plain.cost())
                .build()));
        CodeBlock arguments = ScalarRoutine.arguments(parameters);
        CodeBlock.Builder choice = CodeBlock.builder();
        if (nativeNumber >= 0) {
            choice.add(offer(
                    "Native.LOADED",
                    CodeBlock.of("Native.run($L, $L$L)", nativeNumber, arguments, isGradient ? "" : ", null")));
        }
        if (inLanes && hasVectorApi) {
            VectorLoop.of(plan, "Vectors", parameters).ifPresent(loop -> {
                kernel.addType(loop);
                choice.add(
                        offer(CodeBlock.of("$T.FOUR_LANES", Cpu.class), CodeBlock.of("$N.run($L)", loop, arguments)));
            });
        }
        if (inLanes) {
            StagedLoop.of(plan, "Stages", parameters).ifPresent(loop -> {
                kernel.addType(loop);
                choice.add(offer(
                        CodeBlock.of("$T.FMA && to - from >= $L", Cpu.class, Plan.FEWEST_FOR_STAGES),
                        CodeBlock.of("$N.run($L)", loop, arguments)));
            });
        }
        if (!choice.isEmpty()) {
            kernel.addMethod(override(verb + "Many", parameters)
                    .returns(int.class)
                    .addCode(choice.addStatement("return from").build())
                    .build());
        }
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
