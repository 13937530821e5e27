package org.bladesmith.mesh.solid.polygon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Closes a bent rim in 3D with the fewest flat faces, where there is just one way to do so.
 *
 * <p>A <em>run</em> is a stretch of the rim that is flat, and as long as it can be. A search cuts runs off along their
 * chords, until what is left is flat, or is three runs whose planes meet in a corner. Any two edges are flat together,
 * so a run of just two is a guess, unless a facet beside it lies in its plane. One guess is allowed.
 */
public final class FewestPlanes {
    /**
     * Flat faces that close a rim, and run as it does.
     *
     * @param faces their corners, as positions along the rim; the position after the last stands for {@code corner}
     * @param corner a point where three faces meet, or none
     */
    @SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
    public record Cover(List<int[]> faces, double[] corner) {}

    private static final int MOST_FACES = 6;
    private static final int MOST_RUNS = 4 * MOST_FACES;
    private static final int MOST_STEPS = 300;

    /** The shares of a contour's tolerance to try. The least that works keeps a run from reaching round a corner. */
    private static final double[] STRICTNESS = {1e-6, 2e-2, 1};

    /** Faces whose normals are this near, as 1 - cos, lie in one plane. */
    private static final double ALIGNED = 1e-8;

    @SuppressWarnings("ArrayRecordComponent")
    private record Step(int[] rest, List<int[]> faces, boolean guessed) {}

    /** A cover, the volume under it, and how many rim edges it continues a facet across, or folds back onto one. */
    private record Candidate(Cover cover, double volume, int continued, int folded, long guesses) {}

    private final int count;

    /** The rim's points as seen from the first, and room for a corner. */
    private final double[] points;

    private final double[][] neighbors;
    private final double tolerance;
    private final double size;
    private final List<Candidate> found = new ArrayList<>();
    private int fewest = MOST_FACES;

    private FewestPlanes(Contour rim, double[][] neighbors, double strictness) {
        this.count = rim.corners.length;
        this.points = new double[3 * count + 3];
        this.neighbors = neighbors;
        this.tolerance = strictness * rim.tolerance();
        this.size = rim.length;
        for (int i = 0; i < count; i++) {
            System.arraycopy(rim.offset(rim.corners[i]), 0, points, 3 * i, 3);
        }
    }

    /**
     * Returns the cover, with its corner as seen from the rim's first point; or null if there is none, or several.
     *
     * @param neighbors the unit normal of the facet beside the edge from each point to the next
     */
    public static @Nullable Cover of(Contour rim, double[][] neighbors) {
        FewestPlanes best = null;
        for (double strictness : STRICTNESS) {
            FewestPlanes planes = new FewestPlanes(rim, neighbors, strictness);
            planes.fewest = best == null ? MOST_FACES : best.fewest - 1;
            if (planes.fewest >= 2 && planes.search()) {
                best = planes;
            }
        }
        Cover cover = best == null ? null : best.choose();
        return cover == null || Vectors.norm(cover.corner) > 2 * rim.length ? null : cover;
    }

    /** Tells whether there is any cover. The search is by breadth, so those with fewer faces come first. */
    private boolean search() {
        Deque<Step> steps =
                new ArrayDeque<>(List.of(new Step(IntStream.range(0, count).toArray(), List.of(), false)));
        Set<Set<Long>> seen = new HashSet<>();
        for (int taken = 0; !steps.isEmpty() && steps.peek().faces.size() < fewest; taken++) {
            if (taken == MOST_STEPS) {
                return false;
            }
            Step step = steps.remove();
            if (isFlat(step.rest, 0, step.rest.length)) {
                offer(with(step.faces, step.rest), new double[0]);
                continue;
            }
            List<int[]> runs = step.faces.size() + 2 <= fewest ? runs(step.rest) : List.of();
            closeInCorner(step, runs);
            for (int[] run : runs) {
                int[] face = part(step.rest, run[0], run[1]);
                boolean guess = isGuess(face);
                List<int[]> faces = with(step.faces, face);
                if (!(guess && step.guessed) && seen.add(chords(faces))) {
                    int[] rest = part(step.rest, run[0] + run[1] - 1, step.rest.length - run[1] + 2);
                    steps.add(new Step(rest, faces, guess || step.guessed));
                }
            }
        }
        return !found.isEmpty();
    }

    private Set<Long> chords(List<int[]> faces) {
        Set<Long> chords = new HashSet<>();
        faces.forEach(face -> chords.add((long) face[0] * count + face[face.length - 1]));
        return chords;
    }

    /** Returns the start and the number of points of each run, or none if there are too many. */
    private List<int[]> runs(int[] ring) {
        int n = ring.length;
        List<int[]> runs = new ArrayList<>();
        int end = longest(n, length -> isFlat(ring, 0, length));
        for (int lap = end + n; end < lap; ) {
            int after = end + 1;
            int back = longest(n, length -> isFlat(ring, after - length, length));
            int length = Math.max(back, longest(n, more -> isFlat(ring, after - back, more)));
            int start = Math.floorMod(after - back, n);
            if (runs.stream().noneMatch(run -> run[0] == start)) {
                runs.add(new int[] {start, length});
            }
            end = after - back + length;
            if (runs.size() > MOST_RUNS) {
                return List.of();
            }
        }
        return runs;
    }

    /** Returns the greatest length from 3 to under the limit that passes a test, by doubling and then halving. */
    private static int longest(int limit, IntPredicate passes) {
        int length = 3;
        int step = 1;
        for (; length + step < limit && passes.test(length + step); step *= 2) {
            length += step;
        }
        for (step /= 2; step > 0; step /= 2) {
            length += length + step < limit && passes.test(length + step) ? step : 0;
        }
        return length;
    }

    private boolean isFlat(int[] ring, int start, int length) {
        Contour contour = new Contour(points, part(ring, start, length));
        return contour.distance(contour) <= tolerance;
    }

    private static int[] part(int[] ring, int start, int length) {
        int[] part = new int[length];
        Arrays.setAll(part, i -> ring[Math.floorMod(start + i, ring.length)]);
        return part;
    }

    private static List<int[]> with(List<int[]> faces, int[] face) {
        return Stream.concat(faces.stream(), Stream.of(face)).toList();
    }

    private boolean isGuess(int[] face) {
        int bends = 0;
        for (int from = 0, to = 1; to < face.length - 1 && bends < 2; to++) {
            if (new Contour(points, new int[] {face[from], face[to], face[to + 1]}).width > tolerance) {
                bends++;
                from = to;
            }
        }
        return bends < 2 && alignedEdges(face, 1) + alignedEdges(face, -1) == 0;
    }

    /** Counts a face's edges on the rim whose facet lies in its plane, and faces as it does (1) or against it (-1). */
    private int alignedEdges(int[] face, int sense) {
        double[] normal = Vectors.normalize(new Contour(points, face).area());
        int aligned = 0;
        for (int i = 0; i < face.length; i++) {
            boolean onRim = face[i] < count && face[(i + 1) % face.length] == (face[i] + 1) % count;
            aligned += onRim && sense * Vectors.dot(neighbors[face[i]], normal) > 1 - ALIGNED ? 1 : 0;
        }
        return aligned;
    }

    /** Offers each three runs that go round once, end to end. Guesses are taken only if they are the whole rim. */
    private void closeInCorner(Step step, List<int[]> runs) {
        int n = step.rest.length;
        for (int[] first : step.faces.size() + 3 <= fewest ? runs : List.<int[]>of()) {
            int[] second = following(first, runs, n);
            int[] third = following(second, runs, n);
            if (first[1] + second[1] + third[1] == n + 3 && first[0] < second[0] && first[0] < third[0]) {
                List<int[]> sides = Stream.of(first, second, third)
                        .map(run -> part(step.rest, run[0], run[1]))
                        .toList();
                double[] corner = corner(sides);
                if (Vectors.isFinite(corner)
                        && (step.faces.isEmpty() || sides.stream().noneMatch(this::isGuess))) {
                    List<int[]> faces = new ArrayList<>(step.faces);
                    sides.forEach(side -> faces.add(IntStream.concat(IntStream.of(side), IntStream.of(count))
                            .toArray()));
                    offer(faces, corner);
                }
            }
        }
    }

    /** Returns the run that starts where another ends, or one that is too long to be of use. */
    private static int[] following(int[] run, List<int[]> runs, int n) {
        return runs.stream()
                .filter(next -> next[0] == (run[0] + run[1] - 1) % n)
                .findAny()
                .orElse(new int[] {0, 2 * n});
    }

    /** Returns where the planes of three sides meet, by Cramer's rule. */
    private double[] corner(List<int[]> sides) {
        double[][] normals =
                sides.stream().map(side -> new Contour(points, side).normal).toArray(double[][]::new);
        double determinant = Vectors.dot(normals[0], Vectors.cross(normals[1], normals[2]));
        double[] corner = new double[3];
        for (int i = 0; i < 3; i++) {
            double height = Vectors.dot(normals[i], point(sides.get(i)[0]));
            Vectors.addTo(corner, height / determinant, Vectors.cross(normals[(i + 1) % 3], normals[(i + 2) % 3]));
        }
        return corner;
    }

    private double[] point(int position) {
        return Arrays.copyOfRange(points, 3 * position, 3 * position + 3);
    }

    private void offer(List<int[]> faces, double[] corner) {
        if (faces.size() > fewest) {
            return;
        }
        if (faces.size() < fewest) {
            found.clear();
            fewest = faces.size();
        }
        System.arraycopy(corner, 0, points, 3 * count, corner.length);
        double volume = faces.stream()
                .mapToDouble(face -> Vectors.dot(new Contour(points, face).area(), point(face[0])) / 3)
                .sum();
        if (found.stream().noneMatch(other -> Math.abs(other.volume - volume) <= tolerance * size * size)) {
            found.add(new Candidate(
                    new Cover(faces, corner),
                    volume,
                    faces.stream().mapToInt(face -> alignedEdges(face, 1)).sum(),
                    faces.stream().mapToInt(face -> alignedEdges(face, -1)).sum(),
                    faces.stream()
                            .filter(face -> isGuess(
                                    IntStream.of(face).filter(at -> at < count).toArray()))
                            .count()));
        }
    }

    /**
     * Chooses among the covers with the fewest faces. One that is just the back of the surface makes that a sheet: this
     * is right for a folded quadrilateral, but not for half a box. Otherwise a cover should continue facets,
     * and fold back onto none. Where it rests on guesses alone, it is no answer.
     */
    private @Nullable Cover choose() {
        ToIntFunction<Candidate> rank = each ->
                each.folded < count ? 2 * each.continued + (each.folded == 0 ? 2 : 0) : fewest == 2 ? 4 * count : 1;
        found.sort(Comparator.comparingInt(rank).reversed());
        boolean clear = found.size() == 1 || rank.applyAsInt(found.get(0)) > rank.applyAsInt(found.get(1));
        Candidate best = found.get(0);
        boolean mirrorsSurface = found.stream().anyMatch(each -> each.folded == count);
        boolean backed = best.guesses == 0 || best.continued > 0 || (best.folded == 0 && mirrorsSurface);
        return clear && backed && best.folded < count ? best.cover : null;
    }
}
