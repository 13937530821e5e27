package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.mend.Flaw.Cause;
import org.bladesmith.mesh.solid.sew.Copies;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;

/** Sorts what a {@link Closure} did by shell, and lists the flaws. */
final class Repairs {
    /** A shell was repeated as a whole if this part of its facets was. */
    private static final double WHOLE = 0.6;

    /** A two-sided fin under this part of the surface is where a body tapers to nothing, as a keel does, and no fault. */
    private static final double PINCH = 0.005;

    /** Where this share of an open shell was flipped, the rest is no more to be trusted. */
    private static final double SCRAMBLED = 0.2;

    /** The gap of each shell. */
    final double[] gaps;

    private final Closure closure;
    private final Facets given;
    private final int[] shellOf;

    Repairs(Closure closure, Facets given) {
        this.closure = closure;
        this.given = given;
        this.shellOf = closure.shellOf;
        this.gaps = new double[closure.shellCount()];
        for (Opening opening : closure.openings) {
            if (closure.shell(opening) >= 0) {
                gaps[closure.shell(opening)] += opening.gap;
            }
        }
    }

    /**
     * Returns the flaws of the shells that stay, and notes on each what bears on its direction.
     *
     * @param numbers the number that each facet has in the end, or -1
     */
    List<Flaw> flaws(List<Shell> shells, int[] numbers) {
        List<Flaw> flaws = new ArrayList<>();
        if (closure.seams.twisted() >= 0) {
            flaws.add(Flaw.of(Cause.TWIST, given, closure.seams.twisted()));
        }
        double slight = closure.copies.twoSided.isEmpty() ? 0 : PINCH * given.magnitude(0, given.count());
        for (int[] sheet : closure.seams.leftOut) {
            int[] own =
                    IntStream.of(sheet).filter(facet -> facet < given.count()).toArray();
            boolean pinch = IntStream.of(own).allMatch(closure.copies.twoSided::get) && given.magnitude(own) <= slight;
            if (!pinch) {
                flaws.add(Flaw.of(Cause.SHEET, given, own));
            }
        }
        closure.openings.stream()
                .filter(opening -> closure.shell(opening) >= 0)
                .collect(Collectors.groupingBy(opening -> opening.group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> flaws.add(hole(group, shells, numbers)));
        addFlipped(shells, flaws);
        addCopies(shells, flaws);
        return flaws;
    }

    private Flaw hole(List<Opening> group, List<Shell> shells, int[] numbers) {
        Cause cause = group.stream()
                .map(opening -> opening.cause)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        int[] vertices = group.stream()
                .flatMapToInt(opening -> IntStream.of(opening.vertices))
                .distinct()
                .toArray();
        return new Flaw(
                cause,
                cause == Cause.CRACK ? given.position(vertices[0]) : given.mean(vertices),
                group.stream().mapToDouble(opening -> opening.gap).sum(),
                group.stream()
                        .flatMapToInt(opening -> IntStream.of(opening.facets))
                        .filter(facet -> facet < given.count())
                        .sorted()
                        .distinct()
                        .toArray(),
                group.stream()
                        .flatMapToInt(opening -> IntStream.of(opening.caps.toArray()))
                        .map(cap -> numbers[cap])
                        .filter(cap -> cap >= 0)
                        .sorted()
                        .toArray(),
                group.stream()
                        .mapToInt(closure::shell)
                        .distinct()
                        .mapToDouble(
                                shell -> Math.abs(shells.get(shell).inside().weight()))
                        .sum());
    }

    private void addFlipped(List<Shell> shells, List<Flaw> flaws) {
        int[] turned = closure.turned.stream()
                .filter(facet -> facet < given.count() && !closure.copies.twoSided.get(facet))
                .toArray();
        Buckets byShell =
                new Buckets(IntStream.of(turned).map(facet -> shellOf[facet]).toArray(), gaps.length);
        for (int shell = 0; shell < gaps.length; shell++) {
            int[] flipped = IntStream.of(byShell.get(shell)).map(i -> turned[i]).toArray();
            if (closure.guessed.get(shell)
                    && 2 * given.magnitude(flipped) > shells.get(shell).surface() * (1 + 1e-9)) {
                shells.get(shell).mirrored = true;
                flipped = IntStream.of(shells.get(shell).given())
                        .filter(facet -> !closure.turned.get(facet))
                        .toArray();
            }
            if (flipped.length > 0) {
                shells.get(shell).hadFlips = true;
                shells.get(shell).scrambled = gaps[shell] > 0
                        && given.magnitude(flipped)
                                > SCRAMBLED * shells.get(shell).surface();
                flaws.add(Flaw.of(Cause.FLIPPED, given, flipped));
            }
        }
        int[] others = IntStream.concat(closure.flipped.stream(), IntStream.of(closure.copies.flipped.toArray()))
                .sorted()
                .distinct()
                .toArray();
        if (others.length > 0) {
            flaws.add(Flaw.of(Cause.FLIPPED, given, others));
        }
    }

    /** A shell that came twice as a whole has a flaw of its own. All other copies share one. */
    private void addCopies(List<Shell> shells, List<Flaw> flaws) {
        Copies copies = closure.copies;
        if (copies.surplus.size() == 0) {
            return;
        }
        int[] originals = copies.originals.toArray();
        Buckets byShell = new Buckets(
                IntStream.of(originals).map(facet -> shellOf[facet] + 1).toArray(), gaps.length + 1);
        Buckets members = new Buckets(Arrays.copyOf(shellOf, given.count()), gaps.length);
        IntList others = new IntList();
        for (int number = -1; number < gaps.length; number++) {
            int[] surplus = IntStream.of(byShell.get(number + 1))
                    .map(copies.surplus::get)
                    .sorted()
                    .toArray();
            int[] own = number < 0 || surplus.length == 0 ? new int[0] : members.get(number);
            if (own.length > 0 && IntStream.of(own).filter(copies.copied::get).count() > WHOLE * own.length) {
                Shell shell = shells.get(number);
                shell.twoSided = IntStream.of(own).filter(copies.twoSided::get).count() > WHOLE * own.length;
                shell.repeats = shell.twoSided || shell.gap() > 0 ? shell.repeats : surplus;
                double[] place = shell.enclosesSomething()
                        ? shell.inside().center()
                        : shell.cells().boxCenter();
                flaws.add(new Flaw(
                        shell.twoSided ? Cause.TWO_SIDED : Cause.REPEATED_BODY,
                        place,
                        given.magnitude(surplus),
                        surplus));
            } else {
                // The back of a sheet that was left out is no repeat worth telling of.
                IntStream.of(byShell.get(number + 1))
                        .filter(i -> shellOf[originals[i]] >= 0 || !copies.twoSided.get(originals[i]))
                        .forEach(i -> others.add(copies.surplus.get(i)));
            }
        }
        if (others.size() > 0) {
            flaws.add(Flaw.of(Cause.REPEATED, given, others.toSet()));
        }
    }
}
