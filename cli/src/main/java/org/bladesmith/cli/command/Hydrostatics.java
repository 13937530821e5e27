package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bladesmith.cli.input.Body;
import org.bladesmith.cli.input.Mesh;
import org.bladesmith.cli.options.Amount;
import org.bladesmith.cli.output.Digits;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Quantity;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.TablePrinter.Column;
import org.bladesmith.cli.output.Units;
import org.bladesmith.cli.terminal.Failure;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.FloatingBody;
import org.bladesmith.floating.Stability;
import org.bladesmith.floating.TooHeavyException;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;

/** A floating body, asked and answering in the user's units and in degrees. */
final class Hydrostatics {
    private final Mesh mesh;
    private final Units units;
    private final int d;
    private final double[] center;
    private final FloatingBody afloat;
    private final double size;
    private final String load;

    /** The roll at which an opening first goes under, for the positive side and the negative. */
    private final Map<Boolean, Optional<Double>> floodingAngles = new HashMap<>();

    Hydrostatics(Mesh mesh, Solid solid, Amount mass, List<Amount> center, Amount density) {
        this.mesh = mesh;
        this.units = mesh.units();
        this.d = mesh.dimension();
        this.center = mesh.point(center);
        this.size = Body.size(mesh.toUser(solid.moments()));
        double weight = mesh.value(mass, 0);
        double water = mesh.value(density, d);
        this.load = "mass " + units.written(weight, Quantity.MASS, Digits.SIGNIFICANT) + " in water of density "
                + units.written(water, Quantity.density(d), Digits.SIGNIFICANT);
        try {
            this.afloat = FloatingBody.of(solid, weight, this.center, units.fromFile(water, d));
        } catch (TooHeavyException sinks) {
            throw new Failure(
                    mesh.name(),
                    "the body is too heavy to float: it has " + load + ", and can carry at most "
                            + units.written(sinks.largestMass(), Quantity.MASS, Digits.SIGNIFICANT) + " in all");
        }
    }

    FloatingBody afloat() {
        return afloat;
    }

    /** Returns the centre of mass, in the file's numbers. */
    double[] center() {
        return center.clone();
    }

    /** Takes the roll in degrees as well, since one that was typed should not come back rounded through radians. */
    Sheet sheet(Equilibrium at, double roll, String state) {
        Fluid displaced = at.displaced();
        String area = Moments.quantity(d - 1);
        List<Figure> figures = List.of(
                mesh.unitFigure(),
                Figure.scalar("roll", "roll (degrees)", roll, Quantity.NUMBER),
                Figure.scalar("pitch", d == 3 ? "pitch (degrees)" : "", Math.toDegrees(at.pitch()), Quantity.NUMBER),
                Figure.direction("up", at.up()),
                length("level", "water level", displaced.level()),
                mesh.magnitudeFigure("volume", "displaced " + Moments.quantity(d), displaced.volume(), d),
                Body.centerFigure("centerOfBuoyancy", "centre of buoyancy", mesh.toUser(displaced.moments())),
                length("metacentricHeight", "metacentric height, GM", at.metacentricHeight()),
                d == 3
                        ? length("longitudinalMetacentricHeight", "longitudinal GM", at.longitudinalMetacentricHeight())
                        : Figure.scalar("longitudinalMetacentricHeight", "", null, Quantity.LENGTH),
                length("rightingArm", "righting arm, GZ", at.rightingArm()),
                mesh.magnitudeFigure("freeSurfaceArea", "waterplane " + area, displaced.freeSurfaceArea(), d - 1),
                mesh.magnitudeFigure("wettedArea", "wetted " + area, displaced.wettedArea(), d - 1));
        return mesh.sheet(state + ", " + load, figures, at.findings(), warnings(at));
    }

    /** Returns the marks of the curve of righting arms. */
    Sheet summary(Stability stability) {
        Equilibrium largest = stability.largestArm();
        List<Figure> figures = new ArrayList<>(List.of(
                degrees("rest", "", stability.rest().roll()),
                length("largestArm", "largest righting arm", largest.rightingArm()),
                degrees("largestArmRoll", "roll of largest arm (degrees)", largest.roll()),
                degrees("vanishingAngle", "vanishing stability (degrees)", stability.vanishingAngle()),
                length("areaUnderCurve", "area under the curve (by radians)", stability.area())));
        floodingAngle(stability.vanishingAngle() >= 0)
                .ifPresent(angle -> figures.add(degrees("floodingAngle", "flooding angle (degrees)", angle)));
        return mesh.sheet(load, figures, List.of(), List.of());
    }

    /** Returns the figures that fit in a table for people. */
    static List<Column> columns(int d) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("roll", "roll"),
                new Column("rightingArm", "GZ"),
                new Column("metacentricHeight", "GM"),
                new Column("level", "level"),
                new Column("centerOfBuoyancy", "buoyancy")));
        if (d == 3) {
            columns.add(1, new Column("pitch", "pitch"));
        }
        return columns;
    }

    private List<String> warnings(Equilibrium at) {
        if (!at.isFlooded()) {
            return List.of();
        }
        return List.of(floodingAngle(at.roll() >= 0)
                .filter(angle -> Math.abs(angle) <= Math.abs(at.roll()))
                .map(angle -> "an opening goes under water at a roll of " + Digits.significant(Math.toDegrees(angle), 5)
                        + " degrees; past that the hull floods, and the figures are those of a closed one")
                .orElse("an opening is under water at a roll of 0 degrees already; the hull floods, and the figures are"
                        + " those of a closed one"));
    }

    private Optional<Double> floodingAngle(boolean positive) {
        return floodingAngles.computeIfAbsent(
                positive,
                side -> afloat.flooding(side ? 2 * Math.PI : -2 * Math.PI).map(Equilibrium::roll));
    }

    private Figure length(String key, String label, double value) {
        return Figure.coordinate(key, label, units.fromFile(value, 1), size);
    }

    private static Figure degrees(String key, String label, double radians) {
        return Figure.scalar(key, label, Math.toDegrees(radians), Quantity.NUMBER);
    }
}
