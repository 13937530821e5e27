package org.bladesmith.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Repeats;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;

/** Collects a mesh generator's elements, and hands those of the highest dimension to an assembler as simplices. */
public final class Elements {
    private final Source source;
    private final Assembler mesh;
    private final AddedNodes added;
    private final Splitter splitter;
    private final IntList corners = Assembler.newCorners();

    /** The elements that wait for {@link #finish}, since cutting them needs the file's vertices, and adds more. */
    private final List<ElementType> types = new ArrayList<>();

    private final IntList nodes = new IntList("nodes of elements", 1, Integer.MAX_VALUE);
    private int highest = -1;

    public Elements(Source source, Assembler mesh) {
        this.source = source;
        this.mesh = mesh;
        added = new AddedNodes(mesh);
        splitter = new Splitter(source, mesh, added);
    }

    /** Adds the element whose nodes start at {@code vertices[from]}. */
    public void add(ElementType type, int[] vertices, int from, Place place) throws FormatException {
        int dimension = type.topology.dimension();
        if (dimension < 3 && type.isFirstOrder()) {
            piece(type.topology, Arrays.copyOfRange(vertices, from, from + type.size()));
            return;
        }
        if (types.size() == Limits.CELLS) {
            throw place.error(Limits.describe("cells", Limits.CELLS));
        }
        highest = Math.max(highest, dimension);
        types.add(type);
        int at = nodes.extend(type.size());
        System.arraycopy(vertices, from, nodes.array(), at, type.size());
    }

    /** Cuts the elements, once all vertices are known, and returns the assembler. A repeated solid counts once. */
    public Assembler finish() {
        Subdivider subdivider = new Subdivider(source, mesh, added);
        Repeats repeats = new Repeats(source, 3);
        int at = 0;
        for (ElementType type : types) {
            int dimension = type.topology.dimension();
            if (dimension == highest
                    && (dimension < 3
                            || repeats.isNew(mesh.coordinates().array(), nodes.array(), at, type.topology.corners()))) {
                cut(type, at, subdivider);
            }
            at += type.size();
        }
        return mesh;
    }

    private void cut(ElementType type, int at, Subdivider subdivider) {
        if (type.topology == Topology.TETRAHEDRON && type.isFirstOrder()) {
            mesh.cells(3).add(nodes.get(at));
            mesh.cells(3).add(nodes.get(at + 1), nodes.get(at + 2), nodes.get(at + 3));
        } else if (type.isFirstOrder()) {
            piece(type.topology, Arrays.copyOfRange(nodes.array(), at, at + type.size()));
        } else if (highest >= mesh.cellDimension()) {
            subdivider.subdivide(type, nodes.array(), at, this::piece);
        }
    }

    private void piece(Topology topology, int[] vertices) {
        if (topology.dimension() == 3) {
            splitter.split(topology, vertices);
            return;
        }
        corners.truncate(0);
        for (int vertex : vertices) {
            corners.add(vertex);
        }
        mesh.face(corners);
    }
}
