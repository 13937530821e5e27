package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bladesmith.algebra.support.Batches;

/**
 * Turns rows, which are vectors as they lie in an array of items (x y z x y z x y), into components (x x x …), and back,
 * by shuffles and blends. It works for any number of lanes, since the masks are made when the class loads.
 *
 * <p>An odd item size has no factor in common with the number of lanes, so a component meets each lane once: blending
 * the rows collects it, and one shuffle sorts it. An even size needs a shuffle for each row.
 */
final class Transposer {
    private final Map<String, FieldSpec> constants = new TreeMap<>();
    private final VectorApi api;

    Transposer(VectorApi api) {
        this.api = api;
    }

    /** Returns the masks and shuffles that the code so far uses. */
    Collection<FieldSpec> constants() {
        return constants.values();
    }

    /** Returns an expression for one component of the rows. */
    CodeBlock component(List<CodeBlock> rows, int i) {
        int size = rows.size();
        if (size == 1) {
            return rows.get(0);
        }
        String sort = shuffle("SORT_" + size + "_" + i, CodeBlock.of("(lane * $L + $L) % LANES", size, i));
        if (size % 2 == 1) {
            return rearranged(blended(size, rows::get, row -> holds(size, row, i)), sort);
        }
        return blended(
                size,
                row -> rearranged(rows.get(row), sort),
                row -> mask(
                        "FROM_" + size + "_" + row + "_" + i,
                        CodeBlock.of("(lane * $L + $L) / LANES == $L", size, i, row)));
    }

    /** Returns an expression for each row of the components, which are variables that the statements may change. */
    List<CodeBlock> rows(List<CodeBlock> components, CodeBlock.Builder statements) {
        int size = components.size();
        if (size == 1) {
            return components;
        }
        List<CodeBlock> rows = new ArrayList<>();
        if (size % 2 == 1) {
            for (int i = 0; i < size; i++) {
                String unsort = shuffle(
                        "UNSORT_" + size + "_" + i,
                        CodeBlock.of("$T.itemInLane(LANES, $L, $L, lane)", Batches.class, size, i));
                statements.add("$L = $L;\n", components.get(i), rearranged(components.get(i), unsort));
            }
        }
        IntStream.range(0, size)
                .forEach(row -> rows.add(blended(
                        size,
                        i -> size % 2 == 1 ? components.get(i) : rearranged(components.get(i), spread(size, row)),
                        i -> holds(size, row, i))));
        return rows;
    }

    private String spread(int size, int row) {
        return shuffle("SPREAD_" + size + "_" + row, CodeBlock.of("($L * LANES + lane) / $L", row, size));
    }

    /** The lanes of a row that hold component i. */
    private String holds(int size, int row, int i) {
        return mask(
                "HOLDS_" + size + "_" + row + "_" + i, CodeBlock.of("($L * LANES + lane) % $L == $L", row, size, i));
    }

    private static CodeBlock blended(int count, IntFunction<CodeBlock> source, IntFunction<String> mask) {
        CodeBlock.Builder code = source.apply(0).toBuilder();
        for (int i = 1; i < count; i++) {
            code.add("$Z.blend($L, $N)", source.apply(i), mask.apply(i));
        }
        return code.build();
    }

    private static CodeBlock rearranged(CodeBlock vector, String shuffle) {
        return CodeBlock.of("$L$Z.rearrange($N)", vector, shuffle);
    }

    private String shuffle(String name, CodeBlock sourceLane) {
        CodeBlock value = CodeBlock.of("$T.fromOp(SPECIES, lane -> $L)", VectorApi.SHUFFLE, sourceLane);
        constants.putIfAbsent(name, VectorApi.constant(api.of(VectorApi.SHUFFLE), name, value));
        return name;
    }

    String mask(String name, CodeBlock test) {
        CodeBlock value = CodeBlock.of(
                "$T.fromArray(SPECIES,$W$T.mask(LANES, lane -> $L), 0)", VectorApi.MASK, Batches.class, test);
        constants.putIfAbsent(name, VectorApi.constant(api.of(VectorApi.MASK), name, value));
        return name;
    }
}
