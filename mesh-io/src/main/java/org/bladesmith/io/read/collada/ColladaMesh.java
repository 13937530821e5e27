package org.bladesmith.io.read.collada;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Part;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;

/** One {@code <mesh>} of a COLLADA file: its positions, and its primitives of every kind. */
final class ColladaMesh {
    /** The assembler's vertices that came from one {@code <source>}. */
    private record Range(int first, int count) {}

    /** How a primitive's lists are read: each corner is {@code stride} indices, and one of those is its vertex. */
    private record Indexing(int stride, int offset, Range vertices) {}

    private static final Set<String> PRIMITIVES =
            Set.of("triangles", "polylist", "polygons", "trifans", "tristrips", "lines", "linestrips");

    private final Source source;
    private final ColladaIndex index;
    private final ColladaElement element;
    private final Assembler mesh;
    private final Map<ColladaElement, Range> loaded = new HashMap<>();
    private final IntList corners = Assembler.newCorners();

    ColladaMesh(Source source, ColladaElement element, ColladaIndex file) throws FormatException {
        if (!element.get("convex_hull_of").isEmpty()) {
            throw element.error("a convex hull that is left to the reader is not supported; export it as a mesh");
        }
        this.source = source;
        this.element = element;
        index = new ColladaIndex(element, file);
        mesh = new Assembler(source);
        for (ColladaElement child : element.children) {
            if (PRIMITIVES.contains(child.name)
                    && !(child.all("p").isEmpty() && child.all("ph").isEmpty())) {
                primitive(child, indexing(child));
            }
        }
        try {
            positions();
        } catch (FormatException e) {
            // A mesh without primitives matters only as a cloud of points, and a broken one spoils no other.
            mesh.coordinates().truncate(0);
        }
    }

    int vertexCount() {
        return mesh.vertexCount();
    }

    Part part() throws FormatException {
        return Part.of(mesh);
    }

    /** Returns the cells with their vertices at other {@link #positions}. */
    Part part(double[] positions) throws FormatException {
        mesh.settle();
        return Part.of(mesh, positions);
    }

    /** Returns x, y and z of each vertex, also where there are no primitives, as in a morph target. */
    double[] positions() throws FormatException {
        if (vertexCount() == 0) {
            load(index.follow(element.first("vertices").input("POSITION"), "source", "source"));
        }
        return mesh.coordinates().trimmed();
    }

    private Indexing indexing(ColladaElement primitive) throws FormatException {
        ColladaElement input = primitive.input("VERTEX", "POSITION");
        ColladaElement positions = index.follow(input, "source", "vertices", "source");
        if (positions.name.equals("vertices")) {
            positions = index.follow(positions.input("POSITION", "VERTEX"), "source", "source");
        }
        Range range = loaded.get(positions);
        if (range == null) {
            range = load(positions);
            loaded.put(positions, range);
        }
        return new Indexing(primitive.stride(), input.naturalOr("offset", 0), range);
    }

    private Range load(ColladaElement positions) throws FormatException {
        List<ColladaElement> accessors = positions.all("technique_common", "accessor");
        if (accessors.isEmpty()) {
            throw positions.error("the <source> of the positions has no <accessor>");
        }
        ColladaElement accessor = accessors.get(0);
        ColladaElement array = index.follow(accessor, "source", "float_array", "int_array");
        double[] numbers = array.reals();
        FormatException fault = array.fault();
        if (fault != null && !fault.isNotFinite()) {
            throw fault;
        }
        checkCount(array, numbers.length, "numbers");
        int[] axes = axes(accessor);
        int width = axes[axes.length - 1] + 1;
        int stride = Math.max(
                accessor.naturalOr(
                        "stride", Math.max(width, accessor.all("param").size())),
                width);
        int count = accessor.naturalOr("count", Integer.MAX_VALUE);
        int first = mesh.vertexCount();
        double[] point = new double[3];
        for (long at = accessor.naturalOr("offset", 0); at + width <= numbers.length && count-- > 0; at += stride) {
            for (int axis = 0; axis < axes.length; axis++) {
                double value = numbers[(int) at + axes[axis]];
                point[axis] = fault != null && Double.isNaN(value) ? mesh.excuse(fault) : value;
            }
            mesh.vertex(point[0], point[1], point[2]);
        }
        return new Range(first, mesh.vertexCount() - first);
    }

    /** Returns where x, y and perhaps z stand in a record. A parameter with no name marks a number to pass over. */
    private static int[] axes(ColladaElement accessor) {
        List<ColladaElement> parameters = accessor.all("param");
        int[] named = IntStream.range(0, parameters.size())
                .filter(i -> !parameters.get(i).get("name").isEmpty())
                .limit(3)
                .toArray();
        return named.length < 2 ? new int[] {0, 1, 2} : named;
    }

    private void primitive(ColladaElement primitive, Indexing indexing) throws FormatException {
        IntList all = Assembler.newCorners();
        List<ColladaElement> lists = primitive.all("p");
        for (ColladaElement list : lists) {
            corners.truncate(0);
            switch (primitive.name) {
                case "polygons" -> mesh.face(append(corners, list, indexing));
                case "trifans" -> mesh.fan(append(corners, list, indexing));
                case "tristrips" -> mesh.strip(append(corners, list, indexing));
                case "linestrips" -> mesh.polyline(append(corners, list, indexing));
                default -> append(all, list, indexing);
            }
        }
        for (ColladaElement polygon : primitive.all("ph")) {
            withHoles(polygon, indexing);
        }
        switch (primitive.name) {
            case "lines" -> simplices(primitive, 1, all);
            case "triangles" -> simplices(primitive, 2, all);
            case "polylist" -> polylist(primitive, all);
            default -> checkCount(primitive, lists.size() + primitive.all("ph").size(), "lists of corners");
        }
    }

    private static IntList append(IntList corners, ColladaElement list, Indexing indexing) throws FormatException {
        int[] indices = list.integers();
        if (indices.length % indexing.stride != 0) {
            throw list.error(
                    "<" + list.name + "> has " + indices.length + " indices, but each corner needs " + indexing.stride);
        }
        for (int corner = 0; corner < indices.length / indexing.stride; corner++) {
            int vertex = indices[corner * indexing.stride + indexing.offset];
            corners.add(indexing.vertices.first + list.vertex(vertex, 0, indexing.vertices.count));
        }
        return corners;
    }

    private void simplices(ColladaElement primitive, int k, IntList all) throws FormatException {
        if (all.size() % (k + 1) != 0) {
            throw primitive.error(
                    "<" + primitive.name + "> has " + all.size() + " corners, which is no multiple of " + (k + 1));
        }
        checkCount(primitive, all.size() / (k + 1), primitive.name);
        mesh.simplices(k, all);
    }

    private void polylist(ColladaElement primitive, IntList all) throws FormatException {
        int[] sizes = primitive.all("vcount").stream()
                .flatMapToInt(list -> Arrays.stream(list.integers()))
                .toArray();
        long total = Arrays.stream(sizes).asLongStream().map(Math::abs).sum();
        if (total != all.size()) {
            throw primitive.error("<vcount> asks for " + total + " corners, but <p> has " + all.size());
        }
        int at = 0;
        for (int size : sizes) {
            if (size < 0) {
                throw primitive.error("<vcount> gives a polygon " + size + " corners");
            }
            corners.truncate(0);
            while (corners.size() < size) {
                corners.add(all.get(at++));
            }
            mesh.face(corners);
        }
        checkCount(primitive, sizes.length, "polygons");
    }

    private void withHoles(ColladaElement polygon, Indexing indexing) throws FormatException {
        List<ColladaElement> lists = new ArrayList<>(polygon.all("p"));
        if (lists.size() != 1) {
            throw polygon.error("<ph> must have one <p>, its outline");
        }
        lists.addAll(polygon.all("h"));
        List<int[]> rings = new ArrayList<>();
        for (ColladaElement list : lists) {
            rings.add(append(Assembler.newCorners(), list, indexing).trimmed());
        }
        mesh.face(rings, polygon);
    }

    private void checkCount(ColladaElement element, int found, String what) throws FormatException {
        int stated = element.naturalOr("count", found);
        if (stated != found) {
            source.warn(
                    "count",
                    "A <" + element.name + "> counts " + stated + " " + what + ", but holds " + found
                            + "; what it holds was read.");
        }
    }
}
