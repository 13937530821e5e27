package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.bladesmith.generator.emit.Decimals;
import org.bladesmith.generator.emit.Dialect;

/** A way to spell steps in Java. Its sizes are upper bounds on bytes of bytecode. */
public interface JavaDialect extends Dialect<CodeBlock> {
    /** Returns the dialect of one {@code double} at a time. */
    static JavaDialect scalar() {
        return new ScalarDialect();
    }

    /** Returns the dialect of one {@code DoubleVector} at a time, whose species the class holds in {@code SPECIES}. */
    static JavaDialect vector() {
        return new VectorDialect();
    }

    /** Spells a number so that it reads back exactly. */
    static CodeBlock literal(double value) {
        if (Double.isNaN(value)) {
            return CodeBlock.of("$T.NaN", Double.class);
        }
        if (Double.isInfinite(value)) {
            return CodeBlock.of("$T.$L_INFINITY", Double.class, value > 0 ? "POSITIVE" : "NEGATIVE");
        }
        return CodeBlock.of("$L", Decimals.of(value));
    }

    /** Returns the type of a value. */
    TypeName type();
}
