package org.bladesmith.generator.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.support.Batches;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;

/** How the methods of one class name, make and fill their results. Each record among those gets a twin in that class. */
public final class Destinations {
    private final Access access;
    private final Map<Result.Composite, ClassName> twins = new HashMap<>();
    private final NameAllocator names = new NameAllocator();

    Destinations(Access access) {
        this.access = access;
    }

    /**
     * Returns the twins that a result needs and that the class does not have yet. A twin has its record's name. If an
     * earlier twin with other types has that, the name of the formula stands before it.
     */
    List<TypeSpec> declare(Result result, ClassName owner, String formula) {
        if (!(result instanceof Result.Composite record) || twins.containsKey(record)) {
            return List.of();
        }
        boolean taken = twins.keySet().stream().anyMatch(other -> other.name().equals(record.name()));
        String name = names.newName((taken ? Sources.capitalized(formula) : "") + record.name());
        twins.put(record, owner.nestedClass(name));
        List<TypeSpec> types = new ArrayList<>();
        record.components().forEach(component -> types.addAll(declare(component.result(), owner, formula)));
        types.add(twin(record, name));
        return types;
    }

    public TypeName type(Result result) {
        if (result instanceof Result.Composite record) {
            return Objects.requireNonNull(twins.get(record));
        }
        TypeName element = access.type(result.elements().get(0));
        return result instanceof Result.Several ? ArrayTypeName.of(element) : element;
    }

    /** Makes a destination for a result that is not a scalar. */
    public CodeBlock create(Result result) {
        if (!(result instanceof Result.Several list)) {
            return CodeBlock.of("new $T()", type(result));
        }
        if (list.type().kind() == Parameter.Kind.DOUBLE) {
            return CodeBlock.of("new double[$L]", list.count());
        }
        List<CodeBlock> elements = Collections.nCopies(list.count(), create(new Result.One(list.type())));
        return CodeBlock.of("new $T {$L}", type(result), CodeBlock.join(elements, ",$W"));
    }

    /** Checks the length of {@code out}, if that is an array. */
    public CodeBlock check(Result result) {
        return checkLength(Operation.OUT, result);
    }

    public static CodeBlock checkLength(String name, Result array) {
        if (!(array instanceof Result.Several list)) {
            return CodeBlock.of("");
        }
        if (list.type().kind() == Parameter.Kind.DOUBLE) {
            return CodeBlock.of("$1T.requireCount($2S, $2N, $3L, 1);\n", Batches.class, name, list.count());
        }
        return CodeBlock.builder()
                .beginControlFlow("if ($N.length != $L)", name, list.count())
                .addStatement(
                        "throw new $T($S + $N.length + $S)",
                        IllegalArgumentException.class,
                        name + " has ",
                        name,
                        " elements, but needs " + list.count())
                .endControlFlow()
                .build();
    }

    /** Stores the values in {@code out} and returns it, or returns the one value of a scalar. */
    public CodeBlock give(Result result, List<CodeBlock> values) {
        return result.isScalar()
                ? CodeBlock.of("return $L;\n", values.get(0))
                : CodeBlock.of("$Lreturn $N;\n", store(Operation.OUT, result, values), Operation.OUT);
    }

    private CodeBlock store(String place, Result result, List<CodeBlock> values) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (result instanceof Result.Composite record) {
            int from = 0;
            for (Result.Component component : record.components()) {
                int to = from + component.result().size();
                code.add(store(place + "." + component.name(), component.result(), values.subList(from, to)));
                from = to;
            }
        } else if (result instanceof Result.Several list) {
            int size = list.type().size();
            for (int i = 0; i < list.count(); i++) {
                code.add(access.assign(place + "[" + i + "]", list.type(), values.subList(i * size, (i + 1) * size)));
            }
        } else {
            code.add(access.assign(place, result.elements().get(0), values));
        }
        return code.build();
    }

    private TypeSpec twin(Result.Composite record, String name) {
        TypeSpec.Builder twin = TypeSpec.classBuilder(name)
                .addJavadoc("The results of a formula that returns {@code $L}.\n\n", record.name())
                .addJavadoc("<p>Use as a destination changes the objects that the accessors return.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes a destination.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build());
        List<CodeBlock> texts = new ArrayList<>();
        for (Result.Component component : record.components()) {
            Result result = component.result();
            FieldSpec.Builder field = FieldSpec.builder(type(result), component.name(), Modifier.PRIVATE);
            if (!result.isScalar()) {
                field.addModifiers(Modifier.FINAL).initializer(create(result));
            }
            twin.addField(field.build())
                    .addMethod(MethodSpec.methodBuilder(component.name())
                            .addJavadoc("Returns the result {@code $L}.\n", component.name())
                            .addModifiers(Modifier.PUBLIC)
                            .returns(type(result))
                            .addStatement("return $N", component.name())
                            .build());
            CodeBlock label = CodeBlock.of("$S", (texts.isEmpty() ? name + "[" : ", ") + component.name() + "=");
            texts.add(
                    result instanceof Result.Several
                            ? CodeBlock.of("$L + $T.toString($N)", label, Arrays.class, component.name())
                            : CodeBlock.of("$L + $N", label, component.name()));
        }
        return twin.addMethod(MethodSpec.methodBuilder("toString")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(String.class)
                        .addStatement("return $L + $S", CodeBlock.join(texts, "$W+ "), "]")
                        .build())
                .build();
    }
}
