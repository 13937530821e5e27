package org.bladesmith.io.read;

import java.util.Locale;
import java.util.Set;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.Format;
import org.jspecify.annotations.Nullable;

/** Recognises formats by how a file begins. Samples hold one character for each byte. */
final class Signatures {
    /** Beginnings of files that users bring and that are not read, each followed by what to call it. */
    private static final String[] FOREIGN = {
        "version https://git-lfs",
        "a Git LFS pointer, not the mesh itself; fetch the mesh with 'git lfs pull'",
        "<!doctype html",
        "a web page, not a mesh; download the raw file",
        "<html",
        "a web page, not a mesh; download the raw file",
        "iso-10303",
        "STEP, which is not supported; export a mesh, such as STL or 3MF",
        "kaydara fbx",
        "FBX, which is not supported; export glTF or OBJ",
        "; fbx",
        "FBX, which is not supported; export glTF or OBJ",
        "blender",
        "a Blender project, which is not supported; export glTF or OBJ",
        "draco",
        "Draco, which is not supported; export without compression",
        "\1\0\0\0",
        "binary Medit or another binary format that is not supported; save it as text",
        "mfem ",
        "an MFEM mesh, which is not supported; export Gmsh or legacy VTK",
        "bzh9",
        "packed with bzip2, which is not supported; unpack it",
        "\u00fd7zxz",
        "packed with xz, which is not supported; unpack it",
        "(\u00b5/\u00fd",
        "packed with Zstandard, which is not supported; unpack it",
        "\u001f\u008b\b",
        "gzipped twice; unpack it once",
    };

    private static final Set<String> OBJ_WORDS = Set.of("v", "vn", "vt", "f", "o", "g", "s", "mtllib", "usemtl");

    private static final String[] WKT_WORDS =
            ("srid point linestring linearring polygon multi geometrycollection triangle"
                            + " tin polyhedralsurface circularstring compoundcurve curvepolygon")
                    .split(" ");

    private Signatures() {}

    /** Returns the format whose mark the sample begins with. */
    static @Nullable Format marked(String sample) {
        String lower = sample.trim().toLowerCase(Locale.ROOT);
        if (lower.startsWith("# vtk datafile")) {
            return Format.VTK;
        }
        String content = withoutComments(lower);
        String word = firstWord(content);
        if (isOffKeyword(word) && content.startsWith(" binary", word.length())) {
            return Format.OFF;
        }
        return switch (word) {
            case "ply" -> Format.PLY;
            case "$meshformat", "$nod", "$comments" -> Format.GMSH;
            case "meshversionformatted" -> Format.MEDIT;
            default -> null;
        };
    }

    /** Returns the format that a sample of text reads like. */
    static @Nullable Format suggested(String sample) {
        String content = withoutComments(sample.trim().toLowerCase(Locale.ROOT));
        String word = firstWord(content);
        if (content.startsWith("{")) {
            return Format.JSON;
        }
        if (word.startsWith("solid") || word.equals("facet")) {
            return Format.STL;
        }
        if (OBJ_WORDS.contains(word)) {
            return Format.OBJ;
        }
        if (isOffKeyword(word)) {
            return Format.OFF;
        }
        for (String start : WKT_WORDS) {
            if (word.startsWith(start) && content.indexOf('(') > 0) {
                return Format.WKT;
            }
        }
        return null;
    }

    /** Tells XML from a web page, and from a binary STL whose title begins with a tag. VTK's XML may hold raw bytes. */
    static boolean isXml(String sample) {
        return sample.trim().startsWith("<")
                && foreign(sample) == null
                && (Encodings.isText(sample) || sample.contains("<VTKFile"));
    }

    /** Tells text STL by its words, since its name may hold any bytes and binary STL may begin with "solid". */
    static boolean hasFacets(String sample) {
        String lower = sample.toLowerCase(Locale.ROOT);
        return lower.contains("vertex") && lower.contains("loop") && lower.contains("facet");
    }

    /** Says what a file is, if it is something known that cannot be read. */
    static @Nullable String foreign(String sample) {
        String lower = sample.stripLeading().toLowerCase(Locale.ROOT);
        String packed = sample.toLowerCase(Locale.ROOT);
        for (int i = 0; i < FOREIGN.length; i += 2) {
            if (lower.startsWith(FOREIGN[i]) || packed.startsWith(FOREIGN[i])) {
                return FOREIGN[i + 1];
            }
        }
        return null;
    }

    private static boolean isOffKeyword(String word) {
        int at = 0;
        while (at < word.length() && "stcn4".indexOf(word.charAt(at)) >= 0) {
            at++;
        }
        return word.startsWith("off", at) && (word.length() == at + 3 || Character.isDigit(word.charAt(at + 3)));
    }

    private static String withoutComments(String text) {
        int at = 0;
        boolean comment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c != '\n' && c != '\r' && (comment || c == '#' || c == '/');
            if (!comment && c > ' ') {
                break;
            }
        }
        return text.substring(at);
    }

    private static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return text.substring(0, end);
    }
}
