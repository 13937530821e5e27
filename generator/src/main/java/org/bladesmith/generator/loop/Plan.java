package org.bladesmith.generator.loop;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.loop.Stages.Stage;
import org.jspecify.annotations.Nullable;

/**
 * What a loop reads, computes and writes, and which forms of it are worth having. A batch, a sum and a gradient differ only
 * in their {@link Port}s. Each language prints a plan, and decides nothing.
 */
public final class Plan {
    /** The lanes of a vector that is filled through indices. Its code grows with them, so their number is fixed. */
    public static final int LANES = 4;

    /** The cells that stages take at once. */
    public static final int COLUMNS = 128;

    /** Below this many cells, clearing and adding up the rows of the sums costs more than the stages save. */
    public static final int FEWEST_FOR_STAGES = 512;

    /** The most vector operations in one method. With many more, the JIT stops inlining them, and boxes. */
    private static final int MOST_VECTOR_STEPS = 300;

    /** With fewer instructions for each coordinate, filling the lanes costs about what they save. */
    private static final int LEAST_VECTOR_WORK = 2;

    /** What a step of sorting items into lanes costs, in instructions. JDK 17 checks a shuffle at every use. */
    private static final int SHUFFLE_COST = 6;

    /** A form must take less than this share of the plain loop's time to be kept. */
    private static final double WORTH = 0.83;

    /** About how many scalar instructions one in a stage does the work of, with the loop's scalar ends. */
    private static final int STAGE_GAIN = 4;

    /** What a call such as a logarithm costs a plain loop more than a stage: it saves all registers, and waits. */
    private static final int CALL_COST = 50;

    /** With fewer instructions for a cell, stages gain nothing. A loop with outputs needs twice as many. */
    private static final int LEAST_STAGED_WORK = 45;

    /** With more instructions or coordinates for a cell, the rows of the stages no longer stay in the caches. */
    private static final int MOST_STAGED_WORK = 1000;

    private static final int MOST_STAGED_COORDINATES = 48;

    private static final int MOST_FUSED_BESIDE_STAGES = 100;

    private static final int MOST_NATIVE_BLOCK = 100;

    /**
     * One number of a port.
     *
     * @param corner 0 unless the port is at corners
     * @param negated whether the number is the negative of the node, so that it is subtracted from its vertex or cell
     */
    public record Slot(Port port, int corner, int component, Node node, boolean negated) {
        /** Returns a name for a variable that holds it. */
        public String name() {
            return port.isOnMesh()
                    ? (port.array().equals("coordinates") ? "v" : port.array() + "_") + corner + "_" + component
                    : port.names().get(component);
        }
    }

    /** The total at a place is a factor times one of the {@link #terms}. Totals that differ by a factor share a term. */
    public record Total(int place, int term, double factor) {
        /** Returns n where the factor is 1 / n up to its own rounding, and else NaN. Dividing keeps exact sums exact. */
        public double divisor() {
            double divisor = Math.rint(1 / factor);
            return Math.abs(divisor * factor - 1) <= 8 * Math.ulp(1.0) ? divisor : Double.NaN;
        }
    }

    public final Precision precision;

    /** The input that all passes share. It holds doubles, whatever the precision. */
    public final Port shared;

    /** The other inputs, and the outputs but for the totals. A loop over cells has their coordinates first. */
    public final List<Port> inputs;

    public final List<Port> outputs = new ArrayList<>();
    public final List<Slot> reads = new ArrayList<>();
    public final List<Slot> writes = new ArrayList<>();
    public final List<Total> totals = new ArrayList<>();

    /** What each running sum gains in a pass; the sum before it; and the sum after it. */
    public final List<Node> terms = new ArrayList<>();

    public final List<Node> sums = new ArrayList<>();
    public final List<Node> updates = new ArrayList<>();

    /** What a pass reads that is the same for all: the shared numbers, and what follows from them alone. */
    public final List<Node> invariants;

    private @Nullable List<Stage> stages;

    /** Plans a loop. An output of the kind {@code WHOLE} is the array of totals. */
    public Plan(Graph graph, Precision precision, Port shared, List<Port> inputs, List<Port> results) {
        this.precision = precision;
        this.shared = shared;
        this.inputs = inputs;
        inputs.forEach(port -> addSlots(graph, port, reads));
        for (Port port : results) {
            if (port.kind() == Port.Kind.WHOLE) {
                addTotals(graph, port.numbers());
            } else {
                outputs.add(port);
                addSlots(graph, port, writes);
            }
        }
        Set<Node> varying = Node.dependents(results(), varying());
        invariants = Node.live(results(), node -> !varying.contains(node)).stream()
                .filter(node -> !varying.contains(node) && node.op() != Op.CONSTANT)
                .toList();
    }

    /** Returns what a pass computes: the sums after it, and then what it writes. */
    public List<Node> results() {
        return Stream.concat(updates.stream(), writes.stream().map(Slot::node)).toList();
    }

    /** Returns the program of one pass, given the invariants, the sums and what it reads. */
    public Program body(boolean fuse) {
        Set<Node> given = varying();
        given.addAll(invariants);
        return new Program(results(), given, fuse);
    }

    /** Returns the program of the invariants, given the shared numbers. */
    public Program prologue() {
        return new Program(invariants, Set.copyOf(shared.nodes()), false);
    }

    /** Returns how many corners a cell has, or 0 for a loop over items. */
    public int corners() {
        Port port = inputs.get(0);
        return port.kind() == Port.Kind.CORNER ? port.numbers().size() / port.size() : 0;
    }

    /** Returns how many numbers a vertex has. */
    public int dimension() {
        return inputs.get(0).size();
    }

    /** Returns what is read at one corner. What a cell has for itself goes with the first. */
    public List<Slot> readsAt(int corner) {
        return reads.stream().filter(slot -> slot.corner() == corner).toList();
    }

    /** Returns the inputs, and then the outputs. */
    public List<Port> ports() {
        return Stream.concat(inputs.stream(), outputs.stream()).toList();
    }

    /** Returns what a vertex's number is multiplied by as it is read: the greatest factor of all sizes at corners. */
    public int unit() {
        return ports().stream()
                .filter(port -> port.kind() == Port.Kind.CORNER)
                .map(port -> BigInteger.valueOf(port.size()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
    }

    /**
     * Tells whether a loop for the Vector API beats the plain one, and is sure not to box. Adding lanes to their vertices
     * costs Java more than it saves, so a gradient has none.
     */
    public boolean hasVectors() {
        Program body = body(true);
        int moves = ports().stream().mapToInt(Plan::moves).sum();
        int lanes = precision == Precision.SINGLE ? 2 * LANES : LANES;
        boolean pays = switch (inputs.get(0).kind()) {
            case CORNER -> outputs.isEmpty() && body.size() >= LEAST_VECTOR_WORK * reads.size();
            case ITEM ->
                body.size() + SHUFFLE_COST * moves < WORTH * lanes * (body.size() + reads.size() + writes.size());
            case PLANAR, WHOLE, CELL -> true;
        };
        return pays && body.suitsVectors() && body.size() + moves <= MOST_VECTOR_STEPS;
    }

    /** Tells whether a loop over cells is worth a C compiler's time. A large Hessian spends its own in the assembly. */
    public boolean paysInC() {
        return outputs.stream().allMatch(Port::isOnMesh) || writes.size() <= MOST_NATIVE_BLOCK;
    }

    /** Tells whether the plain loop repays fusing, which doubles its code. A long one only takes what its stages leave. */
    public boolean fusesPlainLoop() {
        return body(false).size() <= MOST_FUSED_BESIDE_STAGES || stages().isEmpty();
    }

    /** Returns the stages of a sum for a JVM without the Vector API; none where they would not beat the plain loop. */
    public List<Stage> stages() {
        if (stages == null) {
            stages = cutStages();
        }
        return stages;
    }

    private List<Stage> cutStages() {
        Program body = body(true);
        int work = body.size();
        if (corners() == 0
                || !outputs.stream().allMatch(Port::isOnMesh)
                || work < (outputs.isEmpty() ? 1 : 2) * LEAST_STAGED_WORK
                || work > MOST_STAGED_WORK
                || reads.size() > MOST_STAGED_COORDINATES) {
            return List.of();
        }
        List<Stage> cut = Stages.of(results(), invariants);
        double cost = cut.stream()
                .mapToDouble(stage -> (stage.accesses() + stage.operations()) / (stage.isScalar() ? 1.0 : STAGE_GAIN))
                .sum();
        double moves = 1.5 * (reads.size() + writes.size());
        // A plain loop that also writes keeps more values than there are registers.
        double plain = work + (body.suitsVectors() ? 0 : CALL_COST) + (outputs.isEmpty() ? 0 : moves);
        return moves + cost < WORTH * plain ? cut : List.of();
    }

    /** Returns how many vector operations it takes to move a port's numbers into lanes or out of them. */
    private static int moves(Port port) {
        int size = port.size();
        return switch (port.kind()) {
            case ITEM -> size % 2 == 1 ? size * size + size : 2 * size * size;
            case CORNER, CELL -> (2 * LANES - 1) * port.numbers().size();
            case PLANAR, WHOLE -> size;
        };
    }

    private Set<Node> varying() {
        Set<Node> varying = new HashSet<>(sums);
        reads.forEach(slot -> varying.add(slot.node()));
        return varying;
    }

    /** A vertex's first and last numbers come first, after which the JIT checks no more of its indices. */
    private static void addSlots(Graph graph, Port port, List<Slot> slots) {
        int size = port.size();
        for (int i = 0; i < port.numbers().size(); i++) {
            if (!port.isOnMesh()) {
                slots.add(new Slot(port, 0, i, graph.node(port.numbers().get(i)), false));
                continue;
            }
            int component = (size - i % size) % size;
            Value number = port.numbers().get(i / size * size + component);
            if (!number.isZero()) {
                boolean negated = number.factor() < 0;
                slots.add(new Slot(
                        port, i / size, component, graph.node(graph.scale(number, negated ? -1 : 1)), negated));
            }
        }
    }

    private void addTotals(Graph graph, List<Value> numbers) {
        for (int place = 0; place < numbers.size(); place++) {
            Value number = numbers.get(place);
            if (number.isZero()) {
                continue;
            }
            if (!terms.contains(number.node())) {
                Value sum = graph.unknown();
                terms.add(number.node());
                sums.add(sum.node());
                updates.add(graph.node(graph.add(sum, graph.value(number.node()))));
            }
            totals.add(new Total(place, terms.indexOf(number.node()), number.factor()));
        }
    }
}
