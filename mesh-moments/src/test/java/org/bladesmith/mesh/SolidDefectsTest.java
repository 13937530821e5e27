package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.Finding.Kind.INSIDE_OUT;
import static org.bladesmith.mesh.SolidAssertions.assertSameBody;
import static org.bladesmith.mesh.Soup.crossPolytope;

import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several random defects at once, on bodies that share faces. */
class SolidDefectsTest {
    private static Soup spoiled(Soup clean, Random random, int missing) {
        Soup soup = clean.flipped(random.nextInt(clean.size()));
        soup = Soup.of(soup, soup.only(random.nextInt(soup.size())).insideOutIf(random.nextBoolean()));
        return soup.without(random.ints(missing, 0, soup.size()).toArray()).insideOutIf(random.nextBoolean());
    }

    @Test
    void aFlippedARepeatedAndAMissingFacetAreMendedTogether() {
        Random random = new Random(12);
        for (int trial = 0; trial < 40; trial++) {
            Soup clean = Soup.heap(3, 2 + trial % 2, c -> c[0] + c[1] + c[2] == 0 || random.nextDouble() < 0.7)
                    .sheared();
            assertSameBody(spoiled(clean, random, 1).shuffled(random), clean);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theOrderOfFacetsChangesNothing(int d) {
        Random random = new Random(d);
        for (int trial = 0; trial < 40; trial++) {
            Soup heap = Soup.heap(d, 5 - d, c -> c[0] == 0 || random.nextBoolean());
            Soup soup = spoiled(
                    spoiled(Soup.of(heap, heap.insideOutIf(trial % 2 == 0).placed(1, trial % 3)), random, 2),
                    random,
                    2);
            Solid first = Solid.open(soup.complex(), Overlaps.SUM);
            Solid second = Solid.open(soup.shuffled(random).complex(), Overlaps.SUM);
            assertThat(second.moments().magnitude()).isCloseTo(first.moments().magnitude(), within(1e-12));
            assertThat(second.moments().centerOfMass())
                    .containsExactly(first.moments().centerOfMass(), within(1e-12));
            assertThat(second.findings().stream().map(Finding::kind))
                    .containsExactlyElementsOf(
                            first.findings().stream().map(Finding::kind).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theSkinsOfAnOnionAlternate(int d) {
        int skins = 300;
        Soup onion = Soup.of(IntStream.rangeClosed(1, skins)
                .mapToObj(i -> crossPolytope(d).placed(i).insideOutIf(i % 2 == 0))
                .toArray(Soup[]::new));
        Solid solid = Solid.of(onion.shuffled(new Random(d)).complex(), Overlaps.SUM);
        double volume = IntStream.rangeClosed(1, skins)
                        .mapToDouble(i -> Math.pow(2 * i, d) * (i % 2 == 0 ? 1 : -1))
                        .sum()
                / Formulas.factorial(d);
        assertThat(solid.moments().magnitude()).isCloseTo(volume, within(1e-12 * volume));
        assertThat(solid.bodies()).hasSize(skins / 2);
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(INSIDE_OUT);
    }
}
