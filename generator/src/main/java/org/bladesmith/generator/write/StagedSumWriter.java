package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Op;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes a sum over cells in plain Java, as loops that HotSpot vectorises by itself.
 *
 * <p>HotSpot does so only for a short loop over arrays, with no gather and no running sum. So a first stage fetches a
 * block of cells, and stores what the longer sums share in the rows of a buffer. Then each of those sums has a short
 * loop of its own, which adds onto a row.
 */
final class StagedSumWriter {
    private static final int BLOCK = 128;

    /** One cache line between rows keeps them out of each other's cache sets. */
    private static final int ROW = BLOCK + 8;

    /** A sum with less work of its own than this stays in the first stage. */
    private static final int LEAST_COST = 6;

    /** HotSpot does not unroll, and so does not vectorise, a loop that reads many more rows than this. */
    private static final int MOST_ROWS_READ = 14;

    /** Staging pays where it saves this many operations for each value that it stores. */
    private static final int LEAST_SAVING = 4;

    /** The first stage's address arithmetic is shortest where JDK 17 counts cells, and where JDK 25 counts from zero. */
    private static final FieldSpec COUNTS_CELLS = FieldSpec.builder(
                    boolean.class, "COUNTS_CELLS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("$T.version().feature() < 25", Runtime.class)
            .build();

    private final CellSum sum;
    private final Predicate<Node> isShared;

    /** The numbers of the sums that get loops of their own, and of the others. */
    private final List<Integer> later;

    private final List<Integer> now;

    /** What the first stage stores. The rows of the later sums follow these. */
    private final List<Node> rows;

    StagedSumWriter(CellSum sum) {
        this.sum = sum;
        this.isShared = firstStageValues(sum);
        this.later = IntStream.range(0, sum.sums.size())
                .filter(i -> cost(i) >= LEAST_COST && reads(i).size() <= MOST_ROWS_READ)
                .boxed()
                .toList();
        this.now = IntStream.range(0, sum.sums.size())
                .filter(i -> !later.contains(i))
                .boxed()
                .toList();
        this.rows = later.stream().flatMap(i -> reads(i).stream()).distinct().toList();
    }

    /**
     * Chooses where to cut. Several sums leave the first stage what they share. A lone sum leaves it the polynomial
     * part, and takes the divisions and comparisons, which gain most from vectors.
     */
    private static Predicate<Node> firstStageValues(CellSum sum) {
        if (sum.sums.size() > 1) {
            Program whole = program(sum.updates, sum.scalarInputs());
            return node -> node.op() == Op.INPUT || (node.op() != Op.CONSTANT && whole.uses(node) > 1);
        }
        Set<Node> late = new HashSet<>(sum.updates);
        for (Node node : Node.live(sum.updates, unused -> false)) {
            if (node.op() == Op.DIV
                    || node.op() == Op.CALL
                    || node.operands().stream().anyMatch(late::contains)) {
                late.add(node);
            }
        }
        return node -> node.op() != Op.CONSTANT && !late.contains(node);
    }

    /** Returns the class, or nothing where staging does not pay. Its {@code run} returns where it stopped. */
    Optional<TypeSpec> write(String name) {
        if (later.isEmpty() || later.stream().mapToLong(this::cost).sum() < (long) LEAST_SAVING * rows.size()) {
            return Optional.empty();
        }
        TypeSpec.Builder type = Sources.utility(name, Modifier.PRIVATE, Modifier.STATIC)
                .addField(COUNTS_CELLS)
                .addMethod(run())
                .addMethod(firstStage());
        later.forEach(i -> type.addMethod(laterStage(i)));
        return Optional.of(type.build());
    }

    private MethodSpec run() {
        int end = total(sum.sums.size());
        MethodSpec.Builder run = MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(CellSum.PARAMETERS)
                .returns(int.class)
                .addStatement("double[] buffer = $T.doubles($L)", Scratch.class, end)
                .addStatement("$T.fill(buffer, $L, $L, 0)", Arrays.class, rows.size() * ROW, end)
                .beginControlFlow("for (; to - from >= $1L; from += $1L)", BLOCK)
                .addStatement("fetch(shared, coordinates, indices, from, buffer)");
        later.forEach(i -> run.addStatement("add$L(buffer)", i));
        run.endControlFlow();
        now.forEach(i -> run.addStatement("double sum$L = buffer[$L]", i, total(i)));
        later.forEach(i -> run.addStatement("double sum$L = 0", i));
        run.beginControlFlow("for (int i = 0; i < $L; i++)", BLOCK);
        later.forEach(i -> run.addStatement("sum$L += $L", i, rowOfSum(i)));
        return run.endControlFlow()
                .addCode(sum.addToTotals(i -> CodeBlock.of("sum$L", i)))
                .addStatement("return from")
                .build();
    }

    private MethodSpec firstStage() {
        List<Node> results = new ArrayList<>(rows);
        now.forEach(i -> results.add(sum.updates.get(i)));
        List<Input> inputs = sum.scalarInputs();
        Computation computation = Computation.of(program(results, inputs), JavaDialect.scalar(), inputs);
        MethodSpec.Builder fetch = MethodSpec.methodBuilder("fetch")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(CellSum.PARAMETERS.subList(0, 4))
                .addParameter(double[].class, "buffer")
                .addCode(computation.before())
                .addStatement("int first = COUNTS_CELLS ? from : 0")
                .beginControlFlow("for (int count = first; count < first + $L; count++)", BLOCK)
                .addStatement("int i = count - first")
                .addStatement("int cell = COUNTS_CELLS ? count : from + i")
                .addCode(sum.locate())
                .addCode(computation.statements());
        for (int r = 0; r < results.size(); r++) {
            CodeBlock target = r < rows.size() ? row(r) : CodeBlock.of("sum$L", now.get(r - rows.size()));
            fetch.addStatement("$L = $L", target, computation.values().get(r));
        }
        fetch.endControlFlow();
        now.forEach(i -> fetch.addStatement("buffer[$L] += sum$L", total(i), i));
        return fetch.build();
    }

    private MethodSpec laterStage(int i) {
        List<Input> inputs = new ArrayList<>(List.of(new Input(sum.sums.get(i), "sum", rowOfSum(i), Load.FIRST)));
        for (Node node : reads(i)) {
            inputs.add(new Input(node, "row" + rows.indexOf(node), row(rows.indexOf(node)), Load.FIRST));
        }
        Computation computation =
                Computation.of(program(List.of(sum.updates.get(i)), inputs), JavaDialect.scalar(), inputs);
        return MethodSpec.methodBuilder("add" + i)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(double[].class, "buffer")
                .beginControlFlow("for (int i = 0; i < $L; i++)", BLOCK)
                .addCode(computation.statements())
                .addStatement("$L = $L", rowOfSum(i), computation.values().get(0))
                .endControlFlow()
                .build();
    }

    /** Returns how many operations serve sum i alone. */
    private long cost(int i) {
        return Node.cost(List.of(sum.updates.get(i)), isShared);
    }

    /** Returns the shared values that sum i reads, but for itself. */
    private List<Node> reads(int i) {
        return Node.live(List.of(sum.updates.get(i)), isShared).stream()
                .filter(node -> isShared.test(node) && node != sum.sums.get(i))
                .toList();
    }

    private static Program program(List<Node> results, List<Input> inputs) {
        Set<Node> given = inputs.stream().map(Input::node).collect(Collectors.toSet());
        return new Program(results, given, true);
    }

    private CodeBlock rowOfSum(int i) {
        return row(rows.size() + later.indexOf(i));
    }

    private static CodeBlock row(int r) {
        return CodeBlock.of("buffer[$L]", Access.plus("i", r * ROW));
    }

    /** Returns where the first stage keeps sum i between blocks. */
    private int total(int i) {
        return (rows.size() + later.size()) * ROW + i;
    }
}
