package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.read.surface.PlyHeader.Element;
import org.bladesmith.io.read.surface.PlyHeader.Property;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.RecordStyle;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/** PLY, text and binary, with elements and properties of any types in any order. */
public final class PlyReader {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> CORNERS =
            List.of("vertex_indices", "vertex_index", "vertex_ids", "vertex1", "vertex2", "vertex3", "vertex4");

    /** What a property is for. The roles below these are the axes. */
    private static final int CORNER = 3;

    private static final int UNUSED = -1;
    private static final int STRIP_BREAK = -1;

    private static final ElementType TETRAHEDRON = ElementType.of(Topology.TETRAHEDRON, "");

    private final Source source;
    private final Elements tetrahedra;
    private final Tokenizer text;
    private final Values values;
    private final Assembler mesh;
    private final double[] position = new double[3];
    private final IntList corners = Assembler.newCorners();
    private int vertices;
    private boolean planar;

    private PlyReader(Source source, Tokenizer text, Values values) {
        this.text = text;
        this.values = values;
        this.source = source;
        this.mesh = new Assembler(source);
        this.tetrahedra = new Elements(source, mesh);
    }

    public static Complex read(ByteInput in) throws IOException {
        Tokenizer text = new Tokenizer(in);
        PlyHeader header = PlyHeader.read(text);
        ByteOrder order = header.order();
        Values values = order == null ? text : in.binary(order);
        text.nextLine();
        if (order == null) {
            text.free(in.source().layout() != RecordStyle.LINES).hasMore();
        }
        return new PlyReader(in.source(), text, values).read(header.elements());
    }

    private Complex read(List<Element> elements) throws IOException {
        for (Element element : elements) {
            vertices = element.name().equals("vertex") ? element.count() : vertices;
        }
        for (Element element : elements) {
            if (element.count() > 0 && !element.properties().isEmpty()) {
                records(element, roles(element));
            }
        }
        text.finishAfter("elements");
        if (mesh.vertexCount() != vertices) {
            throw values.error("the header must have one 'vertex' element, with the properties x, y and z");
        }
        tetrahedra.finish();
        return planar && mesh.cellDimension() < 3 ? mesh.inPlane() : mesh.inSpace();
    }

    private int[] roles(Element element) throws IOException {
        List<String> names = element.properties().stream().map(Property::name).toList();
        int[] roles = new int[names.size()];
        Arrays.fill(roles, UNUSED);
        switch (element.name()) {
            case "vertex" -> {
                if (!names.containsAll(AXES.subList(0, 2))) {
                    throw values.error("the 'vertex' element lacks the properties x, y and z");
                }
                planar = !names.contains("z");
                Arrays.setAll(roles, i -> AXES.indexOf(names.get(i)));
            }
            case "face", "tristrips", "tetra", "edge" -> {
                if (names.stream().noneMatch(CORNERS::contains)
                        && !element.name().equals("edge")) {
                    throw values.error("the " + Source.quote(element.name()) + " element has no list 'vertex_indices'");
                }
                Arrays.setAll(roles, i -> CORNERS.contains(names.get(i)) ? CORNER : UNUSED);
            }
            case "range_grid" -> mesh.refuse(1, values.error("range grids are not supported; export a mesh"));
            default -> {
                if (names.stream().anyMatch(CORNERS::contains)) {
                    source.warn(
                            "element",
                            "The element " + Source.quote(element.name())
                                    + " lists vertices, but is of no known kind, and was left out.");
                }
            }
        }
        return roles;
    }

    private void records(Element element, int[] roles) throws IOException {
        Property[] properties = element.properties().toArray(new Property[0]);
        boolean strips = element.name().equals("tristrips");
        for (int i = 0; i < element.count(); i++) {
            corners.truncate(0);
            for (int p = 0; p < properties.length; p++) {
                property(properties[p], roles[p], strips);
            }
            store(element.name());
            values.endRecord();
        }
    }

    private void property(Property property, int role, boolean strips) throws IOException {
        Scalar length = property.length();
        int count = length == null ? 1 : values.count(length, "items in a list", Limits.VERTICES);
        // Some writers break a list over lines.
        text.wrapping(length != null);
        if (role == UNUSED) {
            values.skip(property.type(), count);
        } else {
            for (int i = 0; i < count; i++) {
                item(property.type(), role, strips);
            }
        }
        text.wrapping(false);
    }

    private void item(Scalar type, int role, boolean strips) throws IOException {
        if (role != CORNER) {
            position[role] = mesh.readCoordinate(values, type);
            return;
        }
        long index = values.integer(type);
        if (strips && index == STRIP_BREAK) {
            mesh.strip(corners);
            corners.truncate(0);
        } else {
            corners.add(values.vertex(index, 0, vertices));
        }
    }

    private void store(String element) throws IOException {
        switch (element) {
            case "vertex" -> mesh.vertex(position[0], position[1], position[2]);
            case "face" -> mesh.face(corners);
            case "tristrips" -> mesh.strip(corners);
            case "edge" -> mesh.polyline(corners);
            case "tetra" -> {
                if (corners.size() != 4) {
                    throw values.error("a tetrahedron has " + corners.size() + " vertices");
                }
                tetrahedra.add(TETRAHEDRON, corners.array(), 0, values);
            }
            default -> {
                // Nothing to measure.
            }
        }
    }
}
