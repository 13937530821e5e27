package org.bladesmith.generator.processor;

import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.bladesmith.algebra.Element;
import org.bladesmith.generator.model.RequestException;

/** Checks that a method is declared as a formula must be. */
final class FormulaShape {
    private static final String EXAMPLE = "static <M extends Element<M>> M name(M a, M b)";

    private FormulaShape() {}

    /** Throws a {@link RequestException} that says what to change. */
    static void check(ExecutableElement method) {
        if (!method.getModifiers().contains(Modifier.STATIC)) {
            throw new RequestException("a formula must be static, as in " + EXAMPLE);
        }
        if (method.getTypeParameters().size() != 1
                || method.getTypeParameters().get(0).getBounds().size() != 1
                || !is(method.getTypeParameters().get(0).getBounds().get(0), Element.class)) {
            throw new RequestException("a formula must be generic in its element type alone, as in " + EXAMPLE);
        }
        TypeMirror result = method.getReturnType();
        if (!isElement(result) && !isList(result) && !isRecordOfElements(result)) {
            String m = method.getTypeParameters().get(0).getSimpleName().toString();
            throw new RequestException("the formula must return " + m + ", not " + result + "; for several results,"
                    + " return a List<" + m + "> or a record such as Contact<" + m + ">");
        }
        if (method.getParameters().isEmpty()) {
            throw new RequestException("a formula needs at least one parameter, as in " + EXAMPLE);
        }
        for (VariableElement parameter : method.getParameters()) {
            if (!isElement(parameter.asType()) && !isList(parameter.asType())) {
                String m = method.getTypeParameters().get(0).toString();
                throw new RequestException("the parameter " + parameter.getSimpleName() + " has the type "
                        + parameter.asType() + ", but must be " + m + " or List<" + m
                        + ">; for a number, declare it as "
                        + m + " and give its type as \"double\"");
            }
        }
    }

    static boolean isList(TypeMirror type) {
        return is(type, List.class)
                && isElement(((DeclaredType) type).getTypeArguments().get(0));
    }

    private static boolean isRecordOfElements(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).asElement().getKind() == ElementKind.RECORD
                && ((DeclaredType) type).getTypeArguments().stream().anyMatch(FormulaShape::isElement);
    }

    private static boolean isElement(TypeMirror type) {
        return type.getKind() == TypeKind.TYPEVAR;
    }

    private static boolean is(TypeMirror type, Class<?> generic) {
        return type.getKind() == TypeKind.DECLARED
                && ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .contentEquals(generic.getName())
                && ((DeclaredType) type).getTypeArguments().size() == 1;
    }
}
