package org.bladesmith.io.assemble;

import java.util.HashMap;
import java.util.Map;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** Vertices with a coordinate that is not finite. They fail a file only if a cell uses them. */
public final class BadVertices {
    /** Past this many, a fault is no longer told with its place. */
    private static final int REMEMBERED = 10_000;

    private final Source source;
    private final Map<Integer, FormatException> faults = new HashMap<>();

    public BadVertices(Source source) {
        this.source = source;
    }

    /** Keeps the fault of a coordinate, and returns the NaN that stands for it. Any other fault is thrown. */
    public double excuse(int vertex, FormatException fault) throws FormatException {
        if (!fault.isNotFinite()) {
            throw fault;
        }
        if (faults.size() < REMEMBERED) {
            faults.putIfAbsent(vertex, fault);
        }
        return Double.NaN;
    }

    /** Throws the fault of a bad vertex that is used. */
    void check(int d, DoubleList coordinates, IntList corners) throws FormatException {
        int worst = Integer.MAX_VALUE;
        for (int i = 0; i < corners.size() && !faults.isEmpty(); i++) {
            worst = isBad(d, coordinates.array(), corners.get(i)) ? Math.min(worst, corners.get(i)) : worst;
        }
        if (worst < Integer.MAX_VALUE) {
            throw faults.getOrDefault(
                    worst, source.error("vertex " + worst + ", counted from 0, has a coordinate that is not finite"));
        }
    }

    /** Throws the fault of a bad vertex that is used, or else moves all bad vertices onto a used one. */
    public void settle(int d, DoubleList coordinates, IntList corners) throws FormatException {
        if (faults.isEmpty() || corners.size() == 0) {
            return;
        }
        check(d, coordinates, corners);
        double[] all = coordinates.array();
        for (int vertex = 0; vertex < coordinates.size() / d; vertex++) {
            if (isBad(d, all, vertex)) {
                System.arraycopy(all, d * corners.get(0), all, d * vertex, d);
            }
        }
    }

    /** Makes a point of each good vertex, for a file that has no cells. */
    public void addAsPoints(int d, DoubleList coordinates, IntList points) throws FormatException {
        int count = coordinates.size() / d;
        for (int vertex = 0; vertex < count; vertex++) {
            if (!isBad(d, coordinates.array(), vertex)) {
                points.add(vertex);
            }
        }
        if (points.size() == 0) {
            throw faults.getOrDefault(0, source.error("the file has no geometry"));
        }
        if (points.size() < count) {
            source.warn(
                    "points",
                    "Of " + count + " points, " + (count - points.size())
                            + " had a coordinate that is not finite, and were left out.");
        }
        source.stateCloud();
    }

    private static boolean isBad(int d, double[] coordinates, int vertex) {
        boolean bad = false;
        for (int axis = 0; axis < d; axis++) {
            bad |= Double.isNaN(coordinates[d * vertex + axis]);
        }
        return bad;
    }
}
