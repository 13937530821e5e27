package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bladesmith.algebra.Checks.assertClose;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.internal.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The signs and orders of the paper. */
class ConventionsTest {
    @Test
    void nullGeneratorsComeFirstThenPositiveThenNegative() {
        Algebra<Multivector> mixed = Algebra.of(1, 1, 1);
        assertThat(List.of(0, 1, 2))
                .map(i -> mixed.e(i).mul(mixed.e(i)).scalar())
                .containsExactly(0.0, 1.0, -1.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algebra.of(3, 0, 0).e(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Algebra.of(3, -1, 0));
    }

    @ParameterizedTest
    @CsvSource({"2,0,1", "3,0,1", "4,0,1", "5,0,1", "1,3,0", "4,1,0"})
    void theDualIsTheComplement(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        Engine<Multivector> engine = Engine.of(samples.parse("1"));
        int all = (1 << (p + q + r)) - 1;
        for (int blade = 0; blade <= all; blade++) {
            Multivector x = engine.term(blade, 1);
            assertThat(x.mul(x.dual())).isEqualTo(engine.term(all, 1));
            assertThat(x.dual().undual()).isEqualTo(x);
        }
        Multivector a = samples.general();
        Multivector b = samples.general();
        assertClose(a.join(b).dual(), a.dual().meet(b.dual()));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aHyperplaneJoinedWithAPointIsItsEquation(int d) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        double[] x = new double[d];
        x[0] = 5;
        x[1] = 7;
        assertThat(pga.point(x)).isEqualTo(pga.parse("e0 + 5 e1 + 7 e2").dual());
        assertThat(pga.parse("2 e1 + 3 e2 + 4 e0").join(pga.point(x))).isEqualTo(pga.scalar(35));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void theUnitSimplexIsPositiveWithTheApexFirst(int d) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        List<Multivector> corners = new ArrayList<>();
        for (int i = 1; i <= d; i++) {
            corners.add(pga.e(0).add(pga.e(i)).dual());
        }
        Multivector facet = Geometry.join(corners);
        assertThat(pga.origin().join(facet).scalar()).isEqualTo(1);
        assertThat(facet.join(pga.origin()).scalar()).isEqualTo(d % 2 == 0 ? 1 : -1);
    }

    @Test
    void aTranslatorMovesByTwiceItsVector() {
        Algebra<Multivector> pga = Algebra.of(3, 0, 1);
        assertThat(pga.parse("1 - e01 - 2 e03").apply(pga.point(1, 1, 1))).isEqualTo(pga.point(3, 1, 5));
    }

    @Test
    void theLineThroughTwoPoints() {
        Algebra<Multivector> pga = Algebra.of(3, 0, 1);
        assertThat(pga.point(1, 2, 3).join(pga.point(4, 6, 8)))
                .isEqualTo(pga.parse("3 e23 + 4 e31 + 5 e12 - 2 e01 + 4 e02 - 2 e03"));
    }
}
