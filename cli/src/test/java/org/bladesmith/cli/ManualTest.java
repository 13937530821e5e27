package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manual to the product. A page's {@code java} blocks run as one program, a block marked {@code source=} must
 * quote that file, and a {@code console} block must show what the command prints. Each link must lead to a file and a
 * heading. The blocks of the tutorial need a build tool, so {@code .ci/tutorial} runs those.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK =
            Pattern.compile("^```([^\\n]+)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)", Pattern.MULTILINE);
    private static final String IMPORTS = Stream.of(
                    "java.util", "java.nio.file", "org.bladesmith.algebra", "org.bladesmith.mesh", "org.bladesmith.io")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    /** Stands in for the checkout, so that examples may write files. */
    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .map(page -> ROOT.relativize(page).toString())
                    .filter(page -> page.endsWith(".md"))
                    .toList();
        }
    }

    @BeforeEach
    void copyExamples() throws IOException {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageIsTrue(String page) throws IOException, InterruptedException {
        String text = Files.readString(ROOT.resolve(page));
        List<String> program = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String kind = block.group(1);
            List<String> lines = block.group(2).lines().toList();
            if (kind.equals("java")) {
                program.addAll(lines);
            } else if (kind.contains(" source=")) {
                assertQuotes(lines, ROOT.resolve(kind.substring(kind.indexOf('=') + 1)));
            } else if (kind.equals("console")) {
                assertSession(block.group(2));
            }
        }
        if (!program.isEmpty()) {
            runProgram(program);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(String page) throws IOException {
        Path file = ROOT.resolve(page);
        assertThat(LINK.matcher(prose(file)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        });
    }

    private static String prose(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    /** Names each heading as GitHub does. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
                .toList();
    }

    private static void assertQuotes(List<String> lines, Path source) throws IOException {
        String text = Files.readString(source).replaceAll("\\s+", " ");
        assertThat(lines)
                .filteredOn(line -> !line.contains("…"))
                .allSatisfy(line -> assertThat(text.contains(line.strip().replaceAll("\\s+", " ")))
                        .as("%s has the line: %s", source, line)
                        .isTrue());
    }

    private void runProgram(List<String> lines) throws IOException, InterruptedException {
        Map<Boolean, String> parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Files.writeString(
                folder.resolve("Page.java"),
                IMPORTS + parts.get(true) + "\nclass Page { public static void main(String[] args) throws Exception {\n"
                        + parts.get(false) + "\n}}");
        String page = folder.resolve("Page.java").toString();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", "-encoding", "UTF-8", page);
        assertThat(status).as("%s", errors).isZero();
        java(List.of("-ea", "Page"));
    }

    /** Numbers may differ by rounding, and a line of "…" stands for the rest. */
    private void assertSession(String session) throws IOException, InterruptedException {
        for (String exchange : session.substring("$ ".length()).split("\n\\$ ", -1)) {
            List<String> shown = exchange.lines().toList();
            assertThat(shown.get(0)).startsWith("./bladesmith ");
            List<String> command = new ArrayList<>(List.of(shown.get(0).split(" +")));
            command.set(0, Main.class.getName());
            List<String> printed = java(command).lines().toList();
            int count = shown.contains("…") ? shown.indexOf("…") - 1 : shown.size() - 1;
            assertThat(printed).as(shown.get(0)).hasSizeBetween(count, shown.contains("…") ? Integer.MAX_VALUE : count);
            for (int i = 0; i < count; i++) {
                assertSameLine(printed.get(i), shown.get(i + 1));
            }
        }
    }

    private static void assertSameLine(String printed, String shown) {
        assertThat(NUMBER.matcher(printed).replaceAll("#"))
                .isEqualToIgnoringWhitespace(NUMBER.matcher(shown).replaceAll("#"));
        double[] expected = numbers(shown);
        double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertThat(numbers(printed)).as(printed).containsExactly(expected, within(1e-12 * largest));
    }

    private static double[] numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    private String java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
        command.addAll(arguments);
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_(TOOL_)?OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", arguments)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as(printed).isZero();
        return printed;
    }
}
