package org.bladesmith.generator.processor;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.bladesmith.generator.code.Codebase;
import org.bladesmith.generator.code.ParsedFile;
import org.bladesmith.generator.load.FormulaLoader;

/**
 * What the kernels of earlier builds were made from, so that a build of a helper alone can make them again. It lies
 * among the generated sources, and so stays out of jars.
 */
final class Ledger {
    private static final String FILE = "bladesmith-kernels.properties";
    private static final String TEXT = "/text";
    private static final long CHANGED = -1;

    /**
     * One class with formulas.
     *
     * @param outputs the classes generated for it
     * @param dependencies the classes that the formulas use, each with its {@link Codebase#checksum}
     * @param watched words by which another file could change what they read
     * @param text its source, since its class file has neither the annotations nor the parameters' names
     */
    record Entry(
            String owner,
            List<String> formulas,
            List<String> outputs,
            Map<String, Long> dependencies,
            List<String> watched,
            String fileName,
            String text) {
        static Entry of(
                String owner,
                List<String> formulas,
                List<String> outputs,
                ParsedFile home,
                FormulaLoader loader,
                ToLongFunction<String> checksum) {
            Map<String, Long> dependencies = new TreeMap<>();
            loader.dependencies().forEach(name -> dependencies.put(name, checksum.applyAsLong(name)));
            return new Entry(
                    owner,
                    formulas,
                    outputs,
                    dependencies,
                    List.copyOf(loader.watched()),
                    home.fileName(),
                    home.text());
        }

        boolean isStale(Codebase codebase) {
            return dependencies.keySet().stream()
                            .anyMatch(name -> codebase.source(name).isPresent() || hasChanged(name, codebase))
                    || watched.stream()
                            .anyMatch(word -> !codebase.sourcesWith(word).isEmpty());
        }

        /** A changed library stays marked, since this build may still fail and leave the old kernels in place. */
        long renewed(String name, Codebase codebase) {
            return hasChanged(name, codebase) ? CHANGED : codebase.checksum(name);
        }

        /** Returns the beginning of an error that cannot stand on the formula's own line. */
        String context() {
            return "the kernels of " + owner + " (" + fileName + ") must be made again: ";
        }

        private boolean hasChanged(String name, Codebase codebase) {
            long now = codebase.checksum(name);
            return dependencies.getOrDefault(name, now) != now;
        }
    }

    private final Map<String, Entry> entries = new TreeMap<>();
    private boolean changed;

    /** Reads the ledger, which is empty on a first build. */
    static Ledger read(Filer filer) {
        Ledger ledger = new Ledger();
        Properties stored = new Properties();
        try (InputStream in =
                filer.getResource(StandardLocation.SOURCE_OUTPUT, "", FILE).openInputStream()) {
            stored.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException | RuntimeException absent) {
            return ledger;
        }
        for (String key : stored.stringPropertyNames()) {
            if (key.endsWith(TEXT)) {
                String owner = key.substring(0, key.length() - TEXT.length());
                Map<String, Long> dependencies = new TreeMap<>();
                for (String pair : words(stored, owner + "/dependencies")) {
                    int colon = pair.indexOf(':');
                    dependencies.put(pair.substring(0, colon), Long.valueOf(pair.substring(colon + 1)));
                }
                ledger.entries.put(
                        owner,
                        new Entry(
                                owner,
                                words(stored, owner + "/formulas"),
                                words(stored, owner + "/outputs"),
                                dependencies,
                                words(stored, owner + "/watched"),
                                stored.getProperty(owner + "/file", ""),
                                stored.getProperty(key)));
            }
        }
        return ledger;
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    void put(Entry entry) {
        entries.put(entry.owner, entry);
        changed = true;
    }

    void remove(Entry entry) {
        entries.remove(entry.owner);
        changed = true;
    }

    /** Writes the ledger if it has changed, sorted and without the date, so that builds repeat. */
    void write(Filer filer) throws IOException {
        if (!changed) {
            return;
        }
        Properties stored = new Properties();
        entries.forEach((owner, entry) -> {
            stored.setProperty(owner + "/formulas", line(entry.formulas));
            stored.setProperty(owner + "/outputs", line(entry.outputs));
            stored.setProperty(
                    owner + "/dependencies",
                    line(entry.dependencies.entrySet().stream()
                            .map(pair -> pair.getKey() + ":" + pair.getValue())
                            .toList()));
            stored.setProperty(owner + "/watched", line(entry.watched));
            stored.setProperty(owner + "/file", entry.fileName);
            stored.setProperty(owner + TEXT, entry.text);
        });
        StringWriter text = new StringWriter();
        stored.store(text, null);
        String sorted = text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "# Written by Bladesmith, to keep kernels up to date.\n", "\n"));
        try (OutputStream out =
                filer.createResource(StandardLocation.SOURCE_OUTPUT, "", FILE).openOutputStream()) {
            out.write(sorted.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String line(Collection<String> words) {
        return String.join(" ", words);
    }

    private static List<String> words(Properties stored, String key) {
        return Pattern.compile(" ")
                .splitAsStream(stored.getProperty(key, ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
