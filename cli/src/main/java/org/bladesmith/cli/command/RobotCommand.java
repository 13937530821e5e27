package org.bladesmith.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.robot.Fault;
import org.bladesmith.io.robot.Inertial;
import org.bladesmith.io.robot.Link;
import org.bladesmith.io.robot.Robot;
import org.bladesmith.io.robot.RobotReader;
import org.bladesmith.measure.input.Mending;
import org.bladesmith.measure.input.Placement;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Units;
import org.bladesmith.measure.output.Warning;

/** {@code robot FILE}: measures each link of a URDF model, checks what it states, and can write it corrected. */
public final class RobotCommand implements Command {
    private static final Units SI = new Units(LengthUnit.METER);

    @Override
    public Syntax syntax() {
        return Syntax.options("from", "density", "package", "overlaps", "write", "link", "format")
                .withFlags("strict", "all", "hull")
                .and(Placement.MOVES);
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        String file = line.operands("one FILE").get(0);
        String format = line.choice("format", List.of("text", "json", "csv"));
        Path out = line.has("write") ? CommandLine.path(line.text("write")) : null;
        line.require(out == null || !MeshFiles.isMeshFile(out), "write", "a file for the model, such as fixed.urdf");
        if (out == null && (line.has("all") || line.has("link"))) {
            throw new UsageException("--all and --link choose the links that --write rewrites; give --write too");
        }
        Robot robot = read(file, reader(line, terminal));
        List<Link> links = robot.links();
        for (Link link : links) {
            link.error().ifPresent(error -> terminal.say(error + "; link " + link.name() + " was not measured"));
        }
        robot.digest().forEach(warning -> terminal.warn(file, warning));
        if (links.isEmpty()) {
            throw new Failure(
                    file,
                    "no link has a <" + from(line) + "> shape to measure; --from chooses between collision and visual");
        }
        if (out != null) {
            write(robot, out, terminal);
        }
        if (format.equals("text")) {
            terminal.print(LinkTable.of(file, links, line.has("density"), out));
        } else {
            Printer printer = Printer.of(format, true, terminal::print);
            links.forEach(link -> printer.print(sheet(file, link)));
            printer.finish();
        }
        List<String> faulty = links.stream()
                .filter(link -> !link.faults().isEmpty())
                .map(Link::name)
                .toList();
        boolean refused = line.has("strict") && !faulty.isEmpty();
        if (refused) {
            terminal.say(file + ": --strict allows no faults, but there are some in " + String.join(", ", faulty));
        }
        return refused || links.stream().anyMatch(link -> link.error().isPresent()) ? 1 : 0;
    }

    private static String from(CommandLine line) {
        return line.choice("from", List.of("collision", "visual"));
    }

    private static RobotReader reader(CommandLine line, Terminal terminal) {
        Placement placement = new Placement(line);
        terminal.progress("measuring links");
        AtomicInteger meshes = new AtomicInteger();
        RobotReader reader = new RobotReader()
                .withOverlaps(new Mending(line).overlaps())
                .withPlacing((model, warnings) -> {
                    terminal.progress("measuring links: " + meshes.incrementAndGet() + " meshes read");
                    return placement.place(
                            placement.turnsYUp() ? model.complex() : RobotReader.upright(model), warnings);
                });
        Amount density = line.positive("density", Amount.Kind.DENSITY);
        if (density != null) {
            line.require(
                    density.quantity() == null || density.quantity().equals(Quantity.density(3)),
                    "density",
                    "a mass over a volume");
            reader = reader.withDensity(density.value());
        }
        for (String pair : line.texts("package")) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
                throw new UsageException(
                        "--package must be a name and a folder, such as arm=../arm, not '" + pair + "'");
            }
            reader = reader.withPackage(parts[0], CommandLine.path(parts[1]));
        }
        for (String link : line.texts("link")) {
            reader = reader.correcting(link);
        }
        reader = line.has("all") ? reader.correctingAll() : reader;
        if (from(line).equals("visual")) {
            return reader.fromVisual();
        }
        // Only writing needs to know which shapes are larger.
        return line.has("from") || !line.has("write") ? reader.fromCollision() : reader;
    }

    private static Robot read(String file, RobotReader reader) {
        try {
            return reader.read(CommandLine.path(file));
        } catch (IOException | IllegalArgumentException | OutOfMemoryError e) {
            throw Failure.of(file, e);
        }
    }

    private static void write(Robot robot, Path out, Terminal terminal) {
        try {
            robot.write(out);
        } catch (IOException e) {
            throw Failure.of(out.toString(), e);
        }
        List<Path> lost = robot.meshesLostFrom(out);
        if (!lost.isEmpty()) {
            terminal.warn(
                    out.toString(),
                    "its relative mesh paths start in another folder, and do not lead to " + lost.get(0)
                            + (lost.size() == 1 ? "" : " and " + (lost.size() - 1) + " more")
                            + "; move it beside the model that was read");
        }
    }

    private static Sheet sheet(String file, Link link) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.text("link", link.name()));
        figures.add(Figure.scalar(
                "volume", "", link.volume().isPresent() ? link.volume().getAsDouble() : null, Quantity.magnitude(3)));
        figures.add(Figure.scalar("uncertainty", "", link.uncertainty(), Quantity.NUMBER));
        figures.addAll(figures(link.measured(), link.centroid()));
        figures.add(Figure.group("stated", figures(link.stated(), link.stated().map(Inertial::centerOfMass))));
        figures.add(Figure.words(
                "faults", link.faults().stream().map(Fault::toString).toList()));
        List<String> warnings = new ArrayList<>(link.warnings());
        link.error().ifPresent(warnings::add);
        return new Sheet(
                file,
                "",
                SI,
                figures,
                warnings.stream()
                        .map(text -> new Warning(text, link.findings()))
                        .toList());
    }

    private static List<Figure> figures(Optional<Inertial> inertial, Optional<double[]> center) {
        return List.of(
                Figure.scalar("mass", "", inertial.map(Inertial::mass).orElse(null), Quantity.MASS),
                Figure.position("centerOfMass", "", center.orElse(null), 3, 0),
                Figure.tensor("inertia", "", inertial.map(Inertial::inertia).orElse(null), 3, Quantity.INERTIA));
    }
}
