package org.bladesmith.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bladesmith.io.robot.Correction;
import org.bladesmith.io.robot.Fault;
import org.bladesmith.io.robot.Inertial;
import org.bladesmith.io.robot.Link;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Text;
import org.jspecify.annotations.Nullable;

/** A robot's links for people: one row each, which shows whether the link is wrong and by what factor. */
final class LinkTable {
    private static final String NOTHING = "-";
    private static final int DIGITS = 4;

    /** Files state few digits, so a factor this near 1 is agreement. */
    private static final double AGREEMENT = 1.01;

    private LinkTable() {}

    /**
     * Returns the table, under a line that sums it up.
     *
     * @param weighed whether masses come from a density, and so can differ from the stated ones
     * @param written where the corrected model went, if anywhere
     */
    static String of(String file, List<Link> links, boolean weighed, @Nullable Path written) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "  link",
                "volume",
                "mass",
                weighed ? "stated mass" : "density",
                "centre off",
                "stated inertia",
                "faults"));
        rows.add(List.of("", "L", "kg", weighed ? "" : "kg/m^3", "mm", "", ""));
        links.forEach(link -> rows.add(row(link, weighed)));
        long faulty = links.stream().filter(link -> !link.faults().isEmpty()).count();
        long failed = links.stream().filter(link -> link.error().isPresent()).count();
        boolean unchecked =
                faulty == 0 && links.stream().allMatch(link -> link.stated().isEmpty());
        return Text.printable(file) + ": " + links(links.size()) + ", " + (faulty == 0 ? "none" : faulty)
                + (unchecked ? " with an <inertial>" : " with faults")
                + (failed == 0 ? "" : ", " + failed + " not measured") + "\n"
                + String.join(
                        "\n",
                        Text.columns(
                                rows,
                                column -> column == 0 || column == rows.get(0).size() - 1)) + "\n"
                + (written == null ? "" : changes(written, links));
    }

    private static String changes(Path written, List<Link> links) {
        long count =
                links.stream().filter(link -> link.correction().isPresent()).count();
        StringBuilder text = new StringBuilder(
                Text.printable(written.toString()) + ": written, with a new <inertial> in " + links(count) + "\n");
        for (Correction.Basis basis : Correction.Basis.values()) {
            String label = switch (basis) {
                case COLLISION -> "from collision shapes";
                case VISUAL -> "from visual shapes";
                case STATED -> "from the stated values";
            };
            text.append(names(
                    label,
                    links,
                    link -> link.correction()
                            .filter(fix -> fix.basis() == basis)
                            .isPresent()));
        }
        return text
                + names(
                        "left with faults",
                        links,
                        link -> !link.faults().isEmpty() && link.correction().isEmpty());
    }

    private static String names(String label, List<Link> links, Predicate<Link> wanted) {
        List<String> names = links.stream().filter(wanted).map(Link::name).toList();
        return names.isEmpty() ? "" : "  " + label + ": " + Text.printable(String.join(", ", names)) + "\n";
    }

    private static String links(long count) {
        return count + (count == 1 ? " link" : " links");
    }

    private static List<String> row(Link link, boolean weighed) {
        double volume = link.volume().orElse(Double.NaN);
        double mass = link.measured().map(Inertial::mass).orElse(Double.NaN);
        double statedMass = link.stated().map(Inertial::mass).orElse(Double.NaN);
        List<String> faults =
                new ArrayList<>(link.faults().stream().map(Fault::toString).toList());
        link.error().ifPresent(error -> faults.add("(not measured)"));
        return List.of(
                (faults.isEmpty() ? "  " : "! ") + Text.printable(link.name()),
                number(volume * 1000),
                number(mass),
                weighed ? factor(statedMass / mass) : number(mass / volume),
                number(centerOffset(link)),
                link.stated().isEmpty() && link.faults().isEmpty()
                        ? "none"
                        : factor(link.inertiaRatio().orElse(Double.NaN)),
                String.join(", ", faults));
    }

    /** In millimetres, to the nearest micrometre. */
    private static double centerOffset(Link link) {
        if (link.stated().isEmpty() || link.centroid().isEmpty()) {
            return Double.NaN;
        }
        double[] a = link.stated().orElseThrow().centerOfMass();
        double[] b = link.centroid().orElseThrow();
        return Math.rint(1e6 * Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]))) / 1000;
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Digits.significant(value, DIGITS) : NOTHING;
    }

    private static String factor(double ratio) {
        if (ratio <= 0) {
            return "not positive";
        }
        double factor = Math.max(ratio, 1 / ratio);
        if (!Double.isFinite(factor)) {
            return NOTHING;
        }
        return factor < AGREEMENT ? "agrees" : Digits.significant(factor, 3) + (ratio > 1 ? "x larger" : "x smaller");
    }
}
