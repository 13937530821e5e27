package org.bladesmith.generator.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bladesmith.algebra.internal.graph.Op;

/** The operators that Java, C and their kin share, with no more parentheses than keep the order of rounding. */
public abstract class InfixDialect<C> implements Dialect<C> {
    /** Puts a part in place of each {@code $L}. A {@code $W} is a space at which a line may break. */
    protected abstract C fill(String pattern, List<C> parts);

    /** Spells a product plus a third operand. */
    protected abstract C fused(List<C> operands);

    /** Returns the zero that a choice compares with. */
    protected String zero() {
        return "0";
    }

    @Override
    public final C operation(Op op, List<Expression<C>> operands) {
        return switch (op) {
            case NEG -> fill("-$L", tighterThan(op, operands));
            case ADD -> infix(op, "$W+ ", operands);
            case SUB -> infix(op, "$W- ", operands);
            case MUL -> infix(op, " * ", operands);
            case DIV -> infix(op, " / ", operands);
            case FMA -> fused(operands.stream().map(Expression::code).toList());
            case SELECT -> fill("$L > " + zero() + "$W? $L$W: $L", tighterThan(op, operands));
            case TIE -> {
                List<C> parts = new ArrayList<>(tighterThan(Op.MUL, operands));
                Collections.rotate(parts, -2);
                String equal = String.join("$W&& ", Collections.nCopies(parts.size() / 2 - 1, "$L == $L"));
                yield fill(equal + "$W? $L * " + zero() + "$W: $L", parts);
            }
            default -> throw new IllegalArgumentException(op + " has no spelling");
        };
    }

    @Override
    public int size(Op op) {
        return switch (op) {
            case CONSTANT, FMA, TIE -> 3;
            case CALL -> 5;
            case SELECT -> 8;
            default -> 1;
        };
    }

    /** Floating-point operators do not associate, so only the left operand may bind as loosely as the operator. */
    private C infix(Op op, String operator, List<Expression<C>> operands) {
        Expression<C> left = operands.get(0);
        C first = binding(left.op()) == binding(op) ? left.code() : tighterThan(op, left);
        return fill("$L" + operator + "$L", List.of(first, tighterThan(op, operands.get(1))));
    }

    private List<C> tighterThan(Op op, List<Expression<C>> operands) {
        return operands.stream().map(operand -> tighterThan(op, operand)).toList();
    }

    private C tighterThan(Op op, Expression<C> operand) {
        return binding(operand.op()) > binding(op) ? operand.code() : fill("($L)", List.of(operand.code()));
    }

    private static int binding(Op op) {
        return switch (op) {
            case SELECT, TIE -> 0;
            case ADD, SUB -> 1;
            case MUL, DIV -> 2;
            case NEG, CONSTANT -> 3;
            default -> 4;
        };
    }
}
