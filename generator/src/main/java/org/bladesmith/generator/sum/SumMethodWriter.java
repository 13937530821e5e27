package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Parameters;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Destinations;
import org.bladesmith.generator.write.KernelWriter;

/** Writes the typed methods by which a sum is called. They stand beside the kernels of the same algebra. */
public final class SumMethodWriter {
    private static final List<String> TAKEN =
            List.of("coordinates", "indices", "vertices", "shared", "totals", "out", "gradient", "jacobian");

    private final TracedSum sum;
    private final Fields fields;
    private final Access access;
    private final Destinations destinations;
    private final NameAllocator names = new NameAllocator();

    /** The parameters that stand for each argument before the cell. One that is not shared is an array. */
    private final Map<Argument, List<Parameter>> declared = new LinkedHashMap<>();

    private SumMethodWriter(TracedSum sum, KernelWriter owner) {
        this.sum = sum;
        this.fields = sum.fields;
        this.access = owner.access();
        Result totals = fields.result.per() == Per.TOTAL ? sum.result : Result.of(Parameter.ofArray("out", 1));
        this.destinations = owner.destinations(totals, sum.name());
        TAKEN.forEach(names::newName);
        for (Argument each : sum.arguments.subList(0, sum.arguments.size() - 1)) {
            List<Parameter> parameters = each.per() == Per.TOTAL
                    ? each.of(sum.trace.operation().parameters())
                    : List.of(Parameter.ofArray(
                            Character.toLowerCase(each.name().charAt(0))
                                    + each.name().substring(1),
                            0));
            declared.put(
                    each,
                    parameters.stream()
                            .map(parameter -> parameter.named(names.newName(parameter.name())))
                            .toList());
        }
    }

    /** Adds the methods of a sum whose cells have one length, given the expression for its kernel. */
    public static void addTyped(KernelWriter owner, TracedSum sum, CodeBlock kernel) {
        SumMethodWriter writer = new SumMethodWriter(sum, owner);
        List<MethodSpec> methods = new ArrayList<>(writer.values());
        if (!sum.fields.variables.isEmpty()) {
            methods.addAll(writer.derivatives());
        }
        if (sum.fields.curvature != Fields.Curvature.UNKNOWN) {
            methods.add(writer.energy());
        }
        methods.add(accessor(sum.name()).addStatement("return $L", kernel).build());
        owner.addOnce(methods);
    }

    /** Adds the method that returns the kernel for each length of cell. */
    public static void addRange(KernelWriter owner, String name, Map<Integer, CodeBlock> kernels) {
        MethodSpec.Builder method =
                accessor(name).addParameter(int.class, "corners").beginControlFlow("switch (corners)");
        kernels.forEach((corners, kernel) -> method.addStatement("case $L: return $L", corners, kernel));
        method.addStatement(
                "default: throw new $T($S + corners)",
                IllegalArgumentException.class,
                name + " was compiled for cells of " + kernels.keySet() + " corners, not ");
        owner.addOnce(List.of(method.endControlFlow().build()));
    }

    private static MethodSpec.Builder accessor(String name) {
        return MethodSpec.methodBuilder(name + "Kernel")
                .addJavadoc(
                        "Returns the sum of {@code $L} as an object, for several threads or a range of cells.\n", name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(SumKernel.class);
    }

    private List<MethodSpec> values() {
        Field result = fields.result;
        return result.per() == Per.TOTAL
                ? forms("", "Sums {@code $L} over all cells.", "sum(shared", Map.of())
                : forms(
                        "",
                        "Overwrites {@code out} with the results of {@code $L}, and returns it.",
                        "results(shared",
                        Map.of("out", result));
    }

    private List<MethodSpec> derivatives() {
        String word = sum.result.isScalar() ? "Gradient" : "Jacobian";
        Map<String, Field> outputs = new LinkedHashMap<>();
        for (Field variable : fields.variables) {
            String name = fields.variables.size() == 1
                    ? word.toLowerCase(Locale.ROOT)
                    : names.newName(variable.name() + word);
            outputs.put(name, variable.derivatives(name));
        }
        String doc = "As {@code $L}, and overwrites the last arrays with the derivatives by "
                + fields.variables.stream()
                        .map(each -> each.name().replace("$", "$$"))
                        .collect(Collectors.joining(", by "));
        return sum.result.isScalar()
                ? forms(word, doc + ".", "gradient(shared, new double[] {1}", outputs)
                : forms(word, doc + ": those of each stored number in turn.", "jacobian(shared", outputs);
    }

    private MethodSpec energy() {
        List<Argument> fixed =
                declared.keySet().stream().filter(each -> !each.isVariable()).toList();
        List<String> arrays = new ArrayList<>(arrays(fixed));
        MethodSpec.Builder method =
                head("Energy", "Returns the sum of {@code $L} with its first and second derivatives.", fixed);
        if (fields.coordinates.slopes() == 0) {
            arrays.add("coordinates");
            method.addParameter(double[].class, "coordinates");
        }
        arrays.add(0, "indices");
        return method.addParameter(int[].class, "indices")
                .returns(Energy.class)
                .addCode(shared(fixed))
                .addStatement("return $NKernel().energy(shared, $L)", sum.name(), String.join(", ", arrays))
                .build();
    }

    /** Returns the form for two arrays, and the one for views. {@code call} is how that of the kernel's method begins. */
    private List<MethodSpec> forms(String suffix, String doc, String call, Map<String, Field> outputs) {
        List<Argument> all = List.copyOf(declared.keySet());
        List<ParameterSpec> last = outputs.keySet().stream()
                .map(name -> ParameterSpec.builder(double[].class, name).build())
                .toList();
        CodeBlock invocation = CodeBlock.of(
                "$NKernel()$L.$L, vertices, indices$L)",
                sum.name(),
                fields.data.isEmpty() ? "" : ".with(" + String.join(", ", arrays(all)) + ")",
                call,
                outputs.keySet().stream().map(name -> ", " + name).collect(Collectors.joining()));
        TypeName returned =
                fields.result.per() == Per.TOTAL ? destinations.type(sum.result) : TypeName.get(double[].class);
        MethodSpec views = head(suffix, doc, all)
                .addParameter(Vertices.class, "vertices")
                .addParameter(Indices.class, "indices")
                .addParameters(last)
                .returns(returned)
                .addCode(shared(all))
                .addCode(give(invocation))
                .build();
        List<CodeBlock> arguments = new ArrayList<>();
        declared.values().forEach(list -> list.forEach(each -> arguments.add(CodeBlock.of("$N", each.name()))));
        arguments.add(CodeBlock.of("$T.of($L, coordinates)", Vertices.class, fields.coordinates.size()));
        arguments.add(CodeBlock.of("$T.of($L, indices)", Indices.class, fields.corners));
        last.forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter)));
        MethodSpec.Builder arrays = head(suffix, doc, all).addJavadoc("\n");
        for (int i = 0; i < fields.data.size(); i++) {
            arrays.addJavadoc(layout(arrays(all).get(i), fields.data.get(i)));
        }
        arrays.addJavadoc(layout("coordinates", fields.coordinates))
                .addJavadoc("@param indices $L vertex numbers, from 0, for each cell\n", fields.corners);
        outputs.forEach((name, field) -> arrays.addJavadoc(layout(name, field)));
        return List.of(
                arrays.addParameters(Parameters.of("double[] coordinates, int[] indices"))
                        .addParameters(last)
                        .returns(returned)
                        .addStatement("return $N($L)", views, CodeBlock.join(arguments, ",$W"))
                        .build(),
                views);
    }

    private static CodeBlock layout(String name, Field field) {
        return CodeBlock.of("@param $N $L\n", name, field.layout());
    }

    private MethodSpec.Builder head(String suffix, String doc, List<Argument> arguments) {
        return MethodSpec.methodBuilder(sum.name() + suffix)
                .addJavadoc(doc + "\n", sum.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameters(access.declare(parameters(arguments.stream())));
    }

    private List<Parameter> parameters(Stream<Argument> arguments) {
        return arguments.map(declared::get).flatMap(List::stream).toList();
    }

    private List<String> arrays(List<Argument> arguments) {
        return parameters(arguments.stream().filter(each -> each.per() != Per.TOTAL)).stream()
                .map(Parameter::name)
                .toList();
    }

    /** Checks the lengths of long lists, and declares the array of shared numbers. */
    private CodeBlock shared(List<Argument> arguments) {
        CodeBlock numbers = arguments.stream()
                .filter(each -> each.per() == Per.TOTAL)
                .flatMap(each -> access.inputs(parameters(Stream.of(each)), each.of(sum.trace.inputs())).stream())
                .map(Input::read)
                .collect(CodeBlock.joining(",$W"));
        return parameters(arguments.stream().filter(each -> each.per() == Per.TOTAL)).stream()
                .map(each -> Destinations.checkLength(each.name(), Result.of(each)))
                .collect(CodeBlock.joining(""))
                .toBuilder()
                .addStatement("double[] shared = {$L}", numbers)
                .build();
    }

    private CodeBlock give(CodeBlock invocation) {
        Result result = sum.result;
        CodeBlock.Builder code = CodeBlock.builder();
        if (fields.result.per() != Per.TOTAL
                || (result instanceof Result.Several list && list.type().kind() == Parameter.Kind.DOUBLE)) {
            return code.addStatement("return $L", invocation).build();
        }
        code.addStatement("double[] totals = $L", invocation);
        if (!result.isScalar()) {
            code.addStatement("$T out = $L", destinations.type(result), destinations.create(result));
        }
        List<CodeBlock> totals = IntStream.range(0, result.size())
                .mapToObj(i -> CodeBlock.of("totals[$L]", i))
                .toList();
        return code.add(destinations.give(result, totals)).build();
    }
}
