package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bladesmith.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            weigh a.stl                           | 'weigh' is not a command
            measure                               | at least one file
            measure a.stl --densty 2              | --densty is not one of the options
            measure a.stl --shell=yes             | --shell takes no value
            measure a.stl --density               | --density needs a value
            measure a.stl --density 0             | greater than 0, not '0'
            measure a.stl --density -1            | greater than 0, not '-1'
            measure a.stl --density NaN           | must be a number
            measure a.stl --density 1e999         | must be a number
            measure a.stl --density 2,5           | must be a number
            measure a.stl --mass 1f               | must be a number
            measure a.stl --mass 1 --density 1    | not both
            measure a.stl --unit mm --unit m      | more than once
            measure a.stl --unit yd               | mm, um, in or ft
            measure a.stl --format xml            | one of text, json, csv, urdf, sdf, mjcf
            measure a.stl b.stl --report r.html   | one file
            measure a.stl --report b.stl          | such as out.html
            measure a.stl -                       | standard input
            tank a.stl                            | one of --level, --volume, --mass, --fill, --through and --steps
            tank a.stl b.stl --level 1            | expected one FILE
            tank a.stl --level 1 --fill 1         | not both
            tank a.stl --fill 50                  | from 0 to 1
            tank a.stl --volume -1                | 0 or more
            tank a.stl --steps 2.5                | a whole number
            tank a.stl --steps 0                  | a whole number
            tank a.stl --level 1 --up 0,0,0       | a direction
            tank a.stl --level 1 --up 0,,1        | numbers with commas
            tank a.stl --level 3kg                | with a unit as in 84mm
            tank a.stl --level 0.5,20mm           | all have a unit, or none
            tank a.stl --level 0:1                | FIRST:LAST:STEP
            tank a.stl --level 0:1:0              | whose step leads
            tank a.stl --level 0:1:-1             | whose step leads
            tank a.stl --level 0:1:100mm          | whose step leads
            tank a.stl --level 0:1:1e-300         | at most 100001 values
            tank a.stl --volume 1m2:2L:1L         | range
            tank a.stl --mass 1                   | needs the fluid's --density
            measure a.stl --density 2g            | 2.7g/cm3
            measure a.stl --scale 1,0,1           | none of them 0
            measure a.stl --mirror w              | one of x, y, z
            robot a.urdf --package arm            | a name and a folder
            robot a.urdf --density 1g/cm2         | a mass over a volume
            robot a.urdf --write a.stl            | such as fixed.urdf
            align a.stl                           | expected IN and OUT
            align a.stl b.txt                     | must name a format
            generate --package a --out b          | --signature is missing
            generate --signature 3,1              | three counts
            generate --signature 3,0.5,1          | whole numbers
            generate --signature 3,-1,0           | negative
            generate --signature 9,0,0 --package a --out b            | grades
            generate --signature 2,0,0 --package a/b --out b          | a/b
            generate --signature 2,0,0 --package a --sparse e1 --out b | a name and blades
            """)
    void badUsageIsRefusedBeforeAnyFileIsRead(String line, String message) {
        assertThat(Run.of((Object[]) line.split(" ")).error(2)).contains(message, "--help");
    }

    @Test
    void noArgumentsListTheCommands() {
        assertThat(Run.of().error(2)).contains(Main.COMMANDS.keySet());
    }

    @Test
    void helpAndTheManualNameEveryOption() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "command-line.md"));
        assertThat(Main.COMMANDS).allSatisfy((name, command) -> {
            String help = Run.of(name, "--help").clean().out();
            assertThat(Run.of("help", name).out()).isEqualTo(help);
            assertThat(Run.of("--help").clean().out()).contains("  " + name + " ");
            assertThat(help.lines()).allMatch(line -> line.length() <= 80);
            assertThat(command.syntax().names())
                    .allMatch(option -> help.contains("  --" + option + " ") && manual.contains("`--" + option));
        });
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Run.of("--version").clean().out()).matches("bladesmith \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, 0", "No space left on device, 1, 1"})
    void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, int status, int lines) {
        OutputStream failing = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes) throws IOException {
                throw new IOException(cause);
            }
        };
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(InputStream.nullInputStream(), failing, err, UTF_8);
        assertThat(Main.run(
                        List.of(
                                "measure",
                                Meshes.EXAMPLES.resolve("bracket.stl").toString()),
                        terminal))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8).lines()).hasSize(lines);
    }

    @Test
    void theRehearsalsCommandsSucceed() throws IOException {
        assertThat(Rehearsal.run()).isZero();
    }
}
