package org.bladesmith.generator.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Engine;
import org.jspecify.annotations.Nullable;

/** Judges what generated code gave, by running the compiled formula on {@link Multivector}. */
final class Oracle {
    /** How many comparisons agreed outright, how many were excused by conditioning, and how many had no value to compare. */
    static final class Tally {
        long agreed;
        long excused;
        long withoutValue;
        long slopesAgreed;
        long slopesExcused;
        long curvaturesAgreed;
        long curvaturesExcused;
    }

    /** Half the step of a central difference. */
    static final double STEP = 1e-5;

    private static final double AGREEMENT = 1e-11;

    private final Method formula;
    /** The formula with a last parameter that stands for {@code Algebra.fixed}, if it calls that. */
    private final @Nullable Method holding;

    private final Algebra<Multivector> numbers;
    private final Tally tally;
    private final Map<List<List<Multivector>>, List<Multivector>> known = new HashMap<>();

    Oracle(Method formula, Algebra<Multivector> numbers, Tally tally) {
        this.formula = formula;
        this.holding = Arrays.stream(formula.getDeclaringClass().getMethods())
                .filter(method -> method.getName().equals(formula.getName() + "Holding"))
                .findFirst()
                .orElse(null);
        this.numbers = numbers;
        this.tally = tally;
    }

    /** Checks results, which are the formula's sum over some lists of arguments. A kernel has one such list. */
    void check(String form, List<Multivector> given, List<List<Multivector>> cells) {
        List<Multivector> wanted = wanted(cells);
        for (int i = 0; i < given.size(); i++) {
            if (wanted.isEmpty() || !Double.isFinite(size(wanted.get(i)))) {
                tally.withoutValue++;
            } else if (size(given.get(i).sub(wanted.get(i))) <= AGREEMENT * size(wanted.get(i))) {
                tally.agreed++;
            } else if (isExcused(given.get(i), wanted.get(i), bounds(cells, 0), i)) {
                tally.excused++;
            } else {
                throw new AssertionError("the %s form gives %s, not %s, for %s"
                        .formatted(form, given.get(i), wanted.get(i), cells.size() == 1 ? cells.get(0) : "a mesh"));
            }
        }
    }

    /** Checks results in single precision, wherever the formula rounds nothing. */
    void checkFloats(List<Multivector> given, List<Multivector> arguments) {
        List<Rounded> bounds = bounds(List.of(arguments), 0);
        for (int i = 0; i < bounds.size(); i++) {
            Multivector wanted = bounds.get(i).value();
            if (bounds.get(i).radius() == 0 && size(wanted) >= 0) {
                if (!(size(given.get(i).sub(wanted)) <= 1e-6 * size(wanted))) {
                    throw new AssertionError(
                            "the float form gives %s, not %s, for %s".formatted(given.get(i), wanted, arguments));
                }
                tally.agreed++;
            }
        }
    }

    private static boolean isExcused(Multivector given, Multivector wanted, List<Rounded> bounds, int i) {
        if (bounds.isEmpty() || !Double.isFinite(size(given))) {
            return bounds.isEmpty() || !bounds.get(i).isSharp();
        }
        Rounded bound = bounds.get(i);
        return bound.algebra().constant(given.sub(wanted)).coefficients().entrySet().stream()
                .noneMatch(error -> Math.abs(error.getValue().value())
                        > bound.get(error.getKey()).radius() + AGREEMENT * size(wanted));
    }

    /**
     * Checks the slopes of the results along a path, against central differences.
     *
     * @param scale the size of the terms that were added up to the slopes
     * @param path gives the arguments after so many of {@link #STEP}
     */
    void checkSlopes(List<Multivector> given, double scale, IntFunction<List<List<Multivector>>> path) {
        List<List<Multivector>> at = Arrays.stream(new int[] {-2, -1, 1, 2})
                .mapToObj(path)
                .map(cells -> holding == null ? wanted(cells) : totalHeldAs(path.apply(0), cells))
                .toList();
        for (int i = 0; i < given.size() && !at.contains(List.of()); i++) {
            Multivector near = at.get(2).get(i).sub(at.get(1).get(i)).scale(0.5 / STEP);
            Multivector far = at.get(3).get(i).sub(at.get(0).get(i)).scale(0.25 / STEP);
            double error = size(given.get(i).sub(near));
            if (error <= 1e-6 * size(near) + 1e-12 * scale) {
                tally.slopesAgreed++;
            } else if (!Double.isFinite(size(near)) || isRough(path.apply(0), i, error - 4 * size(far.sub(near)))) {
                tally.slopesExcused++;
            } else {
                throw new AssertionError("the slope is %s, not %s, for %s"
                        .formatted(given.get(i), near, path.apply(0).get(0)));
            }
        }
    }

    /** Tells whether differences cannot show a slope to within an error: they drown in rounding, or span a step. */
    boolean isRough(List<List<Multivector>> cells, int i, double error) {
        List<Rounded> narrow = bounds(cells, Ball.ROUNDING);
        List<Rounded> wide = bounds(cells, 8 * STEP);
        return narrow.isEmpty()
                || wide.isEmpty()
                || wide.get(i).algebra().arithmetic().mayHaveJumped()
                || !Double.isFinite(wide.get(i).radius())
                || error <= (narrow.get(i).radius() + 1e-7 * wide.get(i).radius()) / STEP;
    }

    private List<Multivector> wanted(List<List<Multivector>> cells) {
        return known.computeIfAbsent(cells, this::total);
    }

    /** Returns the total, where each fixed value is what it is for the same cell at rest. */
    private List<Multivector> totalHeldAs(List<List<Multivector>> rest, List<List<Multivector>> cells) {
        return total(cells, cell -> {
            Deque<Multivector> held = new ArrayDeque<>();
            UnaryOperator<Multivector> keep = x -> {
                held.add(x);
                return x;
            };
            UnaryOperator<Multivector> replay = x -> held.remove();
            Method method = Objects.requireNonNull(holding);
            return run(method, rest.get(cells.indexOf(cell)), keep).isEmpty() ? List.of() : run(method, cell, replay);
        });
    }

    /** Runs the formula on arguments that may each be off by a share of their size. Whole numbers may be exact. */
    private List<Rounded> bounds(List<List<Multivector>> cells, double share) {
        RoundedEngine engine = new RoundedEngine(numbers);
        Map<Multivector, Rounded> balls = new HashMap<>();
        return total(cells.stream()
                .map(cell -> cell.stream()
                        .map(x -> balls.computeIfAbsent(
                                x,
                                unused -> engine.constant(x)
                                        .mapValues(ball -> share == 0 && isWhole(x)
                                                ? ball
                                                : Ball.rounded(
                                                        ball.value(), Math.max(share, Ball.ROUNDING) * size(x)))))
                        .toList())
                .toList());
    }

    private static boolean isWhole(Multivector x) {
        return Arrays.stream(x.toArray()).noneMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Returns nothing where the formula says that it has no value. */
    private <M extends Element<M>> List<M> total(List<List<M>> cells) {
        return total(cells, cell -> run(formula, cell));
    }

    private static <M extends Element<M>> List<M> total(List<List<M>> cells, UnaryOperator<List<M>> run) {
        List<M> total = new ArrayList<>();
        Map<List<M>, Integer> counts = new LinkedHashMap<>();
        cells.forEach(cell -> counts.merge(cell, 1, Integer::sum));
        for (Map.Entry<List<M>, Integer> cell : counts.entrySet()) {
            List<M> results = run.apply(cell.getKey());
            if (results.isEmpty()) {
                return results;
            }
            if (total.isEmpty()) {
                total.addAll(Collections.nCopies(
                        results.size(), cell.getKey().get(0).algebra().scalar(0)));
            }
            for (int i = 0; i < results.size(); i++) {
                total.set(i, total.get(i).add(results.get(i).scale(cell.getValue())));
            }
        }
        return total;
    }

    @SuppressWarnings("unchecked") // A formula returns elements of its arguments' type.
    private <M extends Element<M>> List<M> run(Method method, List<M> elements, Object... more) {
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : formula.getParameterTypes()) {
            int i = arguments.size();
            arguments.add(type == List.class ? elements.subList(i, elements.size()) : elements.get(i));
        }
        arguments.addAll(List.of(more));
        try {
            return (List<M>) Typed.leaves(method.invoke(null, arguments.toArray()));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ArithmeticException || e.getCause() instanceof IllegalArgumentException) {
                return List.of();
            }
            throw new AssertionError(e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("the formula is public", e);
        }
    }

    /** Returns the size of the largest coefficient. */
    static double size(Multivector x) {
        Engine<Multivector> engine = Engine.of(x);
        return Arrays.stream(engine.support(x))
                .mapToDouble(blade -> Math.abs(engine.coefficient(x, blade).scalar()))
                .reduce(0, Math::max);
    }
}
