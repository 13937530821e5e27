package org.bladesmith.generator.load;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.Instruction;
import org.bladesmith.generator.code.Member;
import org.bladesmith.generator.code.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * The files that some formulas may need, and the bodies in them that may run. Every declaration of such a file stays, so
 * names, overloads and inheritance mean what they do in the real build. Bodies are chosen by simple names, since there
 * are no types yet. That chooses too many, never too few.
 */
final class Excerpt {
    private final Codebase codebase;
    private final ParsedFile home;

    /** The files, each with the simple names that its declarations and chosen bodies use. */
    private final Map<ParsedFile, Set<String>> sources = new LinkedHashMap<>();

    private final Map<String, ClassFile> classFiles = new TreeMap<>();
    private final Set<String> found = new TreeSet<>();
    private final Set<String> sought = new HashSet<>();
    private final Deque<String> pending = new ArrayDeque<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> instantiated = new HashSet<>();
    private final Set<Member> chosen = new HashSet<>();

    private Excerpt(Codebase codebase, ParsedFile home) {
        this.codebase = codebase;
        this.home = home;
        include(home);
    }

    /** Follows the formulas of these names in one file. */
    static Excerpt of(Codebase codebase, ParsedFile home, Collection<String> formulas) {
        Excerpt excerpt = new Excerpt(codebase, home);
        excerpt.names.addAll(formulas);
        do {
            excerpt.complete();
        } while (excerpt.chooseInitializers());
        return excerpt;
    }

    Set<ParsedFile> sources() {
        return sources.keySet();
    }

    Map<String, ClassFile> classFiles() {
        return classFiles;
    }

    /** Returns the names of the classes that were found, in sources or in class files. */
    Set<String> classNames() {
        return found;
    }

    boolean mayRun(Member member) {
        return chosen.contains(member);
    }

    /** Tells whether an import can matter. One that cannot may name a class that is not here. */
    boolean needs(ParsedFile source, ImportTree declaration) {
        MemberSelectTree name = (MemberSelectTree) declaration.getQualifiedIdentifier();
        if (!name.getIdentifier().contentEquals("*")) {
            return sources.getOrDefault(source, Set.of()).contains(ParsedFile.lastName(name));
        }
        String prefix = name.getExpression() + ".";
        return prefix.matches("(javax?|jdk|com\\.sun|org\\.w3c|org\\.xml)\\..*")
                || found.stream().anyMatch(type -> type.startsWith(prefix) || prefix.startsWith(type + "."));
    }

    private void complete() {
        for (int known = -1; known != size(); ) {
            known = size();
            while (!pending.isEmpty()) {
                find(pending.pop());
            }
            for (ParsedFile source : List.copyOf(sources.keySet())) {
                for (ClassTree type : source.classes().values()) {
                    if (instantiated.contains(type.getSimpleName().toString())) {
                        instantiateSupertypes(type);
                    }
                }
                source.members().stream().filter(this::isNamed).forEach(this::choose);
            }
        }
    }

    private int size() {
        return found.size() + sought.size() + instantiated.size() + chosen.size();
    }

    private boolean isNamed(Member member) {
        return member.is(Modifier.STATIC)
                ? names.contains(member.name())
                : instantiated.contains(member.owner().getSimpleName().toString());
    }

    /** An initialiser that nothing names must run even so if it, or what it calls, touches a field that is used. */
    private boolean chooseInitializers() {
        Set<String> state = state();
        List<Member> touching = sources.keySet().stream()
                .flatMap(source -> source.members().stream())
                .filter(member -> member.isStaticInitializer() && member.body().isPresent() && !mayRun(member))
                .filter(member -> !state.isEmpty() && !Collections.disjoint(state, namesBehind(member)))
                .toList();
        touching.forEach(this::choose);
        return !touching.isEmpty();
    }

    private Set<String> namesBehind(Member initializer) {
        Excerpt probe = new Excerpt(codebase, initializer.source());
        probe.choose(initializer);
        probe.complete();
        return probe.names;
    }

    /** Returns the names of the static fields in use that an initialiser could set or fill. */
    private Set<String> state() {
        Set<String> state = new HashSet<>();
        for (ParsedFile source : sources.keySet()) {
            for (Member member : source.members()) {
                if (member.tree() instanceof VariableTree field
                        && member.is(Modifier.STATIC)
                        && !(member.is(Modifier.FINAL)
                                && field.getInitializer() != null
                                && field.getType() instanceof PrimitiveTypeTree)) {
                    state.add(member.name());
                }
            }
        }
        classFiles.values().stream()
                .filter(file -> !Codebase.isRuntime(file.name()))
                .flatMap(file -> file.fields().stream())
                .filter(field -> field.is(java.lang.reflect.Modifier.STATIC))
                .forEach(field -> state.add(field.name()));
        state.retainAll(names);
        return state;
    }

    private void choose(Member member) {
        if (chosen.add(member)) {
            member.body().ifPresent(body -> new Names(member.source(), Set.of()).scan(body, null));
        }
    }

    private void seek(String name) {
        if (sought.add(name)) {
            pending.add(name);
        }
    }

    private void find(String name) {
        if (home.classes().containsKey(ClassFile.outermost(name))) {
            return;
        }
        codebase.source(name)
                .ifPresentOrElse(this::include, () -> codebase.classFile(name).ifPresent(this::include));
    }

    private void include(ParsedFile source) {
        if (sources.putIfAbsent(source, new HashSet<>()) != null) {
            return;
        }
        found.addAll(source.classes().keySet());
        Set<Tree> bodies = source.members().stream()
                .flatMap(member -> member.body().stream())
                .collect(Collectors.toSet());
        Names declarations = new Names(source, bodies);
        declarations.scan(source.unit().getTypeDecls(), null);
        source.members().forEach(member -> member.delegation().ifPresent(call -> declarations.scan(call, null)));
    }

    /** What an earlier build of this module left may call back into the sources that are compiled now. */
    private void include(ClassFile file) {
        classFiles.put(file.name(), file);
        found.add(file.name());
        file.declaredClasses().forEach(this::seek);
        if (codebase.isInOutput(file.name())) {
            for (ClassFile.Entry method : file.methods()) {
                for (Instruction instruction : method.code()) {
                    Instruction.Target target = instruction.target();
                    if (!target.name().isEmpty()) {
                        seek(target.type());
                        names.add(target.name());
                    }
                    if (target.name().equals("<init>")) {
                        instantiated.add(target.type().replaceFirst(".*[.$]", ""));
                    }
                }
            }
        }
    }

    private void instantiateSupertypes(ClassTree type) {
        if (type.getExtendsClause() != null) {
            instantiated.add(ParsedFile.lastName(type.getExtendsClause()));
        }
        type.getImplementsClause().forEach(supertype -> instantiated.add(ParsedFile.lastName(supertype)));
    }

    /** Notes each name in a tree, and seeks every class that it could mean. */
    private final class Names extends TreeScanner<@Nullable Void, @Nullable Void> {
        private final ParsedFile source;
        private final Set<Tree> skipped;

        Names(ParsedFile source, Set<Tree> skipped) {
            this.source = source;
            this.skipped = skipped;
        }

        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            return skipped.contains(tree == null ? source.unit() : tree) ? null : super.scan(tree, null);
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            String name = tree.getName().toString();
            names.add(name);
            if (sources.computeIfAbsent(source, file -> new HashSet<>()).add(name)) {
                seek(source.packagePrefix() + name);
                for (ImportTree declaration : source.unit().getImports()) {
                    MemberSelectTree imported = (MemberSelectTree) declaration.getQualifiedIdentifier();
                    if (imported.getIdentifier().contentEquals(name)
                            || imported.getIdentifier().contentEquals("*")) {
                        seekQualified(imported.getExpression() + "." + name);
                    }
                }
            }
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            names.add(tree.getIdentifier().toString());
            Tree first = tree;
            while (first instanceof MemberSelectTree select) {
                first = select.getExpression();
            }
            if (first instanceof IdentifierTree) {
                seekQualified(tree.toString());
            }
            return super.visitMemberSelect(tree, null);
        }

        @Override
        public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
            names.add(tree.getName().toString());
            if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
                instantiated.add(ParsedFile.lastName(tree.getQualifierExpression()));
            }
            return super.visitMemberReference(tree, null);
        }

        @Override
        public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
            instantiated.add(ParsedFile.lastName(tree.getIdentifier()));
            return super.visitNewClass(tree, null);
        }

        @Override
        public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
            if (!source.classes().containsValue(tree)) {
                instantiateSupertypes(tree);
            }
            return super.visitClass(tree, null);
        }

        /** Any beginning of {@code a.b.C.D} may be the top-level class; what follows one is no longer a package. */
        private void seekQualified(String name) {
            for (int dot = name.indexOf('.'); dot >= 0; ) {
                dot = name.indexOf('.', dot + 1);
                String beginning = dot < 0 ? name : name.substring(0, dot);
                seek(beginning);
                if (codebase.type(beginning).isPresent()) {
                    return;
                }
            }
        }
    }
}
