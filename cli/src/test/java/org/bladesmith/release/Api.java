package org.bladesmith.release;

import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in one type, as lines of text. A later release must keep every line, and may add any but
 * a demand: a method that the program's own subtype, or its use of an annotation, has to supply.
 */
final class Api {
    private static final String DEMAND = "demands ";

    private final Class<?> type;
    private final NavigableSet<String> lines = new TreeSet<>();

    private Api(Class<?> type) {
        this.type = type;
    }

    /** Describes a type. One that other packages cannot see has no lines. */
    static NavigableSet<String> of(Class<?> type) {
        Api api = new Api(type);
        if (isVisible(type)) {
            api.describe();
        }
        return api.lines;
    }

    /** Lists the changes from the released lines of a type to its present ones that would break a program. */
    static List<String> breaks(Collection<String> released, Collection<String> present) {
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.startsWith(DEMAND) && !present.contains(line))
                                .map(line -> "lost: " + line),
                        present.stream()
                                .filter(line -> line.startsWith(DEMAND) && !released.contains(line))
                                .filter(line -> released.contains("can be extended"))
                                .map(line -> "now " + line))
                .toList();
    }

    private void describe() {
        boolean isAbstract = Modifier.isAbstract(type.getModifiers());
        boolean extensible = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(Api::isVisible));
        add(kind() + " " + variables(type.getTypeParameters()));
        if (extensible) {
            add("can be extended");
        }
        if (!isAbstract && type.getConstructors().length > 0) {
            add("can be instantiated");
        }
        if (type.isAnnotationPresent(Target.class)) {
            Arrays.stream(type.getAnnotation(Target.class).value()).forEach(target -> add("annotates " + target));
        }
        if (type.isRecord()) {
            add("components " + Arrays.toString(type.getRecordComponents()));
        }
        addSupertypes(type);
        for (Member member : members()) {
            if (member instanceof Field field) {
                addField(field);
            } else if (member instanceof Constructor<?> constructor) {
                add(modifiers(member) + "new" + parameters(constructor));
            } else if (member instanceof Method method) {
                addMethod(method, extensible);
            }
        }
    }

    private String kind() {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        return type.isEnum() ? "enum" : "class";
    }

    /** Leaves out the supertypes of the JDK's types, which differ between JDKs. */
    private void addSupertypes(Class<?> subtype) {
        List<Class<?>> raw = new ArrayList<>(List.of(subtype.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
        if (subtype.getSuperclass() != null) {
            raw.add(subtype.getSuperclass());
            generic.add(subtype.getGenericSuperclass());
        }
        for (int i = 0; i < raw.size(); i++) {
            if (isVisible(raw.get(i)) && raw.get(i) != Object.class) {
                add("is a " + generic.get(i).getTypeName());
            }
            if (isOurs(raw.get(i))) {
                addSupertypes(raw.get(i));
            }
        }
    }

    /** Includes inherited members, so that one may move to a supertype. */
    private List<Member> members() {
        Set<Member> members = new LinkedHashSet<>(List.of(type.getDeclaredConstructors()));
        members.addAll(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        for (Class<?> owner = type; owner != null && isOurs(owner); owner = owner.getSuperclass()) {
            members.addAll(List.of(owner.getDeclaredFields()));
            members.addAll(List.of(owner.getDeclaredMethods()));
        }
        return members.stream()
                .filter(member -> isVisible(member) && !member.isSynthetic())
                .filter(member -> isOurs(member.getDeclaringClass()) || Modifier.isAbstract(member.getModifiers()))
                .toList();
    }

    /** A constant is copied into the programs that use it, so its value is part of the API. */
    private void addField(Field field) {
        String line = modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
        add(line);
        if (!Modifier.isFinal(field.getModifiers())) {
            add("can assign " + field.getName());
        } else if (Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class)) {
            try {
                field.setAccessible(true);
                Object value = field.get(null);
                add(line + " = " + (value instanceof Double number ? Double.toHexString(number) : value));
            } catch (IllegalAccessException e) {
                throw new LinkageError(line, e);
            }
        }
    }

    private void addMethod(Method method, boolean extensible) {
        String call = method.getName() + parameters(method);
        int flags = method.getModifiers();
        if (isOurs(method.getDeclaringClass())) {
            add(modifiers(method)
                    + variables(method.getTypeParameters())
                    + method.getGenericReturnType().getTypeName() + " " + call);
            if (extensible && !Modifier.isFinal(flags) && !Modifier.isStatic(flags)) {
                add("can override " + call);
            }
        }
        if (extensible && Modifier.isAbstract(flags) && method.getDefaultValue() == null) {
            add(DEMAND + call);
        }
    }

    private void add(String line) {
        lines.add(line.replace(type.getPackageName() + ".", "").strip());
    }

    private static String modifiers(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String parameters(Executable executable) {
        String checked = Arrays.stream(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .collect(Collectors.joining(", "));
        return "(" + names(executable.getGenericParameterTypes(), ", ") + (executable.isVarArgs() ? "...)" : ")")
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", "> "));
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.bladesmith.");
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
