package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Parameters;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Destinations;
import org.bladesmith.generator.write.KernelWriter;
import org.bladesmith.generator.write.Sources;

/** Writes the typed methods by which a sum is called. They stand beside the kernels of the same algebra. */
public final class SumMethodWriter {
    private static final List<String> TAKEN = List.of("coordinates", "indices", "vertices", "shared", "totals");

    private final TracedSum sum;
    private final Result result;
    private final Access access;
    private final Destinations destinations;
    private final List<Parameter> shared = new ArrayList<>();

    private SumMethodWriter(TracedSum sum, KernelWriter owner) {
        this.sum = sum;
        this.result = sum.result();
        this.access = owner.access();
        this.destinations = owner.destinations(result, sum.name());
        NameAllocator names = new NameAllocator();
        TAKEN.forEach(names::newName);
        sum.shared().forEach(parameter -> shared.add(parameter.named(names.newName(parameter.name()))));
    }

    /** Adds the methods of a sum whose cells have one length, given the expression for its kernel. */
    public static void addTyped(KernelWriter owner, TracedSum sum, CodeBlock kernel) {
        SumMethodWriter writer = new SumMethodWriter(sum, owner);
        List<MethodSpec> methods = new ArrayList<>(writer.forms("", "Sums {@code $L} over all cells."));
        if (sum.hasDerivatives() && sum.result().isScalar()) {
            methods.addAll(writer.forms(
                    "gradient",
                    "As {@code $L}, and overwrites {@code gradient} with the derivative by each coordinate."));
        } else if (sum.hasDerivatives()) {
            methods.addAll(writer.forms(
                    "jacobian",
                    "As {@code $L}, and overwrites {@code jacobian} with the gradient of each stored number in turn."));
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

    /** Returns the form for two arrays, and the one for views. {@code output} names the derivatives, or is empty. */
    private List<MethodSpec> forms(String output, String doc) {
        MethodSpec views = head(output, doc)
                .addParameter(Vertices.class, "vertices")
                .addParameter(Indices.class, "indices")
                .addParameters(outputs(output))
                .addCode(body(output))
                .build();
        List<CodeBlock> arguments = new ArrayList<>();
        shared.forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter.name())));
        arguments.add(CodeBlock.of("$T.of($L, coordinates)", Vertices.class, sum.dimension()));
        arguments.add(CodeBlock.of("$T.of($L, indices)", Indices.class, sum.corners()));
        outputs(output).forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter)));
        MethodSpec arrays = head(output, doc)
                .addJavadoc("\n@param coordinates $L numbers for each vertex\n", sum.dimension())
                .addJavadoc("@param indices $L vertex numbers, from 0, for each cell\n", sum.corners())
                .addParameters(Parameters.of("double[] coordinates, int[] indices"))
                .addParameters(outputs(output))
                .addStatement("return $N($L)", views, CodeBlock.join(arguments, ",$W"))
                .build();
        return List.of(arrays, views);
    }

    private MethodSpec.Builder head(String output, String doc) {
        String suffix = output.isEmpty() ? "" : Sources.capitalized(output);
        return MethodSpec.methodBuilder(sum.name() + suffix)
                .addJavadoc(doc + "\n", sum.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameters(access.declare(shared))
                .returns(destinations.type(result));
    }

    private static List<ParameterSpec> outputs(String output) {
        return output.isEmpty() ? List.of() : Parameters.of("double[] " + output);
    }

    private CodeBlock body(String output) {
        List<CodeBlock> numbers = access.inputs(shared, sum.trace().inputs()).stream()
                .map(Input::read)
                .toList();
        String call = switch (output) {
            case "gradient" -> "gradient(shared, new double[] {1}, vertices, indices, gradient)";
            case "jacobian" -> "jacobian(shared, vertices, indices, jacobian)";
            default -> "sum(shared, vertices, indices)";
        };
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("double[] shared = {$L}", CodeBlock.join(numbers, ",$W"))
                .addStatement("double[] totals = $NKernel().$L", sum.name(), call);
        if (result instanceof Result.Several list && list.type().kind() == Parameter.Kind.DOUBLE) {
            return code.addStatement("return totals").build();
        }
        if (!result.isScalar()) {
            code.addStatement("$T out = $L", destinations.type(result), destinations.create(result));
        }
        List<CodeBlock> totals = IntStream.range(0, result.size())
                .mapToObj(i -> CodeBlock.of("totals[$L]", i))
                .toList();
        return code.add(destinations.give(result, totals)).build();
    }
}
