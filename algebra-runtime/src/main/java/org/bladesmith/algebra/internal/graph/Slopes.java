package org.bladesmith.algebra.internal.graph;

import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.internal.ScalarFunction;

/** The derivatives of the scalar functions. Where one has none, as the root of zero has not, it is zero. */
record Slopes(Graph graph) {
    /** Returns a factor times the slope of a function of one number, whose value at x is f. */
    Value times(Value factor, ScalarFunction function, Value x, Value f) {
        Value one = graph.constant(1);
        Value zero = graph.constant(0);
        return switch (function) {
            case ABS ->
                graph.mul(
                        factor,
                        graph.select(x, one, graph.select(negated(x), negated(one), graph.isCurved ? one : zero)));
            case SQRT -> graph.scale(over(factor, f, limit(factor, f)), 0.5);
            case SIN -> graph.mul(factor, graph.call(ScalarFunction.COS, x));
            case COS -> negated(graph.mul(factor, graph.call(ScalarFunction.SIN, x)));
            case TAN -> graph.mul(factor, graph.add(one, graph.mul(f, f)));
            case ACOS -> {
                Value sineSquared = graph.mul(graph.add(one, x), graph.add(one, negated(x)));
                yield negated(
                        over(factor, graph.call(ScalarFunction.SQRT, sineSquared), graph.mul(x, limit(factor, f))));
            }
            case SINH -> graph.mul(factor, graph.call(ScalarFunction.COSH, x));
            case COSH -> graph.mul(factor, graph.call(ScalarFunction.SINH, x));
            case EXP -> graph.mul(factor, f);
            // The factor often waits for the logarithm, and the division need not.
            case LOG -> graph.mul(factor, graph.divide(one, x));
            case FLOOR -> zero;
            case ATAN2, MAX, MIN -> throw new IllegalArgumentException(function + " takes two numbers");
        };
    }

    /** Returns factor / (x² + y²), which both slopes of atan2 have. */
    Value overSquares(Value factor, Value x, Value y) {
        return over(factor, graph.add(graph.mul(x, x), graph.mul(y, y)), graph.constant(0));
    }

    /** Returns a number that is positive where a minimum or maximum is y. Of two equal arguments, the first counts. */
    Value leadOfSecond(ScalarFunction function, Value x, Value y) {
        return graph.scale(graph.add(y, negated(x)), function == ScalarFunction.MAX ? 1 : -1);
    }

    /** Divides by a number that is not negative. Where that is zero, the result is a limit, and where it is NaN, so is the result. */
    private Value over(Value x, Value divisor, Value limit) {
        Value quotient = graph.divide(new Value(1, x.node()), divisor);
        Value atZero = limit.isZero() ? divisor : graph.add(divisor, graph.scale(limit, 1 / x.factor()));
        return graph.scale(graph.select(divisor, quotient, atZero), x.factor());
    }

    /**
     * Returns factor / f where both go to zero, by l'Hôpital's rule. Only a Hessian needs it, and not where the formula
     * itself divides by f or branches on it.
     */
    private Value limit(Value factor, Value f) {
        boolean isNeeded = graph.isCurved
                && Node.live(List.of(factor.node()), node -> node == f.node()).stream()
                        .noneMatch(node -> (node.op() == Op.SELECT && node.operand(0) == f.node())
                                || (node.op() == Op.DIV && node.operand(1) == f.node()));
        Value rate = isNeeded
                ? Tangent.along(graph, List.of(factor), Map.of(f.node(), graph.constant(1)))
                        .get(0)
                : graph.constant(0);
        return rate.isZero() || rate.isConstant() ? rate : graph.fixed(rate);
    }

    private Value negated(Value x) {
        return graph.scale(x, -1);
    }
}
