package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.cli.report.TankPage;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.Extent;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.Attitude;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.TablePrinter;
import org.bladesmith.measure.output.Units;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.jspecify.annotations.Nullable;

/** {@code tank FILE}: the fluid below a level, at one level or many and at one attitude or many. */
public final class TankCommand implements Command {
    /** The report's slider has at least this many steps, and stops at each that was asked for unless they are many. */
    private static final int REPORT_STEPS = 100;

    private static final int MOST_REPORT_STEPS = 1000;

    @Override
    public Syntax syntax() {
        return Levels.SYNTAX
                .and(Syntax.options("up", "roll", "pitch", "density", "format", "report")
                        .withFlags("inside"))
                .and(Placement.SYNTAX)
                .and(Mending.SYNTAX);
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        Input input = Input.named(line.operands("one FILE").get(0), terminal.in());
        Request request = new Request(line, terminal);
        return OneFile.run(input, new Placement(line), request.report, terminal, request::answer);
    }

    /** The options, checked before the file is read. */
    private static final class Request {
        private final Terminal terminal;
        private final Levels levels;
        private final Attitude upright;
        private final List<Attitude> attitudes;
        private final boolean inside;
        private final String format;
        private final Mending mending;
        private final @Nullable Amount density;
        private final ReportFile report;

        Request(CommandLine line, Terminal terminal) {
            this.terminal = terminal;
            this.levels = new Levels(line);
            this.upright = Attitude.upright(line);
            this.attitudes = Attitude.all(line);
            this.inside = line.has("inside");
            this.format = line.choice("format", List.of("text", "json", "csv"));
            this.mending = new Mending(line);
            this.density = line.positive("density", Amount.Kind.DENSITY);
            this.report = new ReportFile(line, terminal);
        }

        void answer(Mesh mesh) {
            boolean once = levels.count() == 1 && attitudes.size() == 1 && !report.isWanted();
            Tank whole = mending.tank(mesh, once || inside, "a tank needs walls around some space");
            List<String> doubts = inside ? List.of() : doubts(mesh, whole);
            List<Gauge> gauges = new ArrayList<>();
            for (Attitude given : attitudes) {
                Attitude attitude = given.in(mesh.up());
                Tank tank = inside ? held(mesh, whole.solid(), attitude, once) : whole;
                gauges.add(new Gauge(mesh, tank, attitude, density, doubts));
            }
            report.write(() -> TankPage.of(
                    Scene.of(whole.solid(), mesh.complex()),
                    gauges.stream().map(this::sounding).toList()));
            Printer printer = levels.count() > 1 && format.equals("text")
                    ? new TablePrinter(Gauge.columns(mesh.dimension(), density != null), terminal::print)
                    : Printer.of(format, false, terminal::print);
            Set<String> said = new HashSet<>();
            for (Gauge gauge : gauges) {
                print(gauge, printer, warning -> {
                    if (said.add(warning)) {
                        terminal.warn(mesh.name(), warning);
                    }
                });
            }
            printer.finish();
        }

        private static Tank held(Mesh mesh, Solid walls, Attitude attitude, boolean once) {
            Solid held = walls.inside(attitude.up(mesh.dimension()))
                    .orElseThrow(() -> new Failure(
                            mesh.name(),
                            "the mesh holds nothing (" + attitude
                                    + "): it has no cavity, and no basin with walls of some"
                                    + " thickness; without --inside, the mesh itself is the fluid"));
            return once ? Tank.direct(held) : Tank.of(held);
        }

        /** Warns of a mesh that looks like a vessel's walls. One that fills half its box cannot hold more than itself. */
        private List<String> doubts(Mesh mesh, Tank whole) {
            int d = mesh.dimension();
            Extent extent = new Extent(whole.solid().boundary());
            double box = 1;
            for (int axis = 0; axis < d; axis++) {
                box *= extent.high(axis) - extent.low(axis);
            }
            double holds = 2 * whole.capacity() >= box
                    ? 0
                    : whole.solid()
                            .inside(upright.in(mesh.up()).up(d))
                            .map(held -> held.moments().magnitude())
                            .orElse(0.0);
            if (holds <= whole.capacity()) {
                return List.of();
            }
            Units units = mesh.units();
            return List.of("the mesh itself is taken as the fluid, but it looks like the walls of a vessel that holds "
                    + units.written(units.fromFile(holds, d), Quantity.magnitude(d), Digits.SIGNIFICANT)
                    + "; to measure that, give --inside");
        }

        /** The highest level wets every opening that a lower one does, so its warnings stand for all. */
        private void print(Gauge gauge, Printer printer, Consumer<String> warn) {
            List<Fluid> fluids = new ArrayList<>();
            int highest = 0;
            int lowest = 0;
            for (int i = 0; i < levels.count(); i++) {
                if (terminal.isWatched()) {
                    terminal.progress("level " + (i + 1) + " of " + levels.count() + ", " + gauge.attitude());
                }
                fluids.add(levels.fluid(gauge, i));
                highest = fluids.get(i).level() > fluids.get(highest).level() ? i : highest;
                lowest = fluids.get(i).level() < fluids.get(lowest).level() ? i : lowest;
            }
            gauge.sheet(fluids.get(highest), levels.warnings(gauge, highest))
                    .sentences()
                    .forEach(warn);
            levels.warnings(gauge, lowest).forEach(warn);
            for (int i = 0; i < fluids.size(); i++) {
                printer.print(gauge.sheet(fluids.get(i), levels.warnings(gauge, i)));
            }
        }

        /** The slider starts at the first level that was asked for, or half way through a table of steps. */
        private TankPage.Sounding sounding(Gauge gauge) {
            int steps = levels.steps();
            int parts =
                    Math.min(MOST_REPORT_STEPS, steps > 0 ? steps * ((REPORT_STEPS - 1) / steps + 1) : REPORT_STEPS);
            TreeMap<Double, TankPage.Row> rows = new TreeMap<>();
            double start = 0;
            for (int step = 0; step <= parts; step++) {
                double level = add(rows, gauge, gauge.atStep(step, parts), List.of());
                start = step == parts / 2 ? level : start;
            }
            int asked = steps > 0 ? 0 : levels.count() > MOST_REPORT_STEPS ? 1 : levels.count();
            for (int i = asked - 1; i >= 0; i--) {
                start = add(rows, gauge, levels.fluid(gauge, i), levels.warnings(gauge, i));
            }
            return new TankPage.Sounding(
                    gauge.attitude().toString(),
                    List.copyOf(rows.values()),
                    rows.headMap(start).size(),
                    inside
                            ? Tank.direct(gauge.solid().exposed(), Overlaps.SUM)
                                    .solid()
                                    .boundary()
                            : null);
        }

        private static double add(Map<Double, TankPage.Row> rows, Gauge gauge, Fluid fluid, List<String> warnings) {
            double level = fluid.level() + 0.0; // one key for both zeros
            rows.put(level, new TankPage.Row(fluid, gauge.sheet(fluid, warnings)));
            return level;
        }
    }
}
