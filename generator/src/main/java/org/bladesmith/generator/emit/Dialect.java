package org.bladesmith.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A way to spell steps in Java. An emitter is a dialect; {@link Listing} does the rest. */
public abstract class Dialect {
    Dialect() {}

    /** Returns the dialect of one {@code double} at a time. */
    public static Dialect scalar() {
        return new ScalarDialect();
    }

    /** Returns the dialect of one {@code DoubleVector} at a time, whose species the class holds in {@code SPECIES}. */
    public static Dialect vector() {
        return new VectorDialect();
    }

    /** Returns the type of a value. */
    public abstract TypeName type();

    /** Spells a step that is not an input. */
    abstract CodeBlock spell(Step step, List<Listing.Expression> operands);

    /** Returns the bytes of bytecode that a step takes at most, without its operands. */
    abstract int bytes(Step step);

    /** Spells a number so that it reads back exactly, and the same on every JDK. */
    public static CodeBlock literal(double value) {
        if (Double.isNaN(value)) {
            return CodeBlock.of("$T.NaN", Double.class);
        }
        if (Double.isInfinite(value)) {
            return CodeBlock.of("$T.$L_INFINITY", Double.class, value > 0 ? "POSITIVE" : "NEGATIVE");
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            String text = Math.abs(rounded.scale()) < 7 ? rounded.toPlainString() : rounded.toString();
            if (Double.parseDouble(text) == value) {
                return CodeBlock.of("$L", text.contains(".") || text.contains("E") ? text : text + ".0");
            }
        }
    }
}
