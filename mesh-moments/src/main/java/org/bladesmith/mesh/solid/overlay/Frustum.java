package org.bladesmith.mesh.solid.overlay;

import java.util.Arrays;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Proves that a patch of facets meets no other, without testing pairs. It puts a frustum around the patch, whose apex is
 * about the centre of its curvature, and whose top and bottom no facet touches. If all facets in it face up along the
 * rays from the apex, every ray meets equally many. So where one ray meets only one, they are a single sheet.
 *
 * <p>At height t above the patch's middle, the frustum is 1 + curvature × t times as wide. One thread may use it at a time.
 */
final class Frustum implements BoxTree.Filter {
    /** How often the curvature is corrected, or the frustum made taller. */
    private static final int TRIES = 3;

    /** A patch is tried only if its facets face up within this cosine, since those around it lean further. */
    private static final double UPRIGHT = 0.5;

    /** A larger patch would seldom pass, and cost much. */
    private static final int LARGEST = 1024;

    /** The frame and the curvature are judged from so many facets. */
    private static final int SAMPLES = 48;

    /** So many vertices are remembered, each in the slot of its number's last bits. */
    private static final int SLOTS = 4096;

    private final ShellTrees shells;
    private final FacetPlanes planes;
    private final int d;
    private final Budget budget;

    /** Directions at right angles, of which the last is up, and how far the patch's middle is along each. */
    private final double[][] frame;

    private final double[] origin;
    private double curvature;

    /** The frustum's sides and the ray, where they pass the middle; and last, the heights of its bottom and top. */
    private final double[] min;

    private final double[] max;
    private final double[] line;

    /** For a vertex: its number, the sides of the frustum (low bits) and of the ray on which it lies, and its level. */
    private final int[] vertices;

    private final long[] sides;
    private final long[] levels;

    /** The frustum is cut into 64 levels from bottom to top, each a bit. These are the ones that some facet reaches. */
    private long reached;

    /** Those that the patch spans. */
    private long patch;

    /** The facets that do not face up or that the ray may meet, each followed by its lowest level. */
    private final IntList doubtful = new IntList();

    /** A facet faces up by this direction's component along its normal, plus the curvature times its offset. */
    private final double[] gaze;

    /** Takes about how many nodes the tree has from which the patches come. */
    Frustum(ShellTrees shells, int size, Budget budget) {
        this.shells = shells;
        this.planes = shells.planes;
        this.d = planes.d;
        this.budget = budget;
        this.frame = new double[d][d];
        this.origin = new double[d];
        this.min = new double[d];
        this.max = new double[d];
        this.line = new double[d];
        this.vertices = new int[Math.min(SLOTS, 64 * Integer.highestOneBit(size))];
        this.levels = new long[vertices.length];
        this.gaze = new double[d];
        this.sides = new long[vertices.length];
    }

    /** Tells whether a stretch of the ordered facets is proved to lie in one sheet. The ray passes through one facet. */
    boolean holdsOneSheet(int from, int to, int pierced) {
        if (to - from > LARGEST || planes.isThin(pierced)) {
            return false;
        }
        double[] middle = turn(from, to);
        double[] up = frame[d - 1];
        if (Vectors.norm(up) == 0) {
            return false;
        }
        double[] weights = new double[d];
        Arrays.setAll(weights, corner -> (1 + 0.5 * Math.sin(corner)) / (d + 1));
        double[] point = planes.place(pierced, weights);
        double[] offset = Vectors.difference(point, middle);
        for (int tries = 1; tries <= TRIES; tries++) {
            Arrays.setAll(gaze, axis -> up[axis] - curvature * middle[axis]);
            if (!surround(from, to, tries)) {
                return false;
            }
            Arrays.setAll(line, i -> Vectors.dot(frame[i], offset) / (1 + curvature * Vectors.dot(up, offset)));
            Arrays.fill(vertices, -1);
            doubtful.truncate(0);
            reached = 0;
            shells.leaves(this, this::offer);
            budget.addSteps(to - from + doubtful.size());
            // The run of levels that the patch is in. Beyond the apex, it needs no lid.
            long run = patch;
            for (long before = 0; run != before; run |= (run << 1 | run >>> 1) & reached) {
                before = run;
            }
            boolean throughTop = run < 0 && curvature * max[d - 1] >= -1;
            boolean throughBottom = (run & 1) != 0 && curvature * min[d - 1] >= -1;
            boolean sound = !throughTop && !throughBottom;
            double better = curvature;
            IntList met = new IntList();
            for (int i = 0; i < doubtful.size(); i += 2) {
                int facet = shells.order[doubtful.get(i)];
                if ((run >>> doubtful.get(i + 1) & 1) == 0 || planes.sizes[facet] == 0 || facet == pierced) {
                    continue;
                }
                if (facesUp(doubtful.get(i), 0)) {
                    met.add(facet);
                } else {
                    double needed = (planes.facing(facet, up) - UPRIGHT) / planes.height(facet, middle, 0);
                    better = better == curvature || Math.abs(needed) < Math.abs(better) ? needed : better;
                    sound = false;
                }
            }
            if (sound) {
                double[] ray = up.clone();
                Vectors.addTo(ray, curvature, offset);
                Vectors.normalize(ray);
                return Arrays.stream(met.toArray()).allMatch(facet -> misses(facet, point, ray));
            }
            // A saddle stays within a frustum where that widens.
            curvature = (curvature > 0 ? throughTop : curvature < 0 && throughBottom) ? 0 : better;
        }
        return false;
    }

    /** Tells whether an ordered facet's normal has more than some component along the rays, scaled to the width. */
    private boolean facesUp(int place, double least) {
        double facing = curvature * shells.equations[(d + 1) * place + d];
        for (int axis = 0; axis < d; axis++) {
            facing += gaze[axis] * shells.equations[(d + 1) * place + axis];
        }
        return facing > least + 0x1p-30 * (1 + Math.abs(curvature));
    }

    private long level(double height) {
        return 1L << Math.max(0, Math.min(63, (int) (64 * (height - min[d - 1]) / (max[d - 1] - min[d - 1]))));
    }

    private boolean misses(int facet, double[] point, double[] ray) {
        return planes.crossing(facet, point, ray, planes.height(facet, point, 0), FacetPlanes.NOISE) == 0;
    }

    /** Turns the frame to a patch's mean normal and its principal axes, fits the curvature, and returns the middle. */
    private double[] turn(int from, int to) {
        double[][] places = new double[SAMPLES][];
        double[][] normals = new double[SAMPLES][];
        double[] middle = new double[d];
        double[] up = new double[d];
        for (int i = 0; i < SAMPLES; i++) {
            int facet = shells.order[from + (int) ((long) i * (to - from) / SAMPLES)];
            places[i] = planes.position(planes.indices[d * facet + i % d]);
            normals[i] = planes.normal(facet);
            Vectors.addTo(middle, 1.0 / SAMPLES, places[i]);
            Vectors.addTo(up, 1, normals[i]);
        }
        double[][] spread = new double[d][d];
        double bend = 0;
        double square = Double.MIN_NORMAL;
        for (int i = 0; i < SAMPLES; i++) {
            Vectors.addTo(places[i], -1, middle);
            bend += Vectors.dot(places[i], normals[i]);
            square += Vectors.dot(places[i], places[i]);
            for (int axis = 0; axis < d; axis++) {
                Vectors.addTo(spread[axis], places[i][axis], places[i]);
            }
        }
        curvature = bend / square;
        Arrays.setAll(frame, i -> i < d - 1 ? new double[d] : Vectors.normalize(up));
        for (int i = 0; i < d - 1; i++) {
            double[] direction = new double[d];
            for (int axis = 0; axis < d; axis++) {
                direction[axis] = Math.cos((axis + 1) * (i + Math.E));
            }
            for (int round = 0; round < 4; round++) {
                Vectors.addTo(direction, 0x1p20 / square, AffineMap.multiply(spread, direction));
                Vectors.normalize(Vectors.reject(Vectors.reject(direction, frame), frame));
            }
            frame[i] = direction;
        }
        Arrays.setAll(origin, i -> Vectors.dot(frame[i], middle));
        return middle;
    }

    /** Sets the frustum around a patch, with room above and below, unless that leans too far or nears the apex. */
    private boolean surround(int from, int to, int room) {
        for (int at = from; at < to; at++) {
            if (!facesUp(at, UPRIGHT / room) && planes.sizes[shells.order[at]] > 0) {
                return false;
            }
        }
        Arrays.fill(min, 0);
        Arrays.fill(max, 0);
        Arrays.fill(vertices, -1);
        for (int at = d * from; at < d * to; at++) {
            int vertex = shells.ordered.indices[at];
            if (vertices[vertex & (vertices.length - 1)] != vertex) {
                vertices[vertex & (vertices.length - 1)] = vertex;
                double width = 1 + curvature * along(d - 1, vertex);
                if (!(width > UPRIGHT)) {
                    return false;
                }
                for (int i = 0; i < d; i++) {
                    double x = along(i, vertex) / (i < d - 1 ? width : 1);
                    min[i] = Math.min(min[i], x - 16 * planes.rounding);
                    max[i] = Math.max(max[i], x + 16 * planes.rounding);
                }
            }
        }
        double low = min[d - 1];
        double high = max[d - 1];
        double margin = room * (3 * (high - low) + (max[d - 2] - min[d - 2]) / 2);
        min[d - 1] -= curvature > 0 ? margin : margin / 2;
        max[d - 1] += curvature > 0 ? margin / 2 : margin;
        patch = 2 * level(high) - level(low);
        return true;
    }

    private void offer(int from, int to) {
        int[] corners = shells.ordered.indices;
        int mask = vertices.length - 1;
        for (int place = from; place < to; place++) {
            long common = -1;
            long own = 0;
            for (int at = d * place; at < d * place + d; at++) {
                int slot = corners[at] & mask;
                if (vertices[slot] != corners[at]) {
                    remember(corners[at], slot);
                }
                common &= sides[slot];
                own |= levels[slot];
            }
            if ((int) common == 0) {
                reached |= 2 * Long.highestOneBit(own) - Long.lowestOneBit(own);
                if (common == 0 || !facesUp(place, 0)) {
                    doubtful.add(place);
                    doubtful.add(Long.numberOfTrailingZeros(own));
                }
            }
        }
    }

    private void remember(int vertex, int slot) {
        double height = along(d - 1, vertex);
        double width = 1 + curvature * height;
        long bits = (height < min[d - 1] ? 1 : 0) | (height > max[d - 1] ? 2 : 0);
        for (int i = 0; i < d - 1; i++) {
            double x = along(i, vertex);
            bits = bits << 2
                    | (x < min[i] * width ? 1 : 0)
                    | (x > max[i] * width ? 2 : 0)
                    | (x < line[i] * width - planes.rounding ? 1L << 32 : 0)
                    | (x > line[i] * width + planes.rounding ? 2L << 32 : 0);
        }
        vertices[slot] = vertex;
        levels[slot] = level(height);
        sides[slot] = bits;
    }

    private double along(int i, int vertex) {
        double sum = -origin[i];
        for (int axis = 0; axis < d; axis++) {
            sum += frame[i][axis] * shells.ordered.coordinates[d * vertex + axis];
        }
        return sum;
    }

    @Override
    public boolean passes(double[] boxes, int box) {
        double width = 1;
        for (int i = d - 1; i >= 0; i--) {
            double center = -2 * origin[i];
            double reach = FacetPlanes.NOISE;
            for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
                center += frame[i][axis] * (boxes[at + d] + boxes[at]);
                reach += Math.abs(frame[i][axis]) * (boxes[at + d] - boxes[at]);
            }
            if (center - reach > 2 * max[i] * width || center + reach < 2 * min[i] * width) {
                return false;
            }
            width = i < d - 1 ? width : 1 + (curvature * center + Math.abs(curvature) * reach) / 2;
        }
        return width >= 0;
    }
}
