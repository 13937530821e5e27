package org.bladesmith.generator.code;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * A method, constructor, field or initialiser block in a source file.
 *
 * @param type the binary name of its class
 */
public record Member(ParsedFile source, String type, ClassTree owner, Tree tree) {
    /** Returns the name, which is {@code <init>} for a constructor and empty for a block. */
    public String name() {
        if (tree instanceof MethodTree method) {
            return method.getName().toString();
        }
        return tree instanceof VariableTree field ? field.getName().toString() : "";
    }

    /** Tells whether it has a modifier, written or implied. */
    public boolean is(Modifier modifier) {
        boolean inInterface = owner.getKind() == Tree.Kind.INTERFACE || owner.getKind() == Tree.Kind.ANNOTATION_TYPE;
        if (tree instanceof MethodTree method) {
            return method.getModifiers().getFlags().contains(modifier)
                    || (inInterface && modifier == Modifier.PUBLIC && !is(Modifier.PRIVATE));
        }
        if (tree instanceof VariableTree field) {
            return field.getModifiers().getFlags().contains(modifier)
                    || (inInterface && (modifier == Modifier.STATIC || modifier == Modifier.FINAL));
        }
        return modifier == Modifier.STATIC && tree instanceof BlockTree block && block.isStatic();
    }

    /** Tells whether it runs when its class is initialised. */
    public boolean isStaticInitializer() {
        return is(Modifier.STATIC) && !(tree instanceof MethodTree);
    }

    /** Returns the code that could be left out: a body, a block or an initial value. An enum's constant has none. */
    public Optional<Tree> body() {
        if (tree instanceof MethodTree method) {
            return Optional.ofNullable(method.getBody());
        }
        if (tree instanceof VariableTree field) {
            return isEnumConstant() ? Optional.empty() : Optional.ofNullable(field.getInitializer());
        }
        return Optional.of(tree);
    }

    /** Returns the {@code this(…)} or {@code super(…)} that a constructor begins with. */
    public Optional<MethodInvocationTree> delegation() {
        return tree instanceof MethodTree method
                        && method.getBody() != null
                        && !method.getBody().getStatements().isEmpty()
                        && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree first
                        && first.getExpression() instanceof MethodInvocationTree call
                        && List.of("this", "super").contains(ParsedFile.lastName(call.getMethodSelect()))
                ? Optional.of(call)
                : Optional.empty();
    }

    /** The parser gives a constant a {@code new} that the text does not have. */
    public boolean isEnumConstant() {
        return owner.getKind() == Tree.Kind.ENUM
                && tree instanceof VariableTree field
                && field.getInitializer() instanceof NewClassTree creation
                && source.end(creation.getIdentifier()) < 0;
    }
}
