package org.bladesmith.mesh.solid.sew;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;

/**
 * Finds flipped patches among bodies that share ridges. It needs no pairing of facets, which would be a guess there: such
 * a patch puts each ridge around it out of balance by two. It must be about flat, or have a long border. Otherwise
 * a few holes and repeats may span the same ridges with less surface.
 */
public final class Flips {
    /** So many ridges around a patch are not out of balance by chance. */
    private static final int LONG = 32;

    private Flips() {}

    /** Returns the facets of the patches whose turning balances the ridges around them. Small ones go first. */
    public static BitSet find(Facets facets, Ridges ridges) {
        int[] nets =
                IntStream.range(0, ridges.irregularCount()).map(ridges::net).toArray();
        IntList patches = new IntList();
        IntList signedRidges = new IntList();
        boolean[] onJunction = new boolean[ridges.patchCount];
        for (int ridge = 0; ridge < nets.length; ridge++) {
            int[] uses = ridges.uses(ridge);
            for (int i = 0; i < uses.length && uses.length > 1; i++) {
                patches.add(ridges.patchOf[uses[i] / facets.d]);
                signedRidges.add(ridges.sign(ridge, i) * (ridge + 1));
                onJunction[ridges.patchOf[uses[i] / facets.d]] |= uses.length > 2 && nets[ridge] != 0;
            }
        }
        Buckets borders = new Buckets(patches.toArray(), ridges.patchCount);
        Buckets members = new Buckets(ridges.patchOf, ridges.patchCount);
        BitSet flipped = new BitSet();
        // Of three or more patches on the same ridges that face one way, none is flipped: they are repeats.
        List<Integer> suspects = IntStream.range(0, ridges.patchCount)
                .filter(patch -> onJunction[patch])
                .filter(patch -> borders.size(patch) > LONG
                        || facets.only(members.get(patch)).flatness() >= RepeatedFaces.BENT)
                .boxed()
                .collect(Collectors.groupingBy(patch -> IntStream.of(borders.get(patch))
                        .mapToObj(signedRidges::get)
                        .toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() < 3)
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(members::size).thenComparing(Comparator.naturalOrder()))
                .toList();
        // The clearest cases go first: all ridges out by two, then by two or one, then most by two.
        for (int least = 2; least >= 0; least--) {
            for (int patch : suspects) {
                int[] border =
                        IntStream.of(borders.get(patch)).map(signedRidges::get).toArray();
                int[] excess = IntStream.of(border)
                        .map(ridge -> Integer.signum(ridge) * nets[Math.abs(ridge) - 1])
                        .sorted()
                        .toArray();
                if (excess[0] >= least
                        && excess[least == 0 ? (excess.length - 1) / 2 : excess.length - 1] > 1
                        && !flipped.get(members.first(patch))) {
                    IntStream.of(border).forEach(ridge -> nets[Math.abs(ridge) - 1] -= 2 * Integer.signum(ridge));
                    IntStream.of(members.get(patch)).forEach(flipped::set);
                }
            }
        }
        return flipped;
    }
}
