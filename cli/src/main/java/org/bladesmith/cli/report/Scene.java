package org.bladesmith.cli.report;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.JsonText;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Solid;

/**
 * A mesh as the page draws it. Graphics cards work in single precision, so the mesh is first moved and scaled into the
 * box from -1 to 1, and so is every place that is marked on it.
 */
public final class Scene {
    /** Past this a browser struggles, and only an even sample of the cells is drawn. */
    private static final int MOST_CELLS = 2_000_000;

    private static final int MOST_PINS = 500;

    /** The marks that a cell can have, as {@code shape.js} knows them. A plain cell has 0. */
    private static final byte TURNED = 1;

    private static final byte CAP = 2;

    private final Complex complex;
    private final boolean bounds;
    private final List<Finding> findings;
    private final int caps;
    private final double[] center;
    private final double radius;

    private Scene(Complex complex, boolean bounds, List<Finding> findings, int caps) {
        this.complex = complex;
        this.bounds = bounds;
        this.findings = findings;
        this.caps = caps;
        this.center = new double[complex.dimension()];
        int[] used = complex.indices();
        double largest = 0;
        for (int i = 0; i < center.length; i++) {
            int axis = i;
            var range = Arrays.stream(used)
                    .mapToDouble(vertex -> complex.coordinate(vertex, axis))
                    .summaryStatistics();
            center[axis] = range.getMin() / 2 + range.getMax() / 2;
            largest = Math.max(largest, range.getMax() - center[axis]);
        }
        this.radius = largest > 0 ? largest : 1;
    }

    /** Shows cells as themselves. */
    public static Scene of(Complex complex) {
        return new Scene(complex, false, List.of(), 0);
    }

    /** Shows a solid by its boundary, with what was mended marked. */
    public static Scene of(Solid solid) {
        return new Scene(solid.boundary(), true, solid.findings(), solid.capCount());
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

    String json() {
        int stride = (complex.cellCount() - 1) / MOST_CELLS + 1;
        int[] cells = IntStream.iterate(0, cell -> cell < complex.cellCount(), cell -> cell + stride)
                .toArray();
        List<String> axes =
                IntStream.range(0, center.length).mapToObj(Figure::axisName).toList();
        return new JsonText()
                .with("axisNames", JsonText.strings(axes))
                .with("cellDimension", String.valueOf(complex.cellDimension()))
                .with("bounds", String.valueOf(bounds))
                .with("stride", String.valueOf(stride))
                .with("coordinates", base64(coordinates()))
                .with("indices", base64(indices(cells)))
                .with("marks", base64(marks(cells)))
                .with("holes", JsonText.array(holes()))
                .toString();
    }

    private double shrink(double coordinate, int axis) {
        return (coordinate - center[axis]) / radius;
    }

    private byte[] coordinates() {
        ByteBuffer bytes = ByteBuffer.allocate(complex.vertexCount() * center.length * Float.BYTES)
                .order(LITTLE_ENDIAN);
        for (int vertex = 0; vertex < complex.vertexCount(); vertex++) {
            for (int axis = 0; axis < center.length; axis++) {
                bytes.putFloat((float) shrink(complex.coordinate(vertex, axis), axis));
            }
        }
        return bytes.array();
    }

    private byte[] indices(int[] cells) {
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

    private byte[] marks(int[] cells) {
        byte[] marks = new byte[complex.cellCount()];
        Arrays.fill(marks, marks.length - caps, marks.length, CAP);
        for (Finding finding : findings) {
            if (finding.kind() == Finding.Kind.FLIPPED_FACETS || finding.kind() == Finding.Kind.INSIDE_OUT) {
                Arrays.stream(finding.cells()).forEach(cell -> marks[cell] = TURNED);
            }
        }
        byte[] drawn = new byte[cells.length];
        for (int i = 0; i < cells.length; i++) {
            drawn[i] = marks[cells[i]];
        }
        return drawn;
    }

    /** A small hole's cap is too small to see, so the largest holes get a pin as well. */
    private List<String> holes() {
        return findings.stream()
                .filter(finding -> finding.kind() == Finding.Kind.HOLE)
                .sorted(Comparator.comparingDouble(Finding::magnitude).reversed())
                .limit(MOST_PINS)
                .map(finding -> place(finding.place()))
                .toList();
    }

    private static String base64(byte[] bytes) {
        return '"' + Base64.getEncoder().encodeToString(bytes) + '"';
    }
}
