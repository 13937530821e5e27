package org.bladesmith.generator.check;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;

/** Handles generated types and methods by reflection. A scalar is a {@link Double}. */
final class Typed {
    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods()).collect(Collectors.groupingBy(Method::getName));
        }
    };

    private Typed() {}

    /** Calls the public method of a name that takes these arguments. A class as the target means a static one. */
    static Object call(Object target, String name, Object... arguments) {
        Method method =
                METHODS
                        .get(target instanceof Class<?> type ? type : target.getClass())
                        .getOrDefault(name, List.of())
                        .stream()
                        .filter(candidate -> takes(candidate, arguments))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no method " + name + Arrays.toString(arguments)));
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new AssertionError(name + " threw " + e.getCause(), e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("the method is public", e);
        }
    }

    private static boolean takes(Method method, Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isInstance(arguments[i])
                                || (types[i] == double.class && arguments[i] instanceof Double)
                                || (types[i] == int.class && arguments[i] instanceof Integer));
    }

    /** Makes an element from the numbers at an offset. */
    static Object of(Class<?> type, double[] numbers, int offset) {
        try {
            return type == Double.class
                    ? numbers[offset]
                    : call(type.getConstructor().newInstance(), "set", numbers, offset);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " is not a generated type", e);
        }
    }

    /** Returns the elements in a list, an array, or a record of {@link RandomFormula#RECORD} or its twin. */
    static List<?> leaves(Object result) {
        List<Object> leaves = new ArrayList<>();
        if (result instanceof List<?> list) {
            list.forEach(element -> leaves.addAll(leaves(element)));
        } else if (result.getClass().isArray()) {
            IntStream.range(0, Array.getLength(result)).forEach(i -> leaves.add(Array.get(result, i)));
        } else if (result.getClass().getSimpleName().endsWith("Two")) {
            leaves.addAll(leaves(List.of(call(result, "first"), call(result, "rest"))));
        } else {
            leaves.add(result);
        }
        return leaves;
    }

    /** Returns the stored numbers of all elements in a row. */
    static double[] numbers(Object elements) {
        return leaves(elements).stream()
                .map(leaf -> leaf instanceof Double x ? new double[] {x} : (double[]) call(leaf, "toArray"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns elements of the same types as some others, made from a row of numbers. */
    static List<Object> like(Object elements, double[] numbers, int offset) {
        List<Object> copies = new ArrayList<>();
        int at = offset;
        for (Object leaf : leaves(elements)) {
            copies.add(of(leaf.getClass(), numbers, at));
            at += numbers(leaf).length;
        }
        return copies;
    }

    static List<Multivector> multivectors(Object elements, Algebra<Multivector> algebra) {
        return leaves(elements).stream()
                .map(leaf -> leaf instanceof Double x ? algebra.scalar(x) : (Multivector) call(leaf, "toMultivector"))
                .toList();
    }
}
