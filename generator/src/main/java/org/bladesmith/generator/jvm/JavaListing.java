package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.generator.emit.Expression;
import org.bladesmith.generator.emit.Listing;
import org.bladesmith.generator.emit.Program;

/** A {@link Listing} as Java statements, which know how much bytecode they take. */
public final class JavaListing {
    /** HotSpot compiles no method over 8,000 bytes of bytecode. This leaves room for what surrounds a listing. */
    public static final int METHOD_BYTES = 7400;

    private static final int STORE_BYTES = 24;

    /** A statement, and an upper bound on its bytecode. */
    public record Statement(CodeBlock code, int bytes) {}

    private final List<Statement> statements;
    private final List<CodeBlock> outputs;
    private final int bytes;

    private JavaListing(Listing<CodeBlock> listing, CodeBlock declaration, boolean namesOutputs) {
        List<Listing.Assignment<CodeBlock>> lines = listing.assignments();
        List<Statement> all = lines.stream()
                .map(line -> new Statement(
                        CodeBlock.of(
                                "$L$L = $L;\n",
                                declaration,
                                line.target().code(),
                                line.value().code()),
                        line.target().size() + line.value().size()))
                .toList();
        int firstOutput = lines.size() - listing.outputs().size();
        this.statements = namesOutputs ? all : all.subList(0, firstOutput);
        this.outputs = lines.subList(firstOutput, lines.size()).stream()
                .map(line -> (namesOutputs ? line.target() : line.value()).code())
                .toList();
        this.bytes = all.stream().mapToInt(Statement::bytes).sum() + outputs.size() * STORE_BYTES;
    }

    /**
     * Lists a program whose named values are the local variables t0, t1, ….
     *
     * @param namesOutputs whether the outputs are the variables r0, r1, …, or are left as expressions
     */
    public static JavaListing inLocals(
            Program program, JavaDialect dialect, Map<Node, Expression<CodeBlock>> inputs, boolean namesOutputs) {
        return new JavaListing(
                Listing.of(program, dialect, inputs, i -> variable("t" + i), i -> variable("r" + i)),
                CodeBlock.of("$T ", dialect.type()),
                namesOutputs);
    }

    /** Lists a scalar program that keeps all in an array, outputs first, so that it can be cut between statements. */
    public static JavaListing inArray(
            Program program, Map<Node, Expression<CodeBlock>> inputs, String array, int offset) {
        IntFunction<Expression<CodeBlock>> element = i -> Expression.access(CodeBlock.of("$N[$L]", array, offset + i));
        int count = program.outputCount();
        return new JavaListing(
                Listing.of(program, JavaDialect.scalar(), inputs, i -> element.apply(count + i), element),
                CodeBlock.of(""),
                true);
    }

    public static Expression<CodeBlock> variable(String name) {
        return Expression.variable(CodeBlock.of("$N", name));
    }

    public List<Statement> statements() {
        return statements;
    }

    /** Returns all the statements. The {@link #outputs} are valid after them. */
    public CodeBlock code() {
        return statements.stream().map(Statement::code).collect(CodeBlock.joining(""));
    }

    public List<CodeBlock> outputs() {
        return outputs;
    }

    /** Returns how many values have a name, the outputs included. */
    public int variables() {
        return statements.size();
    }

    /** Returns an upper bound on the bytecode of the statements, and of storing the outputs. */
    public int bytes() {
        return bytes;
    }
}
