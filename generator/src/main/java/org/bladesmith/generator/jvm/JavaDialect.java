package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Dialect;
import org.bladesmith.generator.emit.Literals;

/** A way to spell steps in Java. Its sizes are upper bounds on bytes of bytecode. */
public interface JavaDialect extends Dialect<CodeBlock> {
    /** Returns the dialect of one {@code double} at a time. */
    static JavaDialect scalar() {
        return scalar(Precision.DOUBLE);
    }

    static JavaDialect scalar(Precision precision) {
        return new ScalarDialect(precision);
    }

    /** Returns the dialect of one {@code DoubleVector} at a time, whose species the class holds in {@code SPECIES}. */
    static JavaDialect vector() {
        return vector(Precision.DOUBLE);
    }

    static JavaDialect vector(Precision precision) {
        return new VectorDialect(precision);
    }

    /** Spells a number so that it reads back exactly. */
    static CodeBlock literal(double value) {
        return literal(value, Precision.DOUBLE);
    }

    static CodeBlock literal(double value, Precision precision) {
        boolean single = precision == Precision.SINGLE;
        if (Double.isFinite(value)) {
            return CodeBlock.of("$L$L", Literals.of(value, precision), single ? "f" : "");
        }
        String name = Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
        return CodeBlock.of("$T.$L", single ? Float.class : Double.class, name);
    }

    /** Returns the type of a value. */
    TypeName type();
}
