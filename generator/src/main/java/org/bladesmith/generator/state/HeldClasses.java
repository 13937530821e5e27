package org.bladesmith.generator.state;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Finds the classes of the objects that static fields hold. These outlive a call; other objects are its own. */
final class HeldClasses {
    private HeldClasses() {}

    /** Walks from some fields, whose classes are initialised, through arrays, containers and the user's objects. */
    static Set<String> of(Collection<Field> fields, ClassLoader loader) throws ReflectiveOperationException {
        Deque<Object> pending = new ArrayDeque<>();
        for (Field field : fields) {
            if (field.isStatic()) {
                value(loader.loadClass(field.owner().name()).getDeclaredField(field.name()), field)
                        .ifPresent(pending::add);
            }
        }
        Set<String> held = new HashSet<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!pending.isEmpty()) {
            Object object = pending.pop();
            if (!seen.add(object)) {
                continue;
            }
            contents(object).filter(Objects::nonNull).forEach(pending::add);
            for (Class<?> type = object.getClass(); loader.equals(type.getClassLoader()); type = type.getSuperclass()) {
                held.add(type.getName());
                for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        value(field, object).ifPresent(pending::add);
                    }
                }
            }
        }
        return held;
    }

    private static Optional<Object> value(java.lang.reflect.Field field, Object holder) throws IllegalAccessException {
        field.setAccessible(true);
        return Optional.ofNullable(field.get(holder));
    }

    private static Stream<?> contents(Object object) {
        if (object instanceof Object[] array) {
            return Arrays.stream(array);
        }
        if (object instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream());
        }
        if (object instanceof AtomicReference<?> reference) {
            return Stream.ofNullable(reference.get());
        }
        if (object instanceof Optional<?> optional) {
            return optional.stream();
        }
        return object instanceof Collection<?> collection ? collection.stream() : Stream.empty();
    }
}
