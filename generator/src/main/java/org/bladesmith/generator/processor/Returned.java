package org.bladesmith.generator.processor;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.model.Operation;
import org.bladesmith.generator.model.Parameter;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.model.Result;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a formula returned, taken apart.
 *
 * @param <M> the type of the elements
 */
final class Returned<M extends Element<M>> {
    private static final Parameter UNTYPED = Parameter.ofDouble(Operation.OUT);

    /** The elements, in order. */
    final List<M> elements = new ArrayList<>();

    /** How they were arranged. Its types are yet to be chosen. */
    final Result outline;

    private final M argument;

    /**
     * Takes an object apart, or throws a {@link RequestException}.
     *
     * @param argument any element that the formula was given
     */
    Returned(@Nullable Object object, M argument) {
        this.argument = argument;

        this.outline = take(object, "");
    }

    private Result take(@Nullable Object object, String place) {
        if (object instanceof Record record) {
            List<Result.Component> components = new ArrayList<>();
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Object value = Binding.invoke(component.getAccessor(), record);
                components.add(new Result.Component(component.getName(), take(value, " as " + component.getName())));
            }
            requireSome(components, "a record without components" + place);
            return new Result.Composite(record.getClass().getSimpleName(), components);
        }
        if (object instanceof List<?> list) {
            requireSome(list, "an empty list" + place);
            list.forEach(element -> elements.add(element(element, " in a list" + place)));
            return new Result.Several(UNTYPED, list.size());
        }
        elements.add(element(object, place));
        return new Result.One(UNTYPED);
    }

    private static void requireSome(List<?> parts, String what) {
        if (parts.isEmpty()) {
            throw new RequestException("the formula returned " + what + "; give it at least one element");
        }
    }

    @SuppressWarnings("unchecked") // An algebra has one type of element.
    private M element(@Nullable Object object, String place) {
        if (object instanceof Element<?> element && element.algebra().equals(argument.algebra())) {
            return (M) element;
        }
        String what = object == null ? "null" : "a " + object.getClass().getSimpleName();
        throw new RequestException("the formula returned " + (object instanceof Element ? "a foreign element" : what)
                + place + "; build each result as an element, from the parameters and their algebra()");
    }
}
