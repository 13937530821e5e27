package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.generator.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateAlgebraTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = 1               | new Vector(3).mul(new Vector(2))                       | 6.0
            p = 0, q = 2        | new Vector(1, 0).mul(new Vector(0, 1)).inverse()        | Even(scalar=0.0, e12=-1.0)
            p = 1, r = 2        | new Vector(1, 1, 1).meet(new Vector(0, 1, 0))           | Bivector(e01=-1.0, e02=-1.0, e12=0.0)
            p = 1, r = 1        | new Bivector(5).exp().apply(new Vector(1, 0))           | Vector(e1=1.0, e0=10.0)
            p = 10, grades = 1  | new Vector().set(new double[] {0,0,0,0,0,0,0,0,0,2}, 0).eA() | 2.0
            p = 8, r = 1, types = {"Point", "Direction"} | new Point().sub(new Point()).x8() | 0.0
            p = 1, q = 1        | new Bivector(20).exp().log()                            | Bivector(e12=20.0)
            p = 1, q = 1        | new Even().set(new Bivector(20).exp()).log()            | Even(scalar=0.0, e12=20.0)
            generators = {"t", "x"}, metric = "t.t=-1" | new Vector(2, 1).mul(new Vector(1, 0)) | Even(scalar=-2.0, t_x=-1.0)
            p = 3, grades = 1, sparse = @GenerateAlgebra.Sparse(name = "Flat", blades = {"e2", "e1"}) \
                                | new Flat(1, 2).add(new Flat(3, 4)).toMultivector()      | 6*e1 + 4*e2
            """)
    void anySignatureCompilesAndComputes(String members, String expression, String value)
            throws ReflectiveOperationException {
        Project project = new Project()
                .algebra("app", members)
                .file(
                        "app.Main",
                        "package app; public class Main implements java.util.function.Supplier<Object> {"
                                + " public Object get() { return " + expression + "; } }");
        assertThat(project.run()).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = 7                          | choose grades, such as 1,2, or types
            p = 11, grades = 1             | code is generated for 1 to 10
            p = 0                          | code is generated for 1 to 10
            p = -1                         | must not be negative
            p = 10, types = "Even"         | Even has 512
            metric = "no.ni=-1"            | needs the names of the generators
            p = 2, generators = "a"        | give R(1,0,0) on a, not R(2,0,0)
            generators = {"a", "norm"}     | cannot be named norm
            generators = {"a", "if"}       | cannot be named if
            p = 3, grades = 4              | has no grade 4
            p = 3, grades = 0              | grade 0 alone
            p = 3, types = "Motor"         | has no type "Motor"; it has Vector
            p = 3, sparse = @GenerateAlgebra.Sparse(name = "A {", blades = "e1")         | not a Java class name
            p = 3, sparse = @GenerateAlgebra.Sparse(name = "Even", blades = "e1")        | is taken
            p = 3, sparse = @GenerateAlgebra.Sparse(name = "A", blades = "e4")           | R(3,0,0) has no e4
            p = 3, sparse = @GenerateAlgebra.Sparse(name = "A", blades = {"e12", "e21"}) | twice
            p = 3, sparse = @GenerateAlgebra.Sparse(name = "A", blades = {})             | needs a blade
            """)
    void aBadRequestIsRefusedOnThePackage(String members, String message) {
        Compilation compilation = new Project().algebra("app", members).compile();
        assertThat(compilation)
                .hadErrorContaining(message)
                .inFile(compilation.sourceFiles().get(0));
    }

    @Test
    void conformalTypesKeepTheirFacts() throws ReflectiveOperationException {
        Project project = new Project().algebra("app", """
                        generators = {"e1", "e2", "e3", "no", "ni"}, metric = "no.ni=-1", grades = {1, 2, 3, 4},
                        types = {"Point", "DualSphere", "Line", "Translator"}""").file("app.Main", """
                        package app;
                        public class Main implements java.util.function.Supplier<Object> {
                            public Object get() {
                                Point a = new Point(6, 2, 3);
                                PointPair pair = a.meet(new Point(-4, 2, 3));
                                Circle circle = pair.meet(new Point(4, 6, 3));
                                Sphere sphere = circle.meet(new Point(1, 5, 7));
                                Translator shift = Translator.fromTranslation(1e9, 0, 0);
                                Point moved = shift.apply(a);
                                DualSphere ball = Translator.fromTranslation(1, 1, 1).apply(DualSphere.of(a, 2));
                                return java.util.List.of(circle.center(), circle.radius(), sphere.center(), moved,
                                        ball.center(), ball.radius(), a.dot(new Point(6, 5, 7)),
                                        new Vector().set(a), Point.from(a.toMultivector()));
                            }
                        }""");
        assertThat(project.run())
                .hasToString("[Point(x=1.0, y=2.0, z=3.0), 5.0, Point(x=1.0, y=2.0, z=3.0),"
                        + " Point(x=1.000000006E9, y=2.0, z=3.0), Point(x=7.0, y=3.0, z=4.0), 2.0, -12.5,"
                        + " Vector(e1=6.0, e2=2.0, e3=3.0, no=1.0, ni=24.5), Point(x=6.0, y=2.0, z=3.0)]");
    }

    @Test
    void theCommandAndTheProcessorWriteTheSameAsciiBytes(@TempDir Path folder) throws IOException {
        Compilation compilation =
                new Project().withVectors().algebra("a.b", "p = 2, r = 1").compile();
        List<Path> files =
                new Generator(Algebra.of(2, 0, 1), "a.b", List.of(), List.of(), List.of()).write(folder, true);
        assertThat(folder.resolve("a/b").toFile().list()).hasSize(11);
        for (Path file : files) {
            String type = "a.b." + file.getFileName().toString().replace(".java", "");
            assertThat(Files.readString(file))
                    .isASCII()
                    .isEqualTo(compilation
                            .generatedSourceFile(type)
                            .orElseThrow()
                            .getCharContent(true)
                            .toString());
        }
    }
}
