package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Finds the rims that run close beside others. They are the lips of a seam, however flat the opening that each bounds. The
 * winding number in the opening need not show that: in a short tube, the rivals at both ends add up to a whole number.
 */
final class ParallelRims {
    /** A seam is narrower than this share of the opening's radius, along this share of the rim. */
    private static final double NARROW = 0.1;

    private static final double ALONG = 0.4;
    private static final int SAMPLES = 16;

    /** Flat rims lie in one plane up to this share of that width. Then neither has a claim on the other. */
    private static final double COPLANAR = 1e-3;

    private final Facets facets;
    private final List<Opening> openings;

    /** The vertices of each open ridge, its opening, and a tree over them. */
    private final int[][] ridges;

    private final int[] owners;
    private final BoxTree tree;

    ParallelRims(Facets facets, List<Opening> openings) {
        this.facets = facets;
        this.openings = openings;
        this.ridges = openings.stream()
                .flatMapToInt(opening -> IntStream.of(opening.uses))
                .mapToObj(facets::ridgeVertices)
                .toArray(int[][]::new);
        this.owners = IntStream.range(0, openings.size())
                .flatMap(i -> IntStream.of(openings.get(i).uses).map(use -> i))
                .toArray();
        int[] corners = Arrays.stream(ridges).flatMapToInt(IntStream::of).toArray();
        this.tree = new BoxTree(facets.d, BoxTree.boxesOf(facets.d, facets.coordinates, corners, facets.d - 1));
    }

    /** Takes a cone over each opening, and adds to those that are claimed. Each may claim another in turn. */
    void claim(List<Facets> cones, boolean[] claimed) {
        boolean[] before = {};
        for (int round = 0; round < 2 && !Arrays.equals(before, claimed); round++) {
            before = claimed.clone();
            for (int i = 0, first = 0; i < claimed.length; first += openings.get(i++).uses.length) {
                claimed[i] = claimed[i] || isSeam(first, first + openings.get(i).uses.length, cones.get(i), before);
            }
        }
    }

    private boolean isSeam(int from, int to, Facets cone, boolean[] claimed) {
        boolean flat = openings.get(owners[from]).cause == Flaw.Cause.HOLE;
        double[] normal = flat ? cone.normal(0, cone.count()) : new double[facets.d];
        double rim = IntStream.range(from, to).mapToDouble(this::size).sum();
        double width = NARROW * (facets.d - 1) * (flat ? Vectors.norm(normal) : cone.magnitude(0, cone.count())) / rim;
        Vectors.normalize(normal);
        long beside = 0;
        double passed = 0;
        for (int ridge = from; ridge < to; ridge++) {
            long taken = Math.round(passed);
            passed += SAMPLES * size(ridge) / rim;
            long samples = Math.round(passed) - taken;
            beside += samples > 0 && hasRival(ridge, width, normal, claimed) ? samples : 0;
        }
        return beside > ALONG * SAMPLES;
    }

    private double size(int ridge) {
        return Math.pow(facets.diameter(ridges[ridge]), facets.d - 2);
    }

    /** A rival is claimed already, or lies off the plane that has this normal. */
    private boolean hasRival(int ridge, double width, double[] normal, boolean[] claimed) {
        double[] point = facets.mean(ridges[ridge]);
        boolean[] found = {false};
        tree.search((boxes, box) -> !found[0] && tree.distance(boxes, box, point) < width * width, other -> {
            if (owners[other] != owners[ridge]) {
                double[] offset = facets.offset(point, ridges[other]);
                found[0] = Vectors.norm(offset) < width
                        && (claimed[owners[other]] || Math.abs(Vectors.dot(offset, normal)) > COPLANAR * width);
            }
        });
        return found[0];
    }
}
