package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/** Gmsh's MSH: version 2, which has plain lists, and 4.0 and 4.1, which have blocks; each as text or binary. */
public final class GmshReader {
    private final ByteInput in;
    private final Tokenizer text;
    private final Assembler mesh;
    private final NodeTags tags = new NodeTags();
    private final IntList corners = Assembler.newCorners();
    private Values values;
    private boolean binary;
    private double version;

    /** The types of a count and of a node's or an element's tag, which differ among versions. */
    private Scalar size = Scalar.INT64;

    private Scalar tag = Scalar.INT32;

    private GmshReader(ByteInput in) {
        this.in = in;
        text = new Tokenizer(in).wrapping(true);
        values = text;
        mesh = new Assembler(in.source());
    }

    public static Complex read(ByteInput in) throws IOException {
        return new GmshReader(in).read();
    }

    private Complex read() throws IOException {
        while (text.hasMore()) {
            if (text.acceptPrefix("$")) {
                section(text.word());
            } else {
                text.nextLine();
            }
        }
        if (version == 0) {
            throw in.source().error("there is no $MeshFormat section; of the .msh formats only Gmsh's is supported");
        }
        text.finish();
        return mesh.inPlaneIfLevel();
    }

    private void section(String name) throws IOException {
        String lower = name.toLowerCase(Locale.ROOT);
        switch (lower) {
            case "meshformat" -> format();
            case "nod" -> throw text.error("MSH version 1 is not supported; save as version 2.2 or 4.1");
            case "nodes", "parametricnodes", "elements" -> geometry(lower);
            default -> {
                while (text.hasMore() && !text.acceptPrefix("$end".concat(lower))) {
                    text.nextLine();
                }
                return;
            }
        }
        text.expect("$End" + name);
    }

    private void format() throws IOException {
        String stated = text.word();
        version = Decimals.parse(stated);
        if (!(version >= 2 && version < 3) && version != 4 && version != 4.1) {
            throw text.error("MSH version " + Source.quote(stated) + " is not supported; save as 2.2 or 4.1");
        }
        binary = text.integer() != 0;
        size = text.integer() == 4 ? Scalar.UINT32 : Scalar.INT64;
        tag = version > 4 ? size : Scalar.INT32;
        if (binary) {
            values = in.binary(ByteOrder.LITTLE_ENDIAN);
        }
        text.nextLine();
        if (binary && in.integer(Scalar.INT32) != 1) {
            in.binary(ByteOrder.BIG_ENDIAN);
        }
    }

    private void geometry(String section) throws IOException {
        if (version == 0) {
            throw text.error("$MeshFormat must come first");
        }
        text.nextLine();
        boolean elements = section.equals("elements");
        if (version >= 4) {
            blocks(elements);
            return;
        }
        int count = text.count(size, elements ? "cells" : "vertices", elements ? Limits.CELLS : Limits.VERTICES);
        text.nextLine();
        if (elements) {
            elementList(count);
        } else {
            nodeList(count, section.equals("parametricnodes"));
        }
    }

    private void nodeList(int count, boolean parametric) throws IOException {
        for (int i = 0; i < count; i++) {
            nodeTag();
            position();
            if (parametric) {
                int dimension = values.count(Scalar.INT32, "dimensions", 3);
                values.skip(Scalar.INT32, 1);
                values.skip(Scalar.FLOAT64, dimension % 3);
            }
            values.endRecord();
        }
    }

    /** Version 2 repeats an element for each physical group that it is in. Binary files share a header among a run. */
    private void elementList(int count) throws IOException {
        TupleTable seen = new TupleTable(4);
        for (long done = 0; done < count; ) {
            values.skip(tag, binary ? 0 : 1);
            GmshElement type = GmshElement.of(values.integer(Scalar.INT32), values);
            int run = binary ? values.count(Scalar.INT32, "cells", Limits.CELLS) : 1;
            int labels = values.count(Scalar.INT32, "tags", Limits.CELLS);
            for (int i = 0; i < run; i++) {
                values.skip(tag, (binary ? 1 : 0) + Math.min(labels, 1));
                int entity = labels > 1 ? (int) values.integer(Scalar.INT32) : 0;
                values.skip(Scalar.INT32, labels - 2L);
                if (readCorners(type) && isNew(seen, entity)) {
                    mesh.cell(type.dimension(), corners);
                }
            }
            done += run;
        }
    }

    /** Notes the cell just read, whatever the order of its corners. Those of under four also differ by their entity. */
    private boolean isNew(TupleTable seen, int entity) {
        int[] key = new int[4];
        Arrays.fill(key, ~(entity & Integer.MAX_VALUE));
        System.arraycopy(corners.array(), 0, key, 0, corners.size());
        Arrays.sort(key);
        return seen.count() == seen.number(key, 0);
    }

    private void blocks(boolean elements) throws IOException {
        int blocks = values.count(size, "blocks", Limits.CELLS);
        values.skip(size, version > 4 ? 3 : 1);
        for (int block = 0; block < blocks; block++) {
            long first = values.integer(Scalar.INT32);
            long second = values.integer(Scalar.INT32);
            long kind = values.integer(Scalar.INT32);
            if (elements) {
                elementBlock(GmshElement.of(kind, values));
            } else {
                long dimension = version > 4 ? first : second;
                nodeBlock(kind == 0 ? 0 : dimension);
            }
        }
    }

    private void nodeBlock(long parameters) throws IOException {
        int count = values.count(size, "vertices", Limits.VERTICES);
        for (int i = 0; version > 4 && i < count; i++) {
            nodeTag();
        }
        for (int i = 0; i < count; i++) {
            if (version == 4) {
                nodeTag();
            }
            position();
            values.skip(Scalar.FLOAT64, binary ? parameters : 0);
            values.endRecord();
        }
    }

    private void elementBlock(GmshElement type) throws IOException {
        int count = values.count(size, "cells", Limits.CELLS);
        for (int i = 0; i < count; i++) {
            values.skip(tag, 1);
            if (readCorners(type)) {
                mesh.cell(type.dimension(), corners);
            }
        }
    }

    private void nodeTag() throws IOException {
        long node = values.integer(tag);
        if (!tags.add(node)) {
            throw values.error("node " + node + " is defined twice");
        }
    }

    private void position() throws IOException {
        double x = values.real(Scalar.FLOAT64);
        text.wrapping(false);
        mesh.vertex(x, values.real(Scalar.FLOAT64), values.real(Scalar.FLOAT64));
        text.wrapping(true);
    }

    /** Reads the rest of an element, and tells whether it is one to measure. */
    private boolean readCorners(GmshElement type) throws IOException {
        text.wrapping(false);
        corners.truncate(0);
        for (int i = 0; i < type.nodes(); i++) {
            long node = values.integer(tag);
            corners.add(tags.find(node));
            if (corners.get(i) < 0) {
                throw values.error("an element uses node " + node + ", which $Nodes does not define");
            }
        }
        if (!type.supported()) {
            mesh.refuseCells(type.dimension(), type.name(), values);
        }
        text.wrapping(true);
        values.endRecord();
        return type.supported();
    }
}
