package org.bladesmith.generator.emit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Arithmetic;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;

/**
 * The live part of a graph, as instructions in order. Signs are pushed into the sums that can absorb them, and a
 * product that only one sum uses is fused with it.
 */
public final class Program {
    private static final Set<ScalarFunction> VECTOR_INSTRUCTIONS =
            EnumSet.of(ScalarFunction.ABS, ScalarFunction.SQRT, ScalarFunction.MAX, ScalarFunction.MIN);

    /** Lowering recurses along nodes that are used once. It starts afresh at this depth, to spare the stack. */
    private static final int DEEPEST = 128;

    final List<Step> steps = new ArrayList<>();
    final List<Step> outputs = new ArrayList<>();

    private final boolean fuse;
    private final Map<Node, Integer> uses = new HashMap<>();
    private final Map<Node, Step> shared = new HashMap<>();

    /**
     * Orders the work that the results need.
     *
     * @param inputs the nodes whose values are given
     * @param fuse whether to use fused multiply-adds
     */
    public Program(List<Node> results, Set<Node> inputs, boolean fuse) {
        this.fuse = fuse;
        List<Node> live = Node.live(results, inputs::contains);
        results.forEach(node -> uses.merge(node, 1, Integer::sum));
        live.stream()
                .filter(node -> !inputs.contains(node))
                .forEach(node -> node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        Map<Node, Integer> depths = new HashMap<>();
        for (Node node : live) {
            int depth = 1;
            for (Node operand : node.operands()) {
                depth = Math.max(depth, 1 + depths.getOrDefault(operand, 0));
            }
            if (inputs.contains(node)) {
                shared.put(node, step(Op.INPUT, node));
            } else if (depth > DEEPEST || (uses(node) > 1 && node.op() != Op.CONSTANT)) {
                shared.put(node, lower(node, false));
            } else {
                depths.put(node, depth);
            }
        }
        for (Node result : results) {
            Step output = lower(result, false);
            output.uses++;
            outputs.add(output);
        }
    }

    /** Carries out the steps, and returns the outputs. */
    public <C> List<C> run(Arithmetic<C> arithmetic, Map<Node, C> given) {
        List<C> values = new ArrayList<>(steps.size());
        for (Step step : steps) {
            List<C> x = new ArrayList<>(3);
            step.operands.forEach(operand -> x.add(values.get(operand.place)));
            values.add(step.op == Op.INPUT ? given.get(step.source) : step.run(arithmetic, x));
        }
        return outputs.stream().map(output -> values.get(output.place)).toList();
    }

    /** Returns the number of steps that compute something. */
    public int size() {
        return steps.size() - count(Op.INPUT) - count(Op.CONSTANT);
    }

    public int outputCount() {
        return outputs.size();
    }

    /** Returns how often a node is read. */
    public int uses(Node node) {
        return uses.getOrDefault(node, 0);
    }

    public boolean hasFusedSteps() {
        return count(Op.FMA) > 0;
    }

    /** Tells whether each step is an instruction of common vector units. The Vector API boxes for the others. */
    public boolean suitsVectors() {
        return steps.stream().allMatch(step -> step.op != Op.CALL || VECTOR_INSTRUCTIONS.contains(step.function()));
    }

    /** Returns the operation count in words. A fused multiply-add is one of each, and a sign is free. */
    public String cost() {
        int others = count(Op.DIV) + count(Op.CALL);
        return (count(Op.MUL) + count(Op.FMA)) + " mul, " + (count(Op.ADD) + count(Op.SUB) + count(Op.FMA)) + " add"
                + (others == 0 ? "" : ", " + others + " other");
    }

    private int count(Op op) {
        return (int) steps.stream().filter(step -> step.op == op).count();
    }

    /** Tells whether one use alone computes a node, and so may choose its sign or fuse with it. */
    private boolean isPrivate(Node node) {
        return uses(node) == 1 && !shared.containsKey(node);
    }

    private Step lower(Node node, boolean negated) {
        Step known = shared.get(node);
        if (known != null) {
            return signed(known, negated);
        }
        return switch (node.op()) {
            case CONSTANT -> add(new Step(Op.CONSTANT, node, negated, List.of()));
            case ALIAS -> lower(node.operand(0), negated);
            case NEG -> lower(node.operand(0), !negated);
            case ADD -> signed(sum(node), negated);
            case SUB -> difference(node, node.operand(negated ? 1 : 0), node.operand(negated ? 0 : 1));
            case MUL -> product(node, factors(node, negated));
            case DIV, CALL, SELECT, TIE ->
                signed(
                        step(
                                node.op(),
                                node,
                                node.operands().stream()
                                        .map(operand -> lower(operand, false))
                                        .toArray(Step[]::new)),
                        negated);
            case INPUT, FMA -> throw new IllegalStateException("a " + node.op() + " node has no value here");
        };
    }

    private Step sum(Node node) {
        Node left = node.operand(0);
        Node right = node.operand(1);
        // With the product last, it can fuse, and a long sum needs no parentheses.
        boolean swap = left.op() == Op.MUL && !canFuse(right) && (canFuse(left) || right.op() != Op.MUL);
        Node first = swap ? right : left;
        Node last = swap ? left : right;
        return canFuse(last)
                ? fused(last, false, lower(first, false))
                : step(Op.ADD, node, lower(first, false), lower(last, false));
    }

    /** Fuses only where an operand takes the sign for free, since a negation costs what fusing saves. */
    private Step difference(Node node, Node plus, Node minus) {
        if (!node.isMinor() && canFuse(minus) && minus.operands().stream().anyMatch(this::absorbsSign)) {
            return fused(minus, true, lower(plus, false));
        }
        if (!node.isMinor() && canFuse(plus) && absorbsSign(minus)) {
            return fused(plus, false, lower(minus, true));
        }
        return step(Op.SUB, node, lower(plus, false), lower(minus, false));
    }

    /** Doubling is an addition, which has execution units of its own on many processors. JDK 17 does not see that. */
    private Step product(Node node, Step[] factors) {
        return factors[0].op == Op.CONSTANT && factors[0].constant() == 2
                ? step(Op.ADD, node, factors[1], factors[1])
                : step(Op.MUL, node, factors);
    }

    private boolean canFuse(Node node) {
        return fuse && node.op() == Op.MUL && isPrivate(node);
    }

    private Step fused(Node product, boolean negated, Step addend) {
        Step[] factors = factors(product, negated);
        return step(Op.FMA, product, factors[0], factors[1], addend);
    }

    private Step[] factors(Node product, boolean negated) {
        int first = product.operand(0).op() != Op.CONSTANT && absorbsSign(product.operand(1)) ? 1 : 0;
        return new Step[] {lower(product.operand(first), negated), lower(product.operand(1 - first), false)};
    }

    private boolean absorbsSign(Node node) {
        return node.op() == Op.CONSTANT || (node.op() == Op.SUB && isPrivate(node));
    }

    private Step signed(Step step, boolean negated) {
        return negated ? step(Op.NEG, step.source, step) : step;
    }

    private Step step(Op op, Node source, Step... operands) {
        for (Step operand : operands) {
            operand.uses++;
        }
        return add(new Step(op, source, false, List.of(operands)));
    }

    private Step add(Step step) {
        step.place = steps.size();
        steps.add(step);
        return step;
    }
}
