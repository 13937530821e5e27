package org.bladesmith.benchmarks;

import java.util.Random;
import org.bladesmith.pga5.Even;
import org.bladesmith.pga5.General;
import org.bladesmith.pga5.Motor;
import org.bladesmith.pga5.Plane;
import org.bladesmith.pga5.Space;
import org.openjdk.jmh.annotations.Benchmark;

/** The longest destination forms, those of 5D, which are cut into parts. The bytes column is what they are for. */
public class DestinationBenchmark extends Standard {
    private final double[] numbers = new Random(1).doubles(General.SIZE, -1, 1).toArray();
    private final General general = new General().set(numbers, 0);
    private final Even even = new Even().set(numbers, 0);
    private final Space bivector = new Space().set(numbers, 0);
    private final Plane plane = new Plane().set(numbers, 0);
    private final Motor motor = bivector.exp();
    private final General generalOut = new General();
    private final Space bivectorOut = new Space();
    private final Plane planeOut = new Plane();
    private final Motor motorOut = new Motor();

    @Benchmark
    public General generalProduct() {
        return general.mul(general, generalOut);
    }

    @Benchmark
    public General generalInverse() {
        return general.inverse(generalOut);
    }

    @Benchmark
    public Plane motorOnPlane() {
        return motor.apply(plane, planeOut);
    }

    @Benchmark
    public Motor exp() {
        return bivector.exp(motorOut);
    }

    @Benchmark
    public Space log() {
        return motor.log(bivectorOut);
    }

    @Benchmark
    public Motor normalized() {
        return even.normalized(motorOut);
    }
}
