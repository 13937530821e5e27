package org.bladesmith.generator.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C of a sum, from a program of its own and from Java, on a strip of right triangles with legs of 1 and 2. */
@EnabledIfSystemProperty(named = CProgram.SWITCH, matches = "true")
class NativeSumTest {
    private static final String SHAPES = """
            public class Shapes {
                @Sum(algebras = "pga3", parameters = "Point[3]", gradient = true, languages = "c")
                public static <M extends Element<M>> M area(List<M> t) { return Geometry.join(t).norm().scale(0.5); }
                @Sum(algebras = "pga3", parameters = {"double", "Point[1..2]"}, gradient = true, languages = "c")
                public static <M extends Element<M>> List<M> heights(M g, List<M> t) {
                    return List.of(g.algebra().e(2).join(t.get(0)).mul(g), g.scale(0), g);
                }
                @Sum(algebras = "pga3", parameters = {"double", "double[3]", "Point[3]"}, hessian = true, languages = "c")
                public static <M extends Element<M>> M heat(@PerCell M cells, @Variable @PerVertex List<M> u, List<M> t) {
                    return u.get(2).sub(u.get(0)).pow(2).mul(cells).mul(area(t));
                }
                @Sum(algebras = "pga3", parameters = {"double", "Point[3]"}, per = Sum.Per.CELL, languages = "c")
                public static <M extends Element<M>> M masses(@PerCell M density, List<M> t) { return area(t).mul(density); }
            }""";

    private static final String MAIN = """
            #include <stdio.h>
            #include <stdlib.h>
            #include "generated/app/ShapesSums.c"
            int main(void) {
                int cells = 2003, vertices = cells + 2;
                double *x = (double *) calloc(3 * vertices, sizeof(double)), *g = (double *) malloc(3 * vertices * sizeof(double));
                int32_t *t = (int32_t *) malloc(3 * cells * sizeof(int32_t));
                double totals[3], shared[] = {3}, weights[] = {2, 0, 0};
                for (int v = 0; v < vertices; v++) x[3 * v] = v / 2, x[3 * v + 1] = 2 * (v % 2);
                for (int i = 0; i < 3 * cells; i++) t[i] = i / 3 + i % 3;
                int status = (int) ShapesPga3_areaGradient(x, vertices, t, cells, totals, g);
                printf("%d %g %g %g %g\\n", status, totals[0], g[0], g[1], g[3 * (vertices - 1)]);
                status = (int) ShapesPga3_heights1Gradient(shared, weights, x, vertices, t, 7, totals, g);
                printf("%d %g %g %g %g\\n", status, totals[0], totals[1], totals[2], g[7]);
                double k[] = {1, 2, 3, 4, 5, 6, 7}, u[] = {0, 0, 1, 1, 2, 2, 3, 3, 9}, product[9], masses[7];
                status = (int) ShapesPga3_heatHessianTimes(k, u, x, 9, t, 7, u, product);
                status += (int) ShapesPga3_heat(k, u, x, 9, t, 7, totals) + (int) ShapesPga3_masses(k, x, 9, t, 7, masses);
                printf("%d %g %g %g %g %g\\n", status, totals[0], product[0], product[8], masses[2], masses[6]);
                t[3 * 1234 + 2] = vertices;
                t[3 * 2002] = -1;
                printf("%d %d\\n", (int) ShapesPga3_area(x, vertices, t, cells, totals), (int) ShapesPga3_area(x, -1, t, cells, totals));
                free(x), free(g), free(t);
                return 0;
            }
            """;

    @TempDir
    static Path folder;

    private static Workbench bench;

    @BeforeAll
    static void compile() throws IOException {
        bench = new Workbench(folder);
        assertThat(bench.compileClass("Shapes", SHAPES)).isEmpty();
        Files.writeString(folder.resolve("main.c"), MAIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cc -std=c99 -O3 -fno-math-errno",
                "cc -O2 -DBLADESMITH_BASELINE",
                "cc -fsanitize=address,undefined",
                "c++ -O1"
            })
    void aProgramCallsTheExportedFunctions(String compiler) throws IOException {
        Process process = new ProcessBuilder(
                        "sh", "-c", compiler + " -Wall -Wextra -Werror main.c -o main -lm && ./main")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("0 2003 -1 -0.5 1", "0 18 0 21 18", "0 273 -2 84 3 7", "1235 -1");
    }

    @Test
    void javaCallsTheSameLoopsAndNamesABadIndex() throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = bench.open()) {
            Field loaded = loader.loadClass("app.ShapesSums$Native").getDeclaredField("LOADED");
            loaded.setAccessible(true);
            assertThat(loaded.get(null)).isEqualTo(true);
            SumKernel area = (SumKernel)
                    loader.loadClass("app.ShapesPga3").getMethod("areaKernel").invoke(null);
            int cells = 9001;
            double[] x = IntStream.range(0, 3 * (cells + 2))
                    .map(i -> i % 3 == 0 ? i / 6 : i % 6 == 4 ? 2 : 0)
                    .asDoubleStream()
                    .toArray();
            int[] strip = IntStream.range(0, 3 * cells).map(i -> i / 3 + i % 3).toArray();
            double[] gradient = new double[x.length];
            double[] none = {};
            assertThat(area.gradient(none, new double[] {1}, Vertices.of(3, x), Indices.of(3, strip), gradient))
                    .containsExactly(cells);
            assertThat(Arrays.copyOf(gradient, 3)).containsExactly(new double[] {-1, -0.5, 0}, within(0.0));
            assertThatThrownBy(() -> area.add(none, x, strip, 0, cells, none))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            strip[3 * 5000 + 1] = Integer.MIN_VALUE;
            assertThatThrownBy(() -> area.sum(none, Vertices.of(3, x), Indices.of(3, strip)))
                    .hasMessageContaining("cell 5000");
        }
    }
}
