package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bladesmith.cli.report.Page;
import org.bladesmith.cli.report.Report;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.Measurement;
import org.bladesmith.measure.Measurer;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.FileWalk;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.InertialBlock;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;

/** {@code measure FILE…}: magnitude, centre of mass, inertia and principal frame. */
public final class MeasureCommand implements Command {
    private static final List<String> FORMATS = List.of("text", "json", "csv", "urdf", "sdf", "mjcf");

    @Override
    public Syntax syntax() {
        return Measurer.SYNTAX.and(Syntax.options("order", "format", "report").withFlags("bodies"));
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        Measurer measurer = new Measurer(line);
        String format = line.choice("format", FORMATS);
        boolean bodies = line.has("bodies");
        line.atMostOneOf("bodies", "order");
        line.require(
                !line.has("order") || !InertialBlock.FORMATS.contains(format),
                "format",
                "text, json or csv with --order");
        ReportFile report = new ReportFile(line, terminal);
        List<String> names = line.operands();
        if (names.isEmpty()) {
            throw new UsageException("name at least one file or folder");
        }
        if (names.size() == 1 && !FileWalk.isFolder(names.get(0))) {
            Input input = Input.named(names.get(0), terminal.in());
            return OneFile.run(input, measurer.placement(), report, terminal, mesh -> {
                Measurement result = measure(measurer, mesh, format);
                report.write(() -> page(result));
                terminal.print(bodies ? measurer.byBody(result) : result.sheet(), format);
            });
        }
        if (names.contains("-")) {
            throw new UsageException("standard input cannot be measured along with other files");
        }
        if (names.contains("")) {
            throw new UsageException("a file name is empty");
        }
        if (report.isWanted()) {
            throw new UsageException("--report shows one file, not several or a folder");
        }
        Function<Input, Sheet> work = input -> {
            Measurement result = measure(measurer, measurer.read(input), format);
            return bodies ? measurer.byBody(result) : result.sheet();
        };
        try (Batch batch = new Batch(work, Printer.of(format, true, terminal::print), terminal)) {
            return batch.run(names) == 0 ? 0 : 1;
        }
    }

    private static Measurement measure(Measurer measurer, Mesh mesh, String format) {
        return measurer.measure(
                mesh,
                InertialBlock.FORMATS.contains(format)
                        ? checkForSimulator(mesh, format, measurer.hasMass())
                        : List.of());
    }

    private static List<String> checkForSimulator(Mesh mesh, String format, boolean hasMass) {
        if (mesh.dimension() != 3) {
            throw new Failure(
                    mesh.name(),
                    "--format " + format + " needs a body in 3D, but this is in " + mesh.dimension()
                            + "D; use --format json");
        }
        List<String> warnings = new ArrayList<>();
        if (!mesh.units().known()) {
            warnings.add("the file's unit is unknown, so metres are assumed; state it with --unit");
        }
        if (!hasMass) {
            warnings.add(InertialBlock.NO_MASS + "; give --mass or --density");
        }
        if (mesh.yIsUp()) {
            warnings.add(Placement.Y_UP_WARNING);
        }
        return warnings;
    }

    private static Page page(Measurement result) {
        Body body = result.body();
        Solid solid = body.solid();
        Scene scene = solid == null
                ? Scene.of(body.mesh().complex())
                : Scene.of(solid, body.mesh().complex());
        return Report.ofBody(
                scene,
                result.sheet(),
                body.moments().centerOfMass(),
                result.frame().axes(),
                solid != null && body.mesh().dimension() == 4 ? Tank.of(solid) : null);
    }
}
