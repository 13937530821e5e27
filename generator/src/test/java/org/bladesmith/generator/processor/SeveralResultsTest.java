package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Uses records, lists, repeated annotations and derivatives as a program does, so that their types are checked too. */
class SeveralResultsTest {
    private static Project plane() {
        return new Project().algebra("geo.plane", "p = 2, r = 1, types = {\"Point\", \"Direction\", \"Vector\"}");
    }

    @Test
    void resultsAndDerivativesHaveTheDocumentedTypesAndOrder() throws ReflectiveOperationException {
        Object lines = plane().type("Main", """
                        import geo.plane.*;
                        public class Main implements java.util.function.Supplier<Object> {
                            record Contact<M>(M point, M depth) {}
                            record Line<M>(Contact<M> start, List<M> ends, List<M> sizes) {
                                @Override public List<M> ends() { return List.of(ends.get(1), ends.get(0)); }
                            }
                            @Kernel(algebras = "geo.plane", parameters = {"Point", "Point"}, gradient = true)
                            @Kernel(algebras = "geo.plane", parameters = {"Direction", "Direction"})
                            static <M extends Element<M>> Contact<M> middle(M a, M b) {
                                return new Contact<>(a.add(b).scale(0.5), a.sub(b).idealNorm());
                            }
                            @Kernel(algebras = "geo.plane", parameters = "Point[2]")
                            static <M extends Element<M>> Line<M> edge(List<M> p) {
                                return new Line<>(middle(p.get(0), p.get(1)), p, List.of(p.get(0).idealNorm()));
                            }
                            @Kernel(algebras = "geo.plane", parameters = {"Point", "Direction"})
                            static <M extends Element<M>> List<M> steps(M p, M d) { return List.of(p.add(d), p.sub(d)); }
                            @Kernel(algebras = "geo.plane", parameters = {"Vector", "Point", "double"}, gradient = true)
                            static <M extends Element<M>> M height(M line, M p, M k) { return line.join(p).mul(k); }

                            @Override public Object get() {
                                Point a = new Point(3, 4), b = new Point(9, 12);
                                MainPlane.Contact contact = new MainPlane.Contact();
                                contact.point().set(a);
                                Point middle = MainPlane.middle(contact.point(), b, contact).point();
                                double depth = contact.depth();
                                MainPlane.Line edge = MainPlane.edge(a, b);
                                MainPlane.Contact start = edge.start();
                                Direction mean = MainPlane.middle(new Direction(2, 0), new Direction(0, 2)).point();
                                Point[] steps = MainPlane.steps(a, new Direction(1, 1));
                                double[] gradient = new double[6], jacobian = new double[12];
                                double height = MainPlane.heightGradient(new geo.plane.Line(1, 2, 5), a, 2, gradient);
                                MainPlane.middleJacobian(a, b, jacobian);
                                String refusal = "";
                                try {
                                    MainPlane.steps(a, new Direction(), new Point[3]);
                                } catch (IllegalArgumentException e) {
                                    refusal = e.getMessage();
                                }
                                return List.of(middle + " " + depth, "" + edge, "" + mean, Arrays.toString(steps),
                                        Arrays.toString(MainPlane.middlePointPoint(a.toArray(), b.toArray(), new double[3])),
                                        height + " " + Arrays.toString(gradient),
                                        Arrays.toString(Arrays.stream(jacobian).map(x -> Math.rint(10 * x)).toArray()),
                                        refusal);
                            }
                        }""").run();
        assertThat(lines)
                .isEqualTo(List.of(
                        "Point(x=6.0, y=8.0) 10.0",
                        "Line[start=Contact[point=Point(x=6.0, y=8.0), depth=10.0],"
                                + " ends=[Point(x=9.0, y=12.0), Point(x=3.0, y=4.0)], sizes=[5.0]]",
                        "Direction(x=1.0, y=1.0)",
                        "[Point(x=4.0, y=5.0), Point(x=2.0, y=3.0)]",
                        "[6.0, 8.0, 10.0]",
                        "32.0 [6.0, 8.0, 2.0, 2.0, 4.0, 16.0]",
                        "[5.0, 0.0, 5.0, 0.0, 0.0, 5.0, 0.0, 5.0, -6.0, -8.0, 6.0, 8.0]",
                        "out has 3 elements, but needs 2"));
    }

    @Test
    void aResultOrAKernelThatCannotBeWrittenIsAnError() {
        var compilation = plane().type("F", """
                        class F {
                            record Counted<M>(M value, int count) {}
                            @Kernel(algebras = "geo.plane", parameters = "Point")
                            static <M extends Element<M>> Counted<M> counted(M a) { return new Counted<>(a, 1); }
                            @Kernel(algebras = "geo.plane", parameters = "Point")
                            static <M extends Element<M>> List<M> mixed(M a) { return List.of(a, a.dual()); }
                            @Kernel(algebras = "geo.plane", parameters = "Vector")
                            @Kernel(algebras = "geo.plane", parameters = "Line")
                            static <M extends Element<M>> M twice(M a) { return a; }
                        }""").compile();
        assertThat(compilation).hadErrorContaining("as count; build each result as an element");
        assertThat(compilation).hadErrorContaining("which no type of geo.plane holds");
        assertThat(compilation).hadErrorContaining("already has a kernel with the method twice(geo.plane.Line)");
    }
}
