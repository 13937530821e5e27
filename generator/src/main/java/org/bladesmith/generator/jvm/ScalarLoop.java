package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Computation.Load;
import org.bladesmith.generator.loop.Plan;
import org.bladesmith.generator.loop.Port;

/** Prints a plan as a loop that takes one item or cell at a time. */
public final class ScalarLoop {
    private final Plan plan;
    private final Index index;
    private final ScalarRoutine routine;

    /** Whether the sums stay in variables. A loop that is cut into parts adds to the totals in each pass. */
    private final boolean keepsSums;

    public ScalarLoop(Plan plan) {
        this.plan = plan;
        this.index = new Index(plan);
        ScalarRoutine whole = routine(plan.results());
        this.keepsSums = whole.fitsOneMethod();
        List<Node> parts = new ArrayList<>(plan.terms);
        plan.writes.forEach(slot -> parts.add(slot.node()));
        this.routine = keepsSums || plan.terms.isEmpty() ? whole : routine(parts);
    }

    /** Leaves out the fused body and its twin, which halves the code. */
    public ScalarLoop withoutFusing() {
        routine.withoutFusing();
        return this;
    }

    /** Returns the operation count of one pass, in words. */
    public String cost() {
        return routine.cost();
    }

    /** Returns how long a scratch array the loop may need. */
    public int scratchLength() {
        return routine.scratchLength();
    }

    /** Returns the method with this head, which has the ports' arrays and the range, and then its helpers. */
    public List<MethodSpec> methods(MethodSpec head) {
        Program program = plan.body(false);
        return routine.methods(head, computation -> {
            CodeBlock.Builder body = CodeBlock.builder();
            for (int corner = 0; corner < plan.corners(); corner++) {
                boolean isRead = plan.readsAt(corner).stream()
                        .anyMatch(slot -> slot.port().equals(plan.inputs.get(0)) && program.uses(slot.node()) > 0);
                body.add(index.vertex(corner, 0, isRead && keepsSums));
            }
            body.add(computation.statements());
            List<CodeBlock> values = computation.values();
            for (int i = 0; keepsSums && i < plan.terms.size(); i++) {
                body.addStatement("sum$L = $L", i, values.get(i));
            }
            body.add(keepsSums ? CodeBlock.of("") : index.addToTotals(values::get));
            body.add(stores(values.subList(plan.terms.size(), values.size())));
            return computation.before().toBuilder()
                    .add(keepsSums ? declareSums() : CodeBlock.of(""))
                    .add(index.loop("1", "to", body.build()))
                    .add(keepsSums ? index.addToTotals(i -> CodeBlock.of("sum$L", i)) : CodeBlock.of(""))
                    .build();
        });
    }

    /** A cell's Hessian has too many numbers to store one by one. Parts leave them at the start of the scratch array. */
    private CodeBlock stores(List<CodeBlock> values) {
        Port last = plan.ports().get(plan.ports().size() - 1);
        if (!keepsSums && plan.corners() > 0 && last.kind() == Port.Kind.ITEM) {
            String start = index.of(last, 0, 0, 0);
            return CodeBlock.of(
                    "$T.arraycopy($N, 0, $N, $L, $L);\n",
                    System.class,
                    ScalarRoutine.SCRATCH,
                    last.array(),
                    start,
                    last.size());
        }
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < values.size(); i++) {
            Plan.Slot slot = plan.writes.get(i);
            code.add("$L $L$L;\n", index.element(slot, 0), assignment(slot), values.get(i));
        }
        return code.build();
    }

    private CodeBlock declareSums() {
        return IntStream.range(0, plan.sums.size())
                .mapToObj(i -> CodeBlock.of("double sum$L = 0;\n", i))
                .collect(CodeBlock.joining(""));
    }

    /** A loop that is cut into parts passes its values through an array of doubles. */
    private String assignment(Plan.Slot slot) {
        if (slot.port().isOnMesh()) {
            return slot.negated() ? "-= " : "+= ";
        }
        return plan.precision == Precision.SINGLE && !keepsSums ? "= (float) " : "= ";
    }

    private ScalarRoutine routine(List<Node> results) {
        List<Input> inputs = new ArrayList<>();
        for (Node node : plan.shared.nodes()) {
            inputs.add(new Input(node, "u" + inputs.size(), index.shared(inputs.size()), Load.BEFORE_LOOP));
        }
        for (int i = 0; i < plan.sums.size(); i++) {
            inputs.add(new Input(plan.sums.get(i), "sum" + i, CodeBlock.of("sum$L", i), Load.NEVER));
        }
        plan.reads.forEach(slot -> inputs.add(new Input(slot.node(), slot.name(), index.element(slot, 0), Load.FIRST)));
        List<String> variables = new ArrayList<>(List.of("at"));
        IntStream.range(0, plan.corners()).forEach(corner -> variables.add(Index.variable(corner, 0)));
        if (index.needsCell()) {
            variables.add("cell");
        }
        int used = plan.shared.array().equals(ScalarRoutine.SCRATCH) ? plan.shared.size() : 0;
        return new ScalarRoutine(results, inputs)
                .inLoop(variables, used)
                .in(plan.precision)
                .withResultsUnnamed();
    }
}
