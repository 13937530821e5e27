package org.bladesmith.generator.foreign;

import java.util.List;
import java.util.regex.Pattern;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.Literals;

/** C99 that is C++ too: one header of inline functions, which needs only {@code math.h}. */
final class C extends Language {
    /** The keywords of both languages, the functions that generated code calls, and the macros of common systems. */
    private static final Pattern RESERVED = Pattern.compile("""
            alignas alignof and and_eq asm auto bitand bitor bool break case catch char char\\d+_t class co_\\w+ compl
            concept const const_cast consteval constexpr constinit continue decltype default delete do double
            dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable
            namespace new noexcept not not_eq nullptr operator or or_eq private protected public register
            reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct switch
            template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned using
            virtual void volatile wchar_t while xor xor_eq (fabs|sqrt|a?(sin|cos|tan)h?|atan2|exp|log|log1p|floor)f?
            complex errno far i386 imaginary linux math_errhandling near noreturn pascal small std(in|out|err) sun unix
            I [A-Z][A-Z\\d_]+""".replaceAll("\\s+", "|"));

    /**
     * {@code fmax} and {@code fmin} would hide a NaN, which stands for "no value". In a minor, a compiler that fuses takes
     * each product with its zero, and so rounds both alike. It cannot drop the zero, which changes the sign of -0.
     */
    private static final String PREAMBLE = """
            #include <math.h>

            #ifndef BLADESMITH_%1$s
            #define BLADESMITH_%1$s
            static inline %1$s bladesmith_max%2$s(%1$s a, %1$s b) { return a > b || isnan(a) ? a : b; }
            static inline %1$s bladesmith_min%2$s(%1$s a, %1$s b) { return a < b || isnan(a) ? a : b; }
            #endif
            #ifndef BLADESMITH_minor%2$s
            #define BLADESMITH_minor%2$s
            static inline %1$s bladesmith_minor%2$s(%1$s p, %1$s q) { return (p + 0.0%2$s) - (q + 0.0%2$s); }
            #endif
            """;

    C(Precision precision) {
        super(precision);
    }

    @Override
    public String constant(double value) {
        if (Double.isFinite(value)) {
            return Literals.of(value, precision) + suffix();
        }
        return (value < 0 ? "-(" : "(") + number() + ") " + (Double.isNaN(value) ? "NAN" : "INFINITY");
    }

    @Override
    public String call(ScalarFunction function, List<String> operands) {
        String name = switch (function) {
            case ABS -> "fabs";
            case MAX, MIN -> "bladesmith_" + function.method();
            default -> function.method();
        };
        return invoke(name + suffix(), operands);
    }

    @Override
    String ending() {
        return ".h";
    }

    @Override
    String suffix() {
        return precision == Precision.SINGLE ? "f" : "";
    }

    @Override
    String preamble() {
        return PREAMBLE.formatted(number(), suffix());
    }

    @Override
    String number() {
        return precision == Precision.SINGLE ? "float" : "double";
    }

    @Override
    String struct(String name, String fields) {
        return "typedef struct " + name + " {\n" + fields + "} " + name + ";\n";
    }

    @Override
    String linkage() {
        return "static inline ";
    }

    @Override
    String array(String declaration, boolean isOutput) {
        return isOutput ? declaration : "const " + declaration;
    }

    @Override
    String converted(String integer) {
        return "(" + number() + ") " + integer;
    }

    @Override
    List<String> ignore(String parameter) {
        return List.of("(void) " + parameter);
    }

    @Override
    boolean reserves(String word) {
        return RESERVED.matcher(word).matches();
    }
}
