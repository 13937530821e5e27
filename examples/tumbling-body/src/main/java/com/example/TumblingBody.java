package com.example;

import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.TypedElement;
import org.bladesmith.mesh.InertiaMap;
import org.bladesmith.mesh.Moments;

/** Throws a body that spins about its middle axis. In 3D and above it keeps flipping over, as a thrown book does. */
public final class TumblingBody {
    private final int d;
    private final Multivector inertia;
    private final Multivector momentum;
    private Multivector pose;

    /** Starts a body at its principal frame, with a velocity such as {@code "e12 + 0.5 e01"}. */
    public TumblingBody(Moments body, String velocity) {
        Algebra<Multivector> pga = Algebra.of(body.dimension(), 0, 1);
        this.d = body.dimension();
        this.inertia = body.inertiaMap().bivector();
        this.momentum = InertiaMap.momentum(inertia, pga.parse(velocity));
        this.pose = pga.scalar(1);
    }

    /** Returns a jack: a unit mass at both ends of d crossed arms, which reach d, d - 1, … 1 from the centre. */
    public static Moments jack(int d) {
        Moments body = Moments.empty(d, 0);
        for (int end = 0; end < 2 * d; end++) {
            int axis = end / 2;
            double[] position = new double[d];
            position[axis] = end % 2 == 0 ? d - axis : axis - d;
            body = body.add(Moments.ofPoint(position));
        }
        return body;
    }

    /** Takes one step. A program for one dimension would keep the generated types, and allocate nothing. */
    public void advance(double time) {
        TypedElement<?> next = switch (d) {
            case 2 ->
                RigidBodyPga2.step(
                        org.bladesmith.pga2.HomogeneousPoint.from(inertia),
                        org.bladesmith.pga2.Motor.from(pose),
                        org.bladesmith.pga2.Line.from(momentum),
                        time);
            case 3 ->
                RigidBodyPga3.step(
                        org.bladesmith.pga3.Line.from(inertia),
                        org.bladesmith.pga3.Motor.from(pose),
                        org.bladesmith.pga3.Line.from(momentum),
                        time);
            case 4 ->
                RigidBodyPga4.step(
                        org.bladesmith.pga4.Plane.from(inertia),
                        org.bladesmith.pga4.Motor.from(pose),
                        org.bladesmith.pga4.Line.from(momentum),
                        time);
            case 5 ->
                RigidBodyPga5.step(
                        org.bladesmith.pga5.Space.from(inertia),
                        org.bladesmith.pga5.Motor.from(pose),
                        org.bladesmith.pga5.Line.from(momentum),
                        time);
            default -> throw new IllegalArgumentException("the step is compiled for 2 to 5 dimensions, not " + d);
        };
        pose = next.toMultivector();
    }

    public Multivector pose() {
        return pose;
    }

    /** Returns the velocity in the body's own frame. */
    public Multivector velocity() {
        return InertiaMap.velocity(inertia, pose.reverse().apply(momentum));
    }

    public double energy() {
        return velocity().join(InertiaMap.momentum(inertia, velocity())).scalar() / 2;
    }

    public static void main(String[] args) {
        for (int d = 2; d <= 4; d++) {
            String plane = d == 2 ? "e12" : "e13";
            TumblingBody body = new TumblingBody(jack(d), plane + " + 0.001 e12 + 0.5 e01");
            System.out.printf("%dD%n%6s %16s %12s%n", d, "time", "energy", "spin in " + plane);
            for (int step = 0; step <= 4000; step++) {
                if (step % 400 == 0) {
                    double spin = body.velocity().coefficient(plane);
                    System.out.printf("%6d %16.10f %12.4f%n", step / 100, body.energy(), spin);
                }
                body.advance(0.01);
            }
        }
    }
}
