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
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;

/**
 * Writes the class that holds one class's sums over cells. Each kernel is a class of its own, so only those in use are
 * loaded, and the JIT's profile of one is not disturbed by the others.
 */
public final class SumWriter {
    /** Below this many cells, setting up the lanes costs more than they save. */
    private static final int FEWEST_CELLS_FOR_VECTORS = 64;

    private static final int FEWEST_CELLS_FOR_STAGES = 512;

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
        Optional<CellSum> single = Optional.of(loops.get(0)).filter(sum -> vectors && loops.size() == 1);
        Optional<TypeSpec> vector = single.flatMap(sum -> new VectorSumWriter(sum).write(name + "Vectors"));
        Optional<TypeSpec> staged = single.flatMap(sum -> new StagedSumWriter(sum).write(name + "Staged"));
        TypeSpec.Builder kernel = TypeSpec.classBuilder(name)
                .addJavadoc("{@code $L} of $L vertices in $LD.\n", formula, vertices, d)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(SumKernel.class)
                .addField(FieldSpec.builder(SumKernel.class, "KERNEL", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", name)
                        .build());
        MethodSpec.Builder entry = entry(vector, staged);
        for (int i = 0; i < loops.size(); i++) {
            List<MethodSpec> scalar = scalarMethods(loops.get(i), loops.size() == 1 ? "run" : "run" + (i + 1));
            entry.addStatement(ScalarRoutine.call(scalar.get(0)));
            kernel.addMethods(scalar);
        }
        type.addType(kernel.addMethod(entry.build()).build());
        vector.ifPresent(type::addType);
        staged.ifPresent(type::addType);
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

    private static MethodSpec.Builder entry(Optional<TypeSpec> vector, Optional<TypeSpec> staged) {
        MethodSpec.Builder add = MethodSpec.methodBuilder("add")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(CellSum.PARAMETERS);
        vector.ifPresent(loop -> add.addCode(tryFirst(loop, "VECTORS", FEWEST_CELLS_FOR_VECTORS)));
        staged.ifPresent(loop -> add.addCode(tryFirst(loop, "FMA", FEWEST_CELLS_FOR_STAGES)));
        return add;
    }

    /** Lets a faster loop take what it can of the range, where the processor has what it needs. */
    private static CodeBlock tryFirst(TypeSpec loop, String feature, int fewestCells) {
        return CodeBlock.builder()
                .beginControlFlow("if ($T.$N && to - from >= $L)", Cpu.class, feature, fewestCells)
                .addStatement("from = $N.run($L)", loop, ScalarRoutine.arguments(CellSum.PARAMETERS))
                .endControlFlow()
                .build();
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
                        .add(sum.locate())
                        .add(computation.statements())
                        .add(CellSum.carry(computation))
                        .endControlFlow()
                        .add(sum.addToTotals(i -> CodeBlock.of("sum$L", i)))
                        .build());
    }

    private static ScalarRoutine routine(CellSum sum) {
        return new ScalarRoutine(sum.updates, sum.scalarInputs()).inLoop("cell", 0);
    }
}
