package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.jvm.VectorApi;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Computation;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes a row loop for the Vector API. The sums of one run stay in registers, and are then added to those in the array.
 * No vector outlives a call, since the JIT would box it.
 */
final class VectorLoopWriter {
    /** Below this many cells, setting up the lanes costs more than they save. */
    private static final int FEWEST_CELLS = 64;

    /** About how many scalar instructions a vector one does the work of, on common processors. */
    private static final int GAIN = 5;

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
                new Input(node, "at" + row, VectorApi.DOUBLES.load("rows", Access.plus("i", row)), Load.FIRST)));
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
        return Optional.of(body.complete(type, name, sizes, prepare, work).toBuilder()
                .addMethod(evaluate(computation))
                .addMethod(carry())
                .build());
    }

    private MethodSpec evaluate(Computation computation) {
        MethodSpec.Builder method = Parameters.helper("evaluate", "double[] rows, int count")
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < count; i += LANES)")
                .addCode(computation.statements());
        int next = 0;
        for (Node replaced : body.updates.values()) {
            Integer row = body.rows.get(replaced);
            CodeBlock value = computation.values().get(next);
            if (row == null) {
                method.addStatement("sum$L = $L", next, value);
            } else {
                method.addStatement("$L.intoArray(rows, $L)", value, Access.plus("i", row));
            }
            next++;
        }
        method.endControlFlow();
        for (int i = 0; i < body.sums.size(); i++) {
            method.addStatement("sum$L.intoArray(rows, $L + $L * LANES)", i, body.firstSum(), body.sums.size() + i);
        }
        return method.build();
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
