package org.bladesmith.generator.load;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.Javac;
import org.bladesmith.generator.code.Member;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.state.Footprint;
import org.bladesmith.generator.state.StateCheck;

/** Makes the formulas of one class callable, by compiling an {@link Excerpt} apart and loading it. */
public final class FormulaLoader implements AutoCloseable {
    private static final String ON_ITS_OWN =
            "what a formula runs must compile on its own, without the classes that this build generates: ";

    private final Codebase codebase;
    private final ParsedFile home;
    private final String owner;
    private final Excerpt excerpt;
    private final Missing missing = new Missing();
    private final List<Draft> drafts;
    private final MemoryFiles files;
    private final Set<String> watched = new TreeSet<>();
    private final Set<String> executed = new TreeSet<>();
    private final Map<String, String> brokenClasses = new HashMap<>();
    private FormulaClasses classes;

    /**
     * Compiles what some formulas need, or throws a {@link RequestException}.
     *
     * @param owner the binary name of their class, which {@code home} declares
     * @param formulas their names
     */
    public FormulaLoader(Codebase codebase, ParsedFile home, String owner, Collection<String> formulas) {
        this.codebase = codebase;
        this.home = home;
        this.owner = owner;
        this.excerpt = Excerpt.of(codebase, home, formulas);
        this.drafts = drafts();
        this.files = new MemoryFiles(excerpt.classFiles());
        drafts.forEach(Draft::removeAnnotations);
        this.classes = compile();
        while (!initialize(formulas)) {
            this.classes = compile();
        }
    }

    /** Returns the class's methods with their annotations, for a build whose compiler does not have its source. */
    public List<ExecutableElement> declarations() throws IOException {
        JavacTask task =
                Javac.task(files, error -> {}, List.copyOf(texts(drafts()).keySet()));
        task.analyze();
        TypeElement type = task.getElements().getTypeElement(owner.replace('$', '.'));
        return ElementFilter.methodsIn(type.getEnclosedElements());
    }

    /** Returns a formula as a method, or throws a {@link RequestException} if a kernel could differ from it. */
    public Method load(ExecutableElement formula) {
        Class<?>[] parameters = formula.getParameters().stream()
                .map(parameter -> parameter.asType().getKind() == TypeKind.TYPEVAR ? Element.class : List.class)
                .toArray(Class<?>[]::new);
        Method method;
        try {
            method = classes.loadClass(owner)
                    .getDeclaredMethod(formula.getSimpleName().toString(), parameters);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new RequestException("the formula's class cannot be loaded: " + e);
        }
        Footprint footprint = Footprint.of(method, classes::file);
        for (String name : footprint.classes()) {
            if (brokenClasses.containsKey(name)) {
                throw new RequestException(brokenClasses.get(name));
            }
        }
        executed.addAll(footprint.classes());
        Map<Member, String> omitted = new HashMap<>();
        drafts.forEach(draft -> omitted.putAll(draft.omitted()));
        watched.addAll(new StateCheck(codebase, excerpt.sources(), omitted, footprint).run(classes));
        method.setAccessible(true);
        return method;
    }

    /** Returns the text of a formula's body, without its braces and its indentation. */
    public String text(ExecutableElement formula) {
        List<String> parameters = formula.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
        for (Member member : home.members()) {
            if (member.type().equals(owner)
                    && member.tree() instanceof MethodTree method
                    && method.getName().contentEquals(formula.getSimpleName())
                    && !method.getTypeParameters().isEmpty()
                    && method.getParameters().stream()
                            .map(parameter -> parameter.getName().toString())
                            .toList()
                            .equals(parameters)) {
                String body = home.text().substring(home.start(method.getBody()) + 1, home.end(method.getBody()) - 1);
                return body.stripTrailing().replaceFirst("^\\s*\\R", "").stripIndent();
            }
        }
        return "";
    }

    /** Returns the classes, other than those of its own file, that the formulas loaded so far may depend on. */
    public Set<String> dependencies() {
        Set<String> names = new TreeSet<>(excerpt.classNames());
        names.addAll(classes.used());
        names.removeIf(name -> Codebase.isRuntime(name)
                || name.startsWith(Missing.CLASS)
                || home.classes().containsKey(ClassFile.outermost(name)));
        return names;
    }

    /** Returns the classes whose code the formulas loaded so far may run. */
    public Set<String> executed() {
        return executed;
    }

    /** Returns the names of the fields and methods that other code must not use to change what the formulas read. */
    public Set<String> watched() {
        return watched;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private List<Draft> drafts() {
        return excerpt.sources().stream()
                .map(source -> new Draft(source, excerpt, missing))
                .toList();
    }

    private static Map<JavaFileObject, Draft> texts(List<Draft> drafts) {
        Map<JavaFileObject, Draft> texts = new LinkedHashMap<>();
        drafts.forEach(draft ->
                texts.put(Javac.file(draft.source().fileName(), draft.edits().text()), draft));
        return texts;
    }

    /** Compiles the drafts, repairing them for as long as that changes something. */
    private FormulaClasses compile() {
        while (true) {
            Map<JavaFileObject, Draft> texts = texts(drafts);
            List<JavaFileObject> sources = new ArrayList<>(texts.keySet());
            sources.add(missing.file());
            DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
            files.written().clear();
            if (Javac.task(files, diagnostics, sources).call()) {
                return new FormulaClasses(codebase, Map.copyOf(files.written()));
            }
            List<Fault> faults = diagnostics.getDiagnostics().stream()
                    .filter(error -> error.getKind() == Diagnostic.Kind.ERROR)
                    .map(error -> Fault.of(texts.getOrDefault(error.getSource(), drafts.get(0)), error))
                    .toList();
            int before = editCount();
            faults.forEach(fault -> fault.draft.repair(fault.position, ON_ITS_OWN + fault.message));
            if (editCount() == before) {
                throw new RequestException("the file cannot be compiled apart from the rest of the build; mend this, or"
                        + " move the formulas to a file of their own: " + faults.get(0).message);
            }
        }
    }

    private int editCount() {
        return drafts.stream().mapToInt(draft -> draft.edits().count()).sum();
    }

    /**
     * Runs the static initialisers of the classes that the formulas use, their own class first. Returns false after
     * omitting one that threw; whether a formula needed it shows in the {@link StateCheck}.
     */
    private boolean initialize(Collection<String> formulas) {
        brokenClasses.clear();
        for (String name : Footprint.of(owner, formulas, classes::file).classes()) {
            try {
                Class.forName(name, true, classes);
            } catch (ClassNotFoundException | LinkageError | AssertionError | StackOverflowError e) {
                Throwable cause = e instanceof ExceptionInInitializerError ? e.getCause() : e;
                String reason = describe(Objects.requireNonNullElse(cause, e));
                if (omitInitializer(Objects.requireNonNullElse(cause, e), reason)) {
                    return false;
                }
                brokenClasses.put(name, "the class " + name + " cannot be initialised while building: " + reason);
            }
        }
        return true;
    }

    private boolean omitInitializer(Throwable thrown, String reason) {
        int before = editCount();
        List<StackTraceElement> frames = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getMethodName().equals("<clinit>"))
                .toList();
        for (int i = 0; i < frames.size() && editCount() == before; i++) {
            StackTraceElement frame = frames.get(i);
            for (Draft draft : drafts) {
                ParsedFile source = draft.source();
                source.members().stream()
                        .filter(member ->
                                member.isStaticInitializer() && member.type().equals(frame.getClassName()))
                        .filter(member -> source.line(source.start(member.tree())) <= frame.getLineNumber()
                                && frame.getLineNumber() <= source.line(source.end(member.tree())))
                        .forEach(member -> draft.omit(member, reason));
            }
        }
        return editCount() > before;
    }

    private static String describe(Throwable thrown) {
        return thrown.getClass().getName().equals(Missing.CLASS)
                ? String.valueOf(thrown.getMessage())
                : "it threw " + thrown;
    }

    /** A compiler's error, at its position in the original text. */
    private record Fault(Draft draft, int position, String message) {
        static Fault of(Draft draft, Diagnostic<? extends JavaFileObject> error) {
            int position = draft.edits().original((int) error.getPosition());
            String message = error.getMessage(Locale.ENGLISH).replaceAll("\\s+", " ");
            return new Fault(draft, position, draft.source().place(position) + ": " + message);
        }
    }
}
