package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.generator.check.EnergyTest.dot;
import static org.bladesmith.generator.check.EnergyTest.largest;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.write.KernelWriter;

/**
 * Makes sums of a random kernel, whose parameters come at random from the mesh, the cells or the vertices. The kernel is taken
 * at a cell's first and last corner, and the two results are multiplied. Values and gradients go to an {@link Oracle}, and
 * Hessians are compared with differences of gradients.
 */
final class EnergyTrial {
    private static final int ITEMS = 11;

    private final RandomFormula formula;
    private final Algebra<Multivector> algebra;
    private final String name;
    private final int corners;
    private final int variable;
    private final List<Per> ports;

    private EnergyTrial(RandomFormula formula, Random random) {
        int count = formula.parameters().size();
        this.formula = formula;
        this.algebra = formula.types().numbers();
        this.name = formula.name() + "Sum";
        this.corners = random.nextInt(1, 4);
        this.variable = random.nextInt(count);
        this.ports = IntStream.range(0, count)
                .mapToObj(
                        p -> p == count - 1 ? Per.VERTEX : List.of(Per.values()).get(random.nextInt(3)))
                .toList();
    }

    /** Returns the sums of one in two of the formulas that suit. */
    static Optional<EnergyTrial> of(RandomFormula formula) {
        Random random = new Random(formula.name().hashCode() * 0x9E3779B97F4A7C15L);
        boolean suits = formula.gradient()
                && !formula.sum()
                && formula.listed() == 0
                && formula.returns().equals("M")
                && !formula.body().contains("g.fixed(");
        return Optional.of(new EnergyTrial(formula, random))
                .filter(trial -> suits && random.nextBoolean() && trial.side() * trial.corners <= 12);
    }

    /** Returns the methods, on one line. */
    String source() {
        String types = join(p -> '"' + formula.parameters().get(p) + (isList(p) ? "[" + corners + "]\"" : "\""));
        String sum = " @Sum(algebras = \"" + formula.types().packageName() + "\", parameters = {" + types + "}, %s)";
        String method = " public static <M extends Element<M>> %s " + name + "%s(%s) { %s; }";
        IntFunction<String> declared = p ->
                (p == ports.size() - 1 ? "" : isList(p) ? "@PerVertex " : ports.get(p) == Per.CELL ? "@PerCell " : "")
                        + (isList(p) ? "List<M> p" : "M p")
                        + p;
        IntFunction<String> at =
                corner -> formula.name() + "(" + join(p -> "p" + p + (isList(p) ? ".get(" + corner + ")" : "")) + ")";
        String energy = "M a = " + at.apply(0) + ", b = " + at.apply(corners - 1)
                + "; return a.scalarProduct(b.plus(1)).add(a.dual().scalarProduct(b.dual()))";
        String call = name + "(" + join(p -> "p" + p) + ")";
        String flat = join(
                p -> isList(p) ? "all.subList(" + start(p) + ", " + start(p + 1) + ")" : "all.get(" + start(p) + ")");
        return sum.formatted("hessian = true")
                + method.formatted("M", "", join(p -> (p == variable ? "@Variable " : "") + declared.apply(p)), energy)
                + sum.formatted("per = Sum.Per.CELL")
                + method.formatted("M", "OfCells", join(declared), "return " + call)
                + sum.formatted("per = Sum.Per.VERTEX")
                + method.formatted(
                        "List<M>",
                        "OfVertices",
                        join(declared),
                        "M e = " + call + "; return List.of(e, e.scale(2), e.scale(3)).subList(0, " + corners + ")")
                + method.formatted("M", "Flat", "List<M> all", "return " + name + "(" + flat + ")");
    }

    /** Takes its arguments from a trial of the kernel. Derivatives are checked unless those are special. */
    void run(Class<?> owner, Trial trial, Oracle.Tally tally) throws ReflectiveOperationException {
        Method flat = owner.getMethod(name + "Flat", List.class);
        Class<?> kernels = owner.getClassLoader().loadClass(KernelWriter.className(owner.getName(), formula.types()));
        for (int cells : new int[] {5, 590}) {
            Mesh mesh = new Mesh(kernels, trial, new Oracle(flat, algebra, tally), cells);
            mesh.checkValues();
            if (trial.hasSlopes()) {
                mesh.checkDerivatives(tally);
            }
        }
    }

    private String join(IntFunction<String> text) {
        return IntStream.range(0, ports.size()).mapToObj(text).collect(Collectors.joining(", "));
    }

    private boolean isList(int p) {
        return ports.get(p) == Per.VERTEX;
    }

    private int start(int parameter) {
        return IntStream.range(0, parameter).map(p -> isList(p) ? corners : 1).sum();
    }

    private Optional<Shape> shape() {
        return formula.types().find(formula.parameters().get(variable));
    }

    private int side() {
        return shape().map(shape -> (shape.unit() ? shape.bivectors() : shape).size())
                .orElse(1);
    }

    /** Cells that share a few vertices, and have few different data. */
    private final class Mesh {
        private final Class<?> kernels;
        private final Trial trial;
        private final Oracle oracle;
        private final int cells;
        private final int[] indices;
        private final double[] velocities =
                new Random(1).doubles((long) ITEMS * side(), -1, 1).toArray();

        Mesh(Class<?> kernels, Trial trial, Oracle oracle, int cells) {
            this.kernels = kernels;
            this.trial = trial;
            this.oracle = oracle;
            this.cells = cells;
            this.indices = IntStream.range(0, cells * corners)
                    .map(i -> (i / corners * 3 + i % corners * (i / corners % 2 + (trial.hasSlopes() ? 1 : 0))) % ITEMS)
                    .toArray();
        }

        void checkValues() {
            List<List<Multivector>> all = cells(0);
            check("sum", (Double) call("", -1), all);
            double[] ofCells = (double[]) call("OfCells", -1, new double[cells]);
            IntStream.of(0, 3, cells / 2, cells - 1)
                    .forEach(cell -> check("cell", ofCells[cell], all.subList(cell, cell + 1)));
            double[] ofVertices = (double[]) call("OfVertices", -1, new double[ITEMS]);
            for (int vertex : new int[] {indices[0], indices[indices.length - 1]}) {
                List<List<Multivector>> around = new ArrayList<>();
                for (int i = 0; i < indices.length; i++) {
                    around.addAll(
                            Collections.nCopies(indices[i] == vertex ? i % corners + 1 : 0, all.get(i / corners)));
                }
                check("vertex", ofVertices[vertex], around);
            }
        }

        void checkDerivatives(Oracle.Tally tally) {
            Energy energy = (Energy) call("Energy", variable);
            double[] x = Typed.numbers(field(variable, 0));
            double[] v = IntStream.range(0, field(variable, 0).size() * side())
                    .mapToDouble(i -> velocities[i % velocities.length])
                    .toArray();
            double[] gradient = new double[v.length];
            check("gradient", (Double) call("Gradient", -1, gradient), cells(0));
            double scale = largest(gradient) * v.length;
            oracle.checkSlopes(List.of(algebra.scalar(dot(gradient, v))), scale, this::cells);
            double[] product = energy.hessianTimes(x, v, new double[v.length]);
            double[] near = difference(energy, 1, v.length);
            double[] far = difference(energy, 2, v.length);
            // Of a motor's two orders of turning, differences show only one. They agree along the path itself.
            boolean isMotor = shape().filter(Shape::unit).isPresent();
            double error = isMotor ? Math.abs(dot(product, v) - dot(near, v)) / v.length : distance(product, near);
            double allowed = 1e-6 * largest(near) + 1e-9 * largest(gradient);
            if (error <= allowed) {
                tally.curvaturesAgreed++;
                double[] values = energy.hessian(x).values();
                assertThat(EnergyTest.times(energy.hessian(x), v))
                        .containsExactly(product, within(allowed + 1e-9 * largest(values)));
            } else if (!Double.isFinite(largest(near))
                    || error <= 8 * distance(near, far)
                    || oracle.isRough(cells(0), 0, error * Oracle.STEP)) {
                tally.curvaturesExcused++;
            } else {
                throw new AssertionError(
                        "the Hessian's product is off by " + error + ", of " + largest(near) + ", in" + source());
            }
        }

        private double[] difference(Energy energy, int steps, int length) {
            double[] ahead = new double[length];
            double[] behind = new double[length];
            energy.gradient(Typed.numbers(field(variable, steps)), ahead);
            energy.gradient(Typed.numbers(field(variable, -steps)), behind);
            Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / (2 * steps * Oracle.STEP));
            return ahead;
        }

        private static double distance(double[] a, double[] b) {
            return largest(
                    IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray());
        }

        private void check(String form, double given, List<List<Multivector>> arguments) {
            oracle.check(form + " of" + source(), List.of(algebra.scalar(given)), arguments);
        }

        /** Calls a method with all parameters but one. */
        private Object call(String suffix, int without, double[]... outputs) {
            List<Object> arguments = new ArrayList<>();
            for (int p = 0; p < ports.size(); p++) {
                if (p != without) {
                    arguments.add(ports.get(p) == Per.TOTAL ? field(p, 0).get(0) : Typed.numbers(field(p, 0)));
                }
            }
            arguments.add(indices);
            arguments.addAll(List.of(outputs));
            return Typed.call(kernels, name + suffix, arguments.toArray());
        }

        private List<List<Multivector>> cells(int steps) {
            List<List<Multivector>> items = IntStream.range(0, ports.size())
                    .mapToObj(p -> Typed.multivectors(items(p, steps), algebra))
                    .toList();
            return IntStream.range(0, cells)
                    .mapToObj(cell -> {
                        List<Multivector> arguments = new ArrayList<>();
                        for (int p = 0; p < ports.size(); p++) {
                            for (int corner = 0; corner < (isList(p) ? corners : 1); corner++) {
                                int item = isList(p) ? indices[cell * corners + corner] : cell % ITEMS;
                                arguments.add(items.get(p).get(ports.get(p) == Per.TOTAL ? 0 : item));
                            }
                        }
                        return arguments;
                    })
                    .toList();
        }

        private List<Object> field(int p, int steps) {
            List<Object> items = items(p, steps);
            int count = isList(p) ? ITEMS : ports.get(p) == Per.CELL ? cells : 1;
            return IntStream.range(0, count).mapToObj(i -> items.get(i % ITEMS)).toList();
        }

        private List<Object> items(int p, int steps) {
            return IntStream.range(0, ITEMS)
                    .mapToObj(item -> moved(trial.argument(p, item, 0), item, p == variable ? steps * Oracle.STEP : 0))
                    .toList();
        }

        private Object moved(Object element, int item, double time) {
            if (time == 0) {
                return element;
            }
            double[] numbers = Typed.numbers(element);
            if (shape().filter(Shape::unit).isEmpty()) {
                Arrays.setAll(numbers, i -> numbers[i] + time * velocities[item * side() + i]);
                return Typed.of(element.getClass(), numbers, 0);
            }
            List<Slot> planes = shape().orElseThrow().bivectors().slots();
            Multivector b = IntStream.range(0, side())
                    .mapToObj(i -> algebra.parse(planes.get(i).name()).scale(time * velocities[item * side() + i]))
                    .reduce(algebra.scalar(0), Multivector::add);
            return Typed.call(
                    element.getClass(),
                    "from",
                    b.exp().mul(Typed.multivectors(element, algebra).get(0)));
        }
    }
}
