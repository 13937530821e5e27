package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.write.Access;
import org.bladesmith.generator.write.Computation;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;
import org.bladesmith.generator.write.ScalarRoutine;

/** Writes the loop that takes one cell at a time: a kernel's {@code addEach} or {@code differentiateEach}. */
final class PlainLoopWriter {
    /** Storing more numbers than this for a cell takes a method that HotSpot would not compile. */
    private static final int MOST_OUTPUTS = 280;

    private final CellFormula formula;
    private final Graph graph;
    private final List<Node> terms;
    private final List<Value> derivatives;

    PlainLoopWriter(CellFormula formula) {
        this.formula = formula;
        this.graph = formula.graph();
        this.terms = formula.terms();
        this.derivatives = formula.derivatives(term -> formula.graph().constant(1));
        int outputs = formula.results().size() + derivatives.size();
        if (outputs > MOST_OUTPUTS) {
            throw new RequestException("a cell gives " + outputs + " numbers, its derivatives included, but a sum can"
                    + " take " + MOST_OUTPUTS + "; split the formula");
        }
    }

    /** Returns the method, and then its helpers. */
    List<MethodSpec> methods() {
        List<Input> inputs = inputs(Load.BEFORE_LOOP, Load.FIRST);
        List<Node> updates = new ArrayList<>();
        for (Node term : terms) {
            Node sum = formula.newInput();
            inputs.add(new Input(sum, "sum" + updates.size(), CodeBlock.of("0"), Load.BEFORE_LOOP));
            updates.add(graph.node(graph.add(graph.value(sum), graph.value(term))));
        }
        ScalarRoutine routine = new ScalarRoutine(withDerivatives(updates), inputs).inLoop("cell", 0);
        if (!routine.fitsOneMethod()) {
            return inParts();
        }
        return routine.methods(head(routine).build(), computation -> {
            CodeBlock.Builder body = computation.statements().toBuilder();
            for (int i = 0; i < terms.size(); i++) {
                body.addStatement("sum$L = $L", i, computation.values().get(i));
            }
            return computation.before().toBuilder()
                    .add(loop(body.add(scatter(computation)).build()))
                    .add(formula.addToTotals(i -> CodeBlock.of("sum$L", i)))
                    .build();
        });
    }

    /** A formula that is too long for one method gets a call for each cell, which adds to the totals at once. */
    private List<MethodSpec> inParts() {
        ScalarRoutine routine =
                new ScalarRoutine(withDerivatives(terms), inputs(Load.ON_DEMAND, Load.ON_DEMAND)).withoutFusing();
        MethodSpec.Builder loop = head(routine);
        MethodSpec.Builder cell =
                MethodSpec.methodBuilder(name() + "Cell").addModifiers(Modifier.PRIVATE, Modifier.STATIC);
        parameters().stream()
                .filter(parameter -> !List.of("indices", "from", "to").contains(parameter.name()))
                .forEach(cell::addParameter);
        for (int corner = 0; corner < formula.corners(); corner++) {
            cell.addParameter(int.class, "at" + corner);
        }
        List<MethodSpec> methods = new ArrayList<>(routine.methods(
                cell.build(),
                computation -> computation.before().toBuilder()
                        .add(computation.statements())
                        .add(formula.addToTotals(computation.values()::get))
                        .add(scatter(computation))
                        .build()));
        loop.addCode(loop(CodeBlock.of("$L;\n", ScalarRoutine.call(methods.get(0)))));
        methods.add(0, loop.build());
        return methods;
    }

    private MethodSpec.Builder head(ScalarRoutine routine) {
        return MethodSpec.methodBuilder(name())
                .addJavadoc("A cell costs $L.\n", routine.cost())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameters(parameters());
    }

    private String name() {
        return formula.hasDerivatives() ? "differentiateEach" : "addEach";
    }

    private List<ParameterSpec> parameters() {
        return Parameters.of("double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals"
                + (formula.hasDerivatives() ? ", double[] gradient, int offset" : ""));
    }

    /** The index is checked before it is multiplied, since the product can overflow to a place that exists. */
    private CodeBlock loop(CodeBlock body) {
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("int stride = dimension()")
                .addStatement("int vertices = coordinates.length / $L", formula.dimension())
                .beginControlFlow("for (int cell = from; cell < to; cell++)");
        for (int corner = 0; corner < formula.corners(); corner++) {
            code.addStatement(
                    "int at$L = stride * $T.checkIndex(indices[$L], vertices)",
                    corner,
                    Objects.class,
                    Access.plus(Access.times(formula.corners(), "cell"), corner));
        }
        return code.add(body).endControlFlow().build();
    }

    private List<Input> inputs(Load sharedLoad, Load vertexLoad) {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < formula.shared().size(); i++) {
            inputs.add(new Input(formula.shared().get(i), "u" + i, CodeBlock.of("shared[$L]", i), sharedLoad));
        }
        for (int corner = 0; corner < formula.corners(); corner++) {
            for (int axis : CellFormula.readingOrder(formula.dimension())) {
                CodeBlock read = CodeBlock.of("coordinates[$L]", Access.plus("at" + corner, axis));
                Node node = formula.vertices().get(corner).get(axis);
                inputs.add(new Input(node, "v" + corner + "_" + axis, read, vertexLoad));
            }
        }
        return inputs;
    }

    /** Appends the size of each derivative that is not zero. Its sign is left to {@link #scatter}. */
    private List<Node> withDerivatives(List<Node> results) {
        List<Node> all = new ArrayList<>(results);
        for (int i : scattered()) {
            all.add(graph.node(
                    graph.scale(derivatives.get(i), derivatives.get(i).factor() < 0 ? -1 : 1)));
        }
        return all;
    }

    private CodeBlock scatter(Computation computation) {
        CodeBlock.Builder code = CodeBlock.builder();
        int next = terms.size();
        for (int i : scattered()) {
            code.addStatement(
                    "gradient[$L] $L= $L",
                    Access.plus("offset + at" + i / formula.dimension(), i % formula.dimension()),
                    derivatives.get(i).factor() < 0 ? "-" : "+",
                    computation.values().get(next++));
        }
        return code.build();
    }

    private List<Integer> scattered() {
        List<Integer> places = new ArrayList<>();
        for (int first = 0; first < derivatives.size(); first += formula.dimension()) {
            for (int axis : CellFormula.readingOrder(formula.dimension())) {
                if (!derivatives.get(first + axis).isZero()) {
                    places.add(first + axis);
                }
            }
        }
        return places;
    }
}
