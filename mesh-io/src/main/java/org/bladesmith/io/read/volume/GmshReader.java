package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** Gmsh's MSH: version 2, which has plain lists, and 4.0 and 4.1, which have blocks; each as text or binary. */
public final class GmshReader {
    private final ByteInput in;
    private final Tokenizer text;
    private final Assembler mesh;
    private final Elements elements;
    private final Set<Long> ghosts = new HashSet<>();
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
        elements = new Elements(in.source(), mesh);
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
        return elements.finish().inPlaneIfLevel();
    }

    private void section(String name) throws IOException {
        String lower = name.toLowerCase(Locale.ROOT);
        switch (lower) {
            case "meshformat" -> format();
            case "nod" -> throw text.error("MSH version 1 is not supported; save as version 2.2 or 4.1");
            case "nodes", "parametricnodes", "elements" -> geometry(lower);
            default -> {
                if (lower.equals("partitionedentities")) {
                    ghostEntities();
                }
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
        boolean cells = section.equals("elements");
        if (version >= 4) {
            blocks(cells);
            return;
        }
        int count = text.count(size, cells ? "cells" : "vertices", cells ? Limits.CELLS : Limits.VERTICES);
        text.nextLine();
        if (cells) {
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

    /** In a binary file, a run of elements shares one header. */
    private void elementList(int count) throws IOException {
        GmshGroups groups = new GmshGroups();
        for (long done = 0; done < count; ) {
            values.skip(tag, binary ? 0 : 1);
            GmshElement kind = GmshElement.of(values.integer(Scalar.INT32), values);
            int run = binary ? values.count(Scalar.INT32, "cells", Limits.CELLS) : 1;
            int labels = values.count(Scalar.INT32, "tags", Limits.CELLS);
            for (int i = 0; i < run; i++) {
                values.skip(tag, binary ? 1 : 0);
                int group = labels > 0 ? (int) values.integer(Scalar.INT32) : 0;
                int entity = labels > 1 ? (int) values.integer(Scalar.INT32) : 0;
                values.skip(Scalar.INT32, labels - 2L);
                ElementType type = readNodes(kind);
                if (type != null && !groups.isCopy(kind.topology(), corners.array(), entity, group)) {
                    elements.add(type, corners.array(), 0, values);
                }
            }
            done += run;
        }
    }

    /** A partition's file may hold copies of its neighbours' elements, in entities that are listed first here. */
    private void ghostEntities() throws IOException {
        text.nextLine();
        values.skip(tag, 1);
        for (int count = values.count(tag, "ghost entities", Limits.INSTANCES); count > 0; count--) {
            ghosts.add(values.integer(Scalar.INT32));
            values.skip(Scalar.INT32, 1);
        }
    }

    private void blocks(boolean cells) throws IOException {
        int blocks = values.count(size, "blocks", Limits.CELLS);
        values.skip(size, version > 4 ? 3 : 1);
        for (int block = 0; block < blocks; block++) {
            long first = values.integer(Scalar.INT32);
            long second = values.integer(Scalar.INT32);
            long kind = values.integer(Scalar.INT32);
            if (cells) {
                // An entity of a lower dimension may have a ghost's tag, but its elements are not measured anyway.
                elementBlock(GmshElement.of(kind, values), ghosts.contains(version > 4 ? second : first));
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

    private void elementBlock(GmshElement kind, boolean ghost) throws IOException {
        int count = values.count(size, "cells", Limits.CELLS);
        for (int i = 0; i < count; i++) {
            values.skip(tag, 1);
            if (ghost) {
                values.skip(tag, kind.nodes());
                continue;
            }
            ElementType type = readNodes(kind);
            if (type != null) {
                elements.add(type, corners.array(), 0, values);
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
        double x = mesh.readCoordinate(values, Scalar.FLOAT64);
        text.wrapping(false);
        mesh.vertex(x, mesh.readCoordinate(values, Scalar.FLOAT64), mesh.readCoordinate(values, Scalar.FLOAT64));
        text.wrapping(true);
    }

    /** Reads the rest of an element, and returns its type if that is one to measure. */
    private @Nullable ElementType readNodes(GmshElement kind) throws IOException {
        text.wrapping(false);
        corners.truncate(0);
        for (int i = 0; i < kind.nodes(); i++) {
            long node = values.integer(tag);
            corners.add(tags.find(node));
            if (corners.get(i) < 0) {
                throw values.error("an element uses node " + node + ", which $Nodes does not define");
            }
        }
        if (kind.type() == null) {
            mesh.refuseCells(
                    kind.topology().dimension(),
                    kind.nodes() + "-node " + kind.topology().plural(),
                    values);
        }
        text.wrapping(true);
        values.endRecord();
        return kind.type();
    }
}
