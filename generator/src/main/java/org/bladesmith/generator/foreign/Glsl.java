package org.bladesmith.generator.foreign;

import java.util.List;
import java.util.regex.Pattern;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Literals;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Trace;
import org.bladesmith.generator.model.TypeSystem;

/** GLSL 3.30 and GLSL ES 3.00, to stand after the {@code #version} line of a shader of any stage. */
final class Glsl extends Language {
    /** The keywords and reserved words of all versions, the functions that generated code calls, and macros. */
    private static final Pattern RESERVED = Pattern.compile("""
            active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const continue
            default discard do double else enum extern external false filter fixed flat float for goto half highp if in
            inline inout input int interface invariant layout long lowp mediump namespace noinline noperspective out
            output packed partition patch precise precision public readonly resource restrict return row_major sample
            shared short sizeof smooth static struct subroutine superp switch template this true typedef uint uniform
            union unsigned using varying void volatile while writeonly [bdfhiu]?vec[234] d?mat[234](x[234])?
            [iu]?(sampler|image|texture|subpassInput)([\\dA-Z]\\w*)? abs sqrt a?(sin|cos|tan)h? exp log floor max min
            uintBitsToFloat defined main VULKAN""".replaceAll("\\s+", "|"));

    /**
     * The built-in {@code atan} has no value at the origin and heeds the sign of a zero, {@code max} and {@code min} may
     * hide a NaN, and a compiler may fuse one product of a minor with the difference.
     */
    private static final String PREAMBLE = """
            precision highp float;

            #ifndef BLADESMITH_functions
            #define BLADESMITH_functions
            float bladesmith_angle(float y, float x) { return y == 0.0 ? (x < 0.0 ? 3.1415927 : 0.0 * x) : atan(y, x); }
            float bladesmith_max(float a, float b) { return a > b || isnan(a) ? a : b; }
            float bladesmith_min(float a, float b) { return a < b || isnan(a) ? a : b; }
            float bladesmith_minor(float p, float q) { return p == q ? 0.0 : p - q; }
            #endif
            """;

    Glsl() {
        super(Precision.SINGLE);
    }

    /** A GPU's sine is only absolutely accurate, so sin θ / θ needs the series near zero that derivatives have too. */
    @Override
    public Trace trace(TypeSystem types, Operation operation) {
        return Trace.differentiable(types, operation, precision);
    }

    @Override
    public String constant(double value) {
        return Double.isFinite(value)
                ? Literals.of(value, precision)
                : "uintBitsToFloat(0x%08Xu)".formatted(Float.floatToIntBits((float) value));
    }

    @Override
    public String call(ScalarFunction function, List<String> operands) {
        String name = switch (function) {
            case ATAN2 -> "bladesmith_angle";
            case MAX, MIN -> "bladesmith_" + function.method();
            default -> function.method();
        };
        return invoke(name, operands);
    }

    @Override
    String ending() {
        return ".glsl";
    }

    @Override
    String preamble() {
        return PREAMBLE;
    }

    @Override
    String number() {
        return "float";
    }

    @Override
    String struct(String name, String fields) {
        return "struct " + name + " {\n" + fields + "};\n";
    }

    @Override
    String linkage() {
        return "";
    }

    @Override
    String array(String declaration, boolean isOutput) {
        return isOutput ? "out " + declaration : declaration;
    }

    @Override
    String converted(String integer) {
        return "float(" + integer + ")";
    }

    @Override
    List<String> ignore(String parameter) {
        return List.of();
    }

    @Override
    boolean reserves(String word) {
        return RESERVED.matcher(word).matches();
    }
}
