package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.markup.XmlText;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** A {@code <DataArray>} of VTK's XML formats: coordinates, or else whole numbers. */
final class VtkArray implements Place {
    final String name;
    final Scalar type;
    final DoubleList reals = new DoubleList("vertices", 3, Limits.VERTICES);
    final IntList integers = new IntList("numbers in one array", 1, Integer.MAX_VALUE);

    private final Source source;
    private final int line;
    private final boolean real;

    /** Takes the attributes of the element just started. */
    VtkArray(Source source, XmlInput xml, String name, boolean real) throws FormatException {
        this.source = source;
        this.name = name;
        this.real = real;
        line = xml.line();
        String stated = xml.text("type").toUpperCase(Locale.ROOT).replace("UINT64", "INT64");
        type = Arrays.stream(Scalar.values())
                .filter(known -> known.name().equals(stated))
                .findAny()
                .orElseThrow(() -> error("the type " + Source.quote(stated) + " is not supported"));
    }

    void add(double value) throws FormatException {
        if (real) {
            reals.add(value);
        } else if (value == (int) value) {
            integers.add((int) value);
        } else {
            throw error(value + " is not a whole number below 2147483648");
        }
    }

    void readText(XmlText text) throws IOException {
        while (text.nextWord()) {
            try {
                add(text.number());
            } catch (FormatException e) {
                if (!real || !e.isNotFinite()) {
                    throw e;
                }
                add(Double.NaN);
            }
        }
    }

    /** Checks the number of values against what the rest of the file calls for. */
    VtkArray ofSize(long wanted) throws FormatException {
        int size = real ? reals.size() : integers.size();
        if (size != wanted) {
            throw error("it has " + size + " numbers, but the file calls for " + wanted);
        }
        return this;
    }

    @Override
    public FormatException error(String cause) {
        return source.errorAtLine(line, "in the array " + Source.quote(name) + ", " + cause);
    }
}
