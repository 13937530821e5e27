package org.bladesmith.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
    private final IntList corners = Assembler.newCorners();

    /** The elements that wait for {@link #finish}, since cutting them needs the file's vertices, and adds more. */
    private final List<ElementType> types = new ArrayList<>();

    private final IntList nodes = new IntList("nodes of elements", 1, Integer.MAX_VALUE);
    private int highest = -1;

    public Elements(Source source, Assembler mesh) {
        this.source = source;
        this.mesh = mesh;
    }

    /** Adds the element whose nodes start at {@code vertices[from]}. */
    public void add(ElementType type, int[] vertices, int from, Place place) throws FormatException {
        int dimension = type.topology.dimension();
        if (dimension < 3 && type.isFirstOrder()) {
            corners.truncate(0);
            Arrays.stream(vertices, from, from + type.size()).forEach(corners::add);
            mesh.face(corners);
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
        Repeats repeats = new Repeats(source, 3);
        if (highest >= Math.max(0, mesh.cellDimension())) {
            cut(
                    highest,
                    (type, at) -> highest < 3
                            || repeats.isNew(mesh.coordinates().array(), nodes.array(), at, type.topology.corners()));
        }
        if (highest == 3) {
            // Faces that share no node with the solids may bound a body of their own.
            BitSet used = mesh.verticesOf(3);
            cut(
                    2,
                    (type, at) ->
                            Arrays.stream(nodes.array(), at, at + type.size()).noneMatch(used::get));
        }
        return mesh;
    }

    private interface Choice {
        boolean takes(ElementType type, int at);
    }

    private void cut(int dimension, Choice choice) {
        BitSet chosen = new BitSet();
        for (int i = 0, at = 0; i < types.size(); at += types.get(i++).size()) {
            chosen.set(i, types.get(i).topology.dimension() == dimension && choice.takes(types.get(i), at));
        }
        if (chosen.isEmpty()) {
            return;
        }
        Cutting.run(source, mesh, dimension, cutting -> {
            for (int i = 0, at = 0; i < types.size(); at += types.get(i++).size()) {
                if (chosen.get(i)) {
                    cutting.add(types.get(i), nodes.array(), at);
                }
            }
        });
    }
}
