package org.bladesmith.cli.report;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.measure.input.Extent;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.JsonText;
import org.bladesmith.measure.output.Units;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Solid;
import org.jspecify.annotations.Nullable;

/**
 * A mesh as the page draws it. Graphics cards work in single precision, so the mesh is first moved and scaled into the
 * box from -1 to 1, and so is every place that is marked on it.
 */
public final class Scene {
    /** Past this a browser struggles, and only an even sample of the cells is drawn. */
    private static final int MOST_CELLS = 2_000_000;

    /** The marks that a cell can have, as {@code shape.js} knows them. A plain cell has 0. */
    private static final byte TURNED = 1;

    private static final byte CAP = 2;
    private static final byte AT_FAULT = 3;
    private static final byte LEFT_OUT = 4;
    private static final byte GUESSED = 5;

    private final Complex complex;
    private final @Nullable Solid solid;
    private final List<Finding> refusals;
    private final Extent extent;
    private final double[] center;
    private final double radius;

    private Scene(Complex complex, @Nullable Solid solid, List<Finding> refusals) {
        this.complex = complex;
        this.solid = solid;
        this.refusals = refusals;
        this.extent = new Extent(complex);
        this.center = new double[complex.dimension()];
        Arrays.setAll(center, axis -> extent.low(axis) / 2 + extent.high(axis) / 2);
        this.radius = extent.longest() > 0 ? extent.longest() / 2 : 1;
    }

    /** Shows cells as themselves. */
    public static Scene of(Complex complex) {
        return new Scene(complex, null, List.of());
    }

    /** Shows a solid by its boundary, with what was mended marked, and the sheets of the given mesh that were left out. */
    public static Scene of(Solid solid, Complex given) {
        Complex boundary = solid.boundary();
        int d = boundary.dimension();
        int[] sheets = solid.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.SHEET && given.cellDimension() == d - 1)
                .flatMapToInt(finding -> Arrays.stream(finding.cells()))
                .toArray();
        int vertex = boundary.vertexCount();
        double[] coordinates = Arrays.copyOf(boundary.coordinates(), (vertex + sheets.length * d) * d);
        int[] indices = boundary.indices();
        for (int cell : sheets) {
            for (int corner = 0; corner < d; corner++, vertex++) {
                indices[cell * d + corner] = vertex;
                for (int axis = 0; axis < d; axis++) {
                    coordinates[vertex * d + axis] = given.coordinate(given.index(cell, corner), axis);
                }
            }
        }
        return new Scene(Complex.wrap(d, d - 1, coordinates, indices), solid, List.of());
    }

    /** Shows a mesh as its file has it, with the cells that it was refused for and the edges where it is open. */
    public static Scene ofRefused(Complex complex, List<Finding> causes) {
        return new Scene(complex, null, causes);
    }

    /** Returns the figures that every page begins with: the size along each axis, and how many bodies there are. */
    List<Figure> facts(Units units) {
        double[] size = new double[center.length];
        Arrays.setAll(size, axis -> units.fromFile(extent.high(axis) - extent.low(axis), 1));
        return List.of(
                Figure.position("size", "size", size, size.length, units.fromFile(extent.longest(), 1)),
                solid == null
                        ? Figure.count(
                                "pieces", "connected pieces", complex.bodies().size())
                        : Figure.count("bodies", "bodies", solid.bodies().size()));
    }

    /** Returns where a place in the file's coordinates is drawn, as JSON. */
    String place(double[] place) {
        return JsonText.numbers(IntStream.range(0, center.length)
                .mapToDouble(axis -> shrink(place[axis], axis))
                .toArray());
    }

    /** Returns the level at which a plane is drawn, given its unit normal. */
    double level(double[] up, double level) {
        double middle = IntStream.range(0, center.length)
                .mapToDouble(axis -> up[axis] * center[axis])
                .sum();
        return Math.max(-center.length, Math.min(center.length, (level - middle) / radius));
    }

    /** Returns some other closed facets, such as those of what a vessel holds, as {@code shape.js} takes them. */
    String shape(Complex facets) {
        return shape(facets, new byte[facets.cellCount()]).toString();
    }

    private JsonText shape(Complex drawn, byte[] marks) {
        int stride = (drawn.cellCount() - 1) / MOST_CELLS + 1;
        int[] cells = IntStream.iterate(0, cell -> cell < drawn.cellCount(), cell -> cell + stride)
                .toArray();
        byte[] sampled = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            sampled[i] = marks[cells[i]];
        }
        List<String> axes =
                IntStream.range(0, center.length).mapToObj(Figure::axisName).toList();
        return new JsonText()
                .with("axisNames", JsonText.strings(axes))
                .with("cellDimension", String.valueOf(drawn.cellDimension()))
                .with("bounds", String.valueOf(solid != null))
                .with("stride", String.valueOf(stride))
                .with("coordinates", base64(coordinates(drawn)))
                .with("indices", base64(indices(drawn, cells)))
                .with("marks", base64(sampled));
    }

    String json(Units units) {
        return shape(complex, marks())
                .with("openings", base64(openings()))
                .with("box", JsonText.matrix(box()))
                .with(
                        "rulers",
                        JsonText.strings(IntStream.range(0, center.length)
                                .mapToObj(axis -> ruler(axis, units))
                                .toList()))
                .toString();
    }

    private double[][] box() {
        double[][] box = new double[center.length][];
        Arrays.setAll(box, axis -> new double[] {shrink(extent.low(axis), axis), shrink(extent.high(axis), axis)});
        return box;
    }

    /** Returns such as "x: 0 to 80 mm". It is in the file's numbers, as the places in warnings are. */
    private String ruler(int axis, Units units) {
        double size = extent.longest();
        return (Figure.axisName(axis) + ": " + Digits.brief(extent.low(axis), size) + " to "
                        + Digits.brief(extent.high(axis), size) + " " + units.ownSymbol())
                .strip();
    }

    private byte[] openings() {
        int k = complex.cellDimension();
        if (refusals.isEmpty() || k < 1 || k > 2) {
            return new byte[0];
        }
        Complex rims = complex.boundary();
        return indices(
                rims, IntStream.range(0, Math.min(rims.cellCount(), MOST_CELLS)).toArray());
    }

    private double shrink(double coordinate, int axis) {
        return (coordinate - center[axis]) / radius;
    }

    private byte[] coordinates(Complex complex) {
        ByteBuffer bytes = ByteBuffer.allocate(complex.vertexCount() * center.length * Float.BYTES)
                .order(LITTLE_ENDIAN);
        for (int vertex = 0; vertex < complex.vertexCount(); vertex++) {
            for (int axis = 0; axis < center.length; axis++) {
                bytes.putFloat((float) shrink(complex.coordinate(vertex, axis), axis));
            }
        }
        return bytes.array();
    }

    private static byte[] indices(Complex complex, int[] cells) {
        int corners = complex.cellDimension() + 1;
        ByteBuffer bytes =
                ByteBuffer.allocate(cells.length * corners * Integer.BYTES).order(LITTLE_ENDIAN);
        for (int cell : cells) {
            for (int corner = 0; corner < corners; corner++) {
                bytes.putInt(complex.index(cell, corner));
            }
        }
        return bytes.array();
    }

    private byte[] marks() {
        byte[] marks = new byte[complex.cellCount()];
        for (Finding finding : solid == null ? refusals : solid.findings()) {
            byte mark = mark(finding.kind());
            Arrays.stream(finding.cells()).forEach(cell -> marks[cell] = marks[cell] == 0 ? mark : marks[cell]);
        }
        Arrays.fill(marks, marks.length - (solid == null ? 0 : solid.capCount()), marks.length, CAP);
        if (solid != null) {
            solid.findings().stream()
                    .filter(Finding::isEstimate)
                    .flatMapToInt(finding -> Arrays.stream(finding.caps()))
                    .forEach(cap -> marks[cap] = GUESSED);
        }
        return marks;
    }

    /** A hole shows by its cap or its rim, not by the cells around it. */
    private byte mark(Finding.Kind kind) {
        return switch (kind) {
            case HOLE, TOO_OPEN -> 0;
            case FLIPPED_FACETS, INSIDE_OUT -> solid == null ? AT_FAULT : TURNED;
            case SHEET -> solid == null ? AT_FAULT : LEFT_OUT;
            default -> AT_FAULT;
        };
    }

    private static String base64(byte[] bytes) {
        return '"' + Base64.getEncoder().encodeToString(bytes) + '"';
    }
}
