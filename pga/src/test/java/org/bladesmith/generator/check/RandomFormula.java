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
 * @param listed how many of a kernel's last parameters are one long list
 * @param marks bit i says that the declared parameter i of a kernel is a {@code @Variable}
 * @param body statements over the parameters v0, v1, … and their algebra g
 */
record RandomFormula(
        String name,
        TypeSystem types,
        List<String> parameters,
        int shared,
        int listed,
        int marks,
        boolean sum,
        boolean gradient,
        boolean floats,
        String returns,
        String body) {
    /** What a class of these must declare. */
    static final String RECORD = "public record Two<M>(M first, List<M> rest) {}";

    /** Returns a kernel without derivatives. */
    static RandomFormula of(String name, TypeSystem types, String parameters, int shared, String body) {
        return new RandomFormula(
                name, types, List.of(parameters.split(" ", -1)), shared, 0, 0, false, false, false, "M", body);
    }

    /** Tells whether derivatives are by an element. */
    boolean varies(int element) {
        return marks == 0 || (marks >> Math.min(element, parameters.size() - listed) & 1) != 0;
    }

    /** Returns the annotated method, on one line. A twin that takes its own way to hold values fixed follows it. */
    String source() {
        int single = sum ? shared : parameters.size() - listed;
        int corners = parameters.size() - single;
        String typeNames = parameters.subList(0, single).stream()
                .map(type -> '"' + type + "\", ")
                .collect(Collectors.joining(
                        "", "", corners > 0 ? '"' + parameters.get(single) + "[" + corners + "]\"" : ""));
        String declared = IntStream.range(0, corners > 0 ? single + 1 : single)
                .mapToObj(i -> ((marks >> i & 1) == 0 ? "" : "@Variable ") + (i < single ? "M v" + i : "List<M> cell"))
                .collect(Collectors.joining(", "));
        String unpacked = IntStream.range(0, corners)
                .mapToObj(i -> "M v" + (single + i) + " = cell.get(" + i + "); ")
                .collect(Collectors.joining());
        String method = " public static <M extends Element<M>> %s %s(%s) { %sAlgebra<M> g = v0.algebra(); %s }";
        String twin = method.formatted(
                returns,
                name + "Holding",
                declared + ", java.util.function.UnaryOperator<M> hold",
                unpacked,
                body.replace("g.fixed(", "hold.apply("));
        return "@%s(algebras = \"%s\", parameters = {%s}, %sgradient = %s)"
                        .formatted(
                                sum ? "Sum" : "Kernel",
                                types.packageName(),
                                typeNames,
                                sum
                                        ? ""
                                        : "shared = " + shared + ", floats = " + floats
                                                + (CProgram.IS_ON
                                                        ? ", languages = {\"c\"" + (floats ? ", \"glsl\"}, " : "}, ")
                                                        : ", "),
                                gradient)
                + method.formatted(returns, name, declared, unpacked, body)
                + (body.contains("g.fixed(") ? twin : "");
    }
}
