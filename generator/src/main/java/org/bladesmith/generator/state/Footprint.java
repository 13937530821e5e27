package org.bladesmith.generator.state;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.code.Instruction;

/**
 * The user's bytecode that a formula may run, and the fields that it reads. That includes the statements of static
 * initialisers that fill those fields, but not their neighbours.
 */
public final class Footprint {
    /** Instructions of one class. */
    record Code(ClassFile owner, List<Instruction> instructions) {}

    private final Function<String, Optional<ClassFile>> files;
    private final String owner;
    private final Set<String> classes = new LinkedHashSet<>();
    private final List<Code> code = new ArrayList<>();
    private final Map<Field, Set<ClassFile>> readers = new LinkedHashMap<>();
    private final Deque<Code> pending = new ArrayDeque<>();
    private final Set<List<Instruction>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> instantiated = new LinkedHashSet<>();
    private final Set<String> dispatched = new HashSet<>();
    private final Map<String, List<List<Instruction>>> statements = new HashMap<>();

    private Footprint(String owner, Function<String, Optional<ClassFile>> files) {
        this.owner = owner;
        this.files = files;
    }

    /** Follows one formula. {@code files} has the user's classes, and neither the JDK's nor the algebra's. */
    public static Footprint of(Method formula, Function<String, Optional<ClassFile>> files) {
        Footprint footprint = new Footprint(formula.getDeclaringClass().getName(), files);
        MethodType type = MethodType.methodType(formula.getReturnType(), formula.getParameterTypes());
        footprint.call(new Instruction.Target(footprint.owner, formula.getName(), type.toMethodDescriptorString()));
        return footprint.complete();
    }

    /** Follows all methods of some names in a class. */
    public static Footprint of(String owner, Collection<String> names, Function<String, Optional<ClassFile>> files) {
        Footprint footprint = new Footprint(owner, files);
        files.apply(owner)
                .ifPresent(file -> file.methods().stream()
                        .filter(method -> names.contains(method.name()))
                        .forEach(method -> footprint.add(file, method.code())));
        return footprint.complete();
    }

    /** Returns the classes whose code or fields may be used, the formula's own first. */
    public Set<String> classes() {
        return classes;
    }

    String owner() {
        return owner;
    }

    List<Code> code() {
        return code;
    }

    /** Returns the fields that are read, each with the classes that read it. */
    Map<Field, Set<ClassFile>> readers() {
        return readers;
    }

    Optional<ClassFile> file(String name) {
        return files.apply(name);
    }

    /** Returns a class and its supertypes, as far as they are the user's. */
    List<ClassFile> lineage(String name) {
        List<ClassFile> lineage = new ArrayList<>();
        files.apply(name).ifPresent(file -> {
            lineage.add(file);
            file.supertypes().forEach(supertype -> lineage.addAll(lineage(supertype)));
        });
        return lineage;
    }

    /** Tells whether an instruction reads or writes a field. */
    boolean touches(Instruction instruction, Field field) {
        return !instruction.isCall()
                && instruction.target().name().equals(field.name())
                && field(instruction.target())
                        .filter(found -> found.owner().equals(field.owner()))
                        .isPresent();
    }

    private Footprint complete() {
        while (!pending.isEmpty()) {
            while (!pending.isEmpty()) {
                Code next = pending.pop();
                code.add(next);
                next.instructions.forEach(instruction -> follow(next.owner, instruction));
            }
            instantiated.forEach(this::dispatch);
            if (pending.isEmpty()) {
                readers.keySet().stream().filter(Field::isStatic).forEach(this::addInitializers);
            }
        }
        return this;
    }

    private void add(ClassFile file, List<Instruction> instructions) {
        classes.add(file.name());
        if (seen.add(instructions)) {
            pending.add(new Code(file, instructions));
        }
    }

    private void follow(ClassFile from, Instruction instruction) {
        Instruction.Target target = instruction.target();
        if (instruction.readsField()) {
            field(target).ifPresent(field -> {
                classes.add(field.owner().name());
                readers.computeIfAbsent(field, unused -> new LinkedHashSet<>()).add(from);
            });
        } else if (instruction.isCall()) {
            call(target);
            dispatched.add(target.name() + target.descriptor());
            if (target.name().equals(Use.CONSTRUCTOR)) {
                instantiated.add(target.type());
            }
        }
    }

    private void call(Instruction.Target target) {
        callee(target).ifPresent(callee -> add(callee.owner, callee.instructions));
        // The JDK reads an enum's constants by reflection.
        files.apply(target.type())
                .filter(file -> file.supertypes().contains(Enum.class.getName()))
                .ifPresent(file -> statements(file).forEach(statement -> add(file, statement)));
    }

    private Optional<Code> callee(Instruction.Target target) {
        return lineage(target.type()).stream()
                .flatMap(file -> file.method(target.name(), target.descriptor()).stream()
                        .map(method -> new Code(file, method.code())))
                .findFirst();
    }

    private Optional<Field> field(Instruction.Target target) {
        return lineage(target.type()).stream()
                .flatMap(file -> file.fields().stream()
                        .filter(field -> field.name().equals(target.name()))
                        .map(field -> new Field(file, field)))
                .findFirst();
    }

    /** An object's method may run if any call has its name, or if the JDK or the algebra knows it. */
    private void dispatch(String type) {
        List<ClassFile> lineage = lineage(type);
        Set<String> inherited = new HashSet<>();
        lineage.stream()
                .flatMap(file -> file.supertypes().stream())
                .filter(supertype -> files.apply(supertype).isEmpty())
                .forEach(supertype -> inherited.addAll(methodNames(supertype)));
        for (ClassFile file : lineage) {
            file.methods().stream()
                    .filter(method ->
                            !method.is(Modifier.STATIC) && !method.name().equals(Use.CONSTRUCTOR))
                    .filter(method -> inherited.contains(method.name())
                            || dispatched.contains(method.name() + method.descriptor()))
                    .forEach(method -> add(file, method.code()));
        }
    }

    private static List<String> methodNames(String type) {
        try {
            return Arrays.stream(Class.forName(type, false, Element.class.getClassLoader())
                            .getMethods())
                    .map(Method::getName)
                    .toList();
        } catch (ClassNotFoundException absent) {
            return List.of();
        }
    }

    private void addInitializers(Field field) {
        Collection<String> initialized =
                field.canChange() ? List.copyOf(classes) : List.of(field.owner().name());
        for (String name : initialized) {
            for (ClassFile file : lineage(name)) {
                statements(file).stream()
                        .filter(statement -> !seen.contains(statement) && fills(statement, field, new HashSet<>()))
                        .forEach(statement -> add(file, statement));
            }
        }
    }

    private boolean fills(List<Instruction> instructions, Field field, Set<Instruction.Target> called) {
        for (Instruction instruction : instructions) {
            boolean holdsObject = field.entry().descriptor().length() > 1;
            if (touches(instruction, field) && (holdsObject || instruction.writesField())) {
                return true;
            }
            if (instruction.isCall()
                    && field.canChange()
                    && called.add(instruction.target())
                    && callee(instruction.target())
                            .filter(callee -> fills(callee.instructions, field, called))
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Cuts a static initialiser after each assignment that no jump and no local variable reaches across. */
    private List<List<Instruction>> statements(ClassFile file) {
        return statements.computeIfAbsent(file.name(), unused -> {
            List<Instruction> all = file.method(Use.STATIC_INITIALIZER, "()V")
                    .map(ClassFile.Entry::code)
                    .orElse(List.of());
            Map<Integer, Integer> lastUse = new HashMap<>();
            all.forEach(instruction -> lastUse.put(instruction.local(), instruction.offset()));
            lastUse.remove(-1);
            List<List<Instruction>> parts = new ArrayList<>();
            for (int i = 0, start = 0, reach = 0; i < all.size(); i++) {
                Instruction instruction = all.get(i);
                reach = Math.max(reach, Math.max(instruction.jump() - 1, lastUse.getOrDefault(instruction.local(), 0)));
                boolean ends = instruction.opcode() == Instruction.PUTSTATIC && reach <= instruction.offset();
                if (ends || i == all.size() - 1) {
                    parts.add(all.subList(start, i + 1));
                    start = i + 1;
                }
            }
            return parts;
        });
    }
}
