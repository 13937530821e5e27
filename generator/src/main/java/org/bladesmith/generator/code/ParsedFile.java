package org.bladesmith.generator.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** A source file, parsed here, so that it does not matter which compiler runs the build. Its trees have no types. */
public final class ParsedFile {
    public final String fileName;
    public final String text;
    public final CompilationUnitTree unit;

    private final SourcePositions positions;

    public ParsedFile(String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
        JavacTask task = new Javac().task(List.of(Javac.file(fileName, text)), error -> {});
        try {
            this.unit = task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.positions = Trees.instance(task).getSourcePositions();
    }

    /** Returns the last part of a name such as {@code a.b.C} or {@code C<T>}. */
    public static String lastName(Tree name) {
        if (name instanceof ParameterizedTypeTree generic) {
            return lastName(generic.getType());
        }
        return name instanceof MemberSelectTree select ? select.getIdentifier().toString() : name.toString();
    }

    public static Tree parent(TreePath path) {
        return path.getParentPath().getLeaf();
    }

    /** Returns the paths to all trees below one, each before its parts. */
    public static Stream<TreePath> below(TreePath root) {
        List<TreePath> found = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null) {
                    found.add(new TreePath(getCurrentPath(), tree));
                }
                return super.scan(tree, null);
            }
        }.scan(root, null);
        return found.stream();
    }

    public Stream<TreePath> paths() {
        return below(new TreePath(unit));
    }

    /** Returns the package's name and a dot, or nothing for the unnamed package. */
    public String packagePrefix() {
        return unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    }

    /** Returns the full names of the top-level classes. */
    public List<String> classes() {
        return unit.getTypeDecls().stream()
                .filter(ClassTree.class::isInstance)
                .map(type -> packagePrefix() + ((ClassTree) type).getSimpleName())
                .toList();
    }

    /** Returns the text of a generic method's body, without its braces and its indentation. */
    public String body(ExecutableElement formula) {
        return paths().filter(path -> path.getLeaf() instanceof MethodTree method
                        && method.getName().contentEquals(formula.getSimpleName())
                        && !method.getTypeParameters().isEmpty()
                        && method.getBody() != null
                        && method.getParameters().stream()
                                .map(each -> "" + each.getName())
                                .toList()
                                .equals(formula.getParameters().stream()
                                        .map(each -> "" + each.getSimpleName())
                                        .toList())
                        && formula.getEnclosingElement() instanceof TypeElement owner
                        && ((ClassTree) parent(path)).getSimpleName().contentEquals(owner.getSimpleName()))
                .map(path -> ((MethodTree) path.getLeaf()).getBody())
                .map(body -> text.substring(start(body) + 1, end(body) - 1))
                .map(body -> body.stripTrailing().replaceFirst("^\\s*\\R", "").stripIndent())
                .findFirst()
                .orElse("");
    }

    public int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    /** Returns where a tree ends, or a negative number for one that the parser made up. */
    public int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    public boolean covers(Tree tree, long position) {
        return start(tree) <= position && position < end(tree);
    }

    /** Returns a position as {@code File.java:line}. */
    public String place(long position) {
        return fileName + ":" + unit.getLineMap().getLineNumber(Math.max(0, position));
    }
}
