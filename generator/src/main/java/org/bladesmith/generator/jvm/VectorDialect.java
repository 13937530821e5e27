package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Expression;

/** Spells steps with the Vector API. */
final class VectorDialect implements JavaDialect {
    private final Precision precision;

    VectorDialect(Precision precision) {
        this.precision = precision;
    }

    @Override
    public TypeName type() {
        return VectorApi.in(precision).vector();
    }

    @Override
    public CodeBlock constant(double value) {
        return VectorApi.in(precision).broadcast(JavaDialect.literal(value, precision));
    }

    @Override
    public CodeBlock call(ScalarFunction function, List<CodeBlock> operands) {
        return method(function.method(), operands);
    }

    @Override
    public CodeBlock operation(Op op, List<Expression<CodeBlock>> operands) {
        List<CodeBlock> codes = operands.stream().map(Expression::code).toList();
        if (op == Op.TIE) {
            CodeBlock equal = IntStream.range(1, codes.size() / 2)
                    .mapToObj(i -> method("eq", codes.subList(2 * i, 2 * i + 2)))
                    .reduce((a, b) -> method("and", List.of(a, b)))
                    .orElseThrow();
            return CodeBlock.of("$L.blend($L.mul(0),$W$L)", codes.get(0), codes.get(1), equal);
        }
        return op == Op.SELECT
                ? CodeBlock.of("$L.blend($L,$W$L.lt($L))", codes.get(2), codes.get(1), constant(0), codes.get(0))
                : method(op.name().toLowerCase(Locale.ROOT), codes);
    }

    @Override
    public int size(Op op) {
        return switch (op) {
            case CONSTANT -> 9;
            case SELECT -> 13;
            default -> 3;
        };
    }

    private static CodeBlock method(String name, List<CodeBlock> operands) {
        return CodeBlock.of(
                "$L.$L($L)", operands.get(0), name, CodeBlock.join(operands.subList(1, operands.size()), ",$W"));
    }
}
