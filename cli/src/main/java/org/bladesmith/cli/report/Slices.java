package org.bladesmith.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.JsonText;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Units;
import org.bladesmith.mesh.Tank;

/** The stops of the slider that moves a 3D section through a 4D body. Its script is {@code slices.js}. */
final class Slices {
    private static final int STEPS = 60;

    private Slices() {}

    /** Returns, for each axis, the level and the volume of the sections across it. */
    static String of(Scene scene, Tank tank, Units units) {
        List<String> axes = new ArrayList<>();
        for (int axis = 0; axis < tank.dimension(); axis++) {
            double[] up = new double[tank.dimension()];
            up[axis] = 1;
            double low = tank.lowestLevel(up);
            double high = tank.highestLevel(up);
            List<String> rows = new ArrayList<>();
            for (int step = 0; step <= STEPS; step++) {
                double level = step == STEPS ? high : low + (high - low) * step / STEPS;
                double shown = units.fromFile(level, 1);
                double volume = units.fromFile(tank.atLevel(up, level).freeSurfaceArea(), 3);
                List<Figure> figures = List.of(
                        Figure.coordinate("level", Figure.axisName(axis), shown, units.fromFile(high - low, 1)),
                        Figure.scalar("volume", "section volume", volume, Quantity.magnitude(3)));
                rows.add(new JsonText()
                        .with("readings", Report.readings(new Sheet("", "", units, figures, List.of())))
                        .with("point", JsonText.numbers(new double[] {shown, volume}))
                        .with("plane", Digits.exact(scene.level(up, level)))
                        .toString());
            }
            axes.add(JsonText.array(rows));
        }
        return JsonText.array(axes);
    }
}
