package org.bladesmith.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.FindingText;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Units;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.HigherMoments;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.PrincipalFrame;
import org.bladesmith.mesh.Solid;
import org.jspecify.annotations.Nullable;

/** Measures files with one set of options. Immutable, and safe to share between threads. */
public final class Measurer {
    /** The options that decide the figures, as opposed to how they are shown. */
    public static final Syntax SYNTAX = Syntax.options("density", "mass")
            .withFlags("hull")
            .and(Placement.SYNTAX)
            .and(Body.SYNTAX);

    /** The keys that say nothing about one body among several. */
    private static final List<String> OF_THE_WHOLE =
            List.of("boundaryMagnitude", "holes", "bodies", "overlap", "uncertainty");

    private final Placement placement;
    private final Mending mending;
    private final boolean shell;
    private final @Nullable Amount density;
    private final @Nullable Amount mass;

    /** The highest degree of the central moments, or 0 for none. */
    private final int order;

    /** Checks the options, before any file is read. */
    public Measurer(CommandLine line) {
        line.atMostOneOf("density", "mass");
        placement = new Placement(line);
        mending = new Mending(line);
        shell = line.has("shell");
        density = line.positive("density", Amount.Kind.DENSITY);
        mass = line.positive("mass", Amount.Kind.MASS);
        order = line.has("order") ? line.count("order", HigherMoments.MAX_ORDER) : 0;
    }

    /**
     * Takes options by their names, without dashes. A flag's value is {@code true} or {@code false}.
     *
     * @throws org.bladesmith.measure.options.UsageException for a name that is not in {@link #SYNTAX}, or a wrong value
     */
    public static Measurer of(Map<String, String> options) {
        return new Measurer(CommandLine.of(options, SYNTAX));
    }

    /** Returns the figures of a sample, whose keys and forms are those of every {@link Row}. */
    public static List<Figure> columns() {
        Mesh sample = new Mesh(
                "",
                Complex.polygon(0, 0, 1, 0, 0, 1),
                new Units(null),
                Optional.empty(),
                false,
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                0);
        return of(Map.of()).measure(sample, List.of()).sheet().figuresForPrograms();
    }

    /** Reads and measures a file. Whatever goes wrong with it becomes the row's error. */
    public Row row(Input input) {
        try {
            Measurement result = measure(read(input), List.of());
            Body body = result.body();
            Sheet sheet = result.sheet();
            sheet.figures().forEach(Figure::requireFinite);
            return new Row(
                    input.name(),
                    sheet.figuresForPrograms(),
                    sheet.sentences(),
                    sheet.kinds(),
                    body.mesh().geography().isPresent() ? null : weighed(body, body.moments()),
                    null);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return Row.failed(input.name(), Failure.of(input.name(), e));
        }
    }

    /** Returns how files are placed. */
    public Placement placement() {
        return placement;
    }

    /** Tells whether a mass or a density was given. */
    public boolean hasMass() {
        return mass != null || density != null;
    }

    /** Reads a file and places it. */
    public Mesh read(Input input) {
        return Mesh.read(input, placement);
    }

    /** Measures a mesh. The caller's own warnings go on the sheet too. */
    public Measurement measure(Mesh mesh, List<String> warnings) {
        Body body = Body.of(mesh, shell, mending);
        Moments moments = weighed(body, body.moments());
        PrincipalFrame frame = moments.principalFrame();
        List<String> all = new ArrayList<>(warnings);
        all.addAll(body.warnings());
        return new Measurement(
                body, frame, mesh.bodySheet(body.summary(), figures(body, moments, frame), body.findings(), all));
    }

    /** Returns a result that is printed body by body. Each has the density of the whole, and its warnings. */
    public Sheet byBody(Measurement result) {
        Body body = result.body();
        Solid solid = body.solid();
        List<Moments> shapes = solid != null
                ? solid.bodies()
                : body.cells().bodies().stream()
                        .map(piece -> Body.moments(body.mesh(), piece))
                        .filter(piece -> !piece.isEmpty())
                        .toList();
        Sheet whole = result.sheet();
        List<Sheet> parts = new ArrayList<>();
        for (Moments shape : shapes) {
            Moments moments = weighed(body, shape);
            List<Figure> figures = figures(body, moments, moments.principalFrame());
            figures.removeIf(figure -> OF_THE_WHOLE.contains(figure.key()));
            figures.add(0, Figure.count("body", "", parts.size() + 1));
            String summary = "body " + (parts.size() + 1) + " of " + shapes.size();
            parts.add(
                    new Sheet(whole.file(), summary, whole.units(), body.mesh().located(figures), whole.warnings()));
        }
        return whole.withParts(parts);
    }

    /** Converts the moments of all or part of a body to the user's units, and gives them their mass. */
    private Moments weighed(Body body, Moments part) {
        Mesh mesh = body.mesh();
        Moments shape = mesh.toUser(part);
        return mass != null
                ? shape.withMass(
                        mesh.value(mass, 0) * (part.magnitude() / body.moments().magnitude()))
                : shape.withDensity(density == null ? 1 : mesh.value(density, shape.cellDimension()));
    }

    private List<Figure> figures(Body body, Moments moments, PrincipalFrame frame) {
        Mesh mesh = body.mesh();
        Solid solid = body.solid();
        int k = moments.cellDimension();
        int holes = FindingText.ofKind(body.findings(), Finding.Kind.HOLE).size();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.count("dimension", "", mesh.dimension()),
                Figure.text("quantity", Moments.quantity(k)),
                mesh.unitFigure(),
                Figure.scalar("magnitude", Moments.quantity(k), moments.magnitude(), Quantity.magnitude(k)),
                solid == null
                        ? Figure.scalar("boundaryMagnitude", "", null, Quantity.NUMBER)
                        : mesh.magnitudeFigure(
                                "boundaryMagnitude", boundaryName(k), body.boundaryMagnitude(solid), k - 1)));
        if (mass != null) {
            figures.add(Body.densityFigure(moments.mass() / moments.magnitude(), k, "from --mass"));
        } else if (density == null) {
            figures.add(Body.densityFigure(1, k, "assumed; give --density or --mass"));
        }
        figures.add(Figure.scalar("mass", "mass", moments.mass(), Quantity.MASS));
        figures.add(Body.centerFigure("centerOfMass", "centre of mass", moments));
        figures.add(Figure.tensor("inertia", "inertia", moments.inertia(), Quantity.INERTIA));
        figures.addAll(Body.frameFigures(frame));
        figures.add(Figure.count("holes", holes == 0 ? "" : "holes", holes));
        Integer bodies = solid == null ? null : solid.bodies().size();
        figures.add(Figure.count("bodies", bodies == null || bodies == 1 ? "" : "bodies", bodies));
        boolean notable =
                !FindingText.ofKind(body.findings(), Finding.Kind.OVERLAP).isEmpty()
                        || !FindingText.ofKind(body.findings(), Finding.Kind.NESTED_SHELL)
                                .isEmpty();
        figures.add(
                solid == null || solid.overlap().isEmpty()
                        ? Figure.scalar("overlap", "", null, Quantity.NUMBER)
                        : mesh.magnitudeFigure(
                                "overlap",
                                notable ? "overlap" : "",
                                solid.overlap().getAsDouble(),
                                k));
        if (order > 0) {
            figures.addAll(CentralMoments.figures(body, moments, order));
        }
        figures.add(Body.uncertaintyFigure(mesh, solid));
        return figures;
    }

    private static String boundaryName(int d) {
        return d == 2 ? "perimeter" : d == 3 ? "surface area" : "boundary " + Moments.quantity(d - 1);
    }
}
