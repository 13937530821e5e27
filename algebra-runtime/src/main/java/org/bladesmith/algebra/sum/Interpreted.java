package org.bladesmith.algebra.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Derivative;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.algebra.support.Scratch;
import org.jspecify.annotations.Nullable;

/** A kernel that walks the graph which the generator would have compiled. */
final class Interpreted extends SumKernel {
    private final SumFamily family;
    private final Tape values;

    /** Made when it is first needed. Two threads may both make it, and get the same. */
    private volatile @Nullable Tape derivatives;

    private Interpreted(SumFamily family, Fields fields, Tape values) {
        super(fields);
        this.family = family;
        this.values = values;
    }

    static SumKernel of(SumFamily family, int d, int corners) {
        Tape values = trace(family, d, corners, false);
        List<Field> parameters = new ArrayList<>();
        for (SumFamily.Argument each : family.arguments()) {
            parameters.add(new Field(each.name(), each.per(), each.kind() == SumFamily.Kind.NUMBER ? 1 : d, 0));
        }
        parameters.add(new Field("coordinates", Per.VERTEX, d, family.per == Per.TOTAL ? d : 0));
        Field result =
                new Field("out", family.per, values.outputs.length / (family.per == Per.VERTEX ? corners : 1), 0);
        Fields fields = new Fields(corners, Fields.Curvature.UNKNOWN, result, parameters.toArray(Field[]::new));
        return new Interpreted(family, fields, values);
    }

    @Override
    protected void each(
            Job job,
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[][] arrays) {
        Tape tape = job == Job.VALUES ? values : derivatives;
        if (tape == null) {
            tape = trace(family, dimension(), corners(), true);
            derivatives = tape;
        }
        int d = dimension();
        int summed = fields.totals(job);
        int each = (tape.outputs.length - summed) / (family.per == Per.CELL ? 1 : corners());
        double[] x = Scratch.doubles(tape.inputs + tape.steps.length);
        System.arraycopy(shared, 0, x, 0, tape.shared);
        for (int cell = from; cell < to; cell++) {
            int next = tape.shared;
            for (int i = 0; i < fields.data.size(); i++) {
                int size = fields.data.get(i).size();
                System.arraycopy(arrays[i], cell * size, x, next, size);
                next += size;
            }
            for (int corner = 0; corner < corners(); corner++) {
                int vertex = Objects.checkIndex(indices[cell * corners() + corner], coordinates.length / d);
                System.arraycopy(coordinates, vertex * d, x, next + corner * d, d);
            }
            for (int i = 0; i < tape.steps.length; i++) {
                x[tape.inputs + i] = tape.steps[i].run(x);
            }
            for (int i = 0; i < summed; i++) {
                totals[i] += x[tape.outputs[i]];
            }
            for (int i = 0; i < tape.outputs.length - summed; i++) {
                int owner = family.per == Per.CELL ? cell : indices[cell * corners() + i / each];
                arrays[arrays.length - 1][owner * each + i % each] += x[tape.outputs[summed + i]];
            }
        }
    }

    private static Tape trace(SumFamily family, int d, int corners, boolean differentiated) {
        SymbolEngine engine = new SymbolEngine(Algebra.of(d, 0, 1));
        Graph graph = (differentiated ? engine.forDerivatives() : engine).graph();
        List<Node> shared = new ArrayList<>();
        List<Node> own = new ArrayList<>();
        List<Symbol> before = family.arguments().stream()
                .map(each -> unknown(engine, each.kind(), d, each.per() == Per.TOTAL ? shared : own))
                .toList();
        List<Symbol> cell = Stream.generate(() -> unknown(engine, SumFamily.Kind.POINT, d, own))
                .limit(corners)
                .toList();
        List<Value> outputs = new ArrayList<>();
        engine.run(() -> family.apply(before, cell)).forEach(result -> outputs.add(result.get(0)));
        if (family.per == Per.VERTEX && outputs.size() != corners) {
            throw new IllegalArgumentException(
                    "the formula gives " + outputs.size() + " results for " + corners + " corners");
        }
        if (differentiated) {
            List<Node> coordinates = own.subList(own.size() - corners * d, own.size());
            outputs.addAll(Derivative.weighted(graph, List.copyOf(outputs), shared, coordinates));
        }
        return new Tape(shared, own, outputs.stream().map(graph::node).toList());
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

        Tape(List<Node> sharedInputs, List<Node> ofCell, List<Node> results) {
            Map<Node, Integer> places = new HashMap<>();
            Stream.concat(sharedInputs.stream(), ofCell.stream()).forEach(node -> places.put(node, places.size()));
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
