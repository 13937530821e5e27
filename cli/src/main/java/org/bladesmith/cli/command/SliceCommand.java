package org.bladesmith.cli.command;

import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.Attitude;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Section;
import org.bladesmith.mesh.Tank;

/** {@code slice IN OUT}: writes the section of a solid by a hyperplane, and prints where it lies. */
public final class SliceCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.options("up", "level", "through", "format")
                .and(Placement.SYNTAX)
                .and(Mending.SYNTAX);
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        MeshOutput output = new MeshOutput(line, terminal);
        Mending mending = new Mending(line);
        Attitude upright = Attitude.upright(line);
        line.atMostOneOf("level", "through");
        Amount level = line.has("level") ? line.amount("level", Amount.Kind.LENGTH) : null;
        List<Amount> point = line.has("through") ? line.point("through") : null;
        return output.run(mesh -> {
            int d = mesh.dimension();
            Attitude attitude = upright.in(mesh.up());
            Tank tank = mending.tank(mesh, true, "a section needs a solid to cut");
            Gauge gauge = new Gauge(mesh, tank, attitude, null, List.of());
            Fluid fluid = level != null
                    ? gauge.atLevel(level)
                    : gauge.through(point != null ? mesh.point(point) : center(tank));
            Section section = tank.solid().section(attitude.up(d), fluid.level());
            if (section.isEmpty()) {
                throw new Failure(mesh.name(), "the section is empty: " + gauge.place(fluid.level(), level));
            }
            List<Figure> figures = List.of(
                    output.write(section.boundary(), mesh),
                    mesh.unitFigure(),
                    Figure.direction("up", attitude.unitUp(d)),
                    gauge.levelFigure(fluid),
                    mesh.magnitudeFigure("magnitude", Moments.quantity(d - 1), fluid.freeSurfaceArea(), d - 1),
                    Body.centerFigure("center", "centre", mesh.toUser(fluid.freeSurface())),
                    Figure.text("motor", section.motor().toString()));
            return mesh.sheet("a section in " + (d - 1) + "D, " + attitude, figures, fluid.findings(), List.of());
        });
    }

    private static double[] center(Tank tank) {
        return tank.solid().moments().centerOfMass();
    }
}
