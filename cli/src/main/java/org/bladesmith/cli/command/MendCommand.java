package org.bladesmith.cli.command;

import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;

/** {@code mend IN OUT}: writes the closed surface of the solid that a mesh means. */
public final class MendCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.options("format").and(Placement.SYNTAX).and(Mending.SYNTAX);
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        MeshOutput output = new MeshOutput(line, terminal);
        Mending mending = new Mending(line);
        return output.run(mesh -> {
            int d = mesh.dimension();
            if (mesh.complex().cellDimension() < d - 1) {
                throw new Failure(mesh.name(), "its " + mesh.cells() + " bound no solid in " + d + "D");
            }
            Solid solid = mending.solid(mesh);
            Complex surface = solid.closedSurface();
            List<Figure> figures = List.of(
                    output.write(surface, mesh),
                    mesh.unitFigure(),
                    Figure.count("facets", "facets", surface.cellCount()),
                    mesh.magnitudeFigure(
                            "magnitude", Moments.quantity(d), solid.moments().magnitude(), d),
                    Body.uncertaintyFigure(mesh, solid));
            return mesh.sheet("the closed surface of a solid in " + d + "D", figures, solid.findings(), List.of());
        });
    }
}
