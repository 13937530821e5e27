package org.bladesmith.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.measure.output.JsonText;
import org.bladesmith.measure.output.Reading;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Text;
import org.bladesmith.measure.output.Warning;
import org.bladesmith.mesh.Tank;
import org.jspecify.annotations.Nullable;

/** Gathers what a {@link Page} shows. */
public final class Report {
    /** A warning that sums up thousands of faults has a pin on so many of the largest. */
    private static final int MOST_PINS = 100;

    private final Scene scene;
    private final Sheet first;

    /** A tank's many results mostly repeat their warnings, so each is sent once, and results give its number. */
    private final Map<String, Integer> warnings = new LinkedHashMap<>();

    /** Starts a page, which takes its file's name and units from one of its sheets. */
    Report(Scene scene, Sheet first) {
        this.scene = scene;
        this.first = first;
    }

    /**
     * Returns the page for a body, given its centre in the file's coordinates and its principal axes.
     *
     * @param sliced the body as a tank, if it is a solid in 4D, whose sections are then shown
     */
    public static Page ofBody(Scene scene, Sheet sheet, double[] center, double[][] axes, @Nullable Tank sliced) {
        Report report = new Report(scene, sheet);
        JsonText content =
                report.result(sheet).with("center", scene.place(center)).with("axes", JsonText.matrix(axes));
        if (sliced != null) {
            content.with("stops", Slices.of(scene, sliced, sheet.units()));
        }
        return report.page("body", content);
    }

    /** Returns the page for a mesh that was refused. The sheet's first warning is the cause. */
    public static Page ofRefusal(Scene scene, Sheet sheet) {
        Report report = new Report(scene, sheet);
        return report.page("refusal", report.result(sheet));
    }

    /** Returns the page for a run that failed with no mesh to show. */
    public static Page ofFailure(String file, String cause) {
        JsonText warning = new JsonText()
                .with("text", JsonText.string(Text.printable(cause)))
                .with("places", "[]");
        JsonText content = new JsonText()
                .with("summary", JsonText.string("nothing was measured"))
                .with("readings", "[]")
                .with("warnings", "[0]");
        return page("refusal", file, "[]", List.of(warning.toString()), content, "null");
    }

    /** Returns a sheet as {@code showResult} in {@code page.js} takes it. The caller may add members. */
    JsonText result(Sheet sheet) {
        List<String> numbers = new ArrayList<>();
        for (Warning warning : sheet.warnings()) {
            numbers.add(String.valueOf(warnings.computeIfAbsent(warning(warning), json -> warnings.size())));
        }
        return new JsonText()
                .with("summary", JsonText.string(sheet.summary()))
                .with("readings", readings(sheet))
                .with("warnings", JsonText.array(numbers));
    }

    /** Returns the page, whose script gets the content. */
    Page page(String script, JsonText content) {
        Sheet facts = new Sheet(first.file(), "", first.units(), scene.facts(first.units()), List.of());
        return page(
                script,
                first.file(),
                readings(facts),
                List.copyOf(warnings.keySet()),
                content,
                scene.json(first.units()));
    }

    private static Page page(
            String script, String file, String facts, List<String> warnings, JsonText content, String scene) {
        JsonText data = new JsonText()
                .with("file", JsonText.string(Text.printable(file)))
                .with("facts", facts)
                .with("warnings", JsonText.array(warnings))
                .with("content", content.toString())
                .with("scene", scene);
        return new Page(script, data);
    }

    private String warning(Warning warning) {
        List<String> places = warning.findings().stream()
                .limit(MOST_PINS)
                .map(finding -> scene.place(finding.place()))
                .toList();
        return new JsonText()
                .with("text", JsonText.string(warning.text()))
                .with("places", JsonText.array(places))
                .toString();
    }

    static String readings(Sheet sheet) {
        return JsonText.array(Reading.of(sheet).stream().map(Report::reading).toList());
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
}
