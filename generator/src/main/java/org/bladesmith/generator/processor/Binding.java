package org.bladesmith.generator.processor;

import com.palantir.javapoet.NameAllocator;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Variable;
import org.bladesmith.generator.check.Formula;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.bladesmith.generator.model.TypeSystem;
import org.jspecify.annotations.Nullable;

/** A formula with a type for each parameter, in one algebra. A short list is spread out into its elements. */
final class Binding implements Formula {
    private static final Pattern TYPE = Pattern.compile("([^\\[\\]]+)(?:\\[([^\\[\\]]+)])?");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,2})|d([-+]\\d{1,2})?");
    private static final int LONGEST_LIST = 99;

    /**
     * The names of generated variables, all but those with an underscore, which no parameter keeps; and those that
     * could hide a class or a package from generated code.
     */
    private static final Pattern TAKEN = Pattern.compile("out|from|to|count|at|done|scratch|stored|gradient|jacobian"
            + "|LANES|SPECIES|[rtu]\\d+|[A-Z][a-z]{2}.*|.+Vectors|java|jdk|org");

    private final Method method;
    private final TypeSystem types;
    private final NameAllocator names = new NameAllocator();
    private final List<Parameter> parameters = new ArrayList<>();

    /** Where each declared parameter begins among the spread ones, and where the last ends. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /** How the formula arranges its results. It is known after the first run. */
    private @Nullable Result outline;

    /** The types as they were named, with the lengths of lists worked out, as in {@code MotorPoint3}. */
    private final StringBuilder typeWords = new StringBuilder();

    /** Makes one array parameter of each list that is longer than {@code longestSpread}. */
    Binding(ExecutableElement formula, Method method, TypeSystem types, List<String> typeNames, int longestSpread) {
        this.method = method;
        this.types = types;
        List<? extends VariableElement> declared = formula.getParameters();
        if (typeNames.size() != declared.size()) {
            throw new RequestException("the method has " + declared.size() + " parameters, but the annotation gives "
                    + typeNames.size() + " types; give one for each");
        }
        for (int i = 0; i < declared.size(); i++) {
            bind(declared.get(i), typeNames.get(i).replace(" ", ""), longestSpread);
            starts.add(parameters.size());
        }
    }

    /** Evaluates a length such as {@code 3}, {@code d} or {@code d+1}. */
    static int length(String text, TypeSystem types) {
        Matcher matcher = LENGTH.matcher(text);
        int length = 0;
        if (matcher.matches() && matcher.group(1) != null) {
            length = Integer.parseInt(matcher.group(1));
        } else if (matcher.matches()) {
            int d = types.signature().p() + types.signature().q();
            length = d + (matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2)));
        }
        if (length < 1 || length > LONGEST_LIST) {
            throw new RequestException("\"" + text + "\" is not a length from 1 to " + LONGEST_LIST
                    + "; write a number, d, or a sum such as d+1");
        }
        return length;
    }

    /** Returns how many spread parameters the first {@code count} declared ones are. */
    int spread(int count) {
        return starts.get(count);
    }

    Operation operation() {
        String doc = "Computes {@code " + method.getDeclaringClass().getSimpleName() + "." + method.getName() + "}.";
        return new Operation(method.getName(), doc, parameters, null, this::apply);
    }

    /** Returns how a formula that was traced arranges its results. The types in it are yet to be chosen. */
    Result outline() {
        return Objects.requireNonNull(outline);
    }

    /** Returns the formula's name followed by its types, which tells its kernels apart. */
    String typedName() {
        return method.getName() + typeWords;
    }

    private void bind(VariableElement parameter, String typeName, int longestSpread) {
        Matcher matcher = TYPE.matcher(typeName);
        String name = parameter.getSimpleName().toString();
        boolean isList = FormulaShape.isList(parameter.asType());
        if (!matcher.matches() || isList != (matcher.group(2) != null)) {
            throw new RequestException("the type \"" + typeName + "\" does not suit the parameter " + name + ", which "
                    + (isList
                            ? "is a list and needs a length, as in \"Point[3]\""
                            : "is one element, as in \"Point\""));
        }
        int count = isList ? length(matcher.group(2), types) : 1;
        String word = matcher.group(1);
        typeWords
                .append(Character.toUpperCase(word.charAt(0)))
                .append(word.substring(1))
                .append(isList ? count : "");
        boolean isArray = count > longestSpread;
        for (int i = 0; i < (isArray ? 1 : count); i++) {
            String wanted =
                    (isList && !isArray ? name + i : name).replace("_", "").replaceFirst("^(?=\\d|$)", "p");
            String free = names.newName(TAKEN.matcher(wanted).matches() ? wanted + "Value" : wanted);
            Parameter one = word.equals("double") ? Parameter.ofDouble(free) : Parameter.of(free, types.require(word));
            parameters.add((isArray ? one.array(count) : one).marked(parameter.getAnnotation(Variable.class) != null));
        }
    }

    @Override
    public <M extends Element<M>> List<M> apply(List<M> elements) {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            List<M> given = new ArrayList<>(elements.subList(elementsBefore(i), elementsBefore(i + 1)));
            arguments[i] = method.getParameterTypes()[i] == List.class ? given : given.get(0);
        }
        Returned<M> returned = new Returned<>(invoke(method, null, arguments), elements.get(0));
        if (outline != null && !outline.equals(returned.outline)) {
            throw new RequestException("the formula returned lists of other lengths than before; their lengths may"
                    + " depend on the algebra, but not on values or on earlier runs");
        }
        outline = returned.outline;
        return returned.elements;
    }

    int elementsBefore(int declared) {
        return parameters.subList(0, spread(declared)).stream()
                .mapToInt(Parameter::length)
                .sum();
    }

    static @Nullable Object invoke(Method method, @Nullable Object receiver, Object... arguments) {
        try {
            method.setAccessible(true);
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            Throwable thrown = e.getCause() == null ? e : e.getCause();
            throw new RequestException(describe(thrown), thrown);
        } catch (IllegalAccessException e) {
            throw new LinkageError("the method was made accessible", e);
        }
    }

    /** Says what a formula threw, and at which line of the user's source. */
    private static String describe(Throwable thrown) {
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .filter(frame -> !frame.getClassName().matches("org\\.bladesmith\\.(algebra|generator)\\..*"))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        if (thrown instanceof ClassCastException) {
            return "the formula failed" + place + ": it runs on symbols, which cannot be cast to Multivector or mixed"
                    + " with one; make constants with algebra()";
        }
        boolean ours =
                thrown.getClass().getName().startsWith("org.bladesmith") || thrown instanceof IllegalArgumentException;
        return "the formula failed" + place + ": " + (ours ? thrown.getMessage() : thrown.toString());
    }
}
