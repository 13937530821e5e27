package org.bladesmith.generator.load;

import static org.bladesmith.generator.code.ParsedFile.lastName;
import static org.bladesmith.generator.code.ParsedFile.parent;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.code.ParsedFile;

/**
 * A source file, changed until it compiles without the classes that are yet to be generated. Code that does not compile
 * throws instead, and a missing type in a declaration gets a placeholder. No declaration is removed, so whatever still
 * runs means what it did. Every line keeps its number, so that messages name the user's lines.
 */
final class Draft {
    private record Edit(int end, String text) {}

    /** The names in the code that was taken out. */
    final List<Mention> mentions = new ArrayList<>();

    private final Set<String> placeholders;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
    private ParsedFile file;

    Draft(ParsedFile file, Set<String> placeholders) {
        this.file = file;
        this.placeholders = placeholders;
    }

    ParsedFile file() {
        return file;
    }

    /** Leaves only what other files compile against. A stub's constants go too, since their values may be dummies. */
    Draft outline(boolean isStub) {
        file.paths()
                .filter(path -> isCode(path) && !(parent(path) instanceof NewClassTree))
                .filter(path -> isStub
                        || !(parent(path) instanceof VariableTree field)
                        || !lastName(field.getType()).matches("[a-z]+|String"))
                .forEach(path -> omit(path, ""));
        applyEdits();
        return this;
    }

    /** Plans to take away the cause of an error at a position, if it can. */
    void repair(long position, String reason) {
        TreePath type = null;
        for (TreePath path : file.paths()
                .filter(path -> file.covers(path.getLeaf(), position))
                .toList()) {
            Tree tree = path.getLeaf();
            if (isCode(path)) {
                repairCode(path, position, reason);
                return;
            } else if (tree instanceof ImportTree || tree instanceof AnnotationTree) {
                if (replace(tree, "") && tree instanceof ImportTree declaration) {
                    repairUses(lastName(declaration.getQualifiedIdentifier()), reason);
                }
                return;
            } else if (isName(path) && !isPartOfType(path)) {
                type = path;
            }
        }
        if (type != null) {
            replaceType(type, reason);
        }
    }

    /** Makes the planned changes, and tells whether there were any. */
    boolean applyEdits() {
        StringBuilder text = new StringBuilder(file.text);
        edits.descendingMap().forEach((start, edit) -> text.replace(start, edit.end, edit.text));
        edits.clear();
        boolean changed = !file.text.contentEquals(text);
        file = changed ? new ParsedFile(file.fileName, text.toString()) : file;
        return changed;
    }

    /** Tells whether a tree is a body, an initialiser, or an argument of an enum's constant, whose type is made up. */
    private boolean isCode(TreePath path) {
        Tree tree = path.getLeaf();
        if (parent(path) instanceof VariableTree field) {
            return tree.equals(field.getInitializer())
                    && !(tree instanceof NewClassTree constant && file.end(constant.getIdentifier()) < 0);
        }
        return parent(path) instanceof NewClassTree constant
                ? constant.getArguments().contains(tree)
                : tree instanceof BlockTree
                        && (parent(path) instanceof MethodTree || parent(path) instanceof ClassTree);
    }

    private static boolean isName(TreePath path) {
        Tree tree = path.getLeaf();
        return tree instanceof IdentifierTree
                || tree instanceof MemberSelectTree
                || tree instanceof ParameterizedTypeTree;
    }

    private static boolean isPartOfType(TreePath name) {
        return parent(name) instanceof MemberSelectTree
                || (parent(name) instanceof ParameterizedTypeTree generic
                        && generic.getType().equals(name.getLeaf()));
    }

    /** Without its import, a name could come to mean something else; so its uses count as errors too. */
    private void repairUses(String name, String reason) {
        if (file.paths()
                .noneMatch(path -> path.getLeaf() instanceof MethodTree own
                        && own.getName().contentEquals(name))) {
            file.paths()
                    .filter(path -> path.getLeaf() instanceof IdentifierTree use
                            && use.getName().contentEquals(name))
                    .forEach(path -> repair(file.start(path.getLeaf()), reason));
        }
    }

    private void repairCode(TreePath code, long position, String reason) {
        omit(code, reason);
        delegation(code.getLeaf())
                .filter(call -> file.covers(call, position))
                .ifPresent(call -> call.getArguments().stream()
                        .filter(argument -> file.covers(argument, position))
                        .findFirst()
                        .ifPresentOrElse(
                                argument -> replace(argument, Missing.value(reason)), () -> replace(call, "")));
    }

    private void omit(TreePath code, String reason) {
        Tree tree = code.getLeaf();
        String thrown = Missing.statement(reason) + "}";
        Optional<MethodInvocationTree> delegation = delegation(tree);
        if (delegation.isPresent()) {
            replace(file.end(delegation.get()), file.end(tree), ";" + thrown);
        } else if (tree instanceof BlockTree block && block.isStatic()) {
            replace(tree, "static {" + assignFinals(code, reason) + "}");
        } else if (tree instanceof BlockTree) {
            replace(tree, (parent(code) instanceof MethodTree ? "{" : "{ if (true) ") + thrown);
        } else {
            replace(tree, Missing.value(reason));
        }
        mentions.addAll(Mention.in(code, file));
    }

    /** Returns the {@code this(…)} or {@code super(…)} that a constructor's body begins with. */
    private static Optional<MethodInvocationTree> delegation(Tree code) {
        return code instanceof BlockTree body
                        && !body.getStatements().isEmpty()
                        && body.getStatements().get(0) instanceof ExpressionStatementTree first
                        && first.getExpression() instanceof MethodInvocationTree call
                        && lastName(call.getMethodSelect()).matches("this|super")
                ? Optional.of(call)
                : Optional.empty();
    }

    /** A static block that is left out must still assign the final fields that it did. */
    private static String assignFinals(TreePath block, String reason) {
        List<String> assigned = ParsedFile.below(block)
                .map(path -> path.getLeaf() instanceof AssignmentTree to
                        ? to.getVariable().toString()
                        : "")
                .toList();
        return ((ClassTree) parent(block))
                .getMembers().stream()
                        .filter(member -> member instanceof VariableTree field
                                && field.getInitializer() == null
                                && field.getModifiers().getFlags().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
                                && assigned.contains(field.getName().toString()))
                        .map(field -> ((VariableTree) field).getName() + " = " + Missing.value(reason) + ";")
                        .collect(Collectors.joining());
    }

    private void replaceType(TreePath path, String reason) {
        Tree type = path.getLeaf();
        if (parent(path) instanceof MethodTree method && method.getThrows().contains(type)) {
            replace(type, Missing.CLASS);
        } else if (parent(path) instanceof ClassTree subclass && type.equals(subclass.getExtendsClause())) {
            replace(type, "Object");
            ParsedFile.below(path.getParentPath()).filter(this::isCode).forEach(code -> omit(code, reason));
        } else {
            placeholders.add(lastName(type));
            replace(type, Missing.CLASS + "." + lastName(type));
        }
    }

    private boolean replace(Tree tree, String text) {
        return replace(file.start(tree), file.end(tree), text);
    }

    /** Replaces a range with all edits in it, and tells whether it did: not if the range lies in an earlier edit. */
    private boolean replace(int start, int end, String text) {
        var before = edits.floorEntry(start);
        if (end <= start || (before != null && before.getValue().end >= end)) {
            return false;
        }
        edits.subMap(start, end).clear();
        edits.put(start, new Edit(end, text + file.text.substring(start, end).replaceAll("[^\r\n]+", "")));
        return true;
    }
}
