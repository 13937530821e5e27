package org.bladesmith.io;

import static org.bladesmith.io.Reading.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The tetrahedron (0,0,0), (5.5,0,0), (0,4,0), (0,0,3), of volume 11, in every format and form. */
final class Samples {
    static final double[] VERTICES = {0, 0, 0, 5.5, 0, 0, 0, 4, 0, 0, 0, 3};
    static final double[] FACES = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
    static final String POINTS = "0 0 0\n5.5 0 0\n0 4 0\n0 0 3\n";
    static final String TRIANGLES = "3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n";
    private static final double[] COUNTED_FACES = {3, 0, 2, 1, 3, 0, 1, 3, 3, 0, 3, 2, 3, 1, 2, 3};

    static final String OBJ = """
            # part
            v 0 0 0
            v 5.5 0 0
            v 0 4 0
            v 0 0 3
            vn 0 0 1
            g side
            f 1 3 2
            f 1/1 2/1 4/1
            f 1//1 4//1 3//1
            f -3/1/1 -2/1/1 -1/1/1
            """;

    static final String OFF = "OFF\n# part\n4 4 6\n" + POINTS + TRIANGLES;

    static final String PLY = """
            ply
            format ascii 1.0
            comment part
            element vertex 4
            property float x
            property float y
            property float z
            element face 4
            property list uchar int vertex_indices
            end_header
            """ + POINTS + TRIANGLES;

    /** Sparse tags, a lower cell, and the tetrahedron once for each of its two physical groups. */
    static final String GMSH_2 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            3 1 "part"
            $EndPhysicalNames
            $Nodes
            4
            70 0 0 0
            5 5.5 0 0
            9000000000 0 4 0
            71 0 0 3
            $EndNodes
            $Elements
            3
            1 2 2 9 1 70 5 71
            2 4 2 1 1 70 5 9000000000 71
            3 4 2 2 1 70 5 9000000000 71
            $EndElements
            """;

    static final String GMSH_4 = """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Nodes
            2 4 1 9
            2 1 1 2
            9
            2
            0 0 0 0.25 0.75
            5.5 0 0 0.5 0.5
            3 1 0 2
            3
            1
            0 4 0
            0 0 3
            $EndNodes
            $Elements
            1 1 1 1
            3 1 4 1
            1 9 2 3 1
            $EndElements
            """;

    static final String VTK_HEAD = "# vtk DataFile Version 3.0\npart\nASCII\nDATASET ";
    static final String VTK = VTK_HEAD + "UNSTRUCTURED_GRID\nPOINTS 4 float\n" + POINTS
            + "CELLS 2 8\n2 0 1\n4 0 1 2 3\nCELL_TYPES 2\n3\n10\n";

    static final String MEDIT = """
            MeshVersionFormatted 2
            # part
            Dimension
            3
            Vertices 4
            0 0 0 1
            5.5 0 0 1
            0 4 0 1
            0 0 3 1
            Corners
            1
            2
            Hexahedra
            0
            Tetrahedra
            1
            1 2 3 4 7
            End
            """;

    static final String JSON = """
            {"name": "part",
             "vertices": [[0, 0, 0], [5.5, 0, 0], [0, 4, 0], [0, 0, 3]],
             "cells": [[0, 1, 2, 3]]}
            """;

    static final String OBJECT_3MF = """
            <object id="1" name="part"><mesh><vertices>
            <vertex x="0" y="0" z="0"/><vertex x="5.5" y="0" z="0"/><vertex x="0" y="4" z="0"/><vertex x="0" y="0" z="3"/>
            </vertices><triangles>
            <triangle v1="0" v2="2" v3="1"/><triangle v1="0" v2="1" v3="3"/>
            <triangle v1="0" v2="3" v3="2"/><triangle v1="1" v2="2" v3="3"/>
            </triangles></mesh></object>
            """;

    static final String MODEL_3MF = model3mf("", OBJECT_3MF, "<item objectid='1'/>");

    /** Each corner has the index of a normal first. The geometry is defined before the scene that places it. */
    static final String COLLADA = """
            <?xml version='1.0' encoding='utf-8'?>
            <COLLADA xmlns='http://www.collada.org/2005/11/COLLADASchema' version='1.4.1'>
            <asset><unit meter='1'/><up_axis>Y_UP</up_axis></asset>
            <library_geometries><geometry id='g' name='part'><mesh>
            <source id='p'><float_array id='a' count='12'>%s</float_array><technique_common>
            <accessor source='#a' count='4' stride='3'><param name='X'/><param name='Y'/><param name='Z'/></accessor>
            </technique_common></source><vertices id='v'><input semantic='POSITION' source='#p'/></vertices>
            <triangles count='4'>
            <input semantic='NORMAL' source='#p' offset='0'/><input semantic='VERTEX' source='#v' offset='1'/>
            <p>0 0 0 2 0 1 0 0 0 1 0 3 0 0 0 3 0 2 0 1 0 2 0 3</p></triangles>
            </mesh></geometry></library_geometries>
            <library_visual_scenes><visual_scene id='s'><node><rotate>0 0 1 0</rotate>
            <instance_geometry url='#g'/></node></visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url='#s'/></scene></COLLADA>
            """.formatted(POINTS);

    static final String VTU = """
            <?xml version='1.0'?>
            <VTKFile type='UnstructuredGrid'><UnstructuredGrid><Piece NumberOfPoints='4' NumberOfCells='1'>
            <PointData><DataArray type='String' Name='part'>x</DataArray></PointData>
            <Points><DataArray type='Float32' NumberOfComponents='3' format='ascii'>%s
            <InformationKey><Value>7</Value></InformationKey></DataArray></Points>
            <Cells><DataArray type='Int32' Name='connectivity'>0 1 2 3</DataArray>
            <DataArray type='Int32' Name='offsets'>4</DataArray><DataArray type='UInt8' Name='types'>10</DataArray>
            </Cells></Piece></UnstructuredGrid></VTKFile>
            """.formatted(POINTS);

    /** A rectangle of area 48 with a hole of area 3, both clockwise. */
    static final String WKT = "POLYGON ((0 0, 0 6, 8 6, 8 0, 0 0),\n(1 1, 1 2.5, 3 2.5, 3 1, 1 1))\n";

    static final String GEOJSON = """
            {"type": "Feature", "properties": {"name": "part"}, "geometry": {"type": "Polygon", "coordinates": [
            [[0, 0], [0, 6], [8, 6], [8, 0], [0, 0]], [[1, 1], [1, 2.5], [3, 2.5], [3, 1], [1, 1]]]}}
            """;

    private Samples() {}

    /** Returns the text forms of the tetrahedron, by file name. */
    static Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        texts.putAll(Map.of("a.obj", OBJ, "a.off", OFF, "a.ply", PLY, "a.stl", stl(), "a.mesh", MEDIT));
        texts.putAll(Map.of("v2.msh", GMSH_2, "v4.msh", GMSH_4, "a.vtk", VTK, "a.json", JSON, "a.gltf", gltf()));
        texts.put("poly.vtk", VTK_HEAD + "POLYDATA\nPOINTS 4 double\n" + POINTS + "POLYGONS 4 16\n" + TRIANGLES);
        texts.put("a.dae", COLLADA);
        texts.put("a.vtu", VTU);
        return texts;
    }

    /** Returns every form of the tetrahedron, by file name. */
    static Map<String, byte[]> all() {
        Map<String, byte[]> all = new TreeMap<>();
        texts().forEach((name, text) -> all.put(name, bytes(text)));
        all.put("binary.stl", binaryStl("solid part", 4).done());
        all.put("a.glb", glb());
        all.put("a.3mf", package3mf(MODEL_3MF));
        all.put("binary.off", binaryOff());
        all.put("binary4.vtk", binaryVtk4());
        all.put("binary5.vtk", binaryVtk5());
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            all.put(order + ".ply", binaryPly(order));
            all.put(order + "2.msh", binaryGmsh2(order));
            all.put(order + "4.msh", binaryGmsh4(order));
        }
        return all;
    }

    static String stl() {
        List<String> points = POINTS.lines().toList();
        StringBuilder text = new StringBuilder("solid part\n");
        for (int i = 0; i < FACES.length; i++) {
            text.append(i % 3 == 0 ? "facet normal 0 0 0\nouter loop\n" : "");
            text.append("vertex ").append(points.get((int) FACES[i])).append('\n');
            text.append(i % 3 == 2 ? "endloop\nendfacet\n" : "");
        }
        return text + "endsolid part\n";
    }

    static Binary binaryStl(String title, int count) {
        Binary file =
                Binary.little().text(title + " ".repeat(80 - title.length())).put("i", count);
        for (int i = 0; i < FACES.length; i++) {
            file.raw(new byte[i % 3 == 0 ? 12 : 0]);
            file.put("f", Arrays.copyOfRange(VERTICES, 3 * (int) FACES[i], 3 * (int) FACES[i] + 3));
            file.raw(new byte[i % 3 == 2 ? 2 : 0]);
        }
        return file;
    }

    private static byte[] binaryOff() {
        return new Binary(ByteOrder.BIG_ENDIAN)
                .text("OFF BINARY\n")
                .put("i", 4, 4, 0)
                .put("f", VERTICES)
                .put("i", 3, 0, 2, 1, 0, 3, 0, 1, 3, 0, 3, 0, 3, 2, 0, 3, 1, 2, 3, 1)
                .put("f", 0.5)
                .done();
    }

    /** Faces before vertices, an element to pass over, mixed types, and data that begins with a line feed. */
    private static byte[] binaryPly(ByteOrder order) {
        String format = "ply\nformat binary_" + order.toString().toLowerCase(Locale.ROOT) + " 1.0\n";
        return new Binary(order)
                .text(format + """
                        element material 1
                        property list uchar uchar name
                        element face 4
                        property list uint8 ushort vertex_index
                        element vertex 4
                        property short z
                        property uchar red
                        property double x
                        property float32 y
                        end_header
                        """)
                .put("b", 10)
                .text("0123456789")
                .put("bsss", COUNTED_FACES)
                .put("sbdf", 0, 9, 0, 0, 0, 9, 5.5, 0, 0, 9, 0, 4, 3, 9, 0, 0)
                .done();
    }

    private static byte[] binaryGmsh2(ByteOrder order) {
        return new Binary(order)
                .text("$MeshFormat\n2.2 1 8\n")
                .put("i", 1)
                .text("\n$EndMeshFormat\n$Nodes\n4\n")
                .put("iddd", 10, 0, 0, 0, 2, 5.5, 0, 0, 3, 0, 4, 0, 4, 0, 0, 3)
                .text("\n$EndNodes\n$Elements\n3\n")
                .put("i", 15, 1, 0, 1, 10, 4, 2, 2, 2, 1, 1, 10, 2, 3, 4, 3, 2, 1, 10, 2, 3, 4)
                .text("\n$EndElements\n")
                .done();
    }

    private static byte[] binaryGmsh4(ByteOrder order) {
        return new Binary(order)
                .text("$MeshFormat\n4.1 1 8\n")
                .put("i", 1)
                .text("\n$EndMeshFormat\n$Entities\n")
                .put("l", 0, 0, 0, 0)
                .text("\n$EndEntities\n$Nodes\n")
                .put("l", 1, 4, 1, 4)
                .put("iiil", 1, 1, 1, 4)
                .put("l", 1, 2, 3, 4)
                .put("d", 0, 0, 0, 9, 5.5, 0, 0, 9, 0, 4, 0, 9, 0, 0, 3, 9)
                .text("\n$EndNodes\n$Elements\n")
                .put("l", 1, 1, 1, 1)
                .put("iiil", 3, 1, 4, 1)
                .put("l", 1, 1, 2, 3, 4)
                .text("\n$EndElements\n")
                .done();
    }

    private static byte[] binaryVtk4() {
        return new Binary(ByteOrder.BIG_ENDIAN)
                .text("# vtk DataFile Version 4.2\n\nBINARY\nDATASET POLYDATA\n")
                .text("FIELD FieldData 2\nTIME 1 1 double\n")
                .put("d", 0.5)
                .text("\nName 1 1 string\n")
                .put("b", 0xc0 + 4)
                .text("part\nPOINTS 4 float\n")
                .put("f", VERTICES)
                .text("\nTRIANGLE_STRIPS 1 7\n")
                .put("i", 6, 0, 2, 1, 3, 0, 2)
                .text("\n")
                .done();
    }

    private static byte[] binaryVtk5() {
        return new Binary(ByteOrder.BIG_ENDIAN)
                .text("# vtk DataFile Version 5.1\nASCII art\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS 4 double\n")
                .put("d", VERTICES)
                .text("\nMETADATA\nCOMPONENT_NAMES\nx\n\nz\nINFORMATION 0\n\nCELLS 2 4\n")
                .text("OFFSETS vtktypeint64\n")
                .put("l", 0, 4)
                .text("\nCONNECTIVITY vtktypeint32\n")
                .put("i", 0, 1, 2, 3)
                .text("\nCELL_TYPES 1\n")
                .put("i", 10)
                .text("\nCELL_DATA 1\n")
                .done();
    }

    static byte[] gltfBuffer() {
        return Binary.little().put("f", VERTICES).put("b", FACES).done();
    }

    static String dataUri(byte[] buffer) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer);
    }

    static String gltf() {
        return gltf(dataUri(gltfBuffer()));
    }

    /** Takes the buffer's URI, or nothing for a GLB. */
    static String gltf(String uri) {
        return """
                {"asset": {"version": "2.0", "generator": "part"}, "scenes": [{"nodes": [0]}],
                "nodes": [{"mesh": 0}],
                "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
                "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 48, "componentType": 5121, "count": 12, "type": "SCALAR"}],
                "bufferViews": [{"buffer": 0, "byteLength": 60}],
                "buffers": [{%s"byteLength": 60}]}
                """.formatted(uri.isEmpty() ? "" : "\"uri\": \"" + uri + "\", ");
    }

    private static byte[] glb() {
        String json = gltf("") + "\0\0";
        return Binary.little()
                .text("glTF")
                .put("i", 2, 88 + json.length(), json.length())
                .text("JSON" + json)
                .put("i", 60)
                .text("BIN\0")
                .raw(gltfBuffer())
                .done();
    }

    static String model3mf(String attributes, String objects, String items) {
        return "<model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'"
                + " xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' " + attributes
                + ">\n<resources>" + objects + "</resources><build>" + items + "</build></model>";
    }

    static byte[] package3mf(String model) {
        return zip(Map.of("3D/3dmodel.model", bytes(model)));
    }

    static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
