package org.bladesmith.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.bladesmith.generator.emit.Listing.Expression;
import org.bladesmith.generator.graph.Op;

/** Spells steps with Java's operators and {@link Math}. */
final class ScalarDialect extends Dialect {
    @Override
    public TypeName type() {
        return TypeName.DOUBLE;
    }

    @Override
    CodeBlock spell(Step step, List<Expression> operands) {
        return switch (step.op) {
            case CONSTANT -> literal(step.constant());
            case NEG -> CodeBlock.of("-$L", tighterThan(Op.NEG, operands.get(0)));
            case ADD -> infix(step.op, "$W+ ", operands);
            case SUB -> infix(step.op, "$W- ", operands);
            case MUL -> infix(step.op, " * ", operands);
            case DIV -> infix(step.op, " / ", operands);
            case FMA -> call("fma", operands);
            case CALL -> call(step.function().method(), operands);
            case SELECT ->
                CodeBlock.of(
                        "$L > 0$W? $L$W: $L",
                        operands.stream()
                                .map(operand -> tighterThan(Op.SELECT, operand))
                                .toArray());
            case INPUT, ALIAS -> throw new IllegalArgumentException(step.op + " has no spelling");
        };
    }

    @Override
    int bytes(Step step) {
        return switch (step.op) {
            case CONSTANT, FMA, CALL -> 3;
            case SELECT -> 8;
            default -> 1;
        };
    }

    /** Floating-point operators do not associate, so only the left operand may bind as loosely as the operator. */
    private static CodeBlock infix(Op op, String operator, List<Expression> operands) {
        Expression left = operands.get(0);
        return CodeBlock.of(
                "$L" + operator + "$L",
                binding(left.op()) == binding(op) ? left.code() : tighterThan(op, left),
                tighterThan(op, operands.get(1)));
    }

    private static CodeBlock call(String method, List<Expression> operands) {
        return CodeBlock.of(
                "$T." + method + "($L)",
                Math.class,
                operands.stream().map(Expression::code).collect(CodeBlock.joining(",$W")));
    }

    private static CodeBlock tighterThan(Op op, Expression operand) {
        return binding(operand.op()) > binding(op) ? operand.code() : CodeBlock.of("($L)", operand.code());
    }

    private static int binding(Op op) {
        return switch (op) {
            case SELECT -> 0;
            case ADD, SUB -> 1;
            case MUL, DIV -> 2;
            case NEG, CONSTANT -> 3;
            default -> 4;
        };
    }
}
