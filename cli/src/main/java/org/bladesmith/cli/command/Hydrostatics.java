package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.FloatingBody;
import org.bladesmith.floating.Stability;
import org.bladesmith.floating.TooHeavyException;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.TablePrinter.Column;
import org.bladesmith.measure.output.Units;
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
    private final Stability stability;
    private final List<Figure> curve;

    /** The roll at which an opening first goes under, for the positive side and the negative. */
    private final Map<Boolean, Optional<Double>> floodingAngles = new HashMap<>();

    Hydrostatics(Mesh mesh, Solid solid, double[] up, Amount mass, List<Amount> center, Amount density) {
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
            this.afloat = FloatingBody.of(solid, up, weight, this.center, units.fromFile(water, d));
        } catch (TooHeavyException sinks) {
            throw new Failure(
                    mesh.name(),
                    "the body is too heavy to float: it has " + load + ", and can carry at most "
                            + units.written(sinks.largestMass(), Quantity.MASS, Digits.SIGNIFICANT) + " in all");
        }
        this.stability = afloat.stability();
        this.curve = marks();
    }

    FloatingBody afloat() {
        return afloat;
    }

    /** Returns the centre of mass, in the file's numbers. */
    double[] center() {
        return center.clone();
    }

    Stability stability() {
        return stability;
    }

    Sheet atRest() {
        Equilibrium rest = stability.rest();
        return sheet(rest, Math.toDegrees(rest.roll()), isCapsized() ? "capsized, at rest" : "at rest");
    }

    /**
     * Takes the roll in degrees as well, since one that was typed should not come back rounded through radians.
     *
     * @param singly whether the sheet is shown alone, so that its summary may differ from its neighbours'
     */
    Sheet held(Equilibrium at, double roll, boolean singly) {
        double end = stability.vanishingAngle();
        boolean past = singly
                && !afloat.endsAtWaterline()
                && (at.roll() - end) * (end - stability.rest().roll()) > 1e-9;
        return sheet(at, roll, past ? "held past vanishing stability, where it would capsize" : "held at a roll");
    }

    /** Returns the marks of the curve of righting arms alone. */
    Sheet curve() {
        return new Sheet(mesh.name(), "the curve of righting arms, from rest", units, curve, List.of());
    }

    private Sheet sheet(Equilibrium at, double roll, String state) {
        Fluid displaced = at.displaced();
        String area = Moments.quantity(d - 1);
        List<Figure> figures = new ArrayList<>(List.of(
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
                mesh.magnitudeFigure("wettedArea", "wetted " + area, displaced.wettedArea(), d - 1)));
        figures.addAll(curve);
        return mesh.sheet(state + ", " + load, figures, at.findings(), warnings(at));
    }

    /** Tells whether the body comes to rest with its keel up. */
    private boolean isCapsized() {
        return Math.cos(stability.rest().roll()) * Math.cos(stability.rest().pitch()) < -1e-9;
    }

    /** A hull that ends at its waterline has no curve. */
    private List<Figure> marks() {
        Equilibrium largest = stability.largestArm();
        double end = stability.vanishingAngle();
        Optional<Double> flooding = floodingAngle(end >= 0);
        List<Figure> marks = new ArrayList<>();
        mark(marks, "largestArm", "largest GZ", largest.rightingArm(), Quantity.LENGTH, largest.roll());
        mark(marks, "largestArmRoll", "its roll (degrees)", largest.roll(), Quantity.NUMBER, largest.roll());
        mark(marks, "vanishingAngle", "GZ vanishes (degrees)", end, Quantity.NUMBER, end);
        mark(marks, "areaUnderCurve", "area under GZ (rad)", stability.area(), Quantity.LENGTH, end);
        marks.add(Figure.scalar(
                "floodingAngle",
                "floods (degrees)",
                flooding.map(Math::toDegrees).orElse(null),
                Quantity.NUMBER));
        return marks;
    }

    /** Adds a length, or an angle in degrees, that depends on the curve up to a roll; for people, with its caveat. */
    private void mark(List<Figure> marks, String key, String label, double value, Quantity quantity, double roll) {
        if (afloat.endsAtWaterline()) {
            marks.add(Figure.scalar(key, "", null, quantity));
            return;
        }
        double shown = quantity.equals(Quantity.LENGTH) ? units.fromFile(value, 1) : Math.toDegrees(value);
        List<String> caveats = new ArrayList<>();
        if (isCapsized()) {
            caveats.add("of the capsized hull");
        }
        if (stability.rest().isFlooded()
                || floodingAngle(roll >= 0)
                        .filter(angle -> Math.abs(angle) < Math.abs(roll))
                        .isPresent()) {
            caveats.add("past flooding: as if the hull were closed");
        }
        marks.add(Figure.scalar(key, "", shown, quantity));
        marks.add(Figure.scalar(key, label, shown, quantity).forPeople(String.join("; ", caveats)));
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
        if (afloat.endsAtWaterline()) {
            return List.of(
                    "the hull is meshed only up to its waterline, and part of its rim is under water; the figures are"
                            + " those of a hull with vertical sides above it");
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
}
