package org.bladesmith.io.write;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Writes edges in the plane as WKT or GeoJSON: as polygons if they bound a region, and otherwise as lines. */
final class FigureWriter {
    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final Output out;
    private final boolean json;

    private FigureWriter(Output out, boolean json) {
        this.out = out;
        this.json = json;
    }

    static void wkt(Output out) throws IOException {
        new FigureWriter(out, false).write();
    }

    static void geoJson(Output out) throws IOException {
        new FigureWriter(out, true).write();
    }

    private void write() throws IOException {
        Contours outlines = new Contours(out.complex);
        List<List<Contours.Path>> polygons = outlines.polygons();
        if (polygons == null) {
            start("MultiLineString");
            paths(outlines.paths);
        } else if (polygons.size() == 1) {
            start("Polygon");
            paths(polygons.get(0));
        } else {
            start("MultiPolygon");
            list(polygons, ",\n", this::paths);
        }
        // Without a crs, small numbers would read back as longitudes and latitudes.
        out.line(
                json
                        ? ",\n\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"LOCAL_CS[\\\"plane\\\"]\"}}}"
                        : "");
    }

    private void start(String type) throws IOException {
        out.text(json ? "{\"type\": \"" + type + "\", \"coordinates\": " : type.toUpperCase(Locale.ROOT) + " ");
    }

    private void paths(List<Contours.Path> paths) throws IOException {
        list(paths, ",\n", path -> list(path.vertices, ",\n  ", this::position));
    }

    private void position(int vertex) throws IOException {
        out.text(json ? "[" : "").vertex(vertex, 2, json ? ", " : " ").text(json ? "]" : "");
    }

    private <T> void list(List<T> items, String separator, Item<T> writer) throws IOException {
        out.text(json ? "[" : "(");
        for (int i = 0; i < items.size(); i++) {
            out.text(i == 0 ? "" : separator);
            writer.write(items.get(i));
        }
        out.text(json ? "]" : ")");
    }
}
