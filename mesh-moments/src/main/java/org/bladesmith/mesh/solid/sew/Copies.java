package org.bladesmith.mesh.solid.sew;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;

/**
 * Sorts the copies of repeated faces into those to keep, those to leave out, and pairs that lie back to back. A pair
 * bounds nothing, so it is set aside while the rest is mended: it is a wall between two bodies, unless it proves to
 * have no material on either side.
 */
public final class Copies {
    /** The facets to leave out, and for each a facet of the copy that stays. */
    public final IntList surplus = new IntList();

    public final IntList originals = new IntList();

    /** The facets that lie back to back, and those among them that must be turned to do so. */
    public final IntList paired = new IntList();

    public final IntList flipped = new IntList();

    /** The facets that stay for a face that came more than once. */
    public final BitSet copied = new BitSet();

    /** Those that stay although they came in both directions, and so do not tell which way is out. */
    public final BitSet twoSided = new BitSet();

    /** One side of each piece of surface that has nothing but pairs. */
    public final List<int[]> walls = new ArrayList<>();

    private Copies() {}

    /** Sorts the copies. Where {@code exposed} has the facets of one of the {@link #walls}, one side of it stays. */
    public static Copies find(Facets facets, Ridges ridges, BitSet exposed, double rounding) {
        Copies copies = new Copies();
        if (IntStream.range(0, ridges.irregularCount()).anyMatch(ridge -> ridges.useCount(ridge) > 1)) {
            RepeatedFaces repeated = new RepeatedFaces(facets, ridges, rounding);
            if (repeated.faceCount > 0) {
                copies.new Sorter(facets, ridges, repeated).sort(exposed);
            }
        }
        return copies;
    }

    private final class Sorter {
        private final Facets facets;
        private final RepeatedFaces repeated;
        private final Buckets panelsOfFace;
        private final Buckets facetsOfPanel;
        private final Layering layering;

        Sorter(Facets facets, Ridges ridges, RepeatedFaces repeated) {
            this.facets = facets;
            this.repeated = repeated;
            panelsOfFace = new Buckets(repeated.faceOf, repeated.faceCount);
            facetsOfPanel = new Buckets(repeated.panelOf, repeated.faceOf.length);

            layering = new Layering(facets.d, ridges, repeated, panelsOfFace);
        }

        void sort(BitSet exposed) {
            for (int piece = 0; piece < layering.pieces.count(); piece++) {
                int[] faces = layering.pieces.get(piece);
                if (IntStream.of(faces).allMatch(face -> layering.values[face] == 0)) {
                    int[] front = side(faces, 1);
                    if (exposed.get(front[0])) {
                        int outward = volume(front) >= volume(side(faces, -1)) ? 1 : -1;
                        IntStream.of(faces).forEach(face -> layering.values[face] = outward * layering.senses[face]);
                    } else {
                        walls.add(front);
                    }
                }
                IntStream.of(faces).forEach(this::sortCopies);
            }
        }

        private int[] side(int[] faces, int sense) {
            return IntStream.of(faces)
                    .flatMap(face -> IntStream.of(facetsOfPanel.get(facing(face, sense * layering.senses[face])[0])))
                    .toArray();
        }

        private double volume(int[] side) {
            double[] apex = facets.center(side[0]);
            return IntStream.of(side)
                    .mapToDouble(facet -> facets.cones(apex, facet, facet + 1))
                    .sum();
        }

        private void sortCopies(int face) {
            int value = layering.values[face];
            int forward = layering.forward[face];
            int backward = layering.backward[face];
            int pairs = value == forward - backward ? Math.min(forward, backward) : value == 0 ? 1 : 0;
            int[] panels = facing(face, value != 0 ? Integer.signum(value) : forward >= backward ? 1 : -1);
            int original = facetsOfPanel.first(panels[0]);
            for (int i = 0; i < panels.length; i++) {
                boolean back = i >= panels.length - pairs;
                for (int facet : facetsOfPanel.get(panels[i])) {
                    if (i < Math.abs(value)) {
                        if (forward == backward) {
                            twoSided.set(facet);
                        }
                        copied.set(facet);
                    } else if (i < Math.abs(value) + pairs || back) {
                        paired.add(facet);
                    } else {
                        surplus.add(facet);
                        originals.add(original);
                    }
                    if (back && repeated.sides[panels[i]] == repeated.sides[panels[0]]) {
                        flipped.add(facet);
                    }
                }
            }
        }

        /** Returns the panels of a face, first those that face one way. */
        private int[] facing(int face, int side) {
            int[] panels = panelsOfFace.get(face);
            int[] sorted = new int[panels.length];
            for (int pass = 0, at = 0; pass < 2; pass++) {
                for (int panel : panels) {
                    if ((repeated.sides[panel] == side) == (pass == 0)) {
                        sorted[at++] = panel;
                    }
                }
            }
            return sorted;
        }
    }
}
