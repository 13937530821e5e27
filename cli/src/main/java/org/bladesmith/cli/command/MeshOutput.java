package org.bladesmith.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.Complex;

/** What the commands that make a mesh OUT from a mesh IN have in common. */
final class MeshOutput {
    private static final String FORMATS_WITH_UNIT = "(?is).*\\.(3mf|gltf|glb)(\\.gz)?";

    private final CommandLine line;
    private final Terminal terminal;
    private final String in;
    private final Path out;

    MeshOutput(CommandLine line, Terminal terminal) {
        List<String> files = line.operands("IN", "OUT");
        this.line = line;
        this.terminal = terminal;
        this.in = files.get(0);
        this.out = CommandLine.path(files.get(1));
    }

    /** Reads IN, and prints the result of some work on it, which is to call {@link #write}. Returns the exit status. */
    int run(Function<Mesh, Sheet> work) {
        Placement placement = new Placement(line);
        String format = line.choice("format", List.of("text", "json"));
        if (!MeshFiles.isMeshFile(out)) {
            throw new UsageException("the ending of '" + out + "' must name a format, as .stl, .obj or .json does");
        }
        ReportFile.requireNotInput(out, List.of(in));
        Input input = Input.named(in, terminal.in());
        return OneFile.run(input, placement, new ReportFile(line, terminal), terminal, mesh -> {
            ReportFile.requireNotInput(
                    out, mesh.files().stream().map(Path::toString).toList());
            terminal.print(work.apply(mesh), format);
        });
    }

    /** Writes OUT in the unit of the mesh that it was made from, and returns the figure that names it. */
    Figure write(Complex made, Mesh from) {
        LengthUnit unit = from.units().own();
        if (unit == null && out.toString().matches(FORMATS_WITH_UNIT)) {
            throw new Failure(out.toString(), "this format states a unit, but the mesh has none; give it with --unit");
        }
        terminal.progress("writing " + out);
        try {
            if (unit == null) {
                MeshFiles.write(made, out);
            } else {
                MeshFiles.write(made, out, unit);
            }
        } catch (IOException e) {
            throw Failure.of(out.toString(), e);
        }
        return Figure.text("output", out.toString());
    }
}
