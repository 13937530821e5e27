package org.bladesmith.cli.report;

import java.util.List;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.JsonText;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;
import org.jspecify.annotations.Nullable;

/** The page for a tank, with a slider over its levels at each attitude. Its script is {@code tank.js}. */
public final class TankPage {
    /** A tank's fluid at one level, and its figures. */
    public record Row(Fluid fluid, Sheet sheet) {}

    /**
     * A tank at one attitude.
     *
     * @param rows by rising level
     * @param start the row to show first
     * @param held the closed boundary of what can be filled, where that is not the mesh itself
     */
    public record Sounding(
            String attitude,
            List<Row> rows,
            int start,
            @Nullable Complex held) {}

    private final Scene scene;
    private final Report report;

    private TankPage(Scene scene, Sheet first) {
        this.scene = scene;
        this.report = new Report(scene, first);
    }

    /** Returns the page. */
    public static Page of(Scene scene, List<Sounding> soundings) {
        TankPage page = new TankPage(scene, soundings.get(0).rows().get(0).sheet());
        List<String> tables = soundings.stream().map(page::sounding).toList();
        return page.report.page("tank", new JsonText().with("soundings", JsonText.array(tables)));
    }

    private String sounding(Sounding sounding) {
        double[] up = sounding.rows().get(0).sheet().numbers("up");
        List<String> rows = sounding.rows().stream().map(row -> row(up, row)).toList();
        Complex held = sounding.held();
        return new JsonText()
                .with("held", held == null ? "null" : scene.shape(held))
                .with("attitude", JsonText.string(sounding.attitude()))
                .with("up", JsonText.numbers(up))
                .with("start", String.valueOf(sounding.start()))
                .with("rows", JsonText.array(rows))
                .toString();
    }

    private String row(double[] up, Row row) {
        Moments moments = row.fluid().moments();
        return report.result(row.sheet())
                .with("level", Digits.exact(row.sheet().number("level")))
                .with("volume", Digits.exact(row.sheet().number("volume")))
                .with("plane", Digits.exact(scene.level(up, row.fluid().level())))
                .with("center", moments.isEmpty() ? "null" : scene.place(moments.centerOfMass()))
                .toString();
    }
}
