package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.winding.Doubt;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The volume that guesses leave open. One part is the {@link Doubt} about what lies in the gaps. The other is that patches
 * which miss each other along <em>seams</em> are not quite where, or as large as, they were meant to be.
 */
final class Uncertainty {
    /** The most that misplaced and shrunk patches are taken to change a shell's volume. Wider seams are missing parts. */
    private static final double MISPLACED = 0.03;

    private static final double SHRUNK = 0.1;

    /** The caps that are estimates, and the vertices of the sheets that were left out. */
    private final IntList caps = new IntList();

    private final IntList sheets = new IntList();
    private double slack;
    private @Nullable Rooms rooms;

    /** Takes the input with its patches, and which of the closure's shells are left out. */
    void add(Closure closure, Facets given, Ridges patches, List<Shell> shells, boolean[] leftOut) {
        Facets mesh = closure.facets;
        int[] patchOf = patches.patchOf;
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
        closure.strays.forEach(this::addSheet);
        if (closure.tangled && !closure.strays.isEmpty()) {
            // An edge that was turned may have been a wall's, and the wall part of a ring.
            int[] turned = IntStream.concat(closure.flipped.stream(), closure.turned.stream())
                    .toArray();
            slack += Math.pow(given.magnitude(turned) + given.magnitude(closure.copies.flipped.toArray()), 2);
        }
        if (closure.tangled) {
            BitSet changed = new BitSet();
            changed.or(closure.flipped);
            changed.or(closure.turned);
            IntStream.of(closure.copies.flipped.toArray()).forEach(changed::set);
            closure.seams.leftOut.stream().flatMapToInt(IntStream::of).forEach(changed::set);
            IntStream.range(0, leftOut.length)
                    .filter(i -> leftOut[i])
                    .flatMap(i -> IntStream.of(shells.get(i).given()))
                    .forEach(changed::set);
            rooms = changed.cardinality() + closure.openings.size() > 1 ? new Rooms(given, changed) : null;
        }
        for (int i = 0; i < seams.length; i++) {
            Shell shell = shells.get(i);
            if (leftOut[i] && closure.guessed.get(i)) {
                addSheet(mesh.only(shell.given()));
            } else if (leftOut[i] && IntStream.of(shell.given()).anyMatch(closure.turned::get)) {
                // It is flat only since some of it was turned. As given, it may be the flush sides of two bodies.
                addSheet(given.only(shell.given()));
            } else if (seams[i] > 0) {
                double size = Math.pow(shell.surface(), 1.0 / (mesh.d - 1));
                double volume = Math.abs(shell.inside().weight());
                double shrinking = seams[i] / shell.surface() * (mesh.d + 1) / (mesh.d - 1);
                slack += Math.min(MISPLACED * volume, seams[i] * size / 3);
                slack += Math.min(SHRUNK * volume, shrinking * Math.abs(bulge(mesh, shell.given(), patchOf)));
            }
        }
    }

    private void addSheet(Facets sheet) {
        IntStream.range(0, sheet.count()).forEach(sheet::turn);
        IntStream.of(sheet.indices).forEach(sheets::add);
    }

    /** Returns the volume of the cones over some facets, each from the middle of its patch. It grows with the patches. */
    private static double bulge(Facets mesh, int[] facets, int[] patchOf) {
        long[] order = IntStream.of(facets)
                .mapToLong(facet -> (long) patchOf[facet] << 32 | facet)
                .sorted()
                .toArray();
        double sum = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && order[to] >> 32 == order[from] >> 32) {
                to++;
            }
            Facets patch = mesh.only(
                    Arrays.stream(order, from, to).mapToInt(key -> (int) key).toArray());
            sum += patch.cones(patch.mean(patch.indices), 0, patch.count());
        }
        return sum;
    }

    /** Takes the mended boundary, the number that each of the closure's facets has in it, and whether layers count once. */
    double volume(Facets boundary, int[] numbers, boolean united) {
        IntList guesses = new IntList();
        int[] kept = IntStream.of(caps.toArray()).map(cap -> numbers[cap]).toArray();
        IntStream.of(boundary.only(kept).indices).forEach(guesses::add);
        guesses.addAll(sheets);
        Facets facets = new Facets(boundary.d, boundary.coordinates, guesses.toArray());
        return slack
                + (rooms == null ? 0 : rooms.empty(boundary))
                + (guesses.size() == 0 ? 0 : Doubt.volume(boundary, facets, kept.length, united));
    }
}
