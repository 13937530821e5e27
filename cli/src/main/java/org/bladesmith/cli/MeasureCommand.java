package org.bladesmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Inertial;
import org.bladesmith.cli.output.Printer;
import org.bladesmith.cli.output.Quantity;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.report.Report;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.PrincipalFrame;
import org.bladesmith.mesh.Solid;
import org.jspecify.annotations.Nullable;

/** {@code measure FILE…}: magnitude, centre of mass, inertia and principal frame. */
final class MeasureCommand implements Command {
    private static final List<String> FORMATS = List.of("text", "json", "csv", "urdf", "sdf", "mjcf");

    @Override
    public List<String> flags() {
        return Body.FLAGS;
    }

    @Override
    public List<String> options() {
        return List.of("unit", "density", "mass", "format", "report");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Request request = new Request(arguments);
        List<String> names = arguments.operands();
        if (names.isEmpty()) {
            throw new UsageException("name at least one file or folder");
        }
        boolean several = names.size() > 1 || Input.isFolder(names.get(0));
        if (several && names.contains("-")) {
            throw new UsageException("standard input cannot be measured along with other files");
        }
        if (several && request.report != null) {
            throw new UsageException("--report shows one file, not several or a folder");
        }
        Batch batch = new Batch(request::measure, Printer.of(request.format, several, terminal::print), terminal);
        return batch.run(Input.expand(names, terminal.in())) == 0 ? 0 : 1;
    }

    /** The options, checked before any file is read. */
    private static final class Request {
        private final Arguments arguments;
        private final String format;
        private final @Nullable LengthUnit unit;
        private final double density;
        private final double mass;
        private final @Nullable Path report;

        Request(Arguments arguments) {
            arguments.atMostOneOf("density", "mass");
            this.arguments = arguments;
            this.format = arguments.choice("format", FORMATS);
            this.unit = arguments.unit();
            this.density = arguments.positive("density", 1);
            this.mass = arguments.positive("mass", Double.NaN);
            this.report = ReportFile.path(arguments);
        }

        Sheet measure(Input input) {
            Mesh mesh = Mesh.read(input, unit);
            List<String> warnings =
                    new ArrayList<>(Inertial.FORMATS.contains(format) ? checkForSimulator(mesh) : List.of());
            Body body = Body.of(mesh, arguments);
            warnings.addAll(body.warnings());
            Moments shape = mesh.toUser(body.moments());
            Moments moments = Double.isNaN(mass) ? shape.withDensity(density) : shape.withMass(mass);
            PrincipalFrame frame = moments.principalFrame();
            Sheet sheet = mesh.sheet(body.summary(), figures(body, moments, frame), body.findings(), warnings);
            if (report != null) {
                Solid solid = body.solid();
                Scene scene = solid == null ? Scene.of(mesh.complex()) : Scene.of(solid);
                ReportFile.write(
                        report, Report.ofBody(scene, sheet, body.moments().centerOfMass(), frame.axes()));
            }
            return sheet;
        }

        private List<String> checkForSimulator(Mesh mesh) {
            if (mesh.dimension() != 3) {
                throw new Failure(
                        mesh.name(),
                        "--format " + format + " needs a body in 3D, but this is in " + mesh.dimension()
                                + "D; use --format json");
            }
            return mesh.units().known()
                    ? List.of()
                    : List.of("the file's unit is unknown, so metres are assumed; state it with --unit");
        }
    }

    private static List<Figure> figures(Body body, Moments moments, PrincipalFrame frame) {
        Mesh mesh = body.mesh();
        Solid solid = body.solid();
        int k = moments.cellDimension();
        int holes = Findings.ofKind(body.findings(), Finding.Kind.HOLE).size();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.scalar("dimension", "", (double) mesh.dimension(), Quantity.NUMBER),
                Figure.text("quantity", Moments.quantity(k)),
                mesh.unitFigure(),
                Figure.scalar("magnitude", Moments.quantity(k), moments.magnitude(), Quantity.magnitude(k)),
                solid == null
                        ? Figure.scalar("boundaryMagnitude", "", null, Quantity.NUMBER)
                        : mesh.magnitudeFigure("boundaryMagnitude", boundaryName(k), solid.boundaryMagnitude(), k - 1),
                Figure.scalar("mass", "mass", moments.mass(), Quantity.MASS),
                Body.centerFigure("centerOfMass", "centre of mass", moments),
                Figure.tensor("inertia", "inertia", moments.inertia(), Quantity.INERTIA)));
        figures.addAll(Body.frameFigures(frame));
        figures.add(Figure.scalar("holes", holes == 0 ? "" : "holes", (double) holes, Quantity.NUMBER));
        return figures;
    }

    private static String boundaryName(int d) {
        return d == 2 ? "perimeter" : d == 3 ? "surface area" : "boundary " + Moments.quantity(d - 1);
    }
}
