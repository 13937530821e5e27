package org.bladesmith.generator.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** One file of an {@link Excerpt}: its text with all else blanked, so that positions and lines stay as they were. */
final class ExcerptSource extends SimpleJavaFileObject {
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final List<Tree> pieces = new ArrayList<>();
    private final String original;
    private final StringBuilder text;

    ExcerptSource(CompilationUnitTree unit, Set<Tree> kept, Excerpt excerpt, SourcePositions positions)
            throws IOException {
        super(
                URI.create("excerpt:///" + fileName(unit.getSourceFile().toUri().getRawSchemeSpecificPart())),
                Kind.SOURCE);
        this.unit = unit;
        this.positions = positions;
        this.original = unit.getSourceFile().getCharContent(true).toString();
        this.text = new StringBuilder(original);
        blank(0, text.length());
        if (unit.getPackage() != null) {
            copy(unit.getPackage());
        }
        for (Tree piece : kept) {
            if (excerpt.isShell(piece)) {
                writeShell((ClassTree) piece);
            } else if (end(piece) > 0) {
                copy(piece);
                pieces.add(piece);
            }
        }
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    /** Finds the import, member or whole class at a position. */
    Optional<Tree> pieceAt(long position) {
        return pieces.stream()
                .filter(piece -> start(piece) <= position && position < end(piece))
                .findFirst();
    }

    /** Returns a position as {@code File.java:line}. */
    String place(long position) {
        return fileName(toUri().getPath()) + ":" + unit.getLineMap().getLineNumber(Math.max(0, position));
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Writes a header that is no longer than the real one, without supertypes, whose methods are not kept. */
    private void writeShell(ClassTree type) {
        Set<Modifier> flags = type.getModifiers().getFlags();
        boolean nested = !unit.getTypeDecls().contains(type);
        String header = (flags.contains(Modifier.PUBLIC) ? "public " : "")
                + (nested && flags.contains(Modifier.STATIC) ? "static " : "")
                + (type.getKind() == Tree.Kind.INTERFACE ? "interface " : "class ")
                + type.getSimpleName() + "{";
        text.replace(start(type), start(type) + header.length(), header);
        text.setCharAt(end(type) - 1, '}');
    }

    private void copy(Tree piece) {
        int end = end(piece);
        text.replace(start(piece), end, original.substring(start(piece), end));
        if (piece instanceof VariableTree && original.charAt(end - 1) == ',') {
            text.setCharAt(end - 1, ';'); // one of several declared together; copying a later one undoes this
        }
        // Annotations may come from libraries that the processor does not have.
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
                blank(start(annotation), end(annotation));
                return null;
            }
        }.scan(piece, null);
    }

    private void blank(int start, int end) {
        for (int i = Math.max(0, start); i < end; i++) {
            if (original.charAt(i) != '\n' && original.charAt(i) != '\r') {
                text.setCharAt(i, ' ');
            }
        }
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
