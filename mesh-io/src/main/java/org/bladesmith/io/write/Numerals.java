package org.bladesmith.io.write;

/** Numbers as programs and people both read them. */
public final class Numerals {
    private Numerals() {}

    /** Returns digits that parse back to the same finite number, such as 2, 0.25 or 1.5e-7. Zero has no sign. */
    public static String exact(double value) {
        String text = Double.toString(value + 0.0);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text.replace('E', 'e');
    }
}
