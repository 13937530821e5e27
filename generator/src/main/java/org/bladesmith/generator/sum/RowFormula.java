package org.bladesmith.generator.sum;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.RowLoop;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Graph;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Op;
import org.bladesmith.generator.graph.Value;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.write.Computation;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * A cell's formula as the body of a {@link RowLoop}, and what the two kinds of those have in common. The array holds the
 * rows of the vertices, those of the derivatives if there are any, the invariants, and then the sums.
 */
final class RowFormula {
    private static final int LINE = 8;

    final CellFormula formula;
    final CopierWriter copier;

    /** Where the row of each coordinate, and of each derivative before the cell, begins. */
    final Map<Node, Integer> rows = new LinkedHashMap<>();

    /** The running sums before a cell. */
    final List<Node> sums = new ArrayList<>();

    /** For each value after a cell, the input that it replaces. Those of the sums come first. */
    final Map<Node, Node> updates = new LinkedHashMap<>();

    /** What the body reads that is the same for all cells. */
    final List<Node> invariants;

    final boolean takesAnyOrder;

    private final Graph graph;
    private final Node sign;
    private final Set<Node> odd;

    RowFormula(CellFormula formula) {
        this.formula = formula;
        this.graph = formula.graph();
        this.copier = new CopierWriter(formula.corners(), formula.dimension());
        this.sign = formula.newInput();
        Optional<Set<Node>> oddTerms = Symmetry.oddTerms(formula);
        this.takesAnyOrder = oddTerms.isPresent() && formula.corners() > 1;
        this.odd = oddTerms.orElse(Set.of());
        formula.terms().forEach(term -> sums.add(accumulate(signed(term))));
        List<Value> derivatives =
                formula.derivatives(term -> odd.contains(term.node()) ? graph.value(sign) : graph.constant(1));
        List<Node> coordinates = formula.coordinates();
        for (int i = 0; i < coordinates.size(); i++) {
            int corner = i / formula.dimension();
            int axis = i % formula.dimension();
            rows.put(coordinates.get(i), copier.vertexRow(corner, axis));
            if (i < derivatives.size() && !derivatives.get(i).isZero()) {
                rows.put(accumulate(derivatives.get(i)), copier.derivativeRow(corner, axis));
            }
        }
        Set<Node> columns = new HashSet<>(rows.keySet());
        columns.addAll(sums);
        Set<Node> varying = Node.dependents(updates.keySet(), columns);
        this.invariants = Node.live(updates.keySet(), node -> !varying.contains(node)).stream()
                .filter(node -> !varying.contains(node) && node.op() != Op.CONSTANT)
                .toList();
    }

    private Node accumulate(Value gain) {
        Node before = formula.newInput();
        updates.put(graph.node(graph.add(graph.value(before), gain)), before);
        return before;
    }

    /** The sign goes onto the factor that most odd terms have in common, so that it costs one product in all. */
    private Value signed(Node term) {
        if (!odd.contains(term)) {
            return graph.value(term);
        }
        List<Node> factors = odd.stream()
                .flatMap(node -> node.op() == Op.MUL ? node.operands().stream() : Stream.of(node))
                .toList();
        if (term.op() == Op.MUL) {
            int left = Collections.frequency(factors, term.operand(0));
            int right = Collections.frequency(factors, term.operand(1));
            if (Math.max(left, right) > 1) {
                Value common = graph.mul(graph.value(sign), graph.value(term.operand(left >= right ? 0 : 1)));
                return graph.mul(common, graph.value(term.operand(left >= right ? 1 : 0)));
            }
        }
        return graph.mul(graph.value(sign), graph.value(term));
    }

    /** Returns the program of some values, given the nodes of the inputs. */
    static Program program(List<Node> results, List<Input> inputs) {
        return new Program(results, inputs.stream().map(Input::node).collect(Collectors.toSet()), true);
    }

    /** Returns about how many instructions the arithmetic of a cell takes, in scalar code. */
    int work() {
        Set<Node> given = new HashSet<>(invariants);
        given.addAll(rows.keySet());
        given.addAll(sums);
        return new Program(List.copyOf(updates.keySet()), given, true).size();
    }

    /** Returns how many instructions a cell spends on its way into the rows and out, beyond those of a plain loop. */
    int detour() {
        return formula.coordinates().size() * (formula.hasDerivatives() ? 2 : 1);
    }

    /** Reads the invariants, which {@code prepare} has stored, in the given way. */
    List<Input> invariantInputs(IntFunction<CodeBlock> read) {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < invariants.size(); i++) {
            inputs.add(new Input(invariants.get(i), "u" + i, read.apply(firstInvariant() + i), Load.BEFORE_LOOP));
        }
        return inputs;
    }

    /** Returns where the loop's own part of the array begins. */
    int firstSum() {
        return firstInvariant() + (invariants.size() + LINE - 1) / LINE * LINE;
    }

    private int firstInvariant() {
        return copier.vertexRow(0, formula.dimension() * (formula.hasDerivatives() ? 2 : 1));
    }

    /** Returns the method that computes the invariants, or nothing if it would be too long. */
    Optional<MethodSpec> prepare() {
        List<Input> inputs = new ArrayList<>(List.of(new Input(sign, "sign", CodeBlock.of("sign"), Load.NEVER)));
        for (int i = 0; i < formula.shared().size(); i++) {
            inputs.add(new Input(formula.shared().get(i), "u" + i, CodeBlock.of("shared[$L]", i), Load.ON_DEMAND));
        }
        Computation computation = Computation.of(program(invariants, inputs), JavaDialect.scalar(), inputs);
        MethodSpec.Builder prepare = Parameters.helper("prepare", "double[] shared, double sign, double[] rows")
                .addCode(computation.statements());
        for (int i = 0; i < invariants.size(); i++) {
            prepare.addStatement(
                    "rows[$L] = $L", firstInvariant() + i, computation.values().get(i));
        }
        return Optional.of(prepare.build()).filter(unused -> computation.fitsOneMethod());
    }

    /**
     * How one kind of loop keeps its sums.
     *
     * @param multiple see {@link RowLoop#multiple}
     * @param fewestCells see {@link RowLoop#fewestCells}
     * @param width the number of parts in which each sum is kept
     * @param pitch the distance from one sum's parts to the next one's
     * @param spare how much of the array the loop needs after the sums
     */
    record Sizes(String multiple, int fewestCells, String width, String pitch, String spare) {}

    /** Completes the class of a loop, whose {@code run} does the given work after {@code prepare}. */
    TypeSpec complete(TypeSpec.Builder type, String name, Sizes sizes, MethodSpec prepare, CodeBlock work) {
        String end = firstSum() + " + " + sums.size() + " * " + sizes.pitch();
        MethodSpec.Builder start = Parameters.override("start")
                .returns(double[].class)
                .addStatement("double[] rows = $T.doubles($L + $L)", Scratch.class, end, sizes.spare())
                .addStatement("$T.fill(rows, $L, $L, 0)", Arrays.class, copier.derivativeRow(0, 0), end)
                .addStatement("return rows");
        return type.addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(RowLoop.class)
                .addField(FieldSpec.builder(RowLoop.class, "LOOP", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", name)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super($N.COPIER, $L, $L, $L)",
                                copier.name(),
                                sizes.multiple(),
                                sizes.fewestCells() == Integer.MAX_VALUE ? "Integer.MAX_VALUE" : sizes.fewestCells(),
                                takesAnyOrder)
                        .build())
                .addMethod(start.build())
                .addMethod(Parameters.override("run")
                        .addParameters(Parameters.of("double[] shared, double sign, double[] rows, int count"))
                        .addStatement("$N(shared, sign, rows)", prepare)
                        .addCode(work)
                        .build())
                .addMethod(Parameters.override("finish")
                        .addParameters(Parameters.of("double[] rows, double[] totals"))
                        .addCode(formula.addToTotals(i -> CodeBlock.of(
                                "total(rows, $L + $L * $L, $L)", firstSum(), i, sizes.pitch(), sizes.width())))
                        .build())
                .addMethod(prepare)
                .build();
    }
}
