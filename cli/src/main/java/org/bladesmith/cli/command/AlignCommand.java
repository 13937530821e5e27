package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.Moments;

/** {@code align IN OUT}: writes a mesh in its principal frame, and prints where that frame was. */
public final class AlignCommand implements Command {
    @Override
    public Syntax syntax() {
        return Placement.SYNTAX.and(Body.SYNTAX).and(Syntax.options("format"));
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        MeshOutput output = new MeshOutput(line, terminal);
        Mending mending = new Mending(line);
        return output.run(mesh -> align(Body.of(mesh, line.has("shell"), mending), output));
    }

    private static Sheet align(Body body, MeshOutput output) {
        Mesh mesh = body.mesh();
        Moments moments = mesh.toUser(body.moments());
        List<Figure> figures = new ArrayList<>(List.of(
                output.write(
                        mesh.complex().moved(body.moments().principalFrame().motor()), mesh),
                mesh.unitFigure(),
                Body.densityFigure(1, moments.cellDimension(), "assumed"),
                Body.centerFigure("centerOfMass", "centre of mass", moments)));
        figures.addAll(Body.frameFigures(moments.principalFrame()));
        return mesh.bodySheet(
                "moved from this frame to the coordinate axes", figures, body.findings(), body.warnings());
    }
}
