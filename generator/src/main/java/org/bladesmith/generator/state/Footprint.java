package org.bladesmith.generator.state;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.load.Classes;
import org.bladesmith.generator.model.RequestException;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The user's bytecode that a formula may run, and the static fields that it uses. That includes the statements of static
 * initialisers that fill those fields, but not their neighbours.
 */
final class Footprint {
    private record Step(ClassFile owner, AbstractInsnNode instruction) {}

    final Classes classes;
    final Set<Field> fields = new LinkedHashSet<>();
    final Set<AbstractInsnNode> instructions = new HashSet<>();

    private final Deque<Step> pending = new ArrayDeque<>();
    private final Set<String> reliable = new HashSet<>();
    private final Set<String> instantiated = new LinkedHashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Map<Routine, List<List<AbstractInsnNode>>> statements = new HashMap<>();

    /** Follows a formula, or throws a {@link RequestException} if it leads to something that a kernel cannot keep. */
    Footprint(Classes classes, Routine formula) {
        this.classes = classes;
        add(formula);
        while (!pending.isEmpty()) {
            Step next = pending.pop();
            follow(next.owner, next.instruction, next.instruction);
            if (pending.isEmpty()) {
                instantiated.forEach(this::dispatch);
            }
        }
    }

    /** Throws a {@link RequestException} unless a class's code is the real one, and a change to it would be noticed. */
    void relyOn(String name) {
        if (reliable.add(name)) {
            classes.codebase.doubt(name).ifPresent(doubt -> {
                throw new RequestException("the formula depends on " + name.replace('/', '.') + ", which " + doubt);
            });
        }
    }

    private void add(Routine routine) {
        if (routine.node().instructions.size() > 0) {
            add(routine.owner(), List.of(routine.node().instructions.toArray()));
        }
    }

    private void add(ClassFile owner, List<AbstractInsnNode> code) {
        relyOn(owner.name);
        code.stream().filter(instructions::add).forEach(instruction -> pending.add(new Step(owner, instruction)));
    }

    /** Follows an instruction, or one of the constants that it has. */
    private void follow(ClassFile owner, AbstractInsnNode instruction, Object part) {
        Surroundings.check(part, () -> owner.place(instruction));
        if (part instanceof FieldInsnNode access && access.getOpcode() <= Opcodes.PUTSTATIC) {
            Field.find(classes, access.owner, access.name).filter(fields::add).ifPresent(this::addInitializer);
        } else if (part instanceof MethodInsnNode call) {
            call(call.owner, call.name, call.desc);
        } else if (part instanceof InvokeDynamicInsnNode lambda) {
            instantiated.add(Type.getReturnType(lambda.desc).getInternalName());
            Arrays.stream(lambda.bsmArgs).forEach(argument -> follow(owner, instruction, argument));
        } else if (part instanceof Handle handle) {
            follow(owner, instruction, new MethodInsnNode(0, handle.getOwner(), handle.getName(), handle.getDesc()));
        } else if (part instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
            // The JDK finds an enum's constants by reflection, given its class.
            Routine.find(classes, type.getInternalName(), "values", "()[" + type)
                    .ifPresent(this::add);
        }
    }

    private void call(String type, String name, String descriptor) {
        Routine.find(classes, type, name, descriptor).ifPresent(this::add);
        called.add(name + descriptor);
        if (name.equals("<init>")) {
            instantiated.add(type);
        }
    }

    private void addInitializer(Field field) {
        relyOn(field.owner().name);
        Routine.find(classes, field.owner().name, "<clinit>", "()V").ifPresent(initializer -> {
            Set<AbstractInsnNode> changes = Changes.in(initializer, field, this);
            statements.computeIfAbsent(initializer, Statements::of).stream()
                    .filter(statement -> statement.stream().anyMatch(changes::contains))
                    .forEach(statement -> add(initializer.owner(), statement));
        });
    }

    /** An object's method may run if any call fits it, if the JDK or the algebra knows it, or if it gives a component. */
    private void dispatch(String type) {
        List<ClassFile> lineage = classes.lineage(type);
        Set<String> known = new HashSet<>();
        for (ClassFile file : lineage) {
            file.supertypes().stream().flatMap(Footprint::methodNames).forEach(known::add);
            Stream.ofNullable(file.recordComponents).flatMap(List::stream).forEach(part -> known.add(part.name));
        }
        for (ClassFile file : lineage) {
            for (MethodNode method : file.methods) {
                boolean isVirtual = (method.access & Opcodes.ACC_STATIC) == 0 && !method.name.equals("<init>");
                if (isVirtual && (known.contains(method.name) || called.contains(method.name + method.desc))) {
                    add(new Routine(file, method));
                }
            }
        }
    }

    private static Stream<String> methodNames(String name) {
        try {
            Class<?> type = Class.forName(name.replace('/', '.'), false, Element.class.getClassLoader());
            return Stream.of(type.getMethods(), type.getDeclaredMethods())
                    .flatMap(Arrays::stream)
                    .map(each -> each.getName());
        } catch (ClassNotFoundException | LinkageError theUsersOwn) {
            return Stream.empty();
        }
    }
}
