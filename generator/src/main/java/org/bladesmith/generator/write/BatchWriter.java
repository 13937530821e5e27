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
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes the batch form of an operation, over arrays that hold their items one after another. What depends only on the
 * shared parameters is computed once, into the scratch array.
 */
final class BatchWriter {
    static final String ITEM = "item";

    private final Access access;
    private final Operation operation;
    private final Parameter out;
    private final List<Parameter> shared;
    private final List<Parameter> items;
    private final List<List<Node>> itemNodes;
    private final Hoisting hoisting;
    private final ScalarRoutine setup;
    private final ScalarRoutine loop;

    BatchWriter(Access access, Trace trace, Parameter out, int sharedCount) {
        int count = trace.inputs().size();
        this.access = access;
        this.operation = trace.operation();
        this.out = out;
        this.shared = operation.parameters().subList(0, sharedCount);
        this.items = operation.parameters().subList(sharedCount, count);
        this.itemNodes = trace.inputs().subList(sharedCount, count);
        Set<Node> varying = itemNodes.stream().flatMap(List::stream).collect(Collectors.toSet());
        this.hoisting = Hoisting.of(trace.graph(), trace.outputs(out), varying);
        this.setup = new ScalarRoutine(hoisting.invariants(), access.inputs(shared, trace.inputs()));
        this.loop = new ScalarRoutine(hoisting.outputs(), loopInputs())
                .inLoop(ITEM, hoisting.invariants().size());
    }

    void addTo(TypeSpec.Builder type, boolean vectors) {
        List<MethodSpec> setupMethods = setupMethods();
        List<MethodSpec> loopMethods = loopMethods();
        Optional<TypeSpec> vectorClass = vectors
                ? new VectorBatchWriter(items, itemNodes, out, hoisting)
                        .write(Sources.capitalized(operation.name()) + "Vectors", loopParameters())
                : Optional.empty();
        CodeBlock.Builder body = CodeBlock.builder()
                .add(ScalarRoutine.takeScratch(Math.max(setup.scratchLength(), loop.scratchLength())));
        setupMethods.stream().limit(1).forEach(method -> body.add("$L;\n", ScalarRoutine.call(method)));
        vectorClass.ifPresent(vector -> body.beginControlFlow("if ($T.VECTORS)", Cpu.class)
                .add("from = $N.run($L);\n", vector, ScalarRoutine.arguments(loopParameters()))
                .endControlFlow());
        body.add("$L;\n", ScalarRoutine.call(loopMethods.get(0)));
        type.addMethod(whole()).addMethod(ranged(body.build()));
        type.addMethods(setupMethods).addMethods(loopMethods);
        vectorClass.ifPresent(type::addType);
    }

    private MethodSpec whole() {
        Parameter first = items.get(0);
        MethodSpec.Builder method = head("Every array holds the same number of items.")
                .addStatement("int count = $1T.count($2S, $2N, $3L)", Batches.class, first.name(), first.size());
        for (Parameter array : arrays().subList(1, arrays().size())) {
            method.addStatement("$1T.requireCount($2S, $2N, $3L, count)", Batches.class, array.name(), array.size());
        }
        return method.addStatement(
                        "return $N($L, 0, count)",
                        operation.name(),
                        ScalarRoutine.arguments(method.build().parameters()))
                .build();
    }

    private MethodSpec ranged(CodeBlock body) {
        MethodSpec.Builder method = head("It does the items {@code from} (inclusive) to {@code to} (exclusive).")
                .addParameter(int.class, "from")
                .addParameter(int.class, "to");
        for (Parameter array : arrays()) {
            method.addStatement("$T.requireRange($N, $L, from, to)", Batches.class, array.name(), array.size());
            if (array.size() != out.size()) {
                method.addStatement("$1T.requireSeparate($2S, $2N, out)", Batches.class, array.name());
            }
        }
        return method.addCode(body).addStatement("return out").build();
    }

    private MethodSpec.Builder head(String range) {
        return Access.method(operation, "", Modifier.PUBLIC)
                .addJavadoc(
                        "$L This is the batch form. $L\n\n<p>Numbers in an item: $L. {@code out} may be an input whose"
                                + " items have its size. Each item costs $L.\n",
                        operation.doc(),
                        range,
                        arrays().stream()
                                .map(array -> array.size() + " in {@code " + array.name() + "}")
                                .collect(Collectors.joining(", ")),
                        loop.cost())
                .addParameters(access.declare(shared))
                .addParameters(arrayParameters())
                .returns(double[].class);
    }

    private List<MethodSpec> setupMethods() {
        if (hoisting.invariants().isEmpty()) {
            return List.of();
        }
        MethodSpec head = Access.method(operation, "Setup", Modifier.PRIVATE)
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

    private List<MethodSpec> loopMethods() {
        MethodSpec head = MethodSpec.methodBuilder(operation.name() + "Loop")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(loopParameters())
                .build();
        return loop.methods(
                head,
                computation -> computation.before().toBuilder()
                        .beginControlFlow("for (int item = from; item < to; item++)")
                        .add(computation.statements())
                        .add(Access.store(out.name(), Access.times(out.size(), ITEM), computation.values()))
                        .endControlFlow()
                        .build());
    }

    private List<Input> loopInputs() {
        List<Input> inputs = new ArrayList<>();
        for (Node invariant : hoisting.invariants()) {
            CodeBlock read = CodeBlock.of("$N[$L]", ScalarRoutine.SCRATCH, inputs.size());
            inputs.add(new Input(invariant, "u" + inputs.size(), read, Load.BEFORE_LOOP));
        }
        for (int p = 0; p < items.size(); p++) {
            Parameter array = items.get(p);
            for (int i = 0; i < array.size(); i++) {
                CodeBlock read = CodeBlock.of("$N[$L]", array.name(), Access.plus(Access.times(array.size(), ITEM), i));
                inputs.add(new Input(itemNodes.get(p).get(i), Access.variable(array, i), read, Load.FIRST));
            }
        }
        return inputs;
    }

    private List<ParameterSpec> loopParameters() {
        List<ParameterSpec> parameters = new ArrayList<>();
        parameters.add(
                ParameterSpec.builder(double[].class, ScalarRoutine.SCRATCH).build());
        parameters.addAll(arrayParameters());
        parameters.add(ParameterSpec.builder(int.class, "from").build());
        parameters.add(ParameterSpec.builder(int.class, "to").build());
        return parameters;
    }

    private List<ParameterSpec> arrayParameters() {
        return arrays().stream()
                .map(array ->
                        ParameterSpec.builder(double[].class, array.name()).build())
                .toList();
    }

    private List<Parameter> arrays() {
        List<Parameter> arrays = new ArrayList<>(items);
        arrays.add(out);
        return arrays;
    }
}
