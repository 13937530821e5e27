package org.bladesmith.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.bladesmith.io.assemble.BadVertices;
import org.bladesmith.io.assemble.Repeats;
import org.bladesmith.io.markup.JsonInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** The JSON complex, {@code {"vertices": [[x, y, …], …], "cells": [[0, 1, 2], …]}}, streamed into arrays. */
final class ComplexReader {
    private static final int MAX_DIMENSION = 12;

    private final Source source;
    private final JsonInput json;
    private final DoubleList coordinates = new DoubleList("coordinates", 1, Integer.MAX_VALUE);

    /** The corners of the cells that have each number of them. */
    private final IntList[] cells = new IntList[MAX_DIMENSION + 2];

    private final IntList corners = new IntList();
    private final BadVertices bad;
    private @Nullable FormatException fault;
    private int firstOddCell = -1;
    private int dimension;
    private int vertexCount = -1;
    private int cellCount = -1;
    private int widest;
    private int highestIndex = -1;
    private int highestIndexCell;
    private int highestIndexLine;

    ComplexReader(Source source, JsonInput json) {
        this.source = source;
        this.json = json;
        bad = new BadVertices(source);
        for (int width = 1; width < cells.length; width++) {
            cells[width] = new IntList("cells", width, Limits.CELLS);
        }
    }

    /**
     * Reads the member whose key is the current token, if it is one of a complex's two. A fault in it waits for
     * {@link #finish}, since the file may turn out to be GeoJSON with a member of that name.
     */
    boolean accept() throws IOException {
        boolean vertices = json.text().equalsIgnoreCase("vertices");
        if (!vertices && !json.text().equalsIgnoreCase("cells")) {
            return false;
        }
        try {
            list(vertices);
        } catch (FormatException e) {
            json.abandonMember(e);
            fault = fault == null ? e : fault;
        }
        return true;
    }

    private void list(boolean vertices) throws IOException {
        if (vertices) {
            openList("vertices", vertexCount);
            for (vertexCount = 0; opensRow("vertex", vertexCount); vertexCount++) {
                vertex();
            }
        } else {
            openList("cells", cellCount);
            for (cellCount = 0; opensRow("cell", cellCount); cellCount++) {
                cell();
            }
        }
    }

    boolean hasCells() {
        return cellCount >= 0;
    }

    boolean isStarted() {
        return vertexCount >= 0 || cellCount >= 0 || fault != null;
    }

    private void openList(String key, int countSoFar) throws IOException {
        JsonToken token = json.next();
        if (countSoFar >= 0) {
            throw json.error("the key '" + key + "' occurs twice");
        }
        if (token != JsonToken.START_ARRAY) {
            throw json.error("'" + key + "' must be an array of arrays, but is " + Source.quote(json.text()));
        }
    }

    private boolean opensRow(String what, int number) throws IOException {
        JsonToken token = json.next();
        if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
            throw json.error(what + " " + number + " must be an array of numbers, but is " + Source.quote(json.text()));
        }
        return token == JsonToken.START_ARRAY;
    }

    private void vertex() throws IOException {
        int count = 0;
        for (; json.next() != JsonToken.END_ARRAY; count++) {
            double value = json.number();
            if (!Double.isFinite(value)) {
                value = bad.excuse(
                        vertexCount,
                        json.error("vertex " + vertexCount + " has a coordinate that is not a finite JSON number: "
                                        + Source.quote(json.text()))
                                .notFinite(json.text().matches("null|NaN|[-+]?(Inf.*|INF|[0-9.]+[eE].*)")));
            }
            coordinates.add(value);
        }
        if (vertexCount == 0) {
            dimension = count;
        }
        if (count != dimension || count < 1 || count > MAX_DIMENSION) {
            throw json.error("vertex " + vertexCount + " has " + count + " coordinates, but "
                    + (vertexCount > 0 ? "vertex 0 has " + dimension : "must have from 1 to " + MAX_DIMENSION));
        }
    }

    private void cell() throws IOException {
        corners.truncate(0);
        while (json.next() != JsonToken.END_ARRAY) {
            double index = json.number();
            if (index < 0 || index != (int) index) {
                throw json.error("cell " + cellCount + " uses vertex " + Source.quote(json.text())
                        + ", but vertices are numbered 0, 1, 2 and so on");
            }
            if (index > highestIndex) {
                highestIndex = (int) index;
                highestIndexCell = cellCount;
                highestIndexLine = json.line();
            }
            if (corners.size() > MAX_DIMENSION) {
                throw json.error(
                        "cell " + cellCount + " has " + Limits.describe("corners in one cell", MAX_DIMENSION + 1));
            }
            corners.add((int) index);
        }
        int width = corners.size();
        if (width == 0) {
            throw json.error("cell " + cellCount + " has no vertices");
        }
        if (cellCount > 0 && width != widest && firstOddCell < 0) {
            firstOddCell = cellCount;
        }
        widest = Math.max(widest, width);
        for (int i = 0; i < width; i++) {
            cells[width].add(corners.get(i));
        }
    }

    Complex finish() throws IOException {
        if (fault != null) {
            throw fault;
        }
        if (vertexCount <= 0) {
            throw source.error("the complex has no vertices; it needs the arrays 'vertices' and 'cells'");
        }
        if (cellCount <= 0) {
            widest = 1;
            bad.addAsPoints(dimension, coordinates, cells[widest]);
        }
        if (highestIndex >= vertexCount) {
            throw source.errorAtLine(
                    highestIndexLine,
                    "cell " + highestIndexCell + " uses vertex " + highestIndex + ", but the file has " + vertexCount
                            + " vertices, numbered from 0");
        }
        if (widest > dimension + 1) {
            throw source.error("a cell has " + widest + " vertices, but a simplex in " + dimension + "D has at most "
                    + (dimension + 1));
        }
        if (firstOddCell >= 0) {
            source.warn(
                    "widths",
                    "Cells have different numbers of vertices, first at cell " + firstOddCell
                            + "; each is a simplex, and only those with the most are measured.");
        }
        bad.settle(dimension, coordinates, cells[widest]);
        if (widest == dimension + 1) {
            new Repeats(source, dimension).dropFrom(cells[widest], coordinates.array());
        }
        return Complex.wrap(dimension, widest - 1, coordinates.trimmed(), cells[widest].trimmed());
    }
}
