package org.bladesmith.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.bladesmith.io.read.gltf.GlbReader;
import org.bladesmith.io.read.plane.WktReader;
import org.bladesmith.io.read.surface.BinaryStlReader;
import org.bladesmith.io.read.surface.ObjReader;
import org.bladesmith.io.read.surface.OffReader;
import org.bladesmith.io.read.surface.PlyReader;
import org.bladesmith.io.read.surface.TextStlReader;
import org.bladesmith.io.read.threemf.ThreeMfReader;
import org.bladesmith.io.read.volume.GmshReader;
import org.bladesmith.io.read.volume.MeditReader;
import org.bladesmith.io.read.volume.VtkReader;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.scan.Unpacker;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.PrimitiveList;

/** Unpacks and decodes a file, and hands it to the reader that its content calls for. */
final class Readers {
    private static final String GZIP = "\u001f\u008b\b";
    private static final String ZIP = "PK\3\4";
    private static final String GLB = "glTF";
    private static final int SAMPLE = 8192;

    private Readers() {}

    static Complex read(ByteInput in) throws IOException {
        try {
            return in.peek(GZIP.length()).equals(GZIP) ? readGzipped(in) : readPlain(in, true);
        } catch (PrimitiveList.Full e) {
            throw in.source().error(String.valueOf(e.getMessage()));
        }
    }

    private static Complex readGzipped(ByteInput packed) throws IOException {
        Unpacker unpacker = packed.source().unpacker();
        try (InputStream inflated = new GZIPInputStream(packed, SAMPLE)) {
            ByteInput in = unpacker.watch(inflated);
            Complex complex = readPlain(in, false);
            // The checksum comes last, and some readers stop before it.
            in.transferTo(OutputStream.nullOutputStream());
            return complex;
        } catch (ZipException | EOFException e) {
            throw unpacker.damaged(e);
        }
    }

    private static Complex readPlain(ByteInput bytes, boolean asStored) throws IOException {
        String magic = bytes.peek(ZIP.length());
        if (magic.equals(ZIP)) {
            return ThreeMfReader.read(bytes, asStored);
        }
        if (BinaryStlReader.fitsCount(bytes)) {
            return BinaryStlReader.read(bytes);
        }
        if (magic.equals(GLB) && !Encodings.isText(bytes.peek(8))) {
            return GlbReader.read(bytes);
        }
        ByteInput in = Encodings.narrow(bytes);
        String sample = in.peek(SAMPLE);
        if (Signatures.isXml(sample)) {
            return XmlReader.read(in);
        }
        return switch (identify(in, sample)) {
            case STL -> isText(sample) ? TextStlReader.read(in) : BinaryStlReader.read(in);
            case OBJ -> ObjReader.read(in);
            case JSON, GEOJSON, GLTF -> JsonReader.read(in);
            case PLY -> PlyReader.read(in);
            case OFF -> OffReader.read(in);
            case GMSH -> GmshReader.read(in);
            case VTK -> VtkReader.read(in);
            case MEDIT -> MeditReader.read(in);
            case WKT -> WktReader.read(in);
            case COLLADA, VTU, VTP -> XmlReader.read(in);
            case GLB, THREE_MF -> throw unrecognized(in);
        };
    }

    private static Format identify(ByteInput in, String sample) throws IOException {
        if (sample.trim().isEmpty() && in.length() == in.offset() + sample.length()) {
            throw in.source().error("the file is empty: it has no geometry");
        }
        Format named = Format.ofName(in.source().name());
        Format found = Signatures.marked(sample);
        if (found != null) {
            return found;
        }
        boolean text = isText(sample);
        // The title of a binary STL may say anything, such as "Blender" or "<stl unit=mm>".
        if (!text && (named == Format.STL || BinaryStlReader.isPlausible(in))) {
            return Format.STL;
        }
        found = Signatures.suggested(sample);
        if (found != null) {
            return found;
        }
        String foreign = Signatures.foreign(sample);
        if (foreign != null) {
            throw in.source().error("this is " + foreign);
        }
        if (named == null || !text) {
            throw unrecognized(in);
        }
        return named;
    }

    private static IOException unrecognized(ByteInput in) {
        return in.source()
                .error(
                        "the content is in none of the supported formats: STL, OBJ, PLY, OFF, glTF, GLB, 3MF, COLLADA, Gmsh,"
                                + " VTK, Medit, WKT, GeoJSON and the JSON complex");
    }

    private static boolean isText(String sample) {
        return Encodings.isText(sample) || Signatures.hasFacets(sample);
    }
}
