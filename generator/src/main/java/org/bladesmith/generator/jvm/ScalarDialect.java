package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.generator.emit.InfixDialect;

/** Spells steps with Java's operators and {@link Math}. */
final class ScalarDialect extends InfixDialect<CodeBlock> implements JavaDialect {
    @Override
    public TypeName type() {
        return TypeName.DOUBLE;
    }

    @Override
    public CodeBlock constant(double value) {
        return JavaDialect.literal(value);
    }

    @Override
    public CodeBlock call(ScalarFunction function, List<CodeBlock> operands) {
        return math(function.method(), operands);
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
