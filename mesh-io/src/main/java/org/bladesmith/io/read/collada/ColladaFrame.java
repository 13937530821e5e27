package org.bladesmith.io.read.collada;

import java.util.List;
import java.util.Locale;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.scan.Decimals;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;

/** The unit and the up axis of an element's numbers: what an {@code <asset>} states, or else those of what places it. */
record ColladaFrame(double meters, int up) {
    /** The standard's defaults. */
    static final ColladaFrame DEFAULT = new ColladaFrame(1, 1);

    private static final List<String> UP_AXES = List.of("X_UP", "Y_UP", "Z_UP");

    /** For each up axis, the directions that the standard calls right, up and in. */
    private static final int[][][] DIRECTIONS = {
        {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}
    };

    /** Returns the frame of an element that is placed in this one. A library's asset holds for all that it has. */
    ColladaFrame of(ColladaElement element) throws FormatException {
        ColladaElement parent = element.parent;
        ColladaFrame frame = parent != null && parent.name.startsWith("library_") ? of(parent) : this;
        for (ColladaElement unit : element.all("asset", "unit")) {
            double stated = unit.get("meter").isEmpty() ? 1 : Decimals.parse(unit.get("meter"));
            if (!(stated > 0 && Double.isFinite(stated))) {
                throw unit.error(
                        "the unit is " + Source.quote(unit.get("meter")) + " metres, but must be a positive number");
            }
            frame = new ColladaFrame(stated, frame.up);
        }
        for (ColladaElement axis : element.all("asset", "up_axis")) {
            int stated = UP_AXES.indexOf(axis.text().toUpperCase(Locale.ROOT));
            frame = stated < 0 ? frame : new ColladaFrame(frame.meters, stated);
        }
        return frame;
    }

    /** Returns the map from this frame's numbers to another's. */
    Transform into(ColladaFrame outer, Source source) {
        if (equals(outer)) {
            return Transform.IDENTITY;
        }
        source.warn(
                "units",
                "A part of the file states its own unit or up axis, which was applied. Some programs, such as ROS, ignore it.");
        double[] columns = new double[12];
        for (int at = 0; at < 9; at++) {
            for (int way = 0; way < 3; way++) {
                columns[at] += DIRECTIONS[up][way][at / 3] * DIRECTIONS[outer.up][way][at % 3] * meters / outer.meters;
            }
        }
        return Transform.ofColumns(columns, 3);
    }
}
