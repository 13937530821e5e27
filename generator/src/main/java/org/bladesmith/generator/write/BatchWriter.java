package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.graph.Hoisting;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Precision;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes the batch forms of an operation, one for each {@link Packing}. What depends only on the shared parameters
 * is computed once, into the scratch array, and as doubles even where the items are floats.
 */
final class BatchWriter {
    private final Access access;
    private final Operation operation;
    private final Parameter out;
    private final List<Parameter> shared;
    private final List<Parameter> items;
    private final List<List<Node>> itemNodes;
    private final Hoisting hoisting;
    private final ScalarRoutine setup;
    private final Precision precision;

    /** The trace's thresholds must suit the precision of the arrays. */
    BatchWriter(Access access, Trace trace, Parameter out, int sharedCount, Precision precision) {
        this.precision = precision;
        int count = trace.inputs().size();
        this.access = access;
        this.operation = trace.operation();
        this.out = out;
        this.shared = operation.parameters().subList(0, sharedCount);
        this.items = operation.parameters().subList(sharedCount, count);
        this.itemNodes = trace.inputs().subList(sharedCount, count);
        Set<Node> varying = itemNodes.stream().flatMap(List::stream).collect(Collectors.toSet());
        this.hoisting = Hoisting.of(trace.graph(), trace.outputs(out), varying, precision);
        this.setup = new ScalarRoutine(hoisting.invariants(), access.inputs(shared, trace.inputs()));
    }

    /** Returns the results of one item, which may be rearranged around what the items share. */
    List<Node> outputs() {
        return hoisting.outputs();
    }

    /** Reads a value that was computed before the loop. */
    static CodeBlock invariant(int i, Precision precision) {
        return CodeBlock.of("$L$N[$L]", precision == Precision.SINGLE ? "(float) " : "", ScalarRoutine.SCRATCH, i);
    }

    /** Adds the forms. Those on floats share the setup of those on doubles, if the class has it and it is the same. */
    void addTo(TypeSpec.Builder type, boolean vectors) {
        List<MethodSpec> setupMethods = setupMethods("Setup");
        boolean isShared =
                precision == Precision.SINGLE && type.build().methodSpecs().containsAll(setupMethods);
        if (precision == Precision.SINGLE && !isShared) {
            setupMethods = setupMethods("FloatSetup");
        }
        for (Packing arrangement : Packing.values()) {
            addForm(type, arrangement, setupMethods.stream().findFirst(), vectors);
        }
        type.addMethods(isShared ? List.of() : setupMethods);
    }

    private void addForm(TypeSpec.Builder type, Packing arrangement, Optional<MethodSpec> prepare, boolean vectors) {
        String name = operation.name() + arrangement.suffix;
        List<ParameterSpec> parameters = loopParameters(arrangement);
        ScalarRoutine loop = new ScalarRoutine(hoisting.outputs(), loopInputs(arrangement))
                .inLoop("item", hoisting.invariants().size())
                .in(precision);
        List<MethodSpec> loopMethods = loopMethods(loop, arrangement, parameters);
        Optional<TypeSpec> vectorClass = vectors
                ? new VectorBatchWriter(items, itemNodes, out, hoisting, arrangement, precision)
                        .write(
                                Sources.capitalized(name)
                                        + (precision == Precision.SINGLE ? "FloatVectors" : "Vectors"),
                                parameters)
                : Optional.empty();
        CodeBlock.Builder body =
                ScalarRoutine.takeScratch(Math.max(setup.scratchLength(), loop.scratchLength())).toBuilder();
        prepare.ifPresent(method -> body.add("$L;\n", ScalarRoutine.call(method)));
        vectorClass.ifPresent(vector -> body.beginControlFlow("if ($T.VECTORS)", Cpu.class)
                .add("from = $N.run($L);\n", vector, ScalarRoutine.arguments(parameters))
                .endControlFlow());
        body.add("$L;\nreturn out;\n", ScalarRoutine.call(loopMethods.get(0)));
        MethodSpec whole = head(arrangement, loop).addCode(countItems()).build();
        if (arrangement == Packing.PLANAR) {
            type.addMethod(whole.toBuilder()
                    .addCode("int from = 0;\nint to = count;\n$L", body.build())
                    .build());
        } else {
            type.addMethod(whole.toBuilder()
                    .addStatement("return $N($L, 0, count)", name, ScalarRoutine.arguments(whole.parameters()))
                    .build());
            type.addMethod(ranged(head(arrangement, loop)).addCode(body.build()).build());
        }
        type.addMethods(loopMethods);
        vectorClass.ifPresent(type::addType);
    }

    /** Declares {@code count}, and checks that every array has that many items. */
    private CodeBlock countItems() {
        Parameter first = items.get(0);
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("int count = $1T.count($2S, $2N, $3L)", Batches.class, first.name(), first.size());
        for (Parameter array : arrays().subList(1, arrays().size())) {
            code.addStatement("$1T.requireCount($2S, $2N, $3L, count)", Batches.class, array.name(), array.size());
        }
        return code.build();
    }

    private MethodSpec.Builder ranged(MethodSpec.Builder method) {
        method.addJavadoc("This form does the items {@code from} (inclusive) to {@code to} (exclusive).\n")
                .addParameter(int.class, "from")
                .addParameter(int.class, "to");
        for (Parameter array : arrays()) {
            method.addStatement("$T.requireRange($N, $L, from, to)", Batches.class, array.name(), array.size());
            if (array.size() != out.size()) {
                method.addStatement("$1T.requireSeparate($2S, $2N, out)", Batches.class, array.name());
            }
        }
        return method;
    }

    private MethodSpec.Builder head(Packing arrangement, ScalarRoutine loop) {
        return Access.method(operation, arrangement.suffix, Modifier.PUBLIC)
                .addJavadoc("$L Each array holds $L.\n\n", operation.doc(), arrangement.doc)
                .addJavadoc(
                        "<p>Numbers in an item: $L.\n",
                        arrays().stream()
                                .map(array -> array.size() + " in {@code " + array.name() + "}")
                                .collect(Collectors.joining(", ")))
                .addJavadoc("{@code out} may be an input whose items have its size. Each item costs $L.\n", loop.cost())
                .addParameters(access.declare(shared))
                .addParameters(arrayParameters())
                .returns(arrayType());
    }

    private List<MethodSpec> setupMethods(String suffix) {
        if (hoisting.invariants().isEmpty()) {
            return List.of();
        }
        MethodSpec head = Access.method(operation, suffix, Modifier.PRIVATE)
                .addParameters(access.declare(shared))
                .addParameter(double[].class, ScalarRoutine.SCRATCH)
                .build();
        boolean inLocals = setup.fitsOneMethod();
        return setup.methods(
                head,
                computation -> computation.statements().toBuilder()
                        .add(Access.store(ScalarRoutine.SCRATCH, "", inLocals ? computation.values() : List.of()))
                        .build());
    }

    private List<MethodSpec> loopMethods(ScalarRoutine loop, Packing arrangement, List<ParameterSpec> parameters) {
        MethodSpec head = MethodSpec.methodBuilder(operation.name() + arrangement.suffix + "Loop")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(parameters)
                .build();
        // A loop that is cut into parts passes its values, the results too, through the array of doubles.
        String cast = precision == Precision.SINGLE && !loop.fitsOneMethod() ? "(float) " : "";
        return loop.methods(head, computation -> {
            CodeBlock.Builder code = computation.before().toBuilder()
                    .beginControlFlow("for (int item = from; item < to; item++)")
                    .add(computation.statements());
            for (int i = 0; i < out.size(); i++) {
                code.add(
                        "out[$L] = $L$L;\n",
                        arrangement.index(out, i),
                        cast,
                        computation.values().get(i));
            }
            return code.endControlFlow().build();
        });
    }

    private List<Input> loopInputs(Packing arrangement) {
        List<Input> inputs = new ArrayList<>();
        for (Node invariant : hoisting.invariants()) {
            CodeBlock read = invariant(inputs.size(), precision);
            inputs.add(new Input(invariant, "u" + inputs.size(), read, Load.BEFORE_LOOP));
        }
        for (int p = 0; p < items.size(); p++) {
            Parameter array = items.get(p);
            for (int i = 0; i < array.size(); i++) {
                CodeBlock read = CodeBlock.of("$N[$L]", array.name(), arrangement.index(array, i));
                inputs.add(new Input(itemNodes.get(p).get(i), Access.variable(array, i), read, Load.FIRST));
            }
        }
        return inputs;
    }

    private List<ParameterSpec> loopParameters(Packing arrangement) {
        List<ParameterSpec> parameters = new ArrayList<>();
        parameters.add(
                ParameterSpec.builder(double[].class, ScalarRoutine.SCRATCH).build());
        parameters.addAll(arrayParameters());
        for (String name : arrangement == Packing.PLANAR ? List.of("from", "to", "count") : List.of("from", "to")) {
            parameters.add(ParameterSpec.builder(int.class, name).build());
        }
        return parameters;
    }

    private List<ParameterSpec> arrayParameters() {
        return arrays().stream()
                .map(array -> ParameterSpec.builder(arrayType(), array.name()).build())
                .toList();
    }

    private Class<?> arrayType() {
        return precision == Precision.SINGLE ? float[].class : double[].class;
    }

    private List<Parameter> arrays() {
        List<Parameter> arrays = new ArrayList<>(items);
        arrays.add(out);
        return arrays;
    }
}
