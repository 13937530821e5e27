package org.bladesmith.generator.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.TypeSystem;
import org.jspecify.annotations.Nullable;

/** What a formula gives on {@link Multivector} for one choice of arguments, and how far rounding could move that. */
final class Reference {
    /** With this seed, all arguments of one type are one object. That shows a formula that compares them with ==. */
    static final int ALIKE = 6;

    /** A difference this small needs no bound to explain it. */
    private static final double EVIDENT = 1e-13;

    /** The stored numbers of all arguments. Those of a motor are only near a unit one. */
    final List<Ball> inputs;

    final List<Rounded> arguments;
    final List<Rounded> results;

    private final Formula formula;
    private @Nullable List<Rounded> bounded;

    private Reference(Formula formula, List<Ball> inputs, List<Rounded> arguments, List<Rounded> results) {
        this.formula = formula;
        this.inputs = inputs;
        this.arguments = arguments;
        this.results = results;
    }

    /**
     * Runs a formula on random arguments. There is nothing where the formula says that it has no value for them.
     *
     * @param seed chooses the arguments, and a direction in which they can move while motors stay unit
     * @param shift how far those move that derivatives are by
     */
    static Optional<Reference> draw(
            TypeSystem types, List<Parameter> parameters, Formula formula, int seed, double shift) {
        RoundedEngine engine = new RoundedEngine(types.numbers());
        Random random = new Random(0x9E3779B97F4A7C15L * (seed + 1));
        double scale = new double[] {1, 0.1, 8}[seed % 3];
        List<Ball> inputs = new ArrayList<>();
        Map<Optional<Shape>, Integer> firstOfType = new HashMap<>();
        for (Parameter parameter : Parameter.spread(parameters)) {
            double moved = parameter.variesAmong(parameters) ? shift : 0;
            DoubleSupplier numbers = () -> random.nextGaussian() + moved * random.nextGaussian();
            Integer first = firstOfType.putIfAbsent(Optional.ofNullable(parameter.type()), inputs.size());
            if (seed == ALIKE && first != null) {
                inputs.addAll(List.copyOf(inputs.subList(first, first + parameter.size())));
            } else if (parameter.kind() == Parameter.Kind.OBJECT
                    && parameter.shape().unit()) {
                inputs.addAll(motor(engine, parameter, numbers, random.nextBoolean()));
            } else {
                DoubleStream.generate(numbers)
                        .limit(parameter.size())
                        .forEach(number -> inputs.add(Ball.exact(scale * number)));
            }
        }
        List<Rounded> arguments = Parameter.elements(parameters, engine, inputs);
        try {
            Map<Multivector, Multivector> same = new HashMap<>();
            List<Multivector> results = formula.apply(arguments.stream()
                    .map(argument -> same.computeIfAbsent(argument.value(), value -> value))
                    .toList());
            return Optional.of(new Reference(
                    formula,
                    inputs,
                    arguments,
                    results.stream().map(engine::constant).toList()));
        } catch (IllegalArgumentException e) {
            if (e.getCause() instanceof ArithmeticException || e.getCause() instanceof IllegalArgumentException) {
                return Optional.empty();
            }
            throw new RequestException("run on Multivector to check the kernel, " + e.getMessage());
        }
    }

    /** Multiplies one turn in each plane that a type stores. */
    private static List<Ball> motor(RoundedEngine engine, Parameter type, DoubleSupplier angles, boolean negated) {
        Multivector motor =
                engine.scalar(negated && type.shape().fixed() == null ? -1 : 1).value();
        for (Slot slot : type.shape().slots()) {
            if (slot.grade() == 2) {
                motor = motor.mul(Engine.of(motor)
                        .term(slot.blade(), angles.getAsDouble() / 2)
                        .exp());
            }
        }
        Rounded whole = engine.constant(motor);
        return type.shape().stored(whole).stream()
                .map(ball -> Ball.rounded(ball.value(), Ball.ROUNDING * whole.size()))
                .toList();
    }

    /** Returns a coefficient of a result, with its bound. The first call runs the formula again, on bounds. */
    Ball bounded(int result, int blade) {
        return new Ball(
                results.get(result).get(blade).value(),
                bounds(result).get(blade).radius());
    }

    /** Tells whether rounding leaves a result some digits. */
    boolean isSharp(int result) {
        return bounds(result).isSharp();
    }

    private Rounded bounds(int result) {
        if (bounded == null) {
            try {
                bounded = formula.apply(arguments);
            } catch (IllegalArgumentException withinRoundingOfNoValue) {
                bounded = List.of();
            }
        }
        return bounded.size() == results.size()
                ? bounded.get(result)
                : results.get(result).unbounded();
    }

    /** Tells whether a result differs from the formula's by more than the rounding of the two explains. */
    boolean contradicts(int result, Rounded given) {
        Rounded wanted = results.get(result);
        if (!Double.isFinite(wanted.size())) {
            return false;
        }
        Set<Integer> blades = new HashSet<>(wanted.blades());
        blades.addAll(given.blades());
        double evident = EVIDENT * Math.min(wanted.size(), 1);
        for (int blade : blades) {
            Ball ball = given.get(blade);
            if (!Double.isFinite(ball.value())) {
                return isSharp(result);
            }
            if (ball.isApartFrom(Ball.rounded(wanted.get(blade).value(), evident))
                    && ball.isApartFrom(bounded(result, blade))) {
                return true;
            }
        }
        return false;
    }
}
