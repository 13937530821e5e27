package org.bladesmith.generator.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.PerVertex;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.Variable;
import org.bladesmith.generator.model.RequestException;
import org.bladesmith.generator.sum.Argument;

/** Reads the marks on a sum's parameters, or throws a {@link RequestException} that says what to change. */
final class SumArguments {
    private SumArguments() {}

    /** Tells whether a parameter has a mark that only a sum can follow. */
    static boolean hasArray(VariableElement parameter) {
        return parameter.getAnnotation(PerCell.class) != null || parameter.getAnnotation(PerVertex.class) != null;
    }

    /** Returns the types with a cell's range of lengths, wherever it stands, replaced by one length. */
    static List<String> withCorners(String[] types, int corners) {
        String cell = types[types.length - 1].replace(" ", "");
        String range = cell.substring(cell.indexOf('['));
        return Stream.of(types)
                .map(type -> type.replace(" ", "").replace(range, "[" + corners + "]"))
                .toList();
    }

    static List<Argument> of(ExecutableElement formula, Sum sum, Binding binding, int corners) {
        List<? extends VariableElement> declared = formula.getParameters();
        long marked = declared.stream().filter(SumArguments::isMarked).count();
        boolean hasDerivatives = sum.gradient() || sum.hessian();
        if (hasDerivatives && sum.per() != Per.TOTAL) {
            throw new RequestException(
                    "only a total has a gradient or a Hessian; leave out per, or write a second sum");
        }
        if (marked > 0 && !hasDerivatives) {
            throw new RequestException("@Variable says what to differentiate by; add gradient = true");
        }
        if (marked > 1 && sum.hessian()) {
            throw new RequestException("an Energy has one variable, but " + marked + " parameters are marked @Variable;"
                    + " join them in a list, or write a sum for each");
        }
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            VariableElement parameter = declared.get(i);
            String name = parameter.getSimpleName().toString();
            boolean isCell = i == declared.size() - 1;
            boolean ofCells = parameter.getAnnotation(PerCell.class) != null;
            boolean ofVertices = isCell || parameter.getAnnotation(PerVertex.class) != null;
            if (ofCells && ofVertices) {
                throw new RequestException(name + " is taken from the vertices, so it cannot be @PerCell");
            }
            if (ofVertices
                    && (!FormulaShape.isList(parameter.asType())
                            || binding.elementsBefore(i + 1) - binding.elementsBefore(i) != corners)) {
                throw new RequestException(name + " is @PerVertex, so it must be a List as long as the cell, which has "
                        + corners + " corners");
            }
            arguments.add(new Argument(
                    isCell ? "coordinates" : name,
                    ofVertices ? Per.VERTEX : ofCells ? Per.CELL : Per.TOTAL,
                    hasDerivatives && (marked == 0 ? isCell : isMarked(parameter)),
                    binding.spread(i),
                    binding.spread(i + 1)));
        }
        return arguments;
    }

    private static boolean isMarked(VariableElement parameter) {
        return parameter.getAnnotation(Variable.class) != null;
    }
}
