package org.bladesmith.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.generator.Generator;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Text;

/** {@code generate}: writes an algebra's sources, and prints their paths. */
public final class GenerateCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.options(
                        "signature", "generators", "metric", "package", "out", "grades", "types", "sparse", "language")
                .withFlags("vector", "floats");
    }

    @Override
    public int run(CommandLine line, Terminal terminal) {
        if (!line.operands().isEmpty()) {
            throw new UsageException("'" + line.operands().get(0) + "' belongs to no option");
        }
        String language = line.choice("language", List.of("java", "c", "glsl"));
        boolean isJava = language.equals("java");
        if (line.has(isJava ? "floats" : "vector")) {
            throw new UsageException(
                    isJava ? "--floats is for --language c; Java's types hold doubles" : "--vector is for Java alone");
        }
        Generator generator = generator(line);
        Path out = CommandLine.path(line.text("out"));
        try {
            List<Path> files = isJava
                    ? generator.write(out, line.has("vector"))
                    : List.of(reported(generator.write(out, language, line.has("floats")), terminal));
            for (Path file : files) {
                terminal.print(Text.printable(file.toString()) + "\n");
            }
            return 0;
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw Failure.of(out.toString(), e);
        }
    }

    private static Path reported(Generator.Translation translation, Terminal terminal) {
        if (!translation.leftOut().isEmpty()) {
            terminal.warn(
                    translation.file().toString(),
                    "these functions are left out, since they iterate and have no straight-line formula: "
                            + String.join(", ", translation.leftOut()));
        }
        return translation.file();
    }

    private static Generator generator(CommandLine line) {
        try {
            return new Generator(
                    algebra(line),
                    line.text("package"),
                    line.has("grades") ? wholeNumbers(line, "grades") : List.of(),
                    line.has("types") ? names(line.text("types")) : List.of(),
                    line.texts("sparse").stream().map(GenerateCommand::sparse).toList());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static Algebra<Multivector> algebra(CommandLine line) {
        if (line.has("generators")) {
            if (line.has("signature")) {
                throw new UsageException("--generators and --metric give the signature, so leave out --signature");
            }
            List<String> metric = line.has("metric") ? names(line.text("metric")) : List.of();
            return Algebra.of(names(line.text("generators")), metric.toArray(String[]::new));
        }
        if (line.has("metric")) {
            throw new UsageException("--metric needs --generators, such as e1,e2,e3,no,ni");
        }
        List<Integer> counts = wholeNumbers(line, "signature");
        line.require(counts.size() == 3, "signature", "three counts p,q,r, such as 3,0,1");
        return Algebra.of(counts.get(0), counts.get(1), counts.get(2));
    }

    private static List<Integer> wholeNumbers(CommandLine line, String option) {
        double[] numbers = line.numbers(option);
        line.require(Arrays.stream(numbers).allMatch(n -> n == (int) n), option, "whole numbers");
        return Arrays.stream(numbers).mapToObj(n -> (int) n).toList();
    }

    private static Map.Entry<String, List<String>> sparse(String text) {
        String[] parts = text.split("=", -1);
        if (parts.length != 2) {
            throw new UsageException("--sparse must be a name and blades, such as Turn=1,e12, not '" + text + "'");
        }
        return Map.entry(parts[0].strip(), names(parts[1]));
    }

    private static List<String> names(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }
}
