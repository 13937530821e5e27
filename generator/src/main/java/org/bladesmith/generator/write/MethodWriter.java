package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Matrices;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Trace;

/** Writes the typed forms of an operation: one that returns a new object, and one that takes the destination. */
final class MethodWriter {
    private final Access access;

    MethodWriter(Access access) {
        this.access = access;
    }

    List<MethodSpec> methods(Trace trace, Parameter out, boolean fuse) {
        Operation operation = trace.operation();
        ScalarRoutine routine =
                new ScalarRoutine(trace.outputs(out), access.inputs(operation.parameters(), trace.inputs()));
        if (!fuse) {
            routine.withoutFusing();
        }
        List<Parameter> parameters = new ArrayList<>(operation.parameters());
        boolean hasDestination = out.kind() != Parameter.Kind.DOUBLE;
        if (hasDestination) {
            parameters.add(out);
        }
        MethodSpec head = head(operation, parameters, out)
                .addJavadoc(
                        "$L$L Costs $L.\n",
                        operation.doc(),
                        hasDestination ? " The result goes to {@code out}, which may be an input." : "",
                        routine.cost())
                .addCode(arrayChecks(parameters))
                .build();
        List<MethodSpec> methods = new ArrayList<>();
        if (hasDestination) {
            methods.add(allocating(operation, out));
        }
        methods.addAll(routine.methods(
                head,
                computation -> CodeBlock.join(
                        List.of(computation.before(), computation.statements(), access.give(out, computation.values())),
                        "")));
        return methods;
    }

    /** Writes an operation of {@code Element} that has no straight-line formula for its types. */
    MethodSpec throughMultivector(Operation operation, Shape result) {
        CodeBlock arguments = access.declare(operation.parameters()).stream()
                .map(parameter -> CodeBlock.of("$N.toMultivector()", parameter))
                .collect(CodeBlock.joining(", "));
        return head(operation, operation.parameters(), Parameter.of(Operation.OUT, result))
                .addJavadoc("$L It iterates on {@code Multivector}, and so allocates.\n", operation.doc())
                .addStatement(
                        "return new $1T().set($1T.layout().take(toMultivector().$2N($3L)), 0)",
                        access.name(result),
                        operation.name(),
                        arguments)
                .build();
    }

    private MethodSpec allocating(Operation operation, Parameter out) {
        List<CodeBlock> arguments = new ArrayList<>();
        access.declare(operation.parameters()).forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter)));
        arguments.add(
                out.kind() == Parameter.Kind.ARRAY
                        ? CodeBlock.of("new double[$L]", out.size())
                        : CodeBlock.of("new $T()", access.type(out)));
        return head(operation, operation.parameters(), out)
                .addJavadoc("$L\n", operation.doc())
                .addStatement("return $N($L)", operation.name(), CodeBlock.join(arguments, ", "))
                .build();
    }

    private MethodSpec.Builder head(Operation operation, List<Parameter> parameters, Parameter out) {
        return Access.method(operation, "", Modifier.PUBLIC)
                .addParameters(access.declare(parameters))
                .returns(access.type(out));
    }

    private static CodeBlock arrayChecks(List<Parameter> parameters) {
        CodeBlock.Builder checks = CodeBlock.builder();
        for (Parameter array : parameters) {
            if (array.kind() == Parameter.Kind.ARRAY) {
                checks.add("$1T.requireCount($2S, $2N, $3L, 1);\n", Batches.class, array.name(), array.size());
            }
            if (array.check() != null) {
                checks.add("$T.$N($N);\n", Matrices.class, array.check(), array.name());
            }
        }
        return checks.build();
    }
}
