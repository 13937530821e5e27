package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula with its gradient takes about as many multiplications as one derived by hand. */
class LeanGraphTest {
    private static final Pattern COST =
            Pattern.compile("(\\d+) mul, \\d+ add(, \\d+ other)?(?=[^/]*/\\s*public static double fGradient)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | Geometry.join(p).norm().scale(0.5) | 25
            4 | Geometry.join(p).scale(1.0 / 6) | 28
            2 | Geometry.distance(p.get(0), p.get(1)).pow(2) | 3
            """)
    void aGradientIsLean(int points, String formula, int mostProducts) throws IOException {
        Workbench bench = new Workbench(folder);
        assertThat(bench.compileClass(
                        "F",
                        "class F { @Kernel(algebras = \"pga3\", parameters = \"Point[" + points
                                + "]\", gradient = true)" + " static <M extends Element<M>> M f(List<M> p) { return "
                                + formula + "; } }"))
                .isEmpty();
        String cost = COST.matcher(bench.generated("FPga3.java"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(Integer.parseInt(cost.split(" ", 2)[0])).as(cost).isLessThanOrEqualTo(mostProducts);
    }
}
