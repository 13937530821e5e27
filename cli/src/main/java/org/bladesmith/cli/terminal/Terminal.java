package org.bladesmith.cli.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Sheet;
import org.bladesmith.measure.output.Text;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Results go to one; warnings, errors and progress to another. */
public final class Terminal {
    /** Whoever read the results has stopped, as {@code head} does. That is no fault. */
    public static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final @Nullable Progress progress;

    /** Makes a terminal that shows no progress. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset) {
        this(in, out, err, charset, null);
    }

    /** Progress is shown once the work has outlasted the {@code patience} of a person who watches, if there is one. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, @Nullable Duration patience) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.progress = patience == null ? null : new Progress(this.err, patience);
    }

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    public static Terminal system() {
        String watched = System.getProperty("bladesmith.progress");
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                localeCharset(),
                (watched == null ? hasConsole() : Boolean.parseBoolean(watched)) ? Duration.ofSeconds(1) : null);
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

    /** Returns standard input. */
    public InputStream in() {
        return in;
    }

    /** Writes results, and stops the program if they cannot be written. */
    public void print(String text) {
        write(() -> {
            try {
                out.write(text.getBytes(charset));
            } catch (IOException e) {
                throw String.valueOf(e.getMessage()).contains("pipe")
                        ? new ClosedPipe()
                        : Failure.of("standard output", e);
            }
        });
    }

    /** Writes a run's only result, after its warnings, for a value of {@code --format}. */
    public void print(Sheet sheet, String format) {
        warn(sheet);
        Printer printer = Printer.of(format, sheet.parts().size() > 1, this::print);
        for (Sheet part : sheet.printed()) {
            printer.print(part);
        }
        printer.finish();
    }

    /** Writes one line to the error stream. */
    public void say(String line) {
        write(() -> err.print(Text.printable(line) + "\n"));
    }

    /** Writes a warning about a file. */
    public void warn(String file, String warning) {
        say(file + ": warning: " + warning);
    }

    /** Writes each warning of a result. */
    public void warn(Sheet sheet) {
        for (String warning : sheet.sentences()) {
            warn(sheet.file(), warning);
        }
    }

    /** Tells whether anyone would see progress. */
    public boolean isWatched() {
        return progress != null;
    }

    /** Says what is being done now. Any thread may call this. */
    public void progress(String activity) {
        if (progress != null) {
            progress.set(activity);
        }
    }

    /** Wipes the line of progress for good. */
    public void endProgress() {
        if (progress != null) {
            progress.end();
        }
    }

    private void write(Runnable writing) {
        if (progress == null) {
            writing.run();
        } else {
            progress.around(writing);
        }
    }
}
