package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A formula means the same when it is traced as when it is run, or the build fails. */
class MeaningTest {
    /** A class {@code F} with some members, whose formula scales by {@code gain}. {@code #} makes its name unique. */
    record Case(String gain, String members, String others, String refusal) {
        Case(String gain, String members) {
            this(gain, members, "", "");
        }

        Case beside(String classes) {
            return new Case(gain, members, classes, refusal);
        }

        Case refused(String message) {
            return new Case(gain, members, others, message);
        }

        String source(int number) {
            String formula = "@Kernel(algebras = \"geo.line\", parameters = \"double\")"
                    + " public static <M extends Element<M>> M f(M x) { return x.scale(" + gain + "); }";
            String header = others.contains("class Base#") ? " extends Base#" : "";
            return ("import geo.line.Vector; public class F#" + header + " {\n" + formula + "\n" + members + "\n}")
                    .replace("#", "" + number);
        }
    }

    private static final String CHANGES = "after the kernel is made";

    /** Each of these comes to 7. */
    private static final List<Case> KEPT = List.of(
            new Case("S.gain", "static class S { static double gain; } static { S.gain = 7; }"),
            new Case("S#.gain", "static { S#.gain = 7; }").beside("class S# { static double gain = 1; }"),
            new Case("gain", "static double gain; static { set(7); } static void set(double g) { gain = g; }"),
            new Case("gain", "static double gain; static final boolean DONE = Setup#.run();")
                    .beside("class Setup# { static boolean run() { F#.gain = 7; return true; } }"),
            new Case("H#.get()", "")
                    .beside("class H# { static class S { static double g; } static { S.g = 7; }"
                            + " static double get() { return S.g; } }"),
            new Case(
                    "W[1]",
                    "static final double[] W = new double[2]; static { fill(W); }"
                            + " static void fill(double[] w) { w[1] = 7; }"),
            new Case(
                    "L.get(0)",
                    "static final List<Double> L = new ArrayList<>();"
                            + " static { List.of(7.0).forEach(v -> L.add(v)); }"),
            new Case(
                    "gain",
                    "static double gain = 7; static void other(double gain) { gain = 1; }"
                            + " static class T { static double gain; static void set() { gain = 2; } }"),
            new Case("gain()", "").beside("class Base# { static double gain() { return 7; } }"),
            new Case("S#.gain", "").beside("class Base# { static { S#.gain = 7; } } class S# { static double gain; }"),
            new Case(
                    "I.get()",
                    "static double gain() { return 1; } static class B { static double gain() { return 7; } }"
                            + " static class I extends B { static double get() { return gain(); } }"),
            new Case("g(1)", "static double g(double d) { return 1; }")
                    .beside("class Base# { static double g(int i) { return 7; } }"),
            new Case(
                    "g(1)",
                    "static double g(long l) { return 7; } static double g(Vector v) { return v.e1(); }"
                            + " static double g(List<Vector> v) { return 2; }"),
            new Case(
                    "I.get()",
                    "static final double G = 1; interface K { double G = 7; }"
                            + " static class I implements K { static double get() { return G; } }"),
            new Case(
                    "Mode.valueOf(\"B\").gain()",
                    "enum Mode { A(1), B(3.5) { double gain() { return 2 * g; }"
                            + " Vector v() { return new Vector(); } }; final double g; Mode(double g) { this.g = g; }"
                            + " double gain() { return g; } }"),
            new Case("switch (E.values()[1]) { case A -> 1; case B -> 7; }", "enum E { A, B }"),
            new Case(
                    "G.applyAsDouble(3)",
                    "static final java.util.function.DoubleUnaryOperator G = F#::g;"
                            + " static double g(double a) { return java.util.stream.DoubleStream.of(a, 4).map(v -> v).sum(); }"),
            new Case(
                    "Double.parseDouble(\"\" + new T())",
                    "static class T { public String toString() { return \"7\"; }"
                            + " Vector v() { return new Vector(); } }"),
            new Case("new T() {}.g()", "interface T { default double g() { return 7; } }"),
            new Case("new R(3.5).g()", "record R(double g) { R { g *= 2; } }"),
            new Case(
                    "C.g",
                    "static final C C = new C(); static class C { double g; C() { reset(); }"
                            + " private void reset() { g = 7; } }"),
            new Case(
                    "new Tally().add(3).add(4).sum",
                    "static class Tally { double sum;" + " Tally add(double a) { sum += a; return this; } }"),
            new Case(
                    "MEMO.computeIfAbsent(7, n -> 1.0 * n)",
                    "static final Map<Integer, Double> MEMO = new HashMap<>();"),
            new Case(
                    "new Random(1).nextInt(1) + G",
                    "static final double G; static final long START = System.nanoTime();"
                            + " static final Vector V; static { V = new Vector(); } static { G = 7; }"),
            new Case(
                    "W[0]",
                    "static final double[] W = {7};\nstatic final double TWICE = twice();\n"
                            + "static double twice() { return F#Line.f(W[0]); }"),
            new Case(
                    "7",
                    "static class A { A(Object o) {} } static class B extends A implements Comparable<Vector> {"
                            + " final Vector v = new Vector(); B() { super(new Vector()); }"
                            + " @Override public int compareTo(Vector o) { return 0; } }"));

    private static final List<Case> REFUSED = List.of(
            new Case("gain", "static double gain = 7; static void set(double g) { gain = g; }").refused(CHANGES),
            new Case("gain", "static double gain = 7; static void run() { gain *= F#Line.f(1); }").refused(CHANGES),
            new Case("gain", "static double gain = 7;")
                    .beside("class U# { void tune() { F#.gain++; } }")
                    .refused("at U"),
            new Case("++calls", "private static int calls;").refused(CHANGES),
            new Case("gain", "public static double gain = 7;").refused("is not final"),
            new Case("gain", "static double gain; static final Runnable R = () -> gain = 1;").refused(CHANGES),
            new Case("G", "static double gain = 1; static final double G = 7 * gain; void set() { gain = 2; }")
                    .refused(CHANGES),
            new Case("gain", "static double gain;")
                    .beside("class U# { static { F#.gain = 7; } }")
                    .refused("is loaded"),
            new Case("W[0]", "static final double[] W = {7}; void set() { W[0] = 1; }").refused(CHANGES),
            new Case("W[0]", "static final double[] W = {7}; void set() { var w = W; Arrays.fill(w, 1); }")
                    .refused(CHANGES),
            new Case("L.size()", "static final List<Double> L = new ArrayList<>(); void grow() { L.add(1.0); }")
                    .refused(CHANGES),
            new Case("R.nextDouble()", "static final Random R = new Random(1);").refused(CHANGES),
            new Case(
                            "C.get(0).g",
                            "static final List<C> C = List.of(new C());"
                                    + " static class C { double g = 7; void tune(double v) { g = v; } }")
                    .refused(CHANGES),
            new Case("E.A.g", "enum E { A; double g = 7; } void set() { E.A.g = 1; }").refused(CHANGES),
            new Case("Integer.getInteger(\"gain\", 7)", "").refused("the machine's settings"),
            new Case("G", "static final double G, H; static { double g = Math.random(); H = 1; G = g; }")
                    .refused("chance"),
            new Case("G", "static final long G = now(); static long now() { return System.nanoTime(); }")
                    .refused("the time"),
            new Case("x instanceof Multivector m && m.scalar() > 1e9 ? 1 : 7", "").refused("ifPositive"),
            new Case("G", "static final double G = new Vector(7).e1();").refused("cannot run"),
            new Case("S.g", "static class S { static double g = 1; } static { S.g = new Vector(7).e1(); }")
                    .refused("cannot run"),
            new Case("G", "static final int G = Integer.parseInt(\"seven\");").refused("NumberFormatException"),
            new Case(
                            "g(1)",
                            "static double g(int i) { return new Vector(7).e1(); }"
                                    + " static double g(double d) { return 1; }")
                    .refused("on its own"));

    private static ClassLoader kept;
    private static Compilation refused;

    @BeforeAll
    static void compile() {
        kept = project(KEPT).load();
        refused = project(REFUSED).compile();
    }

    static Stream<Case> kept() {
        return KEPT.stream();
    }

    static Stream<Case> refused() {
        return REFUSED.stream();
    }

    @ParameterizedTest
    @MethodSource("kept")
    void theKernelHasTheValueThatJavaGives(Case kind) throws ReflectiveOperationException {
        Class<?> kernels = kept.loadClass("app.F" + KEPT.indexOf(kind) + "Line");
        assertThat(kernels.getMethod("f", double.class).invoke(null, 3)).isEqualTo(21.0);
        Multivector three = Algebra.of(1, 0, 0).scalar(3);
        assertThat(kept.loadClass("app.F" + KEPT.indexOf(kind))
                        .getMethod("f", Element.class)
                        .invoke(null, three))
                .isEqualTo(three.scale(7));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatCouldDifferIsAnErrorOnTheFormula(Case kind) {
        assertThat(refused).failed();
        assertThat(refused.errors())
                .filteredOn(error -> error.getSource().getName().endsWith("/F" + REFUSED.indexOf(kind) + ".java"))
                .filteredOn(error -> error.getLineNumber() == 2)
                .map(MeaningTest::message)
                .singleElement()
                .asString()
                .contains(kind.refusal);
    }

    private static String message(Diagnostic<?> error) {
        return error.getMessage(Locale.ENGLISH);
    }

    private static Project project(List<Case> cases) {
        Project project = new Project().algebra("geo.line", "p = 1, grades = 1");
        for (int i = 0; i < cases.size(); i++) {
            project.type("F" + i, cases.get(i).source(i));
            if (!cases.get(i).others.isEmpty()) {
                project.type("U" + i, cases.get(i).others.replace("#", "" + i));
            }
        }
        return project;
    }
}
