package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.jvm.JavaListing;
import org.bladesmith.generator.jvm.VectorApi;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Computation;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;
import org.bladesmith.generator.write.ScalarRoutine;

/**
 * Writes a row loop for the Vector API. The sums of one run stay in registers, and are then added to those in the array.
 * No vector outlives a call, since the JIT would box it.
 */
final class VectorLoopWriter {
    /** Below this many cells, setting up the lanes costs more than they save. */
    private static final int FEWEST_CELLS = 64;

    /** About how many scalar instructions a vector one does the work of, on common processors. */
    private static final int GAIN = 5;

    /** So many columns are evaluated and then refilled, where one method does both. */
    private static final int GROUP = 8;

    /** An upper bound on the bytecode that copies one coordinate, with its share of finding the vertex. */
    private static final int COPY_BYTES = 36;

    /** A longer formula fills the processor's window by itself, and copying beside it only takes its registers. */
    private static final int MOST_WORK_BESIDE_COPYING = 110;

    private final RowFormula body;

    VectorLoopWriter(RowFormula body) {
        this.body = body;
    }

    /** Returns the class, or nothing where the JIT would box its vectors. */
    Optional<TypeSpec> write(String name, MethodSpec prepare) {
        List<Input> inputs = body.invariantInputs(at -> VectorApi.DOUBLES.broadcast(CodeBlock.of("rows[$L]", at)));
        for (Node sum : body.sums) {
            CodeBlock zero = VectorApi.DOUBLES.broadcast(JavaDialect.literal(0));
            inputs.add(new Input(sum, "sum" + body.sums.indexOf(sum), zero, Load.BEFORE_LOOP));
        }
        body.rows.forEach((node, row) -> inputs.add(
                new Input(node, "row" + row, VectorApi.DOUBLES.load("rows", Access.plus("lane", row)), Load.FIRST)));
        Program program = RowFormula.program(List.copyOf(body.updates.keySet()), inputs);
        int stores = body.updates.size() - body.sums.size();
        if (!program.suitsVectors() || program.size() + 2 * stores > VectorApi.MOST_STEPS) {
            return Optional.empty();
        }
        Computation computation = Computation.of(program, JavaDialect.vector(), inputs);
        if (!computation.fitsOneMethod()) {
            return Optional.empty();
        }
        boolean pays = body.detour() + (body.work() + body.rows.size() + stores) / GAIN < body.work();
        TypeSpec.Builder type = TypeSpec.classBuilder(name);
        VectorApi.DOUBLES.addSpecies(type);
        RowFormula.Sizes sizes = new RowFormula.Sizes(
                "Math.max(LANES, " + CopierWriter.PAIR + ")",
                pays ? FEWEST_CELLS : Integer.MAX_VALUE,
                "LANES",
                "LANES",
                body.sums.size() + " * LANES");
        CodeBlock work = CodeBlock.of("evaluate(rows, count);\ncarry(rows);\n");
        TypeSpec.Builder whole = body.complete(type, name, sizes, prepare, work).toBuilder()
                .addMethod(evaluate(computation))
                .addMethod(carry());
        int dimension = body.formula.dimension();
        if (pays && fitsBeside(computation, body.formula.corners() * dimension)) {
            whole.addMethods(runAndCopy(computation));
        }
        if (body.takesAnyOrder && fitsBeside(computation, dimension)) {
            whole.addMethods(runAndStep(computation));
        }
        return Optional.of(whole.build());
    }

    private boolean fitsBeside(Computation computation, int copied) {
        return body.work() <= MOST_WORK_BESIDE_COPYING
                && computation.bytes() + GROUP * copied * COPY_BYTES <= JavaListing.METHOD_BYTES;
    }

    private MethodSpec evaluate(Computation computation) {
        return Parameters.helper("evaluate", "double[] rows, int count")
                .addCode(computation.before())
                .beginControlFlow("for (int lane = 0; lane < count; lane += LANES)")
                .addCode(oneVector(computation))
                .endControlFlow()
                .addCode(storeSums())
                .build();
    }

    private List<MethodSpec> runAndCopy(Computation computation) {
        MethodSpec loop = interleaved(
                "evaluateAndCopy",
                "double[] source, int stride, int vertices, int[] indices, int from, double[] rows",
                computation,
                body.copier.copyCells(double[].class, GROUP));
        MethodSpec head = Parameters.override("runAndCopy")
                .addParameter(double[].class, "shared")
                .addParameters(loop.parameters())
                .build();
        return List.of(calling(head, "1", loop).build(), loop);
    }

    private List<MethodSpec> runAndStep(Computation computation) {
        MethodSpec loop = interleaved(
                "evaluateAndStep",
                "double[] source, int stride, int[] moves, int from, int corner, double[] rows",
                computation,
                body.copier.copyCorners(double[].class, GROUP));
        MethodSpec head = Parameters.override("runAndStep")
                .addParameters(Parameters.of("double[] shared, double sign, double[] source, int stride, int[] moves,"
                        + " int from, int to, int corner, double[] rows"))
                .build();
        return List.of(
                calling(head, "sign", loop).addCode(body.copier.copyExtras()).build(), loop);
    }

    /** The loop has a method of its own, since whatever is needed after it would crowd its registers. */
    private static MethodSpec.Builder calling(MethodSpec head, String sign, MethodSpec loop) {
        return head.toBuilder()
                .beginControlFlow("if (LANES > $L)", GROUP)
                .addStatement("super.$L", ScalarRoutine.call(head))
                .addStatement("return")
                .endControlFlow()
                .addStatement("prepare(shared, $L, rows)", sign)
                .addStatement(ScalarRoutine.call(loop))
                .addStatement("carry(rows)");
    }

    /** Returns a method that evaluates a group of columns and refills them at once, so that the two overlap. */
    private MethodSpec interleaved(String name, String parameters, Computation computation, CodeBlock refill) {
        return Parameters.helper(name, parameters)
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < CELLS; i += $L)", GROUP)
                .beginControlFlow("for (int n = 0; n < $L; n += LANES)", GROUP)
                .addStatement("int lane = i + n")
                .addCode(oneVector(computation))
                .endControlFlow()
                .addCode(refill)
                .endControlFlow()
                .addCode(storeSums())
                .build();
    }

    private CodeBlock oneVector(Computation computation) {
        CodeBlock.Builder code = computation.statements().toBuilder();
        int next = 0;
        for (Node replaced : body.updates.values()) {
            Integer row = body.rows.get(replaced);
            CodeBlock value = computation.values().get(next);
            if (row == null) {
                code.addStatement("sum$L = $L", next, value);
            } else {
                code.addStatement("$L.intoArray(rows, $L)", value, Access.plus("lane", row));
            }
            next++;
        }
        return code.build();
    }

    private CodeBlock storeSums() {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < body.sums.size(); i++) {
            code.addStatement("sum$L.intoArray(rows, $L + $L * LANES)", i, body.firstSum(), body.sums.size() + i);
        }
        return code.build();
    }

    private MethodSpec carry() {
        String length = body.sums.size() + " * LANES";
        return Parameters.helper("carry", "double[] rows")
                .beginControlFlow("for (int i = $1L; i < $1L + $2L; i += LANES)", body.firstSum(), length)
                .addStatement(
                        "$L.add($L).intoArray(rows, i)",
                        VectorApi.DOUBLES.load("rows", "i"),
                        VectorApi.DOUBLES.load("rows", "i + " + length))
                .endControlFlow()
                .build();
    }
}
