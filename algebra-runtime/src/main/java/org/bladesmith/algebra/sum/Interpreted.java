package org.bladesmith.algebra.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.bladesmith.algebra.support.Scratch;
import org.jspecify.annotations.Nullable;

/** A kernel that walks the graph which the generator would have compiled. */
final class Interpreted extends SumKernel {
    private final SumFamily family;
    private final Tape values;

    /** Made when it is first needed. Two threads may both make it, and get the same. */
    private volatile @Nullable Tape derivatives;

    private Interpreted(SumFamily family, int d, int corners, Tape values) {
        super(d, corners, values.shared, values.outputs.length);
        this.family = family;
        this.values = values;
    }

    static SumKernel of(SumFamily family, int d, int corners) {
        return new Interpreted(family, d, corners, trace(family, d, corners, false));
    }

    @Override
    protected void addEach(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        run(values, shared, coordinates, indices, from, to, totals, totals);
    }

    @Override
    protected void differentiateEach(
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[] gradient) {
        Tape tape = derivatives;
        if (tape == null) {
            tape = trace(family, dimension(), corners(), true);
            derivatives = tape;
        }
        run(tape, shared, coordinates, indices, from, to, totals, gradient);
    }

    private void run(
            Tape tape,
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[] gradient) {
        int d = dimension();
        double[] x = Scratch.doubles(tape.inputs + tape.steps.length);
        System.arraycopy(shared, 0, x, 0, tape.shared);
        for (int cell = from; cell < to; cell++) {
            for (int corner = 0; corner < corners(); corner++) {
                int vertex = Objects.checkIndex(indices[cell * corners() + corner], coordinates.length / d);
                System.arraycopy(coordinates, vertex * d, x, tape.shared + corner * d, d);
            }
            for (int i = 0; i < tape.steps.length; i++) {
                x[tape.inputs + i] = tape.steps[i].run(x);
            }
            for (int i = 0; i < size(); i++) {
                totals[i] += x[tape.outputs[i]];
            }
            for (int i = 0; i < tape.outputs.length - size(); i++) {
                gradient[indices[cell * corners() + i / d] * d + i % d] += x[tape.outputs[size() + i]];
            }
        }
    }

    private static Tape trace(SumFamily family, int d, int corners, boolean differentiated) {
        SymbolEngine engine = new SymbolEngine(Algebra.of(d, 0, 1));
        Graph graph = (differentiated ? engine.forDerivatives() : engine).graph();
        List<Node> inputs = new ArrayList<>();
        List<Symbol> shared = family.shared().stream()
                .map(kind -> unknown(engine, kind, d, inputs))
                .toList();
        List<Node> coordinates = new ArrayList<>();
        List<Symbol> cell = Stream.generate(() -> unknown(engine, SumFamily.Kind.POINT, d, coordinates))
                .limit(corners)
                .toList();
        List<Value> outputs = new ArrayList<>();
        engine.run(() -> family.apply(shared, cell)).forEach(result -> outputs.add(result.get(0)));
        if (differentiated) {
            outputs.addAll(Derivative.weighted(graph, List.copyOf(outputs), inputs, coordinates));
        }
        return new Tape(inputs, coordinates, outputs.stream().map(graph::node).toList());
    }

    /** Returns an element of new inputs, and notes those. */
    private static Symbol unknown(SymbolEngine engine, SumFamily.Kind kind, int d, List<Node> inputs) {
        Symbol element = kind == SumFamily.Kind.POINT ? engine.origin() : engine.scalar(0);
        for (int axis = 1; axis <= (kind == SumFamily.Kind.NUMBER ? 1 : d); axis++) {
            Value input = engine.graph().unknown();
            inputs.add(input.node());
            Symbol number = engine.of(Map.of(0, input));
            element = element.add(
                    kind == SumFamily.Kind.NUMBER
                            ? number
                            : number.mul(engine.e(axis).dual()));
        }
        return element;
    }

    /** The live nodes in order, each with the places of its operands. The inputs take the first places. */
    private static final class Tape {
        final int shared;
        final int inputs;
        final Step[] steps;
        final int[] outputs;

        Tape(List<Node> sharedInputs, List<Node> coordinates, List<Node> results) {
            Map<Node, Integer> places = new HashMap<>();
            Stream.concat(sharedInputs.stream(), coordinates.stream()).forEach(node -> places.put(node, places.size()));
            shared = sharedInputs.size();
            inputs = places.size();
            List<Step> all = new ArrayList<>();
            for (Node node : Node.live(results, places::containsKey)) {
                if (places.putIfAbsent(node, places.size()) == null) {
                    all.add(new Step(
                            node, node.operands().stream().mapToInt(places::get).toArray()));
                }
            }
            steps = all.toArray(Step[]::new);
            outputs = results.stream().mapToInt(places::get).toArray();
        }
    }

    private static final class Step {
        private final Op op;
        private final double constant;
        private final @Nullable ScalarFunction function;
        private final int[] operands;

        Step(Node node, int[] operands) {
            this.op = node.op();
            this.constant = node.constant();
            this.function = node.function();
            this.operands = operands;
        }

        double run(double[] x) {
            if (op == Op.CONSTANT) {
                return constant;
            }
            double a = x[operands[0]];
            double b = x[operands[operands.length - 1]];
            return switch (op) {
                case NEG -> -a;
                case ADD -> a + b;
                case SUB -> a - b;
                case MUL -> a * b;
                case DIV -> a / b;
                case CALL -> Objects.requireNonNull(function).evaluate(a, b);
                case SELECT -> a > 0 ? x[operands[1]] : b;
                case TIE -> isTied(x) ? 0 * a : a;
                case ALIAS -> a;
                case INPUT, CONSTANT, FMA -> throw new IllegalStateException(op + " is no step");
            };
        }

        private boolean isTied(double[] x) {
            for (int i = 2; i < operands.length; i += 2) {
                if (x[operands[i]] != x[operands[i + 1]]) {
                    return false;
                }
            }
            return true;
        }
    }
}
