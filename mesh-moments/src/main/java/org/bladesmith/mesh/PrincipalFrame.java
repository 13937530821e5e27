package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.formula.PrincipalAxes;

/**
 * The axes through a body's centre of mass in which its inertia is diagonal. Immutable.
 *
 * <p>Moments that are equal within 6e-14 of the largest cause no rotation, so a cube keeps the coordinate axes.
 */
public final class PrincipalFrame {
    private final double[] center;
    private final double[] moments;
    private final double[][] axes;
    private final Multivector rotor;

    PrincipalFrame(double[] center, double[][] inertia) {
        PrincipalAxes jacobi = new PrincipalAxes(inertia);
        this.center = center;
        this.moments = jacobi.eigenvalues();
        this.axes = jacobi.eigenvectors();
        this.rotor = jacobi.rotor();
    }

    /** Diagonalises a symmetric tensor, such as an inertia that a file states. The frame is at the origin. */
    public static PrincipalFrame of(double[][] inertia) {
        return new PrincipalFrame(new double[inertia.length], inertia);
    }

    /** Returns the origin of the frame: the centre of mass. */
    public double[] center() {
        return center.clone();
    }

    /** Returns the principal moments of inertia, ascending. */
    public double[] moments() {
        return moments.clone();
    }

    /** Returns the unit axes as rows, in the order of {@link #moments}. Their determinant is +1. */
    public double[][] axes() {
        return Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Returns the rotor that turns each principal axis onto the coordinate axis of the same number. Its scalar part is
     * not negative. Its reverse is the orientation of the frame in the body's coordinates.
     */
    public Multivector rotor() {
        return rotor;
    }

    /** Returns the motor that takes the body to this frame: its centre to the origin, then {@link #rotor}. */
    public Multivector motor() {
        return rotor.mul(Geometry.translation(rotor.algebra().direction(center).negate()));
    }

    /** Returns {@link #motor} as the type for 2D, or throws {@link IllegalStateException} in another dimension. */
    public org.bladesmith.pga2.Motor motor2() {
        return org.bladesmith.pga2.Motor.from(motorIn(2));
    }

    /** Returns {@link #motor} as the type for 3D, or throws {@link IllegalStateException} in another dimension. */
    public org.bladesmith.pga3.Motor motor3() {
        return org.bladesmith.pga3.Motor.from(motorIn(3));
    }

    /** Returns {@link #motor} as the type for 4D, or throws {@link IllegalStateException} in another dimension. */
    public org.bladesmith.pga4.Motor motor4() {
        return org.bladesmith.pga4.Motor.from(motorIn(4));
    }

    /** Returns {@link #motor} as the type for 5D, or throws {@link IllegalStateException} in another dimension. */
    public org.bladesmith.pga5.Motor motor5() {
        return org.bladesmith.pga5.Motor.from(motorIn(5));
    }

    private Multivector motorIn(int d) {
        if (d != center.length) {
            throw new IllegalStateException("the frame is in " + center.length + "D, so it has no motor in " + d + "D");
        }
        return motor();
    }

    @Override
    public String toString() {
        return "moments " + Arrays.toString(moments) + " about the axes " + Arrays.deepToString(axes);
    }
}
