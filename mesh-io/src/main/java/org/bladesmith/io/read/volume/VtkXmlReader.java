package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.markup.Base64Input;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.markup.XmlText;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/** VTK's {@code .vtu} and {@code .vtp}, with arrays as text, as base64, or appended after the XML. */
public final class VtkXmlReader {
    /** The element after whose start tag the file is no longer XML. */
    public static final String APPENDED = "AppendedData";

    private final ByteInput in;
    private final XmlInput xml;
    private final VtkDecoder decoder;
    private final List<VtkPiece> pieces = new ArrayList<>();
    private final TreeMap<Long, VtkArray> appended = new TreeMap<>();

    private VtkXmlReader(ByteInput in, XmlInput xml) {
        this.in = in;
        this.xml = xml;
        decoder = new VtkDecoder(in.source(), xml);
    }

    /** Reads from the start of the root element. The XML must take no bytes from the input past {@link #APPENDED}. */
    public static Complex read(ByteInput in, XmlInput xml) throws IOException {
        String type = xml.text("type");
        if (!type.equals("UnstructuredGrid") && !type.equals("PolyData")) {
            throw xml.error("VTK's " + Source.quote(type)
                    + " is not supported; save one UnstructuredGrid (.vtu) or PolyData (.vtp)");
        }
        return new VtkXmlReader(in, xml).read();
    }

    private Complex read() throws IOException {
        while (xml.nextChild(1) && !xml.name().equals(APPENDED)) {
            while (xml.nextChild(2)) {
                if (xml.name().equals("Piece")) {
                    piece();
                }
            }
        }
        if (!appended.isEmpty()) {
            readAppended();
        }
        xml.finish();
        Assembler mesh = new Assembler(in.source());
        Elements elements = new Elements(in.source(), mesh);
        for (VtkPiece piece : pieces) {
            piece.addTo(elements, mesh);
        }
        return elements.finish().inPlaneIfLevel();
    }

    private void piece() throws IOException {
        if (pieces.size() == Limits.INSTANCES) {
            throw xml.error(Limits.describe("pieces", Limits.INSTANCES));
        }
        VtkPiece piece = new VtkPiece(in.source(), xml);
        pieces.add(piece);
        while (xml.nextChild(3)) {
            for (String parent = xml.name(); xml.nextChild(4); ) {
                VtkArray array = xml.name().endsWith("Array") ? piece.array(parent, xml) : null;
                if (array != null) {
                    fill(array);
                }
            }
        }
    }

    private void fill(VtkArray array) throws IOException {
        String format = Objects.requireNonNullElse(xml.optional("format"), "ascii");
        switch (format.toLowerCase(Locale.ROOT)) {
            case "ascii" -> array.readText(xml.content());
            case "binary" -> {
                XmlText text = xml.content();
                decoder.decode(new Base64Input(text::read, array), array);
            }
            case "appended" -> {
                if (appended.put((long) xml.number(xml.text("offset")), array) != null) {
                    throw array.error("the offset is that of another array");
                }
            }
            default -> throw array.error("the format " + Source.quote(format) + " is not supported");
        }
    }

    /** Offsets count from just after an underscore: bytes if the data is raw, and characters if it is base64. */
    private void readAppended() throws IOException {
        if (xml.depth() == 0) {
            throw appended.firstEntry()
                    .getValue()
                    .error("the data is appended, but the file has no <" + APPENDED + ">");
        }
        boolean raw = "raw".equalsIgnoreCase(xml.optional("encoding"));
        int mark;
        do {
            mark = in.read();
        } while (mark >= 0 && mark <= ' ');
        if (mark != '_') {
            throw xml.error("the appended data is cut short, or does not begin with '_'");
        }
        long start = in.offset();
        for (Map.Entry<Long, VtkArray> entry : appended.entrySet()) {
            VtkArray array = entry.getValue();
            if (entry.getKey() < in.offset() - start) {
                throw array.error("the offset " + entry.getKey() + " lies inside the array before it");
            }
            in.skip(Scalar.UINT8, entry.getKey() - (in.offset() - start));
            decoder.decode(raw ? in : new Base64Input(in::read, array), array);
        }
    }
}
