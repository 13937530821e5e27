package org.bladesmith.generator.foreign;

import java.util.List;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Expression;
import org.bladesmith.generator.emit.InfixDialect;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** What sets one language with C's structs, operators and preprocessor apart from another. {@link Library} has the rest. */
public abstract class Language extends InfixDialect<String> {
    /** Stands in code for a space at which a line may break. */
    static final char BREAK = '\t';

    final Precision precision;

    Language(Precision precision) {
        this.precision = precision;
    }

    /**
     * Finds a language, or throws a {@link RequestException}.
     *
     * @param precision the one wanted, where the language has a choice
     */
    public static Language named(String name, Precision precision) {
        return switch (name) {
            case "c" -> new C(precision);
            case "glsl" -> new Glsl();
            default -> throw new RequestException("there is no language \"" + name + "\"; name \"c\" or \"glsl\"");
        };
    }

    /** Runs a formula on symbols, with the thresholds and forms that suit this language. */
    public Trace trace(TypeSystem types, Operation operation) {
        return Trace.of(types, operation, precision);
    }

    /** Returns the ending of a file, with its dot. */
    abstract String ending();

    /** Returns what follows the algebra's name in every name, to keep two precisions apart. */
    String suffix() {
        return "";
    }

    /** Returns what a file begins with. It must bear being repeated by another file. */
    abstract String preamble();

    /** Returns the type of a number. */
    abstract String number();

    /** Declares a struct, given the lines of its fields. */
    abstract String struct(String name, String fields);

    /** Returns what stands before a function's type. */
    abstract String linkage();

    /** Declares a parameter that is an array, to be read or to be filled. */
    abstract String array(String declaration, boolean isOutput);

    /** Converts an {@code int} to a number. */
    abstract String converted(String integer);

    /** Returns the statements that keep a compiler quiet about a parameter that is not read. */
    abstract List<String> ignore(String parameter);

    /** Tells whether a word cannot be a name. */
    abstract boolean reserves(String word);

    /** Whether a product is fused with a sum is left to the language's compiler. */
    @Override
    protected final String fused(List<String> operands) {
        return fill("(($L) * ($L) + ($L))", operands);
    }

    @Override
    public final String minor(List<Expression<String>> operands) {
        return invoke(
                "bladesmith_minor" + suffix(),
                operands.stream().map(Expression::code).toList());
    }

    @Override
    protected final String zero() {
        return constant(0);
    }

    @Override
    protected final String fill(String pattern, List<String> parts) {
        return pattern.replace("$W", String.valueOf(BREAK)).replace("$L", "%s").formatted(parts.toArray());
    }

    static String invoke(String function, List<String> operands) {
        return function + "(" + String.join("," + BREAK, operands) + ")";
    }
}
