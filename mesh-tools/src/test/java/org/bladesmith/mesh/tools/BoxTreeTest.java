package org.bladesmith.mesh.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxTreeTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 9, 16, 17, 63, 64, 65, 1000})
    void queriesAgreeWithLookingAtEveryBox(int count) {
        Random random = new Random(count);
        double[] points = random.ints(2L * count, 0, 12).asDoubleStream().toArray();
        double[] boxes = BoxTree.emptyBoxes(2, count);
        IntStream.range(0, count).forEach(i -> BoxTree.include(2, boxes, i, points, i));
        BoxTree tree = new BoxTree(2, boxes);
        for (int trial = 0; trial < 20; trial++) {
            double[] min = random.doubles(2, 0, 12).toArray();
            double[] max = {min[0] + 3, min[1] + 5};
            assertThat(tree.meeting(min, max))
                    .containsExactlyInAnyOrder(IntStream.range(0, count)
                            .filter(i -> points[2 * i] >= min[0] && points[2 * i] <= max[0])
                            .filter(i -> points[2 * i + 1] >= min[1] && points[2 * i + 1] <= max[1])
                            .toArray());
            double[] distances = IntStream.range(0, count)
                    .mapToDouble(i -> Math.hypot(points[2 * i] - min[0], points[2 * i + 1] - min[1]))
                    .toArray();
            if (count > 0) {
                assertThat(IntStream.of(tree.nearest(min, 5))
                                .mapToDouble(i -> distances[i])
                                .toArray())
                        .isEqualTo(Arrays.stream(distances).sorted().limit(5).toArray());
            }
        }
    }
}
