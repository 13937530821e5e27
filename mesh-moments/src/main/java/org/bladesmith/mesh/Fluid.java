package org.bladesmith.mesh;

import java.util.List;

/** The part of a {@link Tank} under a level. Immutable. Areas have d - 1 dimensions: in 2D they are lengths. */
public final class Fluid {
    private final double level;
    private final double fill;
    private final Moments moments;
    private final double wettedArea;
    private final Moments freeSurface;
    private final List<Finding> findings;

    Fluid(double level, double fill, Moments moments, double wettedArea, Moments freeSurface, List<Finding> findings) {
        this.level = level;
        this.fill = fill;
        this.moments = moments;
        this.wettedArea = wettedArea;
        this.freeSurface = freeSurface;
        this.findings = List.copyOf(findings);
    }

    /** Returns the height of the surface above the origin, along the normalised up. */
    public double level() {
        return level;
    }

    /** Returns the volume of the fluid. */
    public double volume() {
        return moments.magnitude();
    }

    /** Returns the volume's share of the capacity, from 0 to 1. */
    public double fill() {
        return fill;
    }

    /**
     * Returns the fluid as a frozen body of density 1. For a hull, its centre is the centre of buoyancy. Where there is
     * no fluid it {@linkplain Moments#isEmpty is empty}.
     */
    public Moments moments() {
        return moments;
    }

    /** Returns the area of the walls under the level. Neither the free surface nor the lid of an opening counts. */
    public double wettedArea() {
        return wettedArea;
    }

    /** Returns the area of the free surface, which is the volume's derivative by the level. */
    public double freeSurfaceArea() {
        return freeSurface.magnitude();
    }

    /**
     * Returns the free surface of all pools together, as a sheet of density 1. Its {@link Moments#secondMoment} is ∫ (x
     * - c)(x - c)ᵀ dA. Where there is no surface it {@linkplain Moments#isEmpty is empty}.
     */
    public Moments freeSurface() {
        return freeSurface;
    }

    /** Returns what was mended in the mesh, except for openings that are nowhere under the level. */
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public String toString() {
        return "volume " + volume() + " (fill " + fill + ") at level " + level;
    }
}
