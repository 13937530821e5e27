package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.bladesmith.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Terminal terminal(Duration patience) {
        return new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, UTF_8, patience);
    }

    @Test
    void quickWorkShowsNothing() {
        Terminal terminal = terminal(Duration.ofHours(1));
        terminal.progress("reading");
        terminal.endProgress();
        assertThat(err.size()).isZero();
    }

    @Test
    void slowWorkIsShownUnaskedAndWipedBeforeAMessage() throws InterruptedException {
        Terminal terminal = terminal(Duration.ofMillis(50));
        terminal.progress("reading \u001b[2J");
        for (int tries = 0; tries < 6000 && err.size() == 0; tries++) {
            TimeUnit.MILLISECONDS.sleep(10);
        }
        terminal.say("done");
        terminal.endProgress();
        assertThat(err.toString(UTF_8)).contains("\rreading \\u001b[2J (", " \rdone\n");
    }
}
