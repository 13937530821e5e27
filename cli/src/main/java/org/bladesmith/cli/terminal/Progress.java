package org.bladesmith.cli.terminal;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.bladesmith.measure.output.Text;
import org.jspecify.annotations.Nullable;

/** The line that says what is being done. It appears once the work has taken a while, and leaves no trace. */
final class Progress {
    private static final long TICK_MILLIS = 200;

    /** A line that wraps could not be wiped. */
    private static final int MOST_CHARACTERS = 60;

    private final PrintStream err;
    private final Duration patience;
    private final long start = System.nanoTime();
    private @Nullable Timer timer;
    private String activity = "";
    private String shown = "";

    Progress(PrintStream err, Duration patience) {
        this.err = err;
        this.patience = patience;
    }

    synchronized void set(String newActivity) {
        activity = newActivity;
        if (timer == null) {
            timer = new Timer("progress", true);
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
            draw();
        }
    }

    /** Wipes the line, and keeps it away while something else is written. */
    synchronized void around(Runnable writing) {
        show("");
        writing.run();
    }

    synchronized void end() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        show("");
    }

    private synchronized void draw() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        if (timer != null && elapsed.compareTo(patience) >= 0) {
            String text = Text.printable(activity);
            String fitted = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
            show(fitted + " (" + elapsed.toSeconds() + " s)");
        }
    }

    /** A character beyond ASCII may take two columns. */
    private void show(String line) {
        if (!line.equals(shown)) {
            int width = shown.chars().map(c -> c < 0x80 ? 1 : 2).sum();
            err.print("\r" + " ".repeat(width) + "\r" + line);
            shown = line;
        }
    }
}
