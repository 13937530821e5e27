package org.bladesmith.generator.sum;

import static org.bladesmith.algebra.support.RowLoop.ROW;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.sum.Stages.Stage;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Computation;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes a row loop in plain Java, as a series of loops that HotSpot vectorises by itself. It does so only for a short
 * loop over arrays, with no gather and no running sum. So each of the {@link Stages} is a loop, and each sum is a row.
 */
final class StagedLoopWriter {
    /** Below this many cells, clearing and adding up the rows of the sums costs more than the stages save. */
    private static final int FEWEST_CELLS = 512;

    /** About how many scalar instructions a vectorised one does the work of, with the loop's scalar ends. */
    private static final int GAIN = 4;

    /** Beyond this many instructions for a cell, the rows in use no longer stay in the caches. */
    private static final int MOST_WORK = 1000;

    private final RowFormula body;

    /** Where the row of each value that is still needed begins. */
    private final Map<Node, Integer> rows = new HashMap<>();

    private final Deque<Integer> freeRows = new ArrayDeque<>();
    private int spareRows;

    StagedLoopWriter(RowFormula body) {
        this.body = body;
        rows.putAll(body.rows);
        for (int i = 0; i < body.sums.size(); i++) {
            rows.put(body.sums.get(i), body.firstSum() + i * ROW);
        }
    }

    /** Returns the class, or nothing where it would never beat the plain loop. */
    Optional<TypeSpec> write(String name, MethodSpec prepare) {
        if (body.work() > MOST_WORK) {
            return Optional.empty();
        }
        List<Stage> stages = Stages.of(body.updates.keySet(), body.invariants);
        double cost = stages.stream()
                .mapToDouble(stage -> (stage.accesses() + stage.operations()) / (stage.isScalar() ? 1.0 : GAIN))
                .sum();
        // Here nothing overlaps with the copying, so it counts for more.
        boolean pays = 1.5 * body.detour() + cost < body.work();
        // A route saves enough copying to make up for that, unless derivatives must be copied back as well.
        if (!pays && (!body.takesAnyOrder || body.formula.hasDerivatives())) {
            return Optional.empty();
        }
        List<MethodSpec> loops = new ArrayList<>();
        CodeBlock.Builder work = CodeBlock.builder();
        for (int i = 0; i < stages.size(); i++) {
            loops.add(loop("stage" + i, stages.get(i)));
            work.addStatement("stage$L(rows)", i);
            release(stages.get(i), stages.subList(i + 1, stages.size()));
        }
        RowFormula.Sizes sizes = new RowFormula.Sizes(
                "CELLS", pays ? FEWEST_CELLS : Integer.MAX_VALUE, "CELLS", "ROW", spareRows + " * ROW");
        return Optional.of(body.complete(TypeSpec.classBuilder(name), name, sizes, prepare, work.build()).toBuilder()
                .addMethods(loops)
                .build());
    }

    /** The count is fixed: with a variable one, the addresses alone make the loop too long to unroll. */
    private MethodSpec loop(String name, Stage stage) {
        List<Input> inputs = body.invariantInputs(at -> CodeBlock.of("rows[$L]", at));
        stage.reads()
                .forEach(node -> inputs.add(new Input(node, "at" + rowOf(node), element(rowOf(node)), Load.FIRST)));
        Computation computation =
                Computation.of(RowFormula.program(stage.writes(), inputs), JavaDialect.scalar(), inputs);
        MethodSpec.Builder loop = Parameters.helper(name, "double[] rows")
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < CELLS; i++)")
                .addCode(computation.statements());
        for (int i = 0; i < stage.writes().size(); i++) {
            loop.addStatement(
                    "$L = $L",
                    element(target(stage.writes().get(i))),
                    computation.values().get(i));
        }
        return loop.endControlFlow().build();
    }

    private int target(Node value) {
        Node replaced = body.updates.get(value);
        if (replaced != null) {
            return rowOf(replaced);
        }
        int row = freeRows.isEmpty() ? body.firstSum() + (body.sums.size() + spareRows++) * ROW : freeRows.pop();
        rows.put(value, row);
        return row;
    }

    private void release(Stage done, List<Stage> later) {
        for (Node value : done.reads()) {
            if (!value.operands().isEmpty()
                    && later.stream().noneMatch(stage -> stage.reads().contains(value))) {
                freeRows.push(rowOf(value));
            }
        }
    }

    private int rowOf(Node value) {
        return Objects.requireNonNull(rows.get(value));
    }

    private static CodeBlock element(int row) {
        return CodeBlock.of("rows[$L]", Access.plus("i", row));
    }
}
