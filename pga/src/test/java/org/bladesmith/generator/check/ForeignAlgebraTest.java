package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.foreign.AlgebraLibrary;
import org.bladesmith.generator.foreign.Language;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.TypeSystem;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole algebras in other languages. Each C function is compared with {@link Multivector}, or, where that has no such
 * method, with the generated Java one.
 */
@EnabledIfSystemProperty(named = CProgram.SWITCH, matches = "true")
class ForeignAlgebraTest {
    private static final int TRIALS = 3;

    @TempDir
    Path folder;

    private final Random random = new Random(5);
    private TypeSystem types;
    private ClassLoader classes;

    @ParameterizedTest
    @CsvSource({"2, 1000", "3, 1200", "4, 900"})
    void everyFunctionOfABuiltInAlgebraAgrees(int d, int fewest) throws Exception {
        types = new Request(new Signature(d, 0, 1), "org.bladesmith.pga" + d).resolve();
        classes = ForeignAlgebraTest.class.getClassLoader();
        compareAll(fewest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sta | p = 1, q = 3
            cga | generators = {"e1", "e2", "no", "ni"}, metric = "no.ni=-1"
            """)
    void everyFunctionOfAnotherMetricAgrees(String name, String members) throws Exception {
        Algebra<Multivector> numbers = name.equals("sta") ? Algebra.of(1, 3, 0) : Algebra.conformal(2);
        types = new Request(numbers, name, List.of(), List.of(), List.of()).resolve();
        Workbench bench = new Workbench(folder);
        String source = "@org.bladesmith.algebra.GenerateAlgebra(%s) package %s;".formatted(members, name);
        assertThat(bench.compile(Map.of(name + "/package-info.java", source))).isEmpty();
        try (URLClassLoader loader = bench.open()) {
            classes = loader;
            compareAll(500);
        }
    }

    private void compareAll(int fewest) throws Exception {
        for (Precision precision : Precision.values()) {
            String header =
                    AlgebraLibrary.of(Language.named("c", precision), types).text();
            for (CProgram.Compiler compiler : List.of(CProgram.Compiler.C, CProgram.Compiler.CPP)) {
                try (CProgram program = new CProgram(header, compiler, folder)) {
                    List<String> faults = new ArrayList<>();
                    int compared = 0;
                    for (String function : program.functions()) {
                        compared += compare(program, function, precision, faults) ? 1 : 0;
                    }
                    assertThat(faults).isEmpty();
                    assertThat(compared)
                            .isGreaterThan(fewest)
                            .isGreaterThan(program.functions().size() * 97 / 100);
                }
            }
        }
        assertValidGlsl(
                AlgebraLibrary.of(Language.named("glsl", Precision.SINGLE), types)
                        .text(),
                folder);
    }

    static void assertValidGlsl(String library, Path folder) throws IOException, InterruptedException {
        for (String version : List.of("330 core", "300 es")) {
            for (String file : List.of("shader.vert", "shader.frag")) {
                Files.writeString(folder.resolve(file), "#version " + version + "\n" + library + "void main() {}\n");
                CProgram.run(folder, "glslangValidator " + file);
            }
        }
    }

    /** Tells whether the function had a value in some trial. Where it has none, C must give a NaN too. */
    private boolean compare(CProgram program, String function, Precision precision, List<String> faults)
            throws Exception {
        Method method = twin(function);
        double ulp = precision == Precision.SINGLE ? Math.ulp(1f) : Math.ulp(1.0);
        boolean hadValue = false;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Object> arguments = arguments(method);
            double[] flat = numbers(arguments);
            double[] given = program.call(function, flat);
            double[] wanted = reference(method, arguments);
            if (wanted.length == 0 || !Double.isFinite(Arrays.stream(wanted).sum())) {
                if (Arrays.stream(given).allMatch(Double::isFinite) && precision == Precision.DOUBLE) {
                    faults.add(function + " has a value for " + arguments);
                }
                continue;
            }
            hadValue = true;
            if (method.getName().matches("norm|idealNorm")) {
                // Of a null element, the generated code gives exactly 0, and Multivector the root of its rounding.
                given[0] = Math.copySign(given[0] * given[0], given[0]);
                wanted[0] *= wanted[0];
            }
            double allowed = 100 * ulp * (size(wanted) + size(flat) + 1) + 20 * sensitivity(method, arguments, ulp);
            if (given.length != wanted.length || !(distance(given, wanted) <= allowed)) {
                faults.add("%s%s: %s, not %s"
                        .formatted(function, arguments, Arrays.toString(given), Arrays.toString(wanted)));
            }
        }
        return hadValue;
    }

    /** Returns how far the result moves when the inputs are rounded otherwise. */
    private double sensitivity(Method method, List<Object> arguments, double ulp) throws ReflectiveOperationException {
        double[] plain = invoke(method, arguments);
        double most = 0;
        for (int trial = 0; trial < 4; trial++) {
            List<Object> moved = new ArrayList<>();
            for (Object argument : arguments) {
                double[] nearby = Arrays.stream(numbers(List.of(argument)))
                        .map(value -> value * (1 + ulp * random.nextGaussian()))
                        .toArray();
                boolean isElement = argument.getClass().getClassLoader() == classes;
                moved.add(isElement ? Typed.of(argument.getClass(), nearby, 0) : argument);
            }
            double[] other = invoke(method, moved);
            most = other.length == plain.length ? Math.max(most, distance(other, plain)) : most;
        }
        return most;
    }

    /** Finds the Java method that a C name stands for: the shortest one, which is not the destination form. */
    private Method twin(String function) throws ClassNotFoundException {
        List<String> words = List.of(function.split("_", -1));
        String name = words.get(2).equals("from") ? "set" : words.get(2);
        return Arrays.stream(classes.loadClass(types.packageName() + "." + words.get(1))
                        .getMethods())
                .filter(method -> method.getName().equals(name) && !method.isBridge())
                .filter(method -> Arrays.stream(method.getParameterTypes())
                        .filter(type -> type.getClassLoader() == classes)
                        .map(Class::getSimpleName)
                        .toList()
                        .equals(words.subList(3, words.size())))
                .filter(method -> words.size() > 3 || method.getParameterCount() > 0 || !name.matches("add|sub"))
                .min(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow(() -> new AssertionError("Java has no " + function));
    }

    private List<Object> arguments(Method method) throws ReflectiveOperationException {
        List<Object> arguments = new ArrayList<>();
        if (hasReceiver(method)) {
            arguments.add(sample(method.getDeclaringClass()));
        }
        for (Class<?> type : method.getParameterTypes()) {
            arguments.add(
                    type == double[].class
                            ? method.getDeclaringClass()
                                    .getMethod("toMatrix")
                                    .invoke(sample(method.getDeclaringClass()))
                            : sample(type));
        }
        if (method.getName().equals("between")) {
            // From 4D on, not every element of one grade is a flat. Normalising makes it one.
            arguments.replaceAll(flat -> Typed.call(flat, "normalized"));
        }
        return arguments;
    }

    private static boolean hasReceiver(Method method) {
        return !Modifier.isStatic(method.getModifiers()) && !method.getName().equals("set");
    }

    private Object sample(Class<?> type) throws ReflectiveOperationException {
        if (type.isPrimitive()) {
            return type == int.class ? (Object) random.nextInt(4) : (Object) random.nextDouble(-1, 1);
        }
        Shape shape = types.require(type.getSimpleName());
        Object element = Typed.of(type, random.doubles(shape.size(), -1, 1).toArray(), 0);
        return shape.unit()
                ? Typed.of(type, stored(shape, multivector(element).grade(2).exp()), 0)
                : element;
    }

    private double[] reference(Method method, List<Object> arguments) throws ReflectiveOperationException {
        Class<?>[] operands = new Class<?>[arguments.isEmpty() ? 0 : arguments.size() - 1];
        Arrays.fill(operands, Element.class);
        Optional<Method> general = Arrays.stream(Multivector.class.getMethods())
                .filter(other -> hasReceiver(method) && other.getName().equals(method.getName()))
                .filter(other -> Arrays.equals(other.getParameterTypes(), operands))
                .findFirst();
        double[] typed = invoke(method, arguments);
        if (general.isEmpty()
                || typed.length == 0
                || Double.isNaN(Arrays.stream(typed).sum())) {
            return typed;
        }
        List<Multivector> values = new ArrayList<>();
        for (Object argument : arguments) {
            values.add(multivector(argument));
        }
        Multivector result = multivector(general.get()
                .invoke(values.get(0), values.subList(1, values.size()).toArray()));
        return method.getReturnType() == double.class
                ? new double[] {result.scalar()}
                : stored(types.require(method.getReturnType().getSimpleName()), result);
    }

    /** Returns no numbers where the method says that it has no value. */
    private double[] invoke(Method method, List<Object> arguments) throws ReflectiveOperationException {
        int first = hasReceiver(method) ? 1 : 0;
        Object receiver = first == 1
                ? arguments.get(0)
                : method.getDeclaringClass().getConstructor().newInstance();
        try {
            return numbers(List.of(method.invoke(
                    receiver, arguments.subList(first, arguments.size()).toArray())));
        } catch (InvocationTargetException e) {
            assertThat(e.getCause()).isInstanceOf(ArithmeticException.class);
            return new double[0];
        }
    }

    private Multivector multivector(Object value) throws ReflectiveOperationException {
        if (value instanceof Double number) {
            return types.numbers().scalar(number);
        }
        return value instanceof Multivector general
                ? general
                : (Multivector) value.getClass().getMethod("toMultivector").invoke(value);
    }

    private static double[] stored(Shape shape, Multivector x) {
        return shape.slots().stream()
                .map(Slot::name)
                .mapToDouble(x::coefficient)
                .toArray();
    }

    private static double[] numbers(List<Object> values) throws ReflectiveOperationException {
        List<double[]> rows = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Number number) {
                rows.add(new double[] {number.doubleValue()});
            } else {
                rows.add((double[])
                        (value instanceof double[]
                                ? value
                                : value.getClass().getMethod("toArray").invoke(value)));
            }
        }
        return rows.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static double size(double[] numbers) {
        return distance(numbers, new double[numbers.length]);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElse(0);
    }
}
