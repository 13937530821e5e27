package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

/** Sorts what a {@link Closure} did by shell, judges which open shells are mere sheets, and lists the flaws. */
final class Repairs {
    /** An open shell is a sheet if its estimated caps are this large for its own surface: about a shallow saucer's. */
    private static final double SHEET = 0.8;

    /** The same for one that stands on another surface, where a fin is the likelier reading. */
    private static final double FIN = 0.5;

    /** A shell was repeated as a whole if this part of its facets was. */
    private static final double WHOLE = 0.6;

    /** A two-sided fin under this part of the surface is where a body tapers to nothing, as a keel does, and no fault. */
    private static final double PINCH = 0.005;

    /** The gap of each shell. */
    final double[] gaps;

    private final Closure closure;
    private final Facets given;
    private final int[] shellOf;

    /** For each shell, the magnitude of the caps that are estimates. In 2D, all are. */
    private final double[] estimates;

    private final int[] longestRims;
    private final BitSet attached = new BitSet();

    Repairs(Closure closure, Facets given) {
        this.closure = closure;
        this.given = given;
        this.shellOf = closure.shellOf;
        this.gaps = new double[closure.shellCount()];
        this.estimates = new double[gaps.length];
        this.longestRims = new int[gaps.length];
        for (Opening opening : closure.openings) {
            int shell = shell(opening);
            if (shell >= 0) {
                gaps[shell] += opening.gap;
                longestRims[shell] = Math.max(longestRims[shell], opening.facets.length);
                boolean estimate = opening.cause == Cause.BENT_HOLE || given.d == 2;
                estimates[shell] += estimate ? closure.facets.magnitude(opening.caps.toArray()) : 0;
            }
        }
        closure.seams.attached.stream().forEach(facet -> attached.set(shellOf[facet]));
    }

    /** Returns the shell that an opening closes, or -1 if that was left out. */
    private int shell(Opening opening) {
        return IntStream.of(opening.facets)
                .map(facet -> shellOf[facet])
                .filter(shell -> shell >= 0)
                .findFirst()
                .orElse(-1);
    }

    /**
     * Tells whether so much of a shell is guessed that it is better taken for a sheet. A strip, all of whose
     * vertices are on its one rim, shows no inside at all.
     */
    boolean isMostlyGuessed(int number, Shell shell) {
        boolean strip = given.d == 3 && shell.givenCount() + 2 == longestRims[number];
        return estimates[number] > (strip ? 0 : attached.get(number) ? FIN : SHEET) * shell.surface();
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
                .filter(opening -> shell(opening) >= 0)
                .collect(Collectors.groupingBy(opening -> opening.group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> flaws.add(hole(group, shells, numbers)));
        addFlipped(shells, flaws);
        addCopies(shells, flaws);
        return flaws;
    }

    /** Returns the gap of the openings whose caps are estimates. */
    double estimatedGap() {
        return closure.openings.stream()
                .filter(opening -> opening.cause == Cause.BENT_HOLE && shell(opening) >= 0)
                .mapToDouble(opening -> opening.gap)
                .sum();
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
                        .mapToInt(this::shell)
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
            if (byShell.size(shell) > 0) {
                shells.get(shell).hadFlips = true;
                flaws.add(Flaw.of(
                        Cause.FLIPPED,
                        given,
                        IntStream.of(byShell.get(shell)).map(i -> turned[i]).toArray()));
            }
        }
        if (closure.copies.flipped.size() > 0) {
            flaws.add(Flaw.of(Cause.FLIPPED, given, closure.copies.flipped.toSet()));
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
