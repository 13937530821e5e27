package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.generator.model.Request;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.write.KernelWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles random formulas as a user would, and compares every generated form with the formula on Multivector. A formula
 * that the build refuses counts as a failure too. Each runs on general and on special arguments, with and without fused
 * multiply-adds. Where it has a value the kernel must have that value, which also shows a guard that takes another side.
 * Some kernels also become sums with data for cells and vertices, and with Hessians.
 *
 * <p>For a longer run, set the system properties {@code formulas} and {@code firstFormula}. A formula's number is its
 * seed, so one that fails can be run alone. With {@code languages=true}, each kernel is compiled and run as C too,
 * those with float forms are validated as GLSL, and each sum runs its native loops.
 */
class RandomFormulaTest {
    private static final int COUNT = Integer.getInteger("formulas", 80);
    private static final int FIRST = Integer.getInteger("firstFormula", 0);
    private static final int PER_CLASS = 250;

    @TempDir
    Path folder;

    private final List<TypeSystem> algebras = new ArrayList<>();
    private final Map<String, String> packages = new HashMap<>();
    private final Oracle.Tally tally = new Oracle.Tally();
    private final List<String> failures = new ArrayList<>();

    @Test
    void everyFormOfEveryFormulaAgreesWithMultivector() throws Exception {
        for (int d : new int[] {2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 5}) {
            algebras.add(new Request(new Signature(d, 0, 1), "org.bladesmith.pga" + d).resolve());
        }
        addAlgebra(3, 0, 0);
        addAlgebra(1, 0, 1);
        addAlgebra(1, 3, 0, "Vector", "Bivector", "Rotor", "Even");
        addAlgebra(2, 0, 2, "Vector", "Bivector", "Rotor", "Even");
        addAlgebra(4, 1, 0, "Vector", "Bivector", "Rotor");
        String conformal = "generators = {\"e1\", \"e2\", \"no\", \"ni\"}, metric = {\"no.ni=-1\"}";
        addAlgebra("cga2", Algebra.conformal(2), conformal, "Point", "Vector", "Bivector", "Trivector", "Rotor");
        Workbench bench = new Workbench(folder);
        assertThat(bench.compile(packages)).isEmpty();

        Set<Method> used = new HashSet<>();
        for (int first = FIRST; first < FIRST + COUNT; first += PER_CLASS) {
            List<RandomFormula> formulas = new ArrayList<>(first == 0 ? rare() : List.of());
            int end = Math.min(first + PER_CLASS, FIRST + COUNT);
            for (int number = first; number < end; number++) {
                Random random = new Random(number * 0x9E3779B97F4A7C15L);
                TypeSystem types = algebras.get(random.nextInt(algebras.size()));
                formulas.add(FormulaGrower.grow(random, types, "f" + number, used));
            }
            tryOut(bench, "From" + first, formulas);
            System.out.printf(
                    "formulas %d to %d, %d operations: %d failed; %d values agreed, %d excused, %d without one; %d slopes agreed, %d excused; %d Hessians agreed, %d excused%n",
                    FIRST,
                    end - 1,
                    used.size(),
                    failures.size(),
                    tally.agreed,
                    tally.excused,
                    tally.withoutValue,
                    tally.slopesAgreed,
                    tally.slopesExcused,
                    tally.curvaturesAgreed,
                    tally.curvaturesExcused);
        }
        assertThat(failures).isEmpty();
        assertThat(tally.agreed).isGreaterThan(3 * tally.excused);
        assertThat(tally.slopesAgreed).isGreaterThanOrEqualTo(3 * tally.slopesExcused);
        assertThat(tally.curvaturesAgreed).isGreaterThanOrEqualTo(Math.max(COUNT / 25, 3 * tally.curvaturesExcused));
        assertThat(used.size()).isGreaterThanOrEqualTo(Math.min(COUNT, 250) * FormulaGrower.OPERATIONS.size() / 320);
    }

    /** What short runs do not reach: a guard on an overflow, a rounded half turn, and a join of what are no points. */
    private List<RandomFormula> rare() {
        TypeSystem plane = algebras.get(0);
        String overflow = "M x = v1.leftContract(v0).inverse().exp();"
                + " return g.ifPositive(g.abs(x.idealNorm()).plus(1), x, g.scalar(7));";
        String halfTurn = "M b = g.parse(\"e12\").scale(Math.PI / 6);"
                + " M m = g.parse(\"-0.5308172697330623 e02\").exp().mul(b.exp());"
                + " return m.mul(v1).mul(m.reverse()).log().mul(b);";
        String join =
                "M x = v0.join(g.parse(\"5.438853046443695E185*e2\")); return Geometry.join(List.of(v0, x, x, x));";
        return List.of(
                RandomFormula.of("f5796", plane, "Even Odd", 1, overflow),
                RandomFormula.of("f7298", plane, "Translator Rotor", 0, halfTurn),
                RandomFormula.of("f15362", algebras.get(4), "Even", 0, join));
    }

    /** Prints a failure at once, since a long run may be stopped. */
    private void fail(RandomFormula formula, String message) {
        failures.add(formula.name());
        System.out.println(formula.source() + "\n" + message);
    }

    private void addAlgebra(int p, int q, int r, String... types) {
        addAlgebra("r" + p + q + r, Algebra.of(p, q, r), "p = %d, q = %d, r = %d".formatted(p, q, r), types);
    }

    private void addAlgebra(String name, Algebra<Multivector> numbers, String members, String... types) {
        algebras.add(new Request(numbers, name, List.of(), List.of(types), List.of()).resolve());
        String chosen = Stream.of(types).map(type -> '"' + type + '"').collect(Collectors.joining(", "));
        packages.put(
                name + "/package-info.java",
                "@org.bladesmith.algebra.GenerateAlgebra(%s, types = {%s}) package %s;"
                        .formatted(members, chosen, name));
    }

    private void tryOut(Workbench bench, String name, List<RandomFormula> formulas) throws Exception {
        String methods = formulas.stream()
                .map(formula -> formula.source()
                        + EnergyTrial.of(formula).map(EnergyTrial::source).orElse(""))
                .collect(Collectors.joining("\n"));
        Map<Integer, String> errors =
                bench.compileClass(name, "public class " + name + " { " + RandomFormula.RECORD + "\n" + methods + "}");
        if (!errors.isEmpty()) {
            assertThat(errors).doesNotContainKeys(0, 1);
            List<RandomFormula> rest = new ArrayList<>(formulas);
            errors.forEach((line, message) -> {
                fail(formulas.get(line - 2), message);
                rest.remove(formulas.get(line - 2));
            });
            tryOut(bench, name + "Again", rest);
            return;
        }
        Map<String, CProgram> programs = new HashMap<>();
        Set<String> shaders = new HashSet<>();
        try (URLClassLoader loader = bench.open();
                URLClassLoader unfused = bench.openWithoutFma()) {
            for (RandomFormula formula : formulas) {
                try {
                    long seed = formula.name().hashCode();
                    String header = KernelWriter.className(name, formula.types()) + ".h";
                    boolean inC = CProgram.IS_ON && !formula.sum();
                    if (inC && !programs.containsKey(header)) {
                        programs.put(header, new CProgram(bench.generated(header), CProgram.Compiler.C, folder));
                    }
                    if (inC && formula.floats() && shaders.add(header)) {
                        ForeignAlgebraTest.assertValidGlsl(bench.generated(header.replace(".h", ".glsl")), folder);
                    }
                    for (Trial trial : List.of(
                            new Trial(formula, loader.loadClass("app." + name), seed, tally),
                            new Trial(formula, loader.loadClass("app." + name), seed, tally).special())) {
                        trial.run();
                        for (EnergyTrial sums : EnergyTrial.of(formula).stream().toList()) {
                            sums.run(loader.loadClass("app." + name), trial, tally);
                        }
                        if (inC) {
                            trial.runIn(programs.get(header));
                        }
                    }
                    new Trial(formula, unfused.loadClass("app." + name), seed + 1000, tally)
                            .special()
                            .run();
                } catch (AssertionError e) {
                    fail(formula, e.getMessage());
                }
            }
        } finally {
            programs.values().forEach(CProgram::close);
        }
    }
}
