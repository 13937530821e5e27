package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.support.Matrices;
import org.bladesmith.algebra.support.NoValue;
import org.bladesmith.generator.jvm.ScalarRoutine;
import org.bladesmith.generator.model.Jacobian;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Trace;

/** Writes the typed forms of an operation: one that returns a new object, and one that takes the destination. */
final class MethodWriter {
    /** The operations that throw where they have no value. */
    private static final Set<String> PARTIAL = Set.of("sqrt", "log");

    /** The operations in which each coefficient depends only on those of its own blade. */
    private static final Pattern BLADE_BY_BLADE =
            Pattern.compile("add|sub|scale|div|negate|reverse|involute|conjugate|grade\\d*");

    private final Access access;
    private final Destinations destinations;

    MethodWriter(Access access) {
        this(access, new Destinations(access));
    }

    MethodWriter(Access access, Destinations destinations) {
        this.access = access;
        this.destinations = destinations;
    }

    /** Writes a member of a generated type. */
    List<MethodSpec> member(Trace trace, Parameter out, boolean fuse) {
        Operation operation = trace.operation();
        Result result = Result.of(out);
        ScalarRoutine routine = routine(trace, result.outputs(trace));
        if (!fuse) {
            routine.withoutFusing();
        }
        if (PARTIAL.contains(operation.name())
                && !operation.parameters().get(0).shape().unit()) {
            return methods(
                    operation,
                    result,
                    routine,
                    values -> CodeBlock.builder()
                            .beginControlFlow("if ($T.isNaN($L))", Double.class, CodeBlock.join(values, "$W+ "))
                            .addStatement("$T.$N(this)", NoValue.class, operation.name())
                            .endControlFlow()
                            .add(destinations.give(result, values))
                            .build());
        }
        boolean outMayBeInput =
                operation.parameters().stream().map(access::type).anyMatch(access.type(out)::equals);
        if (!outMayBeInput
                || result.isScalar()
                || BLADE_BY_BLADE.matcher(operation.name()).matches()) {
            routine.withResultsUnnamed();
        }
        return methods(operation, result, routine, values -> destinations.give(result, values));
    }

    List<MethodSpec> methods(Trace trace, Result result, boolean fuse) {
        ScalarRoutine routine = routine(trace, result.outputs(trace));
        if (!fuse) {
            routine.withoutFusing();
        }
        return methods(trace.operation(), result, routine, values -> destinations.give(result, values));
    }

    /** Writes the forms that also fill an array with derivatives. That array is their last parameter before {@code out}. */
    List<MethodSpec> withDerivatives(Jacobian jacobian, Result result) {
        Trace trace = jacobian.trace();
        List<Node> slopes = jacobian.slopes();
        Operation plain = trace.operation();
        String array = result.isScalar() ? "gradient" : "jacobian";
        List<Parameter> parameters = new ArrayList<>(plain.parameters());
        parameters.add(Parameter.ofArray(array, slopes.size()));
        String doc = plain.doc() + " Overwrites {@code " + array + "} with the derivatives: " + jacobian.layout();
        List<Node> outputs = new ArrayList<>(jacobian.outputs());
        int first = outputs.size();
        outputs.addAll(slopes);
        ScalarRoutine routine = routine(trace, outputs);
        boolean inLocals = routine.fitsOneMethod();
        Operation operation =
                new Operation(plain.name() + Sources.capitalized(array), doc, parameters, null, plain.formula());
        return methods(operation, result, routine, values -> {
            CodeBlock fill = inLocals
                    ? Access.store(array, "", values.subList(first, values.size()))
                    : CodeBlock.of(
                            "$T.arraycopy($N, $L, $N, 0, $L);\n",
                            System.class,
                            ScalarRoutine.SCRATCH,
                            first,
                            array,
                            slopes.size());
            return CodeBlock.of("$L$L", fill, destinations.give(result, values.subList(0, first)));
        });
    }

    private ScalarRoutine routine(Trace trace, List<Node> outputs) {
        return new ScalarRoutine(outputs, access.inputs(trace.operation().parameters(), trace.inputs()));
    }

    /** Puts methods around a routine, whose values {@code finish} stores and returns. */
    private List<MethodSpec> methods(
            Operation operation, Result result, ScalarRoutine routine, Function<List<CodeBlock>, CodeBlock> finish) {
        List<MethodSpec> methods = new ArrayList<>();
        MethodSpec.Builder head = head(operation, result);
        if (!result.isScalar()) {
            methods.add(allocating(operation, result));
            head.addParameter(destinations.type(result), Operation.OUT);
        }
        head.addJavadoc(
                        "$L$L Costs $L.\n",
                        operation.doc(),
                        result.isScalar() ? "" : " The result goes to {@code out}, which may be an input.",
                        routine.cost())
                .addCode(arrayChecks(operation.parameters()))
                .addCode(destinations.check(result));
        methods.addAll(routine.methods(
                head.build(),
                computation -> CodeBlock.join(
                        List.of(computation.before(), computation.statements(), finish.apply(computation.values())),
                        "")));
        return methods;
    }

    /** Writes an operation of {@code Element} that has no straight-line formula for its types. */
    MethodSpec throughMultivector(Operation operation, Shape result) {
        CodeBlock arguments = access.declare(operation.parameters()).stream()
                .map(parameter -> CodeBlock.of("$N.toMultivector()", parameter))
                .collect(CodeBlock.joining(", "));
        return head(operation, Result.of(Parameter.of(Operation.OUT, result)))
                .addJavadoc("$L It iterates on {@code Multivector}, and so allocates.\n", operation.doc())
                .addStatement(
                        "return new $1T().set($1T.layout().take(toMultivector().$2N($3L)), 0)",
                        access.name(result),
                        operation.name(),
                        arguments)
                .build();
    }

    private MethodSpec allocating(Operation operation, Result result) {
        List<CodeBlock> arguments = new ArrayList<>();
        access.declare(operation.parameters()).forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter)));
        arguments.add(destinations.create(result));
        return head(operation, result)
                .addJavadoc("$L\n", operation.doc())
                .addCode(
                        operation.isStatic() && result instanceof Result.Several
                                ? arrayChecks(operation.parameters())
                                : CodeBlock.of(""))
                .addStatement("return $N($L)", operation.name(), CodeBlock.join(arguments, ", "))
                .build();
    }

    private MethodSpec.Builder head(Operation operation, Result result) {
        return Access.method(operation, "", Modifier.PUBLIC)
                .addParameters(access.declare(operation.parameters()))
                .returns(destinations.type(result));
    }

    static CodeBlock arrayChecks(List<Parameter> parameters) {
        CodeBlock.Builder checks = CodeBlock.builder();
        for (Parameter array : parameters) {
            checks.add(Destinations.checkLength(array.name(), Result.of(array)));
            if (array.check() != null) {
                checks.add("$T.$N($N);\n", Matrices.class, array.check(), array.name());
            }
        }
        return checks.build();
    }
}
