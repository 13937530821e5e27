package org.bladesmith.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every generated method that has a namesake in {@link Element}, in each form, beside that namesake. */
class AgainstMultivectorTest {
    private static final Set<String> OPERATIONS = Set.of(
            "add",
            "sub",
            "scale",
            "negate",
            "mul",
            "meet",
            "join",
            "dot",
            "leftContract",
            "commutator",
            "reverse",
            "involute",
            "conjugate",
            "dual",
            "undual",
            "grade",
            "norm",
            "idealNorm",
            "normalized",
            "inverse",
            "sqrt",
            "exp",
            "log",
            "apply",
            "project",
            "reject",
            "div",
            "pow",
            "normSquared",
            "rightContract",
            "scalarProduct",
            "polarity",
            "plus",
            "minus",
            "times",
            "unaryMinus");

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({"2, 1000", "3, 1200", "4, 900", "5, 900"})
    void everyOperationAgrees(int d, int fewestMethods) throws ReflectiveOperationException {
        Types types = new Types(d);
        Map<String, Integer> compared = new TreeMap<>();
        for (Class<?> type : types.all()) {
            List<Method> methods = Arrays.stream(type.getMethods())
                    .filter(method -> OPERATIONS.contains(method.getName().replaceFirst("\\d$", "")))
                    .filter(method -> Arrays.stream(method.getParameterTypes()).noneMatch(Class::isArray))
                    .sorted(Comparator.comparing(Method::toString))
                    .toList();
            for (Method method : methods) {
                if (!isDestinationForm(method)) {
                    compare(types, method);
                    compared.merge(method.getName(), 1, Integer::sum);
                }
            }
        }
        assertThat(compared).containsKeys(OPERATIONS.toArray(String[]::new));
        assertThat(compared.values().stream().mapToInt(Integer::intValue).sum()).isGreaterThanOrEqualTo(fewestMethods);
    }

    private void compare(Types types, Method method) throws ReflectiveOperationException {
        List<Object> operands = new ArrayList<>(List.of(types.random(method.getDeclaringClass(), random)));
        for (Class<?> parameter : method.getParameterTypes()) {
            operands.add(types.random(parameter, random));
        }
        if (hasNoValue(() -> reference(types, method, operands))) {
            assertThat(hasNoValue(() -> call(method, operands)))
                    .as("%s throws", method)
                    .isTrue();
            return;
        }
        Object result = call(method, operands);
        Types.assertClose(types.multivector(result), reference(types, method, operands), method.toString());
        Method into = destinationForm(method);
        if (into == null) {
            return;
        }
        // Once into a dirty object of its own, then into each input that has the result's type.
        for (int i = -1; i < operands.size(); i++) {
            List<Object> copies = new ArrayList<>();
            for (Object operand : operands) {
                copies.add(Types.copy(operand));
            }
            Object out = i < 0 ? types.random(method.getReturnType(), random) : copies.get(i);
            if (out.getClass() == method.getReturnType()) {
                copies.add(out);
                assertThat(call(into, copies)).as("%s", into).isSameAs(out).isEqualTo(result);
            }
        }
    }

    private static boolean hasNoValue(ThrowingCallable call) {
        return catchThrowable(call) instanceof InvocationTargetException e
                && e.getCause() instanceof ArithmeticException;
    }

    private static Multivector reference(Types types, Method method, List<Object> operands)
            throws ReflectiveOperationException {
        String name = method.getName();
        Multivector result = types.multivector(operands.get(0));
        if (name.startsWith("grade")) {
            return result.grade(name.equals("grade") ? (Integer) operands.get(1) : name.charAt(5) - '0');
        }
        if (name.equals("pow")) {
            return result.pow((Integer) operands.get(1));
        }
        if (name.equals("scale")) {
            return result.scale((Double) operands.get(1));
        }
        if (operands.size() == 1) {
            return (Multivector) Element.class.getMethod(name).invoke(result);
        }
        for (Object operand : operands.subList(1, operands.size())) {
            result = (Multivector)
                    Element.class.getMethod(name, Element.class).invoke(result, types.multivector(operand));
        }
        return result;
    }

    private static Object call(Method method, List<Object> operands) throws ReflectiveOperationException {
        return method.invoke(
                operands.get(0), operands.subList(1, operands.size()).toArray());
    }

    private static boolean isDestinationForm(Method method) {
        Class<?>[] parameters = method.getParameterTypes();
        int last = parameters.length - 1;
        if (last < 0 || parameters[last] != method.getReturnType()) {
            return false;
        }
        Method shorter = find(method, Arrays.copyOf(parameters, last));
        return shorter != null && !isDestinationForm(shorter);
    }

    private static Method destinationForm(Method method) {
        Class<?>[] parameters = Arrays.copyOf(method.getParameterTypes(), method.getParameterCount() + 1);
        parameters[parameters.length - 1] = method.getReturnType();
        return find(method, parameters);
    }

    private static Method find(Method namesake, Class<?>[] parameters) {
        try {
            return namesake.getDeclaringClass().getMethod(namesake.getName(), parameters);
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
