package org.bladesmith.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The 3D kernels in their destination forms, against hand-written ones and JOML, over operands in the cache. */
@OperationsPerInvocation(AlgebraBenchmark.CALLS)
public class AlgebraBenchmark extends Standard {
    static final int CALLS = 64;

    final Operands in = new Operands(CALLS + 3, 1);
    final Operands out = new Operands(CALLS, 2);

    @Benchmark
    @Against("motorTimesMotorByHand")
    public void motorTimesMotor() {
        for (int i = 0; i < CALLS; i++) {
            in.motors[i].mul(in.motors[i + 1], out.motors[i]);
        }
    }

    @Benchmark
    public void motorTimesMotorByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.motions[i].mul(in.motions[i + 1], out.motions[i]);
        }
    }

    @Benchmark
    @Against("motorOnPointByHand")
    public void motorOnPoint() {
        for (int i = 0; i < CALLS; i++) {
            in.motors[i].apply(in.points[i], out.points[i]);
        }
    }

    @Benchmark
    public void motorOnPointByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.motions[i].movePoint(in.vecs[i], out.vecs[i]);
        }
    }

    @Benchmark
    @Against("motorOnDirectionByHand")
    public void motorOnDirection() {
        for (int i = 0; i < CALLS; i++) {
            in.motors[i].apply(in.directions[i], out.directions[i]);
        }
    }

    @Benchmark
    public void motorOnDirectionByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.motions[i].moveDirection(in.vecs[i], out.vecs[i]);
        }
    }

    @Benchmark
    @Against("motorOnPlaneByHand")
    public void motorOnPlane() {
        for (int i = 0; i < CALLS; i++) {
            in.motors[i].apply(in.planes[i], out.planes[i]);
        }
    }

    @Benchmark
    public void motorOnPlaneByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.motions[i].move(in.flats[i], out.flats[i]);
        }
    }

    @Benchmark
    @Against("motorOnLineByHand")
    public void motorOnLine() {
        for (int i = 0; i < CALLS; i++) {
            in.motors[i].apply(in.lines[i], out.lines[i]);
        }
    }

    @Benchmark
    public void motorOnLineByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.motions[i].move(in.rays[i], out.rays[i]);
        }
    }

    @Benchmark
    @Against("joinOf2ByHand")
    public void joinOf2() {
        for (int i = 0; i < CALLS; i++) {
            in.points[i].join(in.points[i + 1], out.lines[i]);
        }
    }

    @Benchmark
    public void joinOf2ByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.vecs[i].join(in.vecs[i + 1], out.rays[i]);
        }
    }

    @Benchmark
    @Against("joinOf3ByHand")
    public void joinOf3() {
        for (int i = 0; i < CALLS; i++) {
            in.points[i].join(in.points[i + 1], in.points[i + 2], out.planes[i]);
        }
    }

    @Benchmark
    public void joinOf3ByHand() {
        for (int i = 0; i < CALLS; i++) {
            in.vecs[i].join(in.vecs[i + 1], in.vecs[i + 2], out.flats[i]);
        }
    }

    @Benchmark
    @Against("joinOf4ByHand")
    public void joinOf4() {
        for (int i = 0; i < CALLS; i++) {
            out.scalars[i] = in.points[i].join(in.points[i + 1], in.points[i + 2], in.points[i + 3]);
        }
    }

    @Benchmark
    public void joinOf4ByHand() {
        for (int i = 0; i < CALLS; i++) {
            out.scalars[i] = in.vecs[i].join(in.vecs[i + 1], in.vecs[i + 2], in.vecs[i + 3]);
        }
    }

    @Benchmark
    @Against("rotorOnPointJoml")
    public void rotorOnPoint() {
        for (int i = 0; i < CALLS; i++) {
            in.rotors[i].apply(in.points[i], out.points[i]);
        }
    }

    @Benchmark
    public void rotorOnPointJoml() {
        for (int i = 0; i < CALLS; i++) {
            in.quaternions[i].transformUnit(in.vectors[i], out.vectors[i]);
        }
    }
}
