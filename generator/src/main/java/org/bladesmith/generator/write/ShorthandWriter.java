package org.bladesmith.generator.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.jvm.ScalarRoutine;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Shape;

/**
 * Writes the methods of a type that only call its other methods: Kotlin's operators, division, rejection and powers.
 * Tracing them for every pair of types would nearly double the output. They have no destination forms.
 */
final class ShorthandWriter {
    private static final Map<String, String> KOTLIN_NAMES =
            Map.of("add", "plus", "sub", "minus", "mul", "times", "scale", "times", "negate", "unaryMinus");

    /** A method of the type, without its destination. */
    private record Call(String name, List<Parameter> arguments, Parameter result) {}

    private final Access access;
    private final Shape self;
    private final Function<Shape, Optional<Parameter>> inverseType;
    private final List<Call> calls = new ArrayList<>();

    /** Takes what the inverse of each type is, or nothing if no element of it has one. */
    ShorthandWriter(Access access, Shape self, Function<Shape, Optional<Parameter>> inverseType) {
        this.access = access;
        this.self = self;
        this.inverseType = inverseType;
    }

    /** Notes an operation that the type has. */
    void offer(Operation operation, Parameter result) {
        if (!operation.isStatic()) {
            List<Parameter> parameters = operation.parameters();
            calls.add(new Call(operation.name(), parameters.subList(1, parameters.size()), result));
        }
    }

    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        for (Call call : calls) {
            String kotlin = KOTLIN_NAMES.get(call.name);
            if (kotlin != null) {
                CodeBlock arguments = ScalarRoutine.arguments(access.declare(call.arguments));
                methods.add(
                        method(new Call(kotlin, call.arguments, call.result), "Kotlin's name for " + call.name + ".")
                                .addStatement("return $N($L)", call.name, arguments)
                                .build());
            }
            if (call.name.equals("project")) {
                result("sub", call.result)
                        .ifPresent(result -> methods.add(method(
                                        new Call("reject", call.arguments, result),
                                        "Returns this less its projection onto b.")
                                .addStatement("return sub(project(b))")
                                .build()));
            }
        }
        for (Shape b : access.types().shapes()) {
            inverseType
                    .apply(b)
                    .flatMap(inverse -> result("mul", inverse))
                    .ifPresent(result -> methods.add(method(
                                    new Call("div", List.of(Parameter.of("b", b)), result),
                                    "Returns this times the inverse of b.")
                            .addStatement("return mul(b.inverse())")
                            .build()));
        }
        power().ifPresent(methods::add);
        return methods;
    }

    /** A type that holds its own products and inverses multiplies in place. Any other is widened to one that does. */
    private Optional<MethodSpec> power() {
        Optional<Shape> general = access.types().find("General");
        Optional<Shape> even =
                access.types().find("Even").filter(type -> type.grades().containsAll(self.grades()));
        boolean closed = self.unit()
                && result("mul", Parameter.of("b", self)).map(Parameter::type).equals(Optional.of(self))
                && inverseType.apply(self).map(Parameter::type).equals(Optional.of(self));
        return (closed ? Optional.of(self) : even.or(() -> general))
                .map(type -> method(
                                new Call("pow", List.of(Parameter.ofInt("n")), Parameter.of(Operation.OUT, type)),
                                "Returns the product of n factors this; for a negative n, of its inverse.")
                        .addCode(
                                type.equals(self)
                                        ? bySquaring()
                                        : CodeBlock.of("return new $T().set(this).pow(n);\n", access.name(type)))
                        .build());
    }

    private CodeBlock bySquaring() {
        return CodeBlock.builder()
                .addStatement("$1T base = new $1T().set(n < 0 ? inverse() : this)", access.name(self))
                .addStatement("$1T power = new $1T()$2L", access.name(self), self.unit() ? "" : ".add(1)")
                .beginControlFlow("for (long rest = $T.abs((long) n); rest > 0; rest >>= 1)", Math.class)
                .beginControlFlow("if ((rest & 1) != 0)")
                .addStatement("power.mul(base, power)")
                .endControlFlow()
                .addStatement("base.mul(base, base)")
                .endControlFlow()
                .addStatement("return power")
                .build();
    }

    /** Finds what a method returns for one argument of a given type. */
    private Optional<Parameter> result(String name, Parameter argument) {
        return calls.stream()
                .filter(call -> call.name.equals(name)
                        && access.type(call.arguments.get(0)).equals(access.type(argument)))
                .map(Call::result)
                .findFirst();
    }

    private MethodSpec.Builder method(Call call, String doc) {
        return MethodSpec.methodBuilder(call.name)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("$L\n", doc)
                .addParameters(access.declare(call.arguments))
                .returns(access.type(call.result));
    }
}
