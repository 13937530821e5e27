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

/** What a formula finds besides its parameters is the same when it is traced as when it is run, or the build fails. */
class StateTest {
    /** A class {@code F} with some members, whose formula scales by {@code gain}. {@code #} makes its name unique. */
    record Case(String gain, String members, String others, String refusal) {
        Case(String gain, String members) {
            this(gain, members, "", "");
        }

        /** A formula that reads the table {@code W}, which some further members could change. */
        static Case table(String members) {
            return new Case("W[0]", "private static final double[] W = {7}; " + members).refused(CHANGES);
        }

        static Case rows(String members) {
            return new Case("W[0][0]", "private static final double[][] W = {{7}}; " + members).refused(CHANGES);
        }

        static Case list(String members) {
            return new Case("L.get(0)", "private static final List<Double> L = Arrays.asList(7.0); " + members)
                    .refused(CHANGES);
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
            new Case(
                    "L.get(0) + M.get(1).g()",
                    "public static final List<Double> L = List.of(3.0); record R(double g) {} public static final Map<Integer, R> M = Map.of(1, new R(4));"),
            new Case(
                    "sum()",
                    "private static final List<Double> L = new ArrayList<>(); static { L.add(3.0); L.add(4.0); } static double sum() { double s = 0; for (double v : L) s += v; return s; }"),
            new Case(
                    "sum()",
                    "private static final double[][] W = {{1, 2}, {4}}; static double sum() { double s = 0; for (double[] row : W) for (double w : row) s += w; return s; }"),
            new Case(
                    "sum(0L, W, 0)",
                    "private static final double[] W = {3, 4}; static double sum(long pad, double[] w, int i) { return i == w.length ? 0 : w[i] + sum(pad, w, i + 1); }"),
            new Case(
                    "Arrays.stream(W).sum()",
                    "private static final double[] W = {3, 4}; public static double[] copy() { return W.clone(); } static void into(double[] out) { System.arraycopy(W, 0, out, 0, 2); }"),
            new Case("T#.at(0)", "")
                    .beside(
                            "class T# { private static final double[] W = {7}; static double at(int i) { return W[i]; } }"),
            new Case(
                    "TURN.scalar() * PGA.scalar(1).scalar()",
                    "static final Algebra<Multivector> PGA = Algebra.of(3, 0, 1); static final Multivector TURN = PGA.scalar(7);"),
            new Case(
                    "E.A.at(0)",
                    "enum E { A(7); private final double[] w; E(double... w) { this.w = w; } double at(int i) { return w[i]; } }"),
            new Case(
                    "W[0][0]",
                    "private static final double[][] W = {{7}}; static double check() { double s = W.length; for (double w : W[0]) s += F#Line.f(w); return s; }"),
            new Case(
                    "W[1]",
                    "private static final double[] W = new double[2]; static final long T; static { long t = System.nanoTime(); String s = \"\" + t; T = s.length(); try { System.loadLibrary(s.substring(99)); } catch (RuntimeException e) { t = 0; } if (t == 42) throw new Error(); for (int i = 0; i < 2; i++) W[i] = 7 * i; if (T < 0) throw new Error(); }"),
            new Case(
                    "G",
                    "static final double G; static { double g; try { g = Double.parseDouble(\"x\"); } catch (RuntimeException e) { g = 7; } G = g; }"),
            new Case("(int) C#.G", "")
                    .beside(
                            "class C# { static final double G = D#.H + 1; static final geo.line.Vector V = null; } class D# { static final int H = 6; }"),
            new Case(
                    "W[1]",
                    "private static final double[] W = new double[2]; static { fill(W); }"
                            + " static void fill(double[] w) { w[1] = 7; }"),
            new Case(
                    "gain",
                    "private static double gain = 7; static void other(double gain) { gain = 1; }"
                            + " static class T { static double gain; static void set() { gain = 2; } }"),
            new Case("gain()", "").beside("class Base# { static double gain() { return 7; } }"),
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
                    "new Tally().add(3).add(4).sum",
                    "static class Tally { double sum;" + " Tally add(double a) { sum += a; return this; } }"),
            new Case(
                    "new Random(1).nextInt(1) + G",
                    "static final double G; static final long START = System.nanoTime();"
                            + " static final Vector V; static { V = new Vector(); } static { G = 7; }"),
            new Case(
                    "W[0]",
                    "private static final double[] W = {7};\nstatic final double TWICE = twice();\n"
                            + "static double twice() { return F#Line.f(W[0]); }"),
            new Case(
                    "7",
                    "static class A { A(Object o) {} } static class B extends A implements Comparable<Vector> {"
                            + " final Vector v = new Vector(); B() { super(new Vector()); }"
                            + " @Override public int compareTo(Vector o) { return 0; } }"));

    private static final List<Case> REFUSED = List.of(
            Case.table("static double[] get() { return W; }"),
            Case.table("static void set() { fill(W); } static void fill(double[] w) { w[0] = 1; }"),
            Case.table("static { fill(W); } static void set() { fill(W); } static void fill(double[] w) { w[0]++; }"),
            Case.table("static void set() { same(W)[0] = 1; } static <T> T same(T t) { return t; }"),
            Case.table("static void set(boolean b, double[] o) { (b ? o : W)[0] = 1; }"),
            Case.table("static void set(double[] o) { for (int i = 0; i < 2; i++) { o[0] = 1; o = W; } }"),
            Case.table("static void set() { Object o = W; ((double[]) o)[0] = 1; }"),
            Case.table("static void set(double[] o) { System.arraycopy(o, 0, W, 0, 1); }"),
            Case.table("static void set() { java.nio.DoubleBuffer.wrap(W).put(1); }"),
            Case.table("static void set() { List.of(W).get(0)[0] = 1; }"),
            Case.table("static void set() { java.lang.reflect.Array.setDouble(W, 0, 1); }"),
            Case.table("static void give(double[][] box) { box[0] = W; }"),
            Case.table("static void give(java.util.function.Consumer<double[]> c) { c.accept(W); }"),
            Case.table("double[] mine = W;"),
            Case.table("static Runnable later() { double[] w = W; return () -> w[0] = 1; }"),
            Case.table("static class Inner { static { W[0] = 1; } }"),
            Case.table("static Object o() { return new Object() { public int hashCode() { W[0] = 1; return 0; } }; }"),
            Case.table("void look(double[] w) {} void show() { look(W); }"),
            Case.table("static native void look(double[] w); void show() { look(W); }"),
            Case.table("static void set() { W[0] = F#Line.f(1); }"),
            Case.table("static void set() { new Vector().toArray(W, 0); }"),
            Case.table("static void set() { fill(W); } static void fill(double[] w) { w[0] = F#Line.f(1); }"),
            Case.table("static Object get() throws Exception { return F#.class.getDeclaredField(\"W\").get(null); }"),
            Case.table("private static final double[] ALIAS = W; static void set() { ALIAS[0] = 1; }"),
            Case.table("public static final double[] ALIAS = W;").refused("is not private"),
            Case.table("static final List<double[]> ALL = List.of(W);").refused("any reader"),
            Case.table("static final Runnable R; static { double[] w = W; R = () -> w[0]++; }")
                    .refused("any reader"),
            Case.rows("static void set() { for (double[] row : W) row[0] = 1; }"),
            Case.rows("static void set() { W.clone()[0][0] = 1; }"),
            Case.rows("static void set() { Arrays.stream(W).forEach(row -> row[0] = 1); }"),
            Case.rows("static void set() { for (double[] row : W) row[0] = F#Line.f(1); }"),
            Case.rows("static double[] row() { return W[0]; }"),
            Case.list("static void set() { L.listIterator().set(1.0); }"),
            Case.list("static void set() { var i = L.iterator(); i.next(); i.remove(); }"),
            Case.list("static void set() { L.subList(0, 1).set(0, 1.0); }"),
            Case.list("static final java.util.function.Consumer<Double> ADD = L::add;")
                    .refused("any reader"),
            new Case(
                            "L.get(0)",
                            "private static final Double[] W = {7.0}; private static final List<Double> L = Arrays.asList(W); static void set() { W[0] = 1.0; }")
                    .refused(CHANGES),
            new Case(
                            "W[0]",
                            "private static final double[] W = make(); private static double[] last; static double[] make() { return last = new double[] {7}; }")
                    .refused(CHANGES),
            new Case("W[0]", "static final double[] W = {7};").refused("is not private"),
            Case.table("@lombok.Getter static class T {}").refused("Lombok"),
            new Case("W[0]", "public static final double[] W = {7};").refused("is not private"),
            new Case("R.w()[0]", "record Rule(double[] w) {} static final Rule R = new Rule(new double[] {7});")
                    .refused(CHANGES),
            new Case(
                            "MEMO.computeIfAbsent(7, n -> 1.0 * n)",
                            "private static final Map<Integer, Double> MEMO = new HashMap<>();")
                    .refused(CHANGES),
            new Case("S.gain", "static class S { private static double gain; } static { S.gain = 7; }")
                    .refused(CHANGES),
            new Case("gain", "private static double gain = 7; static void set(double g) { gain = g; }")
                    .refused(CHANGES),
            new Case("gain", "private static double gain = 7; static void run() { gain *= F#Line.f(1); }")
                    .refused(CHANGES),
            new Case("gain", "static double gain = 7;").refused("is not private"),
            new Case("++calls", "private static int calls;").refused(CHANGES),
            new Case("gain", "public static double gain = 7;").refused("is not private"),
            new Case("gain", "private static double gain; static final Runnable R = () -> gain = 1;").refused(CHANGES),
            new Case("G", "private static double gain = 1; static final double G = 7 * gain; void set() { gain = 2; }")
                    .refused(CHANGES),
            new Case("W[0]", "private static final double[] W = {7}; void set() { W[0] = 1; }").refused(CHANGES),
            new Case("W[0]", "private static final double[] W = {7}; void set() { var w = W; Arrays.fill(w, 1); }")
                    .refused(CHANGES),
            new Case("L.size()", "private static final List<Double> L = new ArrayList<>(); void grow() { L.add(1.0); }")
                    .refused(CHANGES),
            new Case("R.nextDouble()", "static final Random R = new Random(1);").refused("java.util.Random"),
            new Case(
                            "C.get(0).g",
                            "static final List<C> C = List.of(new C());"
                                    + " static class C { double g = 7; void tune(double v) { g = v; } }")
                    .refused("is not final"),
            new Case("E.A.g", "enum E { A; double g = 7; } void set() { E.A.g = 1; }").refused("is not final"),
            new Case("Integer.getInteger(\"gain\", 7)", "").refused("the machine's settings"),
            new Case("G", "static final double G, H; static { double g = Math.random(); H = 1; G = g; }")
                    .refused("chance"),
            new Case("G", "static final long G = now(); static long now() { return System.nanoTime(); }")
                    .refused("the time"),
            new Case("x instanceof Multivector m && m.scalar() > 1e9 ? 1 : 7", "").refused("ifPositive"),
            new Case("G", "static final double G = new Vector(7).e1();").refused("cannot run"),
            new Case("S.g", "static class S { private static double g = 1; } static { S.g = new Vector(7).e1(); }")
                    .refused("cannot be checked"),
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
                .map(StateTest::message)
                .singleElement()
                .asString()
                .contains(kind.refusal);
    }

    private static String message(Diagnostic<?> error) {
        return error.getMessage(Locale.ENGLISH);
    }

    private static Project project(List<Case> cases) {
        Project project = new Project()
                .algebra("geo.line", "p = 1, grades = 1")
                .file("lombok.Getter", "package lombok; public @interface Getter {}");
        for (int i = 0; i < cases.size(); i++) {
            project.type("F" + i, cases.get(i).source(i));
            if (!cases.get(i).others.isEmpty()) {
                project.type("U" + i, cases.get(i).others.replace("#", "" + i));
            }
        }
        return project;
    }
}
