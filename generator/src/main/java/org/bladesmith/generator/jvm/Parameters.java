package org.bladesmith.generator.jvm;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Declares the long lists of arrays and numbers that loops take, from text that reads as Java does. */
public final class Parameters {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "int",
            int.class,
            "double",
            double.class,
            "int[]",
            int[].class,
            "double[]",
            double[].class,
            "double[][]",
            double[][].class);

    private Parameters() {}

    public static List<ParameterSpec> of(String declaration) {
        return Arrays.stream(declaration.split(", "))
                .map(parameter -> parameter.split(" ", 2))
                .map(words -> ParameterSpec.builder(Objects.requireNonNull(TYPES.get(words[0])), words[1])
                        .build())
                .toList();
    }

    /** Starts a private static method. */
    public static MethodSpec.Builder helper(String name, List<ParameterSpec> parameters) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(parameters);
    }
}
