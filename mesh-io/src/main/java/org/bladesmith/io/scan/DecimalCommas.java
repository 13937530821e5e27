package org.bladesmith.io.scan;

import org.jspecify.annotations.Nullable;

/** Gathers the evidence on whether 1,234 in a file is a little over one, as it was read, or over a thousand. */
public final class DecimalCommas {
    private boolean proven;
    private @Nullable String doubtful;
    private long doubtfulLine;

    public void note(String numeral, long line) {
        if (proven || numeral.indexOf(',') < 0) {
            return;
        }
        if (!Decimals.mayGroupThousands(numeral)) {
            proven = true;
        } else if (doubtful == null) {
            doubtful = numeral;
            doubtfulLine = line;
        }
    }

    public void settle(Source source, boolean sawPoint) throws FormatException {
        if (doubtful == null || proven) {
            return;
        }
        if (sawPoint) {
            throw source.errorAtLine(
                    doubtfulLine,
                    Source.quote(doubtful) + " is ambiguous in a file with decimal points; write it without the comma");
        }
        source.warn(
                "commas",
                "Commas were read as decimal commas, though " + Source.quote(doubtful) + " on line " + doubtfulLine
                        + " could also separate thousands.");
    }
}
