package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Computation.Load;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;

/**
 * Prints a plan for the Vector API, as a class of its own that loads only where the module is present. Its {@code run}
 * returns the item at which it stopped. No vector leaves that method, since the JIT would box it.
 */
public final class VectorLoop {
    /** An upper bound on the bytecode that fills the lanes of one coordinate, with its share of finding the vertices. */
    private static final int FILL_BYTES = 110;

    private final Plan plan;
    private final Index index;
    private final VectorApi api;
    private final Transposer transposer;
    private final CodeBlock.Builder loads = CodeBlock.builder();

    private VectorLoop(Plan plan) {
        this.plan = plan;
        this.index = new Index(plan);
        this.api = VectorApi.in(plan.precision);
        this.transposer = new Transposer(api);
    }

    /** Returns the class, if the plan has vectors and they fit one method. */
    public static Optional<TypeSpec> of(Plan plan, String name, List<ParameterSpec> parameters) {
        return plan.hasVectors() ? new VectorLoop(plan).type(name, parameters) : Optional.empty();
    }

    private Optional<TypeSpec> type(String name, List<ParameterSpec> parameters) {
        Computation prologue = index.prologue();
        List<Input> inputs = new ArrayList<>();
        CodeBlock.Builder before = CodeBlock.builder();
        if (!plan.sums.isEmpty()) {
            before.addStatement("double[] lanes = $T.doubles($L * LANES)", Scratch.class, plan.sums.size());
        }
        // The prologue's variables have the names of the body's, so it stands in a block.
        CodeBlock.Builder broadcasts = prologue.statements().toBuilder();
        for (Node node : plan.invariants) {
            String variable = "u" + inputs.size();
            CodeBlock value = api.broadcast(prologue.values().get(inputs.size()));
            if (prologue.statements().isEmpty()) {
                before.addStatement("$T $N = $L", api.vector(), variable, value);
            } else {
                before.addStatement("$T $N", api.vector(), variable);
                broadcasts.addStatement("$N = $L", variable, value);
            }
            inputs.add(new Input(node, variable, CodeBlock.of("$N", variable), Load.NEVER));
        }
        before.add(
                prologue.statements().isEmpty() ? CodeBlock.of("") : CodeBlock.of("{\n$>$L$<}\n", broadcasts.build()));
        for (int i = 0; i < plan.sums.size(); i++) {
            inputs.add(new Input(plan.sums.get(i), "sum" + i, api.broadcast(JavaDialect.literal(0)), Load.BEFORE_LOOP));
        }
        plan.inputs.forEach(port -> load(port, inputs));
        Computation body =
                Computation.of(plan.body(true), JavaDialect.vector(plan.precision), inputs, plan.corners() == 0);
        if (body.bytes() + prologue.bytes() + (plan.corners() > 0 ? FILL_BYTES * plan.reads.size() : 0)
                > JavaListing.METHOD_BYTES) {
            return Optional.empty();
        }
        MethodSpec.Builder run = MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(parameters)
                .returns(int.class)
                .addCode(before.build())
                .addCode(body.before())
                .addStatement("int done = to - (to - from) % LANES")
                .addCode(index.loop(
                        "LANES",
                        "done",
                        loads.add(body.statements()).add(store(body.values())).build()));
        for (int i = 0; i < plan.sums.size(); i++) {
            run.addStatement("sum$1L.intoArray(lanes, $1L * LANES)", i);
        }
        run.addCode(index.addToTotals(i -> CodeBlock.of("$T.sum(lanes, $L * LANES, LANES)", Batches.class, i)));
        TypeSpec.Builder type =
                TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        api.addSpecies(type, plan.corners() > 0);
        return Optional.of(type.addFields(transposer.constants())
                .addMethod(run.addStatement("return done").build())
                .build());
    }

    private void load(Port port, List<Input> inputs) {
        List<Plan.Slot> slots =
                plan.reads.stream().filter(slot -> slot.port().equals(port)).toList();
        if (port.isOnMesh()) {
            gather(slots, inputs);
            return;
        }
        List<CodeBlock> rows = new ArrayList<>();
        for (int row = 0; row < port.size(); row++) {
            String variable = port.array() + "_row" + row;
            loads.add("$T $N = $L;\n", api.vector(), variable, api.load(port.array(), row(port, row)));
            rows.add(CodeBlock.of("$N", variable));
        }
        for (Plan.Slot slot : slots) {
            CodeBlock lanes = port.kind() == Port.Kind.PLANAR
                    ? rows.get(slot.component())
                    : transposer.component(rows, slot.component());
            inputs.add(new Input(slot.node(), slot.name(), lanes, Load.FIRST));
        }
    }

    /** Fills lanes straight from the vertices, by broadcasts and blends. The Vector API's own gather is slower. */
    private void gather(List<Plan.Slot> slots, List<Input> inputs) {
        String odd = transposer.mask("ODD", CodeBlock.of("lane % 2 == 1"));
        String high = transposer.mask("HIGH", CodeBlock.of("lane >= 2"));
        for (Plan.Slot slot : slots) {
            boolean isFirst = slot.component() == 0 && slot.port().equals(plan.inputs.get(0));
            for (int cell = 0; isFirst && cell < Plan.LANES; cell++) {
                loads.add(index.vertex(slot.corner(), cell, true));
            }
            List<CodeBlock> x = IntStream.range(0, Plan.LANES)
                    .mapToObj(cell ->
                            cell % 2 == 0 ? api.broadcast(index.element(slot, cell)) : index.element(slot, cell))
                    .toList();
            loads.add(
                    "$T $N = $L$Z.blend($L, $N)$Z.blend($L$Z.blend($L, $N), $N);\n",
                    api.vector(),
                    slot.name(),
                    x.get(0),
                    x.get(1),
                    odd,
                    x.get(2),
                    x.get(3),
                    odd,
                    high);
            inputs.add(new Input(slot.node(), slot.name(), CodeBlock.of("$N", slot.name()), Load.NEVER));
        }
    }

    private CodeBlock store(List<CodeBlock> values) {
        CodeBlock.Builder code = CodeBlock.builder();
        int next = 0;
        for (; next < plan.sums.size(); next++) {
            code.addStatement("sum$L = $L", next, values.get(next));
        }
        for (Port port : plan.outputs) {
            List<CodeBlock> components = values.subList(next, next + port.size());
            List<CodeBlock> rows = port.kind() == Port.Kind.PLANAR ? components : transposer.rows(components, code);
            for (int row = 0; row < rows.size(); row++) {
                code.add("$L.intoArray($N, $L);\n", rows.get(row), port.array(), row(port, row));
            }
            next += port.size();
        }
        return code.build();
    }

    /** A row is a vector as it lies in the array. In a planar one, it is a component already. */
    private String row(Port port, int row) {
        if (port.kind() == Port.Kind.PLANAR) {
            return index.of(port, 0, row, 0);
        }
        return index.of(port, 0, 0, 0) + (row == 0 ? "" : " + " + Index.times(row, "LANES"));
    }
}
