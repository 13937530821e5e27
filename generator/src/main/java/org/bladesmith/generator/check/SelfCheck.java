package org.bladesmith.generator.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.Trace;

/**
 * Runs a traced formula's programs on numbers, beside the formula itself on {@code Multivector}.
 *
 * <p>Both sides carry a bound on their rounding, and a program is refused only where the two bounds do not meet. An
 * ill-conditioned formula has wide bounds, so it passes. So does a program wherever the formula has no value.
 *
 * <p>Its few samples do not reach every branch, so this is a second line of defence, and no proof.
 */
public final class SelfCheck {
    private static final int SAMPLES = Reference.ALIKE + 1;

    /** Half the step over which a derivative is compared with a difference. */
    private static final double STEP = 0x1p-18;

    /** A result that is typed as a motor may be this far from unit. */
    private static final double DRIFT = 1e-9;

    private final Trace trace;
    private final Formula formula;
    private final List<Node> inputs;
    private final List<Reference> references;

    /** Throws a {@link RequestException} if a result has a value for no input. */
    public SelfCheck(Trace trace, Formula formula) {
        if (trace.results().stream().anyMatch(Symbol::neverHasValue)) {
            throw new RequestException(
                    "the formula has a value for no input, so its kernel could only give NaN; look"
                            + " for an inverse, a quotient or a projection with something at infinity, such as a Direction, or"
                            + " with something that is always zero, and for the root of a negative number, a plane or a direction");
        }
        this.trace = trace;
        this.formula = formula;
        this.inputs = trace.inputs().stream().flatMap(List::stream).toList();
        this.references = IntStream.range(0, SAMPLES)
                .mapToObj(seed -> draw(seed, 0))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Checks every coefficient of the trace's results, or throws a {@link RequestException}. */
    public void results() {
        List<Parameter> types = new ArrayList<>();
        List<Node> outputs = new ArrayList<>();
        for (Symbol result : trace.results()) {
            List<Slot> slots = result.blades().stream()
                    .map(blade -> new Slot("", "", blade, 1))
                    .toList();
            types.add(Parameter.of("", new Shape("", "", slots, null, false)));
            result.coefficients()
                    .values()
                    .forEach(value -> outputs.add(trace.graph().node(value)));
        }
        values(types, outputs);
    }

    /**
     * Checks the numbers that a kernel stores, and what their types say of the rest, or throws a
     * {@link RequestException}.
     */
    public void values(List<Parameter> types, List<Node> outputs) {
        for (boolean fuse : new boolean[] {false, true}) {
            Program program = new Program(outputs, Set.copyOf(inputs), fuse);
            for (Reference reference : references) {
                RoundedEngine engine = new RoundedEngine(trace.types().numbers());
                compare(reference, types, Parameter.elements(types, engine, run(program, engine, reference.inputs)));
            }
        }
    }

    private void compare(Reference reference, List<Parameter> types, List<Rounded> given) {
        if (given.size() != reference.results.size()) {
            throw refusal(reference, given.size() + " results", reference.results.size() + " results");
        }
        for (int i = 0; i < given.size(); i++) {
            Rounded result = given.get(i);
            if (reference.contradicts(i, result)) {
                throw refusal(
                        reference, result.toString(), reference.results.get(i).toString());
            }
            Shape type = types.get(i).type();
            if (type != null && type.unit() && isNotUnit(result) && reference.isSharp(i)) {
                throw refusal(reference, "a " + type.name(), reference.results.get(i) + ", which is not unit");
            }
        }
    }

    private static boolean isNotUnit(Rounded x) {
        Rounded excess = x.mul(x.reverse()).sub(x.algebra().scalar(1));
        Ball allowed = new Ball(0, DRIFT * x.size() * x.size());
        return excess.coefficients().values().stream().anyMatch(allowed::isApartFrom);
    }

    /**
     * Checks derivatives, or throws a {@link RequestException}. By the mean value theorem, the formula's change over a
     * short step is the step times a derivative somewhere along it, and balls around the step hold all of those.
     *
     * @param outputs the stored numbers of the results
     * @param jacobian for each of those, its derivative by each variable
     */
    public void derivatives(List<Parameter> types, List<Node> outputs, List<Node> jacobian) {
        if (Node.live(outputs, node -> false).stream().anyMatch(Node::isFixed)) {
            return; // The derivative is then not that of the value.
        }
        List<Node> all = new ArrayList<>(jacobian);
        all.addAll(outputs); // A step in a value leaves no trace in its derivative.
        Program program = new Program(all, Set.copyOf(inputs), true);
        for (int seed = 0; seed < SAMPLES / 2; seed++) {
            Optional<Reference> before = draw(seed, -STEP);
            Optional<Reference> after = draw(seed, STEP);
            if (before.isPresent() && after.isPresent()) {
                compareChange(program, types, before.get(), after.get());
            }
        }
    }

    private void compareChange(Program program, List<Parameter> types, Reference before, Reference after) {
        RoundedEngine engine = new RoundedEngine(trace.types().numbers());
        BallArithmetic balls = engine.arithmetic();
        List<Ball> along = new ArrayList<>();
        List<Ball> change = new ArrayList<>();
        for (int j = 0; j < inputs.size(); j++) {
            Ball from = before.inputs.get(j);
            Ball to = after.inputs.get(j);
            along.add(Ball.exact((from.value() + to.value()) / 2).covering(from).covering(to));
            change.add(balls.add(to, balls.scale(from, -1)));
        }
        List<Ball> step = stepOfVariables(engine, along, change);
        List<Ball> slopes = run(program, engine, along);
        int row = 0;
        for (int i = 0; i < types.size() && !balls.mayHaveJumped(); i++) {
            Shape type = types.get(i).type();
            for (Slot slot : type == null ? List.of(new Slot("scalar", "1", 0, 1)) : type.slots()) {
                int first = row++ * step.size();
                Ball given = balls.sum(IntStream.range(0, step.size())
                        .mapToObj(j -> balls.mul(slopes.get(first + j), step.get(j)))
                        .toList());
                double wanted = slot.sign()
                        * (after.results.get(i).get(slot.blade()).value()
                                - before.results.get(i).get(slot.blade()).value());
                if (given.isApartFrom(Ball.exact(wanted))
                        && given.isApartFrom(Ball.rounded(
                                wanted,
                                before.bounded(i, slot.blade()).radius()
                                        + after.bounded(i, slot.blade()).radius()))) {
                    throw refusal(
                            before,
                            "a slope of " + given.value() / (2 * STEP) + " in the coefficient of " + slot.name(),
                            "one of " + wanted / (2 * STEP));
                }
            }
        }
    }

    /** Picks from the change of the inputs. For a perturbed motor M, it is that of b in exp(b) M: dM ~M. */
    private List<Ball> stepOfVariables(RoundedEngine engine, List<Ball> along, List<Ball> change) {
        List<Parameter> parameters = trace.operation().parameters();
        List<Ball> step = new ArrayList<>();
        int at = 0;
        for (Parameter item : Parameter.spread(parameters)) {
            List<Ball> own = change.subList(at, at + item.size());
            if (item.isPerturbed()) {
                Shape type = item.shape();
                Rounded motor = type.symbol(engine, along.subList(at, at + item.size()));
                Rounded moved = new Shape("", "", type.slots(), null, false).symbol(engine, own);
                own = type.bivectors().stored(moved.mul(motor.reverse()));
            }
            step.addAll(item.variesAmong(parameters) ? own : List.of());
            at += item.size();
        }
        return step;
    }

    private Optional<Reference> draw(int seed, double shift) {
        return Reference.draw(trace.types(), trace.operation().parameters(), formula, seed, shift);
    }

    private List<Ball> run(Program program, RoundedEngine engine, List<Ball> numbers) {
        Map<Node, Ball> given = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            given.put(inputs.get(i), numbers.get(i));
        }
        return program.run(engine.arithmetic(), given);
    }

    private RequestException refusal(Reference reference, String given, String wanted) {
        List<Parameter> parameters = Parameter.spread(trace.operation().parameters());
        String arguments = IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i).name() + " = " + reference.arguments.get(i))
                .collect(Collectors.joining(", "));
        return new RequestException("the kernel would give " + given + ", but the formula on Multivector gives "
                + wanted + ", for " + arguments + ". A formula must do the same on every run and on every kind of"
                + " element: look for state that changes, == or instanceof, and a function given a type that it is not"
                + " meant for");
    }
}
