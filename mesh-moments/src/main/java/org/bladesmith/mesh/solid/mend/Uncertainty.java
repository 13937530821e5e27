package org.bladesmith.mesh.solid.mend;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.winding.Disagreement;
import org.bladesmith.mesh.tools.IntList;

/**
 * The volume that guesses leave open. One part is their {@link Disagreement} with the winding number. The other is that
 * patches which miss each other along <em>seams</em> are not quite where, or as large as, they were meant to be.
 */
final class Uncertainty {
    /** The most that misplaced and shrunk patches are taken to change a shell's volume. Wider seams are missing parts. */
    private static final double MISPLACED = 0.03;

    private static final double SHRUNK = 0.1;

    /** A patch shrinks about its middle, so a seam shows only part of that. On known bodies it is about a third or more. */
    private static final double HIDDEN = 3;

    /** An estimate is never sure. It may be off by this share of its width, although no sample shows that. */
    private static final double LEAST = 1e-4;

    /** The caps that are estimates, and the input's facets that may have enclosed something before they were changed. */
    private final IntList caps = new IntList();

    private final IntList changed = new IntList();
    private double slack;

    /** Takes the patch of each of the input's facets, and which of the closure's shells are left out. */
    void add(Closure closure, int[] patchOf, List<Shell> shells, boolean[] leftOut) {
        Facets mesh = closure.facets;
        double[] seams = new double[shells.size()];
        for (Opening opening : closure.openings) {
            int shell = closure.shell(opening);
            boolean crack = opening.cause == Flaw.Cause.CRACK;
            if (shell >= 0 && !leftOut[shell] && (crack || opening.cause == Flaw.Cause.BENT_HOLE)) {
                IntStream beside = IntStream.of(opening.facets).filter(facet -> facet < patchOf.length);
                boolean seam =
                        crack || beside.map(facet -> patchOf[facet]).distinct().count() > 1;
                seams[shell] += seam ? mesh.magnitude(opening.caps.toArray()) : 0;
                caps.addAll(crack ? new IntList() : opening.caps);
            }
        }
        closure.seams.leftOut.stream()
                .flatMapToInt(IntStream::of)
                .filter(facet -> facet < patchOf.length)
                .forEach(changed::add);
        for (int i = 0; i < seams.length; i++) {
            Shell shell = shells.get(i);
            // One that is flat only since some of it was turned may be the flush sides of two bodies.
            if (leftOut[i]
                    && (closure.guessed.get(i) || IntStream.of(shell.given()).anyMatch(closure.turned::get))) {
                IntStream.of(shell.given()).forEach(changed::add);
            } else if (seams[i] > 0) {
                double size = Math.pow(shell.surface(), 1.0 / (mesh.d - 1));
                double volume = Math.abs(shell.inside().weight());
                double shrinking = HIDDEN * seams[i] / shell.surface() * (mesh.d + 1) / (mesh.d - 1);
                slack += Math.min(MISPLACED * volume, seams[i] * size / 3);
                slack += Math.min(SHRUNK * volume, shrinking * Math.abs(bulge(mesh, shell.given(), patchOf)));
            }
        }
        IntStream turned = closure.turned.stream();
        if (mesh.d == 2) {
            // Here even one edge is in doubt, so these count twice. A stray may be all that is left of a ring.
            turned = Stream.of(
                            turned,
                            closure.turned.stream(),
                            IntStream.of(changed.toArray()),
                            closure.flipped.stream(),
                            IntStream.of(closure.copies.flipped.toArray()))
                    .flatMapToInt(facets -> facets);
        }
        turned.filter(facet -> closure.tangled.get(facet) && !closure.copies.twoSided.get(facet))
                .forEach(changed::add);
    }

    /** Returns the volume of the cones over some facets, each from the middle of its patch. It grows with the patches. */
    private static double bulge(Facets mesh, int[] facets, int[] patchOf) {
        return IntStream.of(facets).boxed().collect(Collectors.groupingBy(facet -> patchOf[facet])).values().stream()
                .map(members ->
                        mesh.only(members.stream().mapToInt(facet -> facet).toArray()))
                .mapToDouble(patch -> patch.cones(patch.mean(patch.indices), 0, patch.count()))
                .sum();
    }

    /** Takes the input, the mended boundary, the number of each of the closure's facets in that, and whether layers count once. */
    double volume(Facets given, Facets boundary, int[] numbers, boolean united) {
        int d = given.d;
        Facets invented = boundary.only(
                IntStream.of(caps.toArray()).map(cap -> numbers[cap]).toArray());
        Facets taken = given.only(changed.toArray());
        IntStream.range(0, taken.count()).forEach(taken::turn);
        int[] guesses = IntStream.concat(IntStream.of(invented.indices), IntStream.of(taken.indices))
                .toArray();
        double least = LEAST * Math.pow(invented.magnitude(0, invented.count()), d / (d - 1.0));
        return guesses.length == 0
                ? slack
                : slack
                        + Math.max(
                                least,
                                Disagreement.volume(
                                        boundary,
                                        new Facets(d, boundary.coordinates, guesses),
                                        invented.count(),
                                        united));
    }
}
