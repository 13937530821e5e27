package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.emit.Program;
import org.bladesmith.generator.graph.Hoisting;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Precision;
import org.bladesmith.generator.jvm.JavaDialect;
import org.bladesmith.generator.jvm.VectorApi;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/** Writes the Vector API loop of a batch form, in a class of its own that loads only where the module is present. */
final class VectorBatchWriter {
    private final List<Parameter> items;
    private final List<List<Node>> itemNodes;
    private final Parameter out;
    private final Hoisting hoisting;
    private final boolean planar;
    private final Precision precision;
    private final VectorApi api;
    private final Transposer transposer;

    VectorBatchWriter(
            List<Parameter> items,
            List<List<Node>> itemNodes,
            Parameter out,
            Hoisting hoisting,
            Packing arrangement,
            Precision precision) {
        this.precision = precision;
        this.api = VectorApi.in(precision);
        this.transposer = new Transposer(api);
        this.planar = arrangement == Packing.PLANAR;
        this.items = items;
        this.itemNodes = itemNodes;
        this.out = out;
        this.hoisting = hoisting;
    }

    /** Returns the class, or nothing where the JIT would box its vectors. Its {@code run} returns where it stopped. */
    Optional<TypeSpec> write(String name, List<ParameterSpec> parameters) {
        Set<Node> given = new HashSet<>(hoisting.invariants());
        itemNodes.forEach(given::addAll);
        Program program = new Program(hoisting.outputs(), given, true);
        int moves = moves(out) + items.stream().mapToInt(this::moves).sum();
        if (!program.suitsVectors() || program.size() + moves > VectorApi.MOST_STEPS) {
            return Optional.empty();
        }
        List<Input> inputs = new ArrayList<>();
        for (Node invariant : hoisting.invariants()) {
            CodeBlock read = api.broadcast(BatchWriter.invariant(inputs.size(), precision));
            inputs.add(new Input(invariant, "u" + inputs.size(), read, Load.BEFORE_LOOP));
        }
        CodeBlock.Builder loads = CodeBlock.builder();
        for (int p = 0; p < items.size(); p++) {
            inputs.addAll(load(items.get(p), itemNodes.get(p), loads));
        }
        Computation computation = Computation.of(program, JavaDialect.vector(precision), inputs);
        MethodSpec run = MethodSpec.methodBuilder("run")
                .addModifiers(Modifier.STATIC)
                .addParameters(parameters)
                .returns(int.class)
                .addCode(computation.before())
                .addStatement("int done = to - (to - from) % LANES")
                .beginControlFlow("for (int item = from; item < done; item += LANES)")
                .addCode(loads.build())
                .addCode(computation.statements())
                .addCode(store(computation.values()))
                .endControlFlow()
                .addStatement("return done")
                .build();
        TypeSpec.Builder type = Sources.utility(name, Modifier.PRIVATE, Modifier.STATIC);
        api.addSpecies(type);
        return Optional.of(type.addFields(transposer.constants()).addMethod(run).build());
    }

    private List<Input> load(Parameter array, List<Node> nodes, CodeBlock.Builder loads) {
        List<CodeBlock> rows = new ArrayList<>();
        for (int row = 0; row < array.size(); row++) {
            String variable = array.name() + "_row" + row;
            loads.add("$T $N = $L;\n", api.vector(), variable, api.load(array.name(), index(array, row)));
            rows.add(CodeBlock.of("$N", variable));
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Input(
                        nodes.get(i),
                        Access.variable(array, i),
                        planar ? rows.get(i) : transposer.component(rows, i),
                        Load.FIRST))
                .toList();
    }

    private CodeBlock store(List<CodeBlock> values) {
        CodeBlock.Builder code = CodeBlock.builder();
        List<CodeBlock> rows = planar ? values : transposer.rows(values, code);
        for (int row = 0; row < rows.size(); row++) {
            code.add("$L.intoArray($N, $L);\n", rows.get(row), out.name(), index(out, row));
        }
        return code.build();
    }

    private int moves(Parameter array) {
        return planar ? array.size() : Transposer.cost(array.size());
    }

    /** A row of a planar array is a component already. */
    private String index(Parameter array, int row) {
        if (planar) {
            return Packing.PLANAR.index(array, row);
        }
        return Packing.INTERLEAVED.index(array, 0) + (row == 0 ? "" : " + " + Access.times(row, "LANES"));
    }
}
