package org.bladesmith.cli.report;

import java.util.List;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.JsonText;
import org.bladesmith.measure.output.Sheet;

/** The page for a floating body, with a slider along its curve of righting arms. Its script is {@code hull.js}. */
public final class HullPage {
    /** The body at one roll, and its figures. */
    public record Row(Equilibrium at, Sheet sheet) {}

    private HullPage() {}

    /**
     * Returns the page.
     *
     * @param center the centre of mass, in the file's coordinates
     * @param rows by rising roll
     * @param start the row to show first
     * @param rest the roll at rest, and {@code step} the widest gap between rows that the curve is drawn across, in degrees
     * @param marks the figures of the curve as a whole
     */
    public static Page of(Scene scene, double[] center, List<Row> rows, int start, double rest, int step, Sheet marks) {
        Report report = new Report(scene, rows.get(start).sheet());
        JsonText content = new JsonText();
        for (Figure figure : marks.figuresForPrograms()) {
            if (figure.value() != null) {
                content.with(figure.key(), Digits.exact(marks.number(figure.key())));
            }
        }
        List<String> stops = rows.stream().map(row -> row(scene, report, row)).toList();
        content.with("center", scene.place(center))
                .with("start", String.valueOf(start))
                .with("rest", Digits.exact(rest))
                .with("step", String.valueOf(step));
        return report.page("hull", content.with("rows", JsonText.array(stops)));
    }

    private static String row(Scene scene, Report report, Row row) {
        Equilibrium at = row.at();
        return report.result(row.sheet())
                .with("roll", Digits.exact(row.sheet().number("roll")))
                .with("arm", Digits.exact(row.sheet().number("rightingArm")))
                .with("flooded", String.valueOf(at.isFlooded()))
                .with("up", JsonText.numbers(at.up()))
                .with("plane", Digits.exact(scene.level(at.up(), at.displaced().level())))
                .with("buoyancy", scene.place(at.displaced().moments().centerOfMass()))
                .toString();
    }
}
