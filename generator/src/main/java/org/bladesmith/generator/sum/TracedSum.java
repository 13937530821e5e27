package org.bladesmith.generator.sum;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Fields.Curvature;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.check.SelfCheck;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** A formula for one algebra and one kind of cell: traced, checked, and planned as a loop for each job. */
public final class TracedSum {
    /** The code of a Hessian grows with the square of its unknowns. */
    private static final int MOST_UNKNOWNS = 40;

    final Trace trace;
    final List<Argument> arguments;
    final Result result;
    final Fields fields;
    final Map<Job, Plan> plans = new EnumMap<>(Job.class);

    /**
     * Checks a trace whose last argument is the cell, or throws a {@code RequestException}.
     *
     * @param outline how the formula arranges its results
     */
    public TracedSum(Trace trace, List<Argument> arguments, int corners, Result outline, Formula formula, Sum sum) {
        TypeSystem types = sum.per() == Per.CELL ? trace.types() : trace.types().linear();
        this.trace = trace;
        this.arguments = arguments;
        this.result = outline.typed(trace.results(), types::requireHolding);
        requireSuitableResult(sum, corners);
        new SelfCheck(trace, formula).values(result.elements(), result.outputs(trace));
        Fields firstOrder = describe(sum.per(), corners, Curvature.UNKNOWN);
        plans.put(Job.VALUES, new Planner(trace, arguments, firstOrder).values(result.values(trace)));
        Curvature curvature = Curvature.UNKNOWN;
        if (!firstOrder.variables.isEmpty()) {
            Trace smooth = Trace.differentiable(trace.types(), trace.operation());
            List<Node> outputs = result.outputs(smooth);
            SelfCheck check = new SelfCheck(smooth, formula);
            check.values(result.elements(), outputs);
            check.derivatives(result.elements(), outputs, smooth.jacobian(outputs));
            Unknowns unknowns = new Unknowns(smooth, arguments);
            plans.put(
                    Job.GRADIENT, new Planner(smooth, arguments, firstOrder).gradient(result.values(smooth), unknowns));
            curvature = sum.hessian() ? planHessian(smooth, unknowns, firstOrder) : curvature;
        }
        this.fields = describe(sum.per(), corners, curvature);
    }

    private void requireSuitableResult(Sum sum, int corners) {
        if (sum.hessian() && !result.isScalar()) {
            throw new RequestException(
                    "hessian = true needs a formula that returns one scalar; take grade(0), or add up"
                            + " its results");
        }
        if (sum.per() == Per.VERTEX && !(result instanceof Result.Several list && list.count() == corners)) {
            throw new RequestException(
                    "with per = VERTEX, the formula must return a list with a result for each of the " + corners
                            + " corners; to give all the same, use Collections.nCopies");
        }
    }

    private Curvature planHessian(Trace smooth, Unknowns unknowns, Fields firstOrder) {
        if (unknowns.nodes.size() > MOST_UNKNOWNS) {
            throw new RequestException("a cell has " + unknowns.nodes.size() + " unknowns, but a Hessian can take "
                    + MOST_UNKNOWNS + "; split the formula into sums over smaller cells");
        }
        smooth.graph().forCurvature();
        int side = firstOrder.variables.get(0).slopes();
        List<Value> gradient =
                Derivative.gradient(smooth.graph(), result.values(smooth).get(0), unknowns.nodes);
        Plan product = new Planner(smooth, arguments, firstOrder).product(gradient, unknowns);
        List<Value> blocks = unknowns.blocks(gradient, side);
        if (blocks.stream().allMatch(Value::isZero)) {
            return Curvature.ZERO;
        }
        plans.put(Job.PRODUCT, product);
        plans.put(Job.BLOCKS, new Planner(smooth, arguments, firstOrder).blocks(blocks));
        return unknowns.isBalanced(gradient, side) ? Curvature.BALANCED : Curvature.GENERAL;
    }

    private Fields describe(Per per, int corners, Curvature curvature) {
        Field[] parameters = arguments.stream()
                .map(each -> {
                    int copies = each.per() == Per.VERTEX ? corners : 1;
                    int size = each.flat(trace.inputs()).size();
                    int slopes =
                            each.isVariable() ? each.flat(trace.variables()).size() : 0;
                    return new Field(each.name(), each.per(), size / copies, slopes / copies);
                })
                .toArray(Field[]::new);
        int size = result.size() / (per == Per.VERTEX ? corners : 1);
        return new Fields(corners, curvature, new Field("out", per, size, 0), parameters);
    }

    String name() {
        return trace.operation().name();
    }

    /** Returns the parameters before the cell as {@code SumFamily} takes them, if this sum can belong to one. */
    Optional<String> kinds() {
        List<Argument> before = arguments.subList(0, arguments.size() - 1);
        boolean fits = arguments.stream().map(this::kind).allMatch(List.of("NUMBER", "POINT", "DIRECTION")::contains)
                && kind(arguments.get(before.size())).equals("POINT")
                && before.stream().noneMatch(Argument::isVariable)
                && (result.isScalar()
                        || (result instanceof Result.Several list && list.type().kind() == Parameter.Kind.DOUBLE));
        return Optional.of(before.stream()
                        .map(each -> each.name() + ":" + kind(each) + ":" + each.per())
                        .collect(Collectors.joining(" ")))
                .filter(unused -> fits);
    }

    private String kind(Argument argument) {
        Parameter first = trace.operation().parameters().get(argument.from());
        return first.type() == null ? "NUMBER" : first.shape().name().toUpperCase(Locale.ROOT);
    }
}
