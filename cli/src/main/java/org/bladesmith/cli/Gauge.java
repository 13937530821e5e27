package org.bladesmith.cli;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.output.Digits;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Quantity;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.TablePrinter.Column;
import org.bladesmith.cli.output.Units;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Tank;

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
    private final double[] up;
    private final double lowest;
    private final double highest;

    Gauge(Mesh mesh, Tank tank, Attitude attitude, double density) {
        this.mesh = mesh;
        this.units = mesh.units();
        this.d = mesh.dimension();
        this.tank = tank;
        this.attitude = attitude;
        this.density = density;
        this.up = attitude.up(d);
        this.lowest = tank.lowestLevel(up);
        this.highest = tank.highestLevel(up);
    }

    Attitude attitude() {
        return attitude;
    }

    Fluid atLevel(double level) {
        return tank.atLevel(up, units.toFile(level, 1));
    }

    Fluid atFill(double fill) {
        return tank.atFill(up, fill);
    }

    Fluid atVolume(double volume) {
        double capacity = units.fromFile(tank.capacity(), d);
        if (volume > capacity * (1 + CAPACITY_ROUNDING)) {
            throw new Failure(
                    mesh.name(),
                    "the volume " + withUnit(volume, CAPACITY_DIGITS) + " is more than the tank's capacity of "
                            + withUnit(capacity, CAPACITY_DIGITS));
        }
        return tank.atVolume(up, Math.min(units.toFile(volume, d), tank.capacity()));
    }

    /** Returns the fluid at one of the equal steps from the lowest point, step 0, to the highest. */
    Fluid atStep(int step, int steps) {
        return tank.atLevel(up, step == steps ? highest : lowest + (highest - lowest) * step / steps);
    }

    Sheet sheet(Fluid fluid) {
        Moments moments = mesh.toUser(fluid.moments()).withDensity(density);
        Moments surface = mesh.toUser(fluid.freeSurface());
        double height = units.fromFile(highest - lowest, 1);
        String area = Moments.quantity(d - 1);
        List<Figure> figures = new ArrayList<>(List.of(mesh.unitFigure()));
        figures.addAll(attitude.figures(d));
        figures.addAll(List.of(
                Figure.coordinate("level", "level", units.fromFile(fluid.level(), 1), height),
                mesh.magnitudeFigure("depth", "depth", Math.max(0, fluid.level() - lowest), 1),
                mesh.magnitudeFigure("volume", Moments.quantity(d), fluid.volume(), d),
                Figure.scalar("fill", "fill", fluid.fill(), Quantity.NUMBER),
                Figure.scalar("mass", "mass", moments.mass(), Quantity.MASS),
                Body.centerFigure("centerOfMass", "centre of mass", moments),
                Figure.tensor("inertia", "inertia", moments.inertia(), Quantity.INERTIA),
                mesh.magnitudeFigure("wettedArea", "wetted " + area, fluid.wettedArea(), d - 1),
                mesh.magnitudeFigure("freeSurfaceArea", "free surface " + area, fluid.freeSurfaceArea(), d - 1),
                Body.centerFigure("freeSurfaceCenter", "free surface centre", surface),
                Figure.tensor(
                        "freeSurfaceMoment", "free surface moment", surface.secondMoment(), Quantity.magnitude(d + 1)),
                mesh.magnitudeFigure("capacity", "", tank.capacity(), d)));
        String summary = attitude + ", capacity " + withUnit(units.fromFile(tank.capacity(), d), Digits.SIGNIFICANT);
        return mesh.sheet(summary, figures, fluid.findings(), List.of());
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

    private String withUnit(double volume, int digits) {
        return Digits.significant(volume, digits)
                + (units.known() ? " " + Quantity.magnitude(d).symbol("m") : "");
    }
}
