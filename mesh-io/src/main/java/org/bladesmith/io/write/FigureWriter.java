package org.bladesmith.io.write;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bladesmith.mesh.Complex;

/** Writes edges in the plane as WKT or GeoJSON: as polygons if they bound a region, and otherwise as lines. */
final class FigureWriter {
    private final String type;

    /** Lists within lists, down to the numbers of vertices. */
    private final List<?> parts;

    private FigureWriter(Complex complex) {
        Contours contours = new Contours(complex);
        List<List<Contours.Path>> polygons = contours.polygons();
        type = polygons == null ? "MultiLineString" : polygons.size() == 1 ? "Polygon" : "MultiPolygon";
        parts = polygons == null || polygons.size() == 1
                ? vertices(polygons == null ? contours.paths : polygons.get(0))
                : polygons.stream().map(FigureWriter::vertices).toList();
    }

    private static List<List<Integer>> vertices(List<Contours.Path> paths) {
        return paths.stream().map(path -> path.vertices).toList();
    }

    static void wkt(Output out) throws IOException {
        FigureWriter figure = new FigureWriter(out.complex);
        wkt(figure.parts, out.text(figure.type.toUpperCase(Locale.ROOT) + " "));
        out.line("");
    }

    private static void wkt(Object part, Output out) throws IOException {
        if (part instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                wkt(list.get(i), out.text(i == 0 ? "(" : ",\n  "));
            }
            out.text(")");
        } else {
            out.vertex((Integer) part, 2, " ");
        }
    }

    /** Without a crs, small numbers would read back as longitudes and latitudes. */
    static Json geoJson(Complex complex) {
        FigureWriter figure = new FigureWriter(complex);
        Json plane = new Json("type", "name", "properties", new Json("name", "LOCAL_CS[\"plane\"]"));
        return new Json("type", figure.type, "coordinates", positions(figure.parts, complex), "crs", plane);
    }

    private static Stream<?> positions(Object part, Complex complex) {
        return part instanceof List<?> list
                ? list.stream().map(item -> positions(item, complex))
                : Json.vertex(complex, (Integer) part);
    }
}
