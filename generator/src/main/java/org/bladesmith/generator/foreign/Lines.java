package org.bladesmith.generator.foreign;

/** Breaks the lines of code and of comments. */
final class Lines {
    private static final int WIDTH = 120;

    private Lines() {}

    /** Returns code as lines, broken at some of its {@link Language#BREAK}s. */
    static String code(String indent, String code) {
        return wrapped(code.split(String.valueOf(Language.BREAK), -1), indent, indent + "        ");
    }

    /** Returns a sentence of Javadoc as a comment. */
    static String prose(String javadoc) {
        return wrapped(harmless(javadoc.replaceAll("\\{@code ([^}]*)}", "$1")).split("\\s+", -1), "// ", "// ");
    }

    /** Returns a user's source as a comment, line by line. */
    static String quotation(String source) {
        StringBuilder comment = new StringBuilder();
        source.lines()
                .forEach(line -> comment.append(("//     " + harmless(line)).stripTrailing())
                        .append('\n'));
        return comment.toString();
    }

    /** A backslash or a trigraph could join the next line to a comment, and shaders take only ASCII. */
    private static String harmless(String text) {
        StringBuilder plain = new StringBuilder();
        text.replaceAll("\\s", " ")
                .codePoints()
                .forEach(c ->
                        plain.append(c < ' ' || c > '~' || c == '\\' ? "U+%04X".formatted(c) : Character.toString(c)));
        return plain.toString().replaceAll("\\?(?=\\?)", "? ");
    }

    private static String wrapped(String[] pieces, String first, String further) {
        StringBuilder text = new StringBuilder(first).append(pieces[0]);
        int lineStart = 0;
        for (int i = 1; i < pieces.length; i++) {
            if (text.length() - lineStart + 1 + pieces[i].length() > WIDTH) {
                lineStart = text.append('\n').length();
                text.append(further);
            } else {
                text.append(' ');
            }
            text.append(pieces[i]);
        }
        return text.append('\n').toString();
    }
}
