package org.bladesmith.measure.input;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.HigherMoments;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.PrincipalFrame;
import org.bladesmith.mesh.Solid;
import org.jspecify.annotations.Nullable;

/**
 * What a mesh stands for: the solid inside it, or its cells themselves.
 *
 * @param cells those of the mesh, less the copies of a shell's faces
 * @param moments in the file's own numbers, at density 1
 * @param solid absent where the cells are measured themselves
 * @param isLoose whether cells were added up because no two share a corner
 */
public record Body(
        Mesh mesh, Complex cells, Moments moments, @Nullable Solid solid, boolean isLoose) {
    /** The options that decide how a mesh is read as a body. */
    public static final Syntax SYNTAX = Mending.SYNTAX.withFlags("shell");

    /** A second moment may be negative by this share of the inertia's trace, as in a thin plate. */
    private static final double ROUNDING = 1e-6;

    /** Measures a mesh; as a {@code shell}, even facets are measured themselves. */
    public static Body of(Mesh mesh, boolean shell, Mending mending) {
        Complex complex = mesh.complex();
        int missing = complex.dimension() - complex.cellDimension();
        if (shell || missing > 1 || (missing == 0 && mending.addsUp(complex))) {
            Complex cells = complex.oneSided();
            Moments moments = moments(mesh, cells);
            if (moments.isEmpty()) {
                throw new Failure(
                        mesh.name(),
                        "every cell is collapsed, so there is no " + Moments.quantity(moments.cellDimension()));
            }
            return new Body(mesh, cells, moments, null, missing == 0 && !shell && mending.overlaps() != Overlaps.SUM);
        }
        Solid solid = mending.solid(mesh);
        return new Body(mesh, complex, solid.moments(), solid, false);
    }

    /** Measures some of a mesh's cells themselves. Lines on the globe get their length on the ground. */
    public static Moments moments(Mesh mesh, Complex cells) {
        return Moments.of(onGround(mesh, cells), ForkJoinPool.commonPool());
    }

    /** Returns its moments up to some degree, in the file's own numbers, at density 1. */
    public HigherMoments higherMoments(int order) {
        return solid == null ? HigherMoments.of(onGround(mesh, cells), order) : HigherMoments.of(solid, order);
    }

    private static Complex onGround(Mesh mesh, Complex cells) {
        Moments moments = mesh.geography().isPresent() && cells.cellDimension() == 1 ? Moments.of(cells) : null;
        if (moments == null || moments.isEmpty()) {
            return cells;
        }
        double stretch = mesh.geography().orElseThrow().length(cells) / moments.magnitude();
        double[] center = moments.centerOfMass();
        double[] coordinates = cells.coordinates();
        Arrays.setAll(coordinates, at -> center[at % 2] + stretch * (coordinates[at] - center[at % 2]));
        return Complex.wrap(2, 1, coordinates, cells.indices());
    }

    /** Returns the perimeter or the surface area of its solid; on the globe, as long as it is on the ground. */
    public double boundaryMagnitude(Solid inside) {
        if (mesh.geography().isEmpty()) {
            return inside.boundaryMagnitude();
        }
        Complex edges = inside.exposed();
        return inside.boundaryMagnitude()
                - Moments.of(edges).magnitude()
                + mesh.geography().get().length(edges);
    }

    public List<Finding> findings() {
        return solid == null ? List.of() : solid.findings();
    }

    /** Warns of a shell's copies, and of moments that only a boundary that passes through itself can give. */
    public List<String> warnings() {
        if (isLoose && mayOverlap()) {
            return List.of("no two of the " + mesh.cells() + " share a corner, so each was measured alone and they were"
                    + " added up, also where they overlap; --overlaps union counts each point once");
        }
        if (solid == null) {
            int copies = mesh.complex().cellCount() - cells.cellCount();
            return copies == 0
                    ? List.of()
                    : List.of("the shell is two-sided or repeats faces; each counts once, which leaves out " + copies
                            + " of its " + mesh.cells());
        }
        double[] principal = moments.principalFrame().moments();
        double sum = 0;
        for (double moment : principal) {
            sum += moment;
        }
        double largest = principal[principal.length - 1];
        return sum - (principal.length - 1) * largest < -ROUNDING * Math.abs(sum)
                ? List.of("no body has these moments: the boundary passes through itself, and parts count negative")
                : List.of();
    }

    private boolean mayOverlap() {
        try {
            return Solid.of(cells).overlap().orElse(0) > 0;
        } catch (InvalidMeshException unproved) {
            return true;
        }
    }

    /** Returns such as "a solid in 3D, bounded by 12 triangles". */
    public String summary() {
        String space = " in " + mesh.dimension() + "D";
        return solid == null || cells.cellDimension() == cells.dimension()
                ? mesh.cells() + space
                : (mesh.dimension() == 2 ? "a region" : "a solid") + space + ", bounded by " + mesh.cells();
    }

    /** Returns the centre of mass as a figure, which is absent where there is no mass. */
    public static Figure centerFigure(String key, String label, Moments moments) {
        double[] center = moments.isEmpty() ? null : moments.centerOfMass();
        return Figure.position(key, label, center, moments.dimension(), size(moments));
    }

    /** Returns, for people, a density of k-dimensional things that they did not give, and where it came from. */
    public static Figure densityFigure(double density, int k, String origin) {
        return Figure.scalar("density", "density", density, Quantity.density(k)).forPeople(origin);
    }

    /** Returns the share of its volume by which a solid could be off. People see it only where there is any. */
    public static Figure uncertaintyFigure(Mesh mesh, @Nullable Solid solid) {
        double share = solid == null ? 0 : mesh.uncertainty() + solid.uncertainty();
        return Figure.scalar("uncertainty", share == 0 ? "" : "uncertainty", share, Quantity.NUMBER);
    }

    public static List<Figure> frameFigures(PrincipalFrame frame) {
        return List.of(
                Figure.series("principalMoments", "principal moments", frame.moments(), Quantity.INERTIA),
                Figure.frame("principalAxes", "principal axes", frame.axes()),
                Figure.text("rotor", frame.rotor().toString()));
    }

    /** Returns the root mean square of the distance from the centre of mass. */
    public static double size(Moments moments) {
        double[][] second = moments.secondMoment();
        double trace = 0;
        for (int axis = 0; axis < second.length; axis++) {
            trace += second[axis][axis];
        }
        return moments.isEmpty() ? 0 : Math.sqrt(Math.abs(trace / moments.mass()));
    }
}
