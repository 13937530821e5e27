package org.bladesmith.generator.jvm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.generator.loop.Plan;

/** The names of the Vector API for one type of lane. The generator itself does not load that module. */
public enum VectorApi {
    DOUBLES("Double"),
    FLOATS("Float");

    private static final String MODULE = "jdk.incubator.vector";

    public static final ClassName MASK = ClassName.get(MODULE, "VectorMask");
    public static final ClassName SHUFFLE = ClassName.get(MODULE, "VectorShuffle");

    private final String lane;

    VectorApi(String lane) {
        this.lane = lane;
    }

    public static VectorApi in(Precision precision) {
        return precision == Precision.SINGLE ? FLOATS : DOUBLES;
    }

    public ClassName vector() {
        return ClassName.get(MODULE, lane + "Vector");
    }

    /** Adds the constants {@code SPECIES} and {@code LANES}. A loop over cells has the lanes of its plan. */
    void addSpecies(TypeSpec.Builder type, boolean overCells) {
        CodeBlock fixed = CodeBlock.of("$T.SPECIES_$L", vector(), Long.SIZE * Plan.LANES);
        CodeBlock widest = CodeBlock.of("$T.ONE_WIDTH ? $L : $T.SPECIES_PREFERRED", Cpu.class, fixed, vector());
        type.addField(constant(of(ClassName.get(MODULE, "VectorSpecies")), "SPECIES", overCells ? fixed : widest));
        type.addField(constant(TypeName.INT, "LANES", CodeBlock.of("SPECIES.length()")));
    }

    public static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    /** Gives a generic class the type of a lane. */
    public TypeName of(ClassName generic) {
        return ParameterizedTypeName.get(generic, ClassName.get("java.lang", lane));
    }

    public CodeBlock broadcast(CodeBlock value) {
        return CodeBlock.of("$T.broadcast(SPECIES, $L)", vector(), value);
    }

    public CodeBlock load(String array, String index) {
        return CodeBlock.of("$T.fromArray(SPECIES, $N, $L)", vector(), array, index);
    }
}
