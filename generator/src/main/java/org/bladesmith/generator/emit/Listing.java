package org.bladesmith.generator.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.bladesmith.generator.graph.Node;
import org.bladesmith.generator.graph.Op;

/** A program as Java statements. A value gets a name if it is used twice or is long; the rest stand inline. */
public final class Listing {
    /** HotSpot compiles no method over 8,000 bytes of bytecode. This leaves room for what surrounds a listing. */
    public static final int METHOD_BYTES = 7400;

    private static final int EXPRESSION_BYTES = 160;
    private static final int STORE_BYTES = 24;

    /** Java text, its outermost operation, and an upper bound on its bytecode. */
    public record Expression(CodeBlock code, Op op, int bytes) {
        public static Expression variable(String name) {
            return new Expression(CodeBlock.of("$N", name), Op.INPUT, 4);
        }

        /** A read or write of a field, an accessor or an array element. */
        public static Expression access(CodeBlock code) {
            return new Expression(code, Op.INPUT, 8);
        }
    }

    /** A statement, and an upper bound on its bytecode. */
    public record Statement(CodeBlock code, int bytes) {}

    private final List<Statement> statements = new ArrayList<>();
    private final List<Expression> outputs = new ArrayList<>();
    private int temporaries;

    private Listing(
            Program program,
            Dialect dialect,
            Map<Node, Expression> inputs,
            CodeBlock declaration,
            IntFunction<Expression> temporary,
            IntFunction<Expression> result) {
        Map<Step, Expression> spelled = new HashMap<>();
        for (Step step : program.steps) {
            Expression expression = step.op == Op.INPUT
                    ? Objects.requireNonNull(inputs.get(step.source))
                    : spell(
                            dialect,
                            step,
                            step.operands.stream().map(spelled::get).toList());
            if (!step.operands.isEmpty() && (step.uses > 1 || expression.bytes() > EXPRESSION_BYTES)) {
                Expression name = temporary.apply(temporaries++);
                statements.add(assignment(declaration, name, expression));
                expression = name;
            }
            spelled.put(step, expression);
        }
        for (Step output : program.outputs) {
            Expression name = result.apply(outputs.size());
            statements.add(assignment(declaration, name, Objects.requireNonNull(spelled.get(output))));
            outputs.add(name);
        }
    }

    /** Lists a program whose named values are the local variables t0, t1, …, and whose outputs are r0, r1, …. */
    public static Listing inLocals(Program program, Dialect dialect, Map<Node, Expression> inputs) {
        CodeBlock declaration = CodeBlock.of("$T ", dialect.type());
        return new Listing(
                program,
                dialect,
                inputs,
                declaration,
                i -> Expression.variable("t" + i),
                i -> Expression.variable("r" + i));
    }

    /** Lists a scalar program that keeps all in an array, outputs first, so that it can be cut between statements. */
    public static Listing inArray(Program program, Map<Node, Expression> inputs, String array, int offset) {
        IntFunction<Expression> element = i -> Expression.access(CodeBlock.of("$N[$L]", array, offset + i));
        int count = program.outputs.size();
        return new Listing(program, Dialect.scalar(), inputs, CodeBlock.of(""), i -> element.apply(count + i), element);
    }

    public List<Statement> statements() {
        return statements;
    }

    /** Returns all the statements. The {@link #outputs} are valid after them. */
    public CodeBlock code() {
        return statements.stream().map(Statement::code).collect(CodeBlock.joining(""));
    }

    public List<CodeBlock> outputs() {
        return outputs.stream().map(Expression::code).toList();
    }

    /** Returns how many values have a name, the outputs included. */
    public int variables() {
        return temporaries + outputs.size();
    }

    /** Returns an upper bound on the bytecode of the statements, and of storing the outputs. */
    public int bytes() {
        return statements.stream().mapToInt(Statement::bytes).sum() + outputs.size() * STORE_BYTES;
    }

    private static Expression spell(Dialect dialect, Step step, List<Expression> operands) {
        return new Expression(
                dialect.spell(step, operands),
                step.op,
                dialect.bytes(step)
                        + operands.stream().mapToInt(Expression::bytes).sum());
    }

    private static Statement assignment(CodeBlock declaration, Expression target, Expression value) {
        return new Statement(
                CodeBlock.of("$L$L = $L;\n", declaration, target.code(), value.code()), target.bytes() + value.bytes());
    }
}
