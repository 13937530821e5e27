package org.bladesmith.algebra.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/** Reads a sum of terms, each a number, a blade, or a number times a blade. */
final class SumParser<M extends Operand<M>> {
    private static final Pattern SPACE = Pattern.compile("\\s*");
    private static final Pattern SIGN = Pattern.compile("[-+−]");
    private static final Pattern TIMES = Pattern.compile("\\*");
    private static final Pattern NUMBER = Pattern.compile("NaN|Infinity|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern BLADE = Pattern.compile("e[\\p{Alnum}^]*");
    private static final Pattern NAMED_BLADE = Pattern.compile("[a-z][\\p{Alnum}^]*");

    private final Engine<M> engine;
    private final String text;
    private int position;
    private int tokenStart;

    SumParser(Engine<M> engine, String text) {
        this.engine = engine;
        this.text = text;
    }

    M parse() {
        M sum = term(next(SIGN));
        for (String sign = next(SIGN); sign != null; sign = next(SIGN)) {
            sum = sum.add(term(sign));
        }
        if (position < text.length()) {
            throw error("expected + or -");
        }
        return sum;
    }

    private M term(@Nullable String sign) {
        String number = next(NUMBER);
        int numberStart = tokenStart;
        boolean times = number != null && next(TIMES) != null;
        String name = next(engine.metric().isStandard() ? BLADE : NAMED_BLADE);
        if (name == null && (number == null || times)) {
            throw error(times ? "expected a blade" : "expected a number or a blade");
        }
        if (name == null && number != null && endsInBlade(number)) {
            tokenStart = numberStart;
            throw error(number + " is ambiguous: write " + number.replace("e", "*e") + " for a blade, or "
                    + number.replace('e', 'E') + " for a number");
        }
        double value = (sign == null || sign.equals("+") ? 1 : -1) * (number == null ? 1 : Double.parseDouble(number));
        try {
            Blades.Oriented blade = Blades.parse(engine.metric(), name == null ? "1" : name);
            return engine.term(blade.blade(), blade.sign() * value);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    private boolean endsInBlade(String number) {
        try {
            Blades.parse(engine.metric(), number.substring(Math.max(0, number.indexOf('e'))));
            return number.contains("e");
        } catch (IllegalArgumentException notABlade) {
            return false;
        }
    }

    private @Nullable String next(Pattern token) {
        Matcher matcher = SPACE.matcher(text).region(position, text.length());
        position = matcher.lookingAt() ? matcher.end() : position;
        tokenStart = position;
        if (!matcher.usePattern(token).region(position, text.length()).lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private IllegalArgumentException error(String cause) {
        return new IllegalArgumentException("column " + (tokenStart + 1) + " of \"" + text + "\": " + cause);
    }
}
