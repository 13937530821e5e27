package org.bladesmith.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import org.bladesmith.measure.output.JsonText;

/**
 * A report as one HTML file. Users' text reaches it only inside one block of JSON, and every script is a data URL, so it
 * needs no network and may use none.
 *
 * @param script the name of the resource, without {@code .js}, whose {@code show} gets the data's content
 */
public record Page(String script, JsonText data) {
    private static final String FOLDER = "org/bladesmith/cli/report/";
    private static final List<String> SHARED_SCRIPTS =
            List.of("page", "figures", "chart", "viewer", "overlay", "shape", "markers", "slices");

    private static final int HEAD_BYTES = 1024;

    /** Tells whether a file begins as a page does. */
    public static boolean begins(InputStream file) throws IOException {
        String head = new String(file.readNBytes(HEAD_BYTES), UTF_8);
        return head.startsWith("<!DOCTYPE html>") && head.contains("<title>Bladesmith</title>");
    }

    /** Returns the finished page, which shows the options that it was made with. */
    public String html(List<String> options) {
        // The data goes in last, so that nothing in it is taken for a placeholder.
        return Resources.text(FOLDER + "page.html")
                .replace("{{style}}", Resources.text(FOLDER + "page.css"))
                .replace("{{version}}", Resources.version("bladesmith"))
                .replace("{{imports}}", importMap())
                .replace(
                        "{{data}}",
                        data.with("options", JsonText.strings(options)).toString());
    }

    private String importMap() {
        String three = "META-INF/resources/webjars/three/" + Resources.version("three");
        JsonText imports = new JsonText()
                .with("three", dataUrl(three + "/build/three.module.min.js"))
                .with("orbit-controls", dataUrl(three + "/examples/jsm/controls/OrbitControls.js"))
                .with("content", dataUrl(FOLDER + script + ".js"));
        for (String module : SHARED_SCRIPTS) {
            imports.with(module, dataUrl(FOLDER + module + ".js"));
        }
        return new JsonText().with("imports", imports.toString()).toString();
    }

    private static String dataUrl(String resource) {
        byte[] script = Resources.text(resource).getBytes(UTF_8);
        return JsonText.string(
                "data:text/javascript;base64," + Base64.getEncoder().encodeToString(script));
    }
}
