package org.bladesmith.generator.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source file, parsed here, so that it does not matter which compiler runs the build. Its trees have no types. */
public final class ParsedFile {
    private final String fileName;
    private final String text;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final Map<String, ClassTree> classes = new LinkedHashMap<>();
    private final List<Member> members = new ArrayList<>();

    public ParsedFile(String fileName, String text) {
        this.fileName = fileName;
        this.text = text;
        JavacTask task = Javac.task(Javac.files(), error -> {}, List.of(Javac.file(fileName, text)));
        try {
            this.unit = task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.positions = Trees.instance(task).getSourcePositions();
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                addClass(packagePrefix() + type.getSimpleName(), type);
            }
        }
    }

    /** Returns the last part of a name such as {@code a.b.C} or {@code C<T>}. */
    public static String lastName(Tree name) {
        if (name instanceof ParameterizedTypeTree generic) {
            return lastName(generic.getType());
        }
        return name instanceof MemberSelectTree select ? select.getIdentifier().toString() : name.toString();
    }

    public String fileName() {
        return fileName;
    }

    public String text() {
        return text;
    }

    public CompilationUnitTree unit() {
        return unit;
    }

    /** Returns the package's name and a dot, or nothing for the unnamed package. */
    public String packagePrefix() {
        return unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    }

    /** Returns the classes that are not local, by binary name. */
    public Map<String, ClassTree> classes() {
        return classes;
    }

    /** Returns the members of those classes. */
    public List<Member> members() {
        return members;
    }

    /** Returns the trees of one kind in a tree, itself included, each before its parts. */
    public <T extends Tree> List<T> all(Class<T> kind, Tree root) {
        List<T> found = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (kind.isInstance(tree)) {
                    found.add(kind.cast(tree));
                }
                return super.scan(tree, null);
            }
        }.scan(root, null);
        return found;
    }

    public int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    /** Returns where a tree ends, or a negative number for one that the parser made up. */
    public int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    public boolean covers(Tree tree, int position) {
        return start(tree) <= position && position < end(tree);
    }

    public int line(int position) {
        return (int) unit.getLineMap().getLineNumber(Math.max(0, position));
    }

    /** Returns a position as {@code File.java:line}. */
    public String place(int position) {
        return fileName + ":" + line(position);
    }

    private void addClass(String name, ClassTree type) {
        classes.put(name, type);
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree inner) {
                addClass(name + "$" + inner.getSimpleName(), inner);
            } else {
                members.add(new Member(this, name, type, member));
            }
        }
    }
}
