package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.algebra.support.RowLoop;

/**
 * Finds the paths of a {@link Route}, greedily. A path goes to the neighbour that needs no extra move, else to another
 * neighbour, and else jumps to the first cell that is still free. The moves are worked out from the cells' vertices
 * alone, so the route is right for any indices, whatever the choice of paths.
 */
final class RouteBuilder {
    private static final int COLUMNS = RowLoop.CELLS;

    /** How far a path looks ahead when it chooses a direction to start in. */
    private static final int HORIZON = 8;

    /** So many vertices fill about one cache line, or the pair that the processor fetches together. */
    private static final int VERTICES_FOR_A_LANDMARK = 4;

    private final Adjacency mesh;
    private final int corners;
    private final boolean[] taken;
    private int firstFree;

    /** For each few vertices, the last chunk that used one, counted from 1. */
    private final int[] lastUse;

    /** The moves of each step of the present chunk, and how many there are so far. */
    private final int[][] stepMoves;

    private final int[] stepLengths = new int[Route.STEPS];

    /** For each place in the present column: the vertex there, and which corner of its cell that is. */
    private final int[] vertices;

    private final int[] order;
    private final int[] ahead;

    RouteBuilder(int corners, int[] indices) {
        this.mesh = new Adjacency(corners, indices);
        this.corners = corners;
        this.taken = new boolean[mesh.count];
        this.stepMoves = new int[Math.min(Route.STEPS, mesh.count / COLUMNS)][(2 * corners - 1) * COLUMNS];
        this.lastUse = new int[Math.min(mesh.highest / VERTICES_FOR_A_LANDMARK + 1, indices.length)];
        this.vertices = new int[corners];
        this.order = new int[corners];
        this.ahead = new int[corners];
    }

    Route build() {
        int steps = mesh.count / COLUMNS;
        int[] starts = new int[steps + 1];
        int[] moves = new int[mesh.count + mesh.count / 4];
        int[][] landmarks = new int[(steps + Route.STEPS - 1) / Route.STEPS][];
        for (int chunk = 0; chunk < landmarks.length; chunk++) {
            int first = chunk * Route.STEPS;
            int length = Math.min(Route.STEPS, steps - first);
            Arrays.fill(stepLengths, COLUMNS);
            for (int column = 0; column < COLUMNS; column++) {
                walk(column, length);
            }
            landmarks[chunk] = landmarks(chunk, length);
            for (int step = 0; step < length; step++) {
                int end = starts[first + step] + stepLengths[step];
                if (end > moves.length) {
                    moves = Arrays.copyOf(moves, (int) Math.min(2L * end, 2L * corners * mesh.count));
                }
                System.arraycopy(stepMoves[step], 0, moves, starts[first + step], stepLengths[step]);
                starts[first + step + 1] = end;
            }
        }
        int[] rest = new int[mesh.count % COLUMNS * corners];
        for (int at = 0; at < rest.length; at += corners) {
            System.arraycopy(mesh.cells, firstFree() * corners, rest, at, corners);
            taken[firstFree] = true;
        }
        return new Route(Arrays.copyOf(moves, starts[steps]), starts, landmarks, rest, mesh.highest);
    }

    private int[] landmarks(int chunk, int length) {
        IntStream.Builder found = IntStream.builder();
        for (int step = 0; step < length; step++) {
            for (int i = 0; i < stepLengths[step]; i += i < COLUMNS ? 1 : 2) {
                int vertex = stepMoves[step][i];
                int group = Math.min(vertex / VERTICES_FOR_A_LANDMARK, lastUse.length - 1);
                if (lastUse[group] <= chunk) {
                    lastUse[group] = chunk + 1;
                    found.add(vertex);
                }
            }
        }
        return found.build().sorted().toArray();
    }

    private void walk(int column, int length) {
        Arrays.fill(vertices, Adjacency.NONE);
        int cell = Adjacency.NONE;
        for (int step = 0; step < length; step++) {
            cell = step == 0 ? Adjacency.NONE : freeNeighbor(cell, Route.corner(step, corners));
            if (cell == Adjacency.NONE) {
                cell = corners == 2 ? farEnd(firstFree(), length - step - 1) : firstFree();
            }
            taken[cell] = true;
            enter(cell, step, column);
        }
    }

    /** The place whose turn comes next is tried last: a new vertex there would cost the next step a move too. */
    private int freeNeighbor(int cell, int turn) {
        for (int i = 0; i < corners; i++) {
            int place = i == 0 ? turn : (turn + (i == corners - 1 ? 1 : i + 1)) % corners;
            int neighbor = mesh.without(cell, vertices[place]);
            if (isFree(neighbor)) {
                return neighbor;
            }
        }
        return Adjacency.NONE;
    }

    /** The signs make a path of edges run against their direction, so it starts from the far end of a stretch. */
    private int farEnd(int edge, int steps) {
        for (int i = 0; i < steps && isFree(mesh.without(edge, mesh.cells[2 * edge])); i++) {
            edge = mesh.without(edge, mesh.cells[2 * edge]);
        }
        return edge;
    }

    private int firstFree() {
        while (taken[firstFree]) {
            firstFree++;
        }
        return firstFree;
    }

    private boolean isFree(int cell) {
        return cell != Adjacency.NONE && !taken[cell];
    }

    /** Puts a cell into the column, with the step's sign, and leaves as many vertices in their places as it can. */
    private void enter(int cell, int step, int column) {
        int turn = Route.corner(step, corners);
        int kept = arrange(cell, turn);
        if (isOdd() != (Route.sign(step) < 0)) {
            int other = Integer.numberOfTrailingZeros(~(kept | 1 << turn));
            other = other < corners ? other : (turn + 1) % corners;
            kept &= ~(1 << other);
            swap(turn, other);
        }
        if (kept == 0) {
            aim(cell, step);
        }
        int[] moves = stepMoves[step];
        for (int place = 0; place < corners; place++) {
            vertices[place] = mesh.cells[cell * corners + order[place]];
            if (place == turn) {
                moves[column] = vertices[place];
            } else if ((kept & 1 << place) == 0) {
                moves[stepLengths[step]++] = vertices[place];
                moves[stepLengths[step]++] = place * RowLoop.ROW + column;
            }
        }
    }

    /** Gives each place a corner of the cell. Returns, as bits, the places that keep their vertices. */
    private int arrange(int cell, int turn) {
        int kept = 0;
        int placed = 0;
        for (int place = 0; place < corners; place++) {
            for (int corner = 0; place != turn && corner < corners; corner++) {
                if (mesh.cells[cell * corners + corner] == vertices[place] && (placed & 1 << corner) == 0) {
                    order[place] = corner;
                    kept |= 1 << place;
                    placed |= 1 << corner;
                    break;
                }
            }
        }
        for (int place = 0; place < corners; place++) {
            if ((kept & 1 << place) == 0) {
                order[place] = Integer.numberOfTrailingZeros(~placed);
                placed |= 1 << order[place];
            }
        }
        return kept;
    }

    /** Reorders the corners of a path's first cell, three at a time to keep the sign, for a long run without moves. */
    private void aim(int cell, int step) {
        int best = run(cell, step);
        for (int i = 1; i <= corners - 2; i++) {
            for (int j = i + 1; j <= corners && best < HORIZON; j++) {
                int a = (step + i) % corners;
                int b = (step + j) % corners;
                int c = (step + (j == corners ? j - 1 : corners)) % corners;
                int[] before = order.clone();
                swap(a, b);
                swap(b, c);
                int run = run(cell, step);
                if (run > best) {
                    best = run;
                } else {
                    System.arraycopy(before, 0, order, 0, corners);
                }
            }
        }
    }

    /** Counts the steps that could follow without an extra move, from a cell in the present order. */
    private int run(int cell, int step) {
        for (int place = 0; place < corners; place++) {
            ahead[place] = mesh.cells[cell * corners + order[place]];
        }
        int run = 0;
        for (; run < HORIZON; run++) {
            int turn = Route.corner(step + run + 1, corners);
            int next = mesh.without(cell, ahead[turn]);
            if (!isFree(next)) {
                break;
            }
            ahead[turn] ^= mesh.mixed(cell) ^ mesh.mixed(next);
            cell = next;
        }
        return run;
    }

    private boolean isOdd() {
        int inversions = 0;
        for (int place = 0, seen = 0; place < corners; place++) {
            inversions += Integer.bitCount(seen >>> order[place]);
            seen |= 1 << order[place];
        }
        return inversions % 2 == 1;
    }

    private void swap(int a, int b) {
        int corner = order[a];
        order[a] = order[b];
        order[b] = corner;
    }
}
