package org.bladesmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.bladesmith.cli.output.Printer;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.TablePrinter;
import org.bladesmith.cli.report.Report;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.jspecify.annotations.Nullable;

/** {@code tank FILE}: the fluid below a level, at one level or many and at one attitude or many. */
final class TankCommand implements Command {
    private static final int MOST_STEPS = 100_000;

    /** The report's slider has at least this many steps, and stops at each that was asked for unless they are many. */
    private static final int REPORT_STEPS = 100;

    private static final int MOST_REPORT_STEPS = 1000;

    @Override
    public List<String> flags() {
        return List.of("strict");
    }

    @Override
    public List<String> options() {
        return List.of(
                "level", "volume", "fill", "steps", "up", "roll", "pitch", "unit", "density", "format", "report");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Input input = Input.named(arguments.operands("one FILE").get(0), terminal.in());
        Request request = new Request(arguments);
        try {
            request.answer(Mesh.read(input, request.unit), terminal);
            return 0;
        } catch (IllegalArgumentException | OutOfMemoryError e) {
            throw Failure.of(input.name(), e);
        }
    }

    /** The options, checked before the file is read. */
    private static final class Request {
        private final Arguments arguments;
        private final String format;
        private final @Nullable LengthUnit unit;
        private final double density;
        private final List<Attitude> attitudes;
        private final @Nullable Path report;

        /** The one fluid that is asked for; absent for a table. */
        private final @Nullable Function<Gauge, Fluid> query;

        private final int steps;

        Request(Arguments arguments) {
            this.arguments = arguments;
            this.query = query(arguments);
            this.steps = query == null ? arguments.count("steps", MOST_STEPS) : 0;
            this.attitudes = Attitude.all(arguments);
            this.format = arguments.choice("format", List.of("text", "json", "csv"));
            this.unit = arguments.unit();
            this.density = arguments.positive("density", 1);
            this.report = ReportFile.path(arguments);
        }

        void answer(Mesh mesh, Terminal terminal) {
            Tank tank = tank(mesh);
            List<Gauge> gauges = new ArrayList<>();
            for (Attitude attitude : attitudes) {
                gauges.add(new Gauge(mesh, tank, attitude, density));
            }
            if (report != null) {
                List<Report.Sounding> soundings =
                        gauges.stream().map(this::sounding).toList();
                ReportFile.write(report, Report.ofTank(Scene.of(tank.solid()), soundings));
            }
            print(gauges, mesh, terminal);
        }

        private void print(List<Gauge> gauges, Mesh mesh, Terminal terminal) {
            Printer printer = query == null && format.equals("text")
                    ? new TablePrinter(Gauge.columns(mesh.dimension(), arguments.has("density")), terminal::print)
                    : Printer.of(format, false, terminal::print);
            Set<String> said = new HashSet<>();
            for (Gauge gauge : gauges) {
                // The highest level wets every opening that a lower one does, so its warnings stand for all.
                Sheet highest = gauge.sheet(query == null ? gauge.atStep(steps, steps) : query.apply(gauge));
                for (String warning : highest.warnings()) {
                    if (said.add(warning)) {
                        terminal.warn(mesh.name(), warning);
                    }
                }
                for (int step = 0; step < steps; step++) {
                    printer.print(gauge.sheet(gauge.atStep(step, steps)));
                }
                printer.print(highest);
            }
            printer.finish();
        }

        /** The tree repays its building only over many queries. */
        private Tank tank(Mesh mesh) {
            Complex complex = mesh.complex();
            boolean once = query != null && attitudes.size() == 1 && report == null;
            try {
                if (arguments.has("strict") && complex.cellDimension() == mesh.dimension() - 1) {
                    return once ? Tank.direct(Solid.strict(complex)) : Tank.of(Solid.strict(complex));
                }
                return once ? Tank.direct(complex) : Tank.of(complex);
            } catch (InvalidMeshException e) {
                throw mesh.refusal(e, "a tank needs walls around some space");
            }
        }

        /** The slider starts at the level that was asked for, or else half way. */
        private Report.Sounding sounding(Gauge gauge) {
            int parts = query == null ? steps * ((REPORT_STEPS - 1) / steps + 1) : REPORT_STEPS;
            parts = Math.min(parts, MOST_REPORT_STEPS);
            List<Fluid> fluids = new ArrayList<>();
            for (int step = 0; step <= parts; step++) {
                fluids.add(gauge.atStep(step, parts));
            }
            Fluid start = query == null ? fluids.get(parts / 2) : query.apply(gauge);
            fluids.removeIf(fluid -> fluid.level() == start.level());
            int place = (int) fluids.stream()
                    .filter(fluid -> fluid.level() < start.level())
                    .count();
            fluids.add(place, start);
            List<Report.Row> rows = fluids.stream()
                    .map(fluid -> new Report.Row(fluid, gauge.sheet(fluid)))
                    .toList();
            return new Report.Sounding(gauge.attitude().toString(), rows, place);
        }
    }

    private static @Nullable Function<Gauge, Fluid> query(Arguments arguments) {
        String option = arguments.atMostOneOf("level", "volume", "fill", "steps");
        if (option == null) {
            throw new UsageException("give one of --level, --volume, --fill and --steps");
        }
        if (option.equals("steps")) {
            return null;
        }
        double value = arguments.number(option);
        if (option.equals("level")) {
            return gauge -> gauge.atLevel(value);
        }
        if (option.equals("volume")) {
            arguments.require(value >= 0, option, "0 or more");
            return gauge -> gauge.atVolume(value);
        }
        arguments.require(value >= 0 && value <= 1, option, "a fraction from 0 to 1");
        return gauge -> gauge.atFill(value);
    }
}
