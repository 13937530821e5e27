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
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.jvm.JavaListing;
import org.bladesmith.generator.jvm.VectorApi;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes the Vector API loop of a sum over cells. Scalar code copies a block of cells into a buffer with one row for
 * each coordinate, and vector code sums the block; the API's own gather is slower than that, and allocates on JDK 17.
 * The running sums rest in the buffer between blocks, so no vector outlives a call.
 *
 * <p>Copying keeps the load and store units busy, and summing the arithmetic ones. Where both fit one method, a loop
 * sums a group of cells and at once refills their place from the next block, so that the two overlap.
 */
final class VectorSumWriter {
    /** The buffer stays within the smallest first-level data caches. */
    private static final int BUFFER_DOUBLES = 2048;

    private static final int LARGEST_BLOCK = 128;

    /** The widest vectors have this many lanes, and a block is a whole number of them. */
    private static final int MOST_LANES = 32;

    /** One cache line between rows keeps them out of each other's cache sets. */
    private static final int ROW_PADDING = 8;

    /**
     * Stores to one cache line can share a cycle, so a loop that only copies takes cells in pairs. Beside vector code,
     * pairs gain nothing, and in some runs cost a sixth.
     */
    private static final int PAIR = 2;

    private static final int GROUP = 8;

    /** An upper bound on the bytecode that copies one coordinate, with its share of finding the vertex. */
    private static final int COPY_BYTES = 34;

    private final CellSum sum;
    private final int block;

    VectorSumWriter(CellSum sum) {
        this.sum = sum;
        int fitting = Integer.highestOneBit(BUFFER_DOUBLES / sum.coordinates.size());
        this.block = Math.min(LARGEST_BLOCK, Math.max(MOST_LANES, fitting));
    }

    /** Returns the class, or nothing where the JIT would box its vectors. Its {@code run} returns where it stopped. */
    Optional<TypeSpec> write(String name) {
        List<Input> inputs = inputs();
        Program program =
                new Program(sum.updates, inputs.stream().map(Input::node).collect(Collectors.toSet()), true);
        if (!program.suitsVectors() || program.size() > VectorApi.MOST_STEPS) {
            return Optional.empty();
        }
        Computation computation = Computation.of(program, JavaDialect.vector(), inputs);
        boolean overlaps =
                computation.bytes() + GROUP * sum.coordinates.size() * COPY_BYTES <= JavaListing.METHOD_BYTES;
        TypeSpec.Builder type = Sources.utility(name, Modifier.PRIVATE, Modifier.STATIC);
        VectorApi.addSpecies(type);
        type.addField(VectorApi.constant(TypeName.INT, "BLOCK", CodeBlock.of("$L", block)))
                .addField(VectorApi.constant(TypeName.INT, "SUMS", CodeBlock.of("$L", row(sum.coordinates.size()))))
                .addMethod(run(overlaps))
                .addMethod(fetch())
                .addMethod(accumulate(computation));
        if (overlaps) {
            type.addMethod(accumulateAndFetch(computation));
        }
        return Optional.of(type.build());
    }

    private MethodSpec run(boolean overlaps) {
        String end = sumAt(sum.sums.size());
        MethodSpec.Builder run = MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(CellSum.PARAMETERS)
                .returns(int.class)
                .addStatement("double[] buffer = $T.doubles($L)", Scratch.class, end)
                .addStatement("$T.fill(buffer, SUMS, $L, 0)", Arrays.class, end)
                .addStatement("int done = to - (to - from) % $T.max(LANES, $L)", Math.class, PAIR)
                .addStatement("int count = $T.min(BLOCK, done - from)", Math.class)
                .addStatement("fetch(coordinates, indices, from, count, buffer)")
                .beginControlFlow("for (int start = from + count; start < done; start += count)");
        if (overlaps) {
            run.beginControlFlow("if (LANES <= $L && done - start >= BLOCK)", GROUP)
                    .addStatement("accumulateAndFetch(shared, coordinates, indices, start, buffer)")
                    .addStatement("continue")
                    .endControlFlow();
        }
        return run.addStatement("accumulate(shared, count, buffer)")
                .addStatement("count = $T.min(BLOCK, done - start)", Math.class)
                .addStatement("fetch(coordinates, indices, start, count, buffer)")
                .endControlFlow()
                .addStatement("accumulate(shared, count, buffer)")
                .addCode(sum.addToTotals(i -> CodeBlock.of("$T.sum(buffer, $L, LANES)", Batches.class, sumAt(i))))
                .addStatement("return done")
                .build();
    }

    private MethodSpec fetch() {
        return helper("fetch")
                .addParameter(double[].class, "coordinates")
                .addParameter(int[].class, "indices")
                .addParameter(int.class, "start")
                .addParameter(int.class, "count")
                .addParameter(double[].class, "buffer")
                .beginControlFlow("for (int i = 0; i < count; i += $L)", PAIR)
                .addCode(copy(PAIR, PAIR))
                .endControlFlow()
                .build();
    }

    private MethodSpec accumulate(Computation computation) {
        return helper("accumulate")
                .addParameter(double[].class, "shared")
                .addParameter(int.class, "count")
                .addParameter(double[].class, "buffer")
                .addCode(computation.before())
                .addCode(sumCells("count", "lane", computation))
                .addCode(storeSums())
                .build();
    }

    private MethodSpec accumulateAndFetch(Computation computation) {
        return helper("accumulateAndFetch")
                .addParameter(double[].class, "shared")
                .addParameter(double[].class, "coordinates")
                .addParameter(int[].class, "indices")
                .addParameter(int.class, "start")
                .addParameter(double[].class, "buffer")
                .addCode(computation.before())
                .beginControlFlow("for (int i = 0; i < BLOCK; i += $L)", GROUP)
                .addCode(sumCells(String.valueOf(GROUP), "i + lane", computation))
                .addCode(copy(GROUP, 1))
                .endControlFlow()
                .addCode(storeSums())
                .build();
    }

    private static CodeBlock sumCells(String count, String cell, Computation computation) {
        return CodeBlock.builder()
                .beginControlFlow("for (int lane = 0; lane < $L; lane += LANES)", count)
                .addStatement("int cell = $L", cell)
                .add(computation.statements())
                .add(CellSum.carry(computation))
                .endControlFlow()
                .build();
    }

    private CodeBlock storeSums() {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < sum.sums.size(); i++) {
            code.addStatement("sum$L.intoArray(buffer, $L)", i, sumAt(i));
        }
        return code.build();
    }

    /** Copies the block's cells from {@code i} on: all their first vertices, then all second ones, and so on. */
    private CodeBlock copy(int cells, int together) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int vertex = 0; vertex < sum.vertices; vertex++) {
            for (int first = 0; first < cells; first += together) {
                code.add(copyVertex(vertex, first, first + together));
            }
        }
        return code.build();
    }

    /** Reads one vertex of a range of cells, and then stores it row by row. */
    private CodeBlock copyVertex(int vertex, int first, int end) {
        CodeBlock.Builder code = CodeBlock.builder();
        CodeBlock.Builder stores = CodeBlock.builder();
        for (int cell = first; cell < end; cell++) {
            code.add(sum.locate("(" + Access.plus("start + i", cell) + ")", vertex, "_" + cell));
        }
        for (CellSum.Coordinate x : sum.coordinatesOf(vertex)) {
            for (int cell = first; cell < end; cell++) {
                String name = x.name() + "_" + cell;
                String index = Access.plus("i", row(sum.coordinates.indexOf(x)) + cell);
                code.addStatement("double $N = $L", name, x.read("_" + cell));
                stores.addStatement("buffer[$L] = $N", index, name);
            }
        }
        return code.add(stores.build()).build();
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
            inputs.add(
                    new Input(x.node(), x.name(), VectorApi.load("buffer", Access.plus("cell", row(i))), Load.FIRST));
        }
        return inputs;
    }

    private static MethodSpec.Builder helper(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    }

    private int row(int i) {
        return i * (block + ROW_PADDING);
    }

    private static String sumAt(int i) {
        return i == 0 ? "SUMS" : "SUMS + " + Access.times(i, "LANES");
    }
}
