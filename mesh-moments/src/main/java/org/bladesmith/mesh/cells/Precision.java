package org.bladesmith.mesh.cells;

import java.util.BitSet;
import org.bladesmith.mesh.tools.Vectors;

/** Reads from a mesh's coordinates how they were rounded: to doubles, to floats, or to some decimal digits. */
public final class Precision {
    /** Rounding keeps equal numbers equal, so between level facets a gap of over this share of the mesh was meant. */
    public static final double MEANT = 2e-6;

    private static final int SAMPLES = 512;

    /** Numbers in steps of more than this share of the mesh's size were typed, not rounded. So were whole numbers. */
    private static final double COARSEST = 1e-3;

    /** More digits than these cannot be told from a double's own. */
    private static final double MOST_DIGITS = 1e14;

    private boolean floats = true;

    /** The most significant digits so far, as a power of ten, and the greatest step among numbers that have them. */
    private double digits;

    private double step;

    private double finestStep = 1;

    private Precision() {}

    /**
     * Returns how far apart rounding may have left two faces that touched. It allows for a few roundings in binary, as
     * from turning a part, and then one in decimal.
     */
    static double gap(Cells cells) {
        Precision seen = new Precision();
        BitSet read = new BitSet();
        int stride = 1 + cells.count / SAMPLES;
        for (int cell = 0; cell < cells.count && (seen.floats || seen.digits < MOST_DIGITS); cell += stride) {
            for (int corner = cell * (cells.k + 1); corner < (cell + 1) * (cells.k + 1); corner++) {
                int vertex = cells.indices[corner];
                for (int axis = 0; axis < cells.d && !read.get(vertex); axis++) {
                    seen.add(Math.abs(cells.coordinates[vertex * cells.d + axis]));
                }
                read.set(vertex);
            }
        }
        double size = Vectors.largest(Vectors.difference(cells.max, cells.min));
        double coarsest = COARSEST * size;
        double single = Math.ulp((float) reach(cells));
        // With fixed decimals, the largest numbers may just happen to end in zeros.
        double step = seen.step <= coarsest ? seen.step : seen.finestStep;
        boolean decimal = seen.digits < MOST_DIGITS && step < 1 && step <= coarsest;
        // Text with a float's digits is most often a float's.
        boolean wasFloat = single <= coarsest && (seen.floats || (decimal && seen.digits <= 1e9));
        double gap = (wasFloat ? 4 * single : ofDoubles(cells)) + (decimal ? Math.sqrt(cells.d) * step : 0);
        return gap > MEANT * size && areLevel(cells) ? MEANT * size : gap;
    }

    /** Returns the gap that arithmetic in doubles may leave. */
    static double ofDoubles(Cells cells) {
        return 0x1p-46 * reach(cells);
    }

    private static double reach(Cells cells) {
        return Math.max(Vectors.largest(cells.min), Vectors.largest(cells.max));
    }

    /** Tells whether each cell is square to an axis. */
    private static boolean areLevel(Cells cells) {
        int d = cells.d;
        for (int first = 0; first < cells.indices.length; first += cells.k + 1) {
            boolean level = false;
            for (int axis = 0; axis < d && !level; axis++) {
                double x = cells.coordinates[cells.indices[first] * d + axis];
                level = true;
                for (int at = first + 1; at <= first + cells.k; at++) {
                    level &= cells.coordinates[cells.indices[at] * d + axis] == x;
                }
            }
            if (!level) {
                return false;
            }
        }
        return true;
    }

    private void add(double x) {
        boolean single = (float) x == x;
        floats &= single;
        if (x < 1e-20 || digits >= MOST_DIGITS) {
            return;
        }
        // A reader may have rounded the decimals to a float.
        double scale = 1;
        while (x * scale < MOST_DIGITS && !isNear(x, Math.rint(x * scale) / scale, single)) {
            scale *= 10;
        }
        finestStep = Math.min(finestStep, 1 / scale);
        double own = Math.max(1, digits / 10);
        while (own <= Math.rint(x * scale) && own < MOST_DIGITS) {
            own *= 10;
        }
        if (own >= digits) {
            step = Math.max(own > digits ? 0 : step, 1 / scale);
            digits = own;
        }
    }

    private static boolean isNear(double x, double decimal, boolean single) {
        return single ? (float) decimal == x : Math.abs(decimal - x) <= 2 * Math.ulp(x);
    }
}
