package org.bladesmith.measure.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of one option as a number, a point, or a list of numbers and ranges, each with or without a unit. */
final class Amounts {
    private static final int MOST = 100_001;
    private static final Pattern TERM = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

    /** A number as typed, and its unit. */
    private record Term(BigDecimal number, Unit unit) {
        BigDecimal value() {
            return number.multiply(unit.factor());
        }

        boolean isBare() {
            return unit.equals(Unit.NONE);
        }
    }

    private final CommandLine line;
    private final String option;
    private final Amount.Kind kind;

    Amounts(CommandLine line, String option, Amount.Kind kind) {
        this.line = line;
        this.option = option;
        this.kind = kind;
    }

    Amount one() {
        return amount(term(line.text(option)));
    }

    List<Amount> point() {
        return sharingLastUnit(line.text(option).split(",", -1)).stream()
                .map(this::amount)
                .toList();
    }

    List<Amount> list() {
        List<Term> terms = new ArrayList<>();
        for (String item : line.text(option).split(",", -1)) {
            terms.addAll(item.contains(":") ? range(item) : List.of(term(item)));
            requireFew(terms.size() <= MOST);
        }
        requireUnitsOnAllOrNone(terms);
        return terms.stream().map(this::amount).toList();
    }

    /** The arithmetic is decimal, so 0:1:0.1 has 0.3 in it and ends at 1. */
    private List<Term> range(String text) {
        List<Term> parts = sharingLastUnit(text.split(":", -1));
        line.require(parts.size() == 3, option, "a range FIRST:LAST:STEP, such as 0:60:5");
        BigDecimal first = parts.get(0).value();
        BigDecimal span = parts.get(1).value().subtract(first);
        BigDecimal step = span.signum() < 0
                ? parts.get(2).value().abs().negate()
                : parts.get(2).value();
        line.require(
                step.signum() != 0
                        && (span.signum() == 0
                                || span.divide(step, MathContext.DECIMAL128).doubleValue() >= 1),
                option,
                "a range FIRST:LAST:STEP whose step leads from FIRST to LAST, such as 0:60:5");
        BigDecimal steps = span.divideToIntegralValue(step);
        requireFew(steps.doubleValue() < MOST);
        Unit stepUnit = parts.get(2).unit();
        Unit converted = new Unit(BigDecimal.ONE, stepUnit.quantity());
        for (Term part : parts) {
            line.require(
                    part.isBare() || Objects.equals(part.unit().quantity(), stepUnit.quantity()),
                    option,
                    "a range in one kind of unit");
        }
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i <= steps.intValue(); i++) {
            terms.add(new Term(first.add(step.multiply(BigDecimal.valueOf(i))), converted));
        }
        return terms;
    }

    /** In a point or a range, a unit that stands only at the end is that of all the numbers. */
    private List<Term> sharingLastUnit(String[] texts) {
        List<Term> terms = Arrays.stream(texts).map(this::term).toList();
        Unit last = terms.get(terms.size() - 1).unit();
        if (terms.subList(0, terms.size() - 1).stream().allMatch(Term::isBare)) {
            return terms.stream().map(term -> new Term(term.number(), last)).toList();
        }
        requireUnitsOnAllOrNone(terms);
        return terms;
    }

    /** In 0.5,20mm the first number could be metres or millimetres. Zero is the same in every unit. */
    private void requireUnitsOnAllOrNone(List<Term> terms) {
        boolean some = terms.stream().anyMatch(term -> !term.isBare());
        boolean all =
                terms.stream().allMatch(term -> !term.isBare() || term.number().signum() == 0);
        line.require(all || !some, option, "numbers that all have a unit, or none of them");
    }

    private void requireFew(boolean holds) {
        line.require(holds, option, "at most " + MOST + " values");
    }

    private Term term(String text) {
        Matcher parts = TERM.matcher(text.strip());
        double number = parts.matches() ? Double.parseDouble(parts.group(1)) : Double.NaN;
        Unit unit = Double.isFinite(number) ? Unit.of(parts.group(2), kind) : null;
        if (unit == null) {
            throw line.wrong(option, kind.wanted());
        }
        return new Term(BigDecimal.valueOf(number), unit);
    }

    private Amount amount(Term term) {
        double value = term.value().doubleValue();
        line.require(Double.isFinite(value), option, kind.wanted());
        return new Amount(option, value, term.unit().quantity());
    }
}
