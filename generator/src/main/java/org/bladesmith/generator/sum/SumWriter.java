package org.bladesmith.generator.sum;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.algebra.support.RowLoop;
import org.bladesmith.generator.write.KernelWriter;
import org.bladesmith.generator.write.Sources;

/**
 * Writes the class that holds the loops of one class's sums. Each kernel and each row loop is a class of its own, so
 * only those in use are loaded, and the JIT's profile of one is not disturbed by the others.
 */
public final class SumWriter {
    /** With more numbers in a cell, its rows crowd the first-level cache, and the code that copies them is too long. */
    private static final int MOST_COORDINATES_IN_ROWS = 48;

    private final ClassName name;
    private final boolean hasVectorApi;
    private final TypeSpec.Builder type;
    private final NameAllocator names = new NameAllocator();
    private final Set<CopierWriter> copiers = new LinkedHashSet<>();
    private final Map<String, CodeBlock.Builder> lookUps = new LinkedHashMap<>();

    public SumWriter(String packageName, String owner, boolean isPublic, boolean hasVectorApi) {
        this.name = ClassName.get(packageName, owner + "Sums");
        this.hasVectorApi = hasVectorApi;
        this.type = Sources.utility(name.simpleName()).addJavadoc("The sums over cells of {@code $L}.\n", owner);
        if (isPublic) {
            type.addModifiers(Modifier.PUBLIC);
        }
    }

    /**
     * Adds a kernel, and returns the expression for its one instance.
     *
     * @param withRows whether it gets row loops beside the plain ones
     */
    public CodeBlock add(TracedSum sum, boolean withRows) {
        CellFormula values = sum.values();
        String kernelName = names.newName(KernelWriter.className(
                        Sources.capitalized(sum.name()), sum.trace().types()) + "V" + values.corners());
        TypeSpec.Builder kernel = TypeSpec.classBuilder(kernelName)
                .addJavadoc(
                        "{@code $L} of $L vertices, in $L.\n",
                        sum.name(),
                        values.corners(),
                        sum.trace().types().signature())
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(SumKernel.class)
                .addField(FieldSpec.builder(SumKernel.class, "KERNEL", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $N()", kernelName)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super($L, $L, $L, $L)",
                                values.dimension(),
                                values.corners(),
                                values.shared().size(),
                                values.results().size())
                        .build());
        addLoops(kernel, values, withRows);
        sum.derivatives().ifPresent(derivatives -> addLoops(kernel, derivatives, withRows));
        type.addType(kernel.build());
        CodeBlock instance = CodeBlock.of("$T.KERNEL", name.nestedClass(kernelName));
        if (sum.trace().types().packageName().matches("org\\.bladesmith\\.pga\\d")) {
            int d = sum.trace().types().signature().p();
            lookUps.computeIfAbsent(sum.name(), unused -> CodeBlock.builder())
                    .beginControlFlow("if (d == $L && corners == $L)", d, values.corners())
                    .addStatement("return $L", instance)
                    .endControlFlow();
        }
        return instance;
    }

    public JavaFile file() {
        TypeSpec.Builder whole = type.build().toBuilder();
        copiers.forEach(copier -> whole.addType(copier.write()));
        lookUps.forEach((formula, cases) -> whole.addMethod(MethodSpec.methodBuilder(formula)
                .addJavadoc("Returns the kernel for R(d,0,1) and such cells, or null where none was compiled.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameters(Parameters.of("int d, int corners"))
                .returns(SumKernel.class)
                .addCode(cases.build())
                .addStatement("return null")
                .build()));
        return Sources.file(name.packageName(), whole.build());
    }

    private void addLoops(TypeSpec.Builder kernel, CellFormula formula, boolean withRows) {
        kernel.addMethods(new PlainLoopWriter(formula).methods());
        if (withRows
                && formula.coordinates().size() <= MOST_COORDINATES_IN_ROWS
                && !formula.terms().isEmpty()) {
            RowFormula body = new RowFormula(formula);
            body.prepare().ifPresent(prepare -> addRowLoops(kernel, body, prepare));
        }
    }

    private void addRowLoops(TypeSpec.Builder kernel, RowFormula body, MethodSpec prepare) {
        String prefix = body.formula.hasDerivatives() ? "Gradient" : "";
        Optional<TypeSpec> vectors =
                hasVectorApi ? new VectorLoopWriter(body).write(prefix + "Vectors", prepare) : Optional.empty();
        Optional<TypeSpec> stages = new StagedLoopWriter(body).write(prefix + "Stages", prepare);
        if (vectors.isEmpty() && stages.isEmpty()) {
            return;
        }
        copiers.add(body.copier);
        MethodSpec.Builder choice = MethodSpec.methodBuilder(prefix.isEmpty() ? "rowLoop" : "gradientRowLoop")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(RowLoop.class);
        vectors.ifPresent(loop -> offer(kernel, choice, loop, "VECTORS"));
        stages.ifPresent(loop -> offer(kernel, choice, loop, "FMA"));
        kernel.addMethod(choice.addStatement("return null").build());
    }

    private static void offer(TypeSpec.Builder kernel, MethodSpec.Builder choice, TypeSpec loop, String feature) {
        kernel.addType(loop);
        choice.beginControlFlow("if ($T.$N)", Cpu.class, feature)
                .addStatement("return $N.LOOP", loop)
                .endControlFlow();
    }
}
