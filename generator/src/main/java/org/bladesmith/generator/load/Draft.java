package org.bladesmith.generator.load;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.code.Member;
import org.bladesmith.generator.code.ParsedFile;

/**
 * One file of an {@link Excerpt}, changed until it compiles without the classes that are yet to be generated. A body that
 * is not needed, or does not compile, throws instead, and a missing type in a declaration gets a placeholder. No
 * declaration is removed, so whatever still runs means what it did.
 */
final class Draft {
    private static final String UNUSED = "this was taken to be unused; a formula cannot reach code by reflection";

    private final ParsedFile source;
    private final Missing missing;
    private final Edits edits;
    private final Map<Member, String> omitted = new LinkedHashMap<>();

    Draft(ParsedFile source, Excerpt excerpt, Missing missing) {
        this.source = source;
        this.missing = missing;
        this.edits = new Edits(source);
        source.unit().getImports().stream()
                .filter(declaration -> !excerpt.needs(source, declaration))
                .forEach(declaration -> edits.replace(declaration, ""));
        source.members().stream().filter(member -> !excerpt.mayRun(member)).forEach(member -> omit(member, UNUSED));
    }

    ParsedFile source() {
        return source;
    }

    Edits edits() {
        return edits;
    }

    /** Returns the members whose code does not run, each with the reason. */
    Map<Member, String> omitted() {
        return omitted;
    }

    /** Annotations change nothing that runs, and may need classes that are not here. */
    void removeAnnotations() {
        source.all(AnnotationTree.class, source.unit()).forEach(annotation -> edits.replace(annotation, ""));
    }

    /** Takes away the cause of an error at a position of the original text, if it can. */
    void repair(int position, String reason) {
        for (ImportTree declaration : source.unit().getImports()) {
            if (source.covers(declaration, position)) {
                removeImport(declaration, reason);
                return;
            }
        }
        for (Member member : source.members()) {
            if (member.body().filter(body -> source.covers(body, position)).isPresent()) {
                repairBody(member, position, reason);
                return;
            }
            if (member.isEnumConstant() && source.covers(member.tree(), position)) {
                repairConstant((NewClassTree) ((VariableTree) member.tree()).getInitializer(), position, reason);
                return;
            }
        }
        repairDeclaration(position);
    }

    /** Keeps a member's code from running. A static field is then null or zero, and anything else throws. */
    void omit(Member member, String reason) {
        Optional<Tree> body = member.body();
        if (body.isEmpty() || omitted.putIfAbsent(member, reason) != null) {
            return;
        }
        Optional<MethodInvocationTree> delegation = member.delegation();
        if (delegation.isPresent()) {
            edits.replace(source.end(delegation.get()), source.end(body.get()), ";" + Missing.statement(reason) + "}");
        } else if (member.tree() instanceof MethodTree) {
            edits.replace(body.get(), "{" + Missing.statement(reason) + "}");
        } else if (member.tree() instanceof VariableTree field) {
            edits.replace(body.get(), member.is(Modifier.STATIC) ? blank(field) : Missing.value(reason));
        } else if (member.is(Modifier.STATIC)) {
            edits.replace(body.get(), "static {" + blankFinals(member) + "}");
        } else {
            edits.replace(body.get(), "{ if (true) " + Missing.statement(reason) + "}");
        }
    }

    /** Without its import, a name could come to mean something else; so its uses count as errors too. */
    private void removeImport(ImportTree declaration, String reason) {
        String name = ParsedFile.lastName(declaration.getQualifiedIdentifier());
        if (edits.replace(declaration, "")
                && source.members().stream().noneMatch(member -> member.name().equals(name))) {
            for (Tree type : source.unit().getTypeDecls()) {
                source.all(IdentifierTree.class, type).stream()
                        .filter(use -> use.getName().contentEquals(name) && !edits.covers(source.start(use)))
                        .forEach(use -> repair(source.start(use), reason));
            }
        }
    }

    private void repairBody(Member member, int position, String reason) {
        omit(member, reason);
        member.delegation().filter(call -> source.covers(call, position)).ifPresent(call -> {
            if (!replaceArgument(call.getArguments(), position, reason)) {
                edits.replace(call, "");
            }
        });
    }

    private void repairConstant(NewClassTree constant, int position, String reason) {
        if (!replaceArgument(constant.getArguments(), position, reason) && constant.getClassBody() != null) {
            for (Tree tree : constant.getClassBody().getMembers()) {
                if (tree instanceof MethodTree method && source.covers(method.getBody(), position)) {
                    edits.replace(method.getBody(), "{" + Missing.statement(reason) + "}");
                } else if (source.covers(tree, position)) {
                    repairDeclaration(position);
                }
            }
        }
    }

    private boolean replaceArgument(List<? extends Tree> arguments, int position, String reason) {
        for (Tree argument : arguments) {
            if (source.covers(argument, position)) {
                edits.replace(argument, Missing.value(reason));
                return true;
            }
        }
        return false;
    }

    /** Replaces the innermost type at a position. */
    private void repairDeclaration(int position) {
        source.all(IdentifierTree.class, source.unit()).stream()
                .filter(name -> source.start(name) <= position && source.end(name) > 0)
                .max(Comparator.comparingInt(source::start))
                .map(name -> whole(TreePath.getPath(source.unit(), name)))
                .filter(path -> source.covers(path.getLeaf(), position))
                .ifPresent(this::replaceType);
    }

    private void replaceType(TreePath path) {
        Tree type = path.getLeaf();
        Tree parent = path.getParentPath().getLeaf();
        if (parent instanceof MethodTree method && method.getThrows().contains(type)) {
            edits.replace(type, Missing.CLASS);
        } else if (parent instanceof ClassTree subclass && type.equals(subclass.getExtendsClause())) {
            edits.replace(type, "Object");
            String reason = "the class " + subclass.getSimpleName() + " extends " + type + ", which does not exist yet";
            source.members().stream()
                    .filter(member -> source.covers(subclass, source.start(member.tree())))
                    .forEach(member -> omit(member, reason));
        } else {
            edits.replace(type, missing.type(ParsedFile.lastName(type)));
        }
    }

    /** Widens the first word of a type to all of it, with its arguments. */
    private static TreePath whole(TreePath word) {
        TreePath path = word;
        while (path.getParentPath().getLeaf() instanceof MemberSelectTree
                || (path.getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
                        && generic.getType().equals(path.getLeaf()))) {
            path = path.getParentPath();
        }
        return path;
    }

    /** A block that is left out must still assign the final fields that it did. */
    private String blankFinals(Member block) {
        List<String> assigned = source.all(AssignmentTree.class, block.tree()).stream()
                .map(assignment -> assignment.getVariable().toString())
                .toList();
        return source.members().stream()
                .filter(member -> member.owner().equals(block.owner()) && assigned.contains(member.name()))
                .filter(member -> member.is(Modifier.FINAL) && member.is(Modifier.STATIC))
                .filter(member -> member.tree() instanceof VariableTree field && field.getInitializer() == null)
                .map(member -> member.name() + " = " + blank((VariableTree) member.tree()) + ";")
                .collect(Collectors.joining());
    }

    /** This is no constant, which the compiler would copy to where it is used, hiding the read. */
    private static String blank(VariableTree field) {
        return field.getType() instanceof PrimitiveTypeTree type ? "(new " + type + "[1])[0]" : "null";
    }
}
