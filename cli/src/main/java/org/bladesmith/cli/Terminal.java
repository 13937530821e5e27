package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.bladesmith.cli.output.Text;

/** The three standard streams. Results go to one; warnings, errors and progress to another. */
final class Terminal {
    /** Whoever read the results has stopped, as {@code head} does. That is no fault. */
    static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final boolean watched;
    private int progressWidth;

    /** Progress is shown only where the error stream is {@code watched} by a person. */
    Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean watched) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.watched = watched;
    }

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    static Terminal system() {
        String watched = System.getProperty("bladesmith.progress");
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                localeCharset(),
                watched == null ? hasConsole() : Boolean.parseBoolean(watched));
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** ASCII means that no locale was chosen, and then UTF-8 loses least. */
    private static Charset localeCharset() {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) && !Charset.forName(name).equals(US_ASCII) ? Charset.forName(name) : UTF_8;
    }

    InputStream in() {
        return in;
    }

    /** Writes results, and stops the program if they cannot be written. */
    void print(String text) {
        showProgress("");
        try {
            out.write(text.getBytes(charset));
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("pipe") ? new ClosedPipe() : Failure.of("standard output", e);
        }
    }

    /** Writes one line to the error stream. */
    void say(String line) {
        showProgress("");
        err.print(Text.printable(line) + "\n");
    }

    void warn(String file, String warning) {
        say(file + ": warning: " + warning);
    }

    /** Replaces the line of progress, which any other output wipes. */
    void showProgress(String line) {
        if (watched && (progressWidth > 0 || !line.isEmpty())) {
            err.print("\r" + " ".repeat(progressWidth) + "\r" + line);
            progressWidth = line.length();
        }
    }
}
