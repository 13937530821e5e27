package org.bladesmith.generator.state;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.generator.code.ClassFile;
import org.bladesmith.generator.load.Classes;
import org.bladesmith.generator.load.Mention;
import org.bladesmith.generator.load.Missing;
import org.bladesmith.generator.model.RequestException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A kernel keeps the values that its formula read at build time, so they must never change. Each static field in the
 * {@link Footprint} is initialised, and all that it holds is looked at. Either that cannot change at all, or the field is
 * private, and its file has no {@link Changes} to it outside the initialiser of its class.
 */
public final class StateCheck {
    private static final Pattern VALUES = Pattern.compile(
            "java\\.lang\\.(Object|Record|Enum|String|Boolean|Character|Class"
                    + "|Number|Byte|Short|Integer|Long|Float|Double)|java\\.math\\..*|org\\.bladesmith\\.algebra\\.\\w+");
    private static final Pattern FROZEN =
            Pattern.compile("java\\.util\\.(ImmutableCollections\\$|Collections\\$(Empty|Singleton)).*");
    private static final String REFLECTION = "getDeclaredFields?|findStatic(VarHandle|Getter|Setter)";
    private static final String CHANGES = "can change after the kernel is made: ";

    private final Classes classes;
    private final Footprint footprint;
    private final ClassLoader loader;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Field> guarded = new HashSet<>();

    private StateCheck(Classes classes, Routine formula) {
        this.classes = classes;
        this.footprint = new Footprint(classes, formula);
        this.loader = new FootprintLoader(footprint);
    }

    /** Returns a formula as a method, or throws a {@link RequestException} if a kernel could differ from it. */
    public static Method load(Classes classes, String owner, String name, Class<?>... parameters) {
        String descriptor =
                Stream.of(parameters).map(Class::descriptorString).collect(Collectors.joining("", "(", ")"));
        Routine formula = Routine.find(classes, owner, name, descriptor)
                .orElseThrow(() -> new RequestException("the formula is not in the source of " + owner));
        StateCheck check = new StateCheck(classes, formula);
        try {
            for (Field field : check.footprint.fields) {
                // A compiler's own fields hold the tables of switches, which some fill on first use.
                if (!field.is(Opcodes.ACC_SYNTHETIC)) {
                    check.check(field, null);
                }
            }
            return check.loader.loadClass(owner).getDeclaredMethod(name, parameters);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new RequestException("the formula's classes cannot be loaded: " + e);
        }
    }

    private void check(Field field, @Nullable Object holder) throws ReflectiveOperationException {
        if (holder != null && !field.is(Opcodes.ACC_FINAL)) {
            throw refusal(field, "is not final");
        }
        Object value;
        try {
            value = read(
                    loader.loadClass(field.owner().name.replace('/', '.')).getDeclaredField(field.node().name), holder);
        } catch (LinkageError | AssertionError | StackOverflowError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            boolean isGap = cause.getClass().getName().equals(Missing.CLASS);
            throw new RequestException("the formula uses " + field + ", but an initialiser cannot run: "
                    + (isGap ? cause.getMessage() : "it threw " + cause));
        }
        if ((isTable(value, field, field.depth()) || !field.is(Opcodes.ACC_FINAL)) && guarded.add(field)) {
            requireUnchanged(field);
        }
    }

    /** Tells whether a value is an array or collection that can change. It may have {@code depth} levels of those. */
    private boolean isTable(@Nullable Object value, Field field, int depth) throws ReflectiveOperationException {
        if (value == null) {
            return false;
        }
        Class<?> type = value.getClass();
        boolean isCollection =
                type.getName().startsWith("java.util.") && (value instanceof Collection || value instanceof Map);
        if (type.isArray() || isCollection) {
            boolean isTable = !FROZEN.matcher(type.getName()).matches();
            if (isTable && depth <= 0) {
                throw refusal(field, "holds a " + type.getSimpleName() + " that any reader could change");
            }
            for (Object item : items(value)) {
                isTable(item, field, depth - 1);
            }
            return isTable;
        }
        boolean isNew = seen.add(value);
        for (; loader.equals(type.getClassLoader()); type = type.getSuperclass()) {
            for (java.lang.reflect.Field part : type.getDeclaredFields()) {
                if (isNew && type.isHidden()) {
                    isTable(read(part, value), field, 0);
                } else if (isNew && !Modifier.isStatic(part.getModifiers())) {
                    check(Field.find(classes, type.getName(), part.getName()).orElseThrow(), value);
                }
            }
        }
        if (!VALUES.matcher(type.getName()).matches() && !(value instanceof Enum)) {
            throw refusal(field, "holds a " + type.getName() + ", which can change");
        }
        return false;
    }

    private static Collection<?> items(Object table) {
        if (table instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
        }
        return table instanceof Object[] array
                ? Arrays.asList(array)
                : table instanceof Collection<?> all ? all : List.of();
    }

    private static @Nullable Object read(java.lang.reflect.Field field, @Nullable Object holder)
            throws IllegalAccessException {
        field.setAccessible(true);
        return field.get(holder);
    }

    private void requireUnchanged(Field field) {
        if (!field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) {
            throw refusal(field, "is not private, so that code outside this build can change it");
        }
        ClassFile owner = field.owner();
        if (classes.codebase.source(owner.name).stream().anyMatch(source -> source.text.contains("lombok."))) {
            throw refusal(field, "Lombok may give a getter or a setter");
        }
        for (ClassFile file : nest(owner)) {
            for (MethodNode method : file.methods) {
                boolean fills = field.is(Opcodes.ACC_STATIC) && file.equals(owner) && method.name.equals("<clinit>");
                Set<AbstractInsnNode> changes =
                        fills ? Set.of() : Changes.in(new Routine(file, method), field, footprint);
                for (AbstractInsnNode instruction : method.instructions) {
                    if (changes.contains(instruction)
                            || (instruction instanceof MethodInsnNode call && call.name.matches(REFLECTION))) {
                        throw refusal(field, CHANGES + file.place(instruction) + " does more than read it");
                    }
                }
            }
        }
        for (Mention mention : classes.mentions(owner.name)) {
            if (mention.name().matches(REFLECTION)
                    || (mention.name().equals(field.node().name) && mention.depth() < field.depth())) {
                throw refusal(field, CHANGES + mention.place() + " cannot be checked, as it needs generated classes");
            }
        }
    }

    /** Returns the classes that can name the private fields of one. */
    private List<ClassFile> nest(ClassFile owner) {
        List<String> names = new ArrayList<>(List.of(owner.name));
        List<ClassFile> files = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            classes.find(names.get(i)).filter(file -> !files.contains(file)).ifPresent(file -> {
                files.add(file);
                names.addAll(file.relatives());
            });
        }
        return files;
    }

    private static RequestException refusal(Field field, String cause) {
        return new RequestException("the formula uses " + field + ", which " + cause + "; use a final number, List.of,"
                + " a private final array that is only read, or a parameter");
    }
}
