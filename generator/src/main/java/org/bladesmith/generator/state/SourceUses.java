package org.bladesmith.generator.state;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.code.Member;
import org.bladesmith.generator.code.ParsedFile;

/** Finds uses in a source file, by names and scopes. Unlike its bytecode, this has the parts that do not compile yet. */
record SourceUses(ParsedFile source) {
    /** The methods of {@code Arrays} and {@code Collections} that change their first argument. */
    private static final Pattern FILLER = Pattern.compile(
            "(.*\\.)?(Arrays|Collections)\\.(fill|\\w*[sS]ort|\\w*[sS]etAll|addAll|swap|reverse|rotate)");

    /** The methods that run a lambda before they return. */
    private static final Pattern LOOP = Pattern.compile("forEach.*|setAll|map.*|computeIfAbsent");

    /** Finds where a field, or the array or container in it, gets a value. */
    List<Use> changes(Field field) {
        return find((member, tree) -> {
            if (tree.equals(member.tree())) {
                return member.type().equals(field.owner().name())
                        && tree instanceof VariableTree variable
                        && variable.getInitializer() != null
                        && member.name().equals(field.name());
            }
            return assigned(tree).filter(target -> names(member, target, field)).isPresent()
                    || filled(tree, field)
                            .filter(target -> holds(member, target, field))
                            .isPresent();
        });
    }

    /** Finds what may call a method, or a constructor if the name is a class's. */
    List<Use> calls(String name) {
        return find((member, tree) -> {
            if (tree instanceof MethodInvocationTree call) {
                String callee = ParsedFile.lastName(call.getMethodSelect());
                return callee.equals(name);
            }
            if (tree instanceof MemberReferenceTree reference) {
                return reference.getName().contentEquals(name)
                        || (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW
                                && ParsedFile.lastName(reference.getQualifierExpression())
                                        .equals(name));
            }
            return tree instanceof NewClassTree creation
                    && ParsedFile.lastName(creation.getIdentifier()).equals(name);
        });
    }

    private List<Use> find(BiPredicate<Member, Tree> test) {
        List<Use> uses = new ArrayList<>();
        for (Member member : source.members()) {
            for (Tree tree : source.all(Tree.class, member.tree())) {
                if (test.test(member, tree)) {
                    String place = source.place(source.start(tree));
                    uses.add(new Use(member.type(), routine(member, tree), access(member), place, member));
                }
            }
        }
        return uses;
    }

    private String routine(Member member, Tree tree) {
        for (TreePath path = TreePath.getPath(source.unit(), tree);
                !path.getLeaf().equals(member.tree());
                path = path.getParentPath()) {
            Tree leaf = path.getLeaf();
            boolean runsAtOnce = path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                    && LOOP.matcher(ParsedFile.lastName(call.getMethodSelect())).matches();
            if (leaf instanceof ClassTree
                    || ((leaf instanceof LambdaExpressionTree || leaf instanceof MemberReferenceTree) && !runsAtOnce)) {
                return Use.CALLBACK;
            }
        }
        if (member.tree() instanceof MethodTree) {
            return member.name();
        }
        return member.is(Modifier.STATIC) ? Use.STATIC_INITIALIZER : Use.CONSTRUCTOR;
    }

    private static Use.Access access(Member member) {
        if (member.is(Modifier.PRIVATE)) {
            return Use.Access.OWN_FILE;
        }
        boolean exposed = (member.is(Modifier.PUBLIC) || member.is(Modifier.PROTECTED))
                && member.owner().getModifiers().getFlags().contains(Modifier.PUBLIC);
        return exposed ? Use.Access.ANYONE : Use.Access.THIS_BUILD;
    }

    private static Optional<Tree> assigned(Tree tree) {
        if (tree instanceof AssignmentTree assignment) {
            return Optional.of(assignment.getVariable());
        }
        if (tree instanceof CompoundAssignmentTree assignment) {
            return Optional.of(assignment.getVariable());
        }
        return tree instanceof UnaryTree unary && unary.getKind().name().endsWith("CREMENT")
                ? Optional.of(unary.getExpression())
                : Optional.empty();
    }

    /** Returns the array or container whose content a tree changes. */
    private static Optional<Tree> filled(Tree tree, Field field) {
        if (!(tree instanceof MethodInvocationTree call)) {
            return assigned(tree).filter(ArrayAccessTree.class::isInstance);
        }
        if (field.isContainer()
                && call.getMethodSelect() instanceof MemberSelectTree method
                && Field.MUTATOR.matcher(method.getIdentifier()).matches()
                && !FILLER.matcher(method.toString()).matches()) {
            return Optional.of(method.getExpression());
        }
        int argument = ParsedFile.lastName(call.getMethodSelect()).equals("arraycopy") ? 2 : 0;
        boolean fills = argument > 0
                || FILLER.matcher(call.getMethodSelect().toString()).matches();
        return fills && argument < call.getArguments().size()
                ? Optional.of(call.getArguments().get(argument))
                : Optional.empty();
    }

    /** Tells whether an expression is the field's array or container, or a row of it, perhaps in a local variable. */
    private boolean holds(Member member, Tree expression, Field field) {
        if (expression instanceof ArrayAccessTree element) {
            return holds(member, element.getExpression(), field);
        }
        return names(member, expression, field)
                || local(member, expression)
                        .map(VariableTree::getInitializer)
                        .filter(value -> source.end(value) < source.start(expression) && holds(member, value, field))
                        .isPresent();
    }

    private boolean names(Member member, Tree expression, Field field) {
        if (expression instanceof ParenthesizedTree inner) {
            return names(member, inner.getExpression(), field);
        }
        if (expression instanceof MemberSelectTree select
                && select.getIdentifier().contentEquals(field.name())) {
            String qualifier = ParsedFile.lastName(select.getExpression());
            return qualifier.equals("this")
                    ? isInScope(member, field)
                    : !field.isStatic() || qualifier.equals(field.className()) || isSubclass(qualifier, field);
        }
        return expression instanceof IdentifierTree name
                && name.getName().contentEquals(field.name())
                && local(member, name).isEmpty()
                && isInScope(member, field);
    }

    private boolean isSubclass(String name, Field field) {
        return source.classes().values().stream()
                .anyMatch(type -> type.getSimpleName().contentEquals(name)
                        && type.getExtendsClause() != null
                        && ParsedFile.lastName(type.getExtendsClause()).equals(field.className()));
    }

    /** The nearest class with a field of this name decides. If there is none, it is inherited or imported. */
    private boolean isInScope(Member member, Field field) {
        return source.members().stream()
                .filter(other ->
                        other.tree() instanceof VariableTree && other.name().equals(field.name()))
                .map(Member::type)
                .filter(type -> (member.type() + "$").startsWith(type + "$"))
                .reduce((one, other) -> one.length() > other.length() ? one : other)
                .map(field.owner().name()::equals)
                .orElse(true);
    }

    private Optional<VariableTree> local(Member member, Tree name) {
        if (!(name instanceof IdentifierTree identifier)) {
            return Optional.empty();
        }
        int position = source.start(name);
        return source.all(VariableTree.class, member.tree()).stream()
                .filter(variable -> !variable.equals(member.tree())
                        && variable.getName().contentEquals(identifier.getName())
                        && source.start(variable) < position)
                .filter(variable -> source.covers(
                        TreePath.getPath(source.unit(), variable)
                                .getParentPath()
                                .getLeaf(),
                        position))
                .reduce((outer, inner) -> inner);
    }
}
