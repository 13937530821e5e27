package org.bladesmith.generator.state;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.Member;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.model.RequestException;

/**
 * A kernel keeps the values that its formula read at build time. So a static field that a formula reads, and the objects
 * in it, may be set only by static initialisers that are sure to have run by then.
 */
public final class StateCheck {
    private static final String WAY_OUT = "; make it a constant, or pass the value as a parameter";

    private final Codebase codebase;
    private final Set<ParsedFile> excerpt;
    private final Map<Member, String> omitted;
    private final Footprint footprint;
    private final Set<String> watched = new TreeSet<>();

    /**
     * Prepares to check one formula.
     *
     * @param excerpt the files that were compiled for it
     * @param omitted their members that did not run, each with the reason
     */
    public StateCheck(Codebase codebase, Set<ParsedFile> excerpt, Map<Member, String> omitted, Footprint footprint) {
        this.codebase = codebase;
        this.excerpt = excerpt;
        this.omitted = omitted;
        this.footprint = footprint;
    }

    /**
     * Throws a {@link RequestException}, or returns the names whose uses in other files were checked.
     *
     * @param loader has the formula's classes, initialised
     */
    public Set<String> run(ClassLoader loader) {
        Surroundings.check(footprint);
        Set<String> held;
        try {
            held = HeldClasses.of(footprint.readers().keySet(), loader);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new RequestException("the formula reads a static field that cannot be loaded: " + e);
        }
        for (Field field : footprint.readers().keySet()) {
            boolean lasts = field.isStatic()
                    || (held.contains(field.owner().name()) && !field.entry().is(Modifier.TRANSIENT));
            if (lasts && !field.entry().isSynthetic()) {
                check(field);
            }
        }
        return watched;
    }

    private void check(Field field) {
        boolean everywhere = field.canChange() && !field.isPrivate();
        Set<String> initializers = new TreeSet<>();
        for (Use change : uses(
                field.owner().name(),
                everywhere ? field.name() : "",
                source -> source.changes(field),
                bytecode -> bytecode.changes(field))) {
            boolean constructs = !field.isStatic() && change.routine().equals(Use.CONSTRUCTOR);
            if (!constructs) {
                requireInitialization(field, change, change, initializers, new HashSet<>());
            }
        }
        initializers.remove(field.owner().name());
        if (field.isStatic()
                && initializers.size() > 1
                && !initializers.stream().allMatch(this::isAboveFormula)) {
            throw refusal(
                    field,
                    "which the initialisers of " + String.join(" and ", initializers)
                            + " change in whichever order they are loaded");
        }
        boolean isOpen = field.owner().isPublic() && field.entry().is(Modifier.PUBLIC | Modifier.PROTECTED);
        if (field.isStatic() && !field.isFinal() && (isOpen || (!field.isPrivate() && isInLibrary(field)))) {
            throw refusal(field, "which is not final, so that code outside this build can change it");
        }
    }

    /** Follows a change back through its callers, all of which must be static initialisers in the end. */
    private void requireInitialization(Field field, Use change, Use use, Set<String> initializers, Set<Use> seen) {
        if (!seen.add(use)) {
            return;
        }
        if (use.routine().equals(Use.STATIC_INITIALIZER)) {
            if (field.isStatic() && !runsBeforeEachRead(use.type(), field)) {
                throw refusal(field, "which changes at " + change.place() + " whenever " + use.type() + " is loaded");
            }
            if (omitted.containsKey(use.member())) {
                throw new RequestException("the formula reads " + field + ", but its initialiser at " + use.place()
                        + " cannot run: " + omitted.get(use.member()));
            }
            initializers.add(use.type());
            return;
        }
        String name = use.routine().equals(Use.CONSTRUCTOR) ? use.type().replaceFirst(".*[.$]", "") : use.routine();
        boolean isOpen = use.access() == Use.Access.ANYONE && (field.isStatic() || isInLibrary(field));
        List<Use> callers = isOpen || name.equals(Use.CALLBACK)
                ? List.of()
                : uses(
                        use.type(),
                        use.access() == Use.Access.OWN_FILE ? "" : name,
                        source -> source.calls(name),
                        bytecode -> bytecode.calls(name));
        if (callers.isEmpty()) {
            throw refusal(field, "which can change at " + change.place() + " after the kernel is made");
        }
        for (Use caller : callers) {
            if (field.isStatic()
                    || !caller.routine().equals(Use.CONSTRUCTOR)
                    || !caller.type().equals(use.type())) {
                requireInitialization(field, change, caller, initializers, seen);
            }
        }
    }

    private boolean runsBeforeEachRead(String type, Field field) {
        return inherits(field.owner().name(), type)
                || isAboveFormula(type)
                || footprint.readers().getOrDefault(field, Set.of()).stream()
                        .allMatch(reader -> inherits(reader.name(), type));
    }

    private boolean isAboveFormula(String type) {
        return inherits(footprint.owner(), type);
    }

    private boolean inherits(String subtype, String type) {
        return footprint.lineage(subtype).stream().anyMatch(file -> file.name().equals(type));
    }

    private boolean isInLibrary(Field field) {
        return !hasSource(field.owner().name())
                && !codebase.isInOutput(field.owner().name());
    }

    private boolean hasSource(String type) {
        return excerpt.stream().anyMatch(source -> source.classes().containsKey(ClassFile.outermost(type)));
    }

    /** Searches the file of a class; and if a word is given, all sources that have it and all classes in use. */
    private List<Use> uses(
            String type,
            String word,
            Function<SourceUses, List<Use>> inSource,
            Function<BytecodeUses, List<Use>> inCode) {
        Set<ParsedFile> sources = new LinkedHashSet<>();
        Set<String> classes = new TreeSet<>(Set.of(type));
        excerpt.stream()
                .filter(source -> source.classes().containsKey(ClassFile.outermost(type))
                        || (!word.isEmpty() && source.text().contains(word)))
                .forEach(sources::add);
        if (!word.isEmpty()) {
            watched.add(word);
            sources.addAll(codebase.sourcesWith(word));
            classes.addAll(footprint.classes());
        }
        footprint.file(ClassFile.outermost(type)).ifPresent(file -> classes.addAll(file.declaredClasses()));
        List<Use> uses = new ArrayList<>();
        sources.forEach(source -> uses.addAll(inSource.apply(new SourceUses(source))));
        classes.stream()
                .filter(name -> !hasSource(name))
                .flatMap(name -> footprint.file(name).stream())
                .forEach(file -> uses.addAll(inCode.apply(new BytecodeUses(file, footprint))));
        return uses;
    }

    private static RequestException refusal(Field field, String cause) {
        return new RequestException("the formula reads " + field + ", " + cause + WAY_OUT);
    }
}
