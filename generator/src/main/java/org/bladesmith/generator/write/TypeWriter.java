package org.bladesmith.generator.write;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.model.FlatOperations;
import org.bladesmith.generator.model.FunctionOperations;
import org.bladesmith.generator.model.MotorOperations;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.ProductOperations;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Slot;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;
import org.bladesmith.generator.symbol.NoFormulaException;

/** Writes the class of one type. An operation whose result fits no type, or that is always zero, is left out. */
public final class TypeWriter {
    private final TypeSystem types;
    private final Access access;
    private final boolean vectors;

    /** Prepares to write an algebra, whose batch forms have Vector API code if {@code vectors} is set. */
    public TypeWriter(TypeSystem types, boolean vectors) {
        this.types = types;
        this.access = new Access(types, types.packageName());
        this.vectors = vectors;
    }

    public JavaFile write(Shape shape) {
        TypeSpec.Builder type = TypeSpec.classBuilder(shape.name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "$L, in $L. It stores $L.\n\n<p>Only {@code set}, and use as a destination, change an instance.\n",
                        shape.doc(),
                        types.signature(),
                        shape.slots().stream().map(Slot::field).collect(Collectors.joining(", ")));
        StorageWriter.addTo(type, access, shape);
        ProductOperations.of(types, shape).forEach(operation -> add(type, operation));
        FunctionOperations.of(types, shape).forEach(operation -> add(type, operation));
        FlatOperations.of(types, shape).forEach(operation -> add(type, operation));
        MotorOperations.of(types, shape).forEach(operation -> add(type, operation));
        for (Operation operation : ProductOperations.batches(types, shape)) {
            Trace trace = Trace.of(types, operation);
            new BatchWriter(access, trace, trace.result().orElseThrow(), 1).addTo(type, vectors);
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
            case "apply" ->
                (shapes.get(0).unit() || shapes.get(0).isGrade(1))
                        && shapes.get(1).isFlat();
            default ->
                shapes.stream().allMatch(Shape::isFlat)
                        || (shapes.size() == 1 && shapes.get(0).unit());
        };
    }

    private void add(TypeSpec.Builder type, Operation operation) {
        MethodWriter writer = new MethodWriter(access);
        try {
            Trace trace = Trace.of(types, operation);
            if (!trace.vanishes() || operation.parameters().size() == 1) {
                trace.result().ifPresent(result -> type.addMethods(writer.methods(trace, result, isCommon(operation))));
            }
        } catch (NoFormulaException e) {
            FunctionOperations.numericResult(types, operation)
                    .ifPresent(result -> type.addMethod(writer.throughMultivector(operation, result)));
        }
    }
}
