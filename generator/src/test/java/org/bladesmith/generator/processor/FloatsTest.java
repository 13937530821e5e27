package org.bladesmith.generator.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batch forms on {@code float[]} give what those on {@code double[]} do, to the digits that a float has. */
class FloatsTest {
    /** Sizes of the items, which pass every threshold of exp and log on the way to zero. */
    private static final double[] SCALES = IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> i == 100 ? 0 : Math.pow(10, -0.25 * i))
            .toArray();

    /** The last formula is too long for one method. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = 3, r = 1 | Line | 6 | 8 | a.exp()
            p = 3, r = 1 | Line | 6 | 6 | a.scale(0.5).exp().log()
            p = 4, r = 1 | Bivector | 10 | 16 | a.exp()
            p = 4 | Bivector | 6 | 6 | a.scale(0.5).exp().log()
            p = 1, q = 3 | Bivector | 6 | 6 | a.scale(0.5).exp().log()
            p = 3 | Vector | 3 | 3 | a.algebra().ifPositive(a.dot(a.algebra().e(1)), a.mul(a.norm()), a.scale(0.1))
            p = 6 | Bivector | 15 | 15 | a.mul(a).mul(a).mul(a).mul(a).grade(2).scale(0.01)
            """)
    void everyFormAgreesAtEverySize(String signature, String type, int in, int out, String formula) throws Exception {
        String types = ", types = {\"" + type + "\"" + (in == out ? "" : ", \"Motor\"") + "}";
        Class<?> kernels = new Project()
                .withVectors()
                .algebra("geo.space", signature + types)
                .type(
                        "F",
                        "public class F { @Kernel(algebras = \"geo.space\", parameters = {\"double\", \"" + type
                                + "\"}, shared = 1, floats = true) static <M extends Element<M>> M f(M k, M b) {"
                                + " M a = b.mul(k.mul(k)); return " + formula + "; } }")
                .load()
                .loadClass("app.FSpace");
        Random random = new Random(2);
        int count = 3 * SCALES.length;
        for (String form : new String[] {"f", "fPlanar"}) {
            float[] floats = new float[count * in];
            for (int i = 0; i < floats.length; i++) {
                int item = form.equals("f") ? i / in : i % count;
                floats[i] = (float) (SCALES[item % SCALES.length] * random.nextDouble(-0.7, 0.7));
            }
            double[] doubles = IntStream.range(0, floats.length)
                    .mapToDouble(i -> floats[i])
                    .toArray();
            double[] wanted = (double[]) kernels.getMethod(form, double.class, double[].class, double[].class)
                    .invoke(null, 0.9, doubles, new double[count * out]);
            float[] given = (float[]) kernels.getMethod(form, double.class, float[].class, float[].class)
                    .invoke(null, 0.9, floats, new float[count * out]);
            for (int i = 0; i < given.length; i++) {
                double scale = SCALES[(form.equals("f") ? i / out : i % count) % SCALES.length];
                assertThat((double) given[i])
                        .as("%s at size %s", form, scale)
                        .isCloseTo(wanted[i], within(2e-6 * Math.max(scale, Math.abs(wanted[i]))));
            }
        }
    }
}
