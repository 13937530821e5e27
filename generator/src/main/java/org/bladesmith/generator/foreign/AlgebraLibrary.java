package org.bladesmith.generator.foreign;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.internal.symbol.NoFormulaException;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.bladesmith.generator.model.FunctionOperations;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Operations;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.Shape;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** Fills a {@link Library} with an algebra's types, and with the operations that its Java classes have. */
public final class AlgebraLibrary {
    private AlgebraLibrary() {}

    public static Library of(Language language, TypeSystem types) {
        Library library = new Library(
                language,
                types,
                Structs.algebraName(types),
                "The types and operations of " + types.numbers() + ". In a comment, \"this\" is the parameter self.");
        types.shapes().forEach(shape -> library.declare(Parameter.of(Operation.OUT, shape)));
        for (Shape shape : types.shapes()) {
            List<Operation> operations = conversions(types, shape);
            operations.addAll(Operations.of(types, shape));
            for (Operation operation : operations) {
                String name = name(shape, operation);
                try {
                    Operations.result(Trace.of(types, operation))
                            .map(Result::of)
                            .ifPresent(result -> library.addOperation(name, doc(operation), operation, result));
                } catch (NoFormulaException e) {
                    FunctionOperations.numericResult(types, operation).ifPresent(result -> library.leaveOut(name));
                }
            }
        }
        return library;
    }

    /** These stand for the {@code set} methods that take another type. */
    private static List<Operation> conversions(TypeSystem types, Shape shape) {
        SymbolEngine engine = types.symbols();
        List<Operation> conversions = new ArrayList<>();
        for (Shape other : types.shapes()) {
            if (!other.equals(shape) && shape.holds(other.symbol(engine, other.inputs(engine)))) {
                conversions.add(Operation.named("from", "Returns the same element in this wider type.")
                        .with("x", other)
                        .returning(shape)
                        .unary(x -> x));
            }
        }
        return conversions;
    }

    /** C has no overloads, so the types of the parameters follow the method's name, all but plain numbers. */
    private static String name(Shape shape, Operation operation) {
        StringBuilder name = new StringBuilder(shape.name() + "_" + operation.name());
        operation.parameters().stream()
                .filter(parameter -> !parameter.isThis() && parameter.kind() == Parameter.Kind.OBJECT)
                .forEach(parameter -> name.append('_').append(parameter.shape().name()));
        return name.toString();
    }

    /** Nothing is thrown or refused outside Java. */
    private static String doc(Operation operation) {
        return operation
                .doc()
                .replace(", or throws where", "; NaN where")
                .replace(", and refuses one that is not rigid", ", which must be rigid");
    }
}
