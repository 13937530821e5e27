package org.bladesmith.algebra.sum;

import org.bladesmith.algebra.support.RowCopier;
import org.bladesmith.algebra.support.RowLoop;

/**
 * An order in which to visit cells so that few vertices are fetched.
 *
 * <p>Each column of a {@link RowLoop} walks a path of its own through the mesh. A step takes every column to its next
 * cell, which is usually a neighbour and so differs in one corner. The corners take turns at being replaced, as in a
 * triangle strip; a path that bends the other way, or jumps, has extra moves. Replacing one corner turns a cell inside
 * out, so the sign alternates from step to step. Every cell is visited once, and no step is wasted.
 *
 * @param moves for each step, what {@link RowCopier#step} reads
 * @param starts where each step begins in the moves, and where the last ends
 * @param landmarks for each chunk, in order, one of each few neighbouring vertices that it uses. The paths read in an
 *     order that the processor cannot foresee, so these are read first, to bring the chunk into the cache
 * @param rest the indices of the last few cells, which do not fill a step
 * @param highest the highest vertex number
 */
@SuppressWarnings("ArrayRecordComponent")
record Route(int[] moves, int[] starts, int[][] landmarks, int[] rest, int highest) {
    /**
     * After this many steps all paths start anew, so that each chunk of a sum stands alone. With a power of two, the paths
     * across a regular grid would read from only a few sets of the cache.
     */
    static final int STEPS = 60;

    /** With fewer steps than this, starting the paths costs more than following them saves. */
    private static final int FEWEST_STEPS = 4;

    /** Tells whether such cells gain from a route, and whether its moves are sure to fit an array. */
    static boolean suits(int corners, int cells) {
        return corners >= 2
                && corners < Integer.SIZE
                && cells >= FEWEST_STEPS * RowLoop.CELLS
                && (long) cells * corners < Integer.MAX_VALUE / 2;
    }

    /** Returns the corner that a step of a chunk replaces in every column. */
    static int corner(int step, int corners) {
        return step % corners;
    }

    /** Returns 1 where a step of a chunk leaves the cells as they are oriented, and -1 where it turns them. */
    static int sign(int step) {
        return 1 - 2 * (step % 2);
    }

    int steps() {
        return starts.length - 1;
    }
}
