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
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Hoisting;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.jvm.ScalarLoop;
import org.bladesmith.generator.jvm.ScalarRoutine;
import org.bladesmith.generator.jvm.VectorLoop;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Trace;

/**
 * Writes the batch forms of an operation, item after item and planar. What depends only on the shared parameters
 * is computed once, into the scratch array, and as doubles even where the items are floats.
 */
final class BatchWriter {
    private enum Packing {
        INTERLEAVED(Port.Kind.ITEM, "", "one item after another, as in x y z x y z"),
        PLANAR(Port.Kind.PLANAR, "Planar", "one component after another, as in x x y y z z");

        final Port.Kind kind;
        final String suffix;
        final String doc;

        Packing(Port.Kind kind, String suffix, String doc) {
            this.kind = kind;
            this.suffix = suffix;
            this.doc = doc;
        }
    }

    private final Graph graph;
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
        this.graph = trace.graph();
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
        Plan plan = plan(arrangement.kind);
        ScalarLoop loop = new ScalarLoop(plan);
        List<MethodSpec> loopMethods = loop.methods(MethodSpec.methodBuilder(name + "Loop")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(parameters)
                .build());
        String className = Sources.capitalized(name) + (precision == Precision.SINGLE ? "FloatVectors" : "Vectors");
        Optional<TypeSpec> vectorClass = vectors ? VectorLoop.of(plan, className, parameters) : Optional.empty();
        CodeBlock.Builder body = MethodWriter.arrayChecks(shared).toBuilder()
                .add(ScalarRoutine.takeScratch(Math.max(setup.scratchLength(), loop.scratchLength())));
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

    private MethodSpec.Builder head(Packing arrangement, ScalarLoop loop) {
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

    private Plan plan(Port.Kind kind) {
        List<Port> inputs = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Parameter array = items.get(i);
            inputs.add(Port.of(kind, array.name(), array.size(), itemNodes.get(i))
                    .named(IntStream.range(0, array.size())
                            .mapToObj(at -> Access.variable(array, at))
                            .toList()));
        }
        List<Node> invariants = hoisting.invariants();
        return new Plan(
                graph,
                precision,
                Port.of(Port.Kind.WHOLE, ScalarRoutine.SCRATCH, invariants.size(), invariants),
                inputs,
                List.of(Port.of(kind, Operation.OUT, out.size(), hoisting.outputs())));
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
