package org.bladesmith.algebra.internal;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a sum of blades, as plain text that {@link SumParser} reads back, or as LaTeX. */
public final class Notation {
    private Notation() {}

    /** Returns the name of the generator with a number: e0 to e9, then eA, eB and so on. */
    static String numbered(int index) {
        return "e" + Character.toUpperCase(Character.forDigit(index, Character.MAX_RADIX));
    }

    /** Tells whether a name is e and then one or more of those numbers. */
    static boolean isNumbered(String name) {
        return name.length() > 1
                && name.charAt(0) == 'e'
                && name.chars().skip(1).allMatch(c -> Character.isDigit(c) || Character.isUpperCase(c));
    }

    /** Writes a number with the fewest digits that give it back. */
    static String number(double value) {
        String digits = Double.toString(value);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** Writes terms, given by the names of their blades, as in {@code 2 - 4*e0}. */
    public static String plain(Map<String, Double> terms) {
        return sum(terms, Notation::number, blade -> "*" + blade);
    }

    /** Writes them for LaTeX's math mode. */
    public static String latex(Map<String, Double> terms) {
        return sum(terms, Notation::latexNumber, blade -> "\\," + latexBlade(blade))
                .replaceAll("(^-?|[-+] )1\\\\,", "$1");
    }

    private static String sum(Map<String, Double> terms, DoubleFunction<String> number, UnaryOperator<String> times) {
        StringBuilder text = new StringBuilder();
        terms.forEach((blade, value) -> {
            if (text.isEmpty()) {
                text.append(value < 0 ? "-" : "");
            } else {
                text.append(value < 0 ? " - " : " + ");
            }
            text.append(number.apply(Math.abs(value))).append(blade.equals("1") ? "" : times.apply(blade));
        });
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String latexNumber(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "\\mathrm{NaN}" : "\\infty";
        }
        return number(value).replaceFirst("(\\.0)?E(.*)", " \\\\times 10^{$2}");
    }

    private static String latexBlade(String blade) {
        return Pattern.compile("[^^]+|\\^")
                .matcher(blade)
                .replaceAll(factor -> Matcher.quoteReplacement(latexFactor(factor.group())));
    }

    private static String latexFactor(String name) {
        return switch (name) {
            case "^" -> " \\wedge ";
            case "no" -> "\\mathbf{n}_{o}";
            case "ni" -> "\\mathbf{n}_{\\infty}";
            default -> isNumbered(name) ? "\\mathbf{e}_{" + name.substring(1) + "}" : "\\mathbf{" + name + "}";
        };
    }
}
