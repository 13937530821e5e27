package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;

/**
 * The axes through a body's centre of mass in which its inertia is diagonal. Immutable.
 *
 * <p>Moments that are equal up to rounding cause no rotation, so a cube keeps the coordinate axes.
 */
public final class PrincipalFrame {
    private final double[] center;
    private final double[] moments;
    private final double[][] axes;
    private final Multivector rotor;

    PrincipalFrame(double[] center, double[][] inertia) {
        Jacobi jacobi = new Jacobi(inertia);
        this.center = center;
        this.moments = jacobi.eigenvalues();
        this.axes = jacobi.eigenvectors();
        this.rotor = jacobi.rotor();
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
        double[][] copy = new double[axes.length][];
        for (int i = 0; i < axes.length; i++) {
            copy[i] = axes[i].clone();
        }
        return copy;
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

    @Override
    public String toString() {
        return "moments " + Arrays.toString(moments) + " about the axes " + Arrays.deepToString(axes);
    }
}
