package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bladesmith.algebra.Signature;
import org.bladesmith.generator.model.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas of the kinds that are easy to compile wrongly. Each is either right in every form, or refused. */
class SoundKernelTest {
    private static final String HELPERS = """
            static <M extends Element<M>> M turn(Algebra<M> g, String plane) { return g.parse(plane).scale(-Math.PI / 4).exp(); }
            static <M extends Element<M>> M mount(Algebra<M> g) { return turn(g, "e12").mul(turn(g, "e01 + e02")).mul(turn(g, "e12")).mul(turn(g, "e02 + 0.3 e12")); }
            static <M extends Element<M>> M series(M x) { M sum = x.algebra().scalar(0); for (int n = 3000; n > 0; n--) { sum = sum.mul(x).add(x.algebra().scalar(1.0 / n)); } return sum; }
            """;

    /** The dimension, the parameters, the result's type, and the result. */
    private static final String RIGHT = """
            3 | double            | double | v0.add(g.scalar(Math.ulp(1.0))).sub(v0)
            3 | double double     | double | v0.add(v1).scale(0x1p61).sub(v0).sub(v1)
            3 | Point Point       | HomogeneousPoint | v0.mul(g.ifPositive(v0.join(v1).norm().sub(g.scalar(2)), g.scalar(1), g.scalar(0x1p61))).mul(v1.norm())
            2 | double            | double | series(g.sin(v0))
            3 | double            | double | v0.scale(1e160).scale(1e-14).mul(v0.scale(1e160).scale(1e-14))
            3 | Motor Point       | Point  | v0.mul(turn(g, "e12").mul(turn(g, "e23"))).apply(v1)
            2 | Motor             | Motor  | v0.mul(mount(g))
            3 | Motor             | Motor  | mount(g).mul(v0).mul(turn(g, "e23"))
            3 | Rotor             | Rotor  | v0.mul(turn(g, "e12 + e23"))
            3 | Translator        | Motor  | v0.mul(turn(g, "e12"))
            4 | Motor             | Motor  | v0.mul(turn(g, "e12").mul(turn(g, "e34 + e01")))
            5 | Rotor Point       | Point  | v0.mul(turn(g, "e15")).apply(v1)
            3 | Motor             | Line   | v0.mul(mount(g)).log()
            3 | Motor             | Motor  | mount(g).apply(v0)
            3 | Point             | Point  | mount(g).mul(turn(g, "e23 + e01")).apply(v0)
            3 | Line              | Line   | mount(g).mul(turn(g, "e23 + e01")).apply(v0)
            3 | Motor double      | Motor  | v0.mul(Geometry.rotation(g.parse("e23 + e31"), v1))
            3 | Line              | Motor  | Geometry.rotation(v0, 1.0)
            3 | Motor             | Even   | v0.mul(turn(g, "e12").scale(1 + 1e-12))
            3 | Even Point        | Point  | v0.normalized().apply(v1)
            3 | Motor Motor       | Motor  | v0.add(v1).normalized().mul(v0).normalized().sqrt()
            3 | Motor Even double | Even   | Geometry.interpolate(v0, v1, v2).mul(v1)
            """;

    /** What the message says, and the result for the points a and b. */
    private static final String REFUSED = """
            use algebra().ifPositive     | a.equals(b) ? a : a.join(b)
            equals() needs               | List.of(a).contains(b) ? a : b
            hashCode() needs             | new HashSet<>(List.of(a)).iterator().next()
            toString() needs             | a.scale(("" + b).length())
            equals() needs               | isSame(a, b) ? a : b
            on Multivector gives         | a == b ? a : a.join(b)
            on Multivector gives         | a.getClass().getName().endsWith("Symbol") ? a : b
            a value for no input         | a.reject(a.sub(b))
            a value for no input         | a.sub(b).inverse().scale(0)
            a value for no input         | a.join(b).meet(a).normalized()
            a value for no input         | a.div(b.norm().minus(1))
            a value for no input         | a.join(b).normSquared().negate().minus(1).sqrt()
            a value for no input         | a.sub(b).sqrt()
            a value for no input         | a.dual().log()
            a value for no input         | Geometry.distance(a, a.sub(b))
            a value for no input         | Geometry.motorBetween(a, a.sub(b))
            """;

    @Test
    void compilesEachToTheRightTypeAndValue(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String[]> rows = rows(RIGHT);
        List<RandomFormula> formulas = new ArrayList<>();
        for (String[] row : rows) {
            formulas.add(RandomFormula.of(
                    "f" + formulas.size(),
                    new Request(new Signature(Integer.parseInt(row[0]), 0, 1), "org.bladesmith.pga" + row[0]).resolve(),
                    row[1],
                    0,
                    "return " + row[3] + ";"));
        }
        Workbench bench = new Workbench(folder);
        String methods = formulas.stream().map(RandomFormula::source).collect(Collectors.joining("\n"));
        assertThat(bench.compileClass("Right", "public class Right {\n" + methods + HELPERS + "}"))
                .isEmpty();
        try (URLClassLoader loader = bench.open()) {
            for (int i = 0; i < rows.size(); i++) {
                RandomFormula formula = formulas.get(i);
                Oracle.Tally tally = new Oracle.Tally();
                new Trial(formula, loader.loadClass("app.Right"), i, tally).run();
                new Trial(formula, loader.loadClass("app.Right"), i, new Oracle.Tally())
                        .special()
                        .run();
                assertThat(tally.excused + tally.withoutValue)
                        .as(formula.body())
                        .isZero();
                assertThat(loader.loadClass("app.RightPga" + rows.get(i)[0]).getMethods())
                        .as(formula.body())
                        .filteredOn(method -> method.getName().equals(formula.name())
                                && method.getParameterCount()
                                        == formula.parameters().size())
                        .extracting(method -> method.getReturnType().getSimpleName())
                        .containsExactly(rows.get(i)[2]);
                assertThat(loader.loadClass("app.RightPga" + rows.get(i)[0]).getMethods())
                        .as("the forms with a destination of %s", formula.body())
                        .filteredOn(method -> method.getName().equals(formula.name())
                                && method.getParameterCount()
                                        > formula.parameters().size())
                        .extracting(method -> method.getReturnType().getSimpleName())
                        .contains("double[]", rows.get(i)[2].equals("double") ? "double[]" : rows.get(i)[2]);
            }
        }
    }

    @Test
    void refusesEachOnItsOwnLine(@TempDir Path folder) throws IOException {
        List<String[]> rows = rows(REFUSED);
        StringBuilder source = new StringBuilder("class Refused {\n");
        for (int i = 0; i < rows.size(); i++) {
            source.append("@Kernel(algebras = \"pga3\", parameters = {\"Point\", \"Point\"})")
                    .append(" static <M extends Element<M>> M f%d(M a, M b) { return %s; }\n"
                            .formatted(i, rows.get(i)[1]));
        }
        Map<Integer, String> errors = new Workbench(folder).compileClass("Refused", source + """
                static boolean isSame(Object a, Object b) {
                    try { return a.equals(b); } catch (RuntimeException e) { return false; }
                }}""");
        assertThat(errors).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(errors.get(i + 2)).as(rows.get(i)[1]).contains(rows.get(i)[0]);
        }
    }

    private static List<String[]> rows(String table) {
        return table.lines().map(line -> line.split(" +\\| +")).toList();
    }
}
