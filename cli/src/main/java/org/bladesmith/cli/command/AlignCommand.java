package org.bladesmith.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;

/** {@code align IN OUT}: writes a mesh in its principal frame, and prints where that frame was. */
public final class AlignCommand implements Command {
    private static final String FORMATS_WITH_UNIT = "(?is).*\\.(3mf|gltf|glb)(\\.gz)?";

    @Override
    public Syntax syntax() {
        return Placement.SYNTAX.and(Body.SYNTAX).and(Syntax.options("format"));
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        List<String> files = line.operands("IN", "OUT");
        Placement placement = new Placement(line);
        Mending mending = new Mending(line);
        String format = line.choice("format", List.of("text", "json"));
        Path out = CommandLine.path(files.get(1));
        if (!MeshFiles.isMeshFile(out)) {
            throw new UsageException("the ending of '" + out + "' must name a format, as .stl, .obj or .json does");
        }
        ReportFile.requireNotInput(out, files.subList(0, 1));
        Input input = Input.named(files.get(0), terminal.in());
        return OneFile.run(input, placement, new ReportFile(line, terminal), terminal, mesh -> {
            ReportFile.requireNotInput(
                    out, mesh.files().stream().map(Path::toString).toList());
            Body body = Body.of(mesh, line.has("shell"), mending);
            terminal.progress("writing " + out);
            terminal.print(align(body, out), format);
        });
    }

    private static Sheet align(Body body, Path out) {
        Mesh mesh = body.mesh();
        write(mesh.complex().moved(body.moments().principalFrame().motor()), mesh, out);
        Moments moments = mesh.toUser(body.moments());
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.text("output", out.toString()),
                mesh.unitFigure(),
                Body.densityFigure(1, moments.cellDimension(), "assumed"),
                Body.centerFigure("centerOfMass", "centre of mass", moments)));
        figures.addAll(Body.frameFigures(moments.principalFrame()));
        return mesh.bodySheet(
                "moved from this frame to the coordinate axes", figures, body.findings(), body.warnings());
    }

    private static void write(Complex aligned, Mesh mesh, Path out) {
        LengthUnit unit = mesh.units().own();
        if (unit == null && out.toString().matches(FORMATS_WITH_UNIT)) {
            throw new Failure(out.toString(), "this format states a unit, but the mesh has none; give it with --unit");
        }
        try {
            if (unit == null) {
                MeshFiles.write(aligned, out);
            } else {
                MeshFiles.write(aligned, out, unit);
            }
        } catch (IOException e) {
            throw Failure.of(out.toString(), e);
        }
    }
}
