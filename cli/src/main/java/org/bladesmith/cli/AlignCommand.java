package org.bladesmith.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Printer;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;

/** {@code align IN OUT}: writes a mesh in its principal frame, and prints where that frame was. */
final class AlignCommand implements Command {
    private static final String FORMATS_WITH_UNIT = "(?is).*\\.(3mf|gltf|glb)(\\.gz)?";

    @Override
    public List<String> flags() {
        return Body.FLAGS;
    }

    @Override
    public List<String> options() {
        return List.of("unit", "format");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> files = arguments.operands("IN", "OUT");
        LengthUnit unit = arguments.unit();
        Printer printer = Printer.of(arguments.choice("format", List.of("text", "json")), false, terminal::print);
        Path out = Arguments.path(files.get(1));
        if (!MeshFiles.isMeshFile(out)) {
            throw new UsageException("the ending of '" + out + "' must name a format, as .stl, .obj or .json does");
        }
        Batch batch = new Batch(input -> align(Body.of(Mesh.read(input, unit), arguments), out), printer, terminal);
        return batch.run(List.of(Input.named(files.get(0), terminal.in())));
    }

    private static Sheet align(Body body, Path out) {
        Mesh mesh = body.mesh();
        write(mesh.complex().moved(body.moments().principalFrame().motor()), mesh, out);
        Moments moments = mesh.toUser(body.moments());
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.text("output", out.toString()),
                mesh.unitFigure(),
                Body.centerFigure("centerOfMass", "centre of mass", moments)));
        figures.addAll(Body.frameFigures(moments.principalFrame()));
        return mesh.sheet("moved from this frame to the coordinate axes", figures, body.findings(), body.warnings());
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
