package org.bladesmith.mesh;

import java.util.List;

/** The body inside a boundary. Immutable. */
public final class Solid {
    private final Complex boundary;
    private final Moments moments;

    private Solid(Complex boundary) {
        this.boundary = boundary;
        this.moments = Moments.enclosedBy(boundary);
        if (!(moments.magnitude() > 0)) {
            throw new InvalidMeshException(new Finding(Finding.Kind.NO_VOLUME, boundary.boxCenter(), 0, new int[0]));
        }
    }

    public static Solid of(Complex boundary) {
        return new Solid(boundary);
    }

    public static Solid strict(Complex boundary) {
        return new Solid(boundary);
    }

    static Solid open(Complex boundary) {
        return new Solid(boundary);
    }

    public Moments moments() {
        return moments;
    }

    public List<Finding> findings() {
        return List.of();
    }

    public Complex boundary() {
        return boundary;
    }

    public int capCount() {
        return 0;
    }

    public double boundaryMagnitude() {
        return Moments.of(boundary).magnitude();
    }

    public List<Moments> bodies() {
        return List.of(moments);
    }
}
