package org.bladesmith.mesh.solid.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.formula.Formulas;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.split.Layered;
import org.bladesmith.mesh.solid.split.Layers;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Closed shells laid over each other, with the {@link Layers} of every part of every facet. Each shell's tree is walked
 * down to the patches that are proved to meet nothing, and one ray serves for each. Only the facets that are left go to a
 * {@link FacetCutter}.
 */
public final class Overlay extends Layered {
    /** Beyond this dimension, facets may not cross: their parts would be too many. */
    public static final int MOST_DIMENSIONS = 5;

    /** The most by which a gap is widened. */
    public static final int WIDEST = 4;

    /** Parts as thin as the rounding may be misjudged, which leaves leaks of up to so many times that. */
    private static final int MOST_LEAK = 16;

    /** A convex part of a facet, as simplices on corners of its own. */
    private record Part(long layers, Facets simplices) {}

    private final FacetPlanes planes;
    private final int d;
    private final Budget budget;
    private final double snap;

    /** The layers of each facet, unless it is {@link Divider#MIXED} and has parts. */
    private final long[] layers;

    private final @Nullable Part[][] parts;

    private Overlay(FacetPlanes planes, @Nullable ShellTrees shells, double snap, Budget budget) {
        super(new Facets(planes.d, planes.coordinates, planes.indices), planes.origin, planes.unit);
        this.planes = planes;
        this.d = planes.d;
        this.budget = budget;
        this.snap = snap;
        this.layers = new long[planes.count];
        this.parts = new Part[planes.count][];
        if (shells != null) {
            label(shells);
        }
        survey();
    }

    /**
     * Takes the facets of one shell after another, with the first of each and then their number. Facets coincide up to the
     * rounding of their coordinates. That relation is not transitive, so the result is checked for leaks, and if it has
     * any, it is made again with only those that coincide exactly.
     *
     * @throws Budget.Spent if they cross too often, or at all beyond {@link #MOST_DIMENSIONS}
     */
    public static Overlay of(Cells cells, int[] starts, Budget budget) {
        FacetPlanes planes = new FacetPlanes(cells, cells.min, cells.max, 0);
        int[] senses = ShellTrees.stars(planes, starts);
        if (senses.length == 1 && senses[0] > 0) {
            return new Overlay(planes, null, 0, budget);
        }
        ShellTrees shells = new ShellTrees(planes, starts, senses);
        for (double snap : new double[] {planes.rounding, 0}) {
            Overlay overlay = new Overlay(planes, shells, snap, budget);
            if (overlay.isClean() || overlay.leak() <= MOST_LEAK * planes.rounding) {
                return overlay;
            }
        }
        throw new Budget.Spent();
    }

    /**
     * As {@link #of}, but facets coincide within a gap in the file's numbers. A facet's plane is off by more beyond its own
     * corners, so wider gaps are tried while there are leaks. Returns null if none will do, or if {@link #of} allows as much.
     */
    public static @Nullable Overlay touching(Cells cells, int[] starts, double gap) {
        if (gap <= 4 * FacetPlanes.NOISE * FacetPlanes.unit(cells.min, cells.max)) {
            return null;
        }
        Overlay nearlyTight = null;
        for (int times = 1; times <= WIDEST; times *= 4) {
            FacetPlanes planes = new FacetPlanes(cells, cells.min, cells.max, times * gap);
            try {
                ShellTrees shells = new ShellTrees(planes, starts, ShellTrees.stars(planes, starts));
                Overlay overlay = new Overlay(planes, shells, planes.rounding, new Budget(cells.count));
                double leak = overlay.isClean() ? 0 : overlay.leak() / planes.rounding;
                if (leak <= 1) {
                    return overlay;
                }
                nearlyTight = nearlyTight == null && leak <= MOST_LEAK ? overlay : nearlyTight;
            } catch (Budget.Spent tooMany) {
                break;
            }
        }
        return nearlyTight;
    }

    /**
     * Whatever a function of the winding number counts has a closed boundary, whose cones have the same moments from any
     * apex. Returns their difference, as a share of the facets' magnitude.
     */
    private double leak() {
        LongToIntFunction times = own -> Layers.isOwn(own) ? probe(Layers.back(own)) - probe(Layers.front(own)) : 0;
        Cells placed = boundary(times, new BitSet()).cells();
        Cells cells =
                new Cells(d, d - 1, AffineMap.scaling(d, 1 / planes.unit).apply(placed.coordinates), placed.indices);
        double[] apex = new SplittableRandom(1).doubles(d, -1, 1).toArray();
        double[] other = cells.boxCenter();
        SumKernel cones = FormulasSums.CONE_MOMENTS.kernel(d);
        Distribution seen = new Distribution(apex, CellSums.sum(cones, apex, cells, null)).about(other);
        return Vectors.largest(Vectors.difference(seen.totals, CellSums.sum(cones, other, cells, null)))
                / (Arrays.stream(planes.sizes).sum() / Formulas.factorial(d - 1));
    }

    /** A function of the winding number whose steps differ from one to the next, so that no two errors cancel. */
    private static int probe(int winding) {
        return (winding > 0 ? 1 : 0) + (winding & 1);
    }

    private void label(ShellTrees shells) {
        // Each job is a node near the root of a shell's tree.
        IntList jobs = new IntList();
        for (int shell = 0; shell < shells.trees.length; shell++) {
            BoxTree tree = shells.trees[shell];
            int first = Math.min(tree.nodeCount() / 2, 16);
            for (int node = first; node < 2 * first; node++) {
                jobs.add(shell);
                jobs.add(node);
            }
        }
        Blocks.runAll(jobs.size() / 2, 1, planes.count >= Blocks.SIZE, (job, end) -> {
            int shell = jobs.get(2 * job);
            label(shells, shell, jobs.get(2 * job + 1), new Frustum(shells, shells.trees[shell].nodeCount(), budget));
        });
    }

    private void label(ShellTrees shells, int shell, int node, Frustum frustum) {
        BoxTree tree = shells.trees[shell];
        int from = shells.starts[shell] + tree.from(node);
        int to = shells.starts[shell] + tree.to(node);
        int[] patch = Arrays.copyOfRange(shells.order, from, to);
        int largest = patch[0];
        for (int facet : patch) {
            largest = planes.sizes[facet] > planes.sizes[largest] ? facet : largest;
        }
        long all = isAlone(shells, shell, node) || frustum.holdsOneSheet(from, to, largest)
                ? new FacetCutter(shells, largest, snap, budget).layers(null)
                : Divider.ANY;
        if (all == Divider.ANY && !tree.isLeaf(node)) {
            label(shells, shell, 2 * node, frustum);
            label(shells, shell, 2 * node + 1, frustum);
            return;
        }
        for (int facet : patch) {
            layers[facet] = all == Divider.ANY ? cut(shells, facet) : all;
        }
    }

    /** Tells whether a shell keeps clear of itself, and no other comes into the box of one of its nodes. */
    private boolean isAlone(ShellTrees shells, int shell, int node) {
        boolean[] alone = {shells.senses[shell] != 0};
        BoxTree.Filter near = shells.near(shells.trees[shell].nodes(), node, 2 * planes.rounding);
        shells.search(near, shell, (boxes, box) -> alone[0] && near.passes(boxes, box), facet -> alone[0] = false);
        return alone[0];
    }

    private long cut(ShellTrees shells, int facet) {
        List<Part> found = new ArrayList<>();
        long own = new FacetCutter(shells, facet, snap, budget).divide((face, label) -> {
            if (d > MOST_DIMENSIONS) {
                throw new Budget.Spent();
            }
            found.add(part(facet, face, label));
        });
        parts[facet] = own == Divider.MIXED ? found.toArray(new Part[0]) : null;
        return own;
    }

    private Part part(int facet, Face face, long label) {
        Map<Face, Integer> numbers = new HashMap<>();
        double[] coordinates = new double[d * face.corners().size()];
        for (Face corner : face.corners()) {
            System.arraycopy(planes.place(facet, corner.point), 0, coordinates, d * numbers.size(), d);
            numbers.put(corner, numbers.size());
        }
        IntList indices = new IntList();
        face.triangulate(false, (corners, sign) -> {
            for (int i = 0; i < d; i++) {
                indices.add(numbers.getOrDefault(corners[sign < 0 && i < 2 ? 1 - i : i], 0));
            }
        });
        budget.addPieces(indices.size() / d);
        return new Part(label, new Facets(d, coordinates, indices.trimmed()));
    }

    @Override
    public int partCount(int facet) {
        Part[] own = parts[facet];
        return own != null ? own.length : layers[facet] == Divider.ANY ? 0 : 1;
    }

    @Override
    public long layers(int facet, int part) {
        Part[] own = parts[facet];
        return own != null ? own[part].layers : layers[facet];
    }

    @Override
    protected Facets part(int facet, int part) {
        return Objects.requireNonNull(parts[facet])[part].simplices;
    }
}
