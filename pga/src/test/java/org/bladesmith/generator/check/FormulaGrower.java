package org.bladesmith.generator.check;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Conformal;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.NoFormulaException;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/**
 * Grows a random formula step by step. Each step is tried on symbols, and is left out if the generator says that it has
 * no formula for it, or if it makes the kernel too long for a quick test.
 */
final class FormulaGrower {
    /** Every method that gives elements. They are found by reflection, so a new one is tested without being listed. */
    static final List<Method> OPERATIONS = Stream.of(Element.class, Algebra.class, Geometry.class, Conformal.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .filter(method -> method.getGenericReturnType().getTypeName().matches("M|java.util.List<M>"))
            .sorted(Comparator.comparing(Method::toString))
            .toList();

    /** Loading or storing one number takes as much code as so many operations. */
    private static final long MOVE = 4;

    private static final double[] ORDINARY = {1, 2, 3, 0.5, 0.1, 0.3, 1.0 / 3, Math.PI, Math.sqrt(0.5), 7, 512};
    private static final double[] EDGES = {
        0, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, Double.POSITIVE_INFINITY, 1e300, 1e-300
    };

    private final Random random;
    private final TypeSystem types;
    private final boolean gradient;
    private final boolean sum;
    private final int budget;
    /** Whether the constants are small whole numbers, so that terms cancel exactly. */
    private final boolean whole;

    private final Set<Method> used;
    private final List<Symbol> values = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Method> steps = new ArrayList<>();

    /** An argument, and its Java text. */
    private record Argument(Object value, String text) {}

    private FormulaGrower(
            Random random, TypeSystem types, Set<Method> used, int budget, boolean gradient, boolean sum) {
        this.random = random;
        this.types = types;
        this.used = used;
        this.sum = sum;
        this.gradient = gradient;
        this.budget = budget;
        this.whole = random.nextBoolean();
    }

    /** Returns a formula, and adds its operations to {@code used}. */
    static RandomFormula grow(Random random, TypeSystem types, String name, Set<Method> used) {
        int budget = random.nextInt(10) > 0 ? 130 : random.nextInt(25) > 0 ? 500 : 3000;
        boolean gradient = random.nextInt(3) == 0;
        boolean sum = random.nextInt(16) == 0;
        return Stream.generate(() -> new FormulaGrower(random, types, used, budget, gradient, sum).attempt(name))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private Optional<RandomFormula> attempt(String name) {
        List<String> names = new ArrayList<>();
        int count = 1 + random.nextInt(3);
        int shared = random.nextInt(count);
        String corner = types.isGeometric() && chance(0.8) ? "Point" : typeName();
        for (int i = 0; i < (sum ? shared + count : count); i++) {
            names.add(sum && i >= shared ? corner : i > 0 && chance(0.3) ? names.get(i - 1) : typeName());
        }
        int listed = !sum && chance(0.1) ? 9 : 0;
        names.addAll(Collections.nCopies(Math.max(0, listed - 1), names.get(count - 1)));
        int marks = gradient && !sum && chance(0.6) ? random.nextInt(1, 1 << count) : 0;
        List<Parameter> parameters = names.stream()
                .map(type -> type.equals("double") ? Parameter.ofDouble("x") : Parameter.of("x", types.require(type)))
                .toList();
        int moved = parameters.stream().mapToInt(Parameter::size).sum();
        if (MOVE * moved > budget) {
            return Optional.empty();
        }
        Trace.of(types, new Operation(name, "", parameters, null, arguments -> {
            values.addAll(arguments);
            for (int left = 1 + random.nextInt(6), tries = 0; left > 0 && tries < 40; tries++) {
                left -= tryStep() ? 1 : 0;
            }
            if (chance(0.3)) {
                guard();
            }
            return values;
        }));
        if (gradient && random.nextBoolean()) {
            call("coefficient", last(), bladeOf(values.get(values.size() - 1)));
        }
        int kind = random.nextInt(8);
        List<Argument> results = kind < 6 ? List.of(last()) : List.of(last(), any(), any());
        List<Symbol> symbols =
                results.stream().map(result -> (Symbol) result.value).toList();
        TypeSystem holders = sum ? types.linear() : types;
        boolean typed = holders.holding(symbols.subList(kind == 7 ? 1 : 0, symbols.size()))
                        .map(type -> type.size() * symbols.size())
                        .filter(size -> MOVE * (moved + size) + (gradient ? size : 1) * cost(symbols) <= 1.5 * budget)
                        .isPresent()
                && holders.holding(symbols.subList(0, 1)).isPresent();
        if (!typed
                || symbols.stream().anyMatch(Symbol::neverHasValue)
                || (symbols.get(0).coefficients().values().stream().allMatch(Value::isConstant) && chance(0.7))) {
            return Optional.empty();
        }
        String returned = List.of("%s", "List.of(%s, %s, %s)", "new Two<>(%s, List.of(%s, %s))")
                .get(Math.max(0, kind - 5))
                .formatted(results.stream().map(Argument::text).toArray());
        used.addAll(steps);
        String returns = List.of("M", "List<M>", "Two<M>").get(Math.max(0, kind - 5));
        String body = String.join(" ", lines) + " return " + returned + ";";
        // A large constant does not fit a float.
        boolean floats = whole && name.hashCode() % 3 == 0 && !body.matches(".*(exp|\\dE\\d).*");
        return Optional.of(
                new RandomFormula(name, types, names, shared, listed, marks, sum, gradient, floats, returns, body));
    }

    /** Prefers small types, and motors. */
    private String typeName() {
        if (chance(0.2)) {
            return "double";
        }
        return Stream.generate(() -> pick(types.shapes()))
                .filter(shape -> chance((shape.unit() ? 16.0 : 6.0) / Math.max(6, shape.size()) / 2))
                .map(Shape::name)
                .findFirst()
                .orElseThrow();
    }

    private boolean tryStep() {
        int known = values.size();
        int written = lines.size();
        try {
            switch (random.nextInt(gradient ? 22 : 15)) {
                case 0 -> nearlyCancel();
                case 1, 2 -> useConstantMotor();
                case 3 -> call(pick(List.of("add", "mul", "meet", "join", "dot")), recent(), constant());
                case 4 -> guard();
                case 5 -> repeatOperand();
                case 6, 7 ->
                    call(pick(List.of("normalized", "normalized", "inverse", "sqrt", "log")), narrow(recent()));
                case 8, 15 -> useSimplex();
                case 16 -> call("mul", recent(), call("fixed", any()));
                case 17, 18, 19, 20, 21 -> useJoint();
                default -> anyOperation();
            }
            if (cost(values.subList(values.size() - 1, values.size())) <= budget) {
                return true;
            }
        } catch (IllegalArgumentException | ArithmeticException | NoFormulaException refused) {
            // The user would get this as a compiler error.
        }
        values.subList(known, values.size()).clear();
        lines.subList(written, lines.size()).clear();
        steps.subList(written, steps.size()).clear();
        return false;
    }

    private void anyOperation() {
        Method method = pick(OPERATIONS);
        List<Argument> arguments = new ArrayList<>();
        if (method.getDeclaringClass() == Element.class) {
            arguments.add(recent());
        }
        for (Class<?> type : method.getParameterTypes()) {
            arguments.add(argument(method, type, arguments.isEmpty()));
        }
        arguments.forEach(this::narrow);
        call(method, arguments);
    }

    /** Mostly refuses a wide element. Finding that a function of it is too long would itself take long. */
    private Argument narrow(Argument x) {
        if (x.value instanceof Symbol symbol && symbol.blades().size() > 16 && chance(0.9)) {
            throw new IllegalArgumentException("too wide");
        }
        return x;
    }

    /** Branches on a part of a value. With 1 added to its size, the test fails only where there is no value. */
    private void guard() {
        Argument x = recent();
        Argument test = chance(0.5)
                ? call(pick(List.of("norm", "idealNorm")), x)
                : call("coefficient", x, chance(0.8) ? bladeOf((Symbol) x.value) : text(blade(-1)));
        if (chance(0.5)) {
            test = call("add", call("abs", test), call("scalar", number(1)));
        }
        call("ifPositive", test, chance(0.7) ? x : any(), chance(0.6) ? call("scalar", number(7)) : any());
    }

    private void repeatOperand() {
        Argument x = narrow(recent());
        Argument first = chance(0.5) ? x : call(pick(List.of("join", "meet", "add", "mul")), x, any());
        call(pick(List.of("join", "meet", "sub", "mul", "div", "project", "apply")), narrow(first), x);
    }

    private Argument argument(Method method, Class<?> type, boolean first) {
        int d = types.signature().p();
        if (type == double.class) {
            return number(number());
        } else if (type == int.class) {
            int k = random.nextInt(-1, types.signature().generators() + 1);
            return new Argument(k, String.valueOf(k));
        } else if (type == String.class) {
            return method.getName().equals("parse") ? text(terms()) : text(blade(-1));
        } else if (type == double[].class) {
            double[] numbers =
                    Stream.generate(this::number).limit(d).mapToDouble(x -> x).toArray();
            return new Argument(
                    numbers,
                    Arrays.stream(numbers).mapToObj(x -> number(x).text).collect(Collectors.joining(", ")));
        } else if (type == List.class) {
            return list(random.nextInt(2, d + 2), this::any);
        }
        return first ? recent() : any();
    }

    /** Makes two values that agree but for a little, or in their residues, and subtracts them. */
    private void nearlyCancel() {
        Argument x = recent();
        double c = number();
        switch (random.nextInt(4)) {
            case 0 -> call("sub", call("add", x, constant()), x);
            case 1 -> call("sub", call("scale", x, number(c)), call("scale", x, number(Math.nextUp(c))));
            case 2 -> {
                Argument y = any();
                Argument large = call("scale", call("add", x, y), number(Math.scalb(1.0, 61 * random.nextInt(-1, 3))));
                call("sub", call("sub", large, x), y);
            }
            default -> call("scale", call("scale", x, number(c)), number(1 / c));
        }
    }

    private void useConstantMotor() {
        Argument x = recent();
        Argument motor = turn();
        for (int more = random.nextInt(3); more > 0; more--) {
            motor = call("mul", motor, turn());
        }
        switch (random.nextInt(4)) {
            case 0 -> call("apply", motor, x);
            case 1 -> call("mul", call("mul", motor, x), call("reverse", motor));
            case 2 -> call("mul", motor, x);
            default -> call("apply", call("mul", x, motor), any());
        }
    }

    /** Moves something by motors whose angles or distances vary, as the joints of an arm do. */
    private void useJoint() {
        Argument x = any();
        Argument motor = joint();
        for (int more = random.nextInt(3); more > 0; more--) {
            Argument other = chance(0.3) ? turn() : joint();
            motor = chance(0.5) ? call("mul", motor, other) : call("mul", other, motor);
            motor = chance(0.3) ? call(pick(List.of("reverse", "inverse", "negate")), motor) : motor;
        }
        call(chance(0.8) ? "apply" : "mul", motor, x);
    }

    private Argument joint() {
        Argument x = any();
        if (((Symbol) x.value).isUnit()) {
            return x;
        }
        Argument axis = chance(0.3) ? call("grade", any(), new Argument(2, "2")) : call("parse", text(blade(2)));
        return switch (random.nextInt(types.isGeometric() ? 3 : 1)) {
            case 0 -> call("exp", call("mul", axis, scalar()));
            case 1 -> call("rotation", axis, scalar());
            default -> call("translation", point("direction"));
        };
    }

    /** Calls a word that takes a list of points or directions, whose length must suit it. */
    private void useSimplex() {
        int d = types.signature().p();
        int count = random.nextInt(1, d + 1);
        switch (random.nextInt(4)) {
            case 0 -> call("coordinate", point("point"), new Argument(count - 1, "" + (count - 1)));
            case 1 -> call("dihedralAngle", list(d + 1, () -> point("point")));
            case 2 -> call("reciprocalFrame", list(count, () -> point("direction")));
            default ->
                call(
                        "deformationGradient",
                        list(count + 1, () -> point("point")),
                        list(count + 1, () -> point("point")));
        }
    }

    private Argument point(String kind) {
        Argument x = any();
        int d = types.signature().p();
        return Parts.grades((Symbol) x.value) == 1 << d && chance(0.8)
                ? x
                : call(kind, list(d, () -> chance(0.5) ? scalar() : call("scalar", number(random.nextInt(-2, 4)))));
    }

    private Argument scalar() {
        Argument x = any();
        return call("coefficient", x, bladeOf((Symbol) x.value));
    }

    private static Argument list(int length, Supplier<Argument> item) {
        List<Argument> items = Stream.generate(item).limit(length).toList();
        return new Argument(
                items.stream().map(Argument::value).toList(),
                items.stream().map(Argument::text).collect(Collectors.joining(", ", "List.of(", ")")));
    }

    private Argument turn() {
        double angle = chance(0.6) ? Math.PI / pick(List.of(-4, 4, 2, 3, 6, 1)) : random.nextGaussian();
        return call("exp", call("scale", call("parse", text(blade(2))), number(angle)));
    }

    private Argument constant() {
        return chance(0.6) ? call("scalar", number(number())) : call("parse", text(terms()));
    }

    private String terms() {
        return Stream.generate(() -> Math.min(Math.abs(number()), 1e300) + "*" + blade(1 + random.nextInt(2)))
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining(" - "));
    }

    /** Reverse differentiation multiplies constants in another order, so it gets none that could overflow in that. */
    private double number() {
        if (whole) {
            return random.nextInt(-2, 4);
        }
        int reach = gradient ? 20 : 300;
        double size = switch (random.nextInt(12)) {
            case 0 -> Math.pow(10, random.nextDouble(-reach, reach));
            case 1 -> Math.scalb(1.0, random.nextInt(-3 * reach, 3 * reach));
            case 2 -> Math.scalb(1.0, pick(List.of(-61, -52, -53, -44, 52, 61, 62)));
            case 3 -> 1 + random.nextInt(-2, 3) * Math.ulp(1.0);
            case 4 -> !gradient && chance(0.4) ? EDGES[random.nextInt(EDGES.length)] : 1e-17;
            case 5, 6 -> random.nextGaussian();
            default -> ORDINARY[random.nextInt(ORDINARY.length)];
        };
        return chance(0.3) ? -size : size;
    }

    /** Names a blade of a grade, or of any if that is negative. */
    private String blade(int grade) {
        List<Integer> blades = new ArrayList<>();
        for (int blade = 0; blade <= Blades.pseudoscalar(types.metric()); blade++) {
            if (grade < 0 || Blades.grade(blade) == grade) {
                blades.add(blade);
            }
        }
        return Blades.name(types.metric(), pick(blades));
    }

    private Argument bladeOf(Symbol x) {
        return text(x.blades().isEmpty() ? "1" : Blades.name(types.metric(), pick(List.copyOf(x.blades()))));
    }

    private Argument call(String name, Argument... arguments) {
        Method method = OPERATIONS.stream()
                .filter(candidate ->
                        candidate.getName().equals(name) && candidate.getDeclaringClass() != Conformal.class)
                .filter(candidate -> name.matches("scale|scalar")
                        || Stream.of(candidate.getParameterTypes())
                                .noneMatch(List.of(double.class, double[].class)::contains))
                .findFirst()
                .orElseThrow();
        return call(method, List.of(arguments));
    }

    private Argument call(Method method, List<Argument> arguments) {
        boolean onElement = method.getDeclaringClass() == Element.class;
        Argument receiver = onElement
                ? arguments.get(0)
                : new Argument(
                        values.get(0).algebra(),
                        method.getDeclaringClass() == Algebra.class
                                ? "g"
                                : method.getDeclaringClass().getSimpleName());
        List<Argument> rest = arguments.subList(onElement ? 1 : 0, arguments.size());
        String item = "";
        try {
            Object result = method.invoke(
                    receiver.value, rest.stream().map(Argument::value).toArray());
            if (result instanceof List<?> list) {
                int i = random.nextInt(list.size());
                result = list.get(i);
                item = ".get(" + i + ")";
            }
            values.add((Symbol) result);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new AssertionError(lines + " " + method, e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("the operations are public", e);
        }
        steps.add(method);
        lines.add("M %s = %s.%s(%s)%s;"
                .formatted(
                        last().text,
                        receiver.text,
                        method.getName(),
                        rest.stream().map(Argument::text).collect(Collectors.joining(", ")),
                        item));
        return last();
    }

    private static long cost(List<Symbol> symbols) {
        return Node.cost(
                symbols.stream()
                        .flatMap(x -> x.coefficients().values().stream())
                        .map(Value::node)
                        .toList(),
                node -> false);
    }

    private Argument variable(int i) {
        return new Argument(values.get(i), "v" + i);
    }

    private Argument last() {
        return variable(values.size() - 1);
    }

    private Argument any() {
        return variable(random.nextInt(values.size()));
    }

    private Argument recent() {
        return chance(0.8) ? last() : any();
    }

    private static Argument number(double x) {
        return new Argument(x, Double.isFinite(x) ? Double.toString(x) : Math.signum(x) + " / 0");
    }

    private static Argument text(String text) {
        return new Argument(text, '"' + text + '"');
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
