package org.bladesmith.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.bladesmith.io.read.Attempts;
import org.bladesmith.io.read.Replay;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Format;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.RecordStyle;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.write.Writers;
import org.bladesmith.mesh.Complex;

/**
 * Reads and writes STL, OBJ, PLY, OFF, glTF, GLB, 3MF, Gmsh, legacy VTK, Medit, WKT, GeoJSON and the JSON complex, and
 * reads COLLADA and VTK's XML formats, all plain or gzipped. A file is recognised by its content; its ending only
 * decides what the content leaves open.
 *
 * <p>Text is UTF-8, or UTF-16 or UTF-32 with a byte-order mark; names in an undeclared code page are read as Latin-1.
 * Keywords may have either letter case, except the keys of glTF and GeoJSON and the names in XML. Decimal commas are
 * read except in WKT and JSON, but a file with both 1,234 and decimal points is refused. Also read are Fortran's 1.5D3,
 * comments and trailing commas in JSON, NaN in a vertex that no cell uses, a binary STL with a count of zero or stray
 * bytes at its end, and a text STL without {@code endsolid} if its facets close up.
 */
public final class MeshFiles {
    /** The folder that a stream came from, in which a glTF model may keep its buffers. */
    @FunctionalInterface
    public interface Folder {
        /** Opens a file by a relative name, with {@code /} between its parts, none of which is {@code ..}. */
        InputStream open(String name) throws IOException;
    }

    private MeshFiles() {}

    /**
     * Reads a file. The only other files opened are a glTF model's buffers, in or below its own folder.
     *
     * @throws MeshFormatException naming the place and the cause, if the content is faulty or not supported
     * @throws IOException if the file cannot be opened
     */
    public static Model read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new MeshFormatException(file + ": this is a folder, not a mesh file");
        }
        Function<RecordStyle, Source> sources = layout -> new Source(file.toString(), file, null, layout);
        if (Files.isRegularFile(file)) {
            return read(sources, () -> Files.newInputStream(file), Files.size(file));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return read(sources, new Replay(stream)::rewind, ByteInput.UNKNOWN_LENGTH);
        }
    }

    /**
     * As {@link #read(Path)}, but takes a file that has vertices and no cells as a cloud of points. Elsewhere that is
     * refused, since a mesh that was cut short looks the same. For a stream, see {@link MeshFormatException#points}.
     */
    public static Model readMeshOrCloud(Path file) throws IOException {
        try {
            return read(file);
        } catch (MeshFormatException e) {
            return e.points().orElseThrow(() -> e);
        }
    }

    /**
     * Reads a stream, and leaves it open. A glTF model must then hold its own buffers.
     *
     * @param name what messages call the stream; its ending, if it has one, is a hint at the format
     * @throws MeshFormatException naming the place and the cause, if the content is faulty or not supported
     */
    public static Model read(InputStream stream, String name) throws IOException {
        return read(
                layout -> new Source(name, null, null, layout), new Replay(stream)::rewind, ByteInput.UNKNOWN_LENGTH);
    }

    /** As {@link #read(InputStream, String)}, for a stream whose folder is within reach, as on a remote file system. */
    public static Model read(InputStream stream, String name, Folder folder) throws IOException {
        return read(
                layout -> new Source(name, null, folder::open, layout),
                new Replay(stream)::rewind,
                ByteInput.UNKNOWN_LENGTH);
    }

    private static Model read(Function<RecordStyle, Source> sources, Attempts.Opener opener, long length)
            throws IOException {
        try {
            Attempts.Result result = new Attempts(sources, opener, length).read();
            Model model = Model.of(result.complex(), result.source());
            if (result.source().isCloud()) {
                throw new MeshFormatException(result.source().name(), model);
            }
            return model;
        } catch (FormatException e) {
            throw new MeshFormatException(e);
        }
    }

    /** Tells whether a name has the ending of a mesh format, in any letter case and with or without {@code .gz}. */
    public static boolean isMeshFile(Path file) {
        return Format.ofName(file.toString()) != null;
    }

    /**
     * Writes a complex in the format that the file's ending names. The file appears whole or not at all. One that it
     * replaces keeps its mode, and a link to it stays a link.
     *
     * @throws java.nio.file.AccessDeniedException if the file is read-only
     * @throws MeshFormatException if the format cannot hold the complex, or needs a unit, as 3MF and glTF do
     */
    public static void write(Complex complex, Path file) throws IOException {
        write(complex, file, Double.NaN);
    }

    /**
     * As {@link #write(Complex, Path)}, for a complex whose coordinates are in a known unit. 3MF records the unit, glTF
     * is converted to metres, and the other formats keep the numbers as they are.
     */
    public static void write(Complex complex, Path file, LengthUnit unit) throws IOException {
        write(complex, file, unit.meters());
    }

    private static void write(Complex complex, Path file, double unit) throws IOException {
        try {
            Writers.write(complex, unit, file);
        } catch (FormatException e) {
            throw new MeshFormatException(e);
        }
    }
}
