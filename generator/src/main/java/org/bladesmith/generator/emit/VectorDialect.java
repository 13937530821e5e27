package org.bladesmith.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Locale;
import org.bladesmith.generator.emit.Listing.Expression;

/** Spells steps with the Vector API. */
final class VectorDialect extends Dialect {
    @Override
    public TypeName type() {
        return VectorApi.VECTOR;
    }

    @Override
    CodeBlock spell(Step step, List<Expression> operands) {
        List<CodeBlock> codes = operands.stream().map(Expression::code).toList();
        return switch (step.op) {
            case CONSTANT -> VectorApi.broadcast(literal(step.constant()));
            case NEG, ADD, SUB, MUL, DIV, FMA -> call(step.op.name().toLowerCase(Locale.ROOT), codes);
            case CALL -> call(step.function().method(), codes);
            case SELECT ->
                CodeBlock.of(
                        "$L.blend($L,$W$L.lt($L))",
                        codes.get(2),
                        codes.get(1),
                        VectorApi.broadcast(literal(0)),
                        codes.get(0));
            case INPUT, ALIAS -> throw new IllegalArgumentException(step.op + " has no spelling");
        };
    }

    @Override
    int bytes(Step step) {
        return switch (step.op) {
            case CONSTANT -> 9;
            case SELECT -> 13;
            default -> 3;
        };
    }

    private static CodeBlock call(String method, List<CodeBlock> operands) {
        return CodeBlock.of(
                "$L.$L($L)", operands.get(0), method, CodeBlock.join(operands.subList(1, operands.size()), ",$W"));
    }
}
