package org.bladesmith.io.read.plane;

import java.io.IOException;
import org.bladesmith.io.assemble.Figures;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.Complex;

/** Well-known text, with Z, M and PostGIS's SRID prefix. A file may hold several geometries. */
public final class WktReader {
    private interface Item {
        void read(int index) throws IOException;
    }

    private static final String[] TYPES = {
        "point",
        "linestring",
        "linearring",
        "polygon",
        "triangle",
        "multipoint",
        "multilinestring",
        "multipolygon",
        "geometrycollection"
    };

    private final Tokenizer text;
    private final Figures figures;
    private boolean thirdIsMeasure;

    /** How many numbers each position of the current geometry has, or 0 before the first. */
    private int width;

    private WktReader(ByteInput in) {
        text = new Tokenizer(in).withSigns("(),;=\"").wrapping(true);
        figures = new Figures(in.source());
    }

    public static Complex read(ByteInput in) throws IOException {
        WktReader reader = new WktReader(in);
        while (reader.text.hasMore()) {
            if (reader.accept("srid")) {
                reader.text.expect("=");
                reader.figures.system("EPSG:" + reader.text.integer(), reader.text);
            } else if (!reader.accept(";") && !reader.accept(",") && !reader.accept("\"")) {
                reader.geometry(0);
            }
        }
        return reader.figures.finish(false);
    }

    private void geometry(int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw text.error(Limits.describe("levels of nesting", Limits.NESTING));
        }
        String type = type();
        thirdIsMeasure = accept("m");
        if (!thirdIsMeasure && !accept("z")) {
            accept("zm");
        }
        width = 0;
        switch (type) {
            case "point", "multipoint" -> points();
            case "linestring", "linearring" -> line();
            case "multilinestring" -> list(i -> line());
            case "polygon", "triangle" -> polygon();
            case "multipolygon" -> list(i -> polygon());
            default -> list(i -> geometry(depth + 1));
        }
    }

    private String type() throws IOException {
        for (String type : TYPES) {
            if (text.hasMore() && text.acceptPrefix(type)) {
                return type;
            }
        }
        throw text.error("the geometry type " + Source.quote(text.word()) + " is not supported;"
                + " use polygons, lines or points, with straight edges");
    }

    private void points() throws IOException {
        list(i -> {
            if (text.hasMore() && text.hasNumber()) {
                position();
            } else {
                list(j -> position());
            }
        });
        figures.endPoints();
    }

    private void line() throws IOException {
        list(i -> position());
        figures.endLine();
    }

    private void polygon() throws IOException {
        list(ring -> {
            list(i -> position());
            figures.endRing(ring == 0);
        });
    }

    private void list(Item item) throws IOException {
        if (accept("empty")) {
            return;
        }
        text.expect("(");
        int index = 0;
        do {
            item.read(index++);
        } while (accept(","));
        text.expect(")");
    }

    private void position() throws IOException {
        double[] numbers = new double[4];
        int count = 0;
        do {
            numbers[count++] = text.real();
        } while (count < numbers.length && text.hasMore() && text.hasNumber());
        if ((count < 2 || (width > 0 && count != width)) && text.hasMore()) {
            throw text.error("a position has " + count + " of " + Math.max(width, 2) + " coordinates;"
                    + " commas separate positions, so decimals need points");
        }
        width = count;
        figures.position(numbers[0], numbers[1], thirdIsMeasure ? 0 : numbers[2]);
    }

    private boolean accept(String keyword) throws IOException {
        return text.hasMore() && text.accept(keyword);
    }
}
