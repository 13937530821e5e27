package org.bladesmith.generator.processor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * What the kernels of earlier builds were made from, so that a build of a helper alone can make them again. It lies
 * among the generated sources, and so stays out of jars. It holds a copy of each file with formulas. Finding the
 * helpers again needs the output folder on the class path, as build tools have it.
 */
final class Ledger {
    private static final String FILE = "bladesmith-kernels.properties";

    /**
     * One class with formulas.
     *
     * @param outputs the classes generated for it
     * @param uses the classes that were consulted for them
     * @param checksum that of the libraries among those
     * @param text its source, since its class file has neither the annotations nor the parameters' names
     */
    record Entry(String owner, List<String> outputs, List<String> uses, String checksum, String fileName, String text) {
        /** Marks a changed library for good, since this build may still fail and leave the old kernels in place. */
        Entry stale() {
            return new Entry(owner, outputs, uses, "", fileName, text);
        }

        /** Returns the beginning of an error that cannot stand on the formula's own line. */
        String context() {
            return "the kernels of " + owner + " (" + fileName + ") must be made again: ";
        }
    }

    /** The entries, by owner. */
    final Map<String, Entry> entries = new TreeMap<>();

    private Map<String, Entry> stored = Map.of();

    /** Reads the ledger, which is empty on a first build. */
    void read(Filer filer) {
        Properties file = new Properties();
        try (InputStream in =
                filer.getResource(StandardLocation.SOURCE_OUTPUT, "", FILE).openInputStream()) {
            file.load(in);
        } catch (IOException | RuntimeException absent) {
            return;
        }
        for (String owner : file.stringPropertyNames()) {
            String[] lines = file.getProperty(owner).split("\n", 5);
            if (lines.length == 5) {
                entries.put(owner, new Entry(owner, words(lines[0]), words(lines[1]), lines[2], lines[3], lines[4]));
            }
        }
        stored = Map.copyOf(entries);
    }

    /** Writes the ledger if it has changed, sorted and without the date, so that builds repeat. */
    void write(Filer filer) throws IOException {
        if (entries.equals(stored)) {
            return;
        }
        Properties file = new Properties();
        entries.forEach((owner, entry) -> file.setProperty(
                owner,
                String.join(
                        "\n",
                        String.join(" ", entry.outputs),
                        String.join(" ", entry.uses),
                        entry.checksum,
                        entry.fileName,
                        entry.text)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.store(bytes, null);
        List<String> lines = bytes.toString(StandardCharsets.US_ASCII)
                .lines()
                .skip(1)
                .sorted()
                .toList();
        try (Writer out =
                filer.createResource(StandardLocation.SOURCE_OUTPUT, "", FILE).openWriter()) {
            out.write("# Written by Bladesmith, to keep kernels up to date.\n" + String.join("\n", lines) + "\n");
        }
    }

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }
}
