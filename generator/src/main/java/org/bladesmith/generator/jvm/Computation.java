package org.bladesmith.generator.jvm;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.generator.emit.Expression;
import org.bladesmith.generator.emit.Program;

/**
 * The statements that compute some values, ready for a method or a loop to be put around them.
 *
 * @param before what stands before the loop, if there is one
 * @param values the results, which are valid after the statements, and read no input: storing one cannot change another
 * @param bytes an upper bound on the bytecode
 */
public record Computation(CodeBlock before, CodeBlock statements, List<CodeBlock> values, int bytes) {
    /** Where an input is read. */
    public enum Load {
        /** Where it is used, or into a variable if that is shorter. */
        ON_DEMAND,
        /** Into a variable, in the order of the inputs. */
        FIRST,
        /** Into a variable, before the loop. */
        BEFORE_LOOP,
        /** It is a variable already. */
        NEVER
    }

    /** A value that is given, the expression that reads it, and the name of its variable. */
    public record Input(Node node, String name, CodeBlock read, Load load) {}

    private static final int LOAD_BYTES = 14;

    /** Lists a program in local variables. */
    public static Computation of(Program program, JavaDialect dialect, List<Input> inputs) {
        return of(program, dialect, inputs, true);
    }

    /** Without {@code namesResults}, the values are expressions, which may read the inputs. */
    static Computation of(Program program, JavaDialect dialect, List<Input> inputs, boolean namesResults) {
        CodeBlock.Builder before = CodeBlock.builder();
        CodeBlock.Builder statements = CodeBlock.builder();
        Map<Node, Expression<CodeBlock>> expressions = new HashMap<>();
        int bytes = 0;
        for (Input input : inputs) {
            int uses = program.uses(input.node());
            if (input.load() == Load.NEVER || uses <= (input.load() == Load.ON_DEMAND ? 2 : 0)) {
                expressions.put(input.node(), Expression.access(input.read()));
            } else {
                (input.load() == Load.BEFORE_LOOP ? before : statements)
                        .add("$T $N = $L;\n", dialect.type(), input.name(), input.read());
                expressions.put(input.node(), JavaListing.variable(input.name()));
                bytes += LOAD_BYTES;
            }
        }
        JavaListing listing = JavaListing.inLocals(program, dialect, expressions, namesResults);
        return new Computation(
                before.build(), statements.add(listing.code()).build(), listing.outputs(), bytes + listing.bytes());
    }

    public boolean fitsOneMethod() {
        return bytes <= JavaListing.METHOD_BYTES;
    }
}
