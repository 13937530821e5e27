package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.bytes;
import static org.bladesmith.io.Reading.gzip;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VtkXmlTest {
    enum Storage {
        INLINE,
        BASE64,
        RAW
    }

    /** Not a multiple of a value's size, so that values fall across blocks. */
    private static final int BLOCK = 22;

    /** Returns the tetrahedron's faces, with a header whose sizes have the type that a letter of {@link Binary} names. */
    static byte[] polyData(Storage storage, ByteOrder order, String header, boolean zlib) throws IOException {
        List<String> tags = List.of(
                "<Points><DataArray type='Float64'",
                "</Points><Polys><DataArray type='UInt16' Name='connectivity'",
                "<DataArray type='Int64' Name='offsets'");
        List<Binary> arrays = List.of(
                new Binary(order).put("d", Samples.VERTICES),
                new Binary(order).put("s", Samples.FACES),
                new Binary(order).put("l", 3, 6, 9, 12));
        Binary file = new Binary(order)
                .text("<VTKFile type='PolyData' byte_order='" + (order == ByteOrder.BIG_ENDIAN ? "Big" : "Little")
                        + "Endian' header_type='UInt" + (header.equals("l") ? 64 : 32)
                        + (zlib ? "' compressor='vtkZLibDataCompressor" : "")
                        + "'><PolyData><Piece NumberOfPoints='4' NumberOfPolys='4'>\n");
        Binary appended = new Binary(order).text("skip");
        for (int i = 0; i < tags.size(); i++) {
            byte[] data = encoded(arrays.get(i).done(), storage, new Binary(order), header, zlib);
            if (storage == Storage.INLINE) {
                file.text(tags.get(i) + " format='binary'>\n").raw(data).text("\n</DataArray>");
            } else {
                file.text(tags.get(i) + " format='appended' offset='" + appended.done().length + "'/>\n");
                appended.raw(data);
            }
        }
        file.text("</Polys></Piece></PolyData>");
        if (storage != Storage.INLINE) {
            file.text("<AppendedData encoding='" + storage.name().toLowerCase(Locale.ROOT) + "'>\n _")
                    .raw(appended.done())
                    .text("</AppendedData>");
        }
        return file.text("</VTKFile>").done();
    }

    private static byte[] encoded(byte[] plain, Storage storage, Binary head, String header, boolean zlib)
            throws IOException {
        Binary body = Binary.little();
        if (zlib) {
            int blocks = (plain.length + BLOCK - 1) / BLOCK;
            head.put(header, blocks, BLOCK, plain.length % BLOCK);
            for (int at = 0; at < plain.length; at += BLOCK) {
                byte[] block = deflated(Arrays.copyOfRange(plain, at, Math.min(plain.length, at + BLOCK)));
                head.put(header, block.length);
                body.raw(block);
            }
        } else {
            head.put(header, plain.length);
            body.raw(plain);
        }
        Base64.Encoder base64 = Base64.getEncoder();
        return storage == Storage.RAW
                ? head.raw(body.done()).done()
                : bytes(base64.encodeToString(head.done()) + base64.encodeToString(body.done()));
    }

    private static byte[] deflated(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void everyWayToStoreAnArray(Storage storage) throws IOException {
        for (int form = 0; form < 8; form++) {
            byte[] file = polyData(
                    storage,
                    form % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                    form / 2 % 2 == 0 ? "i" : "l",
                    form >= 4);
            assertTetrahedron(read("a.vtp", file));
            assertTetrahedron(read("mesh.stl", gzip(file)));
            assertRefused("a.vtp", Arrays.copyOf(file, file.length - 40), "cut short");
        }
    }

    @Test
    void piecesHaveTheirOwnPointsAndGhosts() throws IOException {
        String piece =
                Samples.VTU.replaceAll("(?s).*(<Piece.*</Piece>).*", "$1").replace("5.5", "-11");
        String two = Samples.VTU.replace("</Piece>", "</Piece>" + piece);
        assertThat(measure(read("a.vtu", two)).magnitude()).isCloseTo(33, within(1e-13));
        String ghost = "<CellData><DataArray type='UInt8' Name='vtkGhostType'>1</DataArray></CellData></Piece></U";
        assertTetrahedron(read("a.vtu", two.replace("</Piece></U", ghost)));
    }

    @Test
    void faultsAreNamed() throws IOException {
        assertRefused("a.vtu", Samples.VTU.replace("1 2 3<", "1 2 4<"), ":10:", "vertex 4");
        assertRefused("a.vtu", Samples.VTU.replace(">4<", ">3<"), "'connectivity'", "calls for 3");
        assertRefused("a.vtu", Samples.VTU.replace(">10<", ">42<"), "polyhedra");
        assertRefused("a.vtu", Samples.VTU.replace("'types'", "'kinds'"), "no array", "types");
        assertRefused("a.vtu", Samples.VTU.replace("'ascii'", "'appended' offset='0'"), "no <AppendedData>");
        assertRefused("a.pvtu", Samples.VTU.replace("'Unstr", "'PUnstr"), "'PUnstructuredGrid'");
        String packed = new String(polyData(Storage.INLINE, ByteOrder.BIG_ENDIAN, "i", true), StandardCharsets.UTF_8);
        assertRefused("a.vtp", packed.replace("ZLib", "LZ4"), "LZ4", "zlib");
    }

    @Test
    void aZlibBombIsStopped() throws IOException {
        byte[] block = deflated(new byte[8 << 20]);
        String head =
                "<VTKFile type='PolyData' compressor='vtkZLibDataCompressor'><PolyData><Piece><Points><DataArray type='Int8'"
                        + " format='appended' offset='0'/></Points></Piece></PolyData><AppendedData encoding='raw'>_";
        assertRefused(
                "a.vtp",
                Binary.little()
                        .text(head)
                        .put("i", 1, 8 << 20, 0, block.length)
                        .raw(block)
                        .done(),
                "200 times its size");
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path folder) throws IOException {
        Path number = Files.writeString(folder.resolve("number.txt"), "5.5");
        String doctype = "<!DOCTYPE VTKFile [<!ENTITY x SYSTEM '" + number.toUri() + "'>]><VTKFile ";
        assertRefused("a.vtu", Samples.VTU.replace("<VTKFile ", doctype).replace("5.5", "&x;"), "DOCTYPE");
    }
}
