package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bladesmith.benchmarks.opponents.Rigid;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Plane;
import org.bladesmith.pga3.Point;
import org.bladesmith.pga3.Rotor;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The same random elements as generated types, as hand-written ones, and as JOML's. */
final class Operands {
    final Point[] points;
    final Direction[] directions;
    final Plane[] planes;
    final Line[] lines;
    final Motor[] motors;
    final Rotor[] rotors;
    final Rigid.Vec[] vecs;
    final Rigid.Flat[] flats;
    final Rigid.Ray[] rays;
    final Rigid.Motion[] motions;
    final Vector3d[] vectors;
    final Quaterniond[] quaternions;
    final double[] scalars;

    Operands(int count, long seed) {
        Random random = new Random(seed);
        double[][] numbers = IntStream.range(0, count)
                .mapToObj(i -> random.doubles(6, -1, 1).toArray())
                .toArray(double[][]::new);
        points = map(numbers, x -> new Point().set(x, 0), Point[]::new);
        directions = map(numbers, x -> new Direction().set(x, 0), Direction[]::new);
        planes = map(numbers, x -> new Plane().set(x, 2), Plane[]::new);
        lines = map(numbers, x -> new Line().set(x, 0), Line[]::new);
        double[][] screws = map(
                numbers, x -> new Line(x[5], x[3], x[0], x[4], x[1], x[2]).exp().toArray(), double[][]::new);
        motors = map(screws, x -> new Motor().set(x, 0), Motor[]::new);
        rotors = map(screws, x -> new Rotor().set(x, 0), Rotor[]::new);
        vecs = map(numbers, x -> new Rigid.Vec().set(x[0], x[1], x[2]), Rigid.Vec[]::new);
        flats = map(numbers, x -> new Rigid.Flat().set(x[2], x[3], x[4], x[5]), Rigid.Flat[]::new);
        rays = map(numbers, x -> new Rigid.Ray().set(x[0], x[1], x[2], x[3], x[4], x[5]), Rigid.Ray[]::new);
        motions = map(motors, Operands::motion, Rigid.Motion[]::new);
        vectors = map(numbers, Vector3d::new, Vector3d[]::new);
        quaternions = map(screws, x -> new Quaterniond(-x[1], -x[2], -x[3], x[0]), Quaterniond[]::new);
        scalars = new double[count];
    }

    private static Rigid.Motion motion(Motor motor) {
        Rigid.Motion motion = new Rigid.Motion();
        motion.s = motor.scalar();
        motion.x = motor.e23();
        motion.y = motor.e31();
        motion.z = motor.e12();
        motion.tx = motor.e01();
        motion.ty = motor.e02();
        motion.tz = motor.e03();
        motion.p = motor.e0123();
        return motion;
    }

    private static <A, B> B[] map(A[] from, Function<A, B> convert, IntFunction<B[]> array) {
        return Arrays.stream(from).map(convert).toArray(array);
    }
}
