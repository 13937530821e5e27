package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.measure.input.Body;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.Attitude;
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
import org.bladesmith.mesh.Tank;
import org.jspecify.annotations.Nullable;

/** A tank at one attitude, asked and answering in the user's units. */
final class Gauge {
    /** A capacity as printed, in these many digits, is taken back as a full tank. */
    private static final int CAPACITY_DIGITS = 13;

    private static final double CAPACITY_ROUNDING = 1e-12;

    private final Mesh mesh;
    private final Units units;
    private final int d;
    private final Tank tank;
    private final Attitude attitude;
    private final double density;
    private final boolean densityAssumed;
    private final double[] up;
    private final double lowest;
    private final double highest;

    /** Warnings for every level. */
    private final List<String> doubts;

    Gauge(Mesh mesh, Tank tank, Attitude attitude, @Nullable Amount density, List<String> doubts) {
        this.doubts = doubts;
        this.mesh = mesh;
        this.units = mesh.units();
        this.d = mesh.dimension();
        this.tank = tank;
        this.attitude = attitude;
        this.density = density == null ? 1 : mesh.value(density, d);
        this.densityAssumed = density == null;
        this.up = attitude.up(d);
        this.lowest = tank.lowestLevel(up);
        this.highest = tank.highestLevel(up);
    }

    Attitude attitude() {
        return attitude;
    }

    Solid solid() {
        return tank.solid();
    }

    Fluid atLevel(Amount level) {
        return tank.atLevel(up, units.toFile(mesh.value(level, 1), 1));
    }

    Fluid through(List<Amount> point) {
        return through(mesh.point(point));
    }

    /** Takes a point in the file's numbers. */
    Fluid through(double[] point) {
        return tank.atLevel(up, heightOf(point));
    }

    Fluid atFill(double fill) {
        return tank.atFill(up, fill);
    }

    Fluid atVolume(Amount volume) {
        return holding(mesh.value(volume, d), 1, "volume", Quantity.magnitude(d));
    }

    Fluid atMass(Amount mass) {
        return holding(mesh.value(mass, 0), density, "mass", Quantity.MASS);
    }

    /** Finds the fluid of which there is so much, given how much of that a unit of volume has. */
    private Fluid holding(double amount, double perVolume, String name, Quantity quantity) {
        double capacity = units.fromFile(tank.capacity(), d) * perVolume;
        if (amount > capacity * (1 + CAPACITY_ROUNDING)) {
            throw new Failure(
                    mesh.name(),
                    "the " + name + " " + units.written(amount, quantity, CAPACITY_DIGITS)
                            + " is more than the tank's capacity of "
                            + units.written(capacity, quantity, CAPACITY_DIGITS));
        }
        return tank.atVolume(up, Math.min(units.toFile(amount / perVolume, d), tank.capacity()));
    }

    /** Warns of a level that is probably in another unit than was meant. */
    List<String> warnIfFar(Amount level) {
        double value = mesh.value(level, 1);
        return warnIfFar(units.toFile(value, 1), level.quantity() == null, value, Digits.exact(value));
    }

    /** Warns of a plane through a point that is probably in another unit than was meant. */
    List<String> warnIfFar(List<Amount> point) {
        double level = heightOf(mesh.point(point));
        boolean bare = point.stream().allMatch(x -> x.quantity() == null);
        String typed = point.stream().map(x -> Digits.exact(x.value())).collect(Collectors.joining(","));
        return warnIfFar(level, bare, units.fromFile(level, 1), typed);
    }

    /** A level is far if it misses the tank by more than the tank is high. */
    private List<String> warnIfFar(double level, boolean bare, double shown, String typed) {
        if (Math.max(level - highest, lowest - level) <= highest - lowest) {
            return List.of();
        }
        String warning = "the level " + length(shown) + " is far " + (level > highest ? "above" : "below")
                + " the body, which " + reach();
        if (bare && units.known()) {
            warning += "; a bare number is in metres, so for " + (units.converts() ? "the file's unit" : "millimetres")
                    + " write " + typed + (units.converts() ? units.ownSymbol() : "mm");
        }
        return List.of(warning);
    }

    private double heightOf(double[] point) {
        double[] unit = attitude.unitUp(d);
        double height = 0;
        for (int axis = 0; axis < d; axis++) {
            height += unit[axis] * point[axis];
        }
        return height;
    }

    /** Returns the fluid at one of the equal steps from the lowest point, step 0, to the highest. */
    Fluid atStep(int step, int steps) {
        return tank.atLevel(up, step == steps ? highest : lowest + (highest - lowest) * step / steps);
    }

    Figure levelFigure(Fluid fluid) {
        return Figure.coordinate(
                "level", "level", units.fromFile(fluid.level(), 1), units.fromFile(highest - lowest, 1));
    }

    /** Says where a level lies beside the body, and for one that was typed, whether its unit may be wrong. */
    String place(double level, @Nullable Amount typed) {
        List<String> far = typed == null ? List.of() : warnIfFar(typed);
        return far.isEmpty()
                ? "the level is " + length(units.fromFile(level, 1)) + ", and the body " + reach()
                : far.get(0);
    }

    private String reach() {
        return "reaches from " + length(units.fromFile(lowest, 1)) + " to " + length(units.fromFile(highest, 1));
    }

    Sheet sheet(Fluid fluid, List<String> warnings) {
        Moments moments = mesh.toUser(fluid.moments()).withDensity(density);
        Moments surface = mesh.toUser(fluid.freeSurface());
        String area = Moments.quantity(d - 1);
        List<Figure> figures = new ArrayList<>(List.of(mesh.unitFigure()));
        figures.addAll(attitude.figures(d));
        figures.addAll(List.of(
                levelFigure(fluid),
                mesh.magnitudeFigure("depth", "depth", Math.max(0, fluid.level() - lowest), 1),
                mesh.magnitudeFigure("volume", Moments.quantity(d), fluid.volume(), d),
                Figure.scalar("fill", "fill", fluid.fill(), Quantity.NUMBER)));
        if (densityAssumed) {
            figures.add(Body.densityFigure(1, d, "assumed; give --density"));
        }
        figures.addAll(List.of(
                Figure.scalar("mass", "mass", moments.mass(), Quantity.MASS),
                Body.centerFigure("centerOfMass", "centre of mass", moments),
                Figure.tensor("inertia", "inertia", moments.inertia(), Quantity.INERTIA),
                mesh.magnitudeFigure("wettedArea", "wetted " + area, fluid.wettedArea(), d - 1),
                mesh.magnitudeFigure("freeSurfaceArea", "free surface " + area, fluid.freeSurfaceArea(), d - 1),
                Body.centerFigure("freeSurfaceCenter", "free surface centre", surface),
                Figure.tensor(
                        "freeSurfaceMoment", "free surface moment", surface.secondMoment(), Quantity.magnitude(d + 1)),
                mesh.magnitudeFigure("capacity", "", tank.capacity(), d)));
        String summary = attitude + ", capacity "
                + units.written(units.fromFile(tank.capacity(), d), Quantity.magnitude(d), Digits.SIGNIFICANT);
        return mesh.sheet(
                summary,
                figures,
                fluid.findings(),
                Stream.concat(doubts.stream(), warnings.stream()).toList());
    }

    /** Returns the figures that fit in a sounding table for people. */
    static List<Column> columns(int d, boolean withMass) {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("level", "level"),
                new Column("depth", "depth"),
                new Column("volume", Moments.quantity(d)),
                new Column("fill", "fill")));
        if (withMass) {
            columns.add(new Column("mass", "mass"));
        }
        columns.add(new Column("centerOfMass", "centre"));
        columns.add(new Column("wettedArea", "wetted"));
        columns.add(new Column("freeSurfaceArea", "free surface"));
        return columns;
    }

    private String length(double value) {
        return units.written(value, Quantity.LENGTH, Digits.SIGNIFICANT);
    }
}
