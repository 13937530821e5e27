package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Computation.Load;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;
import org.bladesmith.generator.loop.Stages.Stage;

/**
 * Prints the stages of a sum, as a class of plain loops that HotSpot vectorises by itself. It does so only for a short loop
 * over arrays, with no gather and no running sum. So the cells are copied to a row for each coordinate, and each sum is a
 * row. The class's {@code run} returns the cell at which it stopped.
 */
public final class StagedLoop {
    /** The distance between rows. The cache line between them keeps them out of each other's cache sets. */
    private static final int ROW = Plan.COLUMNS + 8;

    private static final List<ParameterSpec> ROWS = Parameters.of("double[] rows");

    private final Plan plan;
    private final Index index;

    /** Where the row of each value that is still needed begins. The sums come first, and the invariants last. */
    private final Map<Node, Integer> rows = new HashMap<>();

    private final Deque<Integer> freeRows = new ArrayDeque<>();
    private int end;

    private StagedLoop(Plan plan) {
        this.plan = plan;
        this.index = new Index(plan);
        plan.sums.forEach(this::newRow);
        plan.reads.forEach(slot -> newRow(slot.node()));
        for (Node invariant : plan.invariants) {
            rows.put(invariant, end++);
        }
        end = (end + 7) / 8 * 8;
    }

    /** Returns the class, if the plan has stages. */
    public static Optional<TypeSpec> of(Plan plan, String name, List<ParameterSpec> parameters) {
        List<Stage> stages = plan.stages();
        return stages.isEmpty() ? Optional.empty() : new StagedLoop(plan).type(name, parameters, stages);
    }

    private Optional<TypeSpec> type(String name, List<ParameterSpec> parameters, List<Stage> stages) {
        Computation prologue = index.prologue();
        if (prologue.bytes() > JavaListing.METHOD_BYTES / 2) {
            return Optional.empty();
        }
        TypeSpec.Builder type =
                TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        MethodSpec copy = copy();
        CodeBlock.Builder work = CodeBlock.builder().addStatement("$L", ScalarRoutine.call(copy));
        List<MethodSpec> loops = new ArrayList<>(List.of(copy));
        for (int i = 0; i < stages.size(); i++) {
            loops.add(loop("stage" + i, stages.get(i)));
            work.addStatement("stage$L(rows)", i);
            release(stages.get(i), stages.subList(i + 1, stages.size()));
        }
        if (!plan.writes.isEmpty()) {
            loops.add(scatter());
            work.addStatement("$L", ScalarRoutine.call(loops.get(loops.size() - 1)));
        }
        MethodSpec.Builder run = MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(parameters)
                .returns(int.class)
                .addStatement("double[] rows = $T.doubles($L)", Scratch.class, end)
                .addStatement("$T.fill(rows, 0, $L, 0)", Arrays.class, plan.sums.size() * ROW)
                .addCode(prologue.statements());
        for (int i = 0; i < plan.invariants.size(); i++) {
            run.addStatement(
                    "rows[$L] = $L",
                    rowOf(plan.invariants.get(i)),
                    prologue.values().get(i));
        }
        run.beginControlFlow("for (; to - from >= $1L; from += $1L)", Plan.COLUMNS)
                .addCode(work.build())
                .endControlFlow()
                .addCode(index.addToTotals(
                        i -> CodeBlock.of("$T.sum(rows, $L, $L)", Batches.class, i * ROW, Plan.COLUMNS)))
                .addStatement("return from");
        return Optional.of(type.addMethod(run.build()).addMethods(loops).build());
    }

    /** It takes two cells at a time, since two stores to one cache line cost as much as one. */
    private MethodSpec copy() {
        MethodSpec.Builder copy = overCells("copy", plan.inputs, 2);
        for (int corner = 0; corner < plan.corners(); corner++) {
            List<Plan.Slot> slots = plan.readsAt(corner);
            copy.addCode(index.vertex(corner, 0, true)).addCode(index.vertex(corner, 1, true));
            for (Plan.Slot slot : slots) {
                copy.addStatement(
                        "double $1Na = $2L, $1Nb = $3L", slot.name(), index.element(slot, 0), index.element(slot, 1));
            }
            for (Plan.Slot slot : slots) {
                copy.addStatement("$L = $Na", element(rowOf(slot.node())), slot.name())
                        .addStatement("$L = $Nb", element(rowOf(slot.node()) + 1), slot.name());
            }
        }
        return copy.endControlFlow().build();
    }

    /** Adds the rows of the outputs to their vertices and cells, in the order of the cells. */
    private MethodSpec scatter() {
        MethodSpec.Builder scatter = overCells("scatter", plan.ports(), 1);
        for (int corner = 0; corner < plan.corners(); corner++) {
            scatter.addCode(index.vertex(corner, 0, true));
        }
        for (Plan.Slot slot : plan.writes) {
            Node node = slot.node();
            CodeBlock value = node.op() == Op.CONSTANT
                    ? JavaDialect.literal(node.constant())
                    : plan.invariants.contains(node) ? CodeBlock.of("rows[$L]", rowOf(node)) : element(rowOf(node));
            scatter.addStatement("$L $L= $L", index.element(slot, 0), slot.negated() ? "-" : "+", value);
        }
        return scatter.endControlFlow().build();
    }

    /** Starts a method, and in it a loop over the columns. */
    private MethodSpec.Builder overCells(String name, List<Port> ports, int step) {
        String arrays =
                ports.stream().map(port -> "double[] " + port.array() + ", ").collect(Collectors.joining());
        return Parameters.helper(name, Parameters.of(arrays + "int[] indices, int from, double[] rows"))
                .addCode(index.stride())
                .beginControlFlow("for (int i = 0; i < $L; i += $L)", Plan.COLUMNS, step)
                .addStatement("int at = $L", Index.times(index.pitch, "(from + i)"))
                .addCode(index.cell());
    }

    /** The count is fixed: with a variable one, the addresses alone make the loop too long to unroll. */
    private MethodSpec loop(String name, Stage stage) {
        List<Input> inputs = new ArrayList<>();
        for (Node node : plan.invariants) {
            inputs.add(new Input(node, "u" + inputs.size(), CodeBlock.of("rows[$L]", rowOf(node)), Load.BEFORE_LOOP));
        }
        stage.reads()
                .forEach(
                        node -> inputs.add(new Input(node, "x" + rowOf(node) / ROW, element(rowOf(node)), Load.FIRST)));
        Program program =
                new Program(stage.writes(), inputs.stream().map(Input::node).collect(Collectors.toSet()), true);
        Computation computation = Computation.of(program, JavaDialect.scalar(), inputs, false);
        MethodSpec.Builder loop = Parameters.helper(name, ROWS)
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < $L; i++)", Plan.COLUMNS)
                .addCode(computation.statements());
        for (int i = 0; i < stage.writes().size(); i++) {
            Node value = stage.writes().get(i);
            int sum = plan.updates.indexOf(value);
            loop.addStatement(
                    "$L = $L",
                    element(sum < 0 ? newRow(value) : sum * ROW),
                    computation.values().get(i));
        }
        return loop.endControlFlow().build();
    }

    private int newRow(Node value) {
        if (freeRows.isEmpty()) {
            freeRows.push(end);
            end += ROW;
        }
        rows.put(value, freeRows.pop());
        return rowOf(value);
    }

    private void release(Stage done, List<Stage> later) {
        for (Node value : done.reads()) {
            if (!value.operands().isEmpty()
                    && !plan.results().contains(value)
                    && later.stream().noneMatch(stage -> stage.reads().contains(value))) {
                freeRows.push(rowOf(value));
            }
        }
    }

    private int rowOf(Node value) {
        return Objects.requireNonNull(rows.get(value));
    }

    private static CodeBlock element(int row) {
        return CodeBlock.of("rows[$L]", Index.plus("i", row));
    }
}
