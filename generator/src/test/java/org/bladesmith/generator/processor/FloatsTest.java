package org.bladesmith.generator.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /**
     * Two hyperplanes hinge on the face of the first d - 1 points, and the first lies in the last axis' zero. Their
     * weights grow as the size to the power d - 1.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void anglesAndDistancesHoldAtEverySize(int d) throws Exception {
        Class<?> kernels = new Project()
                .algebra("geo.space", "p = " + d + ", r = 1, types = \"Point\"")
                .type("F", """
                        public class F {
                            @Kernel(algebras = "geo.space", parameters = {"double", "Point", "Point"}, floats = true)
                            static <M extends Element<M>> M f(M which, M p, M q) {
                                Algebra<M> space = p.algebra();
                                int d = space.signature().p();
                                M size = space.e(1).join(p);
                                M hinge = space.origin();
                                for (int i = 2; i < d; i++) {
                                    hinge = hinge.join(space.e(i).dual().mul(size));
                                }
                                M floor = hinge.join(p);
                                M ramp = hinge.join(q);
                                M edge = q.join(q.add(p).sub(space.origin()));
                                M carried = Geometry.motorBetween(ramp, floor).apply(q);
                                List<M> all = List.of(
                                        Geometry.angle(floor, ramp),
                                        Geometry.angle(space.origin().join(q), floor),
                                        Geometry.distance(q, floor).div(size),
                                        Geometry.distance(edge, floor).div(size),
                                        Geometry.distance(edge, space.origin().join(p)).div(size),
                                        Geometry.distance(carried, p).div(size));
                                M chosen = all.get(0);
                                for (int i = 1; i < all.size(); i++) {
                                    chosen = space.ifPositive(which.sub(space.scalar(i - 0.5)), all.get(i), chosen);
                                }
                                return chosen;
                            }
                        }""")
                .load()
                .loadClass("app.FSpace");
        Method form = kernels.getMethod("f", float[].class, float[].class, float[].class, float[].class);
        double[] wanted = {Math.atan2(3, 4), Math.atan2(3, 4), 3, 3, 3, 4};
        for (int exponent = -12; exponent <= 12; exponent++) {
            float size = (float) Math.pow(10, exponent / 2.0);
            float[] p = new float[d];
            float[] q = new float[d];
            p[0] = size;
            q[0] = 4 * size;
            q[d - 1] = 3 * size;
            for (int i = 0; i < wanted.length; i++) {
                float[] given = (float[]) form.invoke(null, new float[] {i}, p, q, new float[1]);
                assertThat((double) given[0])
                        .as("result %d at size %s", i, size)
                        .isCloseTo(wanted[i], within(1e-6 * wanted[i]));
            }
        }
    }
}
