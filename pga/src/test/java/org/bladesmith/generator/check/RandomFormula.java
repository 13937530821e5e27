package org.bladesmith.generator.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.generator.model.TypeSystem;

/**
 * A formula as Java text.
 *
 * @param parameters the type of each element that it takes
 * @param shared how many of those a batch, or a sum, takes once. In a sum, the others are the corners of the cell
 * @param body statements over the parameters v0, v1, … and their algebra g
 */
record RandomFormula(
        String name,
        TypeSystem types,
        List<String> parameters,
        int shared,
        boolean sum,
        boolean gradient,
        boolean floats,
        String returns,
        String body) {
    /** What a class of these must declare. */
    static final String RECORD = "public record Two<M>(M first, List<M> rest) {}";

    /** Returns the annotated method, on one line. */
    String source() {
        int single = sum ? shared : parameters.size();
        int corners = parameters.size() - single;
        String typeNames = parameters.subList(0, single).stream()
                .map(type -> '"' + type + "\", ")
                .collect(Collectors.joining("", "", sum ? '"' + parameters.get(single) + "[" + corners + "]\"" : ""));
        String declared = IntStream.range(0, sum ? single + 1 : single)
                .mapToObj(i -> i < single ? "M v" + i : "List<M> cell")
                .collect(Collectors.joining(", "));
        String unpacked = IntStream.range(0, corners)
                .mapToObj(i -> "M v" + (single + i) + " = cell.get(" + i + "); ")
                .collect(Collectors.joining());
        return "@%s(algebras = \"%s\", parameters = {%s}, %sgradient = %s)"
                        .formatted(
                                sum ? "Sum" : "Kernel",
                                types.packageName(),
                                typeNames,
                                sum
                                        ? ""
                                        : "shared = " + shared + ", floats = " + floats
                                                + (CProgram.IS_ON ? ", languages = \"c\", " : ", "),
                                gradient)
                + " public static <M extends Element<M>> %s %s(%s) { %sAlgebra<M> g = v0.algebra(); %s }"
                        .formatted(returns, name, declared, unpacked, body);
    }
}
