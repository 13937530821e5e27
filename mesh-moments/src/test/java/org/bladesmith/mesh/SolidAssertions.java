package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.mesh.Finding.Kind;

/** Checks of a mended mesh against the clean one that it was made from. */
final class SolidAssertions {
    private SolidAssertions() {}

    /** Asserts the clean mesh's moments and a closed, outward boundary, and exactly these kinds of finding. */
    static Solid assertMended(Soup spoiled, Soup clean, Kind... kinds) {
        Solid solid = assertSameBody(spoiled, clean);
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(kinds);
        return solid;
    }

    /** As {@link #assertMended}, for bodies that overlap and are added up. */
    static Solid assertAddedUp(Soup spoiled, Soup clean, Kind... kinds) {
        Solid solid = assertSameBody(Solid.of(spoiled.complex(), Overlaps.SUM), spoiled, clean);
        assertThat(solid.findings()).extracting(Finding::kind).containsExactly(kinds);
        return solid;
    }

    static Solid assertSameBody(Soup spoiled, Soup clean) {
        return assertSameBody(spoiled.solid(), spoiled, clean);
    }

    private static Solid assertSameBody(Solid solid, Soup spoiled, Soup clean) {
        Moments expected = Moments.enclosedBy(clean.complex());
        assertClose(solid.moments(), expected);
        assertClose(Moments.enclosedBy(solid.boundary()), expected);
        assertClosed(solid.boundary());
        assertThat(solid.boundary().cellCount()).isEqualTo(spoiled.size() + solid.capCount());
        return solid;
    }

    static Finding assertRefused(Soup soup, Kind kind) {
        Finding[] cause = new Finding[1];
        assertThatExceptionOfType(InvalidMeshException.class)
                .isThrownBy(soup::solid)
                .satisfies(refusal -> cause[0] = refusal.finding());
        assertThat(cause[0].kind()).isEqualTo(kind);
        return cause[0];
    }

    private static void assertClose(Moments actual, Moments expected) {
        assertThat(actual.magnitude()).isCloseTo(expected.magnitude(), within(1e-13 * expected.magnitude()));
        double[][] moment = expected.secondMoment();
        double trace = 0;
        for (int axis = 0; axis < moment.length; axis++) {
            trace += moment[axis][axis];
        }
        double size = Math.sqrt(trace / expected.magnitude());
        for (int axis = 0; axis < moment.length; axis++) {
            double center = expected.centerOfMass()[axis];
            assertThat(actual.centerOfMass()[axis]).isCloseTo(center, within(1e-13 * size + 4 * Math.ulp(center)));
            assertThat(actual.secondMoment()[axis]).containsExactly(moment[axis], within(1e-13 * trace));
        }
    }

    /** Counts the uses of each ridge in the plainest way. */
    static void assertClosed(Complex boundary) {
        Map<List<Integer>, Integer> net = new HashMap<>();
        for (int cell = 0; cell < boundary.cellCount(); cell++) {
            for (int omitted = 0; omitted < boundary.dimension(); omitted++) {
                List<Integer> ridge = new ArrayList<>();
                int swaps = omitted;
                for (int corner = 0; corner < boundary.dimension(); corner++) {
                    int vertex = boundary.index(cell, corner);
                    if (corner != omitted) {
                        swaps += (int) ridge.stream().filter(v -> v > vertex).count();
                        ridge.add(vertex);
                    }
                }
                if (ridge.stream().distinct().count() == ridge.size()) {
                    net.merge(ridge.stream().sorted().toList(), swaps % 2 == 0 ? 1 : -1, Integer::sum);
                }
            }
        }
        assertThat(net.values()).containsOnly(0);
    }
}
