package org.bladesmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.bladesmith.benchmarks.opponents.Cones;
import org.bladesmith.benchmarks.opponents.Eberly;
import org.bladesmith.benchmarks.opponents.NativeCone;
import org.bladesmith.benchmarks.opponents.Rigid;
import org.bladesmith.benchmarks.opponents.TriangleSums;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Deformable;
import org.bladesmith.mesh.Moments;
import org.bladesmith.pga3.Motor;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A ratio means something only if both sides compute the same. */
class OpponentsTest {
    private static final Complex BOX = Meshes.box(3, 200);

    @Test
    void theJavaOpponentsGiveTheMomentsOfATriangleMesh() {
        for (Complex mesh : new Complex[] {BOX, Meshes.shuffled(Meshes.torus(500))}) {
            assertIntegrals(Eberly.integrals(mesh.coordinates(), mesh.indices()), mesh);
            assertIntegrals(Cones.tripleProduct(mesh.coordinates(), mesh.indices()), mesh);
        }
    }

    @Test
    void theNativeOpponentGivesThemToo() throws Exception {
        assumeTrue(NativeCone.load(), "needs a C compiler");
        assertIntegrals(NativeCone.integrals(BOX.coordinates(), BOX.indices()), BOX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prepared", "rest"})
    void theNeoHookeanDerivativesAgree(String from) {
        EnergyBenchmark benchmark = new EnergyBenchmark();
        benchmark.tetrahedra = 200;
        benchmark.from = from;
        benchmark.build();
        double energy = benchmark.byHand();
        double[] gradient = benchmark.out.clone();
        assertThat(benchmark.gradientScalar()).isCloseTo(energy, within(1e-14));
        assertThat(benchmark.out).containsExactly(gradient, within(1e-14));
        assertThat(benchmark.gradientHipparchus()).isCloseTo(energy, within(1e-14));
        assertThat(benchmark.out).containsExactly(gradient, within(1e-14));
        double[] product = benchmark.hessianHipparchus().clone();
        assertThat(benchmark.productScalar()).containsExactly(product, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 5})
    void theOtherDimensionsAgree(int d) {
        DimensionBenchmark benchmark = new DimensionBenchmark();
        benchmark.d = d;
        benchmark.cells = 3000;
        benchmark.build();
        assertIntegrals(benchmark.byHand(), Meshes.box(d, 3000));
        double volume = d == 2 ? 2 : d == 4 ? 24 : 120;
        assertThat(benchmark.arraysScalar().magnitude()).isCloseTo(volume, within(1e-10));
    }

    @Test
    void theIrregularMeshIsAClosedConvexSphere() {
        Complex sphere = DelaunaySphere.of(5000);
        assertThat(sphere.cellCount()).isEqualTo(5000);
        assertThat(sphere.boundary().cellCount()).isZero();
        assertThat(Moments.enclosedBy(sphere).magnitude() / (4 * Math.PI / 3)).isBetween(0.99, 1.0);
        assertThat(Moments.of(sphere).magnitude() / (4 * Math.PI)).isBetween(0.99, 1.0);
    }

    @Test
    void theHandDerivedGradientsAgreeWithTheGeneratedOnes() {
        Complex mesh = DelaunaySphere.of(2000);
        double[] x = mesh.coordinates();
        double[] byHand = new double[x.length];
        double[] generated = new double[x.length];
        assertThat(EnergiesPga3.area(x, mesh.indices())).isCloseTo(TriangleSums.area(x, mesh.indices()), within(1e-12));
        assertThat(EnergiesPga3.areaGradient(x, mesh.indices(), generated))
                .isCloseTo(TriangleSums.areaGradient(x, mesh.indices(), byHand), within(1e-12));
        assertThat(generated).containsExactly(byHand, within(1e-13));
        assertThat(Deformable.of(mesh).volumeGradient(x, generated))
                .isCloseTo(TriangleSums.volumeGradient(x, mesh.indices(), byHand), within(1e-12));
        assertThat(generated).containsExactly(byHand, within(1e-14));
    }

    @Test
    void theHandWrittenKernelsAgreeWithTheGeneratedOnes() {
        Operands x = new Operands(4, 3);
        Rigid.Motion m = x.motions[0];
        Motor motor = x.motors[0];
        Rigid.Motion product = m.mul(x.motions[1], new Rigid.Motion());
        assertSame(
                motor.mul(x.motors[1]).toArray(),
                product.s,
                product.x,
                product.y,
                product.z,
                product.tx,
                product.ty,
                product.tz,
                product.p);
        assertSame(motor.apply(x.points[1]).toArray(), m.movePoint(x.vecs[1], new Rigid.Vec()));
        assertSame(motor.apply(x.directions[1]).toArray(), m.moveDirection(x.vecs[1], new Rigid.Vec()));
        assertSame(motor.apply(x.planes[1]).toArray(), m.move(x.flats[1], new Rigid.Flat()));
        assertSame(motor.apply(x.lines[1]).toArray(), m.move(x.rays[1], new Rigid.Ray()));
        assertSame(x.points[0].join(x.points[1]).toArray(), x.vecs[0].join(x.vecs[1], new Rigid.Ray()));
        assertSame(
                x.points[0].join(x.points[1], x.points[2]).toArray(),
                x.vecs[0].join(x.vecs[1], x.vecs[2], new Rigid.Flat()));
        assertThat(x.vecs[0].join(x.vecs[1], x.vecs[2], x.vecs[3]))
                .isCloseTo(x.points[0].join(x.points[1], x.points[2], x.points[3]), within(1e-14));
        Vector3d turned = x.quaternions[0].transformUnit(x.vectors[1], new Vector3d());
        assertSame(x.rotors[0].apply(x.points[1]).toArray(), turned.x, turned.y, turned.z);
    }

    @Test
    void jomlMovesTheBatchToTheSamePlaces() {
        BatchBenchmark batch = new BatchBenchmark();
        assertSame(batch.scalar(), flat(batch.jomlQuaternion()));
        assertSame(batch.scalar(), flat(batch.jomlMatrix()));
    }

    @Test
    void theDistancesFromRodsAgree() {
        assertSame(new RodsBenchmark().scalar(), new RodsBenchmark().byHand());
    }

    private static double[] flat(Vector3d[] vectors) {
        return Arrays.stream(vectors)
                .flatMapToDouble(v -> DoubleStream.of(v.x, v.y, v.z))
                .toArray();
    }

    private static void assertSame(double[] generated, Rigid.Vec v) {
        assertSame(generated, v.x, v.y, v.z);
    }

    private static void assertSame(double[] generated, Rigid.Flat f) {
        assertSame(generated, f.a, f.b, f.c, f.d);
    }

    private static void assertSame(double[] generated, Rigid.Ray l) {
        assertSame(generated, l.x, l.y, l.z, l.mx, l.my, l.mz);
    }

    private static void assertSame(double[] generated, double... byHand) {
        assertThat(byHand).containsExactly(generated, within(1e-14));
    }

    private static void assertIntegrals(double[] integrals, Complex boundary) {
        Moments moments = Moments.enclosedBy(boundary);
        double size = moments.magnitude();
        double[] center = moments.centerOfMass();
        DoubleStream.Builder expected = DoubleStream.builder().add(size);
        Arrays.stream(center).forEach(x -> expected.add(size * x));
        for (int i = 0; i < center.length; i++) {
            for (int j = i; j < center.length; j++) {
                expected.add(moments.secondMoment()[i][j] + size * center[i] * center[j]);
            }
        }
        assertThat(integrals).containsExactly(expected.build().toArray(), within(1e-11 * size));
    }
}
