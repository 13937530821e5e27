package org.bladesmith.generator.sum;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.sum.SumFamily;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.generator.jvm.Parameters;

/** Writes the members by which code for several dimensions finds the kernels of one formula. */
final class Registry {
    private final TracedSum first;
    private final CodeBlock.Builder cases = CodeBlock.builder();

    /** The formula's class, where generated code can call the formula with one element for each parameter. */
    private final Optional<ClassName> owner;

    private boolean isAlike = true;

    Registry(TracedSum first, Optional<ClassName> owner) {
        this.first = first;
        this.owner = owner;
    }

    /** Adds the expression for a kernel in R(d,0,1). */
    void add(TracedSum sum, CodeBlock instance) {
        isAlike &= sum.kinds().equals(first.kinds());
        cases.beginControlFlow(
                        "if (d == $L && corners == $L)",
                        sum.trace.types().signature().p(),
                        sum.fields.corners)
                .addStatement("return $L", instance)
                .endControlFlow();
    }

    void addTo(TypeSpec.Builder type, ClassName name, NameAllocator names) {
        type.addMethod(MethodSpec.methodBuilder(first.name())
                .addJavadoc("Returns the kernel for R(d,0,1) and such cells, or null where none was compiled.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameters(Parameters.of("int d, int corners"))
                .returns(SumKernel.class)
                .addCode(cases.build())
                .addStatement("return null")
                .build());
        if (isAlike && owner.isPresent() && first.kinds().isPresent()) {
            String constant =
                    first.name().replaceAll("(?<=[^A-Z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
            type.addField(FieldSpec.builder(
                            SumFamily.class, names.newName(constant), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The sum of {@code $L} in any dimension.\n", first.name())
                    .initializer("$L", family(name, owner.get(), first.kinds().get()))
                    .build());
        }
    }

    private TypeSpec family(ClassName sums, ClassName formulas, String kinds) {
        TypeVariableName m = TypeVariableName.get("M");
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), m);
        CodeBlock call = CodeBlock.of(
                "$T.$N($Lcell)",
                formulas,
                first.name(),
                IntStream.range(0, first.arguments.size() - 1)
                        .mapToObj(i -> CodeBlock.of("before.get($L), ", i))
                        .collect(CodeBlock.joining("")));
        return TypeSpec.anonymousClassBuilder(
                        CodeBlock.of("$T.$L, $S", Sum.Per.class, first.fields.result.per(), kinds))
                .superclass(SumFamily.class)
                .addMethod(SumWriter.override("compiled", Parameters.of("int d, int corners"))
                        .returns(SumKernel.class)
                        .addStatement("return $T.$N(d, corners)", sums, first.name())
                        .build())
                .addMethod(SumWriter.override("apply", List.of())
                        .addTypeVariable(m.withBounds(ParameterizedTypeName.get(ClassName.get(Element.class), m)))
                        .addParameter(list, "before")
                        .addParameter(list, "cell")
                        .returns(list)
                        .addStatement(
                                "return $L",
                                first.result.isScalar() ? CodeBlock.of("$T.of($L)", List.class, call) : call)
                        .build())
                .build();
    }
}
