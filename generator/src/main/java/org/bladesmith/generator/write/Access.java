package org.bladesmith.generator.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.support.Scratch;
import org.bladesmith.generator.jvm.Computation.Input;
import org.bladesmith.generator.jvm.Computation.Load;
import org.bladesmith.generator.jvm.Index;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.TypeSystem;

/** How code in one package names, reads and writes an algebra's types: by field in theirs, else by method. */
public record Access(TypeSystem types, String fromPackage) {
    private static final Pattern NUMBERED_BLADE = Pattern.compile("e[0-9A-Z]+");

    ClassName name(Shape shape) {
        return ClassName.get(types.packageName(), shape.name());
    }

    TypeName type(Parameter parameter) {
        return switch (parameter.kind()) {
            case OBJECT -> name(parameter.shape());
            case DOUBLE -> TypeName.DOUBLE;
            case INT -> TypeName.INT;
            case ARRAY -> ArrayTypeName.of(type(parameter.entry(0)));
        };
    }

    /** Declares parameters, all but the receiver. */
    public List<ParameterSpec> declare(List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> !parameter.isThis())
                .map(parameter ->
                        ParameterSpec.builder(type(parameter), parameter.name()).build())
                .toList();
    }

    /** Starts a method that is static if the operation is. */
    static MethodSpec.Builder method(Operation operation, String suffix, Modifier visibility) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(operation.name() + suffix).addModifiers(visibility);
        return operation.isStatic() ? method.addModifiers(Modifier.STATIC) : method;
    }

    /** Reads the numbers of some parameters, whose nodes are listed for each. */
    public List<Input> inputs(List<Parameter> parameters, List<List<Node>> nodes) {
        List<Input> inputs = new ArrayList<>();
        for (int p = 0; p < parameters.size(); p++) {
            for (int i = 0; i < parameters.get(p).size(); i++) {
                inputs.add(input(parameters.get(p), i, nodes.get(p).get(i)));
            }
        }
        return inputs;
    }

    private Input input(Parameter parameter, int i, Node node) {
        String name = parameter.name();
        return switch (parameter.kind()) {
            case OBJECT ->
                new Input(node, variable(parameter, i), read(parameter, field(parameter, i)), Load.ON_DEMAND);
            case ARRAY -> {
                int size = parameter.entry(0).size();
                Parameter entry = parameter.entry(i / size);
                CodeBlock read =
                        entry.type() == null ? CodeBlock.of("$L", entry.name()) : read(entry, field(entry, i % size));
                yield new Input(node, variable(parameter, i), read, Load.ON_DEMAND);
            }
            case DOUBLE, INT -> new Input(node, name, CodeBlock.of("$N", name), Load.NEVER);
        };
    }

    /** No variable is named like a numbered blade, so such a field of the receiver needs no {@code this}. */
    private CodeBlock read(Parameter parameter, String field) {
        return parameter.isThis() && NUMBERED_BLADE.matcher(field).matches()
                ? CodeBlock.of("$N", field)
                : CodeBlock.of(seesFields() ? "$L.$N" : "$L.$N()", parameter.name(), field);
    }

    /** Names the variable for one number of a parameter. */
    static String variable(Parameter parameter, int i) {
        return parameter.name() + "_" + (parameter.kind() == Parameter.Kind.OBJECT ? field(parameter, i) : i);
    }

    /** Stores one element's numbers in a variable, a field or an element of an array, whose Java text is given. */
    CodeBlock assign(String place, Parameter type, List<CodeBlock> values) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (type.kind() == Parameter.Kind.DOUBLE) {
            code.add("$L = $L;\n", place, values.get(0));
        } else if (seesFields()) {
            for (int i = 0; i < values.size(); i++) {
                code.add("$L.$N = $L;\n", place, field(type, i), values.get(i));
            }
        } else if (type.shape().isWide()) {
            code.add("{\n$>double[] stored = $T.doubles($L);\n", Scratch.class, values.size())
                    .add(store("stored", "", values))
                    .add("$L.set(stored, 0);\n$<}\n", place);
        } else {
            code.add("$L.set($L);\n", place, CodeBlock.join(values, ",$W"));
        }
        return code.build();
    }

    /** Stores values one after another in an array, from the index {@code base}, which may be empty for 0. */
    static CodeBlock store(String array, String base, List<CodeBlock> values) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < values.size(); i++) {
            code.add("$N[$L] = $L;\n", array, Index.plus(base, i), values.get(i));
        }
        return code.build();
    }

    private static String field(Parameter parameter, int i) {
        return parameter.shape().slots().get(i).field();
    }

    private boolean seesFields() {
        return fromPackage.equals(types.packageName());
    }
}
