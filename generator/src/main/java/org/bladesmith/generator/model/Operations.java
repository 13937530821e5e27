package org.bladesmith.generator.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The operations of a type, in any language. */
public final class Operations {
    private Operations() {}

    /** Lists those that may belong to a type. Tracing one tells whether it does. */
    public static List<Operation> of(TypeSystem types, Shape shape) {
        return Stream.of(
                        ProductOperations.of(types, shape),
                        FunctionOperations.of(types, shape),
                        FlatOperations.of(types, shape),
                        MotorOperations.of(types, shape),
                        ConformalOperations.of(types, shape))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns an operation's type, or nothing if it is left out: no type holds its result, or that is always zero. */
    public static Optional<Parameter> result(Trace trace) {
        Operation operation = trace.operation();
        boolean isProduct =
                operation.parameters().size() > 1 || operation.name().equals("polarity");
        return isProduct && trace.vanishes() ? Optional.empty() : trace.result();
    }
}
