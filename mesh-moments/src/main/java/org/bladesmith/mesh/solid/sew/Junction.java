package org.bladesmith.mesh.solid.sew;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Sews the facets on a ridge that has three or more, as where bodies touch.
 *
 * <p>A sheet that passes through the ridge pairs with itself. Facets that lie back to back pair with each other. The
 * rest are taken in their order around the ridge, where each opens or closes a wedge of material, and pair as brackets
 * do. What is then left all runs one way, and pairs by turning, unless it is the rims of two bodies that agree.
 */
final class Junction {
    /** Two facets lie in one another up to the angle that rounding explains, which is taken to be between these. */
    private static final double LEAST_SLACK = 1e-9;

    static final double MOST_SLACK = 0.02;

    /** A facet on the ridge: its direction in the input, its direction as its sheet now faces, and its bearing, give or take a slack. */
    record Leaf(int use, int facet, int sheet, int given, int sign, double angle, double slack) {
        Leaf at(double bearing, double within) {
            return new Leaf(use, facet, sheet, given, sign, bearing, within);
        }

        boolean liesIn(Leaf other) {
            return Math.abs(angle - other.angle) < Math.max(slack, other.slack);
        }
    }

    private final Facets facets;
    private final Ridges ridges;
    private final Sheets sheets;
    private final double rounding;

    Junction(Facets facets, Ridges ridges, Sheets sheets, double rounding) {
        this.rounding = rounding;
        this.ridges = ridges;
        this.facets = facets;
        this.sheets = sheets;
    }

    /** Sews the last two facets that have no partner on a ridge, and tells whether there were such. */
    boolean sewIfEvident(int ridge) {
        List<Leaf> loose = loose(ridge);
        return loose.size() == 2 && pair(loose.get(0), loose.get(1));
    }

    /** Sews all that can be, and adds the uses that find no partner to {@code unmatched}. */
    void sew(int ridge, IntList unmatched) {
        List<Leaf> leaves = loose(ridge);
        if (leaves.size() > 2) {
            leaves = withoutBrackets(withoutBackToBack(stacked(aroundRidge(leaves))));
        }
        for (int i = 0; i < leaves.size(); i++) {
            if (i + 1 < leaves.size() && pair(leaves.get(i), leaves.get(i + 1))) {
                i++;
            } else {
                unmatched.add(leaves.get(i).use);
            }
        }
    }

    /** Returns the facets on a ridge whose sheets end there. */
    List<Leaf> loose(int ridge) {
        List<Leaf> leaves = leaves(ridge);
        leaves.sort(Comparator.comparingInt(Leaf::sheet));
        return withoutPassingSheets(leaves);
    }

    /** Returns all facets on a ridge in their order around it, which leads from one of sign 1 into its material. */
    List<Leaf> around(int ridge) {
        List<Leaf> leaves = leaves(ridge);
        return leaves.isEmpty() ? leaves : stacked(aroundRidge(leaves));
    }

    private List<Leaf> leaves(int ridge) {
        int[] uses = ridges.uses(ridge);
        List<Leaf> leaves = new ArrayList<>(uses.length);
        for (int i = 0; i < uses.length; i++) {
            int facet = uses[i] / facets.d;
            int given = ridges.sign(ridge, i);
            if (!sheets.isLeftOut(facet)) {
                leaves.add(new Leaf(uses[i], facet, sheets.of(facet), given, given * sheets.sign(facet), 0, 0));
            }
        }
        return leaves;
    }

    private static List<Leaf> withoutPassingSheets(List<Leaf> bySheet) {
        Deque<Leaf> rest = new ArrayDeque<>();
        for (Leaf leaf : bySheet) {
            if (!rest.isEmpty() && rest.getLast().sheet == leaf.sheet && rest.getLast().sign != leaf.sign) {
                rest.removeLast();
            } else {
                rest.add(leaf);
            }
        }
        return new ArrayList<>(rest);
    }

    /**
     * Sorts by angle, in the sense that leads from a facet of sign 1 into its material. A facet's normal is its own
     * direction from the ridge, turned by a right angle; so normals give the cosine, and heights give the sine.
     */
    private List<Leaf> aroundRidge(List<Leaf> leaves) {
        double[][] normals = new double[leaves.size()][];
        int largest = 0;
        for (int i = 0; i < normals.length; i++) {
            normals[i] = facets.normal(leaves.get(i).facet);
            largest = Vectors.norm(normals[i]) > (1 + LEAST_SLACK) * Vectors.norm(normals[largest]) ? i : largest;
        }
        Leaf base = leaves.get(largest);
        int onRidge = facets.indices[facets.beside(base.use)];
        double ridgeSize =
                Vectors.norm(normals[largest]) / Vectors.norm(facets.edge(onRidge, facets.indices[base.use]));
        double[] across = Vectors.normalize(normals[largest].clone());
        List<Leaf> sorted = new ArrayList<>(leaves.size());
        for (int i = 0; i < normals.length; i++) {
            Leaf leaf = leaves.get(i);
            double cosine = leaf.given * Vectors.dot(normals[i], across);
            double sine = -ridgeSize * Vectors.dot(facets.edge(onRidge, facets.indices[leaf.use]), across);
            double angle = Math.atan2(base.given * sine, base.given * cosine);
            double slack = 2 * rounding / facets.width(leaf.facet);
            sorted.add(leaf.at(angle, slack < MOST_SLACK ? Math.max(slack, LEAST_SLACK) : MOST_SLACK));
        }
        double seam = sorted.stream().mapToDouble(Leaf::slack).max().orElseThrow() - Math.PI;
        sorted.replaceAll(leaf -> leaf.angle < seam ? leaf.at(leaf.angle + 2 * Math.PI, leaf.slack) : leaf);
        sorted.sort(Comparator.comparingDouble(Leaf::angle));
        return sorted;
    }

    /** Stacks facets that lie in one another by patch, from front to back, so that all their ridges see one order. */
    private List<Leaf> stacked(List<Leaf> sorted) {
        for (int from = 0, to = 1; from < sorted.size(); from = to++) {
            while (to < sorted.size() && sorted.get(to).liesIn(sorted.get(to - 1))) {
                to++;
            }
            sorted.subList(from, to)
                    .sort(Comparator.comparingInt(leaf -> leaf.sign * (1 + ridges.patchOf[leaf.facet])));
        }
        return sorted;
    }

    private List<Leaf> withoutBackToBack(List<Leaf> sorted) {
        Deque<Leaf> rest = new ArrayDeque<>();
        for (Leaf leaf : sorted) {
            Leaf last = rest.peekLast();
            if (last != null && leaf.liesIn(last) && last.sign != leaf.sign && pair(last, leaf)) {
                rest.removeLast();
            } else {
                rest.add(leaf);
            }
        }
        return new ArrayList<>(rest);
    }

    private List<Leaf> withoutBrackets(List<Leaf> sorted) {
        Deque<Leaf> opening = new ArrayDeque<>();
        Deque<Leaf> closing = new ArrayDeque<>();
        for (Leaf leaf : sorted) {
            if (leaf.sign > 0) {
                opening.add(leaf);
            } else if (!opening.isEmpty() && pair(opening.getLast(), leaf)) {
                opening.removeLast();
            } else {
                closing.add(leaf);
            }
        }
        while (!opening.isEmpty() && !closing.isEmpty() && pair(opening.getLast(), closing.getFirst())) {
            opening.removeLast();
            closing.removeFirst();
        }
        closing.addAll(opening);
        return new ArrayList<>(closing);
    }

    private boolean pair(Leaf a, Leaf b) {
        boolean opposite = a.given != b.given;
        boolean turns = opposite != (sheets.sign(a.facet) == sheets.sign(b.facet));
        return !(turns && sheets.areAlike(a.facet, b.facet)) && sheets.sew(a.facet, b.facet, opposite);
    }
}
