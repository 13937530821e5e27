package org.bladesmith.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import org.bladesmith.cli.output.Digits;
import org.bladesmith.cli.output.JsonText;
import org.bladesmith.cli.output.Reading;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.Text;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;

/**
 * Makes the page. Users' text reaches it only inside one block of JSON, and every script is a data URL, so it needs no
 * network and may use none.
 */
public final class Report {
    /** A tank's fluid at one level, and its figures. */
    public record Row(Fluid fluid, Sheet sheet) {}

    /**
     * A tank at one attitude.
     *
     * @param rows by rising level
     * @param start the row to show first
     */
    public record Sounding(String attitude, List<Row> rows, int start) {}

    private static final String FOLDER = "org/bladesmith/cli/report/";
    private static final List<String> MODULES = List.of("page", "figures", "curve", "viewer", "shape", "markers");

    private Report() {}

    /** Returns the page for a body, given its centre in the file's coordinates and its principal axes. */
    public static String ofBody(Scene scene, Sheet sheet, double[] center, double[][] axes) {
        JsonText body = figures(sheet).with("center", scene.place(center)).with("axes", JsonText.matrix(axes));
        return page(scene, sheet.file(), new JsonText().with("body", body.toString()));
    }

    /** Returns the page for a mesh that was refused. The sheet's first warning is the cause. */
    public static String ofRefusal(Scene scene, Sheet sheet) {
        return page(
                scene,
                sheet.file(),
                new JsonText().with("refusal", figures(sheet).toString()));
    }

    /** Returns the page for a tank, with a slider over each sounding's rows. */
    public static String ofTank(Scene scene, List<Sounding> soundings) {
        List<String> tables =
                soundings.stream().map(sounding -> sounding(scene, sounding)).toList();
        String file = soundings.get(0).rows().get(0).sheet().file();
        return page(scene, file, new JsonText().with("soundings", JsonText.array(tables)));
    }

    private static String sounding(Scene scene, Sounding sounding) {
        double[] up = sounding.rows().get(0).sheet().numbers("up");
        List<String> rows =
                sounding.rows().stream().map(row -> row(scene, up, row)).toList();
        return new JsonText()
                .with("attitude", JsonText.string(sounding.attitude()))
                .with("up", JsonText.numbers(up))
                .with("start", String.valueOf(sounding.start()))
                .with("rows", JsonText.array(rows))
                .toString();
    }

    private static String row(Scene scene, double[] up, Row row) {
        Moments moments = row.fluid().moments();
        return figures(row.sheet())
                .with("level", Digits.exact(row.sheet().number("level")))
                .with("volume", Digits.exact(row.sheet().number("volume")))
                .with("plane", Digits.exact(scene.level(up, row.fluid().level())))
                .with("center", moments.isEmpty() ? "null" : scene.place(moments.centerOfMass()))
                .toString();
    }

    private static JsonText figures(Sheet sheet) {
        return new JsonText()
                .with("summary", JsonText.string(sheet.summary()))
                .with(
                        "readings",
                        JsonText.array(
                                Reading.of(sheet).stream().map(Report::reading).toList()))
                .with("warnings", JsonText.strings(sheet.sentences()));
    }

    private static String reading(Reading reading) {
        return new JsonText()
                .with("key", JsonText.string(reading.key()))
                .with("label", JsonText.string(reading.label()))
                .with(
                        "rows",
                        JsonText.array(
                                reading.rows().stream().map(JsonText::strings).toList()))
                .with("unit", JsonText.string(reading.unit()))
                .with("aside", JsonText.string(reading.aside()))
                .toString();
    }

    /** The data goes in last, so that nothing in it is taken for a placeholder. */
    private static String page(Scene scene, String file, JsonText data) {
        data.with("file", JsonText.string(Text.printable(file))).with("scene", scene.json());
        return Resources.text(FOLDER + "page.html")
                .replace("{{style}}", Resources.text(FOLDER + "page.css"))
                .replace("{{version}}", Resources.version("bladesmith"))
                .replace("{{imports}}", importMap())
                .replace("{{data}}", data.toString());
    }

    private static String importMap() {
        String three = "META-INF/resources/webjars/three/" + Resources.version("three");
        JsonText imports = new JsonText()
                .with("three", dataUrl(three + "/build/three.module.min.js"))
                .with("orbit-controls", dataUrl(three + "/examples/jsm/controls/OrbitControls.js"));
        for (String module : MODULES) {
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
