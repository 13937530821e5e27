package org.bladesmith.algebra.support;

import java.util.Locale;
import org.bladesmith.algebra.Sum.Per;

/**
 * A parameter or the result of a sum: some numbers for the whole mesh, for each cell or for each vertex.
 *
 * @param slopes how many derivatives go with {@code size} numbers: 0 unless it is a variable, and fewer for a motor
 */
public record Field(String name, Per per, int size, int slopes) {
    /** Returns the field of the derivatives by this one. */
    public Field derivatives(String called) {
        return new Field(called, per, slopes, 0);
    }

    /** Returns words such as "3 numbers for each vertex". */
    public String layout() {
        return size
                + (size == 1 ? " number" : " numbers")
                + (per == Per.TOTAL ? "" : " for each " + per.name().toLowerCase(Locale.ROOT));
    }

    /** Returns how many times a mesh has this field's numbers. */
    public int count(int vertices, int cells) {
        return per == Per.VERTEX ? vertices : per == Per.CELL ? cells : 1;
    }

    /** Throws an {@link IllegalArgumentException} unless an array holds this field so many times over. */
    public void require(double[] array, int rows, int vertices, int cells) {
        long length = (long) rows * size * count(vertices, cells);
        if (array.length != length) {
            String each = per == Per.VERTEX ? vertices + " vertices" : cells + " cells";
            throw new IllegalArgumentException(name + " has " + array.length + " numbers, but needs " + length
                    + (per == Per.TOTAL ? "" : ": " + size + " for each of " + each)
                    + (rows == 1 ? "" : ", in a row for each result"));
        }
    }
}
