package org.bladesmith.generator.sum;

import static org.bladesmith.algebra.support.RowLoop.CELLS;
import static org.bladesmith.algebra.support.RowLoop.ROW;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.RowCopier;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.ScalarRoutine;

/**
 * Writes the {@link RowCopier} for one kind of cell, which all formulas of a class share. It is scalar code: the Vector
 * API's gather is slower, and allocates on JDK 17.
 */
record CopierWriter(int corners, int dimension) {
    /** Stores to one cache line can share a cycle, so neighbouring columns are filled together. */
    static final int PAIR = 2;

    private static final List<Class<?>> SOURCES =
            List.of(double[].class, float[].class, DoubleBuffer.class, FloatBuffer.class);

    String name() {
        return "Copier" + corners + "x" + dimension;
    }

    /** Returns where the row of one coordinate begins. */
    int vertexRow(int corner, int axis) {
        return (axis * corners + corner) * ROW;
    }

    /** Returns where the row of the derivative by one coordinate begins. */
    int derivativeRow(int corner, int axis) {
        return vertexRow(corner, dimension + axis);
    }

    TypeSpec write() {
        TypeSpec.Builder type = TypeSpec.classBuilder(name())
                .addJavadoc("Moves cells of $L vertices, with $L numbers each, to and from rows.\n", corners, dimension)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(RowCopier.class)
                .addField(FieldSpec.builder(RowCopier.class, "COPIER", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", name())
                        .build())
                .addField(FieldSpec.builder(double[].class, "ZEROS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new double[$L]", CELLS)
                        .build());
        SOURCES.forEach(source -> type.addMethod(cells(source)));
        SOURCES.forEach(source -> type.addMethod(step(source)).addMethod(extras(source)));
        return type.addMethod(scatterCells()).addMethod(scatterStep()).build();
    }

    /** Copies whole cells into so many columns from {@code i} on, in the terms of {@link RowCopier#cells}. */
    CodeBlock copyCells(Class<?> source, int columns) {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("int cell = $L", Access.times(corners, "(from + i)"));
        for (int first = 0; first < columns; first += PAIR) {
            for (int corner = 0; corner < corners; corner++) {
                int place = first * corners + corner;
                List<CodeBlock> vertices = List.of(checked(place), checked(place + corners));
                code.add(copy(source, "_" + place, vertices, "i", vertexRow(corner, 0) + first));
            }
        }
        return code.build();
    }

    /** Replaces a corner in so many columns from {@code i} on, in the terms of {@link RowCopier#step}. */
    CodeBlock copyCorners(Class<?> source, int columns) {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("int column = corner * $L + i", ROW);
        for (int first = 0; first < columns; first += PAIR) {
            code.add(copy(source, "_" + first, List.of(move(first), move(first + 1)), "column", first));
        }
        return code.build();
    }

    /** Makes the rest of a step's moves. */
    CodeBlock copyExtras() {
        return CodeBlock.of("$N.extras(source, stride, moves, from, to, rows);\n", name());
    }

    private MethodSpec cells(Class<?> source) {
        return reading(Parameters.override("cells"), source, "int vertices, int[] indices, int from, int count")
                .beginControlFlow("for (int i = 0; i < count; i += $L)", PAIR)
                .addCode(copyCells(source, PAIR))
                .endControlFlow()
                .build();
    }

    private static CodeBlock checked(int place) {
        return CodeBlock.of("$T.checkIndex(indices[$L], vertices)", Objects.class, Access.plus("cell", place));
    }

    private MethodSpec step(Class<?> source) {
        return reading(Parameters.override("step"), source, "int[] moves, int from, int to, int corner")
                .beginControlFlow("for (int i = 0; i < $L; i += $L)", CELLS, 2 * PAIR)
                .addCode(copyCorners(source, 2 * PAIR))
                .endControlFlow()
                .addStatement(ScalarRoutine.call(extras(source)))
                .build();
    }

    private MethodSpec extras(Class<?> source) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("extras").addModifiers(Modifier.STATIC);
        return reading(method, source, "int[] moves, int from, int to")
                .beginControlFlow("for (int i = from + $L; i < to; i += 2)", CELLS)
                .addStatement("int place = moves[i + 1]")
                .addCode(copy(source, "", List.of(CodeBlock.of("moves[i]")), "place", 0))
                .endControlFlow()
                .build();
    }

    private static CodeBlock move(int column) {
        return CodeBlock.of("moves[$L]", Access.plus("from + i", column));
    }

    private static MethodSpec.Builder reading(MethodSpec.Builder method, Class<?> source, String rest) {
        return method.addParameter(source, "source")
                .addParameters(Parameters.of(
                        (source == float[].class ? "int offset, " : "") + "int stride, " + rest + ", double[] rows"));
    }

    /** Reads some vertices, and then stores them side by side, row by row. */
    private CodeBlock copy(Class<?> source, String suffix, List<CodeBlock> vertices, String column, int first) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int n = 0; n < vertices.size(); n++) {
            String at = "at" + n + suffix;
            code.addStatement(
                    "int $N = $Lstride * $L", at, source == float[].class ? "offset + " : "", vertices.get(n));
            for (int axis : CellFormula.readingOrder(dimension)) {
                code.addStatement(
                        source.isArray() ? "double $N = source[$L]" : "double $N = source.get($L)",
                        "x" + axis + "_" + n + suffix,
                        Access.plus(at, axis));
            }
        }
        for (int axis : CellFormula.readingOrder(dimension)) {
            for (int n = 0; n < vertices.size(); n++) {
                String place = Access.plus(column, first + vertexRow(0, axis) + n);
                code.addStatement("rows[$L] = $N", place, "x" + axis + "_" + n + suffix);
            }
        }
        return code.build();
    }

    private MethodSpec scatterCells() {
        MethodSpec.Builder method = scattering("scatterCells", "int[] indices, int from, int count")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addStatement("int cell = $L", Access.times(corners, "(from + i)"));
        for (int corner = 0; corner < corners; corner++) {
            method.addStatement("int at$L = offset + stride * indices[$L]", corner, Access.plus("cell", corner));
        }
        for (int corner = 0; corner < corners; corner++) {
            method.addCode(addToGradient("at" + corner, "i", corner));
        }
        return method.endControlFlow()
                .addStatement(
                        "$T.fill(rows, $L, $L, 0)", Arrays.class, derivativeRow(0, 0), derivativeRow(0, dimension))
                .build();
    }

    private MethodSpec scatterStep() {
        MethodSpec.Builder method = scattering("scatterStep", "int[] moves, int from, int to, int corner, int[] held")
                .addStatement("int row = corner * $L", ROW)
                .beginControlFlow("for (int i = 0; i < $L; i++)", CELLS)
                .addCode(release("row + i", "moves[from + i]"))
                .endControlFlow();
        for (int axis = 0; axis < dimension; axis++) {
            int first = derivativeRow(0, axis);
            method.addStatement("$T.arraycopy(ZEROS, 0, rows, row + $L, $L)", System.class, first, CELLS);
        }
        method.beginControlFlow("for (int i = from + $L; i < to; i += 2)", CELLS)
                .addCode(release("moves[i + 1]", "moves[i]"));
        for (int axis = 0; axis < dimension; axis++) {
            method.addStatement("rows[$L] = 0", Access.plus("place", derivativeRow(0, axis)));
        }
        return method.endControlFlow().build();
    }

    private CodeBlock release(String place, String successor) {
        return CodeBlock.builder()
                .addStatement("int place = $L", place)
                .addStatement("int at = held[place]")
                .addStatement("held[place] = offset + stride * $L", successor)
                .add(addToGradient("at", "place", 0))
                .build();
    }

    private CodeBlock addToGradient(String at, String column, int corner) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int axis : CellFormula.readingOrder(dimension)) {
            code.addStatement(
                    "gradient[$L] += rows[$L]",
                    Access.plus(at, axis),
                    Access.plus(column, derivativeRow(corner, axis)));
        }
        return code.build();
    }

    private static MethodSpec.Builder scattering(String name, String rest) {
        return Parameters.override(name)
                .addParameters(Parameters.of("double[] gradient, int offset, int stride, " + rest + ", double[] rows"));
    }
}
