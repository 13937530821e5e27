package org.bladesmith.io.read.gltf;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.markup.Uris;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** Loads a glTF model's buffers when first needed: from the GLB, from a data URI, or from the model's own folder. */
final class GltfBuffers {
    private static final String BASE64 = ";base64,";

    private final Source source;
    private final byte @Nullable [] embedded;
    private final Map<JsonValue, byte[]> loaded = new HashMap<>();
    private final Map<String, byte[]> files = new HashMap<>();

    GltfBuffers(Source source, byte @Nullable [] embedded) {
        this.source = source;
        this.embedded = embedded;
    }

    byte[] bytes(JsonValue buffer) throws IOException {
        byte[] bytes = loaded.get(buffer);
        if (bytes == null) {
            bytes = load(buffer);
            loaded.put(buffer, bytes);
        }
        return bytes;
    }

    private byte[] load(JsonValue buffer) throws IOException {
        JsonValue uri = buffer.get("uri");
        if (!uri.exists() && embedded != null) {
            return embedded;
        }
        if (uri.string().regionMatches(true, 0, "data:", 0, 5)) {
            return decode(uri);
        }
        String name = Uris.unescape(uri.string()).replace('\\', '/');
        if (name.indexOf(':') >= 0 || name.startsWith("//")) {
            throw uri.error(describe(name) + " is a URL, and those are never opened; put it in the model's folder");
        }
        Source.Siblings siblings = source.siblings();
        String file = siblings == null ? locate(name, uri).toString() : withinFolder(name, uri);
        byte[] bytes = files.get(file);
        if (bytes == null) {
            bytes = siblings == null ? readFile(locate(name, uri), uri) : readSibling(siblings, file, uri);
            files.put(file, bytes);
        }
        return bytes;
    }

    private static byte[] readFile(Path file, Place uri) throws IOException {
        if (Files.size(file) > Limits.BUFFER_BYTES) {
            throw tooLarge(uri);
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(Limits.BUFFER_BYTES);
        }
    }

    private static byte[] readSibling(Source.Siblings siblings, String name, Place uri) throws IOException {
        try (InputStream stream = siblings.open(name)) {
            byte[] bytes = stream.readNBytes(Limits.BUFFER_BYTES);
            if (stream.read() >= 0) {
                throw tooLarge(uri);
            }
            return bytes;
        } catch (FileNotFoundException | NoSuchFileException e) {
            throw uri.error(describe(name) + " is missing from the model's folder");
        }
    }

    private static String withinFolder(String name, Place uri) throws FormatException {
        List<String> parts = Arrays.stream(name.split("/"))
                .filter(part -> !part.matches("\\.?"))
                .toList();
        if (name.startsWith("/") || parts.isEmpty() || parts.contains("..")) {
            throw uri.error(describe(name) + " lies outside the model's folder; move it there");
        }
        return String.join("/", parts);
    }

    private static String describe(String name) {
        return "the buffer " + Source.quote(name);
    }

    private static FormatException tooLarge(Place uri) {
        return uri.error("the buffer has " + Limits.describe("bytes", Limits.BUFFER_BYTES));
    }

    private static byte[] decode(JsonValue uri) throws FormatException {
        int mark = uri.string().indexOf(BASE64);
        if (mark < 0) {
            throw uri.error("a data URI that is not base64 is not supported");
        }
        try {
            String data = uri.string().substring(mark + BASE64.length());
            return Base64.getDecoder().decode(data.replace("\n", "").replace("\r", ""));
        } catch (IllegalArgumentException e) {
            throw uri.error("the buffer's base64 is damaged: " + e.getMessage());
        }
    }

    private Path locate(String name, Place uri) throws IOException {
        String buffer = describe(name);
        Path model = source.file();
        Path parent = model == null ? null : model.toAbsolutePath().getParent();
        if (parent == null) {
            throw uri.error(buffer + " is a separate file, which a stream cannot reach; read the model by its path");
        }
        Path folder = parent.toRealPath();
        try {
            // The name is judged before the disk is asked, so that no message tells what exists outside.
            Path file = folder.resolve(name).normalize();
            if (!file.startsWith(folder)
                    || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
                throw uri.error(buffer + " lies outside the model's folder; move it there");
            }
            if (!Files.isRegularFile(file)) {
                throw uri.error(buffer + " is missing from the model's folder");
            }
            source.opened(file.toRealPath());
            return file.toRealPath();
        } catch (InvalidPathException e) {
            throw uri.error(buffer + " is not a file name that this system can open");
        }
    }
}
