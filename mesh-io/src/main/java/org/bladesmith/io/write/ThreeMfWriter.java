package org.bladesmith.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bladesmith.io.scan.Format;
import org.bladesmith.mesh.Complex;

/** Writes triangles as a 3MF package with one object. */
final class ThreeMfWriter {
    private static final String TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;

    private static final String RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Target="/3D/3dmodel.model" Id="model"
              Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;

    /** Every part has this date, so that the same mesh gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ThreeMfWriter() {}

    static void write(Complex complex, double unit, OutputStream stream) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            part(zip, "[Content_Types].xml", complex).text(TYPES).flush();
            part(zip, "_rels/.rels", complex).text(RELATIONSHIPS).flush();
            model(part(zip, "3D/3dmodel.model", complex), unit);
        }
    }

    private static Output part(ZipOutputStream zip, String name, Complex complex) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        return new Output(complex, zip).line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    private static void model(Output out, double unit) throws IOException {
        Complex complex = out.complex;
        String name = Format.THREE_MF_UNITS.entrySet().stream()
                .filter(entry -> entry.getValue() == unit)
                .findAny()
                .orElseThrow()
                .getKey();
        out.line("<model unit=\"" + name + "\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">");
        out.line("<resources><object id=\"1\" type=\"model\"><mesh><vertices>");
        for (int v = 0; v < complex.vertexCount(); v++) {
            out.line("<vertex x=\"" + complex.coordinate(v, 0) + "\" y=\"" + complex.coordinate(v, 1) + "\" z=\""
                    + complex.coordinate(v, 2) + "\"/>");
        }
        out.line("</vertices><triangles>");
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            out.line("<triangle v1=\"" + complex.index(cell, 0) + "\" v2=\"" + complex.index(cell, 1) + "\" v3=\""
                    + complex.index(cell, 2) + "\"/>");
        }
        out.line("</triangles></mesh></object></resources><build><item objectid=\"1\"/></build></model>");
        out.flush();
    }
}
