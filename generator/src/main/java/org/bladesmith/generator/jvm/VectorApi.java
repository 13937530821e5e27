package org.bladesmith.generator.jvm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/** The names of the Vector API, which the generator itself does not load. */
public final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    public static final ClassName VECTOR = ClassName.get(MODULE, "DoubleVector");
    public static final ClassName MASK = ClassName.get(MODULE, "VectorMask");
    public static final ClassName SHUFFLE = ClassName.get(MODULE, "VectorShuffle");

    /** The most vector operations in one method. With many more, the JIT stops inlining them, and boxes. */
    public static final int MOST_STEPS = 300;

    private VectorApi() {}

    /** Adds the constants {@code SPECIES} and {@code LANES}. One species only: a second makes the JIT box. */
    public static void addSpecies(TypeSpec.Builder type) {
        type.addField(constant(
                ofDouble(ClassName.get(MODULE, "VectorSpecies")),
                "SPECIES",
                CodeBlock.of("$T.SPECIES_PREFERRED", VECTOR)));
        type.addField(constant(TypeName.INT, "LANES", CodeBlock.of("SPECIES.length()")));
    }

    public static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    public static TypeName ofDouble(ClassName generic) {
        return ParameterizedTypeName.get(generic, ClassName.get(Double.class));
    }

    public static CodeBlock broadcast(CodeBlock value) {
        return CodeBlock.of("$T.broadcast(SPECIES, $L)", VECTOR, value);
    }

    public static CodeBlock load(String array, String index) {
        return CodeBlock.of("$T.fromArray(SPECIES, $N, $L)", VECTOR, array, index);
    }
}
