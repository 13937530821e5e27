package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.emit.Dialect;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.emit.VectorApi;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes the Vector API loop of a sum over cells. A scalar loop copies a block of cells into a buffer with one row for
 * each coordinate, and a vector loop sums the block; the API's own gather is slower than that, and allocates on JDK 17.
 * The two are separate methods, and the running sums rest in the buffer, so no vector outlives a call.
 */
final class VectorSumWriter {
    /** The buffer stays within the smallest first-level data caches. */
    private static final int BUFFER_DOUBLES = 2560;

    /** The widest vectors have this many lanes, and a block is a whole number of them. */
    private static final int MOST_LANES = 32;

    /** One cache line between rows keeps them out of each other's cache sets. */
    private static final int ROW_PADDING = 8;

    private final CellSum sum;
    private final int block;

    VectorSumWriter(CellSum sum) {
        this.sum = sum;
        this.block =
                Math.min(256, Math.max(MOST_LANES, Integer.highestOneBit(BUFFER_DOUBLES / sum.coordinates.size())));
    }

    /** Returns the class, or nothing where the JIT would box its vectors. Its {@code run} returns where it stopped. */
    Optional<TypeSpec> write(String name) {
        List<Input> inputs = inputs();
        Program program =
                new Program(sum.updates, inputs.stream().map(Input::node).collect(Collectors.toSet()), true);
        if (!program.suitsVectors() || program.size() > VectorApi.MOST_STEPS) {
            return Optional.empty();
        }
        TypeSpec.Builder type = Sources.utility(name, Modifier.PRIVATE, Modifier.STATIC);
        VectorApi.addSpecies(type);
        return Optional.of(type.addField(VectorApi.constant(TypeName.INT, "BLOCK", CodeBlock.of("$L", block)))
                .addField(VectorApi.constant(TypeName.INT, "SUMS", CodeBlock.of("$L", row(sum.coordinates.size()))))
                .addMethod(run())
                .addMethod(fetch())
                .addMethod(accumulate(Computation.of(program, Dialect.vector(), inputs)))
                .build());
    }

    private MethodSpec run() {
        String end = sumAt(sum.sums.size());
        return MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(CellSum.PARAMETERS)
                .returns(int.class)
                .addStatement("double[] buffer = $T.doubles($L)", Scratch.class, end)
                .addStatement("$T.fill(buffer, SUMS, $L, 0)", Arrays.class, end)
                .addStatement("int done = to - (to - from) % LANES")
                .beginControlFlow("for (int start = from; start < done; start += BLOCK)")
                .addStatement("int count = $T.min(BLOCK, done - start)", Math.class)
                .addStatement("fetch(coordinates, indices, start, count, buffer)")
                .addStatement("accumulate(shared, count, buffer)")
                .endControlFlow()
                .addCode(sum.addToTotals(i -> CodeBlock.of("$T.sum(buffer, $L, LANES)", Batches.class, sumAt(i))))
                .addStatement("return done")
                .build();
    }

    private MethodSpec fetch() {
        MethodSpec.Builder fetch = MethodSpec.methodBuilder("fetch")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(double[].class, "coordinates")
                .addParameter(int[].class, "indices")
                .addParameter(int.class, "start")
                .addParameter(int.class, "count")
                .addParameter(double[].class, "buffer")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addCode(sum.locate("(start + i)"));
        sum.coordinates.forEach(x -> fetch.addStatement("double $N = $L", x.name(), x.read()));
        for (int i = 0; i < sum.coordinates.size(); i++) {
            fetch.addStatement(
                    "buffer[$L] = $N",
                    Access.plus("i", row(i)),
                    sum.coordinates.get(i).name());
        }
        return fetch.endControlFlow().build();
    }

    private MethodSpec accumulate(Computation computation) {
        MethodSpec.Builder accumulate = MethodSpec.methodBuilder("accumulate")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(double[].class, "shared")
                .addParameter(int.class, "count")
                .addParameter(double[].class, "buffer")
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < count; i += LANES)")
                .addCode(computation.statements())
                .addCode(CellSum.carry(computation))
                .endControlFlow();
        for (int i = 0; i < sum.sums.size(); i++) {
            accumulate.addStatement("sum$L.intoArray(buffer, $L)", i, sumAt(i));
        }
        return accumulate.build();
    }

    private List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < sum.shared.size(); i++) {
            CodeBlock read = VectorApi.broadcast(CodeBlock.of("shared[$L]", i));
            inputs.add(new Input(sum.shared.get(i), "u" + i, read, Load.BEFORE_LOOP));
        }
        for (int i = 0; i < sum.sums.size(); i++) {
            inputs.add(new Input(sum.sums.get(i), "sum" + i, VectorApi.load("buffer", sumAt(i)), Load.BEFORE_LOOP));
        }
        for (int i = 0; i < sum.coordinates.size(); i++) {
            CellSum.Coordinate x = sum.coordinates.get(i);
            inputs.add(new Input(x.node(), x.name(), VectorApi.load("buffer", Access.plus("i", row(i))), Load.FIRST));
        }
        return inputs;
    }

    private int row(int i) {
        return i * (block + ROW_PADDING);
    }

    private static String sumAt(int i) {
        return i == 0 ? "SUMS" : "SUMS + " + Access.times(i, "LANES");
    }
}
