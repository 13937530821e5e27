package org.bladesmith.measure.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bladesmith.io.Geography;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.Model;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Units;
import org.bladesmith.measure.output.Warning;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Moments;

/**
 * A file that has been read and placed. It is measured in its own numbers, and only results are converted, so a unit costs no
 * accuracy.
 *
 * @param up the unit vector along x, y or z that points up after placing, if the file states one
 * @param yIsUp whether its format prescribes that y is up, and it has not been stood upright
 * @param geography where it lies, if the file has longitudes and latitudes
 * @param files the other files that were read for it
 * @param warnings those that reading gave
 * @param repairs those warnings that tell of a repair
 * @param uncertainty the share by which these repairs leave the volume open
 */
public record Mesh(
        String name,
        Complex complex,
        Units units,
        Optional<double[]> up,
        boolean yIsUp,
        Optional<Geography> geography,
        List<Path> files,
        List<String> warnings,
        List<String> repairs,
        List<Finding.Kind> faults,
        double uncertainty) {
    /** A product below this is too near underflow for its terms to keep their digits. */
    private static final double LEAST_PRODUCT = 0x1p52 * Double.MIN_NORMAL;

    /** Reads a file and places it, or throws a {@link Failure}. */
    public static Mesh read(Input input, Placement placement) {
        try {
            Model model = placement.meant(model(input, placement));
            List<String> warnings = new ArrayList<>(model.warnings());
            Units units = placement.units(model.unit().orElse(null), warnings::add);
            Complex complex = placed(model, placement, warnings);
            if (underflows(complex)) {
                throw new Failure(input.name(), "the mesh is too small for double precision; use a smaller unit");
            }
            Optional<double[]> up = model.up().map(placement::up);
            boolean yIsUp = model.isYUp() && up.orElseThrow()[1] == 1;
            return new Mesh(
                    input.name(),
                    complex,
                    units,
                    up,
                    yIsUp,
                    model.geography(),
                    model.files(),
                    warnings,
                    model.repairs(),
                    model.findings(),
                    model.uncertainty());
        } catch (IOException | IllegalArgumentException e) {
            throw Failure.of(input.name(), e);
        }
    }

    /** A hull may be flat only because the reader left points out, so its refusal tells of that. */
    private static Complex placed(Model model, Placement placement, List<String> warnings) {
        try {
            return placement.place(model.complex(), warnings::add);
        } catch (IllegalArgumentException e) {
            boolean tell = placement.takesHull() && !model.warnings().isEmpty();
            throw tell
                    ? new IllegalArgumentException(
                            e.getMessage() + ". " + model.warnings().get(0), e)
                    : e;
        }
    }

    private static Model model(Input input, Placement placement) throws IOException {
        try {
            return input.reader().read();
        } catch (MeshFormatException e) {
            Model points = e.points().orElseThrow(() -> e);
            if (!placement.takesHull()) {
                throw new MeshFormatException(e.getMessage() + "; measure --hull takes their convex hull");
            }
            return points;
        }
    }

    /** Tells whether the mesh has a size, but one whose power in the moments, or in a squared magnitude, is lost. */
    private static boolean underflows(Complex complex) {
        int k = complex.cellDimension();
        double least = Math.pow(LEAST_PRODUCT, 1.0 / Math.max(k + 3, 2 * k));
        double size = 0;
        for (int vertex = 1; vertex < complex.vertexCount() && size < least; vertex++) {
            for (int axis = 0; axis < complex.dimension(); axis++) {
                size = Math.max(size, Math.abs(complex.coordinate(vertex, axis) - complex.coordinate(0, axis)));
            }
        }
        return size > 0 && size < least;
    }

    public int dimension() {
        return complex.dimension();
    }

    /** Returns such as "12 triangles". */
    public String cells() {
        int k = complex.cellDimension();
        boolean one = complex.cellCount() == 1;
        String noun = switch (k) {
            case 0 -> one ? "point" : "points";
            case 1 -> one ? "edge" : "edges";
            case 2 -> one ? "triangle" : "triangles";
            case 3 -> one ? "tetrahedron" : "tetrahedra";
            default -> k + (one ? "-simplex" : "-simplices");
        };
        return complex.cellCount() + " " + noun;
    }

    /**
     * Returns an option's value in the user's units, or throws a {@link Failure} if its unit does not suit this file.
     *
     * @param power of length: 1 for a level, 0 for a mass, and d for the volume or the density of a solid
     */
    public double value(Amount amount, int power) {
        try {
            return amount.in(units, power);
        } catch (IllegalArgumentException e) {
            throw Failure.of(name, e);
        }
    }

    /** Returns an option's point in the file's numbers. */
    public double[] point(List<Amount> point) {
        if (point.size() != dimension()) {
            throw new UsageException("--" + point.get(0).option() + " has " + point.size()
                    + " coordinates, but the mesh is in " + dimension() + "D");
        }
        return point.stream().mapToDouble(x -> units.toFile(value(x, 1), 1)).toArray();
    }

    /** Converts moments from the file's numbers to the user's. */
    public Moments toUser(Moments moments) {
        return units.converts() ? moments.scaled(units.meters()) : moments;
    }

    /** Returns the figure that says whether a result is SI. */
    public Figure unitFigure() {
        return Figure.text("unit", units.known() ? "m" : null);
    }

    /** Returns a length to the power k, given in the file's numbers, as a figure in the user's. */
    public Figure magnitudeFigure(String key, String label, double value, int k) {
        return Figure.scalar(key, label, units.fromFile(value, k), Quantity.magnitude(k));
    }

    /** Returns a result for this file, with the warnings of reading, of the findings, and any others. */
    public Sheet sheet(String summary, List<Figure> figures, List<Finding> findings, List<String> others) {
        List<String> all = new ArrayList<>(others);
        geography.ifPresent(
                map -> all.add("the coordinates were read as degrees, so places are in metres east and north of "
                        + degrees(map.origin()) + "; if they are lengths, give --unit"));
        return plainSheet(summary, figures, findings, all);
    }

    /** As {@link #sheet}, for a body's own figures, which are {@link #located}. */
    public Sheet bodySheet(String summary, List<Figure> figures, List<Finding> findings, List<String> others) {
        String where = geography
                .map(map -> ", in metres east and north of " + degrees(map.origin()))
                .orElse("");
        return plainSheet(summary + where, located(figures), findings, others);
    }

    /** Returns the figures with a centre of mass on the globe in degrees. People see its metres too. */
    public List<Figure> located(List<Figure> figures) {
        List<Figure> located = new ArrayList<>();
        for (Figure figure : figures) {
            if (geography.isPresent()
                    && figure.key().equals("centerOfMass")
                    && figure.value() instanceof double[] meters) {
                double[] center = geography.get().degrees(meters);
                located.addAll(List.of(Figure.direction(figure.key(), center), figure.forPeople(degrees(center))));
            } else {
                located.add(figure);
            }
        }
        return located;
    }

    private static String degrees(double[] place) {
        return "longitude " + Digits.exact(Math.rint(place[0] * 1e7) / 1e7 + 0.0) + ", latitude "
                + Digits.exact(Math.rint(place[1] * 1e7) / 1e7 + 0.0);
    }

    private Sheet plainSheet(String summary, List<Figure> figures, List<Finding> findings, List<String> others) {
        List<Warning> all = new ArrayList<>();
        warnings.forEach(text -> all.add(new Warning(text, List.of(), faults)));
        all.addAll(FindingText.warnings(findings, units));
        all.addAll(Warning.of(others));
        return new Sheet(name, summary, units, figures, all);
    }

    /** Words a refusal. The advice is for a mesh that no mending could make a solid of. */
    public Failure refusal(InvalidMeshException refused, String advice) {
        String wayOut = FindingText.canBeMended(refused.finding()) ? "leave out --strict to have it mended" : advice;
        boolean complete = refused.finding().kind() == Finding.Kind.TOO_MANY_CROSSINGS;
        return new Failure(
                name, refused.getMessage() + (complete ? "" : FindingText.unitNote(units) + "; " + wayOut), refused);
    }
}
