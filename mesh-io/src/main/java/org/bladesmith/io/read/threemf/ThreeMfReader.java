package org.bladesmith.io.read.threemf;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bladesmith.io.markup.Uris;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Temporary;
import org.bladesmith.mesh.Complex;

/** 3MF's zip container: finds the root model, and reads it and the parts that it refers to. */
public final class ThreeMfReader {
    private static final String RELATIONSHIPS = "_rels/.rels";
    private static final String USUAL_ROOT = "3d/3dmodel.model";

    private interface PartReader {
        void read(XmlInput xml) throws IOException;
    }

    private final Source source;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private String root = USUAL_ROOT;

    private ThreeMfReader(Source source, ZipFile zip) {
        this.source = source;
        this.zip = zip;
    }

    /** A zip is read from its end, so input that is not a plain file on disk is first copied to one. */
    public static Complex read(ByteInput in, boolean asStored) throws IOException {
        Path file = in.source().file();
        if (asStored && file != null && isPlainFile(file)) {
            in.source().unpacker().stored(in.length());
            return read(in.source(), file);
        }
        try (Temporary copy = Temporary.in(Path.of(System.getProperty("java.io.tmpdir")), true)) {
            try (OutputStream out = Files.newOutputStream(copy.path(), StandardOpenOption.WRITE)) {
                in.transferTo(out);
            }
            return read(in.source(), copy.path());
        }
    }

    private static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file)
                && file.getFileSystem().equals(Path.of("").getFileSystem());
    }

    private static Complex read(Source source, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new ThreeMfReader(source, zip).read();
        } catch (ZipException | EOFException e) {
            throw source.unpacker().damaged(e);
        }
    }

    /** Brings a part's name to the form in which names are compared. */
    static String normalize(String name) {
        String plain = Uris.unescape(name).replace('\\', '/').toLowerCase(Locale.ROOT);
        return plain.substring(plain.startsWith("./") ? 2 : plain.startsWith("/") ? 1 : 0);
    }

    private Complex read() throws IOException {
        try {
            zip.stream().forEach(entry -> parts.put(normalize(entry.getName()), entry));
        } catch (IllegalArgumentException e) {
            throw new ZipException("an entry's name or comment is malformed");
        }
        if (parts.containsKey(RELATIONSHIPS)) {
            readPart(RELATIONSHIPS, this::findRoot);
        }
        if (!parts.containsKey(root)) {
            throw source.error("this is a zip archive with no 3MF model; unpack it, and give the mesh itself");
        }
        ThreeMfModel model = new ThreeMfModel(source, root, settings());
        for (String part = root; part != null; part = model.nextPart()) {
            readPart(part, model::read);
        }
        return model.finish();
    }

    /** The settings are no part of the standard, so a fault in them does not cost the user the model. */
    private SlicerSettings settings() throws IOException {
        SlicerSettings settings = new SlicerSettings();
        try {
            for (String part : SlicerSettings.PARTS) {
                if (parts.containsKey(part)) {
                    readPart(part, settings::read);
                }
            }
            return settings;
        } catch (FormatException e) {
            source.warn("settings", "The slicer's settings cannot be read, so any negative volume counts as material.");
            return new SlicerSettings();
        }
    }

    private void findRoot(XmlInput xml) throws IOException {
        while (xml.next()) {
            if (xml.name().equals("Relationship") && xml.text("Type").endsWith("/3dmodel")) {
                root = normalize(xml.text("Target"));
            }
        }
    }

    private void readPart(String name, PartReader reader) throws IOException {
        ZipEntry entry = parts.get(name);
        InputStream inflated = entry == null ? null : zip.getInputStream(entry);
        if (entry == null || inflated == null) {
            throw source.error("the model refers to the part " + Source.quote(name) + ", which is not in the file");
        }
        try (CheckedInputStream checked = new CheckedInputStream(inflated, new CRC32())) {
            XmlInput xml = new XmlInput(source.unpacker().watch(checked), entry.getName());
            reader.read(xml);
            xml.finish();
            if (checked.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + Source.quote(entry.getName()) + " is wrong");
            }
        }
    }
}
