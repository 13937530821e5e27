package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

/**
 * Decides how many layers of each repeated face are meant.
 *
 * <p>Not every repeat is a mistake: bodies that touch have a face back to back, and bodies that overlap may have it
 * twice the same way. In both cases every ridge is used as often forward as backward. So a face's <em>value</em>, its
 * copies that face one way less those that face the other, is changed only where the ridges are then no worse matched.
 */
final class Layering {
    /** The copies of each face that run forward and backward, after thinning. */
    final int[] forward;

    final int[] backward;
    final int[] values;

    /** The faces of each piece: a connected part of the surface that has the same number of copies throughout. */
    final Buckets pieces;

    /** The direction in which each face agrees with the others of its piece. */
    final byte[] senses;

    /** A <em>touch</em> is a repeated face on a ridge. These give each touch's face, ridge and direction. */
    private final int[] touchFaces;

    private final IntList touchRidges = new IntList();
    private final IntList touchSigns = new IntList();
    private final Buckets touchesOfFace;
    private final Buckets touchesOfRidge;

    /** For each ridge: its uses forward less those backward, and how many different faces meet on it. */
    private final int[] nets;

    private final int[] degrees;
    private int mismatch;

    /** Takes the panels of each face. */
    Layering(int d, Ridges ridges, RepeatedFaces repeated, Buckets panels) {
        int faces = repeated.faceCount;
        forward = new int[faces];
        backward = new int[faces];
        values = new int[faces];
        senses = new byte[faces];
        nets = new int[ridges.irregularCount()];
        degrees = new int[nets.length];
        for (int panel = 0; panel < repeated.faceOf.length; panel++) {
            if (repeated.faceOf[panel] >= 0) {
                (repeated.sides[panel] > 0 ? forward : backward)[repeated.faceOf[panel]]++;
                values[repeated.faceOf[panel]] += repeated.sides[panel];
            }
        }
        touchFaces = findTouches(d, ridges, repeated, panels);
        touchesOfFace = new Buckets(touchFaces, faces);
        touchesOfRidge = new Buckets(touchRidges.toArray(), nets.length);
        thinRegions();
        pieces = findPieces();
        settlePieces();
    }

    private int[] findTouches(int d, Ridges ridges, RepeatedFaces repeated, Buckets panels) {
        IntList faces = new IntList();
        for (int ridge = 0; ridge < nets.length; ridge++) {
            nets[ridge] = ridges.net(ridge);
            int[] uses = ridges.uses(ridge);
            for (int i = 0; i < uses.length; i++) {
                int panel = repeated.panelOf[uses[i] / d];
                int face = repeated.faceOf[panel];
                degrees[ridge] += face < 0 || panels.first(face) == panel ? 1 : 0;
                if (face >= 0 && panels.first(face) == panel) {
                    faces.add(face);
                    touchRidges.add(ridge);
                    touchSigns.add(ridges.sign(ridge, i) * repeated.sides[panel]);
                }
            }
        }
        return faces.toArray();
    }

    /** Keeps one copy in each direction, region by region. That is how a whole body that is repeated loses its copy. */
    private void thinRegions() {
        Partition regions = new Partition(values.length);
        int[] lastFace = new int[nets.length];
        BitSet onWall = new BitSet();
        for (int touch = 0; touch < touchFaces.length; touch++) {
            int face = touchFaces[touch];
            if (forward[face] > 1 || backward[face] > 1) {
                int ridge = touchRidges.get(touch);
                regions.unite(face, lastFace[ridge] == 0 ? face : lastFace[ridge] - 1);
                lastFace[ridge] = face + 1;
            } else {
                onWall.set(touchRidges.get(touch));
            }
        }
        Buckets sets = regions.sets();
        for (int region = 0; region < sets.count(); region++) {
            int[] faces = sets.get(region);
            int[] thinned = new int[faces.length];
            Arrays.setAll(thinned, i -> Math.min(forward[faces[i]], 1) - Math.min(backward[faces[i]], 1));
            if (IntStream.range(0, faces.length).anyMatch(i -> thinned[i] != values[faces[i]])
                    && IntStream.of(faces).noneMatch(face -> meetsWall(face, onWall))
                    && gain(faces, thinned) >= 0) {
                set(faces, thinned);
                for (int face : faces) {
                    forward[face] = Math.min(forward[face], 1);
                    backward[face] = Math.min(backward[face], 1);
                }
            }
        }
    }

    /** Among bodies that share walls, one that is inside out doubles its neighbours' faces. Those are no repeats. */
    private boolean meetsWall(int face, BitSet onWall) {
        return IntStream.of(touchesOfFace.get(face)).anyMatch(touch -> onWall.get(touchRidges.get(touch)));
    }

    private Buckets findPieces() {
        int[] pieceOf = new int[values.length];
        int count = 0;
        IntList reached = new IntList();
        for (int seed = 0; seed < values.length; seed++) {
            if (senses[seed] != 0) {
                continue;
            }
            senses[seed] = 1;
            reached.truncate(0);
            reached.add(seed);
            for (int i = 0; i < reached.size(); i++) {
                pieceOf[reached.get(i)] = count;
                reachNeighbors(reached.get(i), reached);
            }
            count++;
        }
        return new Buckets(pieceOf, count);
    }

    /** Goes on across each ridge to the one other face with as many copies, if any further ones there are walls. */
    private void reachNeighbors(int face, IntList reached) {
        for (int touch : touchesOfFace.get(face)) {
            int ridge = touchRidges.get(touch);
            int onward = -1;
            int ways = degrees[ridge] > touchesOfRidge.size(ridge) ? 2 : 0;
            for (int i = 0, other = touchesOfRidge.first(ridge);
                    ways < 2 && i < touchesOfRidge.size(ridge);
                    i++, other++) {
                if (other != touch && copies(touchFaces[other]) == copies(face)) {
                    onward = other;
                    ways++;
                } else if (other != touch
                        && (values[touchFaces[other]] != 0 || copies(touchFaces[other]) < copies(face))) {
                    ways = 2;
                }
            }
            if (ways == 1 && senses[touchFaces[onward]] == 0) {
                senses[touchFaces[onward]] = (byte) (-senses[face] * touchSigns.get(touch) * touchSigns.get(onward));
                reached.add(touchFaces[onward]);
            }
        }
    }

    private int copies(int face) {
        return forward[face] + backward[face];
    }

    /** Makes each piece one layer, or none, where that matches its ridges better. The clearest cases go first. */
    private void settlePieces() {
        int[] gains = new int[pieces.count()];
        Arrays.setAll(gains, piece -> gain(pieces.get(piece), best(pieces.get(piece))));
        IntStream.range(0, gains.length)
                .filter(piece -> gains[piece] > 0 && copies(pieces.get(piece)[0]) > 1)
                .boxed()
                .sorted(Comparator.comparingInt(piece -> -gains[piece]))
                .map(pieces::get)
                .forEachOrdered(faces -> {
                    int[] best = best(faces);
                    if (gain(faces, best) > 0) {
                        set(faces, best);
                    }
                });
    }

    /** Among values that match equally well, one layer in the direction of most copies comes first. */
    private int[] best(int[] faces) {
        int most = IntStream.of(faces)
                                .map(face -> senses[face] * (forward[face] - backward[face]))
                                .sum()
                        < 0
                ? -1
                : 1;
        int[] best = {};
        int bestGain = Integer.MIN_VALUE;
        for (int layers : new int[] {most, -most, 0, 2 * most, 3 * most}) {
            int[] trial = new int[faces.length];
            Arrays.setAll(trial, i -> layers * senses[faces[i]]);
            boolean enough = IntStream.range(0, faces.length)
                    .allMatch(i -> Math.abs(layers) <= Math.max(1, (trial[i] > 0 ? forward : backward)[faces[i]]));
            int gain = enough ? gain(faces, trial) : Integer.MIN_VALUE;
            best = gain > bestGain ? trial : best;
            bestGain = Math.max(gain, bestGain);
        }
        return best;
    }

    private int gain(int[] faces, int[] trial) {
        int before = mismatch;
        int[] old = set(faces, trial);
        int after = mismatch;
        set(faces, old);
        return before - after;
    }

    /** Gives faces new values, and returns those that they had. */
    private int[] set(int[] faces, int[] next) {
        int[] old = new int[faces.length];
        for (int i = 0; i < faces.length; i++) {
            old[i] = values[faces[i]];
            values[faces[i]] = next[i];
            if (next[i] == old[i]) {
                continue;
            }
            for (int touch : touchesOfFace.get(faces[i])) {
                int ridge = touchRidges.get(touch);
                mismatch -= mismatch(ridge);
                nets[ridge] += (next[i] - old[i]) * touchSigns.get(touch);
                mismatch += mismatch(ridge);
            }
        }
        return old;
    }

    /** Turning can mend an even surplus, but not an odd one. The rim of a hole stays one, however many layers it has. */
    private int mismatch(int ridge) {
        return nets[ridge] == 0 || degrees[ridge] == 1 ? 0 : 1 + (nets[ridge] & 1);
    }
}
