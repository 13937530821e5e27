package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theBarSagsAndTheLastStepsConvergeQuadratically(int d) {
        Bar bar = new Bar(d, 2);
        List<Double> forces = bar.sag(2);
        assertTrue(bar.drop() > 1 && forces.size() < 15, forces::toString);
        for (int i = 1; i < forces.size(); i++) {
            double before = forces.get(i - 1);
            assertTrue(before > 0.01 || forces.get(i) < 10 * before * before + 1e-12, forces::toString);
        }
    }

    /** Under a pull σ, the strain ε along the bar and -ν ε across it have σ = 2 μ (1 + ν) ε, with ν = λ / (2 μ + (d - 1) λ). */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aSmallStretchFollowsHookesLaw(int d) {
        double strain = 1e-5;
        Bar bar = new Bar(d, 2);
        IntStream.range(0, bar.x.length / d).forEach(vertex -> bar.x[d * vertex] *= 1 + strain);
        // Each face through the origin slides in its own plane, and so does the far end.
        new Newton(bar.energy(0), bar.x, i -> bar.rest[i] == 0 || bar.rest[i] == Bar.LENGTH).minimize();
        double[] gradient = new double[bar.x.length];
        bar.energy(0).gradient(bar.x, gradient);
        double pull = IntStream.range(0, gradient.length)
                .filter(i -> bar.rest[i] == Bar.LENGTH)
                .mapToDouble(i -> gradient[i])
                .sum();
        double poisson = Bar.LAMBDA / (2 * Bar.MU + (d - 1) * Bar.LAMBDA);
        assertEquals(1, pull / (2 * Bar.MU * (1 + poisson) * strain), 2 * strain);
        assertEquals(poisson, (1 - bar.x[bar.x.length - 1]) / strain, 2 * strain);
    }

    @Test
    void thePictureHasThreeBars(@TempDir File folder) throws Exception {
        File picture = new File(folder, "jelly.svg");
        Bar.main(new String[] {picture.getPath()});
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture);
        assertEquals(3, svg.getElementsByTagName("path").getLength());
    }
}
