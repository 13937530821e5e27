package org.bladesmith.generator.check;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.write.KernelWriter;

/** Calls every generated form of one formula on random arguments, and has an {@link Oracle} judge the results. */
final class Trial {
    /** Enough for a vector of any width up to eight, and a scalar tail. */
    private static final int ITEMS = 11;

    /** A sum takes another loop for each of these numbers of cells. */
    private static final int[] CELLS = {5, 750};

    private final RandomFormula formula;
    private final Class<?> kernels;
    private final List<Class<?>> types = new ArrayList<>();
    private final Algebra<Multivector> algebra;
    private final Oracle oracle;
    private final long seed;
    /** Whether the arguments are of the kinds that users have: zeros, small whole numbers, repeated, or NaN. */
    private boolean special;

    Trial(RandomFormula formula, Class<?> owner, long seed, Oracle.Tally tally) throws ClassNotFoundException {
        ClassLoader loader = owner.getClassLoader();
        Method method = Arrays.stream(owner.getMethods())
                .filter(candidate -> candidate.getName().equals(formula.name()))
                .findFirst()
                .orElseThrow();
        this.formula = formula;
        this.kernels = loader.loadClass(KernelWriter.className(owner.getName(), formula.types()));
        this.algebra = formula.types().numbers();
        this.oracle = new Oracle(method, algebra, tally);
        this.seed = seed;
        for (String type : formula.parameters()) {
            types.add(
                    type.equals("double")
                            ? Double.class
                            : loader.loadClass(formula.types().packageName() + "."
                                    + formula.types().require(type).name()));
        }
    }

    /** Makes the further runs take special arguments, at which a formula need have no slope. */
    Trial special() {
        special = true;
        return this;
    }

    boolean hasSlopes() {
        return formula.gradient() && !special;
    }

    void run() {
        if (formula.sum()) {
            sums();
            return;
        }
        List<List<Object>> items =
                IntStream.range(0, ITEMS).mapToObj(item -> arguments(item, 0)).toList();
        Object sample = typed("", items.get(0));
        for (List<Object> item : items.subList(0, special ? ITEMS : 3)) {
            check("object", typed("", item), item);
            if (!(sample instanceof Double)) {
                check("destination", typed("", item, sample), item);
            }
        }
        List<Object> aliased = arguments(1, 0);
        if (!(sample instanceof Double) && aliased.get(0).getClass() == sample.getClass()) {
            check("aliased", typed("", aliased, aliased.get(0)), items.get(1));
        }
        batches(items, sample);
        for (int item = 0; item < (special ? ITEMS : 2) && formula.gradient(); item++) {
            derivatives(item, sample);
        }
    }

    /** Calls the same forms in a C header. A list of results follows the derivatives there, and any other precedes them. */
    void runIn(CProgram program) throws IOException {
        String name = kernels.getSimpleName() + "_" + formula.name();
        for (int i = 0; i < (special ? ITEMS : 3); i++) {
            int item = i;
            List<Object> arguments = arguments(item, 0);
            Object sample = typed("", arguments);
            check("C", Typed.like(sample, program.call(name, Typed.numbers(arguments)), 0), arguments);
            if (hasSlopes()) {
                double[] all = program.call(
                        name + (sample instanceof Double ? "Gradient" : "Jacobian"), Typed.numbers(arguments));
                int size = Typed.numbers(sample).length;
                boolean valueIsLast = sample.getClass().isArray();
                int first = valueIsLast ? 0 : size;
                Object value = Typed.like(sample, all, valueIsLast ? all.length - size : 0);
                check("derivative in C", value, arguments);
                checkSlopes(
                        value,
                        Arrays.copyOfRange(all, first, first + all.length - size),
                        velocity(item),
                        steps -> List.of(Typed.multivectors(arguments(item, steps), algebra)));
            }
        }
    }

    private void batches(List<List<Object>> items, Object sample) {
        int size = Typed.numbers(sample).length;
        List<Object> interleaved = new ArrayList<>(items.get(0).subList(0, formula.shared()));
        List<Object> planar = new ArrayList<>(interleaved);
        for (int p = formula.shared(); p < packed(items.get(0)).size(); p++) {
            int parameter = p;
            double[] array = Typed.numbers(
                    items.stream().map(item -> packed(item).get(parameter)).toList());
            interleaved.add(array);
            planar.add(transposed(array, ITEMS));
        }
        double[] whole = (double[]) call("", interleaved, filled(size * ITEMS));
        double[] range = (double[]) call("", interleaved, filled(size * ITEMS), 2, ITEMS);
        double[] byComponent = transposed((double[]) call("Planar", planar, filled(size * ITEMS)), size);
        if (special && formula.floats()) {
            interleaved.replaceAll(argument -> argument instanceof double[] array ? floats(array) : argument);
            float[] single = (float[]) call("", interleaved, floats(filled(size * ITEMS)));
            double[] widened = IntStream.range(0, single.length)
                    .mapToDouble(i -> single[i])
                    .toArray();
            // Only the second item has numbers that are not whole.
            for (int item = 2; item < ITEMS; item++) {
                oracle.checkFloats(
                        Typed.multivectors(Typed.like(sample, widened, item * size), algebra),
                        Typed.multivectors(items.get(item), algebra));
            }
        }
        for (int item = 0; item < ITEMS; item++) {
            check("batch", Typed.like(sample, whole, item * size), items.get(item));
            check("planar", Typed.like(sample, byComponent, item * size), items.get(item));
            check("ranged", Typed.like(sample, item < 2 ? whole : range, item * size), items.get(item));
        }
    }

    private void derivatives(int item, Object sample) {
        List<Object> arguments = arguments(item, 0);
        double[] velocity = velocity(item);
        double[] jacobian = filled(Typed.numbers(sample).length * velocity.length);
        Object value = typed(sample instanceof Double ? "Gradient" : "Jacobian", arguments, jacobian);
        check("derivative", value, arguments);
        if (hasSlopes()) {
            checkSlopes(
                    value, jacobian, velocity, steps -> List.of(Typed.multivectors(arguments(item, steps), algebra)));
        }
    }

    private void sums() {
        int corners = types.size() - formula.shared();
        List<Object> shared = arguments(0, 0).subList(0, formula.shared());
        for (int count : CELLS) {
            // Cells share vertices, and only special ones have one twice.
            int[] indices = IntStream.range(0, count * corners)
                    .map(i -> (i / corners * 3 + i % corners * ((special ? 0 : 1) + i / corners % 2)) % ITEMS)
                    .toArray();
            IntFunction<List<List<Multivector>>> cells = steps -> {
                List<Multivector> points = Typed.multivectors(points(steps), algebra);
                List<Multivector> fixed = Typed.multivectors(shared, algebra);
                return IntStream.range(0, count)
                        .mapToObj(cell -> Stream.concat(
                                        fixed.stream(),
                                        Arrays.stream(indices, cell * corners, (cell + 1) * corners)
                                                .mapToObj(points::get))
                                .toList())
                        .toList();
            };
            double[] coordinates = Typed.numbers(points(0));
            Vertices vertices = Vertices.of(coordinates.length / ITEMS, coordinates);
            Indices laidOut = Indices.of(corners, indices).laidOut();
            for (List<Object> mesh :
                    List.of(List.<Object>of(coordinates, indices), List.<Object>of(vertices, laidOut))) {
                List<Object> arguments =
                        Stream.concat(shared.stream(), mesh.stream()).toList();
                Object total = call("", arguments);
                oracle.check("sum", Typed.multivectors(total, algebra), cells.apply(0));
                if (hasSlopes()) {
                    double[] jacobian = filled(Typed.numbers(total).length * coordinates.length);
                    Object value = call(total instanceof Double ? "Gradient" : "Jacobian", arguments, jacobian);
                    oracle.check("derivative of a sum", Typed.multivectors(value, algebra), cells.apply(0));
                    checkSlopes(value, jacobian, velocity(steps -> Typed.numbers(points(steps))), cells);
                }
            }
        }
    }

    private void checkSlopes(
            Object sample, double[] jacobian, double[] velocity, IntFunction<List<List<Multivector>>> path) {
        double[] slopes = new double[jacobian.length / velocity.length];
        double scale = 0;
        for (int i = 0; i < jacobian.length; i++) {
            slopes[i / velocity.length] += jacobian[i] * velocity[i % velocity.length];
            scale += Math.abs(jacobian[i] * velocity[i % velocity.length]);
        }
        // What a type does not store is constant, or quadratic for a conformal point, so this difference is exact.
        double[] value = Typed.numbers(sample);
        IntFunction<List<Multivector>> moved = sign -> {
            double[] numbers = new double[value.length];
            Arrays.setAll(numbers, i -> value[i] + sign * slopes[i]);
            return Typed.multivectors(Typed.like(sample, numbers, 0), algebra);
        };
        List<Multivector> ahead = moved.apply(1);
        List<Multivector> behind = moved.apply(-1);
        oracle.checkSlopes(
                IntStream.range(0, ahead.size())
                        .mapToObj(i -> ahead.get(i).sub(behind.get(i)).scale(0.5))
                        .toList(),
                scale,
                path);
    }

    /** Returns how fast the variables move. For a marked motor M, that is the bivector dM ~M. */
    private double[] velocity(int item) {
        DoubleStream.Builder all = DoubleStream.builder();
        IntStream.range(0, types.size()).filter(formula::varies).forEach(p -> {
            IntFunction<Object> at = steps -> arguments(item, steps).get(p);
            Shape shape = formula.types().find(formula.parameters().get(p)).orElse(null);
            if (formula.marks() == 0 || shape == null || !shape.unit()) {
                Arrays.stream(velocity(steps -> Typed.numbers(at.apply(steps)))).forEach(all);
                return;
            }
            IntFunction<Multivector> motor = steps -> (Multivector) Typed.call(at.apply(steps), "toMultivector");
            Multivector twist =
                    motor.apply(1).sub(motor.apply(-1)).mul(motor.apply(0).reverse());
            shape.slots().stream()
                    .filter(slot -> slot.grade() == 2)
                    .forEach(slot -> all.add(twist.coefficient(slot.name()) / (2 * Oracle.STEP)));
        });
        return all.build().toArray();
    }

    private static double[] velocity(IntFunction<double[]> path) {
        double[] before = path.apply(-1);
        double[] velocity = path.apply(1);
        Arrays.setAll(velocity, i -> (velocity[i] - before[i]) / (2 * Oracle.STEP));
        return velocity;
    }

    private List<Object> points(int steps) {
        return IntStream.range(0, ITEMS)
                .mapToObj(vertex -> argument(types.size() - 1, vertex, steps))
                .toList();
    }

    private List<Object> arguments(int item, int steps) {
        return IntStream.range(0, types.size())
                .mapToObj(p -> argument(p, p < formula.shared() ? 0 : item, formula.varies(p) ? steps : 0))
                .toList();
    }

    /** Draws an argument, moved along a random path. A motor is a product of turns, and stays one. */
    Object argument(int parameter, int item, int steps) {
        boolean repeated = special && item % 3 == 1;
        Random random = new Random((seed + (repeated ? 0 : 64L * parameter) + item) * 0x9E3779B97F4A7C15L);
        boolean whole = special && item != 1;
        double zeros = random.nextDouble(0.2, 1);
        double[] numbers = IntStream.range(0, 64)
                .mapToDouble(i -> whole
                        ? (random.nextDouble() < zeros ? 0.0 : 1.0) * random.nextInt(-2, 3)
                        : random.nextDouble(-2, 2) + steps * Oracle.STEP * random.nextDouble(-1, 1))
                .toArray();
        Shape shape = formula.types().find(formula.parameters().get(parameter)).orElse(null);
        if (shape == null || !shape.unit()) {
            if (special && item == ITEMS - 1 && !formula.sum() && random.nextBoolean()) {
                numbers[shape == null ? 0 : random.nextInt(shape.size())] = Double.NaN;
            }
            return Typed.of(types.get(parameter), numbers, 0);
        }
        Multivector motor = algebra.scalar(shape.fixed() == null && random.nextBoolean() ? -1 : 1);
        for (int i = 0; i < shape.size(); i++) {
            Slot slot = shape.slots().get(i);
            if (slot.grade() == 2) {
                Multivector plane = algebra.parse(slot.name());
                double square = plane.mul(plane).scalar();
                // Of turns, only none and half a one have whole coefficients.
                motor = motor.mul(
                        !whole || square == 0
                                ? plane.scale(whole ? numbers[i] : numbers[i] / 2)
                                        .exp()
                                : square < 0 && numbers[i] != 0 ? plane : algebra.scalar(1));
            }
        }
        return Typed.call(types.get(parameter), "from", motor);
    }

    private void check(String form, Object result, List<Object> arguments) {
        oracle.check(form, Typed.multivectors(result, algebra), List.of(Typed.multivectors(arguments, algebra)));
    }

    /** Puts the elements of a long list into one array. */
    private List<Object> packed(List<Object> elements) {
        int single = elements.size() - formula.listed();
        List<Object> packed = new ArrayList<>(elements.subList(0, single));
        if (formula.listed() > 0) {
            Class<?> type = types.get(single);
            Object array = Array.newInstance(type == Double.class ? double.class : type, formula.listed());
            IntStream.range(0, formula.listed()).forEach(i -> Array.set(array, i, elements.get(single + i)));
            packed.add(array);
        }
        return packed;
    }

    private Object typed(String suffix, List<Object> elements, Object... more) {
        return call(suffix, packed(elements), more);
    }

    private Object call(String suffix, List<Object> arguments, Object... more) {
        return Typed.call(
                kernels,
                formula.name() + suffix,
                Stream.concat(arguments.stream(), Arrays.stream(more)).toArray());
    }

    /** Returns an array that shows whatever is not overwritten. */
    private static double[] filled(int length) {
        double[] array = new double[length];
        Arrays.fill(array, 12345);
        return array;
    }

    private static float[] floats(double[] array) {
        float[] floats = new float[array.length];
        for (int i = 0; i < array.length; i++) {
            floats[i] = (float) array[i];
        }
        return floats;
    }

    private static double[] transposed(double[] matrix, int rows) {
        double[] transposed = new double[matrix.length];
        Arrays.setAll(transposed, i -> matrix[i % rows * (matrix.length / rows) + i / rows]);
        return transposed;
    }
}
