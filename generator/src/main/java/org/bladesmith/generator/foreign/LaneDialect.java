package org.bladesmith.generator.foreign;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Dialect;
import org.bladesmith.generator.emit.Expression;

/** Spells steps on the vectors of {@code loops.c}. They have C's operators, but for the choice. */
final class LaneDialect implements Dialect<String> {
    private final C scalar = new C(Precision.DOUBLE);

    @Override
    public String constant(double value) {
        return "BS_ALL(" + scalar.constant(value) + ")";
    }

    @Override
    public String call(ScalarFunction function, List<String> operands) {
        return switch (function) {
            case ABS -> Language.invoke("BS_fabs", operands);
            case MAX, MIN, ATAN2, LOG -> Language.invoke("BS_" + function.method(), operands);
            default -> Language.invoke("BS_EACH", List.of(function.method(), operands.get(0)));
        };
    }

    @Override
    public String operation(Op op, List<Expression<String>> operands) {
        List<String> x =
                operands.stream().map(operand -> "(" + operand.code() + ")").toList();
        return switch (op) {
            case SELECT -> Language.invoke("BS_IF", List.of(x.get(0) + " > 0.0", x.get(1), x.get(2)));
            case TIE -> {
                String equal = IntStream.range(1, x.size() / 2)
                        .mapToObj(i -> "(" + x.get(2 * i) + " == " + x.get(2 * i + 1) + ")")
                        .collect(Collectors.joining(Language.BREAK + "& "));
                yield Language.invoke("BS_IF", List.of(equal, x.get(1) + " * 0.0", x.get(0)));
            }
            default -> scalar.operation(op, operands);
        };
    }

    @Override
    public String minor(List<Expression<String>> operands) {
        return Language.invoke(
                "BS_minor", operands.stream().map(Expression::code).toList());
    }

    @Override
    public int size(Op op) {
        return scalar.size(op);
    }
}
