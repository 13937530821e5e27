package org.bladesmith.generator.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;

/**
 * A program as assignments, in any language. A value gets a name if it is used twice or is long; the rest stand inline.
 *
 * @param assignments the named values in order; the outputs are the last
 */
public record Listing<C>(List<Assignment<C>> assignments, List<Expression<C>> outputs) {
    private static final int LONGEST_EXPRESSION = 160;

    /** A name, and the value that it gets. */
    public record Assignment<C>(Expression<C> target, Expression<C> value) {}

    /**
     * Lists a program.
     *
     * @param inputs how each given value is read
     * @param temporary the name of each intermediate value, by its number
     * @param result the name of each output, by its number
     */
    public static <C> Listing<C> of(
            Program program,
            Dialect<C> dialect,
            Map<Node, Expression<C>> inputs,
            IntFunction<Expression<C>> temporary,
            IntFunction<Expression<C>> result) {
        List<Assignment<C>> assignments = new ArrayList<>();
        Map<Step, Expression<C>> spelled = new HashMap<>();
        for (Step step : program.steps) {
            Expression<C> expression = step.op == Op.INPUT
                    ? Objects.requireNonNull(inputs.get(step.source))
                    : spell(
                            dialect,
                            step,
                            step.operands.stream().map(spelled::get).toList());
            if (!step.operands.isEmpty() && (step.uses > 1 || expression.size() > LONGEST_EXPRESSION)) {
                Expression<C> name = temporary.apply(assignments.size());
                assignments.add(new Assignment<>(name, expression));
                expression = name;
            }
            spelled.put(step, expression);
        }
        List<Expression<C>> outputs = new ArrayList<>();
        for (Step output : program.outputs) {
            Expression<C> name = result.apply(outputs.size());
            assignments.add(new Assignment<>(name, Objects.requireNonNull(spelled.get(output))));
            outputs.add(name);
        }
        return new Listing<>(assignments, outputs);
    }

    private static <C> Expression<C> spell(Dialect<C> dialect, Step step, List<Expression<C>> operands) {
        C code = switch (step.op) {
            case CONSTANT -> dialect.constant(step.constant());
            case CALL ->
                dialect.call(
                        step.function(),
                        operands.stream()
                                .map(x -> step.function() == ScalarFunction.ATAN2 ? unsigned(dialect, x) : x.code())
                                .toList());
            default ->
                step.op == Op.SUB && step.source.isMinor()
                        ? dialect.minor(operands)
                        : dialect.operation(step.op, operands);
        };
        int size = operands.stream().mapToInt(Expression::size).sum();
        return new Expression<>(
                code, step.op, dialect.size(step.op) * (step.op == Op.TIE ? operands.size() : 1) + size);
    }

    /** Adding zero turns -0 into 0, which only atan2 can tell apart. */
    private static <C> C unsigned(Dialect<C> dialect, Expression<C> x) {
        return dialect.operation(Op.ADD, List.of(x, new Expression<>(dialect.constant(0), Op.CONSTANT, 1)));
    }
}
