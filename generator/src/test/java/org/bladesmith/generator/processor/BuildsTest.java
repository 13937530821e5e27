package org.bladesmith.generator.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Sum;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.processor.Folder.Tool;
import org.gradle.standin.GradleStandIn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds as people run them: in parts, with libraries, and under other tools than plain javac. */
public class BuildsTest {
    private static final String ALGEBRA = "geo/line/package-info";
    private static final String FORMULA = "app/F";
    private static final String HELPER = "lib/Helper";
    private static final String KERNELS = "app.FLine";

    @TempDir
    Path root;

    /** Hands the processor an environment that only forwards to the compiler's, twice over, as IntelliJ in Gradle. */
    public static class Wrapping extends AbstractProcessor {
        private final BladesmithProcessor inner = new BladesmithProcessor();

        private record Forwarder(Object delegate) implements InvocationHandler {
            static ProcessingEnvironment around(ProcessingEnvironment environment) {
                return (ProcessingEnvironment) Proxy.newProxyInstance(
                        Forwarder.class.getClassLoader(),
                        new Class<?>[] {ProcessingEnvironment.class},
                        new Forwarder(environment));
            }

            @Override
            public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
                return method.invoke(delegate, arguments);
            }
        }

        @Override
        public synchronized void init(ProcessingEnvironment environment) {
            inner.init(Forwarder.around(Forwarder.around(environment)));
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return inner.getSupportedAnnotationTypes();
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return inner.getSupportedSourceVersion();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            inner.process(annotations, round);
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource({"JAVAC, false", "JAVAC, true", "ECJ, false"})
    void aKernelFollowsEachPartThatIsCompiledAlone(Tool tool, boolean wrapped) throws Exception {
        Folder app = app(tool, "1")
                .through(wrapped ? Wrapping.class : BladesmithProcessor.class)
                .write(HELPER, helper("Deep.gain()"))
                .write("lib/Deep", "class Deep { static double gain() { return 2; } }");
        assertThat(app.compile(ALGEBRA, FORMULA, HELPER, "lib/Deep").call(KERNELS))
                .isEqualTo(2.0);

        app.write(HELPER, helper("Deep.gain() + 1"));
        assertThat(app.compile(HELPER).call(KERNELS)).isEqualTo(3.0);

        app.write("lib/Deep", "class Deep { static double gain() { return 4; } }");
        assertThat(app.compile("lib/Deep").call(KERNELS)).isEqualTo(5.0);

        app.write(FORMULA, formula("10"));
        assertThat(app.compile(FORMULA).call(KERNELS)).isEqualTo(50.0);

        Path kernels = app.classes.resolve("app/FLine.class");
        Files.delete(kernels);
        app.write("app/Other", "class Other {}").compile("app/Other");
        assertThat(kernels).doesNotExist();
    }

    @Test
    void aHelperIsFoundOnTheSourcePath() throws Exception {
        Folder app = app(Tool.JAVAC, "1").write(HELPER, helper("2"));
        app.classPath.add(app.sources);
        assertThat(app.compile(ALGEBRA, FORMULA).call(KERNELS)).isEqualTo(2.0);
    }

    @Test
    void aChangeThatWouldLeaveAKernelWrongFailsEveryTime() throws Exception {
        Folder app = app(Tool.JAVAC, "gain").write(HELPER, helper("2")).compile(ALGEBRA, FORMULA, HELPER);
        app.write(HELPER, helper("Math.random()"));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(app.attempt(HELPER)).contains("the kernels of app.F", "Math.random at Helper.java:1");
        }
        app.classPath.remove(app.classes);
        assertThat(app.attempt(HELPER)).contains("put the output folder on the class path");
    }

    @ParameterizedTest
    @EnumSource(Tool.class)
    void aFormulaCallsALibraryAndFollowsItsNextVersion(Tool tool) throws Exception {
        String members = "private static final double[] W = {%d}; static final long START = System.nanoTime();"
                + " public static void copy(double[] out) { out[0] = W[0]; }";
        Folder app = app(tool, "1");
        app.classPath.add(library("first", "W[0]", members.formatted(2)));
        assertThat(app.compile(ALGEBRA, FORMULA).call(KERNELS)).isEqualTo(2.0);

        app.classPath.set(2, library("second", "W[0]", members.formatted(3)));
        app.write("app/Other", "class Other {}");
        assertThat(app.compile("app/Other").call(KERNELS)).isEqualTo(3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g | private static double g; public static void set(double v) { g = v; } | Helper.java:1 does more
            W[0] | private static final double[] W = {1}; public static void set(int i) { W[i] = 2; } | can change
            L.size() | private static final java.util.List<Integer> L = new java.util.Stack<>(); void up() { L.add(1); } | can change
            g | public static double g = 1; | is not private
            G | static final int G = Integer.getInteger("gain", 1); | the machine's settings
            """)
    void aLibrarysStateIsCheckedToo(String gain, String members, String message) throws Exception {
        Folder app = app(Tool.JAVAC, "1");
        app.classPath.add(library("library", gain, members));
        assertThat(app.attempt(ALGEBRA, FORMULA)).contains("F.java:1: error", message);
    }

    /** On any change, Gradle deletes what an aggregating processor wrote, and compiles the annotated package again. */
    @Test
    void whatIsDeclaredToGradleIsTrue() throws Exception {
        try (InputStream in =
                BladesmithProcessor.class.getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip())
                    .isEqualTo(BladesmithProcessor.class.getName() + ",dynamic");
        }
        assertThat(new BladesmithProcessor().getSupportedOptions())
                .contains("org.gradle.annotation.processing.aggregating");
        Folder app = app(Tool.JAVAC, "1").compile(ALGEBRA);
        Path type = app.classes.resolve("geo/line/Vector.class");
        Files.delete(type);
        app.write("app/Other", "class Other {}").compile("app/Other", ALGEBRA);
        assertThat(type).exists();

        // This retention makes Gradle compile a module with formulas in full, as it must when any helper changes.
        assertThat(Kernel.class.getAnnotation(Retention.class).value()).isEqualTo(RetentionPolicy.SOURCE);
        assertThat(Sum.class.getAnnotation(Retention.class).value()).isEqualTo(RetentionPolicy.SOURCE);
    }

    @Test
    void underGradleALibraryThatCouldChangeUnseenIsRefused() throws Exception {
        Folder app = app(Tool.JAVAC, "1");
        app.classPath.add(library("library", "2", ""));
        app.compile(ALGEBRA, FORMULA);
        assertThat(app.through(GradleStandIn.class).attempt(ALGEBRA, FORMULA))
                .contains("F.java:1: error", "lib.Helper", "annotationProcessor");
        app.write(HELPER, helper("3")).compile(ALGEBRA, FORMULA, HELPER);
    }

    @Test
    void aHelperThatAnotherCompilerWritesToTheOutputIsRefused() throws Exception {
        Folder app = app(Tool.JAVAC, "1").write(HELPER, helper("2")).compile(HELPER);
        Path file = app.classes.resolve(HELPER + ".class");
        Files.writeString(
                file,
                Files.readString(file, StandardCharsets.ISO_8859_1).replace("Helper.java", "Doubling.kt"),
                StandardCharsets.ISO_8859_1);
        assertThat(app.attempt(ALGEBRA, FORMULA)).contains("F.java:1: error", "Doubling.kt", "another module");
    }

    /** kapt gives even a computed property a constant, which the compiler would copy into the formula. */
    @ParameterizedTest
    @ValueSource(strings = {"lib.Stub.gain()", "lib.Stub.GAIN"})
    void aStubOfKaptIsNeverRun(String gain) throws Exception {
        Folder app = app(Tool.JAVAC, gain)
                .write(HELPER, helper("2"))
                .write("kotlin/Metadata", "public @interface Metadata {}")
                .write(
                        "lib/Stub",
                        "@kotlin.Metadata public class Stub { public static final double GAIN = 0.0;"
                                + " public static double gain() { return 0.0; } }");
        assertThat(app.attempt(ALGEBRA, FORMULA, HELPER, "kotlin/Metadata", "lib/Stub"))
                .contains("F.java:1: error", "lib.Stub", "kapt");
    }

    @Test
    void anInitialiserThatTheFormulaDoesNotNeedIsNotRun() throws Exception {
        String members =
                "private static final double[] W = {2}; static { System.setProperty(\"initialised\", \"yes\"); }";
        Folder app = app(Tool.JAVAC, "1");
        app.classPath.add(library("library", "W[0]", members));
        assertThat(app.compile(ALGEBRA, FORMULA).call(KERNELS)).isEqualTo(2.0);
        assertThat(System.getProperty("initialised")).isNull();
    }

    @Test
    void aLibraryOfAJdkNewerThanTheGeneratorIsRead() throws Exception {
        byte[] bytes = Files.readAllBytes(app(Tool.JAVAC, "1")
                .write(HELPER, helper("2"))
                .compile(HELPER)
                .classes
                .resolve(HELPER + ".class"));
        bytes[7] = 99;
        assertThat(new ClassFile(bytes).name).isEqualTo(HELPER);
    }

    /** 127 numbers fill a method. The gradient's array then still fits, but not a number more. */
    @ParameterizedTest
    @CsvSource({"7, true", "8, false", "99, true"})
    void tooManyParametersAreAnErrorOnTheFormula(int length, boolean fits) throws Exception {
        String lists = "bcdefghijklmnop".replaceAll("[a-z]", ", List<M> $0");
        Folder app = app(Tool.JAVAC, "1").write(FORMULA, """
        import java.util.List; class F {
        @Kernel(algebras = "geo.line", gradient = true,
            parameters = {%s"double[%d]"})
        static <M extends Element<M>> M f(List<M> a%s) { return a.get(0); }
        @Kernel(algebras = "geo.line", parameters = "double")
        static <M extends Element<M>> M g(M x) { return x; } }""".formatted("\"double[8]\", ".repeat(15), length, lists));
        assertThat(app.attempt(ALGEBRA, FORMULA))
                .matches(fits ? "" : "(?s).*F.java:4: error: the lists are too long.*\\b1 error\\s*");
    }

    private Folder app(Tool tool, String factor) throws Exception {
        return new Folder(root.resolve("app"), tool)
                .write(ALGEBRA, "@GenerateAlgebra(p = 1, grades = 1) ")
                .write(FORMULA, formula(factor));
    }

    private Path library(String name, String gain, String members) throws Exception {
        return new Folder(root.resolve(name), Tool.JAVAC)
                .write(HELPER, helper(gain).replaceFirst("}$", members + "}"))
                .compile(HELPER)
                .jar(root.resolve(name + ".jar"));
    }

    private static String formula(String factor) {
        return "public class F { private static double gain = 1; static final geo.line.Vector V = new geo.line.Vector();"
                + " @Kernel(algebras = \"geo.line\", parameters = \"double\")"
                + " public static <M extends Element<M>> M f(M x) { return lib.Helper.amplified(x).scale(" + factor
                + "); } }";
    }

    private static String helper(String gain) {
        return "public class Helper { public static <M extends Element<M>> M amplified(M x) { return x.scale(" + gain
                + "); } }";
    }
}
