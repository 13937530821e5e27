package org.bladesmith.generator.load;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.Javac;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.model.RequestException;

/**
 * One source file, compiled apart from the build. The compiler is shown each class that a name in the file could mean,
 * and those that their declarations need. Of other sources it sees only the outline.
 */
final class Excerpt {
    private static final String ON_ITS_OWN =
            "what a formula runs must compile on its own, without the classes that this build generates: ";

    final Draft home;

    final Javac javac = new Javac();

    private final Codebase codebase;
    private final Set<String> placeholders = new TreeSet<>();
    private final Map<ParsedFile, Draft> drafts = new LinkedHashMap<>();

    private final Set<String> sought = new HashSet<>();
    private final List<String> pending = new ArrayList<>();

    /** Compiles a file, or throws a {@link RequestException}. */
    Excerpt(Codebase codebase, ParsedFile source) {
        this.codebase = codebase;
        this.home = new Draft(source, placeholders);
        add(source, home);
        for (int i = 0; i < pending.size(); i++) {
            find(pending.get(i));
        }
        List<String> errors = new ArrayList<>();
        while (!task(errors).call()) {
            if (drafts.values().stream().filter(Draft::applyEdits).toList().isEmpty()) {
                throw new RequestException(source.fileName
                        + " cannot be compiled apart from the rest of the build; mend"
                        + " this, or move the formulas and their helpers to a file of their own: " + errors.get(0));
            }
            errors.clear();
        }
    }

    /** Returns a class of the file, with the annotations and the parameters' names that its class file lacks. */
    TypeElement declaration(String name) throws IOException {
        JavacTask task = task(new ArrayList<>());
        task.analyze();
        return task.getElements().getTypeElement(name.replace('$', '.'));
    }

    /** Returns a compilation that lists its errors, and has the drafts plan their repair. */
    private JavacTask task(List<String> errors) {
        Map<JavaFileObject, Draft> texts = new LinkedHashMap<>();
        drafts.values().forEach(draft -> texts.put(Javac.file(draft.file().fileName, draft.file().text), draft));
        List<JavaFileObject> sources = new ArrayList<>(texts.keySet());
        sources.add(Missing.file(placeholders));
        DiagnosticListener<JavaFileObject> listener = error -> {
            if (error.getKind() == Diagnostic.Kind.ERROR) {
                Draft draft = texts.getOrDefault(error.getSource(), home);
                String message = draft.file().place(error.getPosition()) + ": "
                        + error.getMessage(Locale.ENGLISH).replaceAll("\\s+", " ");
                errors.add(message);
                draft.repair(error.getPosition(), ON_ITS_OWN + message);
            }
        };
        return javac.task(sources, listener);
    }

    private void find(String name) {
        codebase.source(name)
                .filter(source -> !drafts.containsKey(source))
                .ifPresent(source -> add(source, new Draft(source, placeholders).outline(codebase.isStub(name))));
        codebase.classFile(name).ifPresent(file -> {
            javac.classPath.put(name, file);
            file.declaredClasses().forEach(declared -> seek(declared.replace('/', '.')));
        });
    }

    private void add(ParsedFile source, Draft draft) {
        drafts.put(source, draft);
        ParsedFile file = draft.file();
        Set<String> seen = new HashSet<>();
        file.unit.getTypeDecls().stream()
                .flatMap(type -> ParsedFile.below(new TreePath(new TreePath(file.unit), type)))
                .filter(path -> path.getLeaf() instanceof IdentifierTree)
                .forEach(path -> {
                    String word = path.getLeaf().toString();
                    TreePath whole = path;
                    while (ParsedFile.parent(whole) instanceof MemberSelectTree) {
                        whole = whole.getParentPath();
                    }
                    seekQualified(whole.getLeaf().toString());
                    if (seen.add(word)) {
                        seek(file.packagePrefix() + word);
                        file.unit.getImports().forEach(declaration -> seekImported(declaration, word));
                    }
                });
    }

    private void seekImported(ImportTree declaration, String word) {
        MemberSelectTree imported = (MemberSelectTree) declaration.getQualifiedIdentifier();
        if (imported.getIdentifier().contentEquals(word)
                || imported.getIdentifier().contentEquals("*")) {
            seekQualified(imported.getExpression() + "." + word);
        }
    }

    /** Any beginning of {@code a.b.C.D} may be the top-level class; what follows one is not a package. */
    private void seekQualified(String name) {
        for (int dot = name.indexOf('.'); dot >= 0; ) {
            dot = name.indexOf('.', dot + 1);
            String beginning = dot < 0 ? name : name.substring(0, dot);
            if (codebase.type(beginning).isPresent()) {
                seek(beginning);
                return;
            }
        }
    }

    private void seek(String name) {
        if (sought.add(name)) {
            pending.add(name);
        }
    }
}
