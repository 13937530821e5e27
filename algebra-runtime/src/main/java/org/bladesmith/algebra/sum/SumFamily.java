package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bladesmith.algebra.Element;
import org.jspecify.annotations.Nullable;

/**
 * A sum over cells of points, in every R(d,0,1). Where no kernel was compiled, the formula is traced when it is first
 * needed, and its graph is interpreted. The generator writes one for each sum whose parameters are points, directions or
 * numbers and whose results are numbers.
 */
public abstract class SumFamily {
    /** What a shared parameter is. */
    enum Kind {
        NUMBER,
        POINT,
        DIRECTION
    }

    private final String kinds;
    private final Map<List<Integer>, SumKernel> interpreted = new ConcurrentHashMap<>();

    /** Takes a word for each parameter before the cell: NUMBER, POINT or DIRECTION. */
    protected SumFamily(String shared) {
        this.kinds = shared;
    }

    /** Returns the kernel for facets, which have d corners. */
    public final SumKernel kernel(int d) {
        return kernel(d, d);
    }

    /** Returns the kernel for cells of so many corners in d dimensions. */
    public final SumKernel kernel(int d, int corners) {
        SumKernel kernel = compiled(d, corners);
        return kernel != null
                ? kernel
                : interpreted.computeIfAbsent(List.of(d, corners), unused -> Interpreted.of(this, d, corners));
    }

    List<Kind> shared() {
        return kinds.isEmpty()
                ? List.of()
                : Arrays.stream(kinds.split(" ")).map(Kind::valueOf).toList();
    }

    /** Returns the generated kernel, if there is one. */
    protected abstract @Nullable SumKernel compiled(int d, int corners);

    /** Runs the formula. */
    protected abstract <M extends Element<M>> List<M> apply(List<M> shared, List<M> cell);
}
