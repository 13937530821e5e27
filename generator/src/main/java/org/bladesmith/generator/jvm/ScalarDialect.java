package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Op;
import org.bladesmith.algebra.internal.graph.Precision;
import org.bladesmith.generator.emit.InfixDialect;

/** Spells steps with Java's operators and {@link Math}. */
final class ScalarDialect extends InfixDialect<CodeBlock> implements JavaDialect {
    /** The functions that {@link Math} has for floats too. */
    private static final Set<ScalarFunction> ON_FLOATS =
            EnumSet.of(ScalarFunction.ABS, ScalarFunction.MAX, ScalarFunction.MIN);

    private static final int CONVERSION_BYTES = 3;

    private final Precision precision;

    ScalarDialect(Precision precision) {
        this.precision = precision;
    }

    @Override
    public TypeName type() {
        return precision == Precision.SINGLE ? TypeName.FLOAT : TypeName.DOUBLE;
    }

    @Override
    public CodeBlock constant(double value) {
        return JavaDialect.literal(value, precision);
    }

    @Override
    public CodeBlock call(ScalarFunction function, List<CodeBlock> operands) {
        CodeBlock call = math(function.method(), operands);
        return precision == Precision.SINGLE && !ON_FLOATS.contains(function) ? CodeBlock.of("(float) $L", call) : call;
    }

    @Override
    public int size(Op op) {
        return super.size(op) + (precision == Precision.SINGLE && op == Op.CALL ? CONVERSION_BYTES : 0);
    }

    @Override
    protected CodeBlock fused(List<CodeBlock> operands) {
        return math("fma", operands);
    }

    @Override
    protected CodeBlock fill(String pattern, List<CodeBlock> parts) {
        return CodeBlock.of(pattern, parts.toArray());
    }

    private static CodeBlock math(String method, List<CodeBlock> operands) {
        return CodeBlock.of("$T." + method + "($L)", Math.class, CodeBlock.join(operands, ",$W"));
    }
}
