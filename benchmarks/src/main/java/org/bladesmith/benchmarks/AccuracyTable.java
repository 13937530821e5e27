package org.bladesmith.benchmarks;

import static org.bladesmith.benchmarks.AccuracyMeshes.filled;
import static org.bladesmith.benchmarks.AccuracyMeshes.lump;
import static org.bladesmith.benchmarks.AccuracyMeshes.placed;
import static org.bladesmith.benchmarks.AccuracyMeshes.twins;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Deformable;
import org.bladesmith.mesh.MomentAccumulator;
import org.bladesmith.mesh.Moments;

/** Prints the table of measured errors in the manual, and exits with status 1 if any is over its bound. */
public final class AccuracyTable {
    private static final double ONE_BODY = 1e-13;
    private static final double TWO_BODIES = 1e-10;

    private boolean withinBounds = true;

    private AccuracyTable() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        AccuracyTable table = new AccuracyTable();
        System.out.println("| mesh | d | cells | method | magnitude | centre | inertia |");
        System.out.println("|---|--:|--:|---|--:|--:|--:|");
        table.sizesAndPlaces();
        table.manyCells();
        table.twoBodies();
        System.exit(table.withinBounds ? 0 : 1);
    }

    private void sizesAndPlaces() {
        Complex lump = lump(3, 10_000);
        enclosed("lump", lump, ONE_BODY);
        enclosed("lump × 1e-9", placed(lump, 1e-9, 0), ONE_BODY);
        enclosed("lump × 1e9", placed(lump, 1e9, 0), ONE_BODY);
        enclosed("lump, 1e6 sizes from the origin", placed(lump, 1, 1e6), ONE_BODY);
        enclosed("lump × 1e-9, 1e12 sizes from the origin", placed(lump, 1e-9, 1e12), ONE_BODY);
        enclosed("lump × 1e9, 1e12 sizes from the origin", placed(lump, 1e9, 1e12), ONE_BODY);
    }

    private void manyCells() {
        enclosed("lump", lump(2, 10_000_000), ONE_BODY);
        enclosed("lump", lump(4, 1_000_000), ONE_BODY);
        enclosed("lump", lump(5, 1_000_000), ONE_BODY);
        enclosed("lump", lump(6, 1_000), ONE_BODY);
        Complex grid = Meshes.box(3, 10_000_000);
        enclosed("box, regular grid", grid, ONE_BODY);
        cells("box, filled with tetrahedra", filled(grid));
        Complex far = placed(lump(3, 10_000_000), 1, 1e6);
        String name = "lump, 1e6 sizes from the origin";
        cells(name, far);
        streamed(name, far, enclosed(name, far, ONE_BODY), ONE_BODY);
    }

    private void twoBodies() {
        int[][] dimensionsAndCells = {{2, 1_000}, {3, 12}, {3, 1_000}, {3, 1_000_000}, {4, 1_000}, {5, 4_000}};
        for (int[] shape : dimensionsAndCells) {
            Complex both = twins(lump(shape[0], shape[1]), 1e5);
            String name = "two lumps, 1e5 sizes apart";
            WideMoments reference = enclosed(name, both, TWO_BODIES);
            if (both.cellCount() > 100_000) {
                streamed(name, both, reference, TWO_BODIES);
            }
        }
        enclosed("two boxes, 1e5 sizes apart", twins(Meshes.box(3, 10_000), 1e5), TWO_BODIES);
    }

    private WideMoments enclosed(String name, Complex mesh, double bound) {
        WideMoments reference = new WideMoments(mesh, true);
        double[] coordinates = mesh.coordinates();
        List<Moments> ways = List.of(
                Moments.enclosedBy(mesh),
                Moments.enclosedBy(mesh.dimension(), coordinates, mesh.indices()),
                Deformable.of(mesh).enclosed(coordinates));
        row(name, mesh, "enclosedBy", ways, reference, bound);
        return reference;
    }

    private void cells(String name, Complex mesh) {
        row(name, mesh, "of", List.of(Moments.of(mesh)), new WideMoments(mesh, false), ONE_BODY);
    }

    private void streamed(String name, Complex mesh, WideMoments reference, double bound) {
        int d = mesh.dimension();
        MomentAccumulator accumulator = new MomentAccumulator(d, d - 1);
        double[] facet = new double[d * d];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = 0; i < facet.length; i++) {
                facet[i] = mesh.coordinate(mesh.index(cell, i / d), i % d);
            }
            accumulator.add(facet);
        }
        row(name, mesh, "accumulator", List.of(accumulator.enclosed()), reference, bound);
    }

    private void row(
            String name, Complex mesh, String method, List<Moments> ways, WideMoments reference, double bound) {
        StringBuilder row = new StringBuilder(
                String.format(Locale.ROOT, "| %s | %d | %,d | %s |", name, mesh.dimension(), mesh.cellCount(), method));
        double[] errors = {
            worst(ways, reference::magnitudeError),
            worst(ways, reference::centerError),
            worst(ways, reference::inertiaError)
        };
        for (double error : errors) {
            row.append(error == 0 ? " 0 |" : String.format(Locale.ROOT, " %.1e |", error));
            withinBounds &= Math.abs(error) <= bound;
        }
        System.out.println(row);
    }

    private static double worst(List<Moments> ways, ToDoubleFunction<Moments> error) {
        return ways.stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
    }
}
