package org.bladesmith.measure.input;

import java.util.List;
import java.util.Locale;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;

/** The options that say how a boundary becomes a solid. Every command gets its solid or tank here. */
public final class Mending {
    public static final Syntax SYNTAX = Syntax.options("overlaps").withFlags("strict");

    private static final List<String> OVERLAPS = List.of("union", "sum", "even-odd");

    private static final double TOO_UNCERTAIN = 1.0 / 3;

    private final boolean strict;
    private final Overlaps overlaps;
    private final boolean isChosen;

    /** Checks the options. */
    public Mending(CommandLine line) {
        strict = line.has("strict");
        isChosen = line.has("overlaps");
        overlaps = Overlaps.valueOf(
                line.choice("overlaps", OVERLAPS).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Returns the value of {@code --overlaps}. */
    public Overlaps overlaps() {
        return overlaps;
    }

    /**
     * Tells whether cells of full dimension are measured one by one and added up. Without {@code --overlaps}, that is
     * where no two share a corner: such a list of simplices is not a mesh of a body.
     */
    boolean addsUp(Complex cells) {
        int count = cells.cellCount();
        return isChosen
                ? overlaps == Overlaps.SUM
                : count > 1
                        && cells.vertexCount() > (long) count * cells.dimension()
                        && cells.bodies().size() == count;
    }

    /** Returns the solid inside a mesh of facets, or throws a {@code Failure} that words the refusal. */
    public Solid solid(Mesh mesh) {
        checkRepairs(mesh);
        try {
            Solid solid = solid(mesh.complex());
            double share = mesh.uncertainty() + solid.uncertainty();
            if (share > TOO_UNCERTAIN) {
                throw new Failure(
                        mesh.name(),
                        "the mesh is too open to subtract from: the volume could be off by " + Math.round(100 * share)
                                + "%");
            }
            return solid;
        } catch (InvalidMeshException e) {
            throw mesh.refusal(e, "use --shell to measure the cells themselves");
        }
    }

    /**
     * Returns the mesh as a tank, which may be open.
     *
     * @param once whether it will be asked only once, so that a tree would not repay its building
     * @param advice what to tell the user of a mesh that no mending could make a tank of
     */
    public Tank tank(Mesh mesh, boolean once, String advice) {
        checkRepairs(mesh);
        Complex complex = mesh.complex();
        try {
            if (strict && complex.cellDimension() >= mesh.dimension() - 1) {
                return once ? Tank.direct(solid(complex)) : Tank.of(solid(complex));
            }
            return once ? Tank.direct(complex, overlaps) : Tank.of(complex, overlaps);
        } catch (InvalidMeshException e) {
            throw mesh.refusal(e, advice);
        }
    }

    private void checkRepairs(Mesh mesh) {
        if (strict && !mesh.repairs().isEmpty()) {
            throw new Failure(
                    mesh.name(),
                    "a subtraction needs a repair, so leave out --strict. "
                            + mesh.repairs().get(0));
        }
    }

    private Solid solid(Complex boundary) {
        return strict ? Solid.strict(boundary, overlaps) : Solid.of(boundary, overlaps);
    }
}
