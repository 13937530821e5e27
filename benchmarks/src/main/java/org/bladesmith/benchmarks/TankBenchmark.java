package org.bladesmith.benchmarks;

import java.util.Random;
import org.bladesmith.benchmarks.opponents.TankPass;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.TankTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Queries of a torus of a million triangles. The planes have random attitudes and levels, and no call repeats the last. */
@SuppressWarnings("NullAway.Init")
public class TankBenchmark extends Standard {
    private static final int TRIANGLES = 1_000_000;
    private static final int PLANES = 32;

    /** Half of a triangle's shortest side, or so. */
    private static final double CREEP = 0.004;

    /**
     * How many small steps the level rises before the next plane takes over. With 1, nothing that a query needs is in
     * the cache; with more, most is, as in a simulation or a search for a level.
     */
    @Param({"1", "32"})
    public int steps;

    private final double[][] ups = new double[PLANES][];
    private final double[] levels = new double[PLANES];
    private int calls;
    private double[] up;
    private double level;

    private Tank tank;
    private Tank direct;
    private TankPass gauge;

    /** The same torus with a tenth of the triangles. */
    @State(Scope.Thread)
    public static class Tenth {
        private final Tank tank = Tank.of(Meshes.torus(TRIANGLES / 10));
    }

    /** The table for the first attitude, and so many levels in random order that its pieces do not stay in the cache. */
    @State(Scope.Thread)
    public static class Tabulated {
        private static final int LEVELS = 1 << 18;

        private TankTable table;
        private double[] levels;
        private int calls;

        @Setup
        public void build(TankBenchmark torus) {
            table = torus.tank.table(torus.ups[0]);
            double top = torus.tank.highestLevel(torus.ups[0]);
            levels = new Random(1).doubles(LEVELS, -top, top).toArray();
        }
    }

    @Setup
    public void build() {
        Complex torus = Meshes.torus(TRIANGLES);
        Solid solid = Solid.of(torus);
        tank = Tank.of(solid);
        direct = Tank.direct(solid);
        gauge = new TankPass(torus);
        Random random = new Random(1);
        for (int i = 0; i < PLANES; i++) {
            double z = random.nextDouble(-1, 1);
            double across = Math.sqrt(1 - z * z);
            double bearing = random.nextDouble(2 * Math.PI);
            ups[i] = new double[] {across * Math.cos(bearing), across * Math.sin(bearing), z};
            levels[i] = tank.highestLevel(ups[i]) * random.nextDouble(-0.9, 0.8);
        }
    }

    private void nextPlane() {
        calls = (calls + 1) % (steps * PLANES);
        up = ups[calls / steps];
        level = levels[calls / steps] + CREEP * (calls % steps);
    }

    @Benchmark
    public double handPass() {
        nextPlane();
        return gauge.volumeAt(up, level);
    }

    @Benchmark
    public double handCarriers() {
        nextPlane();
        return gauge.volumeFromCarriers(up, level);
    }

    @Benchmark
    @Against({"handPass", "handCarriers"})
    public double volumeScalar() {
        nextPlane();
        return tank.volumeAt(up, level);
    }

    @Benchmark
    @Against({"handPass", "handCarriers"})
    @Fork(jvmArgsAppend = VECTORS)
    public double volumeVector() {
        return volumeScalar();
    }

    @Benchmark
    @Against({"handPass", "handCarriers"})
    public double volumeFromTable(Tabulated tabulated) {
        return tabulated.table.volumeAt(tabulated.levels[tabulated.calls++ & (Tabulated.LEVELS - 1)]);
    }

    @Benchmark
    @Against({"handPass", "volumeScalar"})
    public TankTable makeTable() {
        return tank.table(ups[0]);
    }

    @Benchmark
    @Against("handPass")
    public Tank makeTree() {
        return Tank.of(tank.solid());
    }

    @Benchmark
    @Against("volumeScalar")
    public double volumeOfTenth(Tenth tenth) {
        nextPlane();
        return tenth.tank.volumeAt(up, level);
    }

    @Benchmark
    @Against("fluidDirect")
    public Fluid fluid() {
        nextPlane();
        return tank.atLevel(up, level);
    }

    @Benchmark
    public Fluid fluidDirect() {
        nextPlane();
        return direct.atLevel(up, level);
    }

    @Benchmark
    @Against("fluid")
    public Fluid fluidOfTenth(Tenth tenth) {
        nextPlane();
        return tenth.tank.atLevel(up, level);
    }
}
