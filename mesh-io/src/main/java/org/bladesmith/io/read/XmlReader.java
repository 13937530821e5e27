package org.bladesmith.io.read;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.bladesmith.io.markup.UpToTag;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.read.collada.ColladaReader;
import org.bladesmith.io.read.volume.VtkXmlReader;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.mesh.Complex;

/** Tells the XML formats apart by their root element. */
final class XmlReader {
    /** What to call the files that users bring and that are not read, by their root element. */
    private static final Map<String, String> FOREIGN = Map.of(
            "robot", "a URDF or xacro robot, not a mesh; use 'bladesmith robot'",
            "sdf", "an SDFormat model, not a mesh; give the mesh files that it names",
            "mujoco", "a MuJoCo model, not a mesh; give the mesh files that it names",
            "amf", "AMF, which is not supported; export 3MF or STL",
            "x3d", "X3D, which is not supported; export glTF or OBJ",
            "xdmf", "XDMF, which is not supported; export .vtu or Gmsh",
            "svg", "an SVG drawing, which is not supported; export WKT or GeoJSON",
            "model", "a part of a 3MF file; give the whole .3mf",
            "html", "a web page, not a mesh; download the raw file");

    private XmlReader() {}

    static Complex read(ByteInput in) throws IOException {
        XmlInput xml = new XmlInput(
                new ByteInput(in.source(), new UpToTag(in, VtkXmlReader.APPENDED), ByteInput.UNKNOWN_LENGTH));
        String root = xml.next() ? xml.name() : "";
        if (root.equalsIgnoreCase("COLLADA")) {
            return ColladaReader.read(in.source(), xml);
        }
        if (root.equals("VTKFile")) {
            return VtkXmlReader.read(in, xml);
        }
        String other = "no mesh format that is supported; of XML, only COLLADA, .vtu and .vtp are read";
        throw xml.error("this is XML with the root element <" + root + ">: "
                + FOREIGN.getOrDefault(root.toLowerCase(Locale.ROOT), other));
    }
}
