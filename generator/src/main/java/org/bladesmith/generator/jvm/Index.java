package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;

/**
 * Spells the places of a loop's ports in Java. A loop counts {@code at} up from {@code from} to {@code to}, times the
 * {@link #pitch}, since the JIT drops range checks only for indices that grow with the counter itself.
 */
public final class Index {
    private final Plan plan;

    /** The size that all items have, or the corners of a cell; else 1. */
    final int pitch;

    Index(Plan plan) {
        this.plan = plan;
        List<Integer> sizes = plan.ports().stream()
                .map(port -> port.kind() == Port.Kind.ITEM ? port.size() : 1)
                .distinct()
                .toList();
        pitch = plan.corners() > 0 ? plan.corners() : sizes.size() == 1 ? sizes.get(0) : 1;
    }

    /** Spells an index. */
    public static String plus(String base, int offset) {
        if (base.isEmpty()) {
            return String.valueOf(offset);
        }
        return offset == 0 ? base : base + " + " + offset;
    }

    /** Spells a multiple of a variable. */
    public static String times(int factor, String variable) {
        return factor == 1 ? variable : factor + " * " + variable;
    }

    /** Puts a loop around a body that takes some items at a time, up to the item {@code last} (exclusive). */
    CodeBlock loop(String items, String last, CodeBlock body) {
        String step = items.equals("1") ? String.valueOf(pitch) : times(pitch, items);
        return CodeBlock.builder()
                .add(stride())
                .beginControlFlow(
                        "for (int at = $L, end = $L; at < end; $L)",
                        times(pitch, "from"),
                        times(pitch, last),
                        step.equals("1") ? "at++" : "at += " + step)
                .add(cell())
                .add(body)
                .endControlFlow()
                .build();
    }

    /** Declares what a vertex's number is multiplied by. */
    CodeBlock stride() {
        return plan.corners() == 0
                ? CodeBlock.of("")
                : CodeBlock.of("int stride = $T.stride($L);\n", Batches.class, plan.unit());
    }

    /** Tells whether a loop over cells has a port that goes by their numbers. */
    boolean needsCell() {
        return plan.corners() > 0 && plan.ports().stream().anyMatch(port -> port.kind() != Port.Kind.CORNER);
    }

    /** Declares the number of the cell, if it is needed. */
    CodeBlock cell() {
        return needsCell() ? CodeBlock.of("int cell = at / $L;\n", pitch) : CodeBlock.of("");
    }

    /**
     * Declares where the vertex at a corner of a further cell begins. Where its coordinates are read, that checks its number,
     * unless the product overflows. The array's length rules that out for all but huge arrays, which the driver checks,
     * and unlike the number of vertices it takes no register of its own.
     */
    CodeBlock vertex(int corner, int cell, boolean isRead) {
        return CodeBlock.of(
                "int $N = stride * $T.checkIndex(indices[$L], coordinates.length$L);\n",
                variable(corner, cell),
                Objects.class,
                plus("at", cell * pitch + corner),
                isRead ? "" : " / " + plan.dimension());
    }

    static String variable(int corner, int cell) {
        return "" + (char) ('a' + cell) + corner;
    }

    /** Spells a slot's element, of a further cell if it is on a mesh. */
    CodeBlock element(Plan.Slot slot, int cell) {
        return CodeBlock.of("$N[$L]", slot.port().array(), of(slot.port(), slot.corner(), slot.component(), cell));
    }

    String of(Port port, int corner, int component, int cell) {
        return switch (port.kind()) {
            case CORNER -> plus(times(port.size() / plan.unit(), variable(corner, cell)), component);
            case CELL -> plus(times(port.size(), "cell"), cell * port.size() + component);
            case PLANAR -> component == 0 ? "at" : "at + " + times(component, "count");
            case ITEM, WHOLE ->
                plus(
                        plan.corners() > 0 ? times(port.size(), "(cell - from)") : times(port.size() / pitch, "at"),
                        component);
        };
    }

    /** Reads one of the shared numbers. */
    CodeBlock shared(int i) {
        return CodeBlock.of("$L$N[$L]", plan.precision == Precision.SINGLE ? "(float) " : "", plan.shared.array(), i);
    }

    /** Adds the sums of the terms, with their factors, to {@code totals}. */
    CodeBlock addToTotals(IntFunction<CodeBlock> sum) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Plan.Total total : plan.totals) {
            double divisor = total.divisor();
            CodeBlock factor = Double.isNaN(divisor)
                    ? CodeBlock.of(" * $L", JavaDialect.literal(total.factor()))
                    : divisor == 1 ? CodeBlock.of("") : CodeBlock.of(" / $L", JavaDialect.literal(divisor));
            code.addStatement("totals[$L] += $L$L", total.place(), sum.apply(total.term()), factor);
        }
        return code.build();
    }

    /** Computes the invariants. */
    Computation prologue() {
        List<Computation.Input> inputs = new ArrayList<>();
        for (Node node : plan.shared.nodes()) {
            inputs.add(new Computation.Input(node, "s" + inputs.size(), shared(inputs.size()), Computation.Load.NEVER));
        }
        return Computation.of(plan.prologue(), JavaDialect.scalar(plan.precision), inputs, false);
    }
}
