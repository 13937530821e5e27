package org.bladesmith.generator.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.algebra.TypedElement;
import org.bladesmith.algebra.internal.Team;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.algebra.internal.symbol.NoFormulaException;
import org.bladesmith.generator.model.FunctionOperations;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Operations;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.ProductOperations;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** Writes the classes of an algebra's types. An operation whose result fits no type, or that is always zero, is left out. */
public final class TypeWriter {
    /** The methods of an operation, and the type that they return. */
    private record Written(List<MethodSpec> forms, Parameter result) {}

    private final Map<Shape, Optional<Written>> inverses = new ConcurrentHashMap<>();
    private final TypeSystem types;
    private final Access access;
    private final boolean vectors;

    /** Prepares to write an algebra, whose batch forms have Vector API code if {@code vectors} is set. */
    public TypeWriter(TypeSystem types, boolean vectors) {
        this.types = types;
        this.access = new Access(types, types.packageName());
        this.vectors = vectors;
    }

    /**
     * Returns each type's source by its name. They are written on all cores, since each operation has a graph of its own.
     *
     * @param bare whether the types only hold and convert their numbers, with the operations of {@link TypedElement}
     */
    public Map<String, String> sources(boolean bare) {
        List<Shape> shapes = types.shapes();
        String[] texts = new String[shapes.size()];
        Team.run(
                ForkJoinPool.commonPool(),
                this,
                () -> this,
                texts.length,
                (writer, i) -> texts[i] = (bare ? storage(shapes.get(i)) : write(shapes.get(i))).toString());
        Map<String, String> sources = new LinkedHashMap<>();
        for (int i = 0; i < texts.length; i++) {
            sources.put(shapes.get(i).name(), texts[i]);
        }
        return sources;
    }

    private JavaFile storage(Shape shape) {
        TypeSpec.Builder type = start(shape);
        Operations.of(types, shape).stream()
                .filter(operation -> operation.name().equals("norm"))
                .forEach(operation -> write(operation).ifPresent(methods -> type.addMethods(methods.forms())));
        return Sources.file(types.packageName(), type.build());
    }

    private TypeSpec.Builder start(Shape shape) {
        TypeSpec.Builder type = TypeSpec.classBuilder(shape.name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(ParameterizedTypeName.get(ClassName.get(TypedElement.class), access.name(shape)))
                .addJavadoc(
                        "$L.\n\n<p>It belongs to $L, and stores $L.\nOnly {@code set}, and use as a destination, change an instance.\n",
                        shape.doc(),
                        types.numbers(),
                        shape.slots().stream().map(Slot::field).collect(Collectors.joining(", ")));
        StorageWriter.addTo(type, access, shape);
        return type;
    }

    private JavaFile write(Shape shape) {
        TypeSpec.Builder type = start(shape);
        ShorthandWriter shorthands = new ShorthandWriter(access, shape, this::inverseType);
        Operations.of(types, shape).forEach(operation -> {
            Optional<Written> written = operation.name().equals("inverse") ? inverse(shape) : write(operation);
            written.ifPresent(methods -> {
                type.addMethods(methods.forms());
                shorthands.offer(operation, methods.result());
            });
        });
        type.addMethods(shorthands.methods());
        for (Operation operation : ProductOperations.batches(types, shape)) {
            for (Precision precision : Precision.values()) {
                Trace trace = Trace.of(types, operation, precision);
                new BatchWriter(access, trace, trace.result().orElseThrow(), 1, precision).addTo(type, vectors);
            }
        }
        return Sources.file(types.packageName(), type.build());
    }

    /** Tells whether an operation is worth a second, fused body: one on flats, or a motor's product or sandwich. */
    private static boolean isCommon(Operation operation) {
        List<Shape> shapes = operation.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.OBJECT)
                .map(Parameter::shape)
                .toList();
        return switch (operation.name()) {
            case "mul" ->
                shapes.stream().allMatch(Shape::isFlat) || shapes.stream().allMatch(Shape::unit);
            case "rightContract", "scalarProduct" -> false;
            case "apply" ->
                (shapes.get(0).unit() || shapes.get(0).isGrade(1))
                        && shapes.get(1).isFlat();
            default ->
                shapes.stream().allMatch(Shape::isFlat)
                        || (shapes.size() == 1 && shapes.get(0).unit());
        };
    }

    /** Every type that divides by another needs to know its inverse, which is costly to trace. */
    private Optional<Written> inverse(Shape shape) {
        return inverses.computeIfAbsent(shape, unused -> write(FunctionOperations.inverse(shape)));
    }

    private Optional<Parameter> inverseType(Shape shape) {
        return inverse(shape).map(Written::result).filter(result -> !FunctionOperations.isNull(types, shape));
    }

    private Optional<Written> write(Operation operation) {
        MethodWriter writer = new MethodWriter(access);
        try {
            Trace trace = Trace.of(types, operation);
            return Operations.result(trace)
                    .map(result -> new Written(writer.member(trace, result, isCommon(operation)), result));
        } catch (NoFormulaException e) {
            return FunctionOperations.numericResult(types, operation)
                    .map(result -> new Written(
                            List.of(writer.throughMultivector(operation, result)),
                            Parameter.of(Operation.OUT, result)));
        }
    }
}
