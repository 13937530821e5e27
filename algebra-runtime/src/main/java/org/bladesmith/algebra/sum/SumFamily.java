package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Sum.Per;
import org.jspecify.annotations.Nullable;

/**
 * A sum over cells of points, in every R(d,0,1). Where no kernel was compiled, the formula is traced when it is first
 * needed, and its graph is interpreted. The generator writes one for each sum whose parameters are points, directions or
 * numbers and whose results are numbers.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
public abstract class SumFamily {
    /** What a parameter is. */
    enum Kind {
        NUMBER,
        POINT,
        DIRECTION
    }

    /** A parameter before the cell. */
    record Argument(String name, Kind kind, Per per) {}

    final Per per;
    private final String arguments;
    private final Map<List<Integer>, SumKernel> interpreted = new ConcurrentHashMap<>();

    /** For generated code. Takes what there is a result for, and the parameters before the cell, as in "apex:POINT:TOTAL density:NUMBER:CELL". */
    protected SumFamily(Per per, String arguments) {
        this.per = per;
        this.arguments = arguments;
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

    List<Argument> arguments() {
        return Arrays.stream(arguments.split(" "))
                .filter(argument -> !argument.isEmpty())
                .map(argument -> argument.split(":", 3))
                .map(words -> new Argument(words[0], Kind.valueOf(words[1]), Per.valueOf(words[2])))
                .toList();
    }

    /**
     * Returns the generated kernel, if there is one.
     *
     * @hidden only generated code has a use for it
     */
    protected abstract @Nullable SumKernel compiled(int d, int corners);

    /**
     * Runs the formula.
     *
     * @hidden only generated code has a use for it
     */
    protected abstract <M extends Element<M>> List<M> apply(List<M> before, List<M> cell);
}
