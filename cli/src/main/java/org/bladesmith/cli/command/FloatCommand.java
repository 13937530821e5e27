package org.bladesmith.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.cli.report.HullPage;
import org.bladesmith.cli.report.Page;
import org.bladesmith.cli.report.Scene;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.Stability;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Mesh;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.Attitude;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.TablePrinter;
import org.bladesmith.mesh.Solid;

/** {@code float FILE}: how a body lies in the water, by itself or held at angles of roll. */
public final class FloatCommand implements Command {
    /** The report's slider stops at each multiple of so many degrees, and at the angles asked for unless they are many. */
    private static final int REPORT_STEP = 2;

    private static final int MOST_REPORT_ROLLS = 400;

    @Override
    public Syntax syntax() {
        return Syntax.options("mass", "density", "center", "up", "roll", "heel", "format", "report")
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
        private final Amount mass;
        private final Amount density;
        private final List<Amount> center;
        private final Attitude upright;

        /** In degrees; none if the body is left to settle. */
        private final double[] rolls;

        private final String format;
        private final Mending mending;
        private final ReportFile report;

        Request(CommandLine line, Terminal terminal) {
            if (!line.has("mass") || !line.has("density") || !line.has("center")) {
                throw new UsageException("give the body's --mass and its --center of mass, and the water's --density");
            }
            this.terminal = terminal;
            this.mass = Objects.requireNonNull(line.positive("mass", Amount.Kind.MASS));
            this.density = Objects.requireNonNull(line.positive("density", Amount.Kind.DENSITY));
            this.center = line.point("center");
            this.upright = Attitude.upright(line);
            String held = line.atMostOneOf("roll", "heel");
            this.rolls = held == null ? new double[0] : line.angles(held);
            this.format = line.choice("format", List.of("text", "json", "csv"));
            this.mending = new Mending(line);
            this.report = new ReportFile(line, terminal);
        }

        void answer(Mesh mesh) {
            if (mesh.dimension() != 2 && mesh.dimension() != 3) {
                throw new Failure(
                        mesh.name(), "a body floats in 2D or 3D, but this one is in " + mesh.dimension() + "D");
            }
            Solid solid = mending.tank(mesh, true, "a hull needs a skin around some space")
                    .solid();
            Hydrostatics body =
                    new Hydrostatics(mesh, solid, upright.in(mesh.up()).up(mesh.dimension()), mass, center, density);
            List<Sheet> sheets = new ArrayList<>();
            if (rolls.length == 0) {
                sheets.add(body.atRest());
            } else {
                held(body, rolls, false).forEach(row -> sheets.add(row.sheet()));
            }
            report.write(() -> page(body, Scene.of(solid, mesh.complex())));
            print(mesh, sheets, body.curve());
        }

        /** The angles do not depend on each other, so all cores work on them. */
        private List<HullPage.Row> held(Hydrostatics body, double[] angles, boolean singly) {
            terminal.progress("floating at " + angles.length + " angles of roll");
            List<Equilibrium> found = Arrays.stream(angles)
                    .parallel()
                    .mapToObj(roll -> body.afloat().atRoll(Math.toRadians(roll)))
                    .toList();
            return IntStream.range(0, angles.length)
                    .mapToObj(i -> new HullPage.Row(found.get(i), body.held(found.get(i), angles[i], singly)))
                    .toList();
        }

        private void print(Mesh mesh, List<Sheet> sheets, Sheet curve) {
            Set<String> said = new HashSet<>();
            for (Sheet sheet : sheets) {
                sheet.sentences().stream().filter(said::add).forEach(warning -> terminal.warn(mesh.name(), warning));
            }
            boolean table = sheets.size() > 1 && format.equals("text");
            Printer printer = table
                    ? new TablePrinter(Hydrostatics.columns(mesh.dimension()), terminal::print)
                    : Printer.of(format, false, terminal::print);
            sheets.forEach(printer::print);
            printer.finish();
            if (table) {
                terminal.print("\n");
                terminal.print(curve, format);
            }
        }

        /** The curve runs from upright to upside down, on the side that the body lists to, and on to the angles asked for. */
        private Page page(Hydrostatics body, Scene scene) {
            Stability stability = body.stability();
            double rest = Math.toDegrees(stability.rest().roll());
            DoubleSummaryStatistics span = DoubleStream.concat(
                            DoubleStream.of(0, rest < 0 ? -180 : 180, Math.toDegrees(stability.vanishingAngle())),
                            Arrays.stream(rolls).filter(roll -> Math.abs(roll) <= 360))
                    .summaryStatistics();
            DoubleStream regular = IntStream.rangeClosed((int) Math.floor(span.getMin() / REPORT_STEP + 1e-6), (int)
                            Math.ceil(span.getMax() / REPORT_STEP - 1e-6))
                    .mapToDouble(i -> i * REPORT_STEP);
            DoubleStream asked = Arrays.stream(rolls).limit(rolls.length > MOST_REPORT_ROLLS ? 1 : rolls.length);
            TreeMap<Double, HullPage.Row> rows = new TreeMap<>();
            for (HullPage.Row row :
                    held(body, DoubleStream.concat(regular, asked).toArray(), true)) {
                rows.put(row.sheet().number("roll") + 0.0, row); // one key for both zeros
            }
            rows.put(rest, new HullPage.Row(stability.rest(), body.atRest()));
            int start = rows.headMap(rolls.length > 0 ? rolls[0] + 0.0 : rest).size();
            return HullPage.of(
                    scene, body.center(), List.copyOf(rows.values()), start, rest, REPORT_STEP, body.curve());
        }
    }
}
