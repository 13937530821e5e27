package org.bladesmith.algebra.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Energy}'s Hessian, in compressed rows. It has both triangles and is symmetric, so the same arrays are its
 * compressed columns. They are not copies, and a solver can wrap them once: refilling changes only the values. You may
 * change those too, to pin a vertex or add a mass.
 */
public final class SparseMatrix {
    /** How many rows a node has. */
    private final int side;

    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;
    private final List<Assembly> assemblies = new ArrayList<>();

    /** Finds the pattern: a square for each node with itself, and with each that it shares a cell with. */
    SparseMatrix(List<Term> terms, int nodes) {
        side = terms.get(0).variable.slopes();
        for (Term term : terms) {
            if (find(term) == null) {
                assemblies.add(new Assembly(term, nodes));
            }
        }
        // For each node, the last row that it was seen in, and then its place in the row at hand.
        int[] marks = new int[nodes];
        int[] neighbours = new int[nodes];
        Arrays.fill(marks, -1);
        rowStarts = new int[nodes * side + 1];
        for (int node = 0; node < nodes; node++) {
            long length = (long) side * neighbours(node, marks, neighbours);
            for (int row = node * side; row < (node + 1) * side; row++) {
                if (rowStarts[row] + length > Integer.MAX_VALUE - 8) {
                    throw new IllegalArgumentException(
                            "the Hessian has too many entries for an array; use hessianTimes");
                }
                rowStarts[row + 1] = rowStarts[row] + (int) length;
            }
        }
        columns = new int[rowStarts[nodes * side]];
        values = new double[columns.length];
        int[] places = new int[nodes];
        Arrays.fill(marks, -1);
        for (int node = 0; node < nodes; node++) {
            int count = neighbours(node, marks, neighbours);
            int start = rowStarts[node * side];
            Arrays.sort(neighbours, 0, count);
            for (int i = 0; i < count; i++) {
                places[neighbours[i]] = start + i * side;
                for (int j = 0; j < side; j++) {
                    columns[start + i * side + j] = neighbours[i] * side + j;
                }
            }
            for (int row = 1; row < side; row++) {
                System.arraycopy(columns, start, columns, start + row * count * side, count * side);
            }
            for (Assembly assembly : assemblies) {
                assembly.note(node, places);
            }
        }
        assemblies.forEach(assembly -> assembly.firstUse = assembly.nextUse = new int[0]);
    }

    /** Returns the number of rows, and of columns. */
    public int size() {
        return rowStarts.length - 1;
    }

    /** Returns where each row begins in {@link #columns} and {@link #values}, and then where the last ends. */
    public int[] rowStarts() {
        return rowStarts;
    }

    /** Returns the column of each entry. They ascend in each row. */
    public int[] columns() {
        return columns;
    }

    /** Returns the value of each entry. */
    public double[] values() {
        return values;
    }

    /** Returns the number at a row and a column, which is 0 where there is no entry. */
    public double get(int row, int column) {
        Objects.checkIndex(row, size());
        int at = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], Objects.checkIndex(column, size()));
        return at < 0 ? 0 : values[at];
    }

    /** Returns what adds a term's cells to this matrix, or throws if it was made for others. */
    CellHessians.Sink assembly(Term term, int nodes) {
        Assembly found = find(term);
        if (found == null || side != term.variable.slopes() || size() != nodes * side) {
            throw new IllegalArgumentException(
                    "this matrix was made for other cells or vertices; get one from this energy's hessian(x)");
        }
        return found;
    }

    private @Nullable Assembly find(Term term) {
        for (int i = 0; i < assemblies.size(); i++) {
            Assembly assembly = assemblies.get(i);
            if (assembly.corners == term.kernel.fields.nodes() && Arrays.equals(assembly.nodes, term.nodes)) {
                return assembly;
            }
        }
        return null;
    }

    /** Lists a node and those that it shares a cell with, once each, and returns their number. */
    private int neighbours(int node, int[] marks, int[] found) {
        int count = 0;
        found[count++] = node;
        marks[node] = node;
        for (Assembly assembly : assemblies) {
            for (int use = assembly.firstUse[node]; use >= 0; use = assembly.nextUse[use]) {
                for (int i = use - use % assembly.corners, end = i + assembly.corners; i < end; i++) {
                    int other = assembly.nodes[i];
                    if (marks[other] != node) {
                        marks[other] = node;
                        found[count++] = other;
                    }
                }
            }
        }
        return count;
    }

    /** Where the Hessians of one list of cells go. */
    private final class Assembly implements CellHessians.Sink {
        private final int[] nodes;
        private final int corners;

        /** For each cell and each pair of its corners, where their square begins among the values. */
        private final int[] squares;

        /** While the pattern is found: for each node, a linked list of the places where the cells have it. */
        private int[] firstUse;

        private int[] nextUse;

        Assembly(Term term, int count) {
            nodes = term.nodes;
            corners = term.kernel.fields.nodes();
            squares = new int[Math.multiplyExact(nodes.length, corners)];
            firstUse = new int[count];
            nextUse = new int[nodes.length];
            Arrays.fill(firstUse, -1);
            for (int use = 0; use < nodes.length; use++) {
                nextUse[use] = firstUse[nodes[use]];
                firstUse[nodes[use]] = use;
            }
        }

        /** Notes the squares in a node's rows, given where that of each neighbour begins. */
        void note(int node, int[] places) {
            for (int use = firstUse[node]; use >= 0; use = nextUse[use]) {
                for (int b = 0, cell = use - use % corners; b < corners; b++) {
                    squares[use * corners + b] = places[nodes[cell + b]];
                }
            }
        }

        @Override
        public void take(int cell, double[] blocks, int at, int first, int last) {
            int area = side * side;
            for (int a = 0, use = cell * corners; a < corners; at += (corners - a) * area, a++, use++) {
                int node = nodes[use];
                if (node < first || node >= last) {
                    continue;
                }
                int length = rowStarts[node * side + 1] - rowStarts[node * side];
                // The squares before the diagonal are those of earlier corners, transposed.
                for (int b = a - 1, from = at; b >= 0; b--) {
                    from -= (corners - b - 1) * area;
                    add(blocks, from, 1, side, squares[use * corners + b], length);
                }
                for (int b = a; b < corners; b++) {
                    add(blocks, at + (b - a) * area, side, 1, squares[use * corners + b], length);
                }
            }
        }

        /** The JIT makes little of a loop of three passes, so the commonest side has none. */
        private void add(double[] blocks, int from, int down, int across, int to, int length) {
            if (side == 3) {
                addThree(blocks, from, across, to);
                addThree(blocks, from + down, across, to + length);
                addThree(blocks, from + 2 * down, across, to + 2 * length);
                return;
            }
            for (int i = 0; i < side; i++) {
                for (int j = 0; j < side; j++) {
                    values[to + i * length + j] += blocks[from + i * down + j * across];
                }
            }
        }

        private void addThree(double[] blocks, int from, int across, int to) {
            values[to] += blocks[from];
            values[to + 2] += blocks[from + 2 * across];
            values[to + 1] += blocks[from + across];
        }
    }
}
