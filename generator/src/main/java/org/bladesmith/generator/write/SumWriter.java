package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.write.Computation.Input;
import org.bladesmith.generator.write.Computation.Load;

/**
 * Writes the class that holds one class's sums over cells. Each kernel is a class of its own, so only those in use are
 * loaded, and the JIT's profile of one is not disturbed by the others.
 */
public final class SumWriter {
    /** Below this many cells, setting up the lanes costs more than they save. */
    private static final int FEWEST_CELLS_FOR_VECTORS = 64;

    private final String packageName;
    private final TypeSpec.Builder type;
    private final Map<String, CodeBlock.Builder> lookUps = new LinkedHashMap<>();

    public SumWriter(String packageName, String owner) {
        this.packageName = packageName;
        this.type = Sources.utility(owner + "Sums").addJavadoc("The sums over cells of {@code $L}.\n", owner);
    }

    /** Adds the kernel of a trace whose last {@code vertices} parameters are the cell's points. */
    public void add(Trace trace, int vertices, boolean vectors) {
        int d = trace.types().signature().p();
        String formula = trace.operation().name();
        String name = Sources.capitalized(formula) + "D" + d + "V" + vertices;
        List<CellSum> loops = loops(trace, vertices, 0, trace.results().size());
        Optional<TypeSpec> vector = vectors && loops.size() == 1
                ? new VectorSumWriter(loops.get(0)).write(name + "Vectors")
                : Optional.empty();
        TypeSpec.Builder kernel = TypeSpec.classBuilder(name)
                .addJavadoc("{@code $L} of $L vertices in $LD.\n", formula, vertices, d)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(SumKernel.class)
                .addField(FieldSpec.builder(SumKernel.class, "KERNEL", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", name)
                        .build());
        MethodSpec.Builder entry = entry(vector);
        for (int i = 0; i < loops.size(); i++) {
            List<MethodSpec> scalar = scalarMethods(loops.get(i), loops.size() == 1 ? "run" : "run" + (i + 1));
            entry.addStatement(ScalarRoutine.call(scalar.get(0)));
            kernel.addMethods(scalar);
        }
        type.addType(kernel.addMethod(entry.build()).build());
        vector.ifPresent(type::addType);
        lookUps.computeIfAbsent(formula, unused -> CodeBlock.builder())
                .beginControlFlow("if (d == $L && vertices == $L)", d, vertices)
                .addStatement("return $N.KERNEL", name)
                .endControlFlow();
    }

    public JavaFile file() {
        TypeSpec.Builder whole = type.build().toBuilder();
        lookUps.forEach((formula, cases) -> whole.addMethod(MethodSpec.methodBuilder(formula)
                .addJavadoc("Returns the kernel, or null where none was generated.\n")
                .addModifiers(Modifier.STATIC)
                .addParameter(int.class, "d")
                .addParameter(int.class, "vertices")
                .returns(SumKernel.class)
                .addCode(cases.build())
                .addStatement("return null")
                .build()));
        return Sources.file(packageName, whole.build());
    }

    /** Halves a range of results until each part's loop fits one method. */
    private static List<CellSum> loops(Trace trace, int vertices, int first, int end) {
        CellSum sum = new CellSum(trace, vertices, first, end);
        if (routine(sum).fitsOneMethod()) {
            return List.of(sum);
        }
        if (end - first == 1) {
            throw new RequestException(
                    "result " + first + " costs " + routine(sum).cost() + ", too much for one loop");
        }
        List<CellSum> halves = new ArrayList<>(loops(trace, vertices, first, (first + end) / 2));
        halves.addAll(loops(trace, vertices, (first + end) / 2, end));
        return halves;
    }

    private static MethodSpec.Builder entry(Optional<TypeSpec> vector) {
        MethodSpec.Builder add = MethodSpec.methodBuilder("add")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(CellSum.PARAMETERS);
        vector.ifPresent(
                lanes -> add.beginControlFlow("if ($T.VECTORS && to - from >= $L)", Cpu.class, FEWEST_CELLS_FOR_VECTORS)
                        .addStatement("from = $N.run($L)", lanes, ScalarRoutine.arguments(CellSum.PARAMETERS))
                        .endControlFlow());
        return add;
    }

    private static List<MethodSpec> scalarMethods(CellSum sum, String name) {
        ScalarRoutine routine = routine(sum);
        MethodSpec head = MethodSpec.methodBuilder(name)
                .addJavadoc("A cell costs $L.\n", routine.cost())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(CellSum.PARAMETERS)
                .build();
        return routine.methods(
                head,
                computation -> computation.before().toBuilder()
                        .beginControlFlow("for (int cell = from; cell < to; cell++)")
                        .add(IntStream.range(0, sum.vertices)
                                .mapToObj(vertex -> sum.locate("cell", vertex, ""))
                                .collect(CodeBlock.joining("")))
                        .add(computation.statements())
                        .add(CellSum.carry(computation))
                        .endControlFlow()
                        .add(sum.addToTotals(i -> CodeBlock.of("sum$L", i)))
                        .build());
    }

    private static ScalarRoutine routine(CellSum sum) {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < sum.shared.size(); i++) {
            inputs.add(new Input(sum.shared.get(i), "u" + i, CodeBlock.of("shared[$L]", i), Load.BEFORE_LOOP));
        }
        for (int i = 0; i < sum.sums.size(); i++) {
            inputs.add(new Input(sum.sums.get(i), "sum" + i, CodeBlock.of("0"), Load.BEFORE_LOOP));
        }
        sum.coordinates.forEach(x -> inputs.add(new Input(x.node(), x.name(), x.read(""), Load.FIRST)));
        return new ScalarRoutine(sum.updates, inputs).inLoop("cell", 0);
    }
}
