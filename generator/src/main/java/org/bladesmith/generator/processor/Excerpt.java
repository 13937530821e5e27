package org.bladesmith.generator.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The part of a compilation that some formulas may need. It is found by simple names, because bodies have no types
 * while processors run. The rest is left out, since it may use the very classes that are about to be generated.
 */
final class Excerpt {
    private final Set<String> names = new HashSet<>();
    private final Set<String> instantiated = new HashSet<>();
    private final Set<Tree> dropped;
    private final Map<CompilationUnitTree, Set<Tree>> pieces = new LinkedHashMap<>();
    private final Set<Tree> shells = new HashSet<>();

    /**
     * Follows names until nothing is added.
     *
     * @param roots the names of the formulas, and of the classes around them
     * @param dropped pieces to leave out even so
     */
    Excerpt(Collection<CompilationUnitTree> units, Collection<String> roots, Set<Tree> dropped) {
        this.dropped = dropped;
        names.addAll(roots);
        for (int known = -1; known != names.size() + instantiated.size(); ) {
            known = names.size() + instantiated.size();
            pieces.clear();
            shells.clear();
            units.forEach(this::visit);
        }
    }

    /** Returns, for each file, the imports, classes and members to keep, each class before its members. */
    Map<CompilationUnitTree, Set<Tree>> pieces() {
        return pieces;
    }

    /** Tells whether a piece is a class of which only some static members are kept. */
    boolean isShell(Tree piece) {
        return shells.contains(piece);
    }

    private void visit(CompilationUnitTree unit) {
        Set<Tree> kept = new LinkedHashSet<>();
        unit.getTypeDecls().forEach(type -> visitMember(type, List.of(), kept));
        if (kept.isEmpty()) {
            return;
        }
        for (ImportTree declaration : unit.getImports()) {
            if (declaration.getQualifiedIdentifier() instanceof MemberSelectTree name
                    && (name.getIdentifier().contentEquals("*") || isNamed(name.getIdentifier()))) {
                keep(declaration, kept);
            }
        }
        pieces.put(unit, kept);
    }

    private void visitMember(Tree member, List<? extends Tree> siblings, Set<Tree> kept) {
        if (member instanceof ClassTree type && isNamed(type.getSimpleName())) {
            boolean whole = type.getKind() != Tree.Kind.CLASS
                    || instantiated.contains(type.getSimpleName().toString());
            if (whole && !dropped.contains(type)) {
                keep(type, kept);
            } else {
                kept.add(type);
                shells.add(type);
                type.getMembers().forEach(inner -> visitMember(inner, type.getMembers(), kept));
            }
        } else if (isNeededStatic(member, siblings)) {
            keep(member, kept);
        }
    }

    private boolean isNeededStatic(Tree member, List<? extends Tree> siblings) {
        if (member instanceof MethodTree method) {
            return method.getModifiers().getFlags().contains(Modifier.STATIC) && isNamed(method.getName());
        }
        if (member instanceof VariableTree field) {
            return field.getModifiers().getFlags().contains(Modifier.STATIC) && isNamed(field.getName());
        }
        // An initialiser block may fill any static field.
        return member instanceof BlockTree block
                && block.isStatic()
                && siblings.stream()
                        .anyMatch(other -> other instanceof VariableTree && isNeededStatic(other, siblings));
    }

    private boolean isNamed(CharSequence name) {
        return names.contains(name.toString());
    }

    private void keep(Tree piece, Set<Tree> kept) {
        if (!dropped.contains(piece)) {
            kept.add(piece);
            new NameCollector().scan(piece, names);
        }
    }

    /** Adds each name in a tree to a set; the names of classes that get instances go to a second one too. */
    private final class NameCollector extends TreeScanner<@Nullable Void, Set<String>> {
        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, Set<String> found) {
            found.add(tree.getName().toString());
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, Set<String> found) {
            found.add(tree.getIdentifier().toString());
            return super.visitMemberSelect(tree, found);
        }

        @Override
        public @Nullable Void visitMemberReference(MemberReferenceTree tree, Set<String> found) {
            found.add(tree.getName().toString());
            if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
                scan(tree.getQualifierExpression(), instantiated);
            }
            return super.visitMemberReference(tree, found);
        }

        @Override
        public @Nullable Void visitNewClass(NewClassTree tree, Set<String> found) {
            scan(tree.getIdentifier(), instantiated);
            return super.visitNewClass(tree, found);
        }

        @Override
        public @Nullable Void visitClass(ClassTree tree, Set<String> found) {
            scan(tree.getExtendsClause(), instantiated);
            return super.visitClass(tree, found);
        }

        @Override
        public @Nullable Void visitAnnotation(AnnotationTree tree, Set<String> found) {
            return null;
        }
    }
}
