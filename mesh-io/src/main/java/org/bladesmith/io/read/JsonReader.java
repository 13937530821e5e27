package org.bladesmith.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.bladesmith.io.markup.JsonInput;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.read.gltf.GltfReader;
import org.bladesmith.io.read.plane.GeoJsonReader;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/** Tells the JSON formats apart by their top-level keys, which may come in any order, in a single pass. */
final class JsonReader {
    private JsonReader() {}

    static Complex read(ByteInput in) throws IOException {
        Source source = in.source();
        JsonInput json = new JsonInput(source, in);
        if (json.next() != JsonToken.START_OBJECT) {
            throw notAMesh(source);
        }
        ComplexReader complex = new ComplexReader(source, json);
        GeoJsonReader geoJson = new GeoJsonReader(source, json);
        JsonValue root = json.object("the file", before -> geoJson.accept(before) || complex.accept());
        // GeoJSON may have further members of any name, so what it has of its own decides.
        if (geoJson.recognizes(root)
                || (root.get("type").exists() && !root.get("asset").exists() && !complex.hasCells())) {
            return geoJson.finish(root);
        }
        if (json.next() != null) {
            throw json.error("more follows the end of the JSON object; keep one model in a file");
        }
        if (complex.isStarted()) {
            return complex.finish();
        }
        if (root.get("asset").exists()) {
            return GltfReader.read(source, root, null);
        }
        throw notAMesh(source);
    }

    private static IOException notAMesh(Source source) {
        return source.error(
                "the JSON has no geometry: expected an object with 'vertices' and 'cells', glTF or GeoJSON");
    }
}
